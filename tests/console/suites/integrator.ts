import { getDeposits } from "@estuary/amm-client";
import { expect, test } from "vitest";
import { button, confirm, dialog, fact, field, link, reviewSwap, see, swapPath, visit, world } from "../session.ts";

export function integrator() {
  test("registers, and is paid by a swap from its link, whose quote shows the fee", async () => {
    const { tokens, accounts } = world.devnet;
    const earned = async () =>
      (await getDeposits(world.exchange, accounts.operator.near.accountId)).get(tokens.ethUsdt.nearId) ?? 0n;
    const own = await visit("/operate", "Operator");
    await link(own, "Integrators").click();
    await field(own, "Largest fee").fill("1.5");
    await button(own, "Review").click();
    await see(own, "The most is 1%.");
    await field(own, "Largest fee").fill("0,5");
    await button(own, "Review").click();
    await confirm(own);
    const { search } = new URL(await own.locator("main code").innerText());
    const before = await earned();

    const pair = swapPath(tokens.ethUsdc.addresses.near, tokens.ethUsdt.addresses.near);
    const page = await visit(`${pair}&integrator=mine`, "Trader");
    await see(page, "This link's integrator is left out");
    await page.goto(`${pair}&${search.slice(1)}`);
    const promised = await reviewSwap(page, "100");
    expect(await fact(dialog(page), "Integrator fee").innerText()).toMatch(/^0\.\d+ USDT/);
    await button(page, "Confirm").click();
    await see(dialog(page), /^Delivered$/);
    const fee = (await earned()) - before;
    expect(fee).toBe(((promised + fee) * 50n) / 10_000n);
  });
}
