import { buildAdminCall, getToken, sendTransactions } from "@estuary/amm-client";
import { chainOf } from "@estuary/amm-contracts";
import { buildSwap, createBridgeAdapter, quoteSwap, sendSteps } from "@estuary/bridge-adapter";
import { addressOn, signersOf, startDevnet } from "@estuary/devnet";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { story } from "../../../tests/story.ts";
import { eventually, readAll } from "../test/waiting.ts";
import { createApiClient } from "./api/index.ts";
import { startServer } from "./index.ts";

const USDC = 1_000_000n;
const STALL_SECONDS = 4;

let devnet, adapter, server, api, trader, signers, usdc, baseUsdc, wnear;
const logs = [];

const me = (chain) => addressOn(chain, trader);
const evmAddress = (chain, digit) => `${chain}:0x${digit.repeat(40)}`;

beforeAll(async () => {
  devnet = await startDevnet({ chains: ["eth", "base"] });
  adapter = createBridgeAdapter(devnet.network);
  trader = devnet.accounts.trader;
  signers = await signersOf(devnet.network, trader);
  ({ ethUsdc: usdc, baseUsdc, wnear } = devnet.tokens);
  server = await startServer({
    network: devnet.network,
    port: 0,
    relayer: devnet.accounts.relayer,
    keeper: devnet.accounts.relayer,
    stallSeconds: STALL_SECONDS,
    log: { level: "debug", write: (line) => logs.push(line) },
  });
  api = createApiClient(server.url);
});

afterAll(async () => {
  await server?.stop();
  await devnet?.stop();
});

async function send(request) {
  const quote = await quoteSwap(adapter, { sender: me(chainOf(request.tokenIn)), ...request });
  return { quote, hash: await sendSteps(adapter, await buildSwap(adapter, quote), signers) };
}

/** A transfer of Ethereum's USDC that no quote has checked. */
async function sendRaw(amount, message, recipient = `near:${devnet.network.near.exchange}`) {
  const params = { token: usdc.origin, amount, fee: 0n, nativeFee: 0n, sender: me("eth"), recipient, message };
  return sendSteps(adapter, await (await adapter.port("eth")).prepareTransfer(params), signers);
}

async function operate(method, args) {
  const { operator } = devnet.accounts;
  const call = await buildAdminCall(adapter.exchange(), { accountId: operator.near.accountId, method, args });
  await sendTransactions((await signersOf(devnet.network, operator)).near, call);
}

const listed = async (account, hash) =>
  (await readAll((page) => api.getTransfers({ account, ...page }))).find((item) => item.sourceTx === hash);

/** Waits until tracking, which reads the chains, and the account's list, which reads the index, both give the state. */
async function reaches(state, hash, account) {
  await eventually(() => listed(account, hash)).toMatchObject({ state });
  await eventually(() => api.getTransfer(hash)).toMatchObject({ state });
  return { summary: await listed(account, hash), status: await api.getTransfer(hash) };
}

// The log is judged once the relayer has signed something.
const step = story();

