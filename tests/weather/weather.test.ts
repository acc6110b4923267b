// A server, the adapter and the CLI on a devnet whose Ethereum turns dear, and whose nodes forget.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildCreateToken, functionCall, sendTransactions } from "@estuary/amm-client";
import { TGAS } from "@estuary/amm-contracts";
import { TOKEN_WASM_PATH } from "@estuary/amm-contracts/wasm";
import {
  createBridgeAdapter,
  createRelayer,
  planRegistration,
  probeNodes,
  registerToken,
  trackTransfer,
} from "@estuary/bridge-adapter";
import { startServer } from "@estuary/server";
import { checksOfHealth, createApiClient } from "@estuary/server/api";
import { createTestClient, http, parseEther, parseGwei, publicActions } from "viem";
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { startHarness } from "../bridge/test/harness.ts";
import { createTerminal } from "../cli/test/estuary.ts";
import { startEvmFront, startNearFront } from "./fronts.ts";

const USDC = 1_000_000n;
const DAY = 24 * 3_600;
const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 100 });

const dataDir = mkdtempSync(join(tmpdir(), "estuary-weather-"));
const terminal = createTerminal();
let h, eth, ethFront, nearFront, network, server, api;

beforeAll(async () => {
  h = await startHarness({ chains: ["eth"] });
  const { near, evm } = h.devnet.network;
  eth = createTestClient({ mode: "anvil", transport: http(evm.eth.rpcUrl), cacheTime: 0 }).extend(publicActions);
  ethFront = await startEvmFront(evm.eth.rpcUrl);
  nearFront = await startNearFront(near.rpcUrl, evm.eth.proof.lightClient);
  network = structuredClone(h.devnet.network);
  [network.near.rpcUrl, network.evm.eth.rpcUrl] = [nearFront.url, ethFront.url];
});

afterEach(async () => {
  await server?.stop();
  Object.assign(ethFront.limits, { window: Number.POSITIVE_INFINITY, limitsReceipts: false });
  nearFront.limits.keptBlocks = 51_000;
});

afterAll(async () => {
  await terminal.close();
  for (const front of [ethFront, nearFront]) front?.stop();
  await h?.devnet.stop();
  rmSync(dataDir, { recursive: true, force: true });
});

/** Starts the server, or restarts it on the same database. With `null` it has no relayer. */
async function serve(relayer = {}) {
  await server?.stop();
  const keys = relayer && { ...h.devnet.accounts.relayer, ...relayer };
  server = await startServer({ network, port: 0, dataDir, relayer: keys ?? undefined, log: { level: "silent" } });
  api = createApiClient(server.url);
}

const finding = (kind, part) => async () => (await api.getHealth())[kind].find((each) => each.part === part);
const saying = (message, fix = /./) => ({ message: expect.stringMatching(message), fix: expect.stringMatching(fix) });
const metrics = async () => (await fetch(`${server.url}/metrics`)).text();
/** The fixes of the checks that `estuary admin check` fails, by name. */
async function failedChecks() {
  const { code, stdout, stderr } = await terminal.run("admin check --json --network", server.url);
  expect(code, stderr).toBe(3);
  return Object.fromEntries(JSON.parse(stdout).checks.flatMap(({ name, ok, fix }) => (ok ? [] : [[name, fix]])));
}
const relayerAddress = () => h.devnet.accounts.relayer.evm.address;
const stateOf = async ({ txHash }) => (await api.getTransfer(txHash)).state;

async function payOut(digit) {
  const recipient = `eth:0x${digit.repeat(40)}`;
  const tokenOut = h.token("ethUsdc");
  const source = await h.send({ tokenIn: h.token("wnear"), tokenOut, amountIn: 10n ** 25n, recipient });
  return { ...source, isPaid: async () => (await h.devnet.balanceOf(tokenOut, recipient)) === source.quote.amountOut };
}

const sendIn = () =>
  h.send({
    tokenIn: h.token("ethUsdc"),
    tokenOut: h.token("wnear"),
    amountIn: 10n * USDC,
    recipient: h.trader.on("near"),
  });

