// What a swap in a concentrated pool costs, and what each tick that it crosses adds.
import type { NearAccount } from "near-workspaces";
import { MAX_CROSSINGS } from "../../packages/amm-contracts/src/interface/index.ts";
import { NEAR, toJson, YOCTO } from "../../packages/amm-contracts/test/chain.ts";
import { rangeAmounts, sqrtPriceAt } from "../../packages/amm-math/src/index.ts";
import { sendTokens, type Venue } from "./venue.ts";

export interface ConcentratedGas {
  /** Execution gas of a swap that crosses nothing. */
  noTick: number;
  /** What each of `MAX_CROSSINGS` ticks adds to that. */
  perTick: number;
}

export interface TickedPool {
  poolId: number;
  /** Of the first token: what moves the price across this many ticks, to halfway before the next. */
  toCross(ticks: number): bigint;
  /** Sells the second token until the price is back where it began. */
  rewind(): Promise<void>;
}

/** Each set bit of a tick costs a multiplication, and the ticks just above this one have many. */
const WORD_START = -263_680;
const START = WORD_START + 2_005;
const LIQUIDITY = 10n ** 20n;
const FEE_BPS = 5n;

/** A pool of the first two tokens, in which ranges end on every tick of the word that holds its price. */
export async function openTickedPool({ chain, exchange, owner, tokens }: Venue): Promise<TickedPool> {
  const call = async (method: string, args: object, deposit = NEAR): Promise<unknown> =>
    (await chain.call(owner, exchange, method, args, { deposit })).value;
  const price = sqrtPriceAt(START);
  const created = { tokens: tokens.slice(0, 2), fee: Number(FEE_BPS), sqrt_price: price };
  const poolId = (await call("add_concentrated_pool", created)) as number;
  const open = (lowerTick: number, upperTick: number, liquidity: bigint): Promise<unknown> => {
    const amounts = rangeAmounts(price, { lowerTick, upperTick }, liquidity, true);
    return call("open_range", { pool_id: poolId, lower_tick: lowerTick, upper_tick: upperTick, amounts });
  };
  await open(WORD_START - 10, WORD_START + 2_560, LIQUIDITY);
  for (let tick = WORD_START; tick < WORD_START + 2_560; tick += 20) await open(tick, tick + 10, LIQUIDITY / 10n ** 6n);

  const toCross = (ticks: number): bigint => {
    const range = { lowerTick: START - (ticks * 10 || 2), upperTick: START };
    return ((rangeAmounts(0n, range, LIQUIDITY, true)[0] as bigint) * 10_000n) / (10_000n - FEE_BPS);
  };
  async function rewind(): Promise<void> {
    const [{ tick }] = await chain.view(exchange, "get_concentrated_pools", { from_index: poolId % 1e6, limit: 1 });
    if (tick >= START - 1) return;
    const amount_out = rangeAmounts(0n, { lowerTick: tick + 1, upperTick: START }, LIQUIDITY, false)[0];
    const actions = [{ pool_id: poolId, token_in: tokens[1], token_out: tokens[0], amount_out }];
    await call("swap_by_output", { actions }, YOCTO.deposit);
  }
  return { poolId, toCross, rewind };
}

export async function measureConcentrated(venue: Venue, pool: TickedPool): Promise<ConcentratedGas> {
  const { chain, exchange, trader, tokens } = venue;
  const actions = [{ pool_id: pool.poolId, token_in: tokens[0], token_out: tokens[1], min_amount_out: "1" }];
  async function gasToCross(ticks: number): Promise<number> {
    await chain.wait(60);
    const outcome = await sendTokens(venue, trader, tokens[0] as NearAccount, pool.toCross(ticks), toJson({ actions }));
    await pool.rewind();
    return outcome.executionGas(exchange);
  }
  // The first pass leaves fees in both tokens on every tick, as a pool in use has.
  await gasToCross(MAX_CROSSINGS);
  const [all, noTick] = [await gasToCross(MAX_CROSSINGS), await gasToCross(0)];
  return { noTick, perTick: (all - noTick) / MAX_CROSSINGS };
}
