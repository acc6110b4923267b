import { createHash } from "node:crypto";
import { existsSync, rmSync } from "node:fs";
import { decodeJson } from "@estuary/amm-client/manifest";
import type { Chain, ChainAddress } from "@estuary/amm-contracts";
import {
  chainNameOf,
  type Network,
  parseTokenAddress,
  planRegistration,
  type RegistrationPlan,
  type RegistrationStep,
  registerToken,
  registrationRecordSchema,
} from "@estuary/bridge-adapter";
import { type Options, openSession } from "../session.ts";
import { inHome, readBytes, replaceFile } from "../settings/files.ts";
import { ifKeyed } from "../settings/keyring.ts";
import { signersFor } from "../signers.ts";
import { mainnetRisk } from "../submit.ts";
import { confirm } from "../terminal/confirm.ts";
import { CliError } from "../terminal/errors.ts";
import { formatDuration, formatNear, formatToken, shorten } from "../terminal/format.ts";
import { watchInterruption } from "../terminal/interruption.ts";
import { note, printResult, table } from "../terminal/output.ts";
import { stopIfStrict, warningLines } from "../terminal/warnings.ts";

/** By the node's URL too, because local chains reuse their names and addresses. */
function recordFileOf({ name, near }: Network, token: ChainAddress): string {
  const id = createHash("sha256").update(JSON.stringify([name, near.rpcUrl, token]));
  return inHome("registrations", `${id.digest("hex").slice(0, 32)}.json`);
}

function describeCost(network: Network, { chain, cost, done, kind, seconds }: RegistrationStep): string {
  if (done) return "done";
  if (kind === "proof") return `about ${formatDuration(seconds)}`;
  if (chain === "near") return formatNear(cost);
  if (chain === "sol") return formatToken(cost, { symbol: "SOL", decimals: 9 });
  return formatToken(cost, { symbol: network.evm[chain]?.nativeSymbol ?? chain, decimals: 18 });
}

function describeAddresses(network: Network, { addresses }: RegistrationPlan): string[] {
  return table(
    Object.entries(addresses).map(([chain, address]) => [chainNameOf(network, chain as Chain), address]),
    "  ",
  );
}

function describePlan(network: Network, plan: RegistrationPlan): string[] {
  const { name, symbol, decimals } = plan.token;
  const steps = plan.steps.map((step, i) => [`${i + 1}.`, step.description, describeCost(network, step)]);
  return [
    `${shorten(name, 80)} (${shorten(symbol)}), with ${decimals} decimals, is on:`,
    ...describeAddresses(network, plan),
    ...(steps.length > 0 ? [`Steps on ${network.name}:`, ...table(steps, "  ")] : []),
  ];
}

export async function register(input: Options & { token: string; to?: string[] }): Promise<void> {
  const token = parseTokenAddress(
    input.token,
    input.token.includes(":") || /^0x/i.test(input.token) ? undefined : "near",
  );
  const session = await openSession(input, "bridge");
  const { adapter, network, keys } = session;
  const file = recordFileOf(network, token);
  const record = existsSync(file) ? decodeJson(readBytes(file), file, registrationRecordSchema) : undefined;
  // The adapter refuses a chain that it does not know.
  const request = { token, chains: input.to?.map((chain) => chain.toLowerCase() as Chain), record };
  const plan = await planRegistration(adapter, { ...request, nearAccountId: await ifKeyed(() => keys.accountId()) });
  const preview = describePlan(network, plan);
  const { warnings = [] } = plan;
  stopIfStrict(input, warnings);
  const warned = [...preview, ...warningLines(warnings)];
  if (input.dryRun) return printResult(input, { dryRun: true, ...plan }, [...warned, "Dry run: nothing was sent."]);
  if (plan.complete) return printResult(input, plan, [...warned, "Nothing is left to do. --to adds other chains."]);

  const signed = plan.steps.filter(({ done, kind }) => !done && kind !== "proof");
  const signers = await signersFor(
    session,
    signed.map(({ chain }) => chain),
  );
  note(...preview);
  await confirm(input, mainnetRisk(session), undefined, warnings);

  const signal = watchInterruption();
  const onProgress = ({ steps, record }: RegistrationPlan, active?: RegistrationStep): void => {
    replaceFile(file, `${JSON.stringify(record)}\n`);
    if (!active) return;
    const place = `${steps.findIndex(({ id }) => id === active.id) + 1} of ${steps.length}`;
    note(active.txHash ? `  ${active.txHash}` : `Step ${place}: ${active.description}`);
  };
  const done = await registerToken(adapter, { ...request, record: plan.record, signers, signal, onProgress }).catch(
    (error: unknown) => {
      note("Run the same command again to go on. Steps that are done are not paid for twice.");
      throw signal.aborted ? new CliError("INTERRUPTED", "Interrupted.") : error;
    },
  );
  rmSync(file, { force: true });
  printResult(input, done, ["Registered. The token is on:", ...describeAddresses(network, done)]);
}
