// The costliest trades that the client can build, each sent with four fifths of the gas that it attaches.
import * as client from "@estuary/amm-client";
import { afterAll, beforeAll, expect, test } from "vitest";
import { LEAST_AVERAGE_SECONDS, MAX_CROSSINGS } from "../../packages/amm-contracts/src/interface/index.ts";
import { NEAR, PUPPET_WASM } from "../../packages/amm-contracts/test/chain.ts";
import { startExchange } from "../../packages/amm-contracts/test/exchange.ts";
import { openTickedPool } from "./concentrated.ts";
import { openCostlyPools } from "./worst-order.ts";

const ETH = `eth:0x${"ab".repeat(20)}`;
const FUNDS = 10n ** 28n;
let w, exchange, ticked, tokenIn, amountIn, paths;

beforeAll(async () => {
  w = await startExchange({ wnear_id: "wrap.near", protocol_share_bps: 2000 });
  exchange = { rpc: client.createNearRpc({ url: w.rpcUrl }), exchangeId: w.exchange.accountId };
  const tokens = [];
  await w.join(w.owner);
  for (const name of ["a.near", "wrap.near", "c.near", "d.near"]) {
    tokens.push(await w.token(name, { sponsorFee: 1000n, code: name === "wrap.near" ? PUPPET_WASM : undefined }));
    await w.deposit(w.owner, tokens.at(-1), FUNDS);
    await w.route(tokens.at(-1), "eth", 1000n);
  }
  await w.give(tokens[0], w.owner, FUNDS);
  await w.call(w.owner, w.exchange, "fund_sponsor", {}, { deposit: NEAR });
  await w.call(w.owner, w.exchange, "register_integrator", { max_fee_bps: 100 }, { deposit: NEAR });
  await w.admin("set_referrer", { account_id: w.owner, share_bps: 100 });

  const venue = { chain: w, exchange: w.exchange, owner: w.owner, tokens };
  ticked = await openTickedPool(venue);
  const costly = [];
  for (let i = 0; i < 3; i++) costly.push(...(await openCostlyPools(venue)));
  const ids = [ticked.poolId, ...costly.slice(1).map(({ poolId }) => poolId)];
  /** Twelve pools in paths of this length. The first crosses the most ticks. */
  paths = (length) => {
    const routeFrom = (start) =>
      ids.slice(start, start + length).map((poolId, i) => ({ poolId, outIndex: (i + 1) % 2 }));
    const starts = ids.flatMap((_, i) => (i > 0 && i % length === 0 ? i : []));
    return { route: routeFrom(0), splits: starts.map((start) => ({ shareBps: 1, route: routeFrom(start) })) };
  };
  [tokenIn, amountIn] = [tokens[0].accountId, ticked.toCross(MAX_CROSSINGS)];
  await w.wait(LEAST_AVERAGE_SECONDS);
});
afterAll(() => w?.stop());

/** Returns the outcome of the last call. */
async function sendShort(building) {
  let outcome;
  for (const { receiverId, actions } of await building) {
    for (const { methodName, args, gas, deposit } of actions) {
      outcome = await w.send(w.owner, receiverId, methodName, args, { gas: (gas * 4n) / 5n, deposit });
      expect(outcome.failures, methodName).toEqual([]);
    }
  }
  return outcome;
}

async function expectTraded(building, hops, ending = "payout") {
  const outcome = await sendShort(building);
  const [{ tick }] = await w.get("get_concentrated_pools", {});
  await ticked.rewind();
  await w.wait(60);
  const [{ tick: start }] = await w.get("get_concentrated_pools", {});
  expect(Math.round((start - tick) / 10)).toBeGreaterThanOrEqual(MAX_CROSSINGS - 1);
  expect(outcome.events("swap")).toHaveLength(hops);
  expect(outcome.events(ending)).toHaveLength(1);
}

const as = (builder, request) => builder(exchange, { accountId: w.owner.accountId, ...request });
const orderWith = async (fields) => ({
  ...{ id: "worst", refundTo: "near:owner.near", recipient: ETH, minDelivered: 1n, deadline: (await w.now()) + 3600 },
  ...{ maxTwapDeviationBps: 9_999, maxAverageLossBps: 9_999, integrator: { number: 0, feeBps: 1 } },
  ...fields,
});

test.each([
  ["exactIn", false],
  ["exactOut", false],
  ["exactIn", true],
])("a swap of 12 hops and 64 ticks that is paid as NEAR: %s, from deposits %s", async (kind, fromDeposits) => {
  const priced = client.quoteRoute(await client.getMarket(exchange), { tokenIn, amountIn, ...paths(1) });
  const quote = { ...priced, kind, maxAmountIn: kind === "exactIn" ? amountIn : 2n * amountIn };
  await expectTraded(as(client.buildSwap, { quote, fromDeposits, unwrapNear: true, referralId: "owner.near" }), 12);
});

test.each([4, 12])("an order of %i hops and 64 ticks that leaves over the bridge", async (hops) => {
  const order = await orderWith({ ...paths(4), ...(hops === 4 && { splits: undefined }) });
  await expectTraded(as(client.buildOrder, { tokenIn, amountIn, order }), hops);
});

test.each([4, 12])("the last fill of such an order of %i hops", async (hops) => {
  const parts = { parts: { count: 2, everySeconds: 1 }, mayRest: true };
  const order = await orderWith({ ...paths(4), ...(hops === 4 && { splits: undefined }), ...parts });
  const placed = await sendShort(as(client.buildOrder, { tokenIn, amountIn: 2n * amountIn, order }));
  const [{ order_number: orderNumber }] = placed.events("order_rested");
  await expectTraded(as(client.buildFillOrder, { orderNumber }), hops, "order_part_filled");
  await expectTraded(as(client.buildFillOrder, { orderNumber }), hops);
});

test("an order that wraps NEAR for an unregistered account is still one transaction", async () => {
  const { accountId } = await w.account("fresh.near");
  const route = [{ poolId: ticked.poolId, outIndex: 0 }];
  const request = { accountId, tokenIn: "wrap.near", amountIn: 10n ** 9n, wrapNear: true };
  const transactions = await client.buildOrder(exchange, { ...request, order: await orderWith({ route }) });
  expect(transactions.map(({ actions }) => actions.map(({ methodName }) => methodName))).toEqual([
    ["storage_deposit", "near_deposit", "ft_transfer_call"],
  ]);
});

test("a zap into a range after 12 hops, which sells across 64 ticks", async () => {
  const { splits } = paths(4);
  const zap = { poolId: ticked.poolId, range: { lowerTick: -300_000, upperTick: -290_000 } };
  const fields = { route: splits[0].route, splits, zap, integrator: undefined, maxAverageLossBps: undefined };
  const order = await orderWith(fields);
  // The paths return to the first token, and all that they give must be enough to cross the ticks.
  const { amountOut } = client.quoteRoute(await client.getMarket(exchange), { tokenIn, amountIn, ...order });
  await expectTraded(
    as(client.buildZapOrder, { tokenIn, amountIn: amountIn ** 2n / amountOut, order }),
    13,
    "range_changed",
  );
});
