import { getDeposits, getPool, getRampLimits, getToken } from "@estuary/amm-client";
import { expect, test } from "vitest";
import { act, tab } from "../operating.ts";
import { button, confirm, dialog, field, see, visit, watchBalance, world } from "../session.ts";

export function poolOwner() {
  test("ramps a stable pool and stops it, gives a pool one token, and prepays claims", async () => {
    const { exchange, devnet } = world;
    const { exchangeId } = exchange;
    const usdt = devnet.tokens.ethUsdt;
    const page = await visit(`/operate/${exchangeId}/pools`, "Operator");

    await button(page, "Ramp pool 1").click();
    await field(page, "Amplification").fill("2001");
    await button(page, "Review").click();
    await see(page, "Enter a number from 201 to 2000.");
    await field(page, "Amplification").fill("400");
    await field(page, "Over").fill("1");
    await button(page, "Review").click();
    await confirm(page);
    await see(page, /Amplification 200, rising to 400 by/);
    expect((await getRampLimits(exchange)).get(1).ramp).toMatchObject({ from: 200, to: 400 });
    await act(page, "Stop the ramp of pool 1");
    expect((await getRampLimits(exchange)).get(1)).toMatchObject({ amp: 200, ramp: null });
    expect(await button(page, "Ramp pool 0").count()).toBe(0);

    const before = await getPool(exchange, 1);
    const owner = `near:${devnet.accounts.operator.near.accountId}`;
    await devnet.mint(usdt.addresses.near, owner, 20_000_000n);
    // What the owner has deposited on the exchange is spent first.
    const deposited = (await getDeposits(exchange, devnet.accounts.operator.near.accountId)).get(usdt.nearId) ?? 0n;
    const paid = await watchBalance(usdt.addresses.near, owner);
    await button(page, "Give one token to pool 1").click();
    await field(dialog(page), "Token").selectOption("USDT");
    await field(page, "Amount").fill("12.5");
    await button(page, "Review").click();
    await confirm(page, { phrase: exchangeId });
    const reserves = before.reserves.with(1, before.reserves[1] + 12_500_000n);
    expect(await getPool(exchange, 1)).toMatchObject({ reserves, shares: before.shares });
    expect(await paid()).toBe(deposited - 12_500_000n);

    const { prepaid_claims } = await getToken(exchange, usdt.nearId);
    await tab(page, "Tokens");
    await button(page, "Manage USDT").click();
    await act(page, "Prepay claims of USDT", { Records: "7" });
    await see(page, `${prepaid_claims + 7} prepaid and unused`);
  });
}
