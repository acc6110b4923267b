import { readFileSync } from "node:fs";
import { buildCreateToken, sendTransactions } from "@estuary/amm-client";
import { TOKEN_WASM_PATH } from "@estuary/amm-contracts/wasm";
import { getBalance, getTokenDetails, nativeCoinOf, planRegistration, registerToken } from "@estuary/bridge-adapter";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { BRIDGE, startHarness } from "./test/harness.ts";

let h;
let created = 0;
beforeAll(async () => {
  h = await startHarness({ seed: "bridge" });
});
afterAll(() => h?.devnet.stop());

/** A token of which the issuer holds a whole unit. */
async function createToken(chain, change = {}) {
  const symbol = `T${++created}`;
  const metadata = { name: `Token ${symbol}`, symbol, decimals: chain === "near" ? 24 : 9, ...change };
  const supply = 10n ** BigInt(metadata.decimals);
  if (chain !== "near") {
    const token = await h.devnet.createToken(chain, metadata);
    await h.devnet.mint(token, h.issuer.on(chain), supply);
    return token;
  }
  const { accountId, signers } = h.issuer;
  const tokenId = `t${created}.${accountId}`;
  const request = { accountId, tokenId, code: readFileSync(TOKEN_WASM_PATH), metadata, totalSupply: supply };
  await sendTransactions(signers.near, await buildCreateToken(h.adapter.rpc, request));
  return `near:${tokenId}`;
}

/** The issuer's signers, with a count of what they have signed. */
function countingSigners() {
  const { near, evm, sol } = h.issuer.signers;
  const counter = { count: 0 };
  const counted = (signer, method) => ({
    ...signer,
    [method]: (...args) => {
      counter.count++;
      return signer[method](...args);
    },
  });
  counter.signers = {
    near: counted(near, "signAndSend"),
    evm: counted(evm, "sendTransaction"),
    sol: counted(sol, "signTransaction"),
  };
  return counter;
}

/** Runs until a second step starts, as if the process died there. Gives the plan that it last saw. */
async function runOneStep(options) {
  const stop = new AbortController();
  let first;
  let last;
  const onProgress = (plan, active) => {
    first ??= active?.id;
    last = plan;
    if (active?.id !== first) stop.abort();
  };
  await registerToken(h.adapter, { ...options, onProgress, signal: stop.signal }).catch((error) => {
    if (error !== stop.signal.reason) throw error;
  });
  return last;
}

