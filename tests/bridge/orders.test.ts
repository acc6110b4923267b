import {
  buildCancelOrder,
  buildClaim,
  buildExpireOrder,
  buildFillOrder,
  buildFundSponsor,
  getConfig,
} from "@estuary/amm-client";
import { encodeOrder } from "@estuary/amm-contracts";
import { buildSwap, nativeCoinOf, quoteSwap, sendSteps } from "@estuary/bridge-adapter";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { BRIDGE, startHarness } from "./test/harness.ts";

const USD = 1_000_000n;
const NEAR = 10n ** 24n;

let h;
beforeAll(async () => {
  h = await startHarness();
});
afterAll(() => h?.devnet.stop());

const kindsOf = (items) => items.map(({ kind }) => kind);
const near = (key) => h.token(key, "near");

/** Another trader moves wNEAR's price by a few percent. */
async function moveNearPrice(direction) {
  const [tokenIn, tokenOut, amountIn] =
    direction === "up"
      ? [near("ethUsdc"), near("wnear"), 20_000n * USD]
      : [near("wnear"), near("ethUsdc"), 4_000n * NEAR];
  await h.devnet.mint(tokenIn, h.issuer.on("near"), amountIn);
  await h.send({ tokenIn, tokenOut, amountIn }, h.issuer);
}

/** An order whose limit is half a percent above what the pools give. */
async function sendLimit(request, user) {
  const { amountOut } = await quoteSwap(h.adapter, request);
  return h.send({ ...request, limitAmountOut: (amountOut * 1005n) / 1000n }, user);
}

describe(`the price holds, on ${BRIDGE}`, () => {
  test.each([
    // A token that returns no boolean; the chains' own coins; a copy that is burnt; an output with fewer decimals.
    ["ethUsdt", "eth", "wnear", "near", 100n * USD, ["pool", "pool", "sponsor"]],
    ["eth", "eth", "baseEth", "base", 10n ** 17n, ["pool", "bridge_out"]],
    ["sol", "sol", "ethUsdc", "eth", 10n ** 9n, ["wormhole", "pool", "pool", "bridge_out"]],
    ["baseUsdc", "base", "solUsdc", "sol", 100n * USD, ["wormhole", "pool", "bridge_out"]],
    ["solUsdc", "sol", "sol", "sol", 100n * USD, ["wormhole", "pool", "bridge_out"]],
    ["wnear", "near", "eth", "eth", 10n * NEAR, ["pool", "pool", "bridge_out"]],
    ["ethUsdc", "eth", "wnear", "sol", 100n * USD, ["pool", "bridge_out", "dust"]],
  ])("%s on %s buys exactly the quoted %s on %s for a new account", async (keyIn, from, keyOut, to, amountIn, fees) => {
    const recipient = (await h.newUser()).on(to);
    const tokenOut = h.token(keyOut, to);
    const received = await h.watch(tokenOut, recipient);
    const source = await h.send({ tokenIn: h.token(keyIn, from), tokenOut, amountIn, recipient });
    const status = await h.settle(source);

    expect(await received()).toBe(source.quote.amountOut);
    expect(new Set(kindsOf(source.quote.fees))).toEqual(new Set(fees));
    expect(status).toMatchObject({ state: "delivered", input: { amount: String(amountIn) } });
    expect(status.output).toMatchObject({ token: tokenOut, amount: String(source.quote.amountOut), owner: recipient });
    expect(kindsOf(status.steps)).toEqual([
      "send",
      ...(from === "near" ? [] : ["prove", "finalise"]),
      "swap",
      ...(to === "near" ? [] : ["sign"]),
      "deliver",
    ]);
    expect(status.steps.filter(({ kind, txHash }) => kind !== "prove" && !txHash)).toEqual([]);
    await Promise.all([h.expectNothingLost(keyIn), h.expectNothingLost(keyOut)]);
  });

  test("NEAR itself can be bought from another chain, and spent on NEAR", async () => {
    const user = await h.newUser();
    const coin = nativeCoinOf("near");
    const received = await h.watch(coin, user.on("near"));
    const bought = await h.send({
      tokenIn: h.token("baseUsdc"),
      tokenOut: coin,
      amountIn: 50n * USD,
      recipient: user.accountId,
    });
    expect((await h.settle(bought)).output.token).toBe(coin);
    expect(await received()).toBe(bought.quote.amountOut);

    const spent = await h.send({ tokenIn: coin, tokenOut: near("solUsdc"), amountIn: 2n * NEAR }, user);
    expect(spent.quote).toMatchObject({ kind: "swap", onMiss: { action: "revert" } });
    expect(await h.devnet.balanceOf(near("solUsdc"), user.on("near"))).toBe(spent.quote.amountOut);
    expect(await h.track(spent)).toMatchObject({ state: "delivered", input: { amount: String(2n * NEAR) } });
  });
});

