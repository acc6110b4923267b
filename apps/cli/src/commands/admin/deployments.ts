import { buildDeployExchange, codeHash, getConfig } from "@estuary/amm-client";
import { type Deployment, withDeployment } from "@estuary/amm-client/manifest";
import { DEFAULT_TIMELOCK_SECONDS } from "@estuary/amm-contracts";
import { type NewAccountInput, readCode, readNewAccount } from "../../contracts.ts";
import { type Options, openSession } from "../../session.ts";
import { loadConfig } from "../../settings/config.ts";
import { manifestFileOf, readManifest, updateManifest } from "../../settings/manifest-file.ts";
import { submit } from "../../submit.ts";
import { CliError, messageOf } from "../../terminal/errors.ts";
import { formatDuration, formatPercent } from "../../terminal/format.ts";
import { listing, printResult, table } from "../../terminal/output.ts";

interface DeployInput extends Options, NewAccountInput {
  owner?: string;
  guardian?: string[];
  /** In basis points. */
  protocolShare?: number;
  /** In seconds. */
  timelock?: number;
  code?: string;
}

export async function deploy(input: DeployInput): Promise<void> {
  const file = manifestFileOf(input);
  // A manifest that could not take the entry is found before anything is paid for.
  readManifest(file);
  const code = readCode(input.code);
  const session = await openSession(input, "bridge");
  const { name: network, near } = session.network;
  const { accountId, contractId: exchangeId, publicKey, irreversible } = await readNewAccount(session, input);
  const init = {
    owner_id: input.owner ?? accountId,
    bridge_id: near.bridge,
    wnear_id: near.wnear,
    guardians: input.guardian ?? [],
    protocol_share_bps: input.protocolShare ?? 0,
    timelock_seconds: input.timelock ?? DEFAULT_TIMELOCK_SECONDS,
  };
  const planned = {
    network,
    exchangeId,
    ownerId: init.owner_id,
    bridgeId: near.bridge,
    codeHash: await codeHash(code),
  };
  const sent = await submit(session, {
    summary: table([
      ["Exchange", exchangeId],
      ["Code", planned.codeHash],
      ["Owner", init.owner_id],
      ["Guardians", init.guardians.join(", ") || "none"],
      ["Bridge", near.bridge],
      ["Protocol's share", formatPercent(init.protocol_share_bps)],
      ["Timelock", formatDuration(init.timelock_seconds)],
      ["Access key", publicKey ?? "none"],
    ]),
    steps: await buildDeployExchange(session.adapter.rpc, {
      accountId,
      exchangeId,
      code,
      init,
      publicKey,
      published: input.published,
    }),
    details: { deployment: planned },
    irreversible,
  });
  if (!sent) return;

  const { transactions } = sent;
  const deployment = { ...planned, deployedAt: new Date().toISOString(), transactionHash: transactions.at(-1)?.hash };
  try {
    updateManifest(file, (manifest) => withDeployment(manifest, deployment));
  } catch (error) {
    const remedy = `Record it with \`estuary admin deployments add ${exchangeId}\`.`;
    throw new CliError(
      "BAD_FILE",
      `${exchangeId} is deployed, but is not in the manifest. ${messageOf(error)} ${remedy}`,
    );
  }
  printResult(input, { deployment, manifest: file, transactions }, [
    `Deployed ${exchangeId}, and recorded it in ${file}.`,
    `Next: estuary admin check --exchange ${exchangeId}`,
  ]);
}

export async function list(input: Options): Promise<void> {
  const file = manifestFileOf(input);
  const { deployments } = readManifest(file);
  const rows = deployments.map((each) => [each.network, each.exchangeId, each.ownerId ?? "", each.deployedAt ?? ""]);
  printResult(
    input,
    { deployments },
    listing(["network", "exchange", "owner", "deployed"], rows, `${file} has no deployments.`),
  );
}

function report(input: Options, deployment: Deployment, verb: string): void {
  const what = `${deployment.exchangeId} on ${deployment.network}`;
  const line = input.dryRun ? `Dry run: ${what} would be ${verb}.` : `${manifestFileOf(input)}: ${what} is ${verb}.`;
  printResult(input, { dryRun: input.dryRun, deployment }, [line]);
}

export async function add(input: Options & { exchangeId: string }): Promise<void> {
  const { exchangeId } = input;
  const { adapter, network } = await openSession({ ...input, exchange: exchangeId });
  const { owner_id, bridge_id } = await getConfig(adapter.exchange());
  const deployment = { network: network.name, exchangeId, ownerId: owner_id, bridgeId: bridge_id };
  if (!input.dryRun) updateManifest(manifestFileOf(input), (manifest) => withDeployment(manifest, deployment));
  report(input, deployment, "recorded");
}

export async function forget(input: Options & { exchangeId: string }): Promise<void> {
  const [file, { network }] = [manifestFileOf(input), await loadConfig(input.network)];
  const isIt = (each: Deployment): boolean => each.network === network.name && each.exchangeId === input.exchangeId;
  const deployment = readManifest(file).deployments.find(isIt);
  if (!deployment) throw new CliError("NOTHING_TO_DO", `${file} has no ${input.exchangeId} on ${network.name}.`);
  if (!input.dryRun) {
    updateManifest(file, (manifest) => ({
      ...manifest,
      deployments: manifest.deployments.filter((each) => !isIt(each)),
    }));
  }
  report(input, deployment, "forgotten");
}
