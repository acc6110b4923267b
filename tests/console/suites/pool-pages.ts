import { getPool } from "@estuary/amm-client";
import { expect, test } from "vitest";
import { cell, dollarsIn, made, open, rowOf, shown } from "../market.ts";
import { button, card, field, PATIENCE, see, world } from "../session.ts";

export function poolPages() {
  test("pools give TVL, volume, fees and APR, and can be sorted and searched", async () => {
    const page = await open("/pools");
    const table = page.getByRole("table", { name: "Pools" });
    const own = rowOf(table, made.hostile.poolId);
    await see(cell(own, "APR"), "%");
    const { reserves } = await getPool(world.exchange, made.hostile.poolId);
    const tvl = (Number(reserves[0]) * made.prices.get(made.hostile.tokenId) + Number(reserves[1])) / 1e6;
    const [volume, fees] = [await shown(cell(own, "Volume, 24 h")), await shown(cell(own, "Fees, 24 h"))];
    expect((await shown(cell(own, "TVL"))) / tvl).toBeCloseTo(1, 2);
    expect(volume / 2_000).toBeCloseTo(1, 1);
    expect(fees).toBeCloseTo(volume * 0.003, 1);
    const share = 1 - (await world.adapter.rpc.view(world.exchange.exchangeId, "get_config")).protocol_share_bps / 1e4;
    expect(Number.parseFloat(await cell(own, "APR").innerText())).toBeCloseTo((fees * share * 36_500) / tvl, 1);
    expect(await cell(rowOf(table, made.fake.poolId), "TVL").innerText()).not.toContain("$");

    const column = async (title) => (await cell(table, title).allInnerTexts()).map(dollarsIn).filter(Number.isFinite);
    const tvls = await column("TVL");
    expect(tvls).toEqual(tvls.toSorted((a, b) => b - a));
    await button(table, "TVL").press("Enter");
    expect(await column("TVL")).toEqual(tvls.toReversed());
    await button(table, "Fees, 24 h").click();
    expect(await table.locator('[aria-sort="descending"]').innerText()).toContain("Fees");
    const earned = await column("Fees, 24 h");
    expect(earned).toEqual(earned.toSorted((a, b) => b - a));

    await field(page, "Search by symbol or address").fill("<b>www");
    expect(await table.locator("tbody tr").count()).toBe(1);
    await field(page, "Search by symbol or address").fill("(.*");
    await see(page, "No pool matches");
  });

  test("a pool's candles are drawn in either theme, and read out by keyboard", async () => {
    const page = await open(`/pools/${made.hostile.poolId}`, undefined, { colorScheme: "light" });
    await card(page, "Price").getByText("1 min").click();
    const chart = page.getByRole("slider");
    await expect.poll(() => chart.getAttribute("aria-valuemax"), PATIENCE).toMatch(/^[34]$/);
    await chart.press("Home");
    // 500 USDC bought 243.191... of a token that stood at 2.
    expect(await chart.getAttribute("aria-valuetext")).toMatch(/Open 2\.05602, .* Volume \$500\.00$/);
    await chart.press("ArrowRight");
    expect(await chart.getAttribute("aria-valuenow")).toBe("2");

    const paints = (color) =>
      chart.evaluate((box, [red, green, blue]) => {
        const canvas = box.querySelector("canvas");
        const { data = [] } = canvas?.getContext("2d").getImageData(0, 0, canvas.width, canvas.height) ?? {};
        return data.some((value, i) => i % 4 === 0 && value === red && data[i + 1] === green && data[i + 2] === blue);
      }, color);
    await expect.poll(() => paints([0x13, 0x6c, 0x39]), PATIENCE).toBe(true);
    await button(page, "Switch between light and dark").click();
    await expect.poll(() => paints([0x62, 0xd9, 0x92]), PATIENCE).toBe(true);
    expect(
      await cell(page.getByRole("table", { name: "Recent swaps" }), "Value now")
        .last()
        .innerText(),
    ).toBe("$500.00");
  });
}
