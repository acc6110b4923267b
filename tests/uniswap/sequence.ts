// Random mints, swaps, burns and collects on the exchange's wasm, within the limits of Uniswap v3: 110 bits of
// liquidity on a tick, one position of an owner for a range, and a protocol's share of one in 4 to one in 10.
import { fullRange, rangeAmounts, snapTick, sqrtPriceAt, tickAt, tickSpacingFor } from "@estuary/amm-math";
import { NEAR, YOCTO } from "../../packages/amm-contracts/test/chain.ts";
import { startExchange } from "../../packages/amm-contracts/test/exchange.ts";
import { seededRandom } from "../../packages/amm-contracts/test/random.ts";
import { createRanged, rangedPool } from "../../packages/amm-contracts/test/ranges.ts";
import { startSteppedChain } from "../../packages/amm-contracts/test/stepped-chain.ts";

const MAX_BITS = 104;
/** Ticks in which the root of the price doubles. */
const TICKS_PER_BIT = 13_863;
/** Price 1, and one whole 24-decimal token for one of 6 decimals, from both sides. */
const USUAL_TICKS = [0, -276_324, 276_324];

export async function startOurs(protocolShareBps) {
  const w = await startExchange({ protocol_share_bps: protocolShareBps }, { chain: startSteppedChain() });
  const tokens = [await w.token("x.near", { supply: 2n ** 127n }), await w.token("y.near", { supply: 2n ** 127n })];
  for (const token of tokens) await w.deposit(w.lp, token, 2n ** 126n);
  return { w, tokens, protocolShareBps };
}

