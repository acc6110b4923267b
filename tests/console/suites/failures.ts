import { randomBytes } from "node:crypto";
import { buildSwap, getMarket, quoteSwap } from "@estuary/amm-client";
import { privateKeyToAddress } from "viem/accounts";
import { expect, test } from "vitest";
import { installEvmWallet, installNearWallet, REJECTION } from "../extensions.ts";
import {
  button,
  connect,
  dialog,
  field,
  newPage,
  reviewSwap,
  see,
  sendAs,
  stepStatuses,
  swapPath,
  visit,
  watchBalance,
  world,
} from "../session.ts";

/** The swap page with an EVM extension alone, paying out to a typed NEAR account. */
async function withEvmWallet(account, from = world.devnet.tokens.baseUsdc.origin) {
  const { tokens, accounts } = world.devnet;
  const page = await newPage();
  const wallet = await installEvmWallet(page, account);
  await page.goto(swapPath(from, tokens.wnear.origin));
  await connect(page, wallet.name);
  await button(page, "Use an address").click();
  await field(page, "Recipient on NEAR").fill(accounts.provider.near.accountId);
  return { page, wallet };
}

/** Somebody else trades enough to pass the default slippage. */
async function movePrice(from, to, amountIn) {
  const { issuer } = world.devnet.accounts;
  const quote = quoteSwap(await getMarket(world.exchange), {
    tokenIn: from.nearId,
    tokenOut: to.nearId,
    amountIn,
    maxHops: 1,
  });
  await sendAs(issuer, buildSwap(world.exchange, { accountId: issuer.near.accountId, quote }));
}

const alertIn = (page, title) => page.getByRole("alert").filter({ hasText: title }).first().waitFor();

