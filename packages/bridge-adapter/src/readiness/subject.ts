// What the checks read, once for all of them, and what each gives back.
import { getMarket, type Market } from "@estuary/amm-client";
import type { TokenView } from "@estuary/amm-contracts";
import { formatAmount } from "@estuary/amm-math";
import type { BridgeAdapter } from "../adapter.ts";
import type { ReadinessOptions, Remedy, ServerReport } from "./types.ts";

export interface Subject {
  adapter: BridgeAdapter;
  exchangeId: string;
  market: Market;
  listed: TokenView[];
  /** The report of a server that follows this exchange, or a sentence that says why there is none. */
  server: ServerReport | string;
}

export type Fault = { message: string; remedy: Remedy } | { message: string; advice: string };

export interface Verdict {
  faults: Fault[];
  /** Shown if there is no fault. */
  otherwise: string;
}

export type Check = (subject: Subject) => Verdict | Promise<Verdict>;

export const NOTHING_LISTED: Fault = { message: "No token is listed yet.", remedy: { kind: "list" } };

async function findServer(exchangeId: string, { readServer }: ReadinessOptions): Promise<Subject["server"]> {
  if (!readServer) return "No server of this exchange is known.";
  try {
    const report = await readServer();
    const { exchange = "no exchange" } = report.network.near;
    return exchange === exchangeId ? report : `The server follows ${exchange}, and not this one.`;
  } catch (error) {
    return (error as Error).message;
  }
}

export async function readSubject(adapter: BridgeAdapter, options: ReadinessOptions): Promise<Subject> {
  const exchange = adapter.exchange();
  const { exchangeId } = exchange;
  const [market, server] = await Promise.all([getMarket(exchange), findServer(exchangeId, options)]);
  return { adapter, exchangeId, market, server, listed: [...market.tokens.values()].filter(({ listed }) => listed) };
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
