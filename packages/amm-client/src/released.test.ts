// This package as release 51ce081 had it, from the repository's history, against today's exchange.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseRange, parseSqrtPrice } from "@estuary/amm-math";
import { expect, onTestFinished, test } from "vitest";
import { HAS_RELEASE } from "../../amm-contracts/test/release.ts";
import { NEAR, startDeployment } from "../test/deployment.ts";
import * as client from "./index.ts";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const PACKAGES = ["amm-client", "amm-contracts", "amm-math"];
const USD = 10n ** 6n;
const DECIMALS = [6, 6];

async function loadRelease() {
  // Here, its imports find this package's dependencies.
  const cache = join(ROOT, "packages/amm-client/.cache");
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, "release-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const paths = PACKAGES.flatMap((name) => [`${name}/package.json`, `${name}/src`]);
  const archive = execFileSync("git", ["archive", "51ce081:packages", ...paths, ":!*.test.ts"], {
    cwd: ROOT,
    maxBuffer: 2 ** 26,
  });
  execFileSync("tar", ["-x"], { cwd: folder, input: archive });
  mkdirSync(join(folder, "node_modules/@estuary"), { recursive: true });
  for (const name of PACKAGES) symlinkSync(join(folder, name), join(folder, "node_modules/@estuary", name), "junction");
  return import(join(folder, "amm-client/src/index.ts"));
}

test.skipIf(!HAS_RELEASE)(
  "lists, trades and orders in the pools that it knows, beside a concentrated one",
  async () => {
    const d = await startDeployment();
    onTestFinished(() => d.sandbox.stop());
    const tokens = [await d.createToken("one", 6), await d.createToken("two", 6)];
    const [tokenIn, tokenOut] = tokens;
    const amounts = [10_000n * USD, 10_000n * USD];
    const sqrtPrice = parseSqrtPrice("1", DECIMALS);
    const created = await d.run(d.root, client.buildCreatePool, { tokens, feeBps: 1, sqrtPrice });
    const poolId = client.createdPoolId(created, d.exchange.exchangeId);
    await d.run(d.root, client.buildAddRange, { poolId, range: parseRange("0.99", "1.01", DECIMALS, 10), amounts });
    await d.createPool(tokens, amounts);
    await d.createPool(tokens, amounts, { amp: 100 });
    await d.admin("extend_whitelisted_tokens", { tokens });
    await d.admin("set_sponsorship", { token_id: tokenIn, fee: "1000" });
    await d.run(d.root, client.buildFundSponsor, { amount: NEAR });
    const alice = await d.createAccount("alice");
    await d.give(tokenIn, alice, 10_000n * USD);

    const old = await loadRelease();
    const exchange = { ...d.exchange, rpc: old.createNearRpc({ url: d.sandbox.rpcUrl }) };
    const run = async (builder, request) =>
      old.sendTransactions(alice, await builder(exchange, { accountId: alice.accountId, ...request }));
    const quoteOf = async (request) => old.quoteSwap(await old.getMarket(exchange), { tokenIn, tokenOut, ...request });
    expect(old.getConcentratedPools).toBeUndefined();
    expect(await old.getPools(exchange)).toMatchObject([
      { id: 0, kind: "simple" },
      { id: 1, kind: "stable" },
    ]);

    const quote = await quoteOf({ amountIn: 9_000n * USD });
    expect(quote.routes.map(({ hops }) => hops[0].poolId).sort()).toEqual([0, 1]);
    await run(old.buildSwap, { quote });
    expect(await d.balance(tokenOut, alice)).toBe(quote.amountOut);

    const amountIn = 100n * USD;
    const single = await quoteOf({ amountIn, split: false });
    const owner = `near:${alice.accountId}`;
    const terms = { id: "old", refundTo: owner, recipient: owner, route: old.orderRoute(single), deadline: 4e9 };
    const order = { ...terms, minDelivered: single.amountOut, mayRest: true };
    await run(old.buildOrder, { tokenIn, amountIn, order });
    expect(await d.balance(tokenOut, alice)).toBe(quote.amountOut + single.amountOut);

    // The first has moved the price, so the same order now rests.
    await run(old.buildOrder, { tokenIn, amountIn, order });
    expect(await d.balance(tokenIn, alice)).toBe(800n * USD);
    await run(old.buildCancelOrder, { orderNumber: 0 });
    expect(await d.balance(tokenIn, alice)).toBe(900n * USD - 1000n);
  },
);
