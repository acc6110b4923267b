import { getDollarPrices } from "@estuary/amm-client";
import { displayOf } from "@estuary/devnet";
import { expect, test } from "vitest";
import { cell, dollarsIn, made, onNear, open, shown } from "../market.ts";
import { button, card, dialog, fact, field, link, see, swapPath, visit, world } from "../session.ts";

export function dollars() {
  test("amounts and fees have dollar values, which a dust pool does not set", async () => {
    const { tokens } = world.devnet;
    const page = await open(swapPath(tokens.sol.origin, tokens.baseUsdc.origin));
    await field(page, "You pay").fill("2");
    await see(page, "Minimum received");
    const [paid, received] = [".sell .dollars", ".buy .dollars"].map((side) => page.locator(side));
    expect((await shown(paid)) / 300).toBeCloseTo(1, 1);
    expect(await shown(received)).toBeCloseTo(Number(await field(page, "You receive").inputValue()), 1);
    expect(await fact(page, "Payout bridge fee").innerText()).toBe("0.06 USDC $0.06");

    await page.goto(swapPath(onNear("ethUsdc"), `near:${made.fake.tokenId}`));
    await field(page, "You pay").fill("1");
    await see(page, "Minimum received");
    expect(await paid.innerText()).toBe("$1.00");
    expect(await received.count()).toBe(0);
  });

  test("a deposit behind a dust pool's average would set a price, but for the server's index", async () => {
    const fromChain = await getDollarPrices(world.exchange, displayOf(world.devnet));
    expect(fromChain.get(made.fake.tokenId).dollars).toBeCloseTo(100, 2);
    expect(made.prices.has(made.fake.tokenId)).toBe(false);
  });

  test("a server that names no stablecoin shows no dollars", async () => {
    const page = await visit("/pools");
    await see(card(page, "All pools"), /\d USDC/);
    expect(await page.locator("main").innerText()).not.toContain("$");
  });

  test("a logo goes by the token's id, even if an imitation is listed", async () => {
    const page = await open("/");
    await page.getByRole("button", { name: /^Token to pay/ }).click();
    await field(page, "Search by symbol or address").fill("USDC");
    const rows = dialog(page).getByRole("listitem");
    await rows.first().locator('[data-logo="usdc"]').waitFor();
    const imitation = rows.filter({ hasText: made.fake.tokenId });
    expect([await imitation.count(), await imitation.locator("[data-logo]").count()]).toEqual([1, 0]);
  });

  test("an operator sees dollars in the solvency table, and on a fee as it is typed and reviewed", async () => {
    const page = await open(`/operate/${world.exchange.exchangeId}/health`);
    const holds = cell(card(page, "Solvency").getByRole("row", { name: /^USDT/ }), "Holds");
    await see(holds, "$");
    const units = Number.parseFloat((await holds.innerText()).replaceAll(",", ""));
    expect((await shown(holds)) / units).toBeCloseTo(1, 1);

    await link(page.getByLabel("Deployment", { exact: true }), "Tokens").click();
    await page.getByRole("button", { name: /^Manage USDT/ }).click();
    await button(page, "Set the sponsor fee").click();
    await field(page, "Fee").fill("0,5");
    expect(await dialog(page).locator(".dollars").innerText()).toBe("$0.50");
    await field(page, "Fee").fill("half");
    expect(await dialog(page).locator(".dollars").count()).toBe(0);
    await field(page, "Fee").fill("1 200");
    await button(page, "Review").click();
    await see(dialog(page), "USDT: 1,200 USDT ($1,200.00)");
  });

  test("an issuer sees dollars on the costs of code and of registering, and on an auction's prices", async () => {
    const { tokenId } = made.hostile;
    const near = made.prices.get(world.devnet.tokens.wnear.nearId);
    const inNear = async (text) => dollarsIn(text) / Number(/([\d.]+) NEAR/.exec(text)[1]) / near;
    const page = await open(`/tokens?token=near:${tokenId}`, "Issuer");
    await field(page, "Add Base").check();
    await see(fact(page, "Cost on Base"), /ETH \$\d/);
    await link(page, "Create a token").click();
    expect(await inNear(await page.getByText(/^Its own copy of the code holds.*\$/).innerText())).toBeCloseTo(1, 1);

    await page.goto(`/auctions/new?token=${tokenId}`);
    await page.getByRole("button", { name: /^Quote token/ }).click();
    await dialog(page).getByRole("button", { name: /^USDT/ }).click();
    await field(page, "For sale").fill("100");
    await field(page, "Floor price").fill("0.002");
    await button(page, "Review the auction").click();
    await see(fact(dialog(page), "Prices"), /^0\.002 USDT \$0\.00200 to /);
    expect((await shown(fact(dialog(page), "For sale"))) / 100 / made.prices.get(tokenId)).toBeCloseTo(1, 1);
  });
}
