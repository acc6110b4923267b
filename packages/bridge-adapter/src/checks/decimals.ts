// Amounts and prices are read with the decimals that the exchange or the bridge recorded. A token can change its own.
import {
  ExecutionError,
  getMarket,
  getToken,
  getTokenMetadata,
  type Market,
  mispricingOf,
  RequestError,
} from "@estuary/amm-client";
import { localAddressOf } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import { chainNameOf } from "../network.ts";
import type { BridgedToken } from "../tokens.ts";
import type { TokenInspection } from "./inspector.ts";

/** Null for a contract that gives no usable answer, which is no evidence of a change. */
function orNull<T>(view: Promise<T>): Promise<T | null> {
  return view.catch((error: unknown) => {
    if (error instanceof ExecutionError || error instanceof RequestError) return null;
    throw error;
  });
}

export interface DecimalsReport {
  /** What the exchange counts with. Null until the token has told it. */
  recorded: number | null;
  /** What the token says now. Null if it does not say. */
  actual: number | null;
  /** What is wrong, and how to mend it. */
  problems: string[];
}

/** Holds the exchange's record of a token against the token's own answer. A `market` saves reading the record. */
export async function compareWithExchange(
  adapter: BridgeAdapter,
  nearId: string,
  market?: Market,
): Promise<DecimalsReport> {
  const [token, metadata] = await Promise.all([
    market ? market.tokens.get(nearId) : orNull(getToken(adapter.exchange(), nearId)),
    orNull(getTokenMetadata(adapter.rpc, nearId)),
  ]);
  const [recorded, actual] = [token?.decimals ?? null, metadata?.decimals ?? null];
  if (recorded === null || actual === null || recorded === actual) return { recorded, actual, problems: [] };
  const remedy =
    market?.config.state_version === 1
      ? "This version of the exchange keeps a token's first answer, so its owner must upgrade it, and then run"
      : "Anyone can have it read the token again:";
  const problem = `The exchange counts ${nearId} with ${recorded} decimals, but the token now has ${actual}, so amounts and prices would be wrong. ${remedy} estuary admin refresh ${nearId}`;
  return { recorded, actual, problems: [problem] };
}

/** All that is wrong with a token's decimals on the exchange, for before and after `refresh_token`. */
export async function checkDecimals(adapter: BridgeAdapter, nearId: string): Promise<DecimalsReport> {
  const market = await getMarket(adapter.exchange());
  const report = await compareWithExchange(adapter, nearId, market);
  const problems = market.pools
    .filter(({ tokens, shares }) => shares > 0n && tokens.includes(nearId))
    .flatMap((pool) => mispricingOf(pool, (id) => market.tokens.get(id))?.message ?? []);
  if (report.actual === null) problems.push(`${nearId} does not say what its decimals are.`);
  else if (report.recorded === null) problems.push(`The exchange does not know the decimals of ${nearId} yet.`);
  return { ...report, problems: [...report.problems, ...problems] };
}

/** What is wrong, if a token on another chain no longer has the decimals that it was registered with. */
export function compareWithBridge(
  { network }: BridgeAdapter,
  { address, chain, decimals }: BridgedToken,
  { decimals: actual }: TokenInspection,
): string | undefined {
  if (actual === null || actual === decimals) return undefined;
  return `The bridge counts ${localAddressOf(address)} on ${chainNameOf(network, chain)} with ${decimals} decimals, but the token now has ${actual}, so amounts and prices would be wrong. Only the bridge's DAO can correct that.`;
}