describe(`registering a token, on ${BRIDGE}`, () => {
  const inbound = (chain) => [`log:${chain}`, `proof:${chain}`, "deploy:near"];
  const outbound = (chain) => ["log:near", `deploy:${chain}`, `proof:${chain}`, `bind:${chain}`];

  test.each([
    ["eth", "near", inbound("eth")],
    ["base", "near", inbound("base")],
    ["sol", "near", inbound("sol")],
    ["near", "eth", ["storage:near", ...outbound("eth")]],
    ["near", "base", ["storage:near", ...outbound("base")]],
    ["near", "sol", ["storage:near", ...outbound("sol")]],
    ["base", "sol", [...inbound("base"), ...outbound("sol")]],
    ["sol", "eth", [...inbound("sol"), ...outbound("eth")]],
  ])("%s to %s, stopped after every step with nothing kept, pays for each once", async (from, to, ids) => {
    const request = { token: await createToken(from), chains: [to] };
    let plan = await planRegistration(h.adapter, request);
    expect(plan.steps.map(({ id, done }) => [id, done])).toEqual(ids.map((id) => [id, false]));
    const paid = plan.steps.filter(({ cost }) => cost > 0n).map(({ id }) => id);
    expect(paid).toEqual(ids.filter((id) => !id.startsWith("proof")));

    // An earlier transfer leaves a balance on the bridge, which is taken back before an unlisted token is called.
    const onBridge = () => h.adapter.bridge.getStorageBalance(h.issuer.accountId);
    const withdrawals = from === "near" && (await onBridge()) > 0n ? 1 : 0;
    const counter = countingSigners();
    for (let runs = 0; !plan.complete; runs++) {
      expect(runs).toBeLessThan(ids.length);
      plan = await runOneStep({ ...request, signers: counter.signers });
    }
    expect((await registerToken(h.adapter, { ...request, signers: {} })).complete).toBe(true);
    expect(counter.count).toBe(paid.length + withdrawals);

    const tokenOut = plan.addresses[to];
    const amountIn = await getBalance(h.adapter, request.token, h.issuer.on(from));
    await h.settle(await h.send({ tokenIn: request.token, tokenOut, amountIn, recipient: h.trader.on(to) }, h.issuer));
    const { symbol, decimals } = await getTokenDetails(h.adapter, tokenOut);
    expect(symbol).toBe(plan.token.symbol);
    expect(await getBalance(h.adapter, tokenOut, h.trader.on(to))).toBe(10n ** BigInt(decimals));
  });

  test("one signature serves three chains, and its record lets somebody else finish", async () => {
    const request = { token: await createToken("near"), chains: ["eth", "base", "sol"] };
    await runOneStep({ ...request, signers: h.issuer.signers });
    const { record } = await runOneStep({ ...request, signers: h.issuer.signers });
    const plan = await registerToken(h.adapter, {
      ...request,
      record: JSON.parse(JSON.stringify(record)),
      signers: h.trader.signers,
    });
    expect(Object.keys(plan.addresses)).toEqual(["near", "eth", "base", "sol"]);
    expect(plan.record.sent["log:near"]).toBe(record.sent["log:near"]);
  });

  test("two runs at once both finish", async () => {
    const request = { token: await createToken("base"), chains: ["eth"] };
    const plans = await Promise.all(
      [h.issuer, h.trader].map(({ signers }) => registerToken(h.adapter, { ...request, signers })),
    );
    expect(plans[0].addresses).toEqual(plans[1].addresses);
    expect(Object.keys(plans[0].addresses)).toEqual(["near", "eth", "base"]);
  });

  test("a step that a reorganisation drops is sent again", async () => {
    const token = await createToken("eth");
    // The token itself must be beyond the reorganisation's reach.
    await registerToken(h.adapter, { token: await createToken("eth"), signers: h.issuer.signers });
    const resume = h.devnet.holdFinality("eth");
    const { record } = await runOneStep({ token, signers: h.issuer.signers });
    expect((await h.devnet.reorg("eth")).dropped).toEqual([record.sent["log:eth"]]);
    resume();
    expect((await planRegistration(h.adapter, { token, record })).steps[0].done).toBe(false);
    expect((await registerToken(h.adapter, { token, record, signers: h.issuer.signers })).complete).toBe(true);
  });

  test.each([
    ["a chain's own coin", "NATIVE_COIN_NEEDS_DAO", async () => ({ token: nativeCoinOf("base") })],
    ["an EVM account", "NOT_A_TOKEN", async () => ({ token: h.trader.on("eth") })],
    ["a NEAR account", "NOT_A_TOKEN", async () => ({ token: h.trader.on("near"), chains: ["eth"] })],
    ["a chain that the network lacks", "UNKNOWN_CHAIN", async () => ({ token: "near:wrap.testnet", chains: ["pol"] })],
    ["a broken record", "BAD_OPTION", async () => ({ token: "near:wrap.testnet", record: { version: 2 } })],
    [
      "a symbol too long for Solana",
      "UNSUPPORTED_TOKEN",
      async () => ({ token: await createToken("eth", { symbol: "ELEVENCHARS" }), chains: ["sol"] }),
    ],
    ["a later step with no signer", "NO_SIGNER", async () => ({ token: await createToken("eth"), chains: ["sol"] })],
  ])("%s is refused before anything is paid", async (_, code, request) => {
    const counter = countingSigners();
    const signers = { ...counter.signers, sol: undefined };
    await expect(registerToken(h.adapter, { ...(await request()), signers })).rejects.toMatchObject({ code });
    expect(counter.count).toBe(0);
  });
});
