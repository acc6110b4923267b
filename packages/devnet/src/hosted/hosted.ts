// A model of Omni Bridge's hosted relayer and its API. The product meets it only on the chains and at the API's URL.
import { functionCall } from "@estuary/amm-client";
import { type ChainAddress, chainOf, TGAS } from "@estuary/amm-contracts";
import { type BridgeAdapter, createBridgeAdapter, createRelayer } from "@estuary/bridge-adapter";
import { accountNamed, HOSTED_RELAYER, KEEPER, type TestAccount } from "../accounts.ts";
import type { Chains } from "../chains.ts";
import { entriesOf, type SeededTokens } from "../seed/seeded.ts";
import { signersOf } from "../signers.ts";
import { allFinished, type Teardown } from "../teardown.ts";
import { serveBridgeApi } from "./api.ts";
import { createCarrier } from "./carrier.ts";
import { createPrices } from "./prices.ts";
import { createJobQueue } from "./queue.ts";
import { createRecords } from "./records.ts";
import { watchNear, watchSource } from "./watch.ts";

/** The model keeps nothing on disk. In a kept devnet it reads this far back for what it had not finished. */
const RESUME_BLOCKS = 2_000;

export interface HostedRelayer {
  /** Trusted by the bridge, and given no storage balance there. */
  account: TestAccount;
  /** An ordinary account for the exchange's keeper, which payouts through this relayer need. */
  keeper: TestAccount;
  /** Multiplies every quote; 1 at the start. */
  setFeeLevel(level: number): void;
  /** Whether it takes its fee in a seeded token, named by its NEAR account. */
  setAllowlisted(nearId: string, isAllowlisted: boolean): void;
}

export interface HostedOptions {
  tokens: SeededTokens;
  resumed: boolean;
  port: number;
  teardown: Teardown;
}

/** Safe to repeat, so that any kept devnet can be resumed with the model. */
async function enrol({ near, network, createAccount }: Chains): Promise<void> {
  const names = [HOSTED_RELAYER, KEEPER];
  await allFinished(
    names.map(async (name) => (await near.rpc.account(accountNamed(name).near.accountId)) ?? createAccount(name)),
  );
  const grant = { role: "UnrestrictedRelayer", account_id: accountNamed(HOSTED_RELAYER).near.accountId };
  const dao = accountNamed("operator").near.accountId;
  await near.send(dao, network.near.bridge, [functionCall("acl_grant_role", grant, 10n * TGAS)]);
}

async function readUnits({ bridge }: BridgeAdapter, tokens: SeededTokens): Promise<Map<ChainAddress, bigint>> {
  const addresses = entriesOf(tokens).flatMap(([, token]) => Object.values(token.addresses));
  const units = addresses
    .filter((address) => chainOf(address) !== "near")
    .map(async (address) => [address, (await bridge.getDecimals(address))?.unit ?? 1n] as const);
  return new Map(await Promise.all(units));
}

export async function startHosted(
  chains: Chains,
  { tokens, resumed, port, teardown }: HostedOptions,
): Promise<{ apiUrl: string; hosted: HostedRelayer }> {
  await enrol(chains);
  const { network } = chains;
  const { signal } = teardown;
  const account = accountNamed(HOSTED_RELAYER);
  const records = createRecords();
  // This network names no exchange, and the real relayer knows of none.
  const adapter = createBridgeAdapter(network, { index: records });
  const relayer = createRelayer(adapter, await signersOf(network, account), { fundPayouts: false });
  const prices = createPrices(tokens, await readUnits(adapter, tokens));
  const api = await serveBridgeApi(prices, records, port);
  teardown.add(api.stop);

  const carrier = createCarrier({ adapter, relayer, prices, records, queue: createJobQueue(signal) });
  const { height } = await adapter.rpc.at("final").block();
  watchNear(adapter, { afterHeight: resumed ? height - RESUME_BLOCKS : height, signal }, carrier.onNear);
  for (const chain of chains.names) {
    const cursor = resumed ? undefined : await (await adapter.port(chain)).getLatestCursor();
    watchSource(adapter, { chain, cursor, signal }, carrier.onSource);
  }

  const { setFeeLevel, setAllowlisted } = prices;
  const hosted = { account, keeper: accountNamed(KEEPER), setFeeLevel, setAllowlisted };
  return { apiUrl: api.url, hosted };
}
