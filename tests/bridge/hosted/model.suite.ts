import { sendTransaction } from "@estuary/amm-client";
import { buildFeeTopUp, getPendingFee, getRouteQuote, planTopUp } from "@estuary/bridge-adapter";
import { afterEach, beforeEach, expect, test } from "vitest";
import { eventually } from "../../../apps/server/test/waiting.ts";
import { NEAR, USD } from "./stage.ts";

export function modelSuite(s): void {
  beforeEach(() => s.useKeeper(null));
  afterEach(() => s.hosted.setFeeLevel(1));

  test("it quotes in NEAR and in the tokens on its allowlist, at prices that move", async () => {
    const quote = (key) => getRouteQuote(s.adapter, { tokenId: s.devnet.tokens[key].nearId, chain: "eth" });
    const first = await quote("ethUsdc");
    expect(Number(first.tokenFee) / 625_000).toBeCloseTo(1, 1);
    expect(first.nativeFee).toBe((first.tokenFee * NEAR) / (5n * USD));
    expect(await quote("ethUsdt")).toMatchObject({ tokenFee: null });
    await eventually(async () => (await quote("ethUsdc")).tokenFee).not.toBe(first.tokenFee);
    s.hosted.setFeeLevel(3);
    expect(Number((await quote("ethUsdc")).tokenFee) / 1_875_000).toBeCloseTo(1, 1);

    const api = `${s.devnet.network.bridgeApiUrl}/api/v3/transfer-fee`;
    const { allowlisted_tokens } = await (await fetch(`${api}/allowlisted-tokens`)).json();
    expect(allowlisted_tokens).toHaveProperty([s.devnet.tokens.ethUsdc.nearId]);
    expect(allowlisted_tokens).not.toHaveProperty([s.devnet.tokens.ethUsdt.nearId]);
    expect((await fetch(`${api}?sender=constructor:x&recipient=eth:0x&token=near:a`)).status).toBe(400);
    expect(() => s.hosted.setFeeLevel(0)).toThrow(/above zero/);
  });

  test("payouts wait for storage that nobody pays, and become claims, which a keeper then sends", async () => {
    await s.emptyRelayersBalance();
    const bridgesOwn = () => s.adapter.bridge.getStorageBalance(s.devnet.network.near.bridge);
    const swaps = [];
    // The first is on the allowlist, and the second is not.
    for (const key of ["ethUsdc", "ethUsdt"]) {
      const before = await bridgesOwn();
      swaps.push(await s.payOut(key));
      // The bridge pays for a wait out of its own balance.
      await eventually(bridgesOwn).toBeLessThan(before);
    }
    const startHeight = await s.outwaitBridge();
    for (const swap of swaps) {
      await eventually(async () => (await s.track(swap)).state).toBe("claimable");
      expect(await swap.received()).toBe(0n);
    }

    await s.useKeeper({ startHeight });
    for (const swap of swaps) await s.arrives(swap);
    await s.expectNothingLost("ethUsdc");
    await s.expectNothingLost("ethUsdt");
  });

  test("it drops a transfer out of NEAR whose fee it does not take, until anyone adds NEAR", async () => {
    const recipient = (await s.newUser()).on("eth");
    const token = s.token("ethUsdt");
    const relayerFee = { fee: 2n * USD, nativeFee: 0n };
    const request = { tokenIn: s.token("ethUsdt", "near"), tokenOut: token, amountIn: 9n * USD, recipient, relayerFee };
    const source = await s.send(request);
    const [{ originNonce }] = await s.outboundOf(source);
    const id = { originChain: "near", originNonce: BigInt(originNonce) };
    const waiting = await s.track(source);
    expect(waiting).toMatchObject({ state: "pending", summary: expect.stringMatching(/asks 0\.1\d+ NEAR more/) });

    const { accountId, signers } = s.issuer;
    const plan = await planTopUp(s.adapter, waiting);
    expect(plan).toMatchObject({ id, offer: relayerFee });
    await sendTransaction(signers.near, buildFeeTopUp(s.adapter, { ...plan, accountId }));
    await eventually(() => s.devnet.balanceOf(token, recipient)).toBe(7n * USD);
    await eventually(() => getPendingFee(s.adapter, id)).toBeNull();
  });

  test("the margin carries a transfer through a rise before finality; without it, one waits and says why", async () => {
    const recipient = (await s.newUser()).on("near");
    const tokenOut = s.token("ethUsdc", "near");
    const request = { tokenIn: s.token("ethUsdc"), tokenOut, amountIn: 5n * USD, recipient };
    const received = () => s.devnet.balanceOf(tokenOut, recipient);
    const resume = s.devnet.holdFinality("eth");
    const bare = await s.send({ ...request, relayerMarginBps: 0 });
    const padded = await s.send({ ...request, amountIn: 7n * USD, relayerMarginBps: 5_000 });
    const [fee] = padded.quote.fees;
    expect(fee.margin).toBe((fee.amount - fee.margin + 1n) / 2n);
    s.hosted.setFeeLevel(1.3);
    resume();

    await eventually(received).toBe(7n * USD);
    expect((await s.track(bare)).summary).toMatch(/asks more than the transfer offers.*cannot be raised/);
    s.hosted.setFeeLevel(0.8);
    await eventually(received).toBe(12n * USD);
  });
}
