import { getTokens } from "@estuary/amm-client";
import { planTopUp } from "@estuary/bridge-adapter";
import { afterEach, expect, test } from "vitest";
import { eventually } from "../../../apps/server/test/waiting.ts";
import { NEAR, USD } from "./stage.ts";

export function keeperSuite(s): void {
  afterEach(() => s.hosted.setFeeLevel(1));

  /** What the keeper has spent since, each time it is called. */
  async function watchSpending(api) {
    const read = async () => BigInt((await api.getKeeper()).spent);
    const before = await read();
    return async () => (await read()) - before;
  }

  test("a payout of an allowlisted token arrives as quoted, for no more than its storage", async () => {
    const api = await s.useKeeper();
    await s.emptyRelayersBalance();
    const spent = await watchSpending(api);
    const swap = await s.payOut("ethUsdc");
    await s.arrives(swap);
    expect(await spent()).toBeGreaterThan(0n);
    expect(await spent()).toBeLessThan(NEAR / 150n);
    await eventually(async () => (await api.getTransfer(swap.txHash)).state).toBe("delivered");
    expect((await api.getTransfer(swap.txHash)).steps.map(({ kind }) => kind)).not.toContain("claim");
  });

  test("off the allowlist, a payout and a refund arrive at the quoted cost, and the keeper pays in NEAR", async () => {
    const spent = await watchSpending(await s.useKeeper());
    const swap = await s.payOut("ethUsdt");
    await s.arrives(swap);
    const signed = await s.outboundOf((await s.track(swap)).steps.find(({ kind }) => kind === "swap"));
    expect(signed).toMatchObject([{ fee: "0", nativeFee: "0" }]);
    expect(Number(await spent()) / 1e24).toBeCloseTo(0.14, 1);

    const refundTo = (await s.newUser()).on("eth");
    const tokenIn = s.token("ethUsdt");
    const request = { tokenIn, tokenOut: s.token("ethUsdc", "near"), amountIn: 20n * USD, refundTo };
    const resume = s.devnet.holdFinality("eth");
    const { quote } = await s.send({ ...request, recipient: s.trader.on("near"), deadlineSeconds: 60 });
    await s.devnet.advanceTime(120);
    resume();
    await eventually(() => s.devnet.balanceOf(tokenIn, refundTo)).toBe(quote.onMiss.refund.amount);
    await s.expectNothingLost("ethUsdt");
  });

  test("a fee that has become too low is topped up by what it lacks, at no cost to the trader", async () => {
    const spent = await watchSpending(await s.useKeeper());
    s.hosted.setFeeLevel(3);
    const swap = await s.payOut("ethUsdc");
    await s.arrives(swap);
    // The quote is $1.875 at $5 a NEAR, and the route's fee counts towards it.
    const paidInKind = Number(swap.quote.fees.find(({ kind }) => kind === "bridge_out").amount) / 1e6;
    expect(Number(await spent()) / 1e24).toBeCloseTo((1.1 * (1.875 - paidInKind)) / 5, 1);
  });

  test("past its budget or its cap the keeper pays nothing, says so, and goes on when the quote falls", async () => {
    const api = await s.useKeeper({ budget: NEAR / 5n, maxTopUp: NEAR / 2n, stallSeconds: 2 });
    const spent = await watchSpending(api);
    const reasonFor = async ({ txHash }) => (await api.getTransfer(txHash)).summary;
    s.hosted.setFeeLevel(10);
    const swap = await s.payOut("ethUsdt");
    await eventually(() => reasonFor(swap)).toMatch(/keeper adds at most 0\.5 NEAR/);
    s.hosted.setFeeLevel(2);
    await eventually(() => reasonFor(swap)).toMatch(/beyond the keeper's budget of 0\.2 NEAR a day/);
    const plan = await planTopUp(s.adapter, await api.getTransfer(swap.txHash));
    expect(Number(plan.shortfall) / 1e24).toBeCloseTo(0.25, 1);
    const stalled = (await api.getStalled()).items;
    expect(stalled).toContainEqual(expect.objectContaining({ stage: "await_delivery", sourceChain: "near" }));
    expect(await spent()).toBeLessThan(NEAR / 150n);

    s.hosted.setFeeLevel(1);
    await s.arrives(swap);
    expect(BigInt((await api.getKeeper()).spent)).toBeLessThanOrEqual(NEAR / 5n);
  });

  test("a transfer that the relayer dropped at a failure is put before it again", async () => {
    const api = await s.useKeeper({ stallSeconds: 2 });
    const { bridge } = s.devnet.network.near;
    await s.call(s.operator, bridge, "pa_pause_feature", { key: "sign_transfer" });
    const swap = await s.payOut("ethUsdc");
    await eventually(async () => (await api.getTransfer(swap.txHash)).summary).toMatch(/Any of the bridge's trusted/);
    await s.call(s.operator, bridge, "pa_unpause_feature", { key: "sign_transfer" });
    await s.arrives(swap);
  });

  test("an inbound transfer whose fee is too low is listed as stalled, with the cause, until it is carried", async () => {
    const api = await s.useKeeper({ stallSeconds: 2 });
    const swap = await s.payOut("ethUsdc", { relayerFee: { fee: 0n, nativeFee: 0n } });
    const reason = async () => (await api.getStalled()).items.find(({ sourceTx }) => sourceTx === swap.txHash)?.reason;
    await eventually(reason).toMatch(/offers no fee, so the hosted relayer has dropped it/);
    expect((await api.getBacklog()).stalled).toBeGreaterThan(0);

    await s.relayer.finaliseOnNear({ ...swap, originNonce: `${(await s.inboundId(swap)).originNonce}` });
    await s.arrives(swap);
    await eventually(reason).toBeUndefined();
  });

  test("as the fee setter it moves routes' fees with the quote, by no more than double or half", async () => {
    const feeOf = async (key) => BigInt((await s.tokenView(key)).routes.find(({ chain }) => chain === "eth").fee);
    expect(s.seededFeeSetter).toBe(s.hosted.keeper.near.accountId);
    const before = await getTokens(s.adapter.exchange());
    await s.useKeeper();
    s.hosted.setFeeLevel(5);
    await s.operate("set_fee_setter", { account_id: s.seededFeeSetter });
    // The second is priced from the quote in NEAR.
    for (const key of ["ethUsdc", "ethUsdt"]) await eventually(() => feeOf(key)).toBe(1_500_000n);
    s.hosted.setFeeLevel(1.2);
    for (const key of ["ethUsdc", "ethUsdt"]) {
      await eventually(async () => Math.abs(Number(await feeOf(key)) - 900_000)).toBeLessThan(50_000);
    }
    s.hosted.setFeeLevel(0.1);
    for (const key of ["ethUsdc", "ethUsdt"]) await eventually(() => feeOf(key)).toBe(750_000n);

    await s.useKeeper(null);
    await s.operate("set_fee_setter", { account_id: null });
    for (const { token_id, routes } of before) {
      for (const { chain, fee } of routes)
        await s.call(s.operator, s.devnet.network.near.exchange, "set_route_fee", { token_id, chain, fee }, 1n);
    }
  });
}
