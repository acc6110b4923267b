import { expect, test } from "vitest";
import { MAX_SETTLING_GROWTH, measureSettling } from "./auction.ts";

// The benchmark itself makes 10,000. Past 64, every level has bids, and only the counters grow.
test("settling 100 bids costs about as much gas as settling 10", { timeout: 120_000 }, async () => {
  const { few, many } = await measureSettling(100);
  expect(Math.abs(many / few - 1)).toBeLessThanOrEqual(MAX_SETTLING_GROWTH);
});
