import { decodeOrder } from "@estuary/amm-contracts";
import { buildSwap, nativeCoinOf, quoteSwap } from "@estuary/bridge-adapter";
import { expect, onTestFinished, test } from "vitest";
import { plainWallet, safeWallet } from "../../wallets/test/evm-wallets.ts";
import { announceEvmWallet } from "../extensions.ts";
import {
  button,
  card,
  connect,
  dialog,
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

const USD = 1_000_000n;
const base = () => world.devnet.network.evm.base;
const recipient = () => world.devnet.accounts.provider.near.accountId;
const until = (ask) => expect.poll(ask, PATIENCE).toBeTruthy();

/** The swap page with this wallet, paying out to a typed NEAR account. */
async function openWith(wallet, from) {
  const page = await newPage();
  await announceEvmWallet(page, "Some wallet", wallet.request);
  await page.goto(swapPath(from, world.devnet.tokens.wnear.origin));
  await connect(page, "Some wallet");
  await button(page, "Use an address").click();
  await field(page, "Recipient on NEAR").fill(recipient());
  return page;
}

/** It holds no gas money: only Wormhole's fee, which each transfer from Base carries. */
async function fundedSafe(transfers) {
  const safe = await safeWallet(base(), { batches: true });
  await world.devnet.mint(world.devnet.tokens.baseUsdc.origin, `base:${safe.address}`, 100n * USD);
  const fee = await (await world.adapter.port("base")).getMessageFee();
  await world.devnet.mint(nativeCoinOf("base"), `base:${safe.address}`, transfers * fee);
  return safe;
}

export function wallets() {
  test("a Safe with no gas money confirms once, and its swap is found although the page was closed until it ran", async () => {
    const { tokens } = world.devnet;
    const safe = Object.assign(await fundedSafe(1n), { isHeld: true });
    const received = await watchBalance(tokens.wnear.origin, `near:${recipient()}`);
    const page = await openWith(safe, tokens.baseUsdc.origin);
    await page.clock.setFixedTime(Date.now());
    const quoted = await reviewSwap(page, "30", 24);
    await see(page, "will ask for one transaction");
    await button(page, "Confirm").click();
    await dialog(page)
      .getByRole("button", { name: /transaction hash/ })
      .waitFor();
    expect(safe.asked).toEqual(["wallet_sendCalls"]);

    await page.goto(`/activity/${safe.queue[0].hash}`);
    await see(page, "The wallet has the transaction and has not run it");
    await safe.queue[0].run();
    await see(page, /^Delivered$/);
    expect(await received()).toBe(quoted);
    await link(page, "All activity").click();
    await see(card(page, "History"), /^30 .* for /);
    await expect.poll(() => card(page, "History").getByRole("listitem").count(), PATIENCE).toBe(1);
  });

  test("a cancelled transaction is named as such and can be sent again, and a speed-up is followed", async () => {
    const wallet = await plainWallet(base());
    const { client } = wallet.key;
    const page = await openWith(wallet, nativeCoinOf("base"));
    await page.clock.setFixedTime(Date.now());
    await reviewSwap(page, "0.01", 24);
    const resume = world.devnet.holdFinality("base");
    const goOn = () => client.setAutomine(true).then(resume);
    onTestFinished(goOn);
    await client.setAutomine(false);

    async function replace(nonce, request) {
      const saved = () => page.evaluate(() => JSON.parse(localStorage["estuary.v1.submissions"] ?? "[]")[0]);
      await until(async () => (await saved())?.nonce === nonce);
      const fees = { maxFeePerGas: 10n ** 11n, maxPriorityFeePerGas: 10n ** 10n, gas: 300_000n };
      const hash = await wallet.sign(request ?? wallet.requests.at(-1), { nonce, ...fees });
      await client.mine({ blocks: 1, interval: 0 });
      return hash;
    }
    await button(page, "Confirm").click();
    await replace(0, { to: wallet.address });
    await see(page.getByRole("alert"), "The transaction will never run");

    await button(page, "Try again").click();
    const txHash = await replace(1);
    await goOn();
    await see(dialog(page), /^Delivered$/);
    expect(await link(page, "Follow it in Activity").getAttribute("href")).toBe(`/activity/${txHash}`);
  });

  test("both orders of one transaction are shown", async () => {
    const { tokens } = world.devnet;
    const safe = await fundedSafe(2n);
    const request = { tokenIn: tokens.baseUsdc.origin, tokenOut: tokens.wnear.origin, amountIn: 10n * USD };
    const quote = await quoteSwap(world.adapter, { ...request, sender: safe.address, recipient: recipient() });
    const [steps, [approval, transfer]] = await Promise.all([1, 2].map(() => buildSwap(world.adapter, quote)));
    const hexOf = (deadline) => Buffer.from(String(deadline)).toString("hex");
    const expired = { ...transfer, data: transfer.data.replace(hexOf(quote.deadline), hexOf(quote.deadline - 86_400)) };
    const page = await visit(`/activity/${await (await safe.propose([...steps, approval, expired])).run()}`);
    await see(card(page, "Transfer 1 of 2"), /^Delivered$/);
    await see(card(page, "Transfer 2 of 2"), /^Refunded$/);
  });

  test("with the clock an hour fast, Max on SOL is swapped, under a deadline on the chain's time", async () => {
    const { tokens, accounts } = world.devnet;
    const [sol, owner] = [nativeCoinOf("sol"), `sol:${accounts.issuer.sol.address}`];
    const held = await world.devnet.balanceOf(sol, owner);
    onTestFinished(() => world.devnet.mint(sol, owner, held));
    // A plain transfer, so that the whole balance moves no price.
    const page = await newPage();
    await page.clock.setFixedTime(Date.now() + 3_600_000);
    await page.goto(swapPath(sol, tokens.sol.addresses.near));
    await connect(page, "Issuer");
    await button(page, "Max").click();
    await reviewSwap(page, undefined, 9);
    await button(page, "Confirm").click();
    await see(dialog(page), /^Delivered$/);
    const left = await world.devnet.balanceOf(sol, owner);
    expect(left >= 890_880n && left < 1_100_000n, String(left)).toBe(true);

    await page.goto(swapPath(tokens.baseUsdc.origin, tokens.wnear.origin));
    await reviewSwap(page, "5", 24);
    await button(page, "Confirm").click();
    await see(dialog(page), /^Delivered$/);
    const hash = (await link(page, "Follow it in Activity").getAttribute("href")).split("/").at(-1);
    const { events, timestamp } = await (await world.adapter.port("base")).getTransaction(hash);
    expect(decodeOrder(events[0].message).deadline - timestamp).toBeLessThan(30 * 60);
  });
}
