import { ClientError, createNearRpc } from "@estuary/amm-client";
import {
  type BridgeAdapter,
  buildSwap,
  createBridgeAdapter,
  type ExactOutputRequest,
  exchangeOf,
  type GasOptions,
  type Network,
  quoteExactOutput,
  quoteSwap,
  type Step,
  type SwapQuote,
  type SwapRequest,
} from "@estuary/bridge-adapter";
import type { FillTermsSource } from "@estuary/bridge-adapter/relay";
import type { Loops } from "../loops.ts";
import { directFetch } from "../near/direct-fetch.ts";
import { createMarketCache, type MarketCache, type Snapshot } from "./market-cache.ts";

/** Between quotes the cache keeps up with the chain, until nobody has asked for this long. */
const FOLLOW_MS = 60_000;
const FOLLOW_PACE = { minMs: 2_000, maxMs: 2_000 };
/** A quote makes about three small requests of its own, and 100 quotes a second must fit at a public node's latency. */
const RPC_CONCURRENCY = 64;
/** These are the sender's to mend. The price stands meanwhile, as it does in `estuary quote`. */
const LACKS = ["INSUFFICIENT_BALANCE", "INSUFFICIENT_GAS"];

export interface Offer extends SwapQuote {
  block: { height: number; hash: string; timestamp: number };
  transactions: Step[] | null;
  unbuilt?: { code: string; message: string };
}

export interface Reading extends Snapshot {
  /** Reads NEAR at the market's block. */
  adapter: BridgeAdapter;
}

export interface Quoter {
  /** @throws ClientError if the network has no exchange, or NEAR is down. */
  read(): Promise<Reading>;
  /** @throws ClientError as `quoteSwap` and `buildSwap` do. */
  quote(request: (SwapRequest | ExactOutputRequest) & GasOptions): Promise<Offer>;
}

async function build(
  { adapter, market }: Reading,
  quote: SwapQuote,
  options: GasOptions,
): Promise<Pick<Offer, "transactions" | "unbuilt">> {
  const missing = quote.sender ? !quote.recipient && "recipient" : "sender";
  if (missing) {
    return { transactions: null, unbuilt: { code: `NO_${missing.toUpperCase()}`, message: `Give a ${missing}.` } };
  }
  try {
    return { transactions: await buildSwap(adapter, quote, options, market) };
  } catch (error) {
    if (!(error instanceof ClientError && LACKS.includes(error.code))) throw error;
    return { transactions: null, unbuilt: { code: error.code, message: error.message } };
  }
}

/** It has connections of its own, so that no number of quotes can hold up the relayer's requests. */
export function startQuoter(network: Network, loops: Loops, fillTerms?: FillTermsSource): Quoter {
  const rpc = createNearRpc({ url: network.near.rpcUrl, concurrency: RPC_CONCURRENCY, retries: 1, fetch: directFetch });
  const { port } = createBridgeAdapter(network, { rpc });
  let cache: MarketCache | undefined;
  let askedAt = Number.NEGATIVE_INFINITY;

  loops.start("quote cache", FOLLOW_PACE, async () => {
    // A failure is reported to whoever asks next, and by the indexer.
    if (performance.now() - askedAt < FOLLOW_MS) await cache?.read().catch(() => undefined);
    return "idle";
  });

  async function read(): Promise<Reading> {
    cache ??= createMarketCache({ rpc, exchangeId: exchangeOf(network) });
    const snapshot = await cache.read();
    return { ...snapshot, adapter: { ...createBridgeAdapter(network, { rpc: snapshot.rpc, fillTerms }), port } };
  }

  return {
    read,
    async quote({ sponsored, ...request }) {
      askedAt = performance.now();
      const reading = await read();
      const { adapter, market } = reading;
      const quote = await ("amountOut" in request
        ? quoteExactOutput(adapter, request, market)
        : quoteSwap(adapter, request, market));
      const { height, hash, timestamp } = market.block;
      return { ...quote, block: { height, hash, timestamp }, ...(await build(reading, quote, { sponsored })) };
    },
  };
}