describe("the price is missed", () => {
  const buyNear = () => ({
    tokenIn: h.token("ethUsdc"),
    tokenOut: near("wnear"),
    amountIn: 200n * USD,
    recipient: h.trader.on("near"),
  });

  test("the input goes back over the bridge, or to a new NEAR account, at the quoted cost", async () => {
    const newcomer = (await h.newUser()).on("near");
    const overBridge = await h.send(buyNear());
    const onNear = await h.send({ ...buyNear(), refundTo: newcomer });
    const refunded = await h.watch(h.token("ethUsdc"), h.trader.on("eth"));
    const quote = await quoteSwap(h.adapter, { ...buyNear(), tokenIn: near("ethUsdc"), sender: h.trader.on("near") });
    const lateOnNear = await buildSwap(h.adapter, quote);
    await moveNearPrice("up");

    expect(await h.settle(overBridge)).toMatchObject({
      state: "refunded",
      summary: expect.stringContaining("SLIPPAGE"),
    });
    expect(overBridge.quote.onMiss.refund).toMatchObject({ chain: "eth", cost: 750_000n, asClaim: false });
    expect(await refunded()).toBe(overBridge.quote.onMiss.refund.amount);
    expect((await h.settle(onNear)).state).toBe("refunded");
    expect(await h.devnet.balanceOf(near("ethUsdc"), newcomer)).toBe(onNear.quote.onMiss.refund.amount);

    const failure = await sendSteps(h.adapter, lateOnNear, h.trader.signers).catch((error) => error);
    expect(await h.track({ txHash: failure.outcome.transaction.hash })).toMatchObject({ state: "refunded" });
    await expect(buildSwap(h.adapter, overBridge.quote)).rejects.toMatchObject({ code: "PRICE_MISSED" });
    await h.expectNothingLost("ethUsdc");
  });

  test("an order that may wait rests, and anyone fills it once the price holds", async () => {
    const recipient = (await h.newUser()).on("sol");
    const source = await sendLimit({ ...buyNear(), tokenOut: h.token("wnear", "sol"), recipient });
    const resting = await h.settle(source);
    expect(resting).toMatchObject({
      state: "resting",
      output: { amount: String(200n * USD - source.quote.onMiss.fee) },
    });

    await moveNearPrice("down");
    await h.relayer.ensureStorage();
    await h.act(h.keeper, buildFillOrder, { orderNumber: resting.orderNumber });
    const filled = await h.track(source);
    expect(kindsOf(filled.steps)).toEqual(["send", "prove", "finalise", "rest", "swap", "sign", "deliver"]);
    expect(filled.state).toBe("delivered");
    expect(await h.devnet.balanceOf(h.token("wnear", "sol"), recipient)).toBe(BigInt(filled.output.amount));
    expect(BigInt(filled.output.amount)).toBeGreaterThanOrEqual(source.quote.minAmountOut);
  });

  test("a NEAR user's limit order can be cancelled", async () => {
    const source = await sendLimit({ ...buyNear(), tokenIn: near("ethUsdc") });
    const returned = await h.watch(near("ethUsdc"), h.trader.on("near"));
    await h.act(h.trader, buildCancelOrder, { orderNumber: (await h.track(source)).orderNumber });
    expect(await h.track(source)).toMatchObject({ state: "refunded", summary: expect.stringContaining("cancelled") });
    expect(await returned()).toBe(source.quote.onMiss.refund.amount);
  });

  test("a sandwich within the slippage is stopped by the bound on the average price", async () => {
    await h.devnet.advanceTime(4_000);
    const request = { ...buyNear(), slippageBps: 2_000 };
    const [bounded, open] = [await h.send({ ...request, maxTwapDeviationBps: 100 }), await h.send(request)];
    await moveNearPrice("up");
    expect(await h.settle(bounded)).toMatchObject({ state: "refunded", summary: expect.stringContaining("TWAP") });
    expect((await h.settle(open)).state).toBe("delivered");
  });
});

