// What one pool holds and has traded, as its events change it. Sums run from the start of the index, so the figures of
// any period are the difference of two books.
import type { ExchangeEvent } from "@estuary/amm-contracts";
import { DUST } from "../indexer/record-swaps.ts";

/** Raw units. Lists follow the pool's tokens. */
export interface PoolBook {
  /** A concentrated pool's include the fees that its positions have not collected. */
  reserves: string[];
  /** What traders paid in. */
  sold: string[];
  /** The pool's fee on that, with the protocol's share. A stable pool's is valued in the input, as that share is. */
  fees: string[];
  protocolFees: string[];
  /** By `pairKey`, once the pair has traded. */
  pairs: Record<string, PairBook>;
}

/** Amounts of the pair's two tokens, in the pool's order. */
export interface PairBook {
  /** Paid in and out. */
  volumes: [string, string];
  /** Of the last swap that was not dust. */
  last?: [string, string];
}

export interface PoolTerms {
  id: number;
  tokenIds: string[];
  feeBps: number;
}

/** Every event that changes a pool's reserves, or creates them. */
export const POOL_EVENTS = [
  "pool_created",
  "concentrated_pool_created",
  "swap",
  "liquidity_added",
  "liquidity_removed",
  "range_changed",
] as const;
export type PoolEvent = Extract<ExchangeEvent, { event: (typeof POOL_EVENTS)[number] }>;

export function isCreation(placed: PoolEvent): placed is Extract<PoolEvent, { event: `${string}_created` }> {
  return placed.event === "pool_created" || placed.event === "concentrated_pool_created";
}

export const pairKey = (first: number, second: number): string => `${first}-${second}`;

export function openBook(reserves: bigint[]): PoolBook {
  const none = reserves.map(() => "0");
  return { reserves: reserves.map(String), sold: none, fees: none, protocolFees: none, pairs: {} };
}

/** By how much an event changes each reserve. */
export function changesOf({ tokenIds }: PoolTerms, placed: PoolEvent): bigint[] {
  if (isCreation(placed)) return tokenIds.map(() => 0n);
  const { event, data } = placed;
  return tokenIds.map((tokenId, index) => {
    if (event === "range_changed")
      return (
        BigInt(data.amounts[index] ?? 0) * (data.liquidity.startsWith("-") ? -1n : 1n) - BigInt(data.fees[index] ?? 0)
      );
    if (event !== "swap") return BigInt(data.amounts[index] ?? 0) * (event === "liquidity_added" ? 1n : -1n);
    if (tokenId === data.token_out) return -BigInt(data.amount_out);
    if (tokenId !== data.token_in) return 0n;
    return BigInt(data.amount_in) - BigInt(data.protocol_fee ?? 0) - BigInt(data.referral_fee ?? 0);
  });
}

const plus = (sum: string | undefined, amount: bigint | string | undefined): string =>
  `${BigInt(sum ?? 0) + BigInt(amount ?? 0)}`;

export function applyEvent(book: PoolBook, pool: PoolTerms, placed: PoolEvent): PoolBook {
  const reserves = changesOf(pool, placed).map((change, index) => plus(book.reserves[index], change));
  if (placed.event !== "swap") return { ...book, reserves };

  const { token_in, amount_in, token_out, amount_out, protocol_fee } = placed.data;
  const [from, to] = [pool.tokenIds.indexOf(token_in), pool.tokenIds.indexOf(token_out)];
  const onInput = (sums: string[], amount: bigint | string | undefined): string[] =>
    sums.map((sum, index) => (index === from ? plus(sum, amount) : sum));
  const key = pairKey(Math.min(from, to), Math.max(from, to));
  const amounts: [string, string] = from < to ? [amount_in, amount_out] : [amount_out, amount_in];
  const before = book.pairs[key];
  const pair: PairBook = {
    volumes: [plus(before?.volumes[0], amounts[0]), plus(before?.volumes[1], amounts[1])],
    last: amounts.every((amount) => BigInt(amount) >= DUST) ? amounts : before?.last,
  };
  // Rounded up, so that it is never less than the shares taken from it.
  const fee = (BigInt(amount_in) * BigInt(pool.feeBps) + 9_999n) / 10_000n;
  return {
    reserves,
    sold: onInput(book.sold, amount_in),
    fees: onInput(book.fees, fee),
    protocolFees: onInput(book.protocolFees, protocol_fee),
    pairs: { ...book.pairs, [key]: pair },
  };
}
