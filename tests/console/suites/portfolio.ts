import { buildCreateAuction, createdAuctionId, getOrders, planAuction } from "@estuary/amm-client";
import { buildBid, buildZap, quoteBid, quoteZap, sendSteps } from "@estuary/bridge-adapter";
import { signersOf } from "@estuary/devnet";
import { expect, test } from "vitest";
import { cell, dollarsIn, made, onNear, open, rowOf, shown, swapAs, USD } from "../market.ts";
import { button, card, confirm, fact, link, PATIENCE, see, sendAs, world } from "../session.ts";

export function portfolio() {
  test("the portfolio adds up balances, positions and orders, each with its action", async () => {
    const { tokens, accounts } = world.devnet;
    const order = { tokenIn: onNear("ethUsdc"), tokenOut: onNear("weth"), amountIn: 40n * USD };
    await swapAs("issuer", { ...order, limitAmountOut: 10n ** 17n });
    const { order_number: number } = (await getOrders(world.exchange)).at(-1);
    const page = await open("/portfolio", "Issuer");
    const position = rowOf(card(page, "My positions"), made.hostile.poolId);
    await see(cell(position, "Fees earned"), "$");
    // The only provider, in a pool that is back near its first price: it has the providers' part of 0.3% of $2,000.
    const share = 1 - (await world.adapter.rpc.view(world.exchange.exchangeId, "get_config")).protocol_share_bps / 1e4;
    expect((await shown(cell(position, "Fees earned"))) / (6 * share)).toBeCloseTo(1, 1);
    expect((await shown(cell(position, "Against holding"))) / (6 * share)).toBeCloseTo(1, 1);
    expect(await link(position, `Manage pool ${made.hostile.poolId}`).getAttribute("href")).toBe(
      `/pools/${made.hostile.poolId}`,
    );

    await button(page, `Cancel order ${number}`).waitFor();
    await expect.poll(() => page.locator("[data-loading]").count(), PATIENCE).toBe(0);
    const sum = async (texts) => (await texts.allInnerTexts()).map(dollarsIn).reduce((a, b) => a + (b || 0), 0);
    const total = (label) => shown(fact(card(page, "Totals"), label));
    expect((await total("In wallets")) / (await sum(card(page, "Balances").locator(".dollars")))).toBeCloseTo(1, 2);
    expect((await total("In pools")) / (await sum(cell(card(page, "My positions"), "Value")))).toBeCloseTo(1, 3);
    const onExchange = await total("On the exchange");
    await see(card(page, "Totals"), /leave out \d+ holdings that have no trusted price/);

    await button(page, `Cancel order ${number}`).click();
    await confirm(page);
    await expect.poll(async () => onExchange - (await total("On the exchange")), PATIENCE).toBeCloseTo(40, 0);

    const balance = await world.devnet.balanceOf(tokens.baseUsdc.origin, `base:${accounts.issuer.evm.address}`);
    const swap = link(page, "Swap USDC (Base) on Base");
    expect(await shown(page.getByRole("listitem").filter({ has: swap }))).toBe(Number(balance / USD));
    await swap.click();
    await see(page.getByRole("button", { name: /^Token to pay/ }), "on Base");
  });

  test("the portfolio counts a bid, and a position owned on another chain, with its fees", async () => {
    const { tokens, network } = world.devnet;
    const { issuer } = world.devnet.accounts;
    const { adapter, exchange } = world;
    const [signers, sender] = [await signersOf(network, issuer), `base:${issuer.evm.address}`];
    const sale = { accountId: issuer.near.accountId, tokenId: made.hostile.tokenId, supply: 1_000n * USD, floor: "1" };
    const plan = await planAuction(exchange, { ...sale, quoteId: tokens.ethUsdc.nearId, durationSeconds: 86_400 });
    const auctionId = createdAuctionId(await sendAs(issuer, buildCreateAuction(exchange, plan)), exchange.exchangeId);
    const bid = { auctionId, tokenIn: onNear("ethUsdc"), amountIn: 70n * USD, maxPrice: "2", sender: sale.accountId };
    await sendSteps(adapter, await buildBid(adapter, await quoteBid(adapter, bid)), signers);
    const zap = await quoteZap(adapter, {
      poolId: 1,
      tokenIn: tokens.baseUsdc.origin,
      amountIn: 20_000n * USD,
      sender,
    });
    await sendSteps(adapter, await buildZap(adapter, zap), signers);

    const page = await open("/portfolio", "Issuer");
    await see(card(page, "Open bids"), "70 USDC $70.00 for <b>WWW");
    expect(await shown(fact(card(page, "Totals"), "On the exchange"))).toBe(70);
    const position = rowOf(card(page, "My positions"), 1);
    await see(cell(position, "Fees earned"), "$0.00");
    expect(await cell(position, "Owned on").innerText()).toBe("Base");
    expect((await shown(cell(position, "Value"))) / 20_000).toBeCloseTo(1, 2);
    // A 400th of the pool earns that part of what is left to providers of a $15 fee.
    await swapAs("issuer", { tokenIn: onNear("ethUsdc"), tokenOut: onNear("ethUsdt"), amountIn: 30_000n * USD });
    await see(cell(position, "Fees earned"), /\$0\.0[34]/);
  });
}
