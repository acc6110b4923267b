// What a quote promises about a refund, held against what the exchange then pays. The operator plays the one who gains.
import { buildExpireOrder, getMarket } from "@estuary/amm-client";
import { localAddressOf } from "@estuary/amm-contracts";
import { buildSwap, createBridgeAdapter, nativeCoinOf, quoteSwap } from "@estuary/bridge-adapter";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { serve } from "../../packages/bridge-adapter/test/local-service.ts";
import { createTerminal } from "../cli/test/estuary.ts";
import { startHarness } from "./test/harness.ts";

const USD = 1_000_000n;
const NEAR = 10n ** 24n;
const COIN = nativeCoinOf("near");
/** The seeded fee for paying USDC out on Ethereum. */
const FEE = 750_000n;

let h;
beforeAll(async () => {
  h = await startHarness({ chains: ["eth", "base"] });
});
afterAll(() => h?.devnet.stop());

const order = (change) => ({
  tokenIn: h.token("ethUsdc"),
  tokenOut: COIN,
  amountIn: 100n * USD,
  sender: h.trader.on("eth"),
  recipient: h.trader.on("near"),
  ...change,
});
const quote = (change, market) => quoteSwap(h.adapter, order(change), market);
const payout = () => ({ tokenIn: COIN, tokenOut: h.token("ethUsdc"), amountIn: 20n * NEAR, ...backwards() });
const backwards = () => ({ sender: h.trader.on("near"), recipient: h.trader.on("eth") });
const watchRefund = () => h.watch(h.token("ethUsdc"), h.trader.on("eth"));

/** Calls one of the operator's methods on USDC's route to Ethereum, which is put back after the test. */
function changeRoute(method, args) {
  const route = { token_id: h.devnet.tokens.ethUsdc.nearId, chain: "eth" };
  onTestFinished(() => h.operate("confirm_route", { ...route, fee: `${FEE}`, keep_fee: false }));
  return h.operate(method, { ...route, ...args });
}

/** Lets an order arrive at a paused exchange, and gives what came back. */
async function refund(source) {
  const returned = await watchRefund();
  await h.operate("pause");
  try {
    expect(await h.settle(source)).toMatchObject({ state: "refunded" });
  } finally {
    await h.operate("resume");
  }
  return returned();
}

describe("the bound that an order signs", () => {
  test.each([
    ["a fair rise is paid", undefined, 1_200_000n, 2n * FEE, 1_200_000n],
    ["a greedy one gets twice the quoted fee", undefined, 20n * USD, 2n * FEE, 2n * FEE],
    ["or the user's own bound", 800_000n, 20n * USD, 800_000n, 800_000n],
  ])("when the fee is raised as it travels, %s", async (_, maxRefundFee, raised, maxCost, paid) => {
    const source = await h.send(order({ maxRefundFee }));
    expect(source.quote).toMatchObject({
      warnings: [],
      terms: { maxRefundFee: maxCost },
      onMiss: { refund: { cost: FEE, maxCost } },
    });
    await changeRoute("set_route_fee", { fee: `${raised}` });
    expect(await refund(source)).toBe(100n * USD - paid);
  });

  test("is never over a quarter of the amount", async () => {
    for (const maxRefundFee of [undefined, 1_000n * USD]) {
      const { terms, onMiss } = await quote({ amountIn: 4n * USD, maxRefundFee });
      expect([terms.maxRefundFee, onMiss.refund.maxCost]).toEqual([USD, USD]);
    }
  });

  test("is given in the token's units on its own chain, and signed in those on NEAR", async () => {
    const onBase = { tokenIn: h.token("wnear", "base"), tokenOut: h.token("ethUsdc", "near"), sender: undefined };
    const { terms } = await quote({ ...onBase, amountIn: 20n * 10n ** 18n, maxRefundFee: 10n ** 18n });
    expect(terms.maxRefundFee).toBe(NEAR);
  });

  test("that is too low for a refund is warned of, and too low to rest is refused", async () => {
    expect(await quote({ maxRefundFee: FEE - 1n })).toMatchObject({
      onMiss: { refund: { asClaim: true, amount: 100n * USD } },
      warnings: [{ code: "REFUND_AS_CLAIM" }],
    });
    // The second would pay for a refund, but not after the fee for resting.
    for (const maxRefundFee of [0n, FEE]) {
      await expect(quote({ maxRefundFee, mayRest: true })).rejects.toMatchObject({ code: "CANNOT_REST" });
    }
    for (const maxRefundFee of [-1n, 1, 2n ** 128n]) {
      await expect(quote({ maxRefundFee })).rejects.toMatchObject({ code: "BAD_AMOUNT" });
    }
  });

  test("is left out for an exchange that cannot read it, unless it is the user's own", async () => {
    const market = await getMarket(h.adapter.exchange());
    const released = { ...market, config: { ...market.config, state_version: 1 } };
    const { terms, onMiss } = await quote({}, released);
    expect([terms.maxRefundFee, onMiss.refund.maxCost, onMiss.refund.cost]).toEqual([undefined, undefined, FEE]);
    await expect(quote({ maxRefundFee: USD }, released)).rejects.toThrow("until it is upgraded");
  });

  test("and likewise for a message that has no room", async () => {
    const long = {
      tokenIn: h.token("wnear"),
      tokenOut: h.token("ethUsdc", "near"),
      amountIn: 20n * NEAR,
      limitAmountOut: 10n ** 38n + 1n,
      sender: h.trader.on("near"),
      recipient: `near:${"3c".repeat(32)}`,
      refundTo: `near:${"4d".repeat(32)}`,
    };
    await h.devnet.mint(long.tokenIn, long.sender, long.amountIn);
    expect((await quote({ ...long, limitAmountOut: 200n * USD })).terms.maxRefundFee).toBeGreaterThan(0n);
    // A round fee is written with an exponent, and always has room.
    expect((await quote(long)).terms.maxRefundFee).toBeGreaterThan(0n);
    const market = await getMarket(h.adapter.exchange());
    const wnear = market.tokens.get(h.devnet.tokens.wnear.nearId);
    wnear.sponsor_fee = `${BigInt(wnear.sponsor_fee) + 1n}`;
    const unsigned = await quote(long, market);
    expect([unsigned.terms.maxRefundFee, unsigned.onMiss.refund.maxCost]).toEqual([undefined, undefined]);
    expect(await buildSwap(h.adapter, unsigned)).not.toEqual([]);
    await expect(buildSwap(h.adapter, await quote({ ...long, maxRefundFee: NEAR + 1n }))).rejects.toMatchObject({
      code: "MESSAGE_TOO_LONG",
    });
  });

  test("is shown by the command line, and set with --max-refund-fee", async () => {
    const terminal = createTerminal();
    onTestFinished(terminal.close);
    terminal.write("net.json", JSON.stringify({ version: 1, network: h.devnet.network }));
    const command = "quote 100 eth:USDC NEAR --network net.json";
    const [usual, chosen, bad] = await Promise.all([
      terminal.run(command),
      terminal.json(command, "--max-refund-fee 0.8"),
      terminal.refusal(command, "--max-refund-fee 1%"),
    ]);
    expect(usual.stdout).toMatch(/99\.25 USDC\S* is refunded on Ethereum; its fee cannot pass 1\.5 USDC/);
    expect(chosen).toMatchObject({ terms: { maxRefundFee: "800000" }, onMiss: { refund: { maxCost: "800000" } } });
    expect(bad).toContain("--max-refund-fee");
  });
});

