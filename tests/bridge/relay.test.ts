import {
  buildSwap,
  createBridgeAdapter,
  createRelayer,
  getBalance,
  listTokens,
  nativeCoinOf,
  quoteSwap,
  registerToken,
  sendSteps,
  trackTransfer,
} from "@estuary/bridge-adapter";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { serve } from "../../packages/bridge-adapter/test/local-service.ts";
import { BRIDGE, startHarness } from "./test/harness.ts";

const USD = 1_000_000n;
const NEAR = 10n ** 24n;
const WAIT = { timeout: 60_000, interval: 50 };

let h;
beforeAll(async () => {
  h = await startHarness();
});
afterAll(() => h?.devnet.stop());

const order = (change) => ({
  tokenIn: h.token("baseUsdc"),
  tokenOut: h.token("ethUsdc", "near"),
  amountIn: 10n * USD,
  recipient: h.trader.on("near"),
  ...change,
});

/** The transfer of a source transaction as the relay steps take it, once it is final. */
async function inboundOf({ chain, txHash }) {
  const port = await h.adapter.port(chain);
  await vi.waitFor(async () => expect((await port.getTransaction(txHash)).status).toBe("final"), WAIT);
  return { chain, txHash, originNonce: String((await port.getTransaction(txHash)).events[0].originNonce) };
}

const untilDone = (step) => vi.waitUntil(() => step().then((result) => result.status === "done" && result), WAIT);

describe(`plain transfers, on ${BRIDGE}`, () => {
  test("NEAR goes to Solana, on to Ethereum and home, and dust stays with the sender", async () => {
    const user = await h.newUser();
    const [coin, onSol, onEth] = [nativeCoinOf("near"), h.token("wnear", "sol"), h.token("wnear", "eth")];
    const out = await h.send(
      { tokenIn: coin, tokenOut: onSol, amountIn: 2n * NEAR + 5n, recipient: user.on("sol") },
      user,
    );
    expect(out.quote).toMatchObject({ kind: "transfer", amountIn: 2n * NEAR, amountOut: 2n * 10n ** 9n });
    expect((await h.settle(out)).state).toBe("delivered");

    const across = await h.send(
      { tokenIn: onSol, tokenOut: onEth, amountIn: 2n * 10n ** 9n, recipient: user.on("eth") },
      user,
    );
    expect(await h.settle(across)).toMatchObject({
      state: "delivered",
      output: { token: onEth, amount: String(2n * 10n ** 18n) },
    });
    expect([
      await getBalance(h.adapter, onSol, user.on("sol")),
      await getBalance(h.adapter, onEth, user.on("eth")),
    ]).toEqual([0n, 2n * 10n ** 18n]);

    const received = await h.watch(coin, user.on("near"));
    await h.settle(
      await h.send({ tokenIn: onEth, tokenOut: coin, amountIn: 2n * 10n ** 18n, recipient: user.on("near") }, user),
    );
    expect(await received()).toBe(2n * NEAR);
  });

  test("the relayer is paid both fees of an inbound transfer", async () => {
    const earned = await Promise.all(
      ["baseUsdc", "baseEth"].map((key) => h.watch(h.token(key, "near"), h.keeper.on("near"))),
    );
    const source = await h.send(order({ relayerFee: { fee: 1_000n, nativeFee: 77n } }));
    expect((await h.settle(source)).output.amount).toBe(String(source.quote.amountOut));
    expect(await Promise.all(earned.map((change) => change()))).toEqual([1_000n, 77n]);
  });
});

