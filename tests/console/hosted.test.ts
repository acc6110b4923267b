// `estuary dev --hosted`, from a second terminal and from the console that it serves.
import { createKeySigner } from "@estuary/amm-client/near-kit";
import { buildSwap, createBridgeAdapter, getBalance, quoteSwap, sendSteps } from "@estuary/bridge-adapter";
import { createApiClient } from "@estuary/server/api";
import { expect, test, vi } from "vitest";
import { createTerminal } from "../cli/test/estuary.ts";
import {
  button,
  confirm,
  describeConsole,
  dialog,
  fact,
  field,
  PATIENCE,
  see,
  swapPath,
  visit,
  world,
} from "./session.ts";

const terminal = createTerminal();
const { json, run, refusal } = terminal;

async function startDev() {
  const started = JSON.parse((await terminal.start("dev --hosted --no-solana --port 0 --json")).line);
  const api = createApiClient(started.url);
  const { height } = await createBridgeAdapter(started.network).rpc.at("final").block();
  const isIndexed = async () => expect((await api.getHealth()).indexedHeight).toBeGreaterThanOrEqual(height);
  await vi.waitFor(isIndexed, { timeout: 300_000, interval: 250 });
  return { url: started.url, api, devnet: started, stop: terminal.close };
}

/** Ethereum's USDT, which is off the allowlist, goes home with too small a fee. It is no payout, so no keeper helps. */
async function sendUnderpaid() {
  const { adapter } = world;
  const { tokenIn, tokenOut, amountIn, sender, recipient } = await json("quote 5 USDT eth:USDT");
  const key = JSON.parse(terminal.read(".estuary/devnet/keys/trader.near.json"));
  const near = createKeySigner({ rpc: adapter.rpc, accountId: key.account_id, secretKey: key.private_key });
  const request = { tokenIn, tokenOut, sender, recipient, amountIn: BigInt(amountIn) };
  const quote = await quoteSwap(adapter, { ...request, relayerFee: { fee: 0n, nativeFee: 1n } });
  const before = await getBalance(adapter, tokenOut, recipient);
  const hash = await sendSteps(adapter, await buildSwap(adapter, quote), { near });
  return { hash, received: async () => (await getBalance(adapter, tokenOut, recipient)) - before };
}

function suite() {
  test("runs no relayer, and pays out a token that is off the allowlist", async () => {
    expect(await world.api.getConfig()).toMatchObject({ relayer: false, keeper: true });
    const { status, quote } = await json("swap 50 base:USDC eth:USDT");
    expect(status.state).toBe("delivered");
    expect(BigInt(status.output.amount)).toBeGreaterThanOrEqual(BigInt(quote.minAmountOut));
  });

  test("the command shows the margin, and takes another", async () => {
    expect((await run("quote 50 eth:USDC NEAR")).stdout).toMatch(/ETH, of which [\d.]+ ETH is a margin/);
    const [{ amount, margin }] = (await json("quote 50 eth:USDC NEAR --relayer-margin 100")).fees;
    expect(BigInt(amount)).toBe(2n * BigInt(margin));
  });

  test("the command says why a transfer waits, and tops it up", async () => {
    const { hash, received } = await sendUnderpaid();
    expect((await run("status", hash)).stdout).toMatch(/asks 0\.1\d+ NEAR more.*Anyone can add that/);
    expect(await refusal("top-up", hash, "--amount 0")).toMatch(/above zero/);
    const { amount, shortfall } = await json("top-up", hash);
    expect(Number(amount) / Number(shortfall)).toBeCloseTo(1.1);
    expect((await json("status --wait", hash)).state).toBe("delivered");
    expect(await received()).toBe(5_000_000n);
    expect(await refusal("top-up", hash)).toMatch(/This one is delivered/);
  });

  test("the console does the same", async () => {
    const { hash, received } = await sendUnderpaid();
    const page = await visit(`/activity/${hash}`, "Provider");
    await see(page, /asks 0\.1\d+ NEAR more/);
    await button(page, "Top up the fee").click();
    await confirm(page);
    await see(page, /^Delivered$/);
    expect(await received()).toBe(5_000_000n);

    const { tokenIn } = await json("quote 50 eth:USDC NEAR");
    await page.goto(swapPath(tokenIn, "near:near"));
    await field(page, "You pay").fill("50");
    await see(page, /with a margin of [\d.]+ ETH \(.*\) in case it rises/);
    await button(page, "Settings").click();
    await field(dialog(page), "Margin on the relayer's fee").fill("0");
    await button(page, "Save").click();
    await expect.poll(() => fact(page, "Relayer fee").innerText(), PATIENCE).toMatch(/^[\d.]+ ETH\s+\$[\d.]+$/);
  });

  test("the checklist finds a route whose fee the hosted relayer would not take, and its button mends that", async () => {
    await json("admin route confirm USDT eth --fee 2 --no-keep-fee");
    const page = await visit(`/operate/${world.devnet.network.near.exchange}/readiness`, "Operator");
    await see(page, /The hosted relayer does not take USDT/);
    await button(page, "Confirm the route of USDT to Ethereum").click();
    await see(dialog(page), "The hosted relayer does not take this token.");
    await button(page, "Review").click();
    await confirm(page);
    await see(page, /^Ready: /);
    expect((await json("admin check")).ready).toBe(true);
  });
}

describeConsole("dev --hosted", suite, startDev);
