// Fills by others, and by the server's own filler, on one devnet whose chains are final only when a test lets them be.
import { functionCall, sendTransaction, sendTransactions } from "@estuary/amm-client";
import { createKeySigner } from "@estuary/amm-client/near-kit";
import { TGAS } from "@estuary/amm-contracts";
import { buildBridgeStorage, buildSwap, createBridgeAdapter, quoteSwap, sendSteps } from "@estuary/bridge-adapter";
import { buildFill, fillOf, getFiller } from "@estuary/bridge-adapter/relay";
import { patchAccount } from "@estuary/near-node";
import { startServer } from "@estuary/server";
import { createApiClient, fillTermsFrom } from "@estuary/server/api";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { nearKeysOf } from "../../packages/devnet/src/accounts.ts";
import { nearWasm } from "../../packages/devnet/src/assets.ts";
import { BRIDGE, startHarness } from "../bridge/test/harness.ts";

const USDC = 1_000_000n;
const NEAR = 10n ** 24n;
const LIMITS = { minFee: USDC / 10n, feeBps: 10, maxTransfer: 500n * USDC, maxOutstanding: 800n * USDC };
const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 200 });

let h;
let filler;

beforeAll(async () => {
  h = await startHarness({ chains: ["eth", "base"], filler: true, finalityMs: 4_000 });
  filler = createKeySigner({ rpc: h.adapter.rpc, ...h.devnet.filler.near });
});
afterAll(() => h?.devnet.stop());

function hold(chain) {
  const release = h.devnet.holdFinality(chain);
  onTestFinished(release);
  return release;
}

const inventory = (key) => h.watch(h.token(key, "near"), `near:${filler.accountId}`);
const toNear = (key, amountIn, more) => ({
  tokenIn: h.token(key),
  tokenOut: h.token("wnear"),
  amountIn,
  recipient: h.trader.on("near"),
  ...more,
});

async function sourceOf({ chain, txHash }) {
  const { events } = await (await h.adapter.port(chain)).getTransaction(txHash);
  return events.find(({ kind }) => kind === "InitTransfer");
}

/** As a filler that is not our server would. */
async function fillByHand(sent, changes = {}) {
  const { accountId } = filler;
  const source = { ...(await sourceOf(sent)), ...changes };
  await sendTransactions(filler, await buildBridgeStorage(h.adapter, { accountId, transfers: 4 }));
  return filler.signAndSend(buildFill(h.adapter, { accountId, source, fill: await fillOf(h.adapter, source) }));
}

async function isOwed(sent) {
  const { key } = await fillOf(h.adapter, await sourceOf(sent));
  return (await getFiller(h.adapter.rpc, h.devnet.network.near.bridge, key)) !== null;
}

const paying = (fee) => ({ relayerFee: { fee, nativeFee: 0n } });

describe(`somebody else's fill, on ${BRIDGE}, with no server`, () => {
  it("is the arrival, before and after its proof repays the filler, and the relayer carries its payout", async () => {
    const release = hold("eth");
    const [gain, paid] = [await inventory("ethUsdc"), await h.watch(h.token("baseUsdc"), h.trader.on("base"))];
    const request = { tokenOut: h.token("baseUsdc"), recipient: h.trader.on("base"), ...paying(USDC) };
    const sent = await h.send(toNear("ethUsdc", 100n * USDC, request));
    expect((await h.track(sent)).summary).toMatch(/not yet final/);

    const { transaction } = await fillByHand(sent);
    const filled = await h.track(sent);
    expect(filled.steps.map(({ kind }) => kind)).toEqual(["send", "finalise", "swap", "sign"]);
    expect(filled.steps[1]).toMatchObject({
      txHash: transaction.hash,
      description: expect.stringMatching(/Fast fill/),
    });

    release();
    const status = await h.settle(sent);
    expect(status).toMatchObject({ state: "delivered", output: { amount: `${sent.quote.amountOut}` } });
    expect(status.steps[1].txHash).toBe(transaction.hash);
    expect([await gain(), await paid()]).toEqual([USDC, sent.quote.amountOut]);
  });

  it("does not count if it differs from its source, so that a filler cannot pass off a smaller one", async () => {
    const release = hold("eth");
    const gain = await inventory("ethUsdc");
    const sent = await h.send(toNear("ethUsdc", 100n * USDC));
    await fillByHand(sent, { amount: USDC });
    expect((await h.track(sent)).state).toBe("pending");
    release();
    const status = await h.settle(sent);
    expect(status).toMatchObject({ state: "delivered", output: { amount: `${sent.quote.amountOut}` } });
    expect(await gain()).toBe(-USDC);
  });
});

