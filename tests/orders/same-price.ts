import { getMarket } from "@estuary/amm-client";
import { encodeOrder, hopCount } from "@estuary/amm-contracts";
import { nativeCoinOf, quoteSwap } from "@estuary/bridge-adapter";
import { expect, test } from "vitest";
import { measureOnDevnet } from "../../bench/same-price.ts";
import { ETHER, reaches, stage, USDC } from "./stage.ts";

export function samePrice() {
  test("seeded orders from each chain are within 0.1% of a swap on NEAR, which one path is not", async () => {
    const results = await measureOnDevnet(stage.devnet, { trades: 12 });
    expect([...results.keys()].sort()).toEqual(["base", "eth", "sol"]);
    for (const { worstBps } of results.values()) expect(worstBps).toBeLessThanOrEqual(10);
    expect(Math.max(...[...results.values()].map((result) => result.worstSinglePathBps))).toBeGreaterThan(100);
  });

  test("a long message rounds its minimum up, and then loses paths, but keeps its bounds", async () => {
    const [recipient, refundTo] = ["1a", "2b"].map((digits) => `near:${digits.repeat(32)}`);
    const request = { tokenIn: stage.token("weth"), tokenOut: stage.token("sol", "near"), amountIn: 100n * ETHER };
    const bounds = { maxRefundFee: 123_456_789_012_345n, maxTwapDeviationBps: 9_999, maxAverageLossBps: 9_999 };
    const hops = hopCount((await quoteSwap(stage.adapter, request)).terms);
    async function tight(more) {
      const quote = await quoteSwap(stage.adapter, { ...request, ...bounds, recipient, refundTo, ...more });
      const { terms, amountOut, minAmountOut } = quote;
      expect(terms).toMatchObject(bounds);
      expect(minAmountOut).toBeGreaterThanOrEqual(amountOut - amountOut / 200n);
      expect(minAmountOut).toBeLessThan(amountOut);
      return { terms, message: encodeOrder({ ...terms, id: "12345678", recipient, refundTo }) };
    }
    const rounded = await tight();
    expect(rounded.message).toMatch(/\|\d{1,6}e\d+\|/);
    expect(hopCount(rounded.terms)).toBe(hops);
    expect(hopCount((await tight({ leastFill: ETHER })).terms)).toBeLessThan(hops);
  });

  test.each([
    ["weth", 10n * ETHER, "solUsdc", "sol"],
    ["solUsdc", 25_000n * USDC, "weth", "eth"],
  ])("a split order of %s pays what was quoted", async (from, amountIn, to, chain) => {
    const [tokenOut, recipient] = [stage.token(to), stage.trader.on(chain)];
    const received = await stage.watch(tokenOut, recipient);
    const { quote, txHash } = await stage.send({ tokenIn: stage.token(from), tokenOut, amountIn, recipient });
    expect(quote.terms.splits.length).toBeGreaterThan(0);
    await reaches(txHash, "delivered");
    expect(await received()).toBe(quote.amountOut);
  });

  test("a split order from NEAR's own coin has the gas to leave over the bridge", async () => {
    const [tokenOut, recipient] = [stage.token("baseEth"), stage.trader.on("base")];
    const [tokenIn, amountIn] = [nativeCoinOf("near"), 20_000n * 10n ** 24n];
    await stage.devnet.mint(tokenIn, stage.trader.on("near"), amountIn);
    const received = await stage.watch(tokenOut, recipient);
    const { quote, txHash } = await stage.send({ tokenIn, tokenOut, amountIn, recipient });
    expect(hopCount(quote.terms)).toBeGreaterThan(4);
    await reaches(txHash, "delivered");
    expect(await received()).toBe(quote.amountOut);
  });

  test("an exchange of state version 1 is sent one path and no new field", async () => {
    const market = await getMarket(stage.adapter.exchange());
    const old = { ...market, config: { ...market.config, state_version: 1 } };
    const request = { tokenIn: stage.token("weth"), tokenOut: stage.token("wnear"), amountIn: 30n * ETHER };
    const { terms } = await quoteSwap(stage.adapter, request, old);
    const owner = stage.trader.on("eth");
    expect(encodeOrder({ ...terms, id: "a", recipient: owner, refundTo: owner }).split("|")).toHaveLength(9);
    const { warnings } = await quoteSwap(stage.adapter, { ...request, sender: owner, mayRest: true }, old);
    expect(warnings.map(({ code }) => code)).toContain("OWNER_CANNOT_SIGN");
    for (const option of [{ parts: 2, everySeconds: 60 }, { leastFill: ETHER }, { integrator: 0 }]) {
      await expect(quoteSwap(stage.adapter, { ...request, ...option }, old)).rejects.toThrow("until it is upgraded");
    }
  });
}
