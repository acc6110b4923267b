import { parseRange, parseSqrtPrice } from "@estuary/amm-math";
import { afterAll, beforeAll, expect, test } from "vitest";
import { story } from "../../../../tests/story.ts";
import { expectRefusal, NEAR, startDeployment } from "../../test/deployment.ts";
import * as client from "../index.ts";

const DECIMALS = [24, 6];
const USD = 10n ** 6n;
let d, alice, tokens, poolId;

beforeAll(async () => {
  d = await startDeployment({ init: { protocol_share_bps: 2000 } });
  tokens = [await d.createToken("coin", 24), await d.createToken("usd", 6)];
  alice = await d.createAccount("alice");
  await d.give(tokens[0], alice, 100_000n * NEAR);
  await d.give(tokens[1], alice, 500_000n * USD);
  const created = await d.run(alice, client.buildCreatePool, {
    tokens,
    feeBps: 5,
    sqrtPrice: parseSqrtPrice("5", DECIMALS),
  });
  poolId = client.createdPoolId(created, d.exchange.exchangeId);
});
afterAll(() => d?.sandbox.stop());

const balances = (holder) => Promise.all(tokens.map((token) => d.balance(token, holder)));
const rangeOf = (low, high) => parseRange(low, high, DECIMALS, 10);
async function open(low, high, amounts = [1000n * NEAR, 5000n * USD]) {
  const outcomes = await d.run(alice, client.buildAddRange, { poolId, range: rangeOf(low, high), amounts });
  return client.getRangePosition(d.exchange, client.changedRange(outcomes, d.exchange.exchangeId).position_id);
}
async function swap(request) {
  const quote = client.quoteSwap(await client.getMarket(d.exchange), { ...request, slippageBps: 0 });
  await d.run(d.root, client.buildSwap, { quote });
  return quote;
}

const step = story();

step("a position takes only what its range needs, earns, and is left whole", async () => {
  const before = await balances(alice);
  const position = await open("4", "5.5");
  expect(position).toMatchObject({ owner: `near:${alice.accountId}`, inRange: true, fees: [0n, 0n] });
  const spent = (await balances(alice)).map((held, i) => before[i] - held);
  expect(spent).toEqual(position.amounts.map((amount) => amount + 1n));
  expect(spent[0]).toBeLessThan(500n * NEAR);

  const positionId = position.id;
  await expectRefusal(d.build(alice, client.buildCollectFees, { positionId }), "ZERO_AMOUNT", "no fees");
  await expectRefusal(d.build(d.root, client.buildRemoveRange, { positionId }), "FORBIDDEN", alice.accountId);
  await swap({ tokenIn: tokens[1], tokenOut: tokens[0], amountIn: 1000n * USD });
  await d.run(alice, client.buildCollectFees, { positionId });
  expect(Number((await balances(alice))[1] - (before[1] - spent[1])) / 1e6).toBeCloseTo(0.4, 4);

  await d.run(alice, client.buildAddRange, { positionId, amounts: [NEAR, 100n * USD] });
  await d.run(alice, client.buildRemoveRange, { positionId, liquidity: position.liquidity / 2n });
  await d.run(alice, client.buildRemoveRange, { positionId });
  expect(await client.getRangePositions(d.exchange, position.owner)).toEqual([]);
  expect([...(await client.getDeposits(d.exchange, alice.accountId)).values()]).toEqual([0n, 0n]);
  await expectRefusal(client.getRangePosition(d.exchange, positionId), "UNKNOWN_POSITION");
});

step("a deposit is held to its price, and not to its proportion", async () => {
  await open("3", "8", [10_000n * NEAR, 50_000n * USD]);
  const request = { poolId, range: rangeOf("5", "5.3"), amounts: [100n * NEAR, 500n * USD] };
  const send = (steps) => client.sendTransactions(alice, steps);
  const patient = await d.build(alice, client.buildAddRange, request);
  await swap({ tokenIn: tokens[1], tokenOut: tokens[0], amountIn: 400n * USD });
  await send(patient);
  const pushed = await d.build(alice, client.buildAddRange, request);
  await swap({ tokenIn: tokens[0], tokenOut: tokens[1], amountIn: 300n * NEAR });
  await expect(send(pushed)).rejects.toThrow(/below/);
});

step("quotes that split over all three kinds are exact to the unit", async () => {
  const third = await d.createToken("usd2", 6);
  await d.createPool([tokens[0], third], [20_000n * NEAR, 102_000n * USD]);
  await d.createPool([third, tokens[1]], [500_000n * USD, 500_000n * USD], { amp: 200, feeBps: 4 });
  await open("4.9", "5.05");
  for (const request of [
    { tokenIn: tokens[0], tokenOut: tokens[1], amountIn: 4000n * NEAR + 7n },
    { tokenIn: tokens[1], tokenOut: tokens[0], amountOut: 6000n * NEAR + 7n },
  ]) {
    const before = await balances(d.root);
    const quote = await swap(request);
    expect(new Set(quote.routes.flatMap(({ hops }) => hops.map((hop) => hop.poolId)))).toEqual(new Set([0, 1, poolId]));
    const changes = (await balances(d.root)).map((held, i) => held - before[i]);
    expect(request.amountIn ? changes : changes.reverse()).toEqual([-quote.amountIn, quote.amountOut]);
  }
  expect((await client.getPools(d.exchange)).map(({ id }) => id)).toEqual([0, 1]);
  expect(await client.getSolvency(d.exchange, tokens[1])).toMatchObject({ surplus: 0n });
});

step("the operator's fees are collected from it", async () => {
  await d.admin("withdraw_fees", { token_id: tokens[1] });
  expect((await client.getSolvency(d.exchange, tokens[1])).liabilities.fees).toBe(0n);
});

test("requests for the wrong kind of pool say so", async () => {
  const simple = await d.createPool(tokens, [NEAR, 5n * USD]);
  const request = { range: rangeOf("4", "6"), amounts: [1n, 1n] };
  await expectRefusal(
    d.build(alice, client.buildAddRange, { ...request, poolId: simple }),
    "BAD_POOL",
    "not concentrated",
  );
  await expectRefusal(d.build(alice, client.buildAddRange, { ...request, poolId: poolId + 1 }), "UNKNOWN_POOL");
  await expectRefusal(
    d.build(alice, client.buildAddLiquidity, { poolId, amounts: [1n, 1n] }),
    "BAD_POOL",
    "concentrated",
  );
  await expectRefusal(
    d.build(alice, client.buildCreatePool, { tokens, feeBps: 5, sqrtPrice: 1n }),
    "BAD_POOL",
    "price",
  );
});