describe("the relayer", () => {
  step("carries an order from Ethereum to NEAR, and the index lists it for both ends", async () => {
    const recipient = addressOn("near", await devnet.createAccount("newcomer"));
    const amountIn = 250n * USDC;
    const { quote, hash } = await send({ tokenIn: usdc.origin, tokenOut: wnear.origin, amountIn, recipient });

    const { summary, status } = await reaches("delivered", hash, me("eth"));
    expect(await devnet.balanceOf(wnear.origin, recipient)).toBe(quote.amountOut);
    expect(status.steps.map((step) => step.kind)).toEqual(["send", "prove", "finalise", "swap", "deliver"]);
    expect(summary).toMatchObject({
      kind: "order",
      sourceChain: "eth",
      recipient,
      input: { token: usdc.origin, amount: `${amountIn}` },
      output: { token: wnear.origin, amount: `${quote.amountOut}` },
    });
    expect(await listed(recipient, hash)).toEqual(summary);

    expect((await api.getSwaps({ account: me("eth") })).items).toMatchObject([{ poolId: 0, amountIn: `${amountIn}` }]);
    expect(await api.getPool(0)).toMatchObject({
      swaps24h: 1,
      volume24h: ["0", `${amountIn}`],
      fees24h: ["0", "750000"],
    });
    const { registration_deposit } = await getToken(adapter.exchange(), wnear.nearId);
    expect((await api.getSponsor()).spent7d).toBe(registration_deposit);
  });

  it("carries one from Base on to Ethereum, and claims its fee", async () => {
    const recipient = evmAddress("eth", "1");
    const feeAccount = addressOn("near", devnet.accounts.relayer);
    const before = await devnet.balanceOf(usdc.addresses.near, feeAccount);
    const { quote, hash } = await send({
      tokenIn: baseUsdc.origin,
      tokenOut: usdc.origin,
      amountIn: 500n * USDC,
      recipient,
    });

    await reaches("delivered", hash, recipient);
    expect(await devnet.balanceOf(usdc.origin, recipient)).toBe(quote.amountOut);
    const { amount: fee } = quote.fees.find(({ kind }) => kind === "bridge_out");
    await eventually(() => devnet.balanceOf(usdc.addresses.near, feeAccount)).toBe(before + fee);
    await eventually(() => api.getBacklog()).toMatchObject({ pending: 0, stalled: 0, oldestSeconds: null });
  });

  it("reports a transfer with no proof as stalled, carries later ones, and finishes it when the proof comes", async () => {
    const request = {
      tokenIn: baseUsdc.origin,
      tokenOut: usdc.addresses.near,
      amountIn: 10n * USDC,
      recipient: me("near"),
    };
    const hold = devnet.withholdProof("base");
    const stuck = await send(request);
    await hold.sourceTx;
    await reaches("delivered", (await send(request)).hash, me("base"));

    const { summary } = await reaches("stalled", stuck.hash, me("base"));
    expect(summary.reason).toMatch(/guardians have not signed/);
    expect((await api.getStalled()).items).toMatchObject([
      { sourceChain: "base", sourceTx: stuck.hash, stage: "finalise" },
    ]);
    expect(await (await fetch(`${server.url}/metrics`)).text()).toContain("\nestuary_relay_stalled 1\n");
    await hold.release();
    await reaches("delivered", stuck.hash, me("base"));
  });

  it("spends nothing on dust or on other people's transfers", async () => {
    const strangers = await sendRaw(5n * USDC, "", me("near"));
    const dust = await sendRaw(1n, "dust");
    const { status } = await reaches("stalled", dust, me("eth"));
    expect(status.summary).toMatch(/declined it: 1 units of .* are below its minimum, 30000/);
    expect((await api.getDeclined()).items).toMatchObject([{ sourceTx: dust, stage: "admit" }]);
    expect(await api.getBacklog()).toMatchObject({ pending: 0, declined: 1 });
    expect(await listed(me("eth"), strangers)).toMatchObject({ kind: "transfer", state: "pending" });
  });
});

