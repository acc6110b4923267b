import { readFile } from "node:fs/promises";
import { buildAddLiquidity, buildCreatePool, buildCreateToken, createdPoolId, getClaims } from "@estuary/amm-client";
import { TOKEN_WASM_PATH } from "@estuary/amm-contracts/wasm";
import { beforeAll, expect, test } from "vitest";
import {
  button,
  card,
  confirm,
  dialog,
  downloaded,
  field,
  link,
  reviewSwap,
  see,
  sendAs,
  swapPath,
  visit,
  world,
} from "../session.ts";

const MARKUP = "<img src=x onerror=alert(1)>";
const SYMBOL = '=1+1,"<b>x</b>\u202e';
const SHOWN_SYMBOL = '=1+1,"<b>x</b>';

export function untrusted() {
  const ids = {};

  async function launch(name, metadata) {
    const { provider } = world.devnet.accounts;
    const { accountId } = provider.near;
    const tokenId = `${name}.${accountId}`;
    const request = { accountId, tokenId, code: await readFile(TOKEN_WASM_PATH), totalSupply: 10n ** 12n };
    await sendAs(provider, buildCreateToken(world.adapter.rpc, { ...request, metadata: { decimals: 6, ...metadata } }));
    const tokens = [tokenId, world.devnet.tokens.ethUsdc.nearId];
    const outcomes = await sendAs(provider, buildCreatePool(world.exchange, { accountId, tokens, feeBps: 30 }));
    const poolId = createdPoolId(outcomes, world.exchange.exchangeId);
    await sendAs(provider, buildAddLiquidity(world.exchange, { accountId, poolId, amounts: [10n ** 9n, 10n ** 9n] }));
    return tokenId;
  }

  beforeAll(async () => {
    const icon = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>';
    ids.hostile = await launch("hostile", { name: MARKUP, symbol: SYMBOL, icon });
    ids.fake = await launch("fake", { name: "USD Coin", symbol: "USDC", icon });
  });

  test("tokens with one symbol are told apart, and an imitation is marked", async () => {
    const page = await visit("/");
    await page.getByRole("button", { name: /^Token to pay/ }).click();
    await field(page, "Search by symbol or address").fill("USDC");
    const texts = await dialog(page).getByRole("listitem").allInnerTexts();
    const rows = texts.map((text) => text.replace(/\s+/g, " "));
    expect(new Set(rows).size).toBe(7);
    expect(rows.filter((row) => row.includes("Unlisted"))).toEqual([`USDC Unlisted NEAR · ${ids.fake}`]);
    expect(rows.at(-1)).toContain("Unlisted");
    expect(await dialog(page).locator("img").count()).toBe(0);
  });

  test("its words stay text in the page and the CSV, and its payout can be claimed", async () => {
    const { tokens, accounts } = world.devnet;
    const owner = `near:${accounts.trader.near.accountId}`;
    const page = await visit(swapPath(tokens.ethUsdc.origin, `near:${ids.hostile}`), "Trader");
    const injected = () => page.locator("b, img[src=x]").count();
    const quoted = await reviewSwap(page, "10");
    await see(dialog(page), "Anyone can create a token with any name");
    // The trader is not registered on the token, and the sponsor pays only for listed ones.
    await see(dialog(page), /claim/);
    await page.getByLabel("I have checked this token's address").check();
    await page.getByLabel("I accept having to claim the output").check();
    await button(page, "Confirm").click();
    await see(dialog(page), /^Claimable$/);
    expect(await injected()).toBe(0);

    await link(page, "Follow it in Activity").click();
    await see(card(page, "Claims"), SHOWN_SYMBOL);
    await page.getByRole("button", { name: /^Claim / }).click();
    await confirm(page);
    expect(await world.devnet.balanceOf(`near:${ids.hostile}`, owner)).toBe(quoted);
    expect(await getClaims(world.exchange, owner)).toEqual([]);

    await link(page, "All activity").click();
    await see(card(page, "History"), SHOWN_SYMBOL);
    const [header, newest] = (await downloaded(page, button(page, "Export CSV"))).split("\r\n");
    expect(header).toMatch(/^\ufefftime,kind,state,source_chain,source_tx,/);
    expect(newest).toContain(
      `,10,USDC,${tokens.ethUsdc.origin},${Number(quoted) / 1e6},"'=1+1,""<b>x</b>",near:${ids.hostile},`,
    );

    for (const [path, text] of [
      ["/pools", SHOWN_SYMBOL],
      [`/tokens?token=near:${ids.hostile}`, MARKUP],
      [`/operate/${world.exchange.exchangeId}/health`, SHOWN_SYMBOL],
    ]) {
      await page.goto(path);
      await see(page, text);
      expect(await injected()).toBe(0);
      expect(await page.locator("body").innerText()).not.toContain("\u202e");
    }
  });
}