/** Mines empty blocks, and waits until the light client has them: the devnet feeds it only after a transaction. */
async function passBlocks(blocks) {
  await eth.mine({ blocks, interval: 0 });
  const height = await eth.getBlockNumber();
  await h.devnet.mint(h.token("ethUsdc"), h.issuer.on("eth"), 1n);
  const { lightClient } = network.evm.eth.proof;
  const last = () => h.adapter.rpc.viewBytes(lightClient, "last_block_number", new Uint8Array());
  await eventually(async () => Buffer.from(await last()).readBigUInt64LE()).toBeGreaterThan(height);
}

describe("our relayer", () => {
  test("replaces three payouts at their nonces when the base fee is four times their bid, within its cap", async () => {
    const address = relayerAddress();
    const nonce = await eth.getTransactionCount({ address });
    const pooled = async () => Object.values((await eth.getTxpoolContent()).pending[address.toLowerCase()] ?? {});
    await eth.setAutomine(false);
    onTestFinished(() => eth.setAutomine(true));
    await serve({ maxFeeGwei: { eth: 3 }, replaceAfterSeconds: 0.2 });
    const payouts = [await payOut("1"), await payOut("2"), await payOut("3")];
    await eventually(pooled).toHaveLength(3);

    const baseFeePerGas = 4n * parseGwei("3");
    async function mineDear() {
      await eth.setNextBlockBaseFeePerGas({ baseFeePerGas });
      await eth.mine({ blocks: 1 });
    }
    await mineDear();
    await eventually(finding("problems", "deliveries on eth")).toMatchObject(
      saying(/costs 13 gwei, above the relayer's cap of 3/, /relayer\.maxFeeGwei\.eth/),
    );
    expect((await api.getHealth()).status).toBe("degraded");
    expect((await failedChecks())["deliveries on eth"]).toContain("relayer.maxFeeGwei.eth");
    expect(await eth.getTransactionCount({ address })).toBe(nonce);

    await serve({ replaceAfterSeconds: 0.2 });
    await eventually(() => mineDear().then(() => eth.getTransactionCount({ address }))).toBe(nonce + 3);
    for (const payout of payouts) expect(await payout.isPaid()).toBe(true);
    await eventually(() => api.getBacklog()).toMatchObject({ pending: 0 });
    expect(await eth.getTransactionCount({ address, blockTag: "pending" })).toBe(nonce + 3);
    await eventually(() => api.getHealth()).toMatchObject({ status: "ok", problems: [], warnings: [] });
  });

  test("warns before its gas money runs out, says when it has, and goes on when it is sent more", async () => {
    const address = relayerAddress();
    const part = "relayer's gas money on eth";
    await serve();
    await eth.setBalance({ address, value: 20n * (await (await h.adapter.port("eth")).estimateCost("delivery")) });
    await eventually(finding("warnings", part)).toMatchObject(
      saying(/enough for about 20 more steps/, new RegExp(address, "i")),
    );
    const low = await api.getHealth();
    expect(low.status).toBe("ok");
    expect(checksOfHealth(low).filter(({ ok }) => !ok)).toMatchObject([{ name: part }]);

    await eth.setBalance({ address, value: 0n });
    const payout = await payOut("4");
    await eventually(finding("problems", part)).toMatchObject(saying(/has 0 ETH on Ethereum, too little/));
    await eventually(finding("problems", "steps of relay-to-eth")).toBeDefined();
    expect(await metrics()).toContain('estuary_gas_steps_left{role="relayer",chain="eth"} 0');
    expect((await terminal.run("admin relayer --network", server.url)).stdout).toContain(`problem: ${part}`);
    expect((await failedChecks())[part]).toMatch(new RegExp(`^Send .* to ${address}`, "i"));

    await eth.setBalance({ address, value: parseEther("1000") });
    await eventually(payout.isPaid).toBe(true);
    await eventually(() => api.getBacklog()).toMatchObject({ pending: 0 });
    await eventually(async () => checksOfHealth(await api.getHealth()).filter(({ ok }) => !ok)).toEqual([]);
  });

  test("says that the bridge does not trust it, is paused, or has a light client that is behind", async () => {
    const { accountId, signers } = h.operator;
    const administer = (method, args) =>
      sendTransactions(signers.near, [
        {
          signerId: accountId,
          receiverId: network.near.bridge,
          actions: [functionCall(method, args, 50n * TGAS, method.startsWith("pa_") ? 1n : 0n)],
        },
      ]);
    await administer("acl_grant_role", { role: "PauseManager", account_id: accountId });
    await administer("pa_pause_feature", { key: "fin_transfer" });
    await eth.mine({ blocks: 400, interval: 0 });
    await serve({ near: h.devnet.accounts.issuer.near, evm: undefined });
    try {
      await eventually(finding("problems", "relayer's account")).toMatchObject(saying(/does not trust issuer/));
      await eventually(finding("problems", "bridge on near")).toMatchObject(saying(/has paused fin_transfer\./));
      await eventually(finding("problems", "light client of eth")).toMatchObject(saying(/\d+ blocks behind Ethereum/));
      await eventually(finding("warnings", "relayer's key for eth")).toBeDefined();
      expect(Object.keys(await failedChecks())).toEqual(
        expect.arrayContaining(["relayer's account", "bridge on near", "light client of eth"]),
      );
    } finally {
      await administer("pa_unpause_feature", { key: "fin_transfer" });
      await passBlocks(1);
    }
  });
});

describe("on a node with a 128-block window", () => {
  const newToken = () => h.devnet.createToken("eth", { name: "Short", symbol: "SHRT", decimals: 9 });

  test("the probe fails, a registration runs, and a delivered transfer is tracked", async () => {
    const payout = await payOut("5");
    await h.settle(payout);
    const delivery = (await h.track(payout)).steps.at(-1).txHash;
    await passBlocks(200);
    const adapter = createBridgeAdapter(network, { index: { findDelivery: async () => delivery } });
    expect((await probeNodes(adapter)).filter(({ ok }) => !ok)).toEqual([]);

    Object.assign(ethFront.limits, { window: 128, limitsReceipts: true });
    expect((await probeNodes(adapter)).filter(({ ok }) => !ok)).toMatchObject([
      { fix: expect.stringContaining("endpoints.eth") },
    ]);
    for (const each of [adapter, createBridgeAdapter(network)]) {
      expect(await trackTransfer(each, payout.txHash)).toMatchObject({ state: "delivered" });
    }
    expect(await registerToken(adapter, { token: await newToken(), signers: h.issuer.signers })).toMatchObject({
      complete: true,
    });
  });

  test("a server that was away carries new transfers, names what it cannot read, and reads it from a better node", async () => {
    await serve();
    const first = await sendIn();
    await eventually(() => stateOf(first)).toBe("delivered");
    await server.stop();
    const [lookedUp, missed] = [await sendIn(), await sendIn()];
    await passBlocks(200);
    ethFront.limits.window = 128;
    await serve();
    const received = await h.watch(h.token("wnear"), h.trader.on("near"));
    const fresh = await sendIn();
    await eventually(() => stateOf(fresh)).toBe("delivered");
    await eventually(finding("problems", "eth history")).toMatchObject(
      saying(/Transfers in blocks \d+ to \d+ cannot be read/, /endpoints\.eth/),
    );
    await eventually(finding("warnings", "eth node's history")).toBeDefined();
    const setting = expect.stringContaining("endpoints.eth");
    expect(await failedChecks()).toMatchObject({ nodes: setting, "eth history": setting });
    expect(await received()).toBe(fresh.quote.amountOut);

    await eventually(() => stateOf(lookedUp)).toBe("delivered");
    expect((await h.track(missed)).state).toBe("pending");
    ethFront.limits.window = Number.POSITIVE_INFINITY;
    await serve();
    await eventually(async () => (await h.track(missed)).state).toBe("delivered");
    expect(await finding("problems", "eth history")()).toBeUndefined();
  });
});

describe("when the light client forgets", () => {
  /** Runs a registration until the step of this id is the next. */
  async function registerUntil(id, request) {
    const stop = new AbortController();
    let record;
    const onProgress = (plan, active) => {
      record = plan.record;
      if (active?.id === id) stop.abort();
    };
    const options = { ...request, signers: h.issuer.signers, signal: stop.signal, onProgress };
    await expect(registerToken(h.adapter, options)).rejects.toMatchObject({ name: "AbortError" });
    return record;
  }

  test("a registration logs its metadata again", async () => {
    const token = await h.devnet.createToken("eth", { name: "Late", symbol: "LATE", decimals: 9 });
    const record = await registerUntil("deploy:near", { token });
    nearFront.limits.keptBlocks = 100;
    await passBlocks(100);
    const adapter = createBridgeAdapter(network);
    for (const request of [{ token }, { token, record }]) {
      expect((await planRegistration(adapter, request)).steps[0]).toMatchObject({
        id: "log:eth",
        done: false,
        txHash: undefined,
      });
    }
    const plan = await registerToken(adapter, { token, record, signers: h.issuer.signers });
    expect(plan.complete).toBe(true);
    expect(plan.record.sent["log:eth"]).not.toBe(record.sent["log:eth"]);
  });

  test("a copy that was never bound is refused plainly, and a fee that can no longer be claimed is let go", async () => {
    const { accountId, signers } = h.issuer;
    const metadata = { name: "Lost", symbol: "LOST", decimals: 18 };
    const request = {
      accountId,
      tokenId: `lost.${accountId}`,
      code: readFileSync(TOKEN_WASM_PATH),
      metadata,
      totalSupply: 1n,
    };
    await sendTransactions(signers.near, await buildCreateToken(h.adapter.rpc, request));
    const token = `near:${request.tokenId}`;
    await registerUntil("bind:eth", { token, chains: ["eth"] });
    const payout = await payOut("6");
    await h.relayer.relay(payout, { claimFees: false });
    nearFront.limits.keptBlocks = 100;
    await passBlocks(100);

    const adapter = createBridgeAdapter(network);
    await expect(planRegistration(adapter, { token, chains: ["eth"] })).rejects.toMatchObject({
      code: "PROOF_EXPIRED",
      message: expect.stringMatching(/never bound.*only the bridge's DAO/),
    });
    const [transfer] = await h.outboundOf(payout);
    expect(await createRelayer(adapter, h.keeper.signers).claimFee(transfer, null)).toEqual({
      status: "done",
      nearTxHash: null,
    });
  });

  // Last, because it moves the chains' clocks and leaves a transfer behind.
  test("a transfer shows its last day, health alerts four days before, and all say when it has passed", async () => {
    await serve(null);
    const source = await sendIn();
    const { lastDay, steps, expired } = await api.getTransfer(source.txHash);
    expect([lastDay - steps[0].timestamp, expired]).toEqual([51_000 * 12, false]);
    expect((await terminal.run("status", source.txHash, "--network", server.url)).stdout).toMatch(/Last day +\d{4}-/);
    const listed = async () =>
      (await api.getTransfers({ account: h.trader.on("eth") })).items.map(({ sourceTx }) => sourceTx);
    await eventually(listed).toContain(source.txHash);
    expect(await finding("problems", "last day on eth")()).toBeUndefined();

    await h.devnet.advanceTime(3 * DAY + 8_640);
    await eventually(finding("problems", "last day on eth")).toMatchObject(
      saying(new RegExp(`${source.txHash} from Ethereum is lost unless`)),
    );
    expect(await failedChecks()).toHaveProperty(["last day on eth"]);
    expect(Number(/^estuary_last_day_seconds\{chain="eth"\} (\d+)/m.exec(await metrics())[1]) / DAY).toBeCloseTo(4, 1);

    await h.devnet.advanceTime(4 * DAY + 8_640);
    await eventually(finding("warnings", "last day passed on eth")).toBeDefined();
    expect(await metrics()).toContain('estuary_expired_transfers{chain="eth"} 1');
    nearFront.limits.keptBlocks = 100;
    await passBlocks(100);
    const summary = expect.stringMatching(/last day has passed.*will not arrive/);
    await eventually(() => api.getTransfer(source.txHash)).toMatchObject({ state: "stalled", expired: true, summary });
    const relayer = createRelayer(createBridgeAdapter(network), h.keeper.signers);
    await expect(relayer.relay(source)).rejects.toMatchObject({ code: "STALLED", message: summary });
  });
});
