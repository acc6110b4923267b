import { EventEmitter, once } from "node:events";
import * as client from "@estuary/amm-client";
import { chainOf } from "@estuary/amm-contracts";
import { buildBridgeStorage, createBridgeAdapter, nativeCoinOf, quoteSwap, sendSteps } from "@estuary/bridge-adapter";
import { describe, expect, it } from "vitest";
import { createMarketCache } from "../../src/quotes/market-cache.ts";
import { recordset } from "../../src/store/database.ts";
import { eventually } from "../waiting.ts";
import { NEAR, type Stage, USDC } from "./stage.ts";

/** What a wallet does with the answer. */
function toStep({ actions, instructions, value, ...step }) {
  if (value !== undefined) return { ...step, value: BigInt(value) };
  if (instructions)
    return { ...step, instructions: instructions.map((one) => ({ ...one, data: Buffer.from(one.data, "base64") })) };
  return { ...step, actions: actions.map((one) => ({ ...one, gas: BigInt(one.gas), deposit: BigInt(one.deposit) })) };
}

/** Leaves out what goes by the block's time. */
const timeless = (quote) =>
  JSON.parse(recordset(quote), (key, value) => (["block", "deadline"].includes(key) ? undefined : value));

export function quoteSuite(stage: Stage): void {
  const tokenAt = (name) => {
    const [chain, key] = name.split(":");
    return key === "NEAR" ? nativeCoinOf("near") : stage.devnet.tokens[key].addresses[chain];
  };
  const requestOf = (from, to, options) => {
    const [tokenIn, tokenOut] = [tokenAt(from), tokenAt(to)];
    return {
      tokenIn,
      tokenOut,
      sender: stage.me(chainOf(tokenIn)),
      recipient: stage.me(chainOf(tokenOut)),
      ...options,
    };
  };
  const onNear = (options = {}) => requestOf("near:NEAR", "near:ethUsdc", { amountIn: NEAR, ...options });

  it.each([
    ["near:NEAR", "near:ethUsdt", { amountIn: 3_000n * NEAR, slippageBps: 10 }],
    ["near:ethUsdc", "eth:weth", { amountIn: 500n * USDC, maxTwapDeviationBps: 300 }],
    ["eth:ethUsdc", "sol:solUsdc", { amountIn: 100n * USDC, maxRefundFee: 5n * USDC, deadlineSeconds: 600 }],
    ["sol:solUsdc", "near:wnear", { amountIn: 100n * USDC, limitAmountOut: 25n * NEAR, mayRest: true }],
    ["eth:ethUsdc", "near:wnear", { amountIn: 900n * USDC, parts: 3, everySeconds: 600, maxAverageLossBps: 90 }],
    ["near:wnear", "near:ethUsdc", { amountIn: 90n * NEAR, limitAmountOut: 500n * USDC, leastFill: 9n * NEAR }],
    ["base:baseUsdc", "near:baseUsdc", { amountIn: 100n * USDC }],
  ])("are the library's, from %s to %s", async (from, to, options) => {
    const request = requestOf(from, to, options);
    const { transactions, ...quote } = await stage.server.get("/quote", request);
    // At its block, since the keeper may fill another suite's order meanwhile.
    const rpc = await stage.adapter.rpc.at(quote.block.height).pin();
    const library = createBridgeAdapter(stage.adapter.network, { rpc });
    expect(timeless(quote)).toEqual(timeless(await quoteSwap(library, request)));
    expect(transactions.at(-1).chain).toBe(chainOf(request.tokenIn));
  });

  it.each([
    ["near:wnear", "near:ethUsdc", { amountIn: 10n * NEAR }],
    ["near:wnear", "near:ethUsdt", { amountOut: 7n * USDC }],
    ["sol:solUsdc", "base:baseUsdc", { amountIn: 5_000n * USDC }],
  ])("deliver what they say, from %s to %s, and the next follows at once", async (from, to, options) => {
    const request = requestOf(from, to, options);
    const balance = () => stage.devnet.balanceOf(request.tokenOut, request.recipient);
    const [before, quote] = [await balance(), await stage.server.api.getQuote(request)];
    await sendSteps(stage.adapter, quote.transactions.map(toStep), stage.signers.trader);
    await eventually(balance).toBe(before + BigInt(quote.amountOut));

    const seen = await stage.adapter.rpc.block();
    const next = await stage.server.api.getQuote(request);
    expect(next.block.height).toBeGreaterThanOrEqual(seen.height);
    expect(next.block.height).toBeGreaterThan(quote.block.height);
    expect(next.trade.routes).not.toEqual(quote.trade.routes);
    expect((await stage.adapter.rpc.at(next.block.height).block()).hash).toBe(next.block.hash);
  });

  it("cross concentrated pools, and show an integrator's fee", async () => {
    const registration = { maxFeeBps: 50, tokenIds: [stage.devnet.tokens.ethUsdc.nearId] };
    const registered = await stage.run("issuer", client.buildRegisterIntegrator, registration);
    const integrator = client.registeredIntegrator(registered, stage.adapter.network.near.exchange);
    const request = onNear({ amountIn: 2_000n * NEAR, integrator, integratorFeeBps: 20 });
    const { fees, trade } = await stage.server.get("/quote", request);
    expect(fees.find(({ kind }) => kind === "integrator").amount / trade.amountOut).toBeCloseTo(0.002, 6);
    expect(trade.routes.flatMap(({ hops }) => hops.map(({ poolId }) => poolId))).toContain(1_000_000);
  });

  it("take the sender's balance off the bridge before an unlisted token is called, and only then", async () => {
    const { tokenId } = await stage.launch("stranger", { name: "Stranger", symbol: "STR", decimals: 6 }, 100n * USDC);
    await stage.run("trader", buildBridgeStorage, { transfers: 20 }, stage.adapter);
    const receiversOf = async (options) =>
      (await stage.server.api.getQuote(onNear(options))).transactions.map(({ receiverId }) => receiverId);
    const { bridge } = stage.adapter.network.near;
    expect((await receiversOf({ tokenOut: `near:${tokenId}` }))[0]).toBe(bridge);
    expect(await receiversOf({})).not.toContain(bridge);
  });

  it("carry their warnings", async () => {
    const { warnings } = await stage.server.get("/quote", onNear({ amountIn: 200_000n * NEAR }));
    expect(warnings.map(({ code }) => code)).toEqual(["HIGH_PRICE_IMPACT"]);
  });

  it("give the price, and say why there is nothing to sign", async () => {
    const cases = {
      NO_SENDER: onNear({ sender: undefined }),
      NO_RECIPIENT: onNear({ tokenOut: tokenAt("eth:ethUsdc"), recipient: undefined }),
      INSUFFICIENT_BALANCE: requestOf("eth:ethUsdc", "near:wnear", { amountIn: 50_000n * USDC }),
    };
    for (const [code, request] of Object.entries(cases)) {
      const answer = await stage.server.api.getQuote(request);
      expect([answer.transactions, answer.unbuilt.code, BigInt(answer.amountOut) > 0n]).toEqual([null, code, true]);
    }
  });

  it.each([
    [{ amountIn: "1.5" }, 400, undefined, "amountIn must be a whole number of raw units"],
    [{ amountIn: undefined }, 400, undefined, "either amountIn or amountOut"],
    [{ amountOut: 1n }, 400, undefined, "either amountIn or amountOut"],
    [{ amountIn: 0n }, 400, "BAD_AMOUNT", "above zero"],
    [{ amountIn: 2n ** 128n }, 400, "BAD_AMOUNT", "128 bits"],
    [{ tokenIn: undefined }, 400, undefined, "tokenIn is required"],
    [{ tokenIn: "USDC" }, 400, "BAD_ADDRESS", "chain"],
    [{ recipient: "" }, 400, undefined, "recipient is empty"],
    [{ recipient: "nobody.test.near" }, 400, "BAD_RECIPIENT", "nobody.test.near"],
    [{ slippageBps: 10_001 }, 400, "BAD_ARGUMENT", "slippage"],
    [{ slippageBps: 1, limitAmountOut: 1n }, 400, undefined, "both set the minimum"],
    [{ mayRest: "yes" }, 400, undefined, "mayRest must be true or false"],
    [{ slipage: 1 }, 400, undefined, 'no parameter "slipage"'],
    [{ tokenOut: "near:nothing.test.near" }, 422, "NO_ROUTE", "nothing.test.near"],
    [{ limitAmountOut: 10n ** 12n, mayRest: false }, 422, "PRICE_MISSED", "above what the pools give"],
  ])("refuse %o", async (change, status, reason, message) => {
    const refusal = { status, reason, message: expect.stringContaining(message) };
    await expect(stage.server.api.getQuote(onNear(change))).rejects.toMatchObject(refusal);
  });

  describe("the cache of pools", () => {
    /** `intercept` can answer for the node. */
    function openCache(intercept = (_request, _ask): Response | Promise<Response> | undefined => undefined) {
      const views = [];
      const spy = async (url, init) => {
        const request = JSON.parse(init.body);
        const { method_name, args_base64 } = request.params;
        if (method_name?.includes("pool")) views.push([method_name, JSON.parse(atob(args_base64))]);
        const ask = () => fetch(url, init);
        return intercept(request, ask) ?? ask();
      };
      const rpc = client.createNearRpc({ url: stage.adapter.network.near.rpcUrl, fetch: spy, retries: 0 });
      // The relayer and the keeper make blocks too, any number of them on a slow machine.
      const cache = createMarketCache({ ...stage.adapter.exchange(), rpc }, Number.POSITIVE_INFINITY);
      async function expectCurrent() {
        const { height } = await stage.adapter.rpc.block();
        const { market } = await cache.read();
        expect(market.block.height).toBeGreaterThanOrEqual(height);
        const rpc = stage.adapter.rpc.at(market.block.height);
        expect(market).toEqual(await client.getMarket({ ...stage.adapter.exchange(), rpc }));
        return market;
      }
      return { cache, views, expectCurrent };
    }
    const trade = () => stage.swap(requestOf("near:wnear", "near:ethUsdc", { amountIn: NEAR / 10n }));
    const operate = (method, args) => stage.run("operator", client.buildAdminCall, { method, args });

    it("reads once for 100 callers, and after a swap only the pools that it used", async () => {
      const [one, many] = [openCache(), openCache()];
      await one.cache.read();
      await Promise.all(Array.from({ length: 100 }, many.cache.read));
      expect(many.views).toEqual(one.views);

      const before = await many.expectCurrent();
      many.views.length = 0;
      await trade();
      const after = client.allPools(await many.expectCurrent());
      const moved = after.filter(
        ({ reserves }, index) => `${reserves}` !== `${client.allPools(before)[index].reserves}`,
      );
      expect(many.views.map(([, { limit }]) => limit)).toEqual(moved.map(() => 1));
      expect(moved.length).toBeGreaterThan(0);
    });

    it("has a trade for whoever asks after it, while a reading from before it is still under way", async () => {
      const node = new EventEmitter();
      const [answered, released] = [once(node, "answered"), once(node, "released")];
      const { cache } = openCache(async (_request, ask) => {
        const answer = await ask();
        node.emit("answered");
        await released;
        return answer;
      });
      const early = cache.read();
      await answered;
      await trade();
      const { height } = await stage.adapter.rpc.block();
      const late = cache.read();
      node.emit("released");
      expect((await early).market.block.height).toBeLessThan(height);
      expect((await late).market.block.height).toBeGreaterThanOrEqual(height);
      expect(client.allPools((await late).market)).not.toEqual(client.allPools((await early).market));
    });

    it("keeps an answer about an account until a block touches that account", async () => {
      const asked = [];
      const { cache } = openCache(({ params }) => void asked.push(params.account_id));
      const { accountId } = stage.signers.trader.near;
      const [moved, still] = [stage.devnet.tokens.ethUsdc.nearId, stage.devnet.tokens.sol.nearId];
      const holdings = (rpc) =>
        Promise.all([
          rpc.account(accountId),
          ...[moved, still].map((id) => client.getTokenBalance(rpc, id, accountId)),
        ]);
      const before = await cache.read();
      await holdings(before.rpc);
      await trade();
      const { rpc, market } = await cache.read();
      asked.length = 0;
      expect(await holdings(rpc)).toEqual(await holdings(stage.adapter.rpc.at(market.block.height)));
      expect(asked).toEqual(expect.arrayContaining([accountId, moved]));
      // Every answer is read again after 10 s, and when the exchange changes a token's record.
      expect(asked.includes(still)).toBe(market.tokens !== before.market.tokens);
    });

    it("follows pauses, settings, new pools and a ramp", async () => {
      const { expectCurrent } = openCache();
      const token_id = stage.devnet.tokens.sol.nearId;
      await expectCurrent();
      for (const step of [
        () => operate("pause", { token_id }),
        () => operate("resume", { token_id }),
        () => stage.swap(requestOf("near:wnear", "near:ethUsdc", { amountIn: 1_000n * NEAR })),
        () => operate("set_route_fee", { token_id, chain: "sol", fee: "500000" }),
        () =>
          stage.run("provider", client.buildCreatePool, {
            tokens: [token_id, stage.devnet.tokens.weth.nearId],
            feeBps: 9,
          }),
      ]) {
        await step();
        await expectCurrent();
      }
      const ends_at = (await stage.adapter.rpc.block()).timestamp + 90_000;
      await operate("ramp_amp", { pool_id: 4, amp_factor: 1_000, ends_at });
      const { amp } = (await expectCurrent()).pools[4];
      await stage.devnet.advanceTime(600);
      expect((await expectCurrent()).pools[4].amp).toBeGreaterThan(amp);
      await operate("stop_ramp", { pool_id: 4 });
    });

    it("reads everything from a node that lists no changes, and gives nothing stale when the node is down", async () => {
      let isDown = false;
      const { cache, expectCurrent } = openCache(({ method }) => {
        if (isDown) return new Response("", { status: 502 });
        return method.includes("changes") ? Response.json({ error: { message: "Method not found" } }) : undefined;
      });
      await expectCurrent();
      await trade();
      await expectCurrent();
      isDown = true;
      await expect(cache.read()).rejects.toThrow("HTTP 502");
      isDown = false;
      await expectCurrent();
    });
  });
}