describe("relaying", () => {
  test("two relayers race through every step, and the recipient and one of them are each paid once", async () => {
    // The operator is the bridge's DAO, which may relay too.
    const relayers = [h.relayer, createRelayer(h.adapter, h.operator.signers)];
    const recipient = (await h.newUser()).on("eth");
    const earned = await Promise.all(
      [h.keeper, h.operator].map((user) => h.watch(h.token("ethUsdc", "near"), user.on("near"))),
    );
    const source = await h.send(order({ tokenOut: h.token("ethUsdc"), recipient }));
    await Promise.all(relayers.map((relayer) => relayer.relay(source)));
    await h.relayer.relay(source);

    expect(await h.devnet.balanceOf(h.token("ethUsdc"), recipient)).toBe(source.quote.amountOut);
    expect((await Promise.all(earned.map((change) => change()))).sort()).toEqual([0n, 750_000n]);
    await h.expectNothingLost("ethUsdc");
  });

  test("a relayer that forgets every result finds them again, the only signature of a free transfer included", async () => {
    const recipient = (await h.newUser()).on("base");
    const token = h.token("wnear", "base");
    const inbound = await inboundOf(await h.send(order()));
    const finalised = await untilDone(() => h.relayer.finaliseOnNear(inbound));
    expect(await h.relayer.finaliseOnNear(inbound)).toEqual(finalised);

    const source = await h.send({ tokenIn: h.token("wnear"), tokenOut: token, amountIn: NEAR, recipient });
    const [transfer] = await h.outboundOf(source);
    const signed = await h.relayer.signTransfer(transfer);
    expect(await h.relayer.signTransfer(transfer)).toEqual(signed);
    expect((await h.track(source)).steps.at(-1)).toMatchObject({ kind: "deliver", status: "active" });
    const delivered = await untilDone(() => h.relayer.deliver(transfer, null));
    expect(await h.relayer.deliver(transfer, null)).toEqual(delivered);
    expect(await h.relayer.claimFee(transfer, null)).toEqual({ status: "done", nearTxHash: null });
    expect(await h.devnet.balanceOf(token, recipient)).toBe(10n ** 18n);
  });

  test("a delivery that a reorganisation drops is made again", async () => {
    const recipient = (await h.newUser()).on("eth");
    const source = await h.send(
      order({ tokenIn: h.token("baseUsdc", "near"), tokenOut: h.token("ethUsdc"), recipient }),
    );
    const [transfer] = await h.outboundOf(source);
    const { signTxHash } = await h.relayer.signTransfer(transfer);
    const resume = h.devnet.holdFinality("eth");
    expect((await h.relayer.deliver(transfer, signTxHash)).status).toBe("waiting");
    await h.devnet.reorg("eth");
    expect(await h.devnet.balanceOf(h.token("ethUsdc"), recipient)).toBe(0n);
    resume();
    await untilDone(() => h.relayer.deliver(transfer, signTxHash));
    expect(await h.devnet.balanceOf(h.token("ethUsdc"), recipient)).toBe(source.quote.amountOut);
  });

  test("a scan gives a transfer only once it is final, and never one that was dropped", async () => {
    const port = await h.adapter.port("base");
    const cursor = await port.getLatestCursor();
    const resume = h.devnet.holdFinality("base");
    const dropped = await h.send(order());
    expect(await h.track(dropped)).toMatchObject({
      state: "pending",
      summary: "The transaction is not yet final on Base.",
    });
    expect((await port.scanTransfers(cursor)).transfers).toEqual([]);
    await h.devnet.reorg("base");
    resume();
    const kept = await inboundOf(await h.send(order({ amountIn: 11n * USD })));
    expect((await port.scanTransfers(cursor)).transfers.map(({ txHash }) => txHash)).toEqual([kept.txHash]);
    expect((await h.track(dropped)).state).toBe("unknown");
  });

  test.each([
    ["baseUsdc", "base", "guardians"],
    ["ethUsdt", "eth", "light client"],
  ])("%s with no proof waits, then counts as stalled, then arrives", async (key, chain, cause) => {
    const withheld = h.devnet.withholdProof(chain);
    const source = await h.send(order({ tokenIn: h.token(key) }));
    await withheld.sourceTx;
    const reason = expect.stringContaining(cause);
    expect(await h.relayer.finaliseOnNear(await inboundOf(source))).toEqual({ status: "waiting", reason });
    expect(await h.track(source)).toMatchObject({ state: "pending", summary: reason });
    expect(await h.track(source, { stallAfterSeconds: -3_600 })).toMatchObject({ state: "stalled", summary: reason });
    await withheld.release();
    expect((await h.settle(source)).state).toBe("delivered");
  });

  test("a token that is unregistered, then unlisted, stalls with each reason and arrives once both are mended", async () => {
    const token = await h.devnet.createToken("base", { name: "Late", symbol: "LATE", decimals: 6 });
    await h.devnet.mint(token, h.trader.on("base"), USD);
    const source = await h.sendRaw(token, USD, "hello");
    const inbound = await inboundOf(source);
    async function expectStall(words, code) {
      const reason = expect.stringContaining(words);
      expect(await h.relayer.finaliseOnNear(inbound)).toEqual({ status: "stalled", reason });
      expect(await h.track(source)).toMatchObject({ state: "stalled", summary: reason });
      await expect(quoteSwap(h.adapter, order({ tokenIn: token }))).rejects.toMatchObject({ code });
    }

    await expectStall("does not know the token", "TOKEN_NOT_REGISTERED");
    const { addresses } = await registerToken(h.adapter, { token, signers: h.trader.signers });
    await expectStall("The exchange does not take", "TOKEN_NOT_LISTED");
    await h.operate("extend_whitelisted_tokens", { tokens: [addresses.near.slice("near:".length)] });
    expect((await h.settle(source)).state).toBe("stray");
  });

  test("a relayer that the bridge does not trust is told so, and an index's reason reaches tracking", async () => {
    const source = await h.send(order());
    await expect(createRelayer(h.adapter, h.issuer.signers).relay(source)).rejects.toMatchObject({
      code: "STALLED",
      message: expect.stringMatching(/relayer/i),
    });
    const indexed = createBridgeAdapter(h.devnet.network, { index: { findStall: async () => "Not trusted." } });
    expect(await trackTransfer(indexed, source.txHash)).toMatchObject({ state: "stalled", summary: "Not trusted." });
  });
});

