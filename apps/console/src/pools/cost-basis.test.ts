import { addLiquidity, swapExactIn } from "@estuary/amm-math";
import { expect, test } from "vitest";
import { costBasisOf, rangeBasisOf } from "./cost-basis.ts";

const M = 10n ** 12n;
const SIMPLE = { kind: "simple", reserves: [9n * M, 9n * M], feeBps: 30, shares: 10n ** 24n };
const STABLE = { ...SIMPLE, kind: "stable", decimals: [6, 6], amp: 10n };

/** One provider among others, with the record that the index would keep of them. */
function provide(start) {
  let pool = start;
  let shares = 0n;
  const changes = [];
  const partOf = (part) => pool.reserves.map((reserve) => (reserve * part) / pool.shares);
  function move(kind, amounts, moved, sign) {
    const reserves = pool.reserves.map((reserve, i) => reserve + sign * amounts[i]);
    pool = { ...pool, reserves, shares: pool.shares + sign * moved };
    shares += sign * moved;
    changes.push({ kind, amounts: amounts.map(String), shares: `${moved}`, reserves: reserves.map(String) });
  }
  return {
    changes,
    add(offered) {
      const deposit = addLiquidity(pool, offered);
      move("added", deposit.amounts, deposit.shares, 1n);
    },
    remove: (percent) => move("removed", partOf((shares * percent) / 100n), (shares * percent) / 100n, -1n),
    swap(index, amount) {
      pool = { ...pool, reserves: swapExactIn(pool, index, 1 - index, amount, 0).reserves };
    },
    position: () => ({ pool, shares, amounts: partOf(shares) }),
    basis() {
      return costBasisOf(this.position(), changes);
    },
  };
}

const sum = (amounts) => Number(amounts[0] + amounts[1]);

test.each([SIMPLE, STABLE])("a tenth of a $kind pool earns a tenth of its fees, and none from before", (start) => {
  const provider = provide(start);
  for (let i = 0; i < 10; i++) provider.swap(i % 2, M / 100n);
  provider.add([M, M]);
  expect(sum(provider.basis().fees)).toBeLessThan(10);
  for (let i = 0; i < 100; i++) provider.swap(i % 2, M / 100n);
  expect(sum(provider.basis().fees) / (Number(M) * 0.003 * 0.1)).toBeCloseTo(1, 2);
});

test.each([SIMPLE, STABLE])("a move in the price of a $kind pool is not taken for fees", (start) => {
  const provider = provide({ ...start, feeBps: 0 });
  provider.add(start.kind === "stable" ? [2n * M, 0n] : [M, M]);
  provider.swap(1, 8n * M);
  expect(sum(provider.basis().fees)).toBeLessThan(10);
});

test("the fee on a one-sided deposit is not taken out of what it then earns", () => {
  const provider = provide(STABLE);
  provider.add([2n * M, 0n]);
  expect(sum(provider.basis().fees)).toBeLessThan(10);
  for (let i = 0; i < 10; i++) provider.swap(i % 2, M / 100n);
  expect(sum(provider.basis().fees) / (Number(M / 10n) * 0.003 * 0.1)).toBeCloseTo(1, 1);
});

test("a removal takes its part of the deposits and of the fees, and leaving starts afresh", () => {
  const provider = provide(SIMPLE);
  provider.add([M, M]);
  provider.swap(0, M);
  const { fees } = provider.basis();
  provider.remove(50n);
  expect(sum(provider.basis().held) / Number(M)).toBeCloseTo(1, 9);
  expect(sum(provider.basis().fees) / sum(fees)).toBeCloseTo(0.5, 6);
  provider.remove(100n);
  provider.add([M, M]);
  expect(provider.basis().held.map(String)).toEqual(provider.changes.at(-1).amounts);
});

test("gives no figure that the history does not bear out", () => {
  const provider = provide(STABLE);
  provider.add([M, M]);
  const position = provider.position();
  const [added] = provider.changes;
  expect(costBasisOf({ ...position, shares: position.shares + 1n }, [added])).toBeUndefined();
  expect(costBasisOf(position, [{ ...added, kind: "removed" }, added, added])).toBeUndefined();
  expect(costBasisOf(position, [{ ...added, reserves: undefined }])).toEqual({
    held: [M, M],
    owned: position.amounts,
    fees: undefined,
  });
});

const changeOf = (kind, liquidity, amounts, fees = [0, 0]) => ({
  kind,
  liquidity: `${liquidity}`,
  amounts: amounts.map(String),
  fees: fees.map(String),
});
const OPENED = changeOf("added", 100, [1_000, 2_000]);
const RANGE = { liquidity: 100n, amounts: [400n, 2_900n], fees: [7n, 9n], nonce: 1 };

test("collecting a range's fees changes neither what it has earned nor how it stands against holding", () => {
  const basis = { held: [1_000n, 2_000n], owned: [407n, 2_909n], fees: [7n, 9n] };
  expect(rangeBasisOf(RANGE, [OPENED])).toEqual(basis);
  const collected = changeOf("collected", 0, [0, 0], [7, 9]);
  expect(rangeBasisOf({ ...RANGE, fees: [0n, 0n], nonce: 2 }, [OPENED, collected])).toEqual(basis);
});

test("a removal takes its part of a range's deposits and of its fees so far, and none of later ones", () => {
  const changes = [
    OPENED,
    changeOf("added", 300, [0, 10_000], [40, 0]),
    changeOf("removed", 100, [5, 5], [40, 20]),
    changeOf("collected", 0, [0, 0], [1, 2]),
  ];
  expect(rangeBasisOf({ ...RANGE, liquidity: 300n, nonce: 4 }, changes)).toEqual({
    held: [750n, 9_000n],
    owned: [400n + 68n, 2_900n + 26n],
    fees: [60n + 1n + 7n, 15n + 2n + 9n],
  });
});

test("a range has no figures while the index is behind the chain or ahead of it, or lacks its start", () => {
  const collected = changeOf("collected", 0, [0, 0], [7, 9]);
  expect(rangeBasisOf({ ...RANGE, nonce: 2 }, [OPENED])).toBeUndefined();
  expect(rangeBasisOf(RANGE, [OPENED, collected])).toBeUndefined();
  expect(rangeBasisOf({ ...RANGE, nonce: 2 }, [collected, OPENED])).toBeUndefined();
  expect(rangeBasisOf({ ...RANGE, liquidity: 101n }, [OPENED])).toBeUndefined();
});