describe("the order cannot be swapped", () => {
  const request = () => ({
    tokenIn: h.token("solUsdc"),
    tokenOut: near("ethUsdc"),
    amountIn: 40n * USD,
    recipient: h.trader.on("near"),
  });

  async function expectRefund(source, cause, amount) {
    const refunded = await h.watch(h.token("solUsdc"), h.trader.on("sol"));
    expect(await h.settle(source)).toMatchObject({ state: "refunded", summary: expect.stringContaining(cause) });
    expect(await refunded()).toBe(amount);
  }

  test("past its deadline it is refunded, whether it arrives late or was resting", async () => {
    const resting = await sendLimit({ ...request(), deadlineSeconds: 600 });
    const { orderNumber } = await h.settle(resting);
    const late = await h.send({ ...request(), deadlineSeconds: 600 });
    await h.devnet.advanceTime(700);
    await expectRefund(late, "DEADLINE", late.quote.onMiss.refund.amount);
    await expect(buildSwap(h.adapter, late.quote)).rejects.toMatchObject({ code: "QUOTE_EXPIRED" });

    const refunded = await h.watch(h.token("solUsdc"), h.trader.on("sol"));
    await h.act(h.keeper, buildExpireOrder, { orderNumber });
    expect(await h.track(resting)).toMatchObject({ state: "refunded", summary: expect.stringContaining("expired") });
    expect(await refunded()).toBe(resting.quote.onMiss.refund.amount);
  });

  test("with a bad route it is refunded", async () => {
    const owner = h.trader.on("sol");
    const order = {
      id: "x",
      refundTo: owner,
      recipient: owner,
      route: [{ poolId: 99, outIndex: 0 }],
      minDelivered: 1n,
      deadline: 9_999_999_999,
      mayRest: true,
    };
    await expectRefund(await h.sendRaw(h.token("solUsdc"), 40n * USD, encodeOrder(order)), "UNKNOWN_POOL", 39_940_000n);
  });

  test("while the exchange is paused it is refunded, and no new one is quoted", async () => {
    const source = await h.send(request());
    await h.operate("pause");
    await expect(quoteSwap(h.adapter, request())).rejects.toMatchObject({ code: "PAUSED" });
    await expectRefund(source, "PAUSED", source.quote.onMiss.refund.amount);
    await h.operate("resume");
    await h.expectNothingLost("solUsdc");
  });
});