test("with a Bridge API, an order pays the hosted relayer's fee and is tracked through it", async () => {
  const transfers = [];
  const api = await serve({
    "/api/v3/transfer-fee": ({ sender }) => ({
      native_token_fee: 77,
      transferred_token_fee: sender.startsWith("near:") ? "750001" : "2000",
    }),
    "/api/v4/transfers/transfer": ({ origin_chain }) => ({ transfers: origin_chain === "Base" ? transfers : [] }),
  });
  const hosted = createBridgeAdapter({ ...h.devnet.network, bridgeApiUrl: api.url });
  const request = order({ sender: h.trader.on("base"), relayerFee: "token" });
  const { warnings } = await quoteSwap(hosted, {
    ...request,
    tokenOut: h.token("ethUsdc"),
    recipient: h.trader.on("eth"),
  });
  expect(warnings).toMatchObject([{ code: "RELAYER_FEE_LOW" }]);

  const quote = await quoteSwap(hosted, request);
  expect(quote.trade.amountIn).toBe(10n * USD - 2_200n);
  const txHash = await sendSteps(hosted, await buildSwap(hosted, quote), h.trader.signers);
  const inbound = await inboundOf({ chain: "base", txHash });
  const { nearTxHash } = await untilDone(() => h.relayer.finaliseOnNear(inbound));
  transfers.push({
    recipient: `near:${h.devnet.network.near.exchange}`,
    signed: [],
    finalised: { transaction_hash: nearTxHash },
  });
  // A search of NEAR's history starts by pinning a block.
  const pin = vi.spyOn(hosted.rpc, "pin");
  expect(await trackTransfer(hosted, txHash)).toMatchObject({
    state: "delivered",
    output: { amount: String(quote.amountOut) },
  });
  expect(pin).not.toHaveBeenCalled();
});

test("an unrelated or unknown hash gets a plain answer", async () => {
  const user = await h.newUser();
  await h.devnet.mint(h.token("baseUsdc"), user.on("base"), 10n * USD);
  const [approval] = await buildSwap(h.adapter, await quoteSwap(h.adapter, order({ sender: user.on("base") })));
  const txHash = await (await h.adapter.port("base")).send(approval, user.signers);
  expect(await h.track({ txHash })).toMatchObject({ state: "unrelated", steps: [] });
  for (const hash of [`0x${"12".repeat(32)}`, "9".repeat(44), "3".repeat(88)]) {
    expect((await h.track({ txHash: hash })).state).toBe("unknown");
  }
});

test("the catalogue tells tokens with one symbol apart, and has each chain's decimals", async () => {
  const tokens = await listTokens(h.adapter);
  const dollars = tokens.filter(({ symbol, chain }) => symbol === "USDC" && chain === "near");
  expect(dollars.map(({ origin }) => origin).sort()).toEqual(
    ["baseUsdc", "ethUsdc", "solUsdc"].map((key) => h.token(key)),
  );
  const wrapped = tokens.filter(({ origin }) => origin === h.token("wnear"));
  expect(wrapped.map(({ chain, symbol, decimals }) => `${symbol} ${chain} ${decimals}`)).toEqual([
    "NEAR near 24",
    "wNEAR near 24",
    "wNEAR eth 18",
    "wNEAR base 18",
    "wNEAR sol 9",
  ]);
  expect(
    tokens
      .filter(({ isNativeCoin }) => isNativeCoin)
      .map(({ origin }) => origin.split(":")[0])
      .sort(),
  ).toEqual(["base", "eth", "near", "sol"]);
});

