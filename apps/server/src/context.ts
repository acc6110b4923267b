import type { EventEmitter } from "node:events";
import type { Chain } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "@estuary/bridge-adapter";
import type { PriceSource } from "./dollars/price-source.ts";
import type { Logger, Scrub } from "./log.ts";
import type { Loops, Pace } from "./loops.ts";
import type { Metrics } from "./metrics.ts";
import type { Quoter } from "./quotes/quoter.ts";
import type { Database } from "./store/database.ts";

/** Hints between the parts of one server, which save a wait. Each part also looks for itself, so none is relied on. */
export interface Hints {
  /** Somebody expects something new on a chain. */
  poll: [];
  /** Somebody looked up this transaction. */
  tracked: [source: { chain: Chain; txHash: string }];
  /** Transfers were recorded. */
  transfers: [];
  /** These pools' prices moved, or orders or claims changed. */
  market: [poolIds: number[]];
  /** An auction was opened or settled, or a bid was paid out. */
  auctions: [];
  /** Claims were parked or restored. */
  parked: [];
  /** The operator changed something that stalled work may have been waiting for. */
  settings: [];
  /** In this transaction, the bridge has begun to wait for a transfer's storage to be paid. */
  storageWanted: [txHash: string, messageAccount: string];
}

/** What every part of the server works with. */
export interface Context {
  /** On the server's own endpoints. */
  adapter: BridgeAdapter;
  database: Database;
  prices: PriceSource;
  quoter: Quoter;
  loops: Loops;
  hints: EventEmitter<Hints>;
  log: Logger;
  scrub: Scrub;
  metrics: Metrics;
}

/** Polls at the network's interval while things happen, and slows down to `idleMs` when they do not. */
export function paceOf({ adapter }: Context, idleMs = 1_000): Pace {
  return { minMs: adapter.network.pollIntervalMs, maxMs: idleMs };
}
