// A user whose only wallet is on Solana. The session's server runs no keeper, so this suite starts one that does.
import { getOrders, getOwnedPositions } from "@estuary/amm-client";
import { solanaKeySigner } from "@estuary/bridge-adapter/solana";
import { CONSOLE_DIR } from "@estuary/console/dist";
import { startServer } from "@estuary/server";
import { afterAll, beforeAll, expect, test } from "vitest";
import { REJECTION } from "../extensions.ts";
import { findProblems } from "../inspect.ts";
import {
  button,
  card,
  confirm,
  connect,
  dialog,
  fact,
  field,
  link,
  newPage,
  PATIENCE,
  reviewSwap,
  see,
  swapPath,
  visit,
  watchBalance,
  world,
} from "../session.ts";

const WALLET = "Plain Solana wallet";

/** By the Wallet Standard. `wallet.signed` lists the texts that it signed, and `wallet.declines` makes it refuse them. */
async function installSolanaWallet(page, { sol }) {
  const signer = solanaKeySigner(sol.secretKey);
  const wallet = { signed: [], declines: false };
  await page.exposeFunction("askSolanaWallet", async (method, given) => {
    const bytes = Uint8Array.from(given);
    if (method === "signMessage" && wallet.declines) return { error: REJECTION };
    if (method === "signMessage") wallet.signed.push(new TextDecoder().decode(bytes));
    return { bytes: [...(await signer[method](bytes))] };
  });
  await page.addInitScript(
    ({ name, address, chains }) => {
      const accounts = [{ address, chains, features: [] }];
      const feature = (method, input, output) => ({
        async [method](request) {
          const { bytes, error } = await window.askSolanaWallet(method, [...request[input]]);
          if (error) throw error;
          return [{ [output]: Uint8Array.from(bytes) }];
        },
      });
      const features = {
        "standard:connect": { connect: async () => ({ accounts }) },
        "solana:signTransaction": feature("signTransaction", "transaction", "signedTransaction"),
        "solana:signMessage": feature("signMessage", "message", "signature"),
      };
      const offered = { version: "1.0.0", name, icon: "data:image/gif,", chains, accounts, features };
      window.addEventListener("wallet-standard:app-ready", ({ detail }) => detail.register(offered));
    },
    { name: WALLET, address: sol.address, chains: [world.devnet.network.sol.walletChain] },
  );
  return wallet;
}