export function failures() {
  test("a wrong chain, an empty wallet and a rejection each have a message, and the run goes on from there", async () => {
    const { tokens, accounts } = world.devnet;
    const received = await watchBalance(tokens.wnear.origin, `near:${accounts.provider.near.accountId}`);
    const { page, wallet } = await withEvmWallet(accounts.provider);
    // The quote must not expire on a slow machine.
    await page.clock.setFixedTime(Date.now());
    const quoted = await reviewSwap(page, "30", 24);

    wallet.refuse = (method) => method === "wallet_switchEthereumChain" && REJECTION;
    await button(page, "Confirm").click();
    await alertIn(page, /wrong chain.*Switch it to Base/);

    wallet.refuse = (method) =>
      method === "eth_sendTransaction" && { code: -32000, message: "insufficient funds for gas * price + value" };
    await button(page, "Try again").click();
    await alertIn(page, "Too little gas money");

    wallet.refuse = (method) => method === "eth_sendTransaction" && wallet.sent.length === 1 && REJECTION;
    await button(page, "Try again").click();
    await alertIn(page, "Rejected in the wallet");
    expect(await stepStatuses(page)).toEqual(["done", "failed"]);
    await see(page, "Step 1 succeeded and stands");

    wallet.refuse = () => undefined;
    await button(page, "Continue").click();
    await see(dialog(page), /^Delivered$/);
    expect(wallet.sent).toHaveLength(2);
    expect(await received()).toBe(quoted);
  });

  test("nothing is signed from a quote that has expired, whose price has moved, or that is another account's", async () => {
    const { tokens, accounts } = world.devnet;
    const { page, wallet } = await withEvmWallet(accounts.provider, tokens.ethUsdc.origin);
    const start = Date.now();
    await page.clock.setFixedTime(start);
    await reviewSwap(page, "31", 24);
    await page.clock.setFixedTime(start + 31_000);
    await see(page, "This quote has expired");
    expect(await button(page, "Confirm").count()).toBe(0);
    await button(page, "Get a new quote").click();
    await button(page, "Confirm").waitFor();

    await page.evaluate((address) => window.changeEvmAccounts([address]), accounts.issuer.evm.address);
    await button(page, "Confirm").click();
    await alertIn(page, "Switch your wallet back");
    expect(wallet.sent).toEqual([]);
    await page.evaluate((address) => window.changeEvmAccounts([address]), accounts.provider.evm.address);

    // Somebody else trades while the approval is in the wallet.
    wallet.refuse = async (method) => {
      if (method === "eth_sendTransaction") await movePrice(tokens.ethUsdc, tokens.wnear, 15_000_000_000n);
    };
    await button(page, "Try again").click();
    await alertIn(page, "The quote is out of date");
    await button(page, "Get a new quote").click();
    await see(page, "will ask for one transaction");
    expect(wallet.sent).toHaveLength(1);

    // A wallet that lost its node may have sent the transaction, so it is not offered again.
    // The page looks for it for a while, so its clock has to run.
    await page.clock.setSystemTime(start + 31_000);
    wallet.refuse = (method) => method === "eth_sendTransaction" && { code: -32603, message: "Request timed out" };
    await button(page, "Confirm").click();
    await alertIn(page, "not confirmed");
    expect(
      await dialog(page)
        .getByRole("button", { name: /Try again|Continue|Confirm/ })
        .count(),
    ).toBe(0);
  });

  test("an account with tokens and no gas money is told so before its wallet is asked", async () => {
    const { tokens } = world.devnet;
    const privateKey = `0x${randomBytes(32).toString("hex")}`;
    const evm = { privateKey, address: privateKeyToAddress(privateKey).toLowerCase() };
    await world.devnet.mint(tokens.baseUsdc.origin, `base:${evm.address}`, 50_000_000n);
    const { page, wallet } = await withEvmWallet({ evm });
    await field(page, "You pay").fill("50");
    await button(page, "Review swap").click();
    await alertIn(page, "Too little gas money");
    expect(wallet.sent).toEqual([]);
  });

  test("so is a NEAR account", async () => {
    const { tokens, accounts } = world.devnet;
    const poor = await world.devnet.createAccount("poor");
    const signerId = poor.near.accountId;
    const deposit = (await world.devnet.balanceOf("near:near", `near:${signerId}`)) - 3n * 10n ** 22n;
    await sendAs(poor, [
      { signerId, receiverId: accounts.trader.near.accountId, actions: [{ type: "Transfer", deposit }] },
    ]);
    const page = await newPage();
    const wallet = await installNearWallet(page, poor.near);
    await page.goto(swapPath("near:near", tokens.ethUsdc.addresses.near));
    await connect(page, wallet.name);
    await reviewSwap(page, "0.001");
    await button(page, "Confirm").click();
    await alertIn(page, /Too little gas money.*poor.test.near can spend 0.02/);
  });

  test("a hosted NEAR wallet runs under the security policy, above the dialog; a rejection and a late approval lose nothing", async () => {
    const { tokens, accounts } = world.devnet;
    const { near } = accounts.provider;
    const received = await watchBalance(tokens.ethUsdc.addresses.near, `near:${near.accountId}`);
    const page = await newPage();
    const wallet = await installNearWallet(page, near);
    await page.goto(swapPath(tokens.wnear.origin, tokens.ethUsdc.addresses.near));
    await connect(page, wallet.name);
    await page.clock.setFixedTime(Date.now());
    const paid = await watchBalance(tokens.wnear.origin, `near:${near.accountId}`);
    await reviewSwap(page, "3");
    await button(page, "Confirm").click();
    await wallet.press("Reject");
    await alertIn(page, "Rejected in the wallet");
    await button(page, "Try again").click();
    await page.locator("iframe").waitFor();
    await movePrice(tokens.wnear, tokens.ethUsdc, 3_000n * 10n ** 24n);
    await wallet.press("Approve");
    await see(dialog(page), /^Refunded$/);
    expect(await paid()).toBe(0n);

    await button(page, "Close").click();
    const quoted = await reviewSwap(page);
    await button(page, "Confirm").click();
    await wallet.press("Approve");
    await see(dialog(page), /^Delivered$/);
    expect(await received()).toBe(quoted);
  });

  test("a node or the server that is down is named, and the page recovers", async () => {
    const { tokens, network } = world.devnet;
    const page = await visit(swapPath(tokens.ethUsdc.origin, "near:near"), "Trader");
    await field(page, "You pay").fill("5");
    await button(page, "Review swap").waitFor();
    const node = `${network.near.rpcUrl.replace(/\/$/, "")}/`;
    await page.route(node, (route) => route.abort());
    await field(page, "You pay").fill("6");
    await alertIn(page, "The network is not answering");
    expect(await button(page, "No quote").isDisabled()).toBe(true);
    await page.unroute(node);
    await button(page, "Try again").click();
    await button(page, "Review swap").waitFor();

    await page.route("**/api/**", (route) => route.abort());
    await page.reload();
    await alertIn(page, "server cannot be reached");
    await page.unroute("**/api/**");
    await button(page, "Try again").click();
    await field(page, "You pay").waitFor();
  });
}
