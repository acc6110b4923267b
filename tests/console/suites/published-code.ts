import { getTokenMetadata } from "@estuary/amm-client";
import { expect, test } from "vitest";
import { installNearWallet } from "../extensions.ts";
import { button, confirm, connect, dialog, fact, field, link, newPage, see, visit, world } from "../session.ts";

export function publishedCode() {
  test("says that a wallet cannot carry code before anything is typed, and gets by on a published copy", async () => {
    const { near } = world.devnet.accounts.issuer;
    const tokenId = `rush.${near.accountId}`;
    const page = await newPage();
    const wallet = await installNearWallet(page, near, { id: "mynearwallet", name: "MyNearWallet" });
    async function reviewToken() {
      const fields = { Name: "Rush", Symbol: "RUSH", "Total supply": "5", Account: "rush" };
      for (const [label, text] of Object.entries(fields)) await field(page, label).fill(text);
      await button(page, "Review the cost").click();
    }

    await page.goto("/operate/new");
    await connect(page, wallet.name);
    await see(page, /MyNearWallet cannot carry a contract's code.* run estuary deploy/);
    await link(page, "Tokens").click();
    await link(page, "Create a token").click();
    await see(page, "estuary publish token");
    await reviewToken();
    await see(dialog(page), "This wallet cannot sign this");
    expect(await button(page, "Confirm").count()).toBe(0);

    const publisher = await visit("/tokens/new", "Operator");
    await button(publisher, "Publish the code").click();
    await confirm(publisher, { phrase: "token" });
    await see(publisher, "This code is published on the network");

    await page.reload();
    await see(page, "This code is published on the network");
    await reviewToken();
    expect(Number.parseFloat(await fact(dialog(page), "NEAR attached").innerText())).toBeLessThan(0.03);
    await Promise.all([
      confirm(page, { phrase: tokenId, next: "Register it, or open a pool" }),
      wallet.press("Approve"),
    ]);
    expect((await getTokenMetadata(world.adapter.rpc, tokenId)).symbol).toBe("RUSH");
  });
}
