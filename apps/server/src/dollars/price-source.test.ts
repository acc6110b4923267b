import { afterAll, beforeAll, expect, it } from "vitest";
import { createCursor } from "../indexer/record-blocks.ts";
import { openDatabase } from "../store/open.ts";
import { createPriceSource, freshLiquidity } from "./price-source.ts";

const NOW = 100_000;

let database;
beforeAll(async () => {
  database = await openDatabase({});
});
afterAll(() => database.close());

it("counts as fresh only what was not in the pool for the whole hour", async () => {
  const inAndOut = Array.from({ length: 20 }, (_, i) => [1, 50 - i, i % 2 === 0 ? 900 : -900]);
  const changes = [
    [0, 3_600, 1_000],
    [1, 3_600, 1_000],
    [2, 900, -700],
    [2, 800, 500],
    [0, 100, 30],
    ...inAndOut,
    [0, -1, 5],
  ];
  for (const [id, [pool, secondsAgo, amount]] of changes.entries()) {
    const name = amount > 0 ? "liquidity_added" : "liquidity_removed";
    const data = JSON.stringify({ amounts: [`${Math.abs(amount)}`, "0"] });
    const row = [id, NOW - secondsAgo, name, pool, data];
    await database.query("INSERT INTO estuary.events VALUES ($1, $1, $2, '', $3, 'liquidity', $4, NULL, $5)", row);
  }
  // Going in and out of pool 1 does not disqualify it, and an earlier removal does not season pool 2's deposit.
  expect(Object.fromEntries(await freshLiquidity(database, NOW))).toEqual({ 0: [30n, 0n], 1: [0n, 0n], 2: [500n, 0n] });
});

it("gives no prices from an index that is behind, and does not keep a failure", async () => {
  let block = async () => ({ timestamp: NOW + 601 });
  const source = createPriceSource(database, { exchangeId: "amm.near", rpc: { at: () => ({ block }) } }, ["usd.near"]);
  await createCursor(database, 0, false);
  expect(await source.read()).toBeUndefined();
  await database.query("UPDATE estuary.near_cursor SET height = 5, hash = 'h', time = $1", [NOW]);
  const behind = block;
  block = () => Promise.reject(new Error("down"));
  await expect(source.read()).rejects.toThrow("down");
  block = behind;
  expect(await source.read()).toBeUndefined();
});