export function solanaOnly() {
  let server, user, owner;

  beforeAll(async () => {
    const { devnet } = world;
    user = await devnet.createAccount("sunny");
    owner = `sol:${user.sol.address}`;
    await devnet.fund(owner);
    const keeper = await devnet.createAccount("keeper");
    const options = { network: devnet.network, port: 0, consoleDir: CONSOLE_DIR, log: { level: "error" } };
    server = await startServer({ ...options, keeper });
  }, 120_000);
  afterAll(() => server?.stop());

  async function open(path) {
    const page = await newPage({ baseURL: server.url });
    const wallet = await installSolanaWallet(page, user);
    await page.goto(path);
    await connect(page, WALLET);
    return { page, wallet };
  }

  /** Confirms the review on show, and follows the order until it rests. */
  async function place(page) {
    await button(page, "Confirm").click();
    await see(dialog(page), /^Resting$/);
    await link(page, "Follow it in Activity").click();
    return (await getOrders(world.exchange)).at(-1).order_number;
  }

  async function chooseOnSolana(page, label, symbol) {
    await page.getByRole("button", { name: new RegExp(`^${label}`) }).click();
    await field(page, "Search by symbol or address").fill(`${symbol} solana`);
    await dialog(page)
      .getByRole("listitem")
      .getByRole("button")
      .filter({ hasNotText: /NEAR|Ethereum|Base/ })
      .first()
      .click();
  }

  async function sign(page) {
    await button(page, "Sign").click();
    await button(page, "Done").click();
  }

  test("places a limit order, and cancels it by signing text", async () => {
    const { solUsdc, sol } = world.devnet.tokens;
    const change = await watchBalance(solUsdc.origin, owner);
    const { page, wallet } = await open(swapPath(solUsdc.origin, sol.origin));
    await field(page, "Limit").check();
    await field(page, "Limit price").fill("0.01");
    await field(page, "Least fill").fill("20");
    await reviewSwap(page, "100", 9);
    expect(await fact(dialog(page), "Least fill").innerText()).toBe("20 USDC");
    const number = await place(page);
    expect(await change()).toBe(-100_000_000n);

    await button(page, `Cancel order ${number}`).click();
    const shown = await dialog(page).locator("pre").innerText();
    wallet.declines = true;
    await button(page, "Sign").click();
    await see(dialog(page), "Rejected in the wallet");
    wallet.declines = false;
    await sign(page);
    expect(wallet.signed).toEqual([shown]);
    expect(shown).toContain(`Owner: ${owner}\nOrder: ${number} (`);
    await see(page, /^Refunded$/);
    // The fees for resting and for the way home.
    await expect.poll(change, PATIENCE).toBe(-90_000n);
  });

  test("sells in parts, and on cancelling gets what was bought and what is left", async () => {
    const { solUsdc, sol } = world.devnet.tokens;
    // The bound on a part is from the average price, which must first catch up with earlier trades.
    await world.devnet.advanceTime(3_601);
    const change = await watchBalance(solUsdc.origin, owner);
    const { page } = await open(swapPath(solUsdc.origin, sol.origin));
    await field(page, "In parts").check();
    await field(page, "Number of parts").fill("1");
    await see(page, "Enter a number from 2 to 999.");
    await field(page, "Number of parts").fill("3");
    await reviewSwap(page, "300.03", 9);
    expect(await fact(dialog(page), "3 parts").innerText()).toMatch(/^100 USDC every 10 min/);
    const number = await place(page);
    await see(card(page, "Resting orders"), "left in 2 of 3 parts");

    const bought = await watchBalance(sol.origin, owner);
    await button(page, `Cancel order ${number}`).click();
    await sign(page);
    await see(page, /^Refunded$/);
    await see(page, "Bought on Solana");
    await expect.poll(change, PATIENCE).toBe(-100_090_000n);
    expect(await bought()).toBeGreaterThan(500_000_000n);
  });

  test("provides liquidity from one token, and leaves into one token and with both", async () => {
    const { solUsdc, sol } = world.devnet.tokens;
    const [change, coins] = [await watchBalance(solUsdc.origin, owner), await watchBalance(sol.origin, owner)];
    const { page, wallet } = await open("/pools/5");
    await field(page, "Zap").check();
    await chooseOnSolana(page, "Token to add", "USDC");
    await field(page, "Amount to add").fill("200");
    await button(page, "Review deposit").click();
    expect(await fact(dialog(page), "Position's record").innerText()).toContain("0.15 USDC");
    expect(await findProblems(page)).toEqual([]);
    await button(page, "Confirm").click();
    await see(dialog(page), `It is in pool 5, as a position of ${owner}.`);
    expect(await change()).toBe(-200_000_000n);

    await page.goto("/portfolio");
    await see(card(page, "My positions"), /^199\.\d+ USDC$/);
    await link(page, "Manage pool 5").click();
    await field(page, "Remove").check();
    await field(page, "50%").check();
    await field(page, "One token").check();
    await chooseOnSolana(page, "Token to receive", "USDC");
    await button(page, "Remove liquidity").click();
    await sign(page);
    expect(wallet.signed.at(-1)).toContain(`Pay to: ${owner}`);
    await expect.poll(change, PATIENCE).toBeGreaterThan(-101_000_000n);

    const before = await coins();
    await field(page, "Each token").check();
    await field(page, "100%").check();
    await button(page, "Remove liquidity").click();
    await sign(page);
    await expect.poll(change, PATIENCE).toBeGreaterThan(-51_000_000n);
    await expect.poll(coins, PATIENCE).toBeGreaterThan(before + 300_000_000n);
    expect(await getOwnedPositions(world.exchange, owner)).toEqual([]);
  });

  test("where the server submits nothing, a NEAR wallet can submit an EVM owner's signature", async () => {
    const { baseUsdc, wnear } = world.devnet.tokens;
    const page = await visit(swapPath(baseUsdc.origin, wnear.origin), "Trader");
    await field(page, "Limit").check();
    await field(page, "Limit price").fill("0.4");
    await reviewSwap(page, "50", 24);
    await button(page, `Cancel order ${await place(page)}`).click();
    await button(page, "Sign").click();
    await see(dialog(page), "This server runs no keeper");
    await button(page, "Submit from your NEAR wallet").click();
    await confirm(page);
    await see(page, /^Refunded$/);
  });
}