describe("what would lose funds is refused before anything is signed", () => {
  const toEth = (change) => ({ tokenOut: h.token("ethUsdc"), recipient: h.trader.on("eth"), ...change });

  test.each([
    ["a recipient that does not exist", "BAD_RECIPIENT", () => ({ recipient: "nobody.test.near" })],
    ["the exchange as recipient", "BAD_RECIPIENT", () => ({ recipient: h.devnet.network.near.exchange })],
    ["a recipient on the wrong chain", "BAD_RECIPIENT", () => ({ recipient: h.trader.on("sol") })],
    ["no recipient", "BAD_RECIPIENT", () => ({ recipient: undefined })],
    ["the token as recipient", "BAD_RECIPIENT", () => toEth({ recipient: h.token("ethUsdc") })],
    [
      "a contract that takes no ether",
      "BAD_RECIPIENT",
      () => toEth({ tokenOut: h.token("eth"), recipient: h.token("ethUsdt") }),
    ],
    [
      "a mint as recipient",
      "BAD_RECIPIENT",
      () => ({ tokenOut: h.token("solUsdc"), recipient: h.token("wnear", "sol") }),
    ],
    ["a refund address that does not exist", "BAD_RECIPIENT", () => ({ refundTo: "near:nobody.test.near" })],
    [
      "a relayer's fee of the whole amount",
      "FEE_NOT_BELOW_AMOUNT",
      () => ({ relayerFee: { fee: 10n * USD, nativeFee: 0n } }),
    ],
    ["an output below the route's fee", "FEE_NOT_BELOW_AMOUNT", () => toEth({ amountIn: USD / 2n })],
    [
      "an amount that floors to zero",
      "AMOUNT_TOO_SMALL",
      () => ({
        tokenIn: h.token("wnear"),
        tokenOut: h.token("wnear", "sol"),
        amountIn: 10n ** 14n,
        sender: h.trader.on("near"),
        recipient: h.trader.on("sol"),
      }),
    ],
    [
      "a deadline inside the chain's finality",
      "DEADLINE_TOO_SOON",
      () => ({ deadlineSeconds: Math.floor(h.devnet.network.evm.base.finalitySeconds) }),
    ],
    ["a limit that is not met and may not wait", "PRICE_MISSED", () => ({ limitAmountOut: 11n * USD, mayRest: false })],
    [
      "a chain that the network lacks",
      "UNKNOWN_CHAIN",
      () => ({ tokenOut: nativeCoinOf("arb"), recipient: undefined }),
    ],
    ["an order too small for the fee to rest", "CANNOT_REST", () => ({ amountIn: 2_999_999n, mayRest: true })],
    ["more than the sender has", "INSUFFICIENT_BALANCE", () => ({ amountIn: 500_000n * USD })],
  ])("%s", async (_, code, change) => {
    const attempt = quoteSwap(h.adapter, order({ sender: h.trader.on("base"), ...change() })).then((quote) =>
      buildSwap(h.adapter, quote),
    );
    await expect(attempt).rejects.toMatchObject({ code });
  });

  test("an order that is too long", async () => {
    const [recipient, refundTo] = ["a", "b"].map((digit) => `near:${digit.repeat(64)}`);
    const quote = await quoteSwap(
      h.adapter,
      order({ sender: h.trader.on("base"), recipient, refundTo, limitAmountOut: 10n ** 38n + 1n }),
    );
    // As on an exchange with very many pools.
    const route = Array(3).fill({ poolId: 123_456, outIndex: 0 });
    await expect(buildSwap(h.adapter, { ...quote, terms: { ...quote.terms, route } })).rejects.toMatchObject({
      code: "MESSAGE_TOO_LONG",
    });
  });

  test("an order too small to be refunded over the bridge is only warned of, since a claim would keep it", async () => {
    const { onMiss, warnings } = await quoteSwap(
      h.adapter,
      order({ tokenIn: h.token("ethUsdt"), amountIn: 2_999_999n }),
    );
    expect(onMiss.refund).toMatchObject({ asClaim: true, amount: 2_999_999n });
    expect(warnings).toMatchObject([{ code: "REFUND_AS_CLAIM" }]);
  });

  test("a sender with no gas money", async () => {
    const sender = `base:0x${"77".repeat(20)}`;
    await h.devnet.mint(h.token("baseUsdc"), sender, 10n * USD);
    await expect(buildSwap(h.adapter, await quoteSwap(h.adapter, order({ sender })))).rejects.toMatchObject({
      code: "INSUFFICIENT_GAS",
    });
  });
});