describe(`a server, on ${BRIDGE}`, () => {
  let server;
  let api;
  let quoting;

  beforeAll(async () => {
    const { network, accounts, filler: funded, tokens } = h.devnet;
    const held = {
      [tokens.baseUsdc.nearId]: LIMITS,
      [tokens.eth.nearId]: funded.tokens[tokens.eth.nearId],
      [tokens.wnear.nearId]: { minFee: NEAR / 100n, maxTransfer: 10n * NEAR, maxOutstanding: 10n * NEAR },
    };
    server = await startServer({
      network,
      port: 0,
      relayer: { ...accounts.relayer, serve: "all" },
      filler: { ...funded, tokens: held },
      log: { level: "silent" },
    });
    api = createApiClient(server.url);
    quoting = createBridgeAdapter(network, { fillTerms: fillTermsFrom(api) });
    await until(async () => expect((await api.getFiller()).chains).toHaveLength(2));
  });
  afterAll(() => server?.stop());

  const quote = (request) => quoteSwap(quoting, { sender: h.trader.on(request.tokenIn.split(":")[0]), ...request });
  async function send(request) {
    const quoted = await quote(request);
    const txHash = await sendSteps(quoting, await buildSwap(quoting, quoted), h.trader.signers);
    return { quote: quoted, chain: request.tokenIn.split(":")[0], txHash };
  }
  const books = async () => (await api.getFiller()).tokens[0];
  const listed = async ({ txHash }) =>
    (await api.getTransfers({ account: h.trader.on("near") })).items.filter(({ sourceTx }) => sourceTx === txHash);
  const isRepaid = (sent) => until(async () => expect(await isOwed(sent)).toBe(false));

  async function expectDelivered(sent) {
    const delivered = { state: "delivered", output: { amount: `${sent.quote.amountOut}` } };
    await until(async () => expect(await api.getTransfer(sent.txHash)).toMatchObject(delivered));
    await until(async () => expect(await listed(sent)).toMatchObject([{ state: "delivered" }]));
  }

  it("lists another's fill at once, repays its filler, and still calls it delivered", async () => {
    const release = hold("eth");
    const gain = await inventory("ethUsdc");
    const sent = await h.send(toNear("ethUsdc", 100n * USDC, paying(USDC)));
    await fillByHand(sent);
    await expectDelivered(sent);
    release();
    await isRepaid(sent);
    await until(async () => expect((await api.getBacklog()).pending).toBe(0));
    await expectDelivered(sent);
    expect(await gain()).toBe(USDC);
  });

  it("does not take a fill that the recipient refused for the arrival", async () => {
    hold("eth");
    const receiver = nearKeysOf("receiver.test.near");
    const { accountId: receiverId } = receiver;
    await patchAccount(h.devnet.network.near.rpcUrl, { ...receiver, code: nearWasm("receiver") });
    await h.devnet.mint(h.token("ethUsdc", "near"), `near:${receiverId}`, 1n);
    const behave = (how) =>
      sendTransaction(filler, {
        signerId: filler.accountId,
        receiverId,
        actions: [functionCall("behave", how, 10n * TGAS)],
      });
    const params = { token: h.token("ethUsdc"), amount: USDC, fee: 0n, nativeFee: 0n, sender: h.trader.on("eth") };
    const steps = await (await h.adapter.port("eth")).prepareTransfer({
      ...params,
      recipient: `near:${receiverId}`,
      message: "hook",
    });
    const sent = { chain: "eth", txHash: await sendSteps(h.adapter, steps, h.trader.signers) };

    await behave({ fail: "panic" });
    await fillByHand(sent);
    const { height } = await h.adapter.rpc.block();
    await until(async () => expect((await api.getHealth()).indexedHeight).toBeGreaterThan(height));
    expect((await api.getTransfer(sent.txHash)).state).toBe("pending");
    await behave({});
    const { transaction } = await fillByHand(sent);
    await until(async () => expect((await api.getTransfer(sent.txHash)).steps[1].txHash).toBe(transaction.hash));
  });

  it("follows another's fill to a third chain", async () => {
    const request = { tokenIn: h.token("wnear"), tokenOut: h.token("wnear", "eth"), recipient: h.trader.on("eth") };
    const amountIn = 10n ** 24n;
    const out = await h.send({ ...request, amountIn });
    await until(async () => expect((await api.getTransfer(out.txHash)).state).toBe("delivered"));
    await sendTransaction(filler, {
      signerId: filler.accountId,
      receiverId: h.devnet.network.near.wnear,
      actions: [functionCall("near_deposit", {}, 10n * TGAS, 2n * amountIn)],
    });

    const release = hold("eth");
    const paid = await h.watch(h.token("wnear", "base"), h.trader.on("base"));
    const across = { tokenIn: request.tokenOut, tokenOut: h.token("wnear", "base"), recipient: h.trader.on("base") };
    const sent = await h.send({ ...across, amountIn: out.quote.amountOut });
    await fillByHand(sent);
    await until(async () => expect((await api.getTransfer(sent.txHash)).state).toBe("delivered"));
    release();
    const id = { originChain: "eth", originNonce: (await sourceOf(sent)).originNonce };
    await until(async () => expect(await h.adapter.bridge.isTransferFinalised(id)).toBe(true));
    await until(async () => {
      const [{ sourceTx, state }] = (await api.getTransfers({ account: h.trader.on("base") })).items;
      expect([sourceTx, state, (await api.getBacklog()).pending]).toEqual([sent.txHash, "delivered", 0]);
    });
    expect(await paid()).toBe(sent.quote.amountOut);
  });

  it("quotes a fill's fee and time, or why there is none, which costs nothing", async () => {
    const request = toNear("baseUsdc", 200n * USDC);
    const [fast, slow] = [await quote(request), await quote({ ...request, fill: false })];
    const offer = { offered: true, fee: USDC / 5n, token: request.tokenIn, seconds: 3, slowSeconds: 4 };
    expect([fast.fill, slow.fill]).toEqual([
      { ...offer, taken: true },
      { ...offer, taken: false },
    ]);
    expect(fast.fees).toContainEqual({ kind: "fill", token: request.tokenIn, amount: USDC / 5n });
    expect([slow.seconds - fast.seconds, slow.relayerFee.fee]).toEqual([1, 0n]);
    expect(fast.amountOut).toBeLessThan(slow.amountOut);
    // More than 1% of the amount is paid only when asked for.
    expect((await quote(toNear("baseUsdc", USDC))).fill.taken).toBe(false);
    expect((await quote(toNear("baseUsdc", USDC, { fill: true }))).relayerFee.fee).toBe(LIMITS.minFee);

    const down = createBridgeAdapter(h.devnet.network, { fillTerms: () => Promise.reject(new Error("Down")) });
    for (const [quoted, reason] of [
      [await quote(toNear("baseUsdc", 501n * USDC)), /more than the filler would advance/],
      [await quote(toNear("ethUsdc", 100n * USDC)), /does not hold/],
      [await quoteSwap(down, request), /did not answer/],
      [await quoteSwap(h.adapter, request), /No filler/],
    ]) {
      expect(quoted.fill).toEqual({ offered: false, reason: expect.stringMatching(reason) });
      expect(quoted.relayerFee).toEqual({ fee: 0n, nativeFee: 0n });
    }
  });

  it("fills a chain's own coin, for a fee on top of the amount", async () => {
    const release = hold("eth");
    const gain = await inventory("eth");
    const sent = await send(toNear("eth", 10n ** 17n));
    await expectDelivered(sent);
    release();
    await until(async () => expect(await gain()).toBe(sent.quote.fill.fee));
    expect(sent.quote.relayerFee).toEqual({ fee: 0n, nativeFee: 5n * 10n ** 13n });
  });

  it("wraps a repayment of wNEAR again, which the bridge makes in NEAR", async () => {
    const home = { tokenIn: h.token("wnear"), tokenOut: h.token("wnear", "eth"), recipient: h.trader.on("eth") };
    const out = await h.send({ ...home, amountIn: 5n * NEAR });
    await h.devnet.mint(h.token("wnear"), `near:${filler.accountId}`, 10n * NEAR);
    await until(async () => expect((await api.getTransfer(out.txHash)).state).toBe("delivered"));

    const release = hold("eth");
    const gain = await inventory("wnear");
    const tokens = { tokenIn: home.tokenOut, tokenOut: h.token("ethUsdc", "near") };
    await expectDelivered(await send(toNear("wnear", out.quote.amountOut, tokens)));
    expect(await gain()).toBe(NEAR / 100n - 5n * NEAR);
    release();
    await until(async () => expect(await gain()).toBe(NEAR / 100n));
  });

  it("fills only what pays and fits its limits, and the rest goes the slow way", async () => {
    const release = hold("base");
    const [gain, before] = [await inventory("baseUsdc"), await books()];
    const sendWith = (dollars, fee) => h.send(toNear("baseUsdc", dollars * USDC, { ...paying(fee), slippageBps: 500 }));
    const stingy = await sendWith(400n, (4n * USDC) / 10n - 1n);
    const large = await sendWith(502n, USDC);
    const fitting = [await sendWith(401n, USDC), await sendWith(301n, USDC)];
    const late = await sendWith(102n, USDC);
    fitting.push(await sendWith(101n, USDC));
    await until(async () => expect(await gain()).toBe(-LIMITS.maxOutstanding));
    expect(await Promise.all([stingy, large, late, ...fitting].map(isOwed))).toEqual([
      false,
      false,
      false,
      true,
      true,
      true,
    ]);
    await until(async () =>
      expect(await books()).toMatchObject({ outstanding: `${LIMITS.maxOutstanding}`, maxAmount: "0" }),
    );

    release();
    for (const { txHash } of [stingy, large, late])
      await until(async () => expect((await api.getTransfer(txHash)).state).toBe("delivered"));
    await until(async () => expect((await books()).outstanding).toBe("0"));
    expect([await gain(), BigInt((await books()).earned) - BigInt(before.earned)]).toEqual([3n * USDC, 3n * USDC]);
  });

  // Last, since a loss takes its place under the limit for a day.
  it("loses at most its limit to a sender who reorganises again and again, and nobody else loses", async () => {
    hold("base");
    const [gain, got] = [await inventory("baseUsdc"), await h.watch(h.token("wnear"), h.trader.on("near"))];
    const first = await send(toNear("baseUsdc", 500n * USDC));
    await expectDelivered(first);
    await h.devnet.reorg("base");
    const lost = 500n * USDC - first.quote.fill.fee;
    await until(async () => expect(await books()).toMatchObject({ lost: `${lost}`, outstanding: "0" }));

    // Each takes the number of the one before.
    const again = await h.send(toNear("baseUsdc", 500n * USDC, paying(USDC)));
    const small = await send(toNear("baseUsdc", 100n * USDC));
    await until(async () => expect(await isOwed(small)).toBe(true));
    expect(await isOwed(again)).toBe(false);
    expect((await api.getTransfer(again.txHash)).state).toBe("pending");
    await expectDelivered(small);
    expect(await gain()).toBe(-lost - 100n * USDC + small.quote.fill.fee);
    expect(await got()).toBe(first.quote.amountOut + small.quote.amountOut);
    await h.expectNothingLost("baseUsdc");

    const token = `{token="${h.devnet.tokens.baseUsdc.nearId}"}`;
    await until(async () => {
      const lines = (await (await fetch(`${server.url}/metrics`)).text()).split("\n");
      const { inventory: held } = await books();
      expect(lines).toContain(`estuary_filler_losses${token} 499.5`);
      expect(lines).toContain(`estuary_filler_exposure${token} 99.9`);
      expect(lines).toContain(`estuary_filler_inventory${token} ${Number(held) / 1e6}`);
    });
    expect((await api.getHealth()).warnings).toContainEqual(
      expect.objectContaining({ fix: "Raise filler.confirmations." }),
    );
  });
});
