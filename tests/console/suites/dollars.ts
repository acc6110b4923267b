import { getDollarPrices } from "@estuary/amm-client";
import { displayOf } from "@estuary/devnet";
import { expect, test } from "vitest";
import { made, onNear, open, shown } from "../market.ts";
import { card, dialog, fact, field, see, swapPath, visit, world } from "../session.ts";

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
}