/** Each step has what was asked and, as `row`, what the exchange answered, in the driver's layout. */
export async function runSequence({ w, tokens, protocolShareBps }, seed) {
  const { int, pick, chance, fraction } = seededRandom(seed);
  const feeBps = pick([1, 5, 5, 30, 30, 100]);
  const spacing = tickSpacingFor(feeBps);
  const centre = chance(0.6) ? pick(USUAL_TICKS) + int(5) * spacing : int(1_400_001) - 700_000;
  const sqrtPrice = sqrtPriceAt(centre) + (chance(0.3) ? 0n : sqrtPriceAt(centre) / BigInt(20_001 + int(1e6)));
  const bits = 12 + int(MAX_BITS - 12 - Math.abs(centre) / TICKS_PER_BIT);
  const pool_id = await createRanged(w, tokens, { fee: feeBps, sqrt_price: sqrtPrice });

  const steps = [];
  const positions = [];
  let price = sqrtPrice;
  const send = (method, args, attached = YOCTO) => w.send(w.lp, w.exchange, method, args, attached);
  /** A random part, down to its last digit. */
  const part = (whole) => (whole * BigInt(int(2 ** 32)) * BigInt(2 ** 32 - int(99))) >> 64n;
  const someLiquidity = () => 1n + part(1n << BigInt(bits - int(8)));

  async function change(position, method, args, attached) {
    const { value, failures } = await send(method, args, attached);
    // After a swap to a far price, a deposit can need more than there is.
    if (/NOT_ENOUGH_BALANCE|BAD_ARGUMENT: amounts/.test(failures.join())) return;
    if (!value) throw new Error(`seed ${seed}, ${method}: ${failures}`);
    const amount = BigInt(value.liquidity);
    if (!position.id) positions.push(position);
    Object.assign(position, { id: value.position_id, liquidity: position.liquidity + amount });
    if (position.liquidity === 0n) positions.splice(positions.indexOf(position), 1);
    const row = [...value.amounts, ...value.fees].map(BigInt);
    steps.push({ kind: "change", lower: position.lowerTick, upper: position.upperTick, amount, row });
  }

  function mint(isAroundPrice) {
    const width = spacing * pick([1, 3, 20, 300, 700]);
    const from = tickAt(price) - (isAroundPrice ? int(width) + spacing : int(3 * width) - width);
    const lowerTick = positions.length > 0 && chance(0.2) ? pick(positions).upperTick : snapTick(from, spacing);
    const upperTick = snapTick(lowerTick + spacing + (isAroundPrice ? width + spacing : 0) + int(width), spacing);
    const range = chance(0.15) || lowerTick === upperTick ? fullRange(spacing) : { lowerTick, upperTick };
    const same = positions.find((held) => held.lowerTick === range.lowerTick && held.upperTick === range.upperTick);
    if (same) return add(same);
    const amounts = rangeAmounts(price, range, someLiquidity(), true);
    const args = { pool_id, lower_tick: range.lowerTick, upper_tick: range.upperTick, amounts };
    return change({ ...range, liquidity: 0n }, "open_range", args, { deposit: NEAR / 50n });
  }
  const add = (position) =>
    change(position, "add_to_range", {
      position_id: position.id,
      amounts: rangeAmounts(price, position, someLiquidity(), true),
    });
  const burn = (position, liquidity) => change(position, "remove_from_range", { position_id: position.id, liquidity });

  /** What the positions hold between the price and a root: the first token's amount, and the second's. */
  function between(root, roundUp) {
    const totals = [0n, 0n];
    for (const position of positions) {
      const [before, after] = [price, root].map((at) => rangeAmounts(at, position, position.liquidity, roundUp));
      for (const i of [0, 1]) totals[i] += after[i] > before[i] ? after[i] - before[i] : before[i] - after[i];
    }
    return totals;
  }

  async function swap() {
    const position = pick(positions);
    const near = (tick) => Math.min(Math.max(tick, centre - 40_000), centre + 40_000);
    const [lower, upper] = [near(position.lowerTick), near(position.upperTick)];
    // A third of them aim at a range's end, give or take a few units.
    const isAtEdge = chance(0.33);
    const root = sqrtPriceAt(isAtEdge ? pick([lower, upper]) : lower + int(upper - lower));
    const down = root === price ? chance(0.5) : root < price;
    const exactIn = chance(0.6);
    const net = between(root, exactIn)[down === exactIn ? 0 : 1];
    const whole = exactIn ? (net * 10_000n) / BigInt(10_000 - feeBps) : net;
    const sized = isAtEdge
      ? whole + BigInt(int(7) - 3)
      : chance(0.05)
        ? whole * 50n
        : chance(0.1)
          ? BigInt(int(999))
          : part(whole);
    const amount = sized > 0n ? sized : 1n;

    const pair = { pool_id, token_in: tokens[down ? 0 : 1], token_out: tokens[down ? 1 : 0] };
    const outcome = exactIn
      ? await send("swap", { actions: [{ ...pair, amount_in: amount, min_amount_out: 0n }] })
      : await send("swap_by_output", { actions: [{ ...pair, amount_out: amount }] });
    const asked = { amount: exactIn ? amount : -amount, down };
    const [made] = outcome.events("swap");
    if (!made) {
      const code = /ERR_(\w+)/.exec(outcome.failures.join())?.[1];
      const ticks = new Set(positions.flatMap((held) => [held.lowerTick, held.upperTick])).size;
      steps.push({ kind: "refused", ...asked, code, tick: tickAt(price), ticks });
      return;
    }
    price = BigInt(made.sqrt_price);
    const moved = [BigInt(made.amount_in), -BigInt(made.amount_out)];
    steps.push({ kind: "swap", ...asked, row: [...(down ? moved : moved.reverse()), price] });
  }

  await mint(true);
  for (let left = 6 + int(8); left > 0; left--) {
    const roll = fraction();
    const position = pick(positions);
    if (!position || roll < (positions.length < 3 ? 0.45 : 0.1)) await mint(chance(0.5));
    else if (roll < 0.8) await swap();
    else if (roll < 0.85) await add(position);
    else if (roll < 0.93) await burn(position, chance(0.4) ? undefined : part(position.liquidity));
    else await change(position, "collect_range_fees", { position_id: position.id });
  }
  // Half the pools are compared with their positions in them, and half once everyone has left.
  for (const position of chance(0.5) ? [...positions] : []) await burn(position);

  const { liquidity, protocol_fees, amounts, tick } = await rangedPool(w, pool_id);
  const balances = amounts.map((amount, i) => BigInt(amount) + BigInt(protocol_fees[i]));
  const end = [BigInt(liquidity), ...protocol_fees.map(BigInt), ...balances];
  return { feeBps, spacing, sqrtPrice, protocolShareBps, steps, end, tick };
}
