import assert from "node:assert/strict";
import { type Chain, EXCHANGE_WASM } from "../../packages/amm-contracts/test/chain.ts";
import { type Market, openMarket, openVenue, type Venue } from "./venue.ts";
import { WORKS, type Work } from "./works.ts";

export interface Measurement {
  /** Gas: loading, wasm and host calls over the exchange's receipts, and those three apart. */
  execution: number;
  loading: number;
  wasm: number;
  /** Gas burnt by the whole transaction. */
  whole: number;
  /** Growth of the exchange's storage. */
  bytes: number;
  /** What the call returned, and how the trader's balances and deposits changed. */
  result: string[];
}

export interface Comparison {
  work: Work;
  ours: Measurement;
  ref?: Measurement;
}

async function holdings({ chain, tokens, trader, exchange }: Venue): Promise<bigint[]> {
  const deposits = await chain.view(exchange, "get_deposits", { account_id: trader });
  const balances = await Promise.all(tokens.map((token) => chain.balance(token, trader)));
  return [...balances, ...tokens.map((token) => BigInt(deposits[token.accountId]))];
}

export async function measure(venue: Venue, work: Work): Promise<Measurement> {
  const { chain, exchange } = venue;
  await work.prepare?.(venue);
  // Time passes between real trades, and then ours has a price history to extend: the costlier case.
  await chain.wait(60);
  const [held, bytes] = [await holdings(venue), await chain.storageUsage(exchange)];
  const outcome = await work.run(venue);
  const changes = (await holdings(venue)).map((amount, i) => `${amount - (held[i] as bigint)}`);
  return {
    execution: outcome.executionGas(exchange),
    loading: outcome.executionGas(exchange, /^CONTRACT_LOADING/),
    wasm: outcome.executionGas(exchange, /^WASM_INSTRUCTION/),
    whole: outcome.gasBurnt,
    bytes: (await chain.storageUsage(exchange)) - bytes,
    result: [JSON.stringify(outcome.value), ...changes],
  };
}

/**
 * Each work gets a new pair of exchanges. Ref leaves the protocol's fee in the pool and we take it out, so after
 * one swap the two pools, and the answers of the next, would differ.
 */
async function measureOnNew(market: Market, name: string, code: Uint8Array, work: Work): Promise<Measurement> {
  return measure(await openVenue(market, name, code), work);
}

/** @throws If the two exchanges give different amounts for any work. */
export async function compareGas(chain: Chain, refWasm?: Uint8Array): Promise<Comparison[]> {
  const market = await openMarket(chain);
  const comparisons: Comparison[] = [];
  for (const [i, work] of WORKS.entries()) {
    const ours = await measureOnNew(market, `ours-${i}.near`, EXCHANGE_WASM, work);
    const ref = refWasm && (await measureOnNew(market, `refs-${i}.near`, refWasm, work));
    if (ref)
      assert.deepEqual(ours.result, ref.result, `${work.name}: the outputs differ: ${ours.result} and ${ref.result}`);
    comparisons.push({ work, ours, ref });
  }
  return comparisons;
}
