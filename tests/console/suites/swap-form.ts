import { buildCancelOrder, getOrders } from "@estuary/amm-client";
import { decodeOrder } from "@estuary/amm-contracts";
import { quoteExactOutput, quoteSwap } from "@estuary/bridge-adapter";
import { expect, test, vi } from "vitest";
import { onNear, open } from "../market.ts";
import {
  button,
  dialog,
  fact,
  field,
  PATIENCE,
  reviewSwap,
  see,
  sendAs,
  swapPath,
  watchBalance,
  world,
} from "../session.ts";

export function swapForm() {
  test("the rate flips by keyboard, and the route shows its bridges and pools", async () => {
    const { tokens } = world.devnet;
    const page = await open(swapPath(tokens.baseUsdc.origin, tokens.sol.origin));
    await field(page, "You pay").fill("1500");
    const rate = fact(page, "Rate").getByRole("button");
    const read = async (pattern) => Number(pattern.exec(await rate.innerText())[1]);
    const forward = await read(/^1 USDC = ([\d.]+) SOL/);
    await rate.press("Enter");
    expect(forward * (await read(/^1 SOL = ([\d.]+) USDC/))).toBeCloseTo(1, 4);
    expect((await page.getByRole("figure", { name: "Route" }).textContent()).replace(/\s+/g, " ")).toMatch(
      /^ Base over the bridge to NEAR.*USDC \(Base\) through pool 1, with a fee of 0.05%.*SOL NEAR over the bridge to Solana$/,
    );
  });

  test("an exact output on NEAR pays exactly that, and takes less than the maximum", async () => {
    const trader = `near:${world.devnet.accounts.trader.near.accountId}`;
    const [paid, received] = await Promise.all(["ethUsdc", "weth"].map((key) => watchBalance(onNear(key), trader)));
    const page = await open(swapPath(onNear("ethUsdc"), onNear("weth")), "Trader");
    await field(page, "You receive").fill("0.1");
    expect(await reviewSwap(page, undefined, 18)).toBe(10n ** 17n);
    const most = Number.parseFloat(await fact(dialog(page), "Maximum paid").innerText());
    const quoted = Number(await dialog(page).locator(".token-amount").first().getAttribute("title"));
    await button(page, "Confirm").click();
    await see(dialog(page), /^Delivered$/);
    expect(await received()).toBe(10n ** 17n);
    await expect.poll(async () => -Number(await paid()) / 1e6, PATIENCE).toBe(quoted);
    expect(most / quoted).toBeCloseTo(1.005, 4);
  });

  test("an exact output across chains is the order's minimum, after every fee", async () => {
    const { tokens, accounts } = world.devnet;
    const received = await watchBalance(tokens.baseUsdc.origin, `base:${accounts.trader.evm.address}`);
    const page = await open(swapPath(tokens.sol.origin, tokens.baseUsdc.origin), "Trader");
    await field(page, "You receive").fill("1000000");
    await see(page, /No quote|Not enough SOL/);
    await field(page, "You receive").fill("25");
    const quoted = await reviewSwap(page);
    expect(await fact(dialog(page), "Minimum received").innerText()).toBe("25 USDC $25.00");
    await button(page, "Confirm").click();
    await expect.poll(received, PATIENCE).toBe(quoted);
    expect(Number(quoted) / 25e6).toBeCloseTo(1.005, 3);
  });

  test("an exact output is found below its fee, for a plain transfer, and in parts", async () => {
    const { tokens } = world.devnet;
    for (const [tokenIn, tokenOut, amountOut, options] of [
      [tokens.sol.origin, tokens.ethUsdc.origin, 1_000n],
      [tokens.ethUsdc.origin, tokens.wnear.addresses.sol, 7n * 10n ** 9n],
      [tokens.baseUsdc.origin, onNear("baseUsdc"), 12_345_678n],
      [onNear("ethUsdc"), onNear("weth"), 10n ** 18n, { parts: 4, everySeconds: 600 }],
    ]) {
      const { amountIn, minAmountOut } = await quoteExactOutput(world.adapter, {
        tokenIn,
        tokenOut,
        amountOut,
        ...options,
      });
      const less = await quoteSwap(world.adapter, {
        tokenIn,
        tokenOut,
        amountIn: amountIn - amountIn / 500_000n - 1n,
        ...options,
      });
      expect([less.minAmountOut <= amountOut, minAmountOut >= amountOut]).toEqual([true, true]);
    }
  });

  test("a second visit has the tokens before NEAR answers, and a damaged list is ignored", async () => {
    const page = await open("/");
    await field(page, "You pay").waitFor();
    const rpc = (url) => url.origin === new URL(world.devnet.network.near.rpcUrl).origin;
    await page.route(rpc, () => {});
    await page.reload();
    await see(page.getByRole("button", { name: /^Token to receive/ }), "NEAR");
    await page.evaluate(() => {
      const key = "estuary.v1.tokens";
      localStorage.setItem(key, localStorage.getItem(key).replace('"near:near"', '"mars:near"'));
    });
    await page.reload();
    await page.getByText("Loading tokens").waitFor({ state: "attached" });
  });

  test("an order in parts takes a limit price, and never goes without one that was typed", async () => {
    const page = await open(swapPath(onNear("ethUsdc"), onNear("weth")), "Trader");
    await field(page, "In parts").check();
    await field(page, "You pay").fill("400");
    for (const text of ["0", "cheap"]) {
      await field(page, "Limit price (optional)").fill(text);
      expect(await button(page, "Correct the limit price").isDisabled()).toBe(true);
    }
    await field(page, "Limit price (optional)").fill("0.0005");
    await button(page, "Review order").click();
    await see(dialog(page), "Your order in parts");
    await button(page, "Confirm").click();
    const resting = async () =>
      (await getOrders(world.exchange))
        .map((view) => ({ ...view, order: decodeOrder(view.full_message ?? view.message) }))
        .find(({ order }) => order.minDelivered === 2n * 10n ** 17n);
    const { order, order_number: orderNumber } = await vi.waitUntil(resting, PATIENCE);
    const { trader } = world.devnet.accounts;
    await sendAs(trader, buildCancelOrder(world.exchange, { accountId: trader.near.accountId, orderNumber }));
    expect(order.parts).toEqual({ count: 4, everySeconds: 600 });
  });
}
