// What the checks read, once for all of them, and what each gives back.
import { getAuctions, getMarket, type Market } from "@estuary/amm-client";
import type { TokenView } from "@estuary/amm-contracts";
import { formatAmount } from "@estuary/amm-math";
import type { BridgeAdapter } from "../adapter.ts";
import type { ReadinessOptions, Remedy, ServerReport } from "./types.ts";

export interface Subject {
  adapter: BridgeAdapter;
  exchangeId: string;
  market: Market;
  listed: TokenView[];
  /** Tokens whose auction is not yet settled. */
  launching: string[];
  /** The report of a server that follows this exchange, or a sentence that says why there is none. */
  server: ServerReport | string;
  /** The report of a server whose relayer carries this exchange's transfers, even if it follows another. */
  relaying: ServerReport | null;
}

export type Fault = { message: string; remedy: Remedy } | { message: string; advice: string };

export interface Verdict {
  faults: Fault[];
  /** Shown if there is no fault. */
  otherwise: string;
}

export type Check = (subject: Subject) => Verdict | Promise<Verdict>;

export const NOTHING_LISTED: Fault = { message: "No token is listed yet.", remedy: { kind: "list" } };

async function findServer(
  exchangeId: string,
  { readServer }: ReadinessOptions,
): Promise<Pick<Subject, "server" | "relaying">> {
  if (!readServer) return { server: "No server of this exchange is known.", relaying: null };
  try {
    const report = await readServer();
    const { exchange = "no exchange" } = report.network.near;
    if (exchange === exchangeId) return { server: report, relaying: report.relayer ? report : null };
    return { server: `The server follows ${exchange}, and not this one.`, relaying: report.relaysAll ? report : null };
  } catch (error) {
    return { server: (error as Error).message, relaying: null };
  }
}

export async function readSubject(adapter: BridgeAdapter, options: ReadinessOptions): Promise<Subject> {
  const exchange = adapter.exchange();
  const { exchangeId } = exchange;
  const [market, auctions, found] = await Promise.all([
    getMarket(exchange),
    getAuctions(exchange),
    findServer(exchangeId, options),
  ]);
  const launching = auctions.flatMap(({ unlocksAt, tokenId }) => (unlocksAt === null ? tokenId : []));
  return {
    adapter,
    exchangeId,
    market,
    launching,
    ...found,
    listed: [...market.tokens.values()].filter(({ listed }) => listed),
  };
}

export function describeAmount(amount: bigint, { token_id, decimals }: TokenView): string {
  return `${formatAmount(amount, decimals ?? 0, { significantDigits: 6 })} ${token_id}`;
}

export function describeNear(yocto: bigint): string {
  return `${formatAmount(yocto, 24, { maxDecimals: 3 })} NEAR`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