describe("the route", () => {
  test("once closed, takes no order's output but pays a refund as quoted", async () => {
    await changeRoute("remove_route");
    await expect(quote(payout())).rejects.toMatchObject({ code: "NO_BRIDGE_ROUTE" });
    const source = await h.send(order());
    expect(source.quote).toMatchObject({ warnings: [], onMiss: { refund: { asClaim: false, cost: FEE } } });
    expect(await refund(source)).toBe(source.quote.onMiss.refund.amount);
  });

  test("is not warned of for a low fee if it keeps that fee, and is otherwise, even when closed", async () => {
    const api = await serve({
      "/api/v3/transfer-fee": () => ({ native_token_fee: 77, transferred_token_fee: `${FEE + 1n}` }),
    });
    const hosted = createBridgeAdapter({ ...h.devnet.network, bridgeApiUrl: api.url });
    const codes = async (change) => (await quoteSwap(hosted, order(change))).warnings.map(({ code }) => code);
    expect([await codes(), await codes(payout())]).toEqual([["RELAYER_FEE_LOW"], ["RELAYER_FEE_LOW"]]);
    await changeRoute("remove_route");
    expect(await codes()).toEqual(["RELAYER_FEE_LOW"]);
    await changeRoute("confirm_route", { fee: `${FEE}`, keep_fee: true });
    expect([await codes(), await codes(payout())]).toEqual([[], []]);
  });

  test("is refused for a payment, a transfer and a refund once the bridge has dropped the token", async ({ skip }) => {
    if (process.env.OMNI_BRIDGE_WASM) skip("it edits the stand-in's records");
    const { nearId, origin } = h.devnet.tokens.ethUsdc;
    function record(address) {
      const [data_key, value] = [`address/eth/${nearId}`, JSON.stringify(address)].map(btoa);
      const records = [{ Data: { account_id: h.devnet.network.near.bridge, data_key, value } }];
      return h.adapter.rpc.request("sandbox_patch_state", { records });
    }
    await record(null);
    onTestFinished(() => record(origin));
    const refusal = (words) => ({ code: "TOKEN_NOT_REGISTERED", message: expect.stringContaining(words) });
    const noPayment = refusal(`no longer carries ${nearId} as ${localAddressOf(origin)} on Ethereum, so a payment`);
    await expect(quote(payout())).rejects.toMatchObject(noPayment);
    await expect(quote({ tokenIn: `near:${nearId}`, tokenOut: origin, ...backwards() })).rejects.toMatchObject(
      noPayment,
    );
    await expect(quote()).rejects.toMatchObject(refusal("Give a refund address on NEAR"));
    expect((await quote({ refundTo: h.trader.on("near") })).warnings).toEqual([]);
  });
});

// Last, because it moves the chains' clocks.
test("an order that rests and expires loses no more than it signed, whatever the fee has become", async () => {
  const source = await h.send(order({ limitAmountOut: 25n * NEAR, deadlineSeconds: 600 }));
  const { terms, onMiss } = source.quote;
  expect(onMiss.fee).toBeGreaterThan(0n);
  expect([terms.maxRefundFee, onMiss.refund.maxCost]).toEqual([onMiss.fee + 2n * FEE, 2n * FEE]);
  const { orderNumber } = await h.settle(source);
  await changeRoute("set_route_fee", { fee: `${20n * USD}` });
  await h.devnet.advanceTime(700);
  const returned = await watchRefund();
  await h.act(h.keeper, buildExpireOrder, { orderNumber });
  expect(await returned()).toBe(100n * USD - terms.maxRefundFee);
  await h.expectNothingLost("ethUsdc");
});
