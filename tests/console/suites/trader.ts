import { getOrders } from "@estuary/amm-client";
import { createPublicClient, http } from "viem";
import { expect, onTestFinished, test } from "vitest";
import {
  button,
  card,
  confirm,
  dialog,
  fact,
  field,
  link,
  PATIENCE,
  reviewSwap,
  see,
  stepStatuses,
  swapPath,
  visit,
  watchBalance,
  world,
} from "../session.ts";

export function trader() {
  test("swaps from Ethereum to NEAR once, despite a double click, and follows it through a reload", async () => {
    const { tokens, accounts, network } = world.devnet;
    const { evm, near } = accounts.trader;
    const ethereum = createPublicClient({ transport: http(network.evm.eth.rpcUrl) });
    const nonce = await ethereum.getTransactionCount(evm);
    const paid = await watchBalance(tokens.ethUsdc.origin, `eth:${evm.address}`);
    const received = await watchBalance(tokens.wnear.origin, `near:${near.accountId}`);

    const page = await visit("/", "Trader");
    await page.getByRole("button", { name: /^Token to receive/ }).click();
    await field(page, "Search by symbol or address").fill("wrap.testnet");
    await dialog(page)
      .getByRole("button", { name: /^wNEAR/ })
      .click();
    const quoted = await reviewSwap(page, "1 000,5", 24);
    expect(await fact(dialog(page), "Pool fee").innerText()).toBe("3.0015 USDC");
    expect(await fact(dialog(page), "If the price is missed").innerText()).toMatch(/USDC is refunded on Ethereum/);

    const resume = world.devnet.holdFinality("eth");
    try {
      await button(page, "Confirm").dblclick();
      await link(page, "Follow it in Activity").click();
      await page.reload();
      await see(page, "On its way");
      expect(await stepStatuses(page)).toEqual(["done", "active", "waiting"]);
      // The server cannot list it yet, so this row is the browser's own memory.
      await link(page, "All activity").click();
      await card(page, "History")
        .getByRole("link", { name: /1,000.5 USDC.*On its way/ })
        .click();
    } finally {
      resume();
    }
    await see(page, /^Delivered$/);
    expect(await received()).toBe(quoted);
    expect(await paid()).toBe(-1_000_500_000n);
    expect(await ethereum.getTransactionCount(evm)).toBe(nonce + 2);

    const stranger = await visit("/activity");
    const search = field(stranger, "Transaction hash or account");
    await search.fill("0x1234");
    await search.press("Enter");
    await see(stranger, "neither a transaction's hash nor an account");
    await search.fill(` ${page.url().split("/").at(-1)} `);
    await search.press("Enter");
    await see(stranger, /^Delivered$/);
    await stranger.goto(`/activity?account=${evm.address}`);
    await see(card(stranger, "History"), /^1,000.5 USDC for [\d.]+ wNEAR$/);
  });

  test("swaps from Base to a typed Solana address, and all of a balance back", async () => {
    const { tokens, accounts } = world.devnet;
    const friend = await world.devnet.createAccount("friend");
    onTestFinished(() => world.devnet.fund(`sol:${accounts.trader.sol.address}`));
    const received = await watchBalance(tokens.solUsdc.origin, `sol:${friend.sol.address}`);
    const page = await visit(swapPath(tokens.baseUsdc.origin, tokens.solUsdc.origin), "Trader");
    await button(page, "Use an address").click();
    await field(page, "Recipient on Solana").fill(friend.evm.address);
    await see(page, "a Solana address is 32 bytes");
    await field(page, "Recipient on Solana").fill(friend.sol.address);
    const quoted = await reviewSwap(page, "40");
    await button(page, "Confirm").click();
    await see(dialog(page), /^Delivered$/);
    expect(await received()).toBe(quoted);

    const returned = await watchBalance(tokens.baseUsdc.origin, `base:${accounts.trader.evm.address}`);
    await button(page, "Close").click();
    await button(page, "Switch the two tokens").click();
    await button(page, "Max").click();
    const quotedBack = await reviewSwap(page);
    await button(page, "Confirm").click();
    await see(dialog(page), /^Delivered$/);
    expect(await returned()).toBe(quotedBack);
    expect(await world.devnet.balanceOf(tokens.solUsdc.origin, `sol:${accounts.trader.sol.address}`)).toBe(0n);
  });

  test("swaps NEAR for a token on Ethereum by keyboard alone", async () => {
    const { tokens, accounts } = world.devnet;
    const received = await watchBalance(tokens.ethUsdt.origin, `eth:${accounts.trader.evm.address}`);
    const page = await visit(swapPath("near:near", ""));
    const hasFocus = (control) => control.evaluate((element) => element === document.activeElement);
    async function tabTo(control) {
      await control.waitFor();
      for (let presses = 0; !(await hasFocus(control)); presses++) {
        expect(presses).toBeLessThan(30);
        await page.keyboard.press("Tab");
      }
    }
    async function enter(control) {
      await tabTo(control);
      await page.keyboard.press("Enter");
    }

    await enter(button(page, "Connect"));
    await enter(button(page, "Trader"));
    await dialog(page).waitFor({ state: "detached" });
    await tabTo(field(page, "You pay"));
    await page.keyboard.type("12");
    const picker = page.getByRole("button", { name: /^Token to receive/ });
    await enter(picker);
    await page.keyboard.press("Shift+Tab");
    await page.keyboard.press("Shift+Tab");
    expect(await hasFocus(dialog(page).getByRole("button").last())).toBe(true);
    await page.keyboard.press("Escape");
    expect(await hasFocus(picker)).toBe(true);
    await page.keyboard.press("Enter");
    await page.keyboard.type("usdt");
    await enter(dialog(page).getByRole("button", { name: /^USDT Ethereum/ }));
    await enter(button(page, "Review swap"));
    const promised = await dialog(page).locator(".token-amount").nth(1).getAttribute("title");
    await enter(button(page, "Confirm"));
    await page.keyboard.press("Enter");
    await see(dialog(page), /^Delivered$/);
    expect(Number(await received()) / 1e6).toBe(Number(promised));
  });

  test("places a limit order, sees it rest, and cancels it", async () => {
    const { tokens, accounts } = world.devnet;
    const usdc = tokens.ethUsdc.addresses.near;
    const change = await watchBalance(usdc, `near:${accounts.trader.near.accountId}`);
    const page = await visit(swapPath(usdc, tokens.wnear.origin), "Trader");
    await field(page, "Limit").check();
    await field(page, "Limit price").fill("0,5");
    expect(await reviewSwap(page, "100", 24)).toBe(50n * 10n ** 24n);
    await button(page, "Confirm").click();
    await see(dialog(page), /^Resting$/);
    const [order] = await getOrders(world.exchange);
    expect(await change()).toBe(-100_000_000n);

    await link(page, "Follow it in Activity").click();
    await button(page, `Cancel order ${order.order_number}`).click();
    await confirm(page);
    expect(await change()).toBe(BigInt(order.amount) - 100_000_000n);
    expect(await getOrders(world.exchange)).toEqual([]);
    await see(page, /^Refunded$/);
  });

  test("keeps settings, names a bad amount, and asks before a high price impact", async () => {
    const { tokens, accounts } = world.devnet;
    await world.devnet.mint(tokens.ethUsdc.origin, `eth:${accounts.trader.evm.address}`, 400_000_000_000n);
    const page = await visit(swapPath(tokens.ethUsdc.origin, "near:near"), "Trader");
    await button(page, "Settings").click();
    await field(page, "Slippage").fill("51");
    await button(page, "Save").click();
    await see(page, "The most is 50%.");
    await field(page, "Slippage").fill("2 %");
    await button(page, "Save").click();
    await page.reload();
    await see(page, "2% slippage");

    await field(page, "You pay").fill("1,000");
    await see(page, "could mark thousands or decimals");
    await field(page, "You pay").fill("999999999");
    await button(page, "Not enough USDC").waitFor();
    const quoted = await reviewSwap(page, "400000", 24);
    const minimum = Number((await fact(dialog(page), "Minimum received").innerText()).replace(/[^\d.]/g, ""));
    expect(minimum / (Number(quoted) / 1e24)).toBeCloseTo(0.98, 4);
    expect(await button(page, "Confirm").isDisabled()).toBe(true);
    await page.getByLabel(/^I accept losing [\d.]+% to price impact$/).check();
    expect(await button(page, "Confirm").isEnabled()).toBe(true);
  });

  test("gets test tokens from the faucet", async () => {
    const { tokens, accounts } = world.devnet;
    const received = await watchBalance(tokens.weth.origin, `eth:${accounts.issuer.evm.address}`);
    const page = await visit("/", "Issuer");
    await page.getByRole("button", { name: /^Wallets/ }).click();
    await button(page, "Get test tokens").click();
    await see(page, "were sent to your wallets");
    await expect.poll(received, PATIENCE).toBeGreaterThan(0n);
  });
}
