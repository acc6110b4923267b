import { expect, test } from "vitest";
import { nextRouteFee } from "./route-fees.ts";

test.each([
  ["stays at the cost", 100, 200, 100n, null],
  ["stays at half as much again", 150, 300, 100n, null],
  ["rises to the advice", 99, 198, 100n, 120n],
  ["rises only to its ceiling", 40, 80, 100n, 80n],
  ["stays at its ceiling", 80, 80, 100n, null],
  ["stays above a ceiling that the owner has passed", 90, 80, 100n, null],
  ["falls to the advice", 151, 302, 100n, 120n],
  ["is not made free, from which it could never rise", 100, 200, 0n, null],
  ["stays if the token has no price", 100, 200, null, null],
])("a route's fee %s", (_, fee, ceiling, cost, expected) => {
  const advice = { keepFee: false, cost, fee: cost && (cost * 6n) / 5n };
  expect(nextRouteFee({ fee: `${fee}`, fee_floor: "1", fee_ceiling: `${ceiling}` }, advice)).toBe(expected);
});

test("a fee falls only to its floor, and waits there", () => {
  const advice = { keepFee: false, cost: 100n, fee: 120n };
  expect(nextRouteFee({ fee: "1001", fee_floor: "501" }, advice)).toBe(501n);
  expect(nextRouteFee({ fee: "501", fee_floor: "501" }, advice)).toBeNull();
});
