// What an owner, an arbitrageur or a first depositor cannot do to a pool's other holders.
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { E18, NEAR } from "../../../test/chain.ts";
import { seededRandom } from "../../../test/random.ts";
import { startScenario, units } from "../../../test/scenario.ts";

const [HOUR, DAY] = [3600, 86_400];
const DEPTH = [100_000n * E18, 100_000n * E18];
let w;

beforeEach(async () => {
  w = await startScenario();
});
afterEach(() => w.audit());

describe("amplification rises at most tenfold in any 24 hours", () => {
  /** @returns The amplification after each hour. */
  async function rampHourly(hours, act) {
    const pool_id = await w.pool([w.a, w.b], DEPTH, { amp: 10 });
    const ramp = async (amp_factor) =>
      (await w.as(w.owner, "ramp_amp", { pool_id, amp_factor, ends_at: (await w.now()) + DAY })).succeeded;
    // The owner takes the steepest ramp that the exchange allows.
    async function rampSteeply(from) {
      for (let to = 10 * from; to > from && !(await ramp(to)); ) to = Math.floor(to * 0.8);
    }
    const amps = [10];
    for (let hour = 0; hour < hours; hour++) {
      await act(
        hour,
        () => rampSteeply(amps.at(-1)),
        () => w.admin("stop_ramp", { pool_id }),
      );
      await w.wait(HOUR);
      amps.push((await w.get("get_pool", { pool_id })).amp);
    }
    for (let hour = 24; hour < amps.length; hour++) expect(amps[hour]).toBeLessThanOrEqual(10 * amps[hour - 24]);
    return amps;
  }

  test("with a new ramp every two hours", async () => {
    const amps = await rampHourly(48, (hour, start) => hour % 2 === 0 && start());
    expect(amps[24]).toBeGreaterThan(50);
  });

  test("and an honest owner gets all of it, with a day between ramps", async () => {
    const amps = await rampHourly(72, (hour, start) => hour % 48 === 0 && start());
    expect([amps[24], amps[72]]).toEqual([100, 1000]);
  });

  test.each([1, 2, 3])("with ramps started and stopped at random (seed %i)", async (seed) => {
    const { chance } = seededRandom(seed);
    const amps = await rampHourly(72, (_, start, stop) => (chance(0.2) ? start() : chance(0.1) && stop()));
    expect(amps.at(-1)).toBeGreaterThan(10);
  });
});

test.each([1, 2, 3, 4, 5, 30])("at %i bp, adding A and withdrawing B pays the fee of a swap", async (fee) => {
  const pool_id = await w.pool([w.a, w.b], DEPTH, { amp: 400, fee });
  const swapped = await w.quote(pool_id, w.a, 1000n * E18, w.b);
  await w.deposit(w.lp, w.a, 1000n * E18);
  const added = await w.as(w.lp, "add_stable_liquidity", { pool_id, amounts: [1000n * E18, 0n], min_shares: 0n });
  const sharesFor = async (amount) =>
    BigInt(await w.get("predict_remove_liquidity_by_tokens", { pool_id, amounts: [0n, amount] }));

  // The two differ in the second order, by under a hundredth of the fee.
  const margin = (BigInt(fee) * units("0.1")) / 100n;
  expect(await sharesFor(swapped + margin)).toBeGreaterThan(BigInt(added.value));
  expect(await sharesFor(swapped - margin)).toBeLessThan(BigInt(added.value));
});

test.each([
  ["simple", [2000n, 2000n], {}],
  ["simple", [2n, 10n ** 9n], {}],
  ["stable", [2000n, 2000n], { amp: 100 }],
])("a %s pool opened with %s raw units takes whole tokens, and gives them back", async (_, dust, kind) => {
  const pool_id = await w.pool([w.a, w.b], dust, kind);
  const amounts = [1000n * E18, 1000n * E18];
  await w.join(w.stranger);
  for (const token of [w.a, w.b]) await w.deposit(w.stranger, token, amounts[0]);
  const add = kind.amp ? "add_stable_liquidity" : "add_liquidity";
  const added = await w.call(w.stranger, w.exchange, add, { pool_id, amounts, min_shares: 0n }, { deposit: NEAR });

  await w.as(w.stranger, "remove_liquidity", { pool_id, shares: added.value, min_amounts: [1n, 1n] });
  for (const token of [w.a, w.b]) expect(amounts[0] - (await w.depositOf(w.stranger, token))).toBeLessThan(10n ** 9n);
});
