// Concentrated pools as they are on the wire. They have methods, views and events of their own, so that those of the
// pools with shares keep their shapes.
import type { ChainAddress } from "./address.ts";
import type { Page } from "./methods.ts";
import { homeLines, intoLines, type LeavePool, type Signed, type SignedAction } from "./signed-actions.ts";
import { poolCreationCost, storageCost, TOKEN_ACCOUNT_BYTES } from "./storage-costs.ts";
import type { ExitPreview, U128 } from "./views.ts";

/** Pools with shares are numbered from 0, and Ref Finance's clients take their place in a list for their id. */
export const FIRST_CONCENTRATED_POOL_ID = 1_000_000;

export function isConcentratedPoolId(poolId: number): boolean {
  return poolId >= FIRST_CONCENTRATED_POOL_ID;
}

/** Ends of ranges, and edges of the index's words, that one swap or order may pass over all its hops. */
export const MAX_CROSSINGS = 64;

/** A shorter history counts as none, or whoever revives an idle pool would set its average in a second. */
export const LEAST_AVERAGE_SECONDS = 300;

/** Pools per page: each comes with up to 130 ticks, and a view has only so much gas. */
export const MAX_CONCENTRATED_PAGE_SIZE = 10;
export const MAX_TICK_PAGE_SIZE = 500;

/** A position, its place in its owner's list, and both its ticks and their words, whether shared or not. */
export const RANGE_BYTES = 1_500;

/** As `positionFee`, for a zap into a range. */
export function rangeFee(sponsorFee: bigint): bigint {
  return sponsorFee * BigInt(Math.ceil(RANGE_BYTES / TOKEN_ACCOUNT_BYTES));
}

/** What the record of a price and its fees can need beyond a simple pool's. */
const CURVE_BYTES = 200;

/** @param newTokenCount How many of the two tokens the exchange has never seen. */
export function concentratedPoolCost(newTokenCount: number): bigint {
  return poolCreationCost(2, newTokenCount) + storageCost(CURVE_BYTES);
}

/** A tick at which ranges end, and what the active liquidity gains when the price rises through it. */
export type TickView = [tick: number, liquidityNet: string];

/** All that is needed to repeat its swaps off chain. */
export interface ConcentratedPoolView {
  id: number;
  token_account_ids: string[];
  /** What it holds for its positions, their uncollected fees included. */
  amounts: U128[];
  total_fee: number;
  protocol_fees: U128[];
  tick_spacing: number;
  /** The root of the first token's price in the second, in raw units, times 2^96. */
  sqrt_price: string;
  tick: number;
  /** Of the positions that are in range. */
  liquidity: string;
  /** Those that one swap can reach, in order: up to `MAX_CROSSINGS` + 1 on each side of the price. */
  ticks: TickView[];
}

interface Range {
  pool_id: number;
  lower_tick: number;
  upper_tick: number;
}

/** A position in a concentrated pool. */
export interface RangeView extends Range {
  /** Assigned by the exchange and never reused. */
  position_id: number;
  owner: ChainAddress;
  liquidity: string;
  /** What removing all its liquidity would pay now, apart from `fees`. */
  amounts: U128[];
  /** Earned and not yet collected. */
  fees: U128[];
  /** After this time, anyone can send it home to its owner. */
  home_at: number | null;
  /** What its owner's next signature must name. */
  nonce: number;
  /** The owner's next older position. */
  next_position_id: number | null;
}

/** What a change to a position moved. Every change also pays out the fees that it has earned. */
export interface RangeChange {
  position_id: number;
  /** Negative when liquidity is removed, and "0" when fees alone are collected. */
  liquidity: string;
  /** Into the pool if liquidity is added, and out of it if it is removed. */
  amounts: U128[];
  /** Out of the pool. */
  fees: U128[];
}

/** Its fees leave too. `min_amounts` does not count them. */
export interface LeaveRange extends Pick<LeavePool, "min_amounts" | "max_fees" | "into" | "deadline"> {
  position_id: number;
  /** Left out: all of it, which closes the position. "0" collects its fees alone. */
  liquidity?: string;
}

/** @param nonce The position's. */
export function leaveRangeAction(args: LeaveRange, tokenIds: string[], nonce: number): SignedAction {
  const { position_id, liquidity, min_amounts, max_fees, into } = args;
  const terms = into ? intoLines(into, tokenIds) : homeLines(tokenIds, min_amounts, max_fees);
  return {
    title: liquidity === "0" ? "collect fees" : "remove liquidity",
    lines: [`Position: ${position_id}`, `Liquidity to remove: ${liquidity ?? "all"}`, ...terms, `Nonce: ${nonce}`],
  };
}

export interface ConcentratedViews {
  /** `from_index` counts from the first concentrated pool. `get_config` has their number. */
  get_concentrated_pools(args: Page): ConcentratedPoolView[];
  /** The ticks above `above`, in order; by default from the lowest. A short page is the last. */
  get_ticks(args: { pool_id: number; above?: number }): TickView[];
  get_range(args: { position_id: number }): RangeView | null;
  /** Newest first. For the next page, pass the last one's `next_position_id`. */
  get_ranges(args: { owner: ChainAddress; from_position_id?: number }): RangeView[];
  /** With no signature it only quotes. */
  preview_leave_range(args: LeaveRange & { signed?: Signed }): ExitPreview;
  preview_send_range_home(args: { position_id: number }): ExitPreview;
}

/** The most to take from the caller's deposits, and the least: the price decides the proportion. */
type Offer = { amounts: U128[]; min_amounts?: U128[] };

export interface ConcentratedCalls {
  /** Attach `concentratedPoolCost`; the excess is refunded. The fee sets the tick spacing. */
  add_concentrated_pool(args: { tokens: string[]; fee: number; sqrt_price: string }): number;
  /** Attach the cost of `RANGE_BYTES`, which comes back when the position is closed. */
  open_range(args: Range & Offer): RangeChange;
  /** 1y, by the owner. */
  add_to_range(args: { position_id: number } & Offer): RangeChange;
  /** 1y, by the owner. Credits deposits. Without `liquidity` it removes all, which closes the position. */
  remove_from_range(args: { position_id: number; liquidity?: string; min_amounts?: U128[] }): RangeChange;
  /** 1y, by the owner. Credits deposits. */
  collect_range_fees(args: { position_id: number }): RangeChange;
  /** 1y, by a NEAR owner, or anyone with an owner's signature. Pays out, using no deposits. */
  leave_range(args: LeaveRange & { signed?: Signed }): void;
  /** Anyone, after the position's date. Each token goes to the owner. */
  send_range_home(args: { position_id: number }): void;
}

export interface ConcentratedEventData {
  concentrated_pool_created: { pool_id: number; creator_id: string } & Pick<
    ConcentratedPoolView,
    "token_account_ids" | "total_fee" | "tick_spacing" | "sqrt_price"
  >;
  range_changed: Range & RangeChange & { owner: ChainAddress; order_id?: string; home_at?: number };
}