describe("a payout fails", () => {
  test.each([
    ["baseUsdc", "base"],
    ["solUsdc", "sol"],
  ])("%s becomes a claim, which anyone pushes to its owner on %s", async (key, chain) => {
    const { token_id, routes } = await h.tokenView(key);
    const request = {
      tokenIn: h.token(key),
      tokenOut: near("ethUsdc"),
      amountIn: 40n * USD,
      recipient: h.trader.on("near"),
    };
    await h.operate("confirm_route", { token_id, chain, fee: `${11n * USD}` });
    await h.devnet.advanceTime(61);
    const source = await h.send(request);
    expect(source.quote.warnings).toMatchObject([{ code: "REFUND_AS_CLAIM" }]);
    await h.operate("pause");
    const status = await h.settle(source);
    await h.operate("resume");
    expect(status).toMatchObject({
      state: "claimable",
      output: { amount: String(40n * USD), owner: h.trader.on(chain) },
    });

    const { fee } = routes.find((route) => route.chain === chain);
    const received = await h.watch(h.token(key), h.trader.on(chain));
    await h.operate("confirm_route", { token_id, chain, fee });
    await h.act(h.keeper, buildClaim, { tokenId: token_id, owner: h.trader.on(chain) });
    expect(await received()).toBe(40n * USD - BigInt(fee));
    expect(kindsOf((await h.track(source)).steps).slice(-4)).toEqual(["refund", "claim", "sign", "deliver"]);
    await h.expectNothingLost(key);
  });

  test("with the sponsor's budget spent, a new NEAR recipient gets a claim for the whole output", async () => {
    const { sponsor_budget } = await getConfig(h.adapter.exchange());
    await h.operate("withdraw_sponsor", { amount: sponsor_budget });
    const user = await h.newUser();
    const request = {
      tokenIn: h.token("baseUsdc"),
      tokenOut: near("ethUsdt"),
      amountIn: 40n * USD,
      recipient: user.on("near"),
    };
    await expect(quoteSwap(h.adapter, { ...request, mayRest: true })).rejects.toMatchObject({ code: "CANNOT_REST" });
    const source = await h.send(request);
    expect(source.quote.warnings).toMatchObject([{ code: "PAID_AS_CLAIM" }]);
    expect((await h.settle(source)).state).toBe("claimable");

    await h.act(user, buildClaim, { tokenId: h.devnet.tokens.ethUsdt.nearId });
    expect(await h.devnet.balanceOf(near("ethUsdt"), user.on("near"))).toBe(source.quote.amountOut);
    expect((await h.track(source)).state).toBe("delivered");
    await h.act(h.operator, buildFundSponsor, { amount: 10n * NEAR });
  });
});

describe("the message is not an order", () => {
  const head = () => `e1|x|${h.trader.on("base")}|`;

  test.each([
    ["text", "stray", () => "hello 🌊"],
    [
      "random characters",
      "stray",
      () => fc.sample(fc.string({ unit: "binary", minLength: 200, maxLength: 200 }), { seed: 1, numRuns: 1 })[0],
    ],
    ["a swap meant for NEAR", "stray", () => '{"actions":[]}'],
    ["deep JSON", "stray", () => "[".repeat(4_000)],
    ["more than NEAR can log, once escaped", "stray", () => "\u0001".repeat(3_000)],
    ["an order cut short", "refunded", head],
    ["an order that runs on past what NEAR can log", "refunded", () => head() + "\u0001".repeat(3_000)],
  ])("%s ends as %s", async (_, state, message) => {
    const status = await h.settle(await h.sendRaw(h.token("baseUsdc"), 5n * USD, message()));
    expect(status).toMatchObject({ state, output: { amount: state === "stray" ? "5000000" : "4940000" } });
    await h.expectNothingLost("baseUsdc");
  });

  test("the operator returns a stray over the bridge", async () => {
    await h.settle(await h.sendRaw(h.token("baseUsdc"), 5n * USD, "no order"));
    const returned = await h.watch(h.token("baseUsdc"), h.trader.on("base"));
    await h.operate("return_stray", {
      token_id: h.devnet.tokens.baseUsdc.nearId,
      amount: "5000000",
      recipient: h.trader.on("base"),
    });
    expect(await returned()).toBe(4_940_000n);
  });

  test("tokens with no message reach no hook, and the operator recovers them", async () => {
    const args = { token_id: h.devnet.tokens.baseUsdc.nearId };
    expect(await h.settle(await h.sendRaw(h.token("baseUsdc"), 3n * USD, ""))).toMatchObject({
      state: "stray",
      output: { owner: null },
    });
    await h.operate("announce_recovery", { ...args, amount: String(3n * USD) });
    await h.devnet.advanceTime(120);
    await h.operate("apply_recovery", args);
    await h.expectNothingLost("baseUsdc");
  });
});
