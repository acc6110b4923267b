import { reservesAtRisk } from "@estuary/amm-client";
import { expect, it, onTestFinished } from "vitest";
import { concentratedPool } from "../../../../packages/amm-math/test/concentrated.ts";
import { openDatabase } from "../store/open.ts";
import { freshRanges } from "./ranges.ts";

const [NOW, POOL, L] = [100_000, 1_000_000, 10n ** 12n];

it("counts new liquidity near the price as fresh, whatever else is added or removed", async () => {
  const database = await openDatabase({});
  onTestFinished(() => database.close());
  const [near, far] = [
    [-100, 100],
    [9000, 9010],
  ];
  const changes = [
    [1, 4_000, near, 9n * L],
    [2, 900, near, 3n * L],
    [1, 800, near, -5n * L],
    [3, 700, far, 1000n * L],
    [2, 600, near, -L],
    [4, 500, near, L],
    [4, 400, near, -L],
  ];
  for (const [id, [position_id, secondsAgo, [lower_tick, upper_tick], liquidity]] of changes.entries()) {
    const data = JSON.stringify({ pool_id: POOL, position_id, lower_tick, upper_tick, liquidity: `${liquidity}` });
    const row = [id, NOW - secondsAgo, POOL, data];
    await database.query(
      "INSERT INTO estuary.events VALUES ($1, $1, $2, '', 'range_changed', 'range', $3, NULL, $4)",
      row,
    );
  }
  const pool = { ...concentratedPool(5, 0, [[...near, 6n * L]]), id: POOL };
  const fresh = await freshRanges(database, { block: { timestamp: NOW }, concentratedPools: [pool] });
  expect(fresh.get(POOL)).toEqual(reservesAtRisk(concentratedPool(5, 0, [[...near, 2n * L]])));
});
