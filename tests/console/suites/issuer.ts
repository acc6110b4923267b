import { getPool, getPositions, getTokenMetadata } from "@estuary/amm-client";
import { getTokenAddresses, planRegistration } from "@estuary/bridge-adapter";
import { createPublicClient, http } from "viem";
import { expect, test } from "vitest";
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
  stepStatuses,
  visit,
  watchBalance,
  world,
} from "../session.ts";

export function issuer() {
  test("creates a keyless token, registers it on Base, opens its pool and takes half out again", async () => {
    const { tokens, accounts } = world.devnet;
    const { accountId } = accounts.issuer.near;
    const tokenId = `reed.${accountId}`;
    const { rpc } = world.adapter;
    const held = () => world.devnet.balanceOf(`near:${tokenId}`, `near:${accountId}`);

    const page = await visit("/tokens/new", "Issuer");
    await field(page, "Name").fill("Reed");
    await field(page, "Symbol").fill("REED");
    await field(page, "Total supply").fill("1,000,000");
    await field(page, "Decimals").fill("6");
    await field(page, "Account").fill("Reed!");
    await button(page, "Review the cost").click();
    await see(page, "Use lower-case letters");
    await field(page, "Account").fill("reed");
    await button(page, "Review the cost").click();
    expect(await fact(dialog(page), "NEAR attached").innerText()).toMatch(/^\d+\.\d+ NEAR$/);
    expect(await stepStatuses(page)).toEqual(["waiting"]);
    await confirm(page, { phrase: tokenId, next: "Register it, or open a pool" });
    expect(await held()).toBe(1_000_000_000_000n);
    expect(await rpc.accessKeys(tokenId)).toEqual([]);
    expect(await getTokenMetadata(rpc, tokenId)).toMatchObject({ name: "Reed", symbol: "REED", decimals: 6 });

    await field(page, "Add Base").check();
    await fact(page, "Cost on Base").waitFor();
    await button(page, "Register").click();
    await see(page, /^Registered$/);
    expect(Object.keys(await getTokenAddresses(world.adapter, tokenId))).toEqual(["near", "base"]);

    await link(page, "Open its first pool").click();
    await page.getByRole("button", { name: /^Token 2/ }).click();
    await dialog(page)
      .getByRole("button", { name: /^USDC NEAR, from Base/ })
      .click();
    await button(page, "Create pool").click();
    await confirm(page, { next: "Add the first liquidity" });
    const poolId = Number(page.url().split("/").at(-1));
    await page.getByLabel(/^REED/).fill("4000");
    await field(page, "USDC (Base)").fill("1000");
    expect(await fact(page, "Starting price").innerText()).toBe("1 REED = 0.25 USDC");
    await button(page, "Add liquidity").click();
    await confirm(page);
    expect(await getPool(world.exchange, poolId)).toMatchObject({
      tokens: [tokenId, tokens.baseUsdc.nearId],
      reserves: [4_000_000_000n, 1_000_000_000n],
      feeBps: 30,
    });

    const usdc = await watchBalance(tokens.baseUsdc.addresses.near, `near:${accountId}`);
    await link(page, "Pools").click();
    await card(page, "My positions").getByRole("link", { name: /REED/ }).click();
    await field(page, "Remove").check();
    await field(page, "50%").check();
    await button(page, "Remove liquidity").click();
    await confirm(page);
    // Each amount is rounded down, and the pool keeps a few shares for good.
    expect(await usdc()).toBe(499_999_999n);
    expect(await held()).toBe(1_000_000_000_000n - 2_000_000_001n);
    expect(await getPositions(world.exchange, accountId)).toHaveLength(1);
  });

  test("registers an Ethereum token on Solana, resuming after a reload without paying twice", async () => {
    const { accounts, network } = world.devnet;
    const token = await world.devnet.createToken("eth", { name: "Heron", symbol: "HRN", decimals: 18 });
    const ethereum = createPublicClient({ transport: http(network.evm.eth.rpcUrl) });
    const nonce = await ethereum.getTransactionCount(accounts.issuer.evm);

    const page = await visit("/tokens", "Issuer");
    await field(page, "Chain").selectOption("Ethereum");
    await field(page, "Token address").fill(token.slice("eth:".length));
    await button(page, "Look up").click();
    await see(card(page, "Heron"), "HRN · 18 decimals on Ethereum");
    await field(page, "Add Solana").check();
    await fact(page, "Cost on Solana").waitFor();

    const resume = world.devnet.holdFinality("eth");
    try {
      await button(page, "Register").dblclick();
      await expect.poll(async () => (await stepStatuses(page)).slice(0, 2), PATIENCE).toEqual(["done", "active"]);
      await page.goto("/tokens");
    } finally {
      resume();
    }
    await link(card(page, "Unfinished"), "Resume").click();
    await button(page, "Continue").click();
    await see(page, /^Registered$/);
    const plan = await planRegistration(world.adapter, { token, chains: ["sol"] });
    expect([plan.complete, Object.keys(plan.addresses).sort()]).toEqual([true, ["eth", "near", "sol"]]);
    expect(await ethereum.getTransactionCount(accounts.issuer.evm)).toBe(nonce + 1);

    // Its pool needs it on NEAR, and the same token on both sides of a swap is a plain transfer.
    await world.devnet.mint(token, `eth:${accounts.issuer.evm.address}`, 10n ** 20n);
    await link(page, "Open its first pool").click();
    await field(page, "Stable").check();
    await page.getByRole("button", { name: /^Token 2/ }).click();
    await dialog(page)
      .getByRole("button", { name: /^USDC NEAR, from Base/ })
      .click();
    await button(page, "Create pool").click();
    await confirm(page, { next: "Add the first liquidity" });
    expect(await getPool(world.exchange, Number(page.url().split("/").at(-1)))).toMatchObject({
      kind: "stable",
      amp: 240n,
      feeBps: 5,
    });
    await link(page, "Move some from Ethereum").click();
    await field(page, "You pay").fill("60");
    await button(page, "Review transfer").click();
    await button(page, "Confirm").click();
    await see(dialog(page), /^Delivered$/);
    expect(await world.devnet.balanceOf(plan.addresses.near, `near:${accounts.issuer.near.accountId}`)).toBe(
      60n * 10n ** 18n,
    );
  });
}
