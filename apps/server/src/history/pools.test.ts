import { expect, it, onTestFinished } from "vitest";
import { openDatabase } from "../store/open.ts";
import { listCandles } from "./pools.ts";

const mostRows = (node) => Math.max(node["Actual Rows"], ...(node.Plans ?? []).map(mostRows));

it("reads only a page's worth of candles, however long the series", async () => {
  const database = await openDatabase({});
  onTestFinished(() => database.close());
  await database.query(`
    INSERT INTO estuary.candles
    SELECT pool, 'token-' || pool || '.near', 'usd.near', 3600, hour * 3600, 1, 1, 1, 1, 1, 1, 1
    FROM generate_series(1, 1000) hour, generate_series(1, 20) pool ORDER BY hour`);
  await database.query("ANALYZE estuary.candles");

  let plan;
  async function query(text, params) {
    const [explained] = await database.query(`EXPLAIN (ANALYZE, FORMAT JSON) ${text}`, params);
    plan = explained["QUERY PLAN"][0].Plan;
    return database.query(text, params);
  }
  const series = { poolId: 3, base: "token-3.near", quote: "usd.near", seconds: 3600 };
  const { items } = await listCandles({ query }, series, { limit: 100 });

  expect([items.length, items[0].time]).toEqual([100, 1000 * 3600]);
  // One more than the page, to learn whether another follows.
  expect(mostRows(plan)).toBe(101);
});
