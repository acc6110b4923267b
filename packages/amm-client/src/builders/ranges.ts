// A NEAR account's positions in concentrated pools.
import { RANGE_BYTES, type RangeChange, storageCost } from "@estuary/amm-contracts";
import {
  depositInRange,
  type RangeDeposit,
  rangeAmounts,
  rangeLiquidityDown,
  sqrtPriceTimes,
  type TickRange,
} from "@estuary/amm-math";
import { checkAccountId, checkSlippage, DEFAULT_SLIPPAGE_BPS, withPoolMaths } from "../checks.ts";
import { RequestError } from "../errors.ts";
import { exchangeEvents, type TransactionOutcome } from "../near/outcome.ts";
import type { UnsignedTransaction } from "../near/transaction.ts";
import { getConcentratedPool, getRangePosition, type RangedPool, type RangePosition } from "../views/concentrated.ts";
import { type Exchange, getConfig } from "../views/exchange.ts";
import { callExchange, plan, type Signed } from "./call.ts";
import { checkOpen, fundDeposits, withdrawAfter } from "./liquidity.ts";

export type AddRangeRequest = Signed & {
  /** The most to add of each token, in the pool's order. The price and the range decide the proportion. */
  amounts: bigint[];
  /** How far the pool's price may move. Default 50. */
  slippageBps?: number;
  /** Overrides the minimums, to hold the signer to a preview made earlier. */
  minAmounts?: bigint[];
  /** Pay the pool's wNEAR with NEAR. */
  wrapNear?: boolean;
} & (
    | { poolId: number; range: TickRange; positionId?: undefined }
    /** Adds to a position that the account has. */
    | { positionId: number; poolId?: undefined; range?: undefined }
  );

export interface CollectFeesRequest extends Signed {
  positionId: number;
  /** Leave the tokens on deposit. Otherwise the account's whole deposits of them are withdrawn. */
  keepDeposited?: boolean;
  /** Receive the pool's wNEAR as NEAR. */
  unwrapNear?: boolean;
}

/** The position's fees are paid too. */
export interface RemoveRangeRequest extends CollectFeesRequest, Pick<AddRangeRequest, "slippageBps" | "minAmounts"> {
  /** Default: all of it, which closes the position and returns its storage. */
  liquidity?: bigint;
}

/**
 * The least of each token over a move of the price either way. A narrow range's proportion changes many times faster
 * than the price, so a share of the amounts would be no usable bound.
 */
function leastWithin(pool: RangedPool, slippageBps: number, amountsAt: (sqrtPrice: bigint) => bigint[]): bigint[] {
  checkSlippage(slippageBps);
  const cases = [-slippageBps, 0, slippageBps].map((bps) => amountsAt(sqrtPriceTimes(pool.sqrtPrice, 10_000 + bps)));
  return cases.reduce((least, amounts) =>
    least.map((held, i) => ((amounts[i] as bigint) < held ? (amounts[i] as bigint) : held)),
  );
}

/** What the pool takes of `amounts` now, and the least that it takes of that if its price moves by the slippage. */
export function previewRangeDeposit(
  pool: RangedPool,
  range: TickRange,
  amounts: bigint[],
  slippageBps = DEFAULT_SLIPPAGE_BPS,
): RangeDeposit & { minAmounts: bigint[] } {
  if (amounts.length !== 2 || amounts.some((amount) => typeof amount !== "bigint" || amount < 0n)) {
    throw new RequestError("BAD_ARGUMENT", "Give two amounts, in the pool's order. Either may be zero.");
  }
  const deposit = withPoolMaths(() => depositInRange(pool, range, amounts));
  const takenAt = (price: bigint): bigint[] =>
    rangeAmounts(price, range, rangeLiquidityDown(price, range, deposit.amounts), true);
  return { ...deposit, minAmounts: leastWithin(pool, slippageBps, takenAt) };
}

