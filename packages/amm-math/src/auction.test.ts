import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { SEED } from "../test/pools.ts";
import {
  auctionLadder,
  clearAuction,
  fillBid,
  formatAuctionPrice,
  levelAtOrBelow,
  parseAuctionPrice,
  poolReserveOf,
  splitAuction,
} from "./index.ts";

const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0n);

/** Sales at 0, 6 and 24 decimals on either side, with bids from dust to the whole supply's worth, some repeated. */
const sales = fc
  .record({
    decimals: fc.constantFrom(0, 6, 24),
    quoteDecimals: fc.constantFrom(0, 6, 24),
    whole: fc.bigInt(100n, 10n ** 9n),
    floor: fc.constantFrom("0.01", "0.37", "1", "250"),
    count: fc.integer({ min: 1, max: 64 }),
    poolShareBps: fc.constantFrom(0, 1, 2000, 10_000),
    minRaisePercent: fc.constantFrom(0n, 0n, 50n, 400n),
    wishes: fc.array(fc.tuple(fc.nat(63), fc.bigInt(1n, 10n ** 6n), fc.constantFrom(0n, 0n, 1n, 5n), fc.nat(2)), {
      maxLength: 25,
    }),
  })
  .map(({ whole, floor, count, minRaisePercent, wishes, poolShareBps, ...decimals }) => {
    const supply = whole * 10n ** BigInt(decimals.decimals);
    const levels = auctionLadder(floor, { supply, ...decimals }, count);
    const bids = wishes.flatMap(([at, part, smallness, repeats]) => {
      const level = at % count;
      return Array(repeats + 1).fill({ level, amount: (levels[level] * part) / 10n ** (7n + smallness) + 1n });
    });
    return { supply, levels, bids, poolShareBps, minRaise: (levels[0] * minRaisePercent) / 100n };
  });

function run({ bids, ...terms }) {
  const demand = terms.levels.map(() => 0n);
  for (const { level, amount } of bids) demand[level] += amount;
  const book = { ...terms, demand };
  const clearing = clearAuction(book);
  return { clearing, fills: bids.map(({ level, amount }) => fillBid(book, clearing, level, amount)) };
}

/** The textbook way: take bids from the highest price down, until they pay for the supply. It knows no ladder. */
function sortedBidsModel({ supply, levels, bids, minRaise }) {
  const priced = bids.map(({ level, amount }) => ({ top: levels[level], amount }));
  let [price, spent] = [levels[0], 0n];
  for (const { top, amount } of priced.toSorted((a, b) => Number(b.top - a.top))) {
    if (spent >= top) break;
    spent = spent + amount < top ? spent + amount : top;
  }
  if (spent > price) price = spent;
  if (spent === 0n || spent < minRaise) return { price, raised: 0n, tokens: bids.map(() => 0n) };

  const asked = (wanted) => sum(priced.filter(({ top }) => wanted(top)).map(({ amount }) => amount));
  const [left, tied] = [spent - asked((top) => top > price), asked((top) => top === price)];
  const tokens = priced.map(({ top, amount }) => {
    if (top === price) return (amount * left * supply) / (tied * price);
    return top > price ? (amount * supply) / price : 0n;
  });
  return { price, raised: spent, tokens };
}

const check = (...parts) => fc.assert(fc.property(...parts), { seed: SEED, numRuns: 1000 });

describe("clearing", () => {
  it("agrees with sorting the bids, in every kind of outcome", () => {
    const seen = new Set();
    check(sales, (sale) => {
      const { clearing, fills } = run(sale);
      const { price, raised, filled } = clearing;
      expect({ price, raised, tokens: fills.map(({ tokens }) => tokens) }).toEqual(sortedBidsModel(sale));
      if (raised === 0n) seen.add("failed");
      else if (raised < price) seen.add("undersold");
      else seen.add(filled > 0n ? "at a level" : "between levels");
    });
    expect(seen.size).toBe(4);
  });

  it("charges every winner one price, and nobody more than their amount or top price", () => {
    check(sales, (sale) => {
      const { clearing, fills } = run(sale);
      for (const [i, { tokens, paid }] of fills.entries()) {
        const { level, amount } = sale.bids[i];
        expect(paid <= amount && paid * sale.supply >= tokens * clearing.price).toBe(true);
        // To the next raw unit of the quote token.
        expect((paid - 1n) * sale.supply < tokens * clearing.price).toBe(true);
        expect(tokens === 0n || clearing.price <= sale.levels[level]).toBe(true);
      }
    });
  });

  it("is solvent, and seeds the pool at the clearing price from what is certain", () => {
    check(sales, (sale) => {
      const { supply, bids, poolShareBps } = sale;
      const { clearing, fills } = run(sale);
      const winners = bids.filter(({ level }) => level >= clearing.level).length;
      const { pool, sale: bounds } = splitAuction(supply, clearing, winners, poolShareBps);
      expect(sum(fills.map(({ tokens }) => tokens)) <= bounds[0] && bounds[0] <= supply).toBe(true);
      expect(sum(fills.map(({ paid }) => paid)) >= bounds[1] && bounds[1] >= pool[1]).toBe(true);
      expect(pool[0] <= poolReserveOf(supply, poolShareBps)).toBe(true);
      const off = pool[1] * supply - pool[0] * clearing.price;
      expect(off >= 0n && off < supply).toBe(true);
    });
  });

  it("does not depend on the order of the bids", () => {
    const shuffled = sales.chain((sale) =>
      fc.tuple(fc.constant(sale), fc.shuffledSubarray([...sale.bids.keys()], { minLength: sale.bids.length })),
    );
    check(shuffled, ([sale, order]) => {
      const { clearing, fills } = run(sale);
      const other = run({ ...sale, bids: order.map((i) => sale.bids[i]) });
      expect(other).toEqual({ clearing, fills: order.map((i) => fills[i]) });
    });
  });

  it("gives back what buys no whole unit", () => {
    const sale = { supply: 10n, levels: [1000n], minRaise: 0n, bids: [{ level: 0, amount: 199n }] };
    expect(run(sale).fills).toEqual([{ tokens: 1n, paid: 100n }]);
  });
});

describe("the ladder", () => {
  const units = { supply: 123_457n * 10n ** 18n, decimals: 18, quoteDecimals: 6 };
  const shown = (price) => formatAuctionPrice(price, units);

  it("rises from the floor by round prices", () => {
    const levels = auctionLadder("0.37", units, 64);
    expect(levels.slice(0, 5).map(shown)).toEqual(["0.37", "0.38", "0.4", "0.45", "0.5"]);
    expect(shown(levels[63])).toBe("75");
    const levelOf = (text) => levelAtOrBelow(levels, parseAuctionPrice(text, units));
    expect(["0.369", "0.37", "0.499", "0.5", "1000"].map(levelOf)).toEqual([-1, 0, 3, 4, 63]);
  });

  it("skips the prices that a coarse quote token cannot tell apart", () => {
    expect(auctionLadder("0.3", { supply: 10n, decimals: 0, quoteDecimals: 0 }, 4)).toEqual([3n, 4n, 5n, 6n]);
  });
});
