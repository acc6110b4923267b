// Its pool has the dollar as its first token, so the page shows the inverse of the pool's own prices.
import {
  buildAddRange,
  buildAdminCall,
  buildCreatePool,
  buildSwap,
  createdPoolId,
  getMarket,
  getRangePositions,
  getTokenBalance,
  quoteRoute,
} from "@estuary/amm-client";
import { parseRange, parseSqrtPrice, wholePriceAt } from "@estuary/amm-math";
import { beforeAll, expect, test } from "vitest";
import { DESKTOP, findProblems, PHONE } from "../inspect.ts";
import {
  button,
  card,
  confirm,
  dialog,
  fact,
  field,
  link,
  PATIENCE,
  see,
  sendAs,
  visit,
  watchBalance,
  world,
} from "../session.ts";

const DECIMALS = [6, 24];
const [USD, NEAR] = [10n ** 6n, 10n ** 24n];

export function ranges() {
  let poolId, tokens;
  const accountOf = (role) => world.devnet.accounts[role];
  const as = (role, builder, request) =>
    sendAs(accountOf(role), builder(world.exchange, { accountId: accountOf(role).near.accountId, ...request }));
  async function sell(index, amountIn) {
    const request = { tokenIn: tokens[index], amountIn, route: [{ poolId, outIndex: 1 - index }] };
    await as("issuer", buildSwap, { quote: quoteRoute(await getMarket(world.exchange), request) });
  }
  const priceIn = async (page, label) => Number(await field(page, label).inputValue());

  beforeAll(async () => {
    const { ethUsdt, wnear } = world.devnet.tokens;
    tokens = [ethUsdt.nearId, wnear.nearId];
    const created = await as("provider", buildCreatePool, {
      tokens,
      feeBps: 30,
      sqrtPrice: parseSqrtPrice("0.2", DECIMALS),
    });
    poolId = createdPoolId(created, world.exchange.exchangeId);
    for (const [low, high] of [
      ["0.1", "0.4"],
      ["0.19", "0.205"],
    ]) {
      const range = parseRange(low, high, DECIMALS, 60);
      await as("provider", buildAddRange, { poolId, range, amounts: [4000n * USD, 800n * NEAR] });
    }
  }, 120_000);

  test("a range is chosen by preset, by dragging, by keys and by typing", async () => {
    const page = await visit(`/pools/${poolId}`, undefined, { viewport: DESKTOP });
    await field(page, "±20%").check();
    expect([await priceIn(page, "Low price"), await priceIn(page, "High price")]).toEqual([
      expect.closeTo(4, 1),
      expect.closeTo(6, 1),
    ]);

    const handle = page.getByRole("slider", { name: "High end of the range" });
    const { x, y, width, height } = await handle.boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x - 60, y + height / 2, { steps: 4 });
    await page.mouse.up();
    const dragged = await priceIn(page, "High price");
    expect(dragged > 5.2 && dragged < 5.8).toBe(true);
    await handle.press("ArrowRight");
    expect((await priceIn(page, "High price")) / dragged).toBeCloseTo(1.006, 3);

    await field(page, "Low price").fill("9");
    await see(page, "The low price of a range must be below its high price.");
    await field(page, "High price").fill("10");
    await see(page, "The price is outside this range.");
    await button(page, "Show ranges in wNEAR").click();
    expect(await priceIn(page, "Low price")).toBeCloseTo(0.1, 2);
    await field(page, "Full range").check();
    expect(await field(page, "High price").inputValue()).toBe("∞");
    expect(await findProblems(page)).toEqual([]);
    await page.setViewportSize(PHONE);
    expect(await findProblems(page)).toEqual([]);
  });

  test("a NEAR user fills a range, sees it earn and go out of range, collects and leaves", async () => {
    const { accountId } = accountOf("trader").near;
    const dollars = () => getTokenBalance(world.adapter.rpc, tokens[0], accountId);
    const page = await visit(`/pools/${poolId}`, "Trader");
    await field(page, "Low price").fill("4.9");
    await field(page, "High price").fill("5.1");
    await card(page, "Liquidity").getByLabel(/^NEAR/).fill("100");
    await button(page, "Add liquidity").click();
    expect(await fact(dialog(page), "Range").innerText()).toMatch(/^4\.[89]\d* – 5\.[01]\d* USDT per wNEAR$/);
    await confirm(page);
    const [{ id, lowerTick }] = await getRangePositions(world.exchange, `near:${accountId}`);
    expect(1 / wholePriceAt(lowerTick, DECIMALS)).toBeCloseTo(5.1, 1);
    const mine = card(page, `Position ${id}`);
    await see(mine, "In range");

    await sell(0, 4500n * USD);
    await page.goto("/portfolio");
    await see(card(page, "My positions"), "Out of range");
    expect(await findProblems(page)).toEqual([]);
    await link(page, `Manage position ${id}`).click();
    const [{ fees, amounts }] = await getRangePositions(world.exchange, `near:${accountId}`);
    // This server names no stablecoin, so the figures are in USDT. Its wNEAR was all sold below today's price.
    const figure = async (label) => Number.parseFloat(await fact(mine, label).innerText());
    const earnings = () => Promise.all(["Fees earned", "Against holding"].map(figure));
    await expect.poll(() => figure("Fees earned"), PATIENCE).toBeCloseTo(Number(fees[0]) / 1e6, 3);
    const earned = await earnings();
    expect(earned[1]).toBeLessThan(0);
    const before = await dollars();
    await button(mine, "Collect").click();
    await confirm(page);
    expect([fees[0] > USD, (await dollars()) - before]).toEqual([true, fees[0]]);

    await expect.poll(() => figure("Fees to collect"), PATIENCE).toBe(0);
    await expect.poll(earnings, PATIENCE).toEqual(earned);

    await button(mine, "Remove").click();
    await field(mine, "25%").check();
    await field(mine, "One token").check();
    expect(await field(mine, "Part to remove").inputValue()).toBe("25");
    await field(mine, "Each token").check();
    await field(mine, "100%").check();
    await page.setViewportSize(PHONE);
    expect(await findProblems(page)).toEqual([]);
    await button(mine, "Remove liquidity").click();
    await confirm(page);
    await mine.waitFor({ state: "detached" });
    expect((await dollars()) - before).toBe(fees[0] + amounts[0]);
    await sell(1, 850n * NEAR);
  });

  test("an Ethereum user zaps into a range, and leaves by signature", async () => {
    const owner = `eth:${accountOf("trader").evm.address.toLowerCase()}`;
    // The sponsor pays for the position's record, and the test of parked claims ends that.
    await as("operator", buildAdminCall, { method: "set_sponsorship", args: { token_id: tokens[0], fee: "30000" } });
    const change = await watchBalance(world.devnet.tokens.ethUsdt.origin, owner);
    const page = await visit(`/pools/${poolId}`, "Trader");
    await field(page, "Zap").check();
    await page.getByRole("button", { name: /^Token to add/ }).click();
    await field(page, "Search by symbol or address").fill("USDT ethereum");
    await dialog(page)
      .getByRole("listitem")
      .getByRole("button")
      .filter({ hasNotText: /NEAR|Solana|Base/ })
      .first()
      .click();
    await field(page, "Amount to add").fill("200");
    await button(page, "Review deposit").click();
    await fact(dialog(page), "Range").waitFor();
    await button(page, "Confirm").click();
    await see(dialog(page), `It is in pool ${poolId}, as a position of ${owner}.`);

    const [{ id }] = await getRangePositions(world.exchange, owner);
    await page.goto(`/pools/${poolId}`);
    const mine = card(page, `Position ${id}`);
    await button(mine, "Remove").click();
    await field(mine, "One token").check();
    await button(mine, "Remove liquidity").click();
    await see(dialog(page), `Position: ${id}`);
    await button(page, "Sign").click();
    await button(page, "Submit from your NEAR wallet").click();
    await confirm(page);
    await expect.poll(change, PATIENCE).toBeGreaterThan(-5n * USD);
  });

  test("a pool is created at a starting price", async () => {
    const page = await visit(`/pools/new?token=${tokens[1]}`, "Trader");
    await field(page, "Concentrated").check();
    await page.getByRole("button", { name: /^Token 2/ }).click();
    await dialog(page).getByRole("button", { name: /USDT/ }).first().click();
    await button(page, "Create pool").click();
    await see(page, "Enter a price.");
    await field(page, "Starting price").fill("5.25");
    await button(page, "Create pool").click();
    await confirm(page, { next: "Add the first liquidity" });
    await see(card(page, "Liquidity by price"), /1 wNEAR = 5\.2[45]\d* USDT/);
    await see(page, "Nobody provides liquidity at this pool's price");
    await page.goto("/pools");
    await expect
      .poll(() => card(page, "All pools").getByText("Concentrated", { exact: true }).count(), PATIENCE)
      .toBe(2);
  });
}
