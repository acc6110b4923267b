// The gas targets that do not depend on the machine's speed, and are quick enough for every test run.
import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { EXCHANGE_WASM, startChain } from "../../packages/amm-contracts/test/chain.ts";
import { compareGas } from "./compare.ts";
import { measureConcentrated, openTickedPool } from "./concentrated.ts";
import {
  MAX_CROSSING_ORDER_TGAS,
  MAX_EXCHANGE_BYTES,
  MAX_ORDER_TGAS,
  MAX_TICK_GAS,
  MAX_TOKEN_TRANSFER_GAS,
} from "./targets.ts";
import { measureTokenTransfer, openMarket, openVenue } from "./venue.ts";
import { measureWorstOrder } from "./worst-order.ts";

const { REF_EXCHANGE_WASM } = process.env;

async function newChain() {
  const chain = await startChain();
  onTestFinished(chain.stop);
  return chain;
}

test("the code's size, a token transfer, a tick and the worst bridged order meet their targets", async () => {
  const market = await openMarket(await newChain());
  expect(EXCHANGE_WASM.length).toBeLessThanOrEqual(MAX_EXCHANGE_BYTES);
  expect(await measureTokenTransfer(market)).toBeLessThanOrEqual(MAX_TOKEN_TRANSFER_GAS);
  const venue = await openVenue(market, "worst.near", EXCHANGE_WASM);
  const ticked = await openTickedPool(venue);
  expect((await measureConcentrated(venue, ticked)).perTick).toBeLessThanOrEqual(MAX_TICK_GAS);
  const { bridgedOut, registered, crossing, zapRefunded } = await measureWorstOrder(venue, ticked);
  expect(Math.max(crossing, zapRefunded)).toBeLessThanOrEqual(MAX_CROSSING_ORDER_TGAS);
  expect(Math.max(bridgedOut, registered)).toBeLessThanOrEqual(MAX_ORDER_TGAS);
});

test.skipIf(!REF_EXCHANGE_WASM)("the same amounts as Ref Finance, for less gas (needs REF_EXCHANGE_WASM)", async () => {
  for (const { work, ours, ref } of await compareGas(await newChain(), readFileSync(REF_EXCHANGE_WASM))) {
    expect(ours.execution / ref.execution, work.name).toBeLessThanOrEqual(work.target);
    expect(ours.whole, work.name).toBeLessThanOrEqual(ref.whole);
  }
});