describe("the keeper", () => {
  const limitOrder = async (gainBps, terms) => {
    const request = { tokenIn: usdc.origin, tokenOut: wnear.origin, amountIn: 100n * USDC, recipient: me("near") };
    const { amountOut } = await quoteSwap(adapter, request);
    return send({ ...request, limitAmountOut: amountOut + (amountOut * gainBps) / 10_000n, ...terms });
  };

  it("fills a resting order once a swap on NEAR has moved the price", async () => {
    const { quote, hash } = await limitOrder(20n);
    const { summary } = await reaches("resting", hash, me("eth"));
    expect((await api.getOrders({ owner: me("eth") })).items).toMatchObject([{ orderNumber: summary.orderNumber }]);

    const payee = addressOn("near", devnet.accounts.issuer);
    const amountIn = 2_000n * 10n ** 24n;
    const mover = await send({ tokenIn: wnear.origin, tokenOut: usdc.addresses.near, amountIn, recipient: payee });
    expect((await reaches("delivered", mover.hash, payee)).summary).toMatchObject({
      kind: "swap",
      sender: me("near"),
      recipient: payee,
      input: { token: wnear.origin, amount: `${amountIn}` },
      output: { token: usdc.addresses.near, amount: `${mover.quote.amountOut}` },
    });

    const filled = await reaches("delivered", hash, me("eth"));
    expect(BigInt(filled.summary.output.amount)).toBeGreaterThanOrEqual(quote.minAmountOut);
    expect((await api.getOrders()).items).toEqual([]);
    expect((await api.getOrders({ state: "all" })).items).toMatchObject([{ state: "filled" }]);
  });

  it("holds a claim until its route's fee falls, then pushes it over the bridge", async () => {
    const owner = evmAddress("eth", "2");
    const [route] = (await getToken(adapter.exchange(), usdc.nearId)).routes.filter(({ chain }) => chain === "eth");
    await operate("confirm_route", { token_id: usdc.nearId, chain: "eth", fee: `${100n * USDC}` });
    await devnet.advanceTime(61);
    const hash = await sendRaw(20n * USDC, `e1|broken|${owner}|and so on`);

    await reaches("claimable", hash, owner);
    expect((await api.getClaims({ owner })).items).toMatchObject([{ tokenId: usdc.nearId, amount: `${20n * USDC}` }]);
    await operate("confirm_route", { token_id: usdc.nearId, chain: "eth", fee: route.fee });
    await reaches("refunded", hash, owner);
    expect(await devnet.balanceOf(usdc.origin, owner)).toBe(20n * USDC - BigInt(route.fee));
    expect((await api.getClaims()).items).toEqual([]);
  });

  it("refunds an order that has expired", async () => {
    const refundTo = evmAddress("eth", "3");
    const { quote, hash } = await limitOrder(5_000n, { refundTo, deadlineSeconds: 3_600 });
    await reaches("resting", hash, refundTo);
    await devnet.advanceTime(4_000);

    expect((await reaches("refunded", hash, refundTo)).summary.reason).toBe("expired");
    expect(await devnet.balanceOf(usdc.origin, refundTo)).toBe(quote.onMiss.refund.amount);
  });
});

describe("the index", () => {
  it("lists a stray with its message and its sender", async () => {
    const message = "\0<script>\u202e";
    const hash = await sendRaw(3n * USDC, message);
    await reaches("stray", hash, me("eth"));
    expect((await api.getStrays()).items).toMatchObject([
      { delta: "3000000", message, sender: me("eth"), sourceTx: hash },
    ]);
  });

  it("answers plainly for a hash that is no transfer, or that no chain has", async () => {
    const { txHash } = (await api.getLiquidity({ pool: 0 })).items[0];
    expect(await api.getTransfer(txHash)).toMatchObject({ state: "unrelated" });
    expect(await api.getTransfer(`0x${"ab".repeat(32)}`)).toMatchObject({ state: "unknown" });
    await expect(api.getTransfer("nonsense")).rejects.toMatchObject({
      status: 400,
      message: /not a transaction's hash/,
    });
  });

  it("is rebuilt the same from plain RPC, by a server with no relayer", async () => {
    const { blocksUrl: _, ...near } = devnet.network.near;
    const second = await startServer({ network: { ...devnet.network, near }, port: 0, log: { level: "silent" } });
    const history = async (client) => ({
      pools: await client.getPools(),
      swaps: await client.getSwaps(),
      candles: await client.getCandles(0, { interval: "1m" }),
      orders: await client.getOrders({ state: "all" }),
      strays: await client.getStrays(),
      sponsor: await client.getSponsor(),
      transfers: await client.getTransfers({ account: me("base") }),
    });
    try {
      const expected = await history(api);
      await eventually(() => history(createApiClient(second.url))).toEqual(expected);
    } finally {
      await second.stop();
    }
  });
});

describe("the server", () => {
  step("is healthy, and logs JSON lines without a key", async () => {
    await eventually(() => api.getHealth()).toMatchObject({ status: "ok", problems: [] });
    const { near, evm } = devnet.accounts.relayer;
    expect(logs.map((line) => JSON.parse(line)).filter(({ level }) => level === "error")).toEqual([]);
    expect(logs.length).toBeGreaterThan(20);
    for (const key of [near.secretKey.slice(8), evm.privateKey.slice(2)]) expect(logs.join()).not.toContain(key);
  });
});
