import { getPool } from "@estuary/amm-client";
import { expect, test } from "vitest";
import { act, tab } from "../operating.ts";
import {
  button,
  card,
  confirm,
  dialog,
  field,
  link,
  PATIENCE,
  reviewSwap,
  see,
  swapPath,
  visit,
  watchBalance,
  world,
} from "../session.ts";

export function goLive() {
  test("goes from nothing to a bridged swap on a new exchange, by the checklist's buttons", async () => {
    const { tokens, accounts } = world.devnet;
    const { near, evm } = accounts.provider;
    const exchangeId = `fresh.${near.accountId}`;
    const usdc = tokens.baseUsdc;
    const servedPool = await getPool(world.exchange, 0);

    const page = await visit("/operate/new", "Provider");
    const check = (name) => card(page, "Readiness").getByRole("listitem", { name, exact: true });
    const toDo = () =>
      page.locator('.check:has([aria-label="To do"])').evaluateAll((rows) => rows.map((row) => row.ariaLabel));
    await field(page, "Account").fill("fresh");
    await button(page, "Review the cost").click();
    await confirm(page, { phrase: exchangeId, next: "Open the deployment" });
    await see(page, /^Not ready/);

    await button(check("listings"), "List tokens").click();
    await field(page, "Token accounts on NEAR").fill(`${tokens.wnear.nearId}, ${usdc.origin}`);
    await button(page, "Review").click();
    await confirm(page);

    await button(page, "Create a pool of wNEAR").click();
    await see(page, `Trading on ${exchangeId}`);
    await page.getByRole("button", { name: /^Token 2/ }).click();
    await dialog(page).getByRole("button", { name: /^USDC/ }).click();
    await button(page, "Create pool").click();
    await confirm(page, { next: "Add the first liquidity" });
    await page.getByLabel(/^NEAR/).fill("20");
    await page.getByLabel(/^USDC/).fill("100");
    await button(page, "Add liquidity").click();
    await confirm(page);
    expect(await card(page, "Recent swaps").count()).toBe(0);

    await link(page, "Operate").click();
    await page.getByRole("link", { name: /Traded here/ }).click();
    await tab(page, "Readiness");
    await act(page, "Confirm the route of USDC to Base", { Fee: "0.01" });
    for (const chain of ["Ethereum", "Base", "Solana"]) {
      await act(page, `Confirm the route of wNEAR to ${chain}`, { Fee: "0.01" });
    }
    await act(page, "Make 3 fixes at once");
    // This suite's server follows another exchange, and starting one is all that a browser cannot do.
    await expect.poll(toDo, PATIENCE).toEqual(["keeper"]);
    await see(check("keeper"), `estuary serve --keeper --account <account> --exchange ${exchangeId}`);

    async function swap(from, to, owner, amount, decimals) {
      const received = await watchBalance(to, owner);
      await page.goto(swapPath(from, to));
      const quoted = await reviewSwap(page, amount, decimals);
      await button(page, "Confirm").click();
      await link(page, "Follow it in Activity").click();
      await see(page, /^Delivered$/);
      expect(await received()).toBe(quoted);
    }
    await swap(usdc.origin, tokens.wnear.origin, `near:${near.accountId}`, "1", 24);
    await swap("near:near", usdc.origin, `base:${evm.address}`, "0.1", 6);
    expect(await getPool(world.exchange, 0)).toEqual(servedPool);

    await button(page, `Back to ${world.exchange.exchangeId}`).click();
    await page.waitForURL((url) => url.pathname === "/");
    await link(page, "Operate").click();
    await button(page, `Trade on ${exchangeId}`).click();
    await see(page, `Trading on ${exchangeId}`);

    // A link can name any contract, so a browser without it in its manifest is offered no switch.
    const stranger = await visit(`/operate/${exchangeId}/health`);
    await see(stranger, "Matches this build");
    expect(await button(stranger, "Trade on it").count()).toBe(0);
  });
}