/** What removing some of a position's liquidity pays now apart from fees, and the least if the price moves. */
export function previewRangeRemoval(
  position: RangePosition,
  liquidity: bigint,
  slippageBps = DEFAULT_SLIPPAGE_BPS,
): { amounts: bigint[]; minAmounts: bigint[] } {
  if (typeof liquidity !== "bigint" || liquidity < 0n || liquidity > position.liquidity) {
    throw new RequestError("NOT_ENOUGH_BALANCE", `Position ${position.id} has a liquidity of ${position.liquidity}.`);
  }
  const paidAt = (price: bigint): bigint[] => rangeAmounts(price, position, liquidity, false);
  return { amounts: paidAt(position.pool.sqrtPrice), minAmounts: leastWithin(position.pool, slippageBps, paidAt) };
}

async function ownPosition(exchange: Exchange, accountId: string, positionId: number): Promise<RangePosition> {
  checkAccountId(accountId, "account");
  const position = await getRangePosition(exchange, positionId);
  if (position.owner === `near:${accountId}`) return position;
  throw new RequestError("FORBIDDEN", `Position ${positionId} belongs to ${position.owner}.`);
}

/** Uses the account's deposits first, and moves the rest from its wallet. `changedRange` reads the result. */
export async function buildAddRange(exchange: Exchange, request: AddRangeRequest): Promise<UnsignedTransaction[]> {
  const { accountId, positionId } = request;
  checkAccountId(accountId, "account");
  const held = positionId === undefined ? undefined : await ownPosition(exchange, accountId, positionId);
  const [pool, config] = await Promise.all([
    held?.pool ?? getConcentratedPool(exchange, request.poolId as number),
    getConfig(exchange),
  ]);
  await checkOpen(exchange, pool, config.paused);

  const range = held ?? (request.range as TickRange);
  const { amounts, minAmounts } = previewRangeDeposit(pool, range, request.amounts, request.slippageBps);
  const offer = { amounts: amounts.map(String), min_amounts: (request.minAmounts ?? minAmounts).map(String) };
  const ticks = { lower_tick: range.lowerTick, upper_tick: range.upperTick };
  const opening = { deposit: storageCost(RANGE_BYTES), description: `Open a position in pool ${pool.id}` };
  return plan(
    fundDeposits(exchange, config, request, pool.tokens, amounts),
    held
      ? callExchange(
          exchange,
          accountId,
          "add_to_range",
          { position_id: held.id, ...offer },
          { description: `Add to position ${held.id}` },
        )
      : callExchange(exchange, accountId, "open_range", { pool_id: pool.id, ...ticks, ...offer }, opening),
  );
}

export async function buildRemoveRange(
  exchange: Exchange,
  request: RemoveRangeRequest,
): Promise<UnsignedTransaction[]> {
  const { accountId, positionId, liquidity } = request;
  if (liquidity === 0n) throw new RequestError("ZERO_AMOUNT", "The liquidity to remove must be above zero.");
  const position = await ownPosition(exchange, accountId, positionId);
  const { amounts, minAmounts } = previewRangeRemoval(position, liquidity ?? position.liquidity, request.slippageBps);
  const limits = { liquidity: liquidity?.toString(), min_amounts: (request.minAmounts ?? minAmounts).map(String) };
  const options = { description: `Remove liquidity from position ${positionId}` };
  const call = callExchange(exchange, accountId, "remove_from_range", { position_id: positionId, ...limits }, options);
  const paid = amounts.map((amount, i) => amount + (position.fees[i] as bigint));
  return withdrawAfter(exchange, request, call, position.pool.tokens, paid);
}

export async function buildCollectFees(
  exchange: Exchange,
  request: CollectFeesRequest,
): Promise<UnsignedTransaction[]> {
  const { accountId, positionId } = request;
  const { pool, fees } = await ownPosition(exchange, accountId, positionId);
  if (!fees.some(Boolean)) throw new RequestError("ZERO_AMOUNT", `Position ${positionId} has no fees to collect.`);
  const options = { description: `Collect the fees of position ${positionId}` };
  const call = callExchange(exchange, accountId, "collect_range_fees", { position_id: positionId }, options);
  return withdrawAfter(exchange, request, call, pool.tokens, fees);
}

/** What these transactions did to a position, with its id. */
export function changedRange(outcomes: TransactionOutcome[], exchangeId: string): RangeChange {
  for (const event of outcomes.flatMap((outcome) => exchangeEvents(outcome, exchangeId))) {
    if (event.event === "range_changed") return event.data;
  }
  throw new RequestError("UNKNOWN_POSITION", `None of these transactions changed a position on ${exchangeId}.`);
}
