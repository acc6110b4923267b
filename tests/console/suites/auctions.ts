import { buildAdminCall, getAuction, getPool } from "@estuary/amm-client";
import { getTokenAddresses } from "@estuary/bridge-adapter";
import { expect, test } from "vitest";
import { findProblems } from "../inspect.ts";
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
  sendAs,
  stepStatuses,
  visit,
  watchBalance,
  world,
} from "../session.ts";

const ONE = 10n ** 6n;
const ROUTE_FEE = ONE;

async function choose(page, picker, name) {
  await page.getByRole("button", { name: picker }).click();
  await dialog(page).getByRole("button", { name }).click();
}

async function bid(page, amount, price) {
  await field(page, "Amount").fill(amount);
  await field(page, "Top price").fill(price);
  await button(page, "Review bid").click();
  await button(page, "Confirm").click();
  await see(dialog(page), /It is bid \d in auction/);
  await button(dialog(page), "Close").click();
}

export function auctions() {
  test("launches a token with bids from NEAR, Base and Solana, and then trades it", { timeout: 900_000 }, async () => {
    const { devnet, adapter, exchange } = world;
    const { tokens, accounts } = devnet;
    const { operator, trader } = accounts;
    const issuerId = accounts.issuer.near.accountId;
    const token_id = `tide.${issuerId}`;
    const operate = (method, args) =>
      sendAs(operator, buildAdminCall(exchange, { accountId: operator.near.accountId, method, args }));

    const issuer = await visit("/auctions", "Issuer");
    await link(issuer, "Launch a token").click();
    await link(issuer, "Create one from shared code").click();
    for (const [label, text] of Object.entries({ Name: "Tide", Symbol: "TIDE", Decimals: "6", Account: "tide" }))
      await field(issuer, label).fill(text);
    await field(issuer, "Total supply").fill("1000000");
    await button(issuer, "Review the cost").click();
    await confirm(issuer, { phrase: token_id, next: "Go on with the launch" });
    await link(issuer, "Register it").click();
    for (const chain of ["Base", "Solana"]) {
      await field(issuer, `Add ${chain}`).check();
      await fact(issuer, `Cost on ${chain}`).waitFor();
    }
    await button(issuer, "Register").click();
    await link(issuer, "Launch it by auction").click();
    await see(issuer, "Until then winners cannot be paid on Base, Solana.");
    expect(await stepStatuses(issuer)).toEqual(["done", "done", "waiting", "waiting", "waiting"]);
    expect(await issuer.getByText("Needs the operator").count()).toBe(2);

    await operate("extend_whitelisted_tokens", { tokens: [token_id] });
    for (const chain of ["base", "sol"]) await operate("confirm_route", { token_id, chain, fee: `${ROUTE_FEE}` });
    await issuer.reload();
    await see(issuer, "Winners can be paid on Base, Solana.");
    await choose(issuer, /^Quote token/, /^wNEAR/);
    await field(issuer, "For sale").fill("1000");
    await field(issuer, "Floor price").fill("0");
    await button(issuer, "Review the auction").click();
    await see(issuer, "Enter an amount above zero.");
    await field(issuer, "Floor price").fill("0.1");
    await field(issuer, "Duration").fill("1");
    await field(issuer, "Unit").selectOption("hours");
    await button(issuer, "Review the auction").click();
    await confirm(issuer, { next: "Watch it" });
    await see(issuer, "Nobody has bid yet");
    const auctionId = Number(issuer.url().split("/").at(-1));

    // wNEAR is the one token that the devnet starts with on all three chains. The trader's is on NEAR.
    const { addresses } = tokens.wnear;
    const owners = {
      near: `near:${trader.near.accountId}`,
      base: `base:${trader.evm.address}`,
      sol: `sol:${trader.sol.address}`,
    };
    const page = await visit(`/?from=${addresses.near}&to=${addresses.base}`, "Trader");
    for (const chain of ["base", "sol"]) {
      await page.goto(`/?from=${addresses.near}&to=${addresses[chain]}`);
      await field(page, "You pay").fill("400");
      await button(page, "Review transfer").click();
      await button(page, "Confirm").click();
      await see(dialog(page), /^Delivered$/);
    }

    await page.goto("/auctions");
    await page.getByRole("link", { name: /TIDE/ }).click();
    expect(await page.getByRole("timer").innerText()).toMatch(/^Ends in 00:\d\d:\d\d$/);
    await field(page, "Amount").fill("1");
    await field(page, "Top price").fill("0.09");
    await button(page, "Review bid").click();
    await see(page, "The floor is 0.1.");
    await bid(page, "300", "1");
    await choose(page, /^Token to bid with/, /^wNEAR Base/);
    await bid(page, "400", "0.52");
    await choose(page, /^Token to bid with/, /^wNEAR Solana/);
    await bid(page, "100", "0.6");
    await choose(page, /^Token to bid with/, /^wNEAR Solana/);
    await bid(page, "50", "0.2");
    await expect.poll(() => fact(page, "Bids").innerText(), PATIENCE).toBe("4");
    expect(await fact(page, "Would clear at").innerText()).toBe("0.5 wNEAR");
    const bars = await card(page, "Demand by price").getByRole("listitem").allInnerTexts();
    expect(bars.map((bar) => /[\d.]+%/.exec(bar)[0])).toEqual(["30%", "66.66%", "160%", "425%"]);
    await see(card(page, "Your bids"), "Would win 200 TIDE");
    await card(issuer, "Recent bids").getByRole("row").nth(4).waitFor();

    expect(await findProblems(page)).toEqual([]);

    // To this page Solana takes an hour to be final, which is more than is left.
    const config = await (await fetch(`${world.url}/api/v1/config`)).json();
    config.network.sol.finalitySeconds = 3_600;
    await page.route("**/api/v1/config", (route) => route.fulfill({ json: config }), { times: 1 });
    await page.reload();
    await button(page, "Review bid").waitFor();
    await choose(page, /^Token to bid with/, /^wNEAR Solana/);
    await see(page, "Closed on Solana");
    expect(await button(page, "Review bid").count()).toBe(0);
    await page.reload();
    const { endsAt } = await getAuction(exchange, auctionId);
    await devnet.advanceTime(endsAt + 1 - (await adapter.rpc.block()).timestamp);

    const sold = await getTokenAddresses(adapter, token_id);
    const watching = Object.keys(owners).flatMap((chain) =>
      [sold[chain], addresses[chain]].map((token) => watchBalance(token, owners[chain])),
    );
    const changes = await Promise.all(watching);
    await button(page, "Settle").click();
    await confirm(page);
    await see(page, /^Sold$/);
    for (const number of [0, 1, 2, 3]) {
      await button(page, `Pay out bid ${number}`).click();
      await confirm(page);
    }
    const wnearFee = BigInt(
      (await adapter.rpc.view(exchange.exchangeId, "get_token", { token_id: tokens.wnear.nearId })).routes.find(
        ({ chain }) => chain === "base",
      ).fee,
    );
    const back = (whole, decimals) => (whole * 10n ** 24n - wnearFee) / 10n ** BigInt(24 - decimals);
    await expect
      .poll(() => Promise.all(changes.map((change) => change())), PATIENCE)
      .toEqual([600n * ONE, 0n, 200n * ONE - ROUTE_FEE, back(300n, 18), 200n * ONE - ROUTE_FEE, back(50n, 9)]);
    await expect.poll(() => link(card(page, "Your bids"), "Paid out").count(), PATIENCE).toBe(4);
    await card(page, "Your bids")
      .getByRole("row", { name: /400 wNEAR/ })
      .getByRole("link")
      .click();
    await see(page, /Delivered to base:.* that it did not spend went back to base:/);

    const raised = await watchBalance(addresses.near, `near:${issuerId}`);
    await button(issuer, "Pay the issuer").click();
    await confirm(issuer);
    expect(await raised()).toBe(400n * 10n ** 24n);
    const { poolId } = await getAuction(exchange, auctionId);
    expect((await getPool(exchange, poolId)).reserves).toEqual([200n * ONE, 100n * 10n ** 24n]);

    await page.goto(`/auctions/${auctionId}`);
    await link(page, "Trade it").click();
    const bought = await watchBalance(sold.near, owners.near);
    const quoted = await reviewSwap(page, "1");
    await button(page, "Confirm").click();
    await see(dialog(page), /^Delivered$/);
    expect(await bought()).toBe(quoted);
  });
}
