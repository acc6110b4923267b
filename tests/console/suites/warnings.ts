import { localAddressOf } from "@estuary/amm-contracts";
import { expect, onTestFinished, test } from "vitest";
import { CODE, createOddities, unusedAddress } from "../../bridge/test/oddities.ts";
import { act } from "../operating.ts";
import { button, dialog, fact, field, reviewSwap, see, swapPath, visit, watchBalance, world } from "../session.ts";

const USD = 1_000_000n;

const origin = (key) => world.devnet.tokens[key].origin;
const headings = (scope) => scope.locator(".notice.warn strong").allInnerTexts();

async function swapTo(from, to, amount, chain, recipient) {
  const page = await visit(swapPath(from, to), "Trader");
  await field(page, "You pay").fill(amount);
  await button(page, "Use an address").click();
  await field(page, `Recipient on ${chain}`).fill(recipient);
  return page;
}

/** Opens the review, which must hold exactly these warnings, and be unlocked only by the last box. */
async function accept(page, expected) {
  await reviewSwap(page, undefined, 24);
  expect(await headings(dialog(page))).toEqual(expected);
  for (const box of await dialog(page).getByRole("checkbox").all()) {
    expect(await button(page, "Confirm").isDisabled()).toBe(true);
    await box.check();
  }
  expect(await button(page, "Confirm").isEnabled()).toBe(true);
}

export function warnings() {
  test("a certain loss cannot be reviewed, and a doubtful recipient is paid only once that is accepted", async () => {
    const page = await swapTo("near:near", origin("baseUsdc"), "10", "Base", `0x${"0".repeat(36)}dEaD`);
    const recipient = field(page, "Recipient on Base");
    await see(page.getByRole("alert"), "burn or system address");
    expect(await button(page, "No quote").isDisabled()).toBe(true);
    await recipient.fill(localAddressOf(world.devnet.tokens.wnear.addresses.base));
    await see(page.getByRole("alert"), "is a token's contract on Base");

    const wallet = unusedAddress("a Safe on Ethereum");
    await createOddities(world.devnet).setCode("eth", wallet, CODE.wallet);
    await recipient.fill(wallet);
    await see(page, "is a contract on Ethereum, and has no code on Base");
    await accept(page, ["This wallet is not on that chain"]);
    await button(page, "Close").click();

    await recipient.fill(world.devnet.accounts.trader.evm.address);
    await page.locator(".notice.warn").waitFor({ state: "detached" });
    await accept(page, []);
    await button(page, "Close").click();

    const stranger = unusedAddress("a slip of the finger");
    const received = await watchBalance(origin("baseUsdc"), `base:${stranger}`);
    await recipient.fill(stranger);
    await see(page, "Base has never seen the recipient");
    await accept(page, ["This address has never been used"]);
    await button(page, "Confirm").click();
    await see(dialog(page), /^Delivered$/);
    expect(await received()).toBeGreaterThan(0n);
  });

  test("each of several warnings is accepted by itself, and the fees are shown as a share", async () => {
    const page = await swapTo(origin("ethUsdc"), "near:near", "100", "NEAR", `0x${"ab".repeat(20)}`);
    await see(page, "is an EVM address, but it would be paid on NEAR");
    await accept(page, ["This is not a usual NEAR account"]);

    await page.goto(swapPath(origin("baseUsdc"), origin("ethUsdc")));
    await page.route(`${world.devnet.network.evm.eth.rpcUrl}/**`, (route) => route.abort());
    await field(page, "You pay").fill("0.8");
    await see(page, "Could not check the recipient on Ethereum");
    await accept(page, ["A check could not be made", "High fees"]);
    expect(await fact(dialog(page), "All fees").innerText()).toMatch(/^93\.\d+% of the amount$/);
    expect(
      await dialog(page)
        .getByLabel(/^I accept paying 93\.\d+% in fees$/)
        .isChecked(),
    ).toBe(true);
  });

  test("a limit says how far it is from the market, and offers its inverse", async () => {
    const page = await visit(swapPath(origin("ethUsdc"), "near:near"), "Trader");
    await field(page, "Limit").check();
    await field(page, "You pay").fill("1000");
    await field(page, "Limit price").fill("5");
    await see(page, "Did you mean 5 USDC per NEAR?");
    expect(await fact(page, "Your limit").innerText()).toMatch(/^2\d(\.\d)? times the market$/);
    await accept(page, ["The limit is far above the market"]);
    await button(page, "Close").click();

    await button(page, "Use 0.2 NEAR per USDC").click();
    expect(await field(page, "Limit price").inputValue()).toBe("0.2");
    await see(fact(page, "Your limit"), /^\d(\.\d+)?% (above|below) the market$/);
  });

  test("an ordinary order has no warning, and shows the most that its refund may cost", async () => {
    const page = await visit(swapPath(origin("ethUsdc"), "near:near"), "Trader");
    await field(page, "You pay").fill("100");
    await accept(page, []);
    expect(await fact(dialog(page), "If the price is missed").innerText()).toMatch(
      /after a fee of 0\.75 USDC.*cannot pass 1\.5 USDC/,
    );
  });

  test("a doubt that arises during the review stops the signature, and has to be accepted", async () => {
    const odd = createOddities(world.devnet);
    const spent = await watchBalance("near:near", `near:${world.devnet.accounts.trader.near.accountId}`);
    const page = await visit(swapPath("near:near", origin("baseUsdc")), "Trader");
    await page.clock.setFixedTime(Date.now());
    await field(page, "You pay").fill("10");
    await accept(page, []);
    await odd.pauseDeliveries("base", true);
    onTestFinished(() => odd.pauseDeliveries("base", false));
    await button(page, "Confirm").click();
    await see(page.getByRole("alert"), "There is a new warning to review. The bridge makes no payments on Base");
    await button(page, "Get a new quote").click();
    await dialog(page).getByRole("checkbox").waitFor();
    expect([await button(page, "Confirm").isDisabled(), await spent()]).toEqual([true, 0n]);
  });

  test("a taxed token cannot be registered, and a rebasing one only once that is accepted", async () => {
    const odd = createOddities(world.devnet);
    const taxed = await odd.deploy("QuirkyToken");
    await taxed.call("setTax", 200n, false);
    const page = await visit(`/tokens?token=${taxed.address}`, "Issuer");
    await see(page.getByRole("alert"), "it takes 2% of a transfer");

    await page.goto(`/tokens?token=${(await odd.deploy("RebasingToken")).address}`);
    await see(page, "The token rebases");
    expect(await button(page, "Register").isDisabled()).toBe(true);
    await page.getByLabel("I accept that its copies do not follow its balances").check();
    expect(await button(page, "Register").isEnabled()).toBe(true);
  });

  test("corrected decimals stop a quote until the token is read again", async () => {
    const odd = createOddities(world.devnet);
    const late = await odd.launch("late", { symbol: "LATE", decimals: 0 });
    await odd.openPool({ [late]: 500n * 10n ** 18n, [world.devnet.tokens.ethUsdc.nearId]: 500n * USD });
    await odd.correctDecimals(late, 18);
    const path = swapPath(origin("ethUsdc"), `near:${late}`);
    const page = await visit(path, "Trader");
    await field(page, "You pay").fill("10");
    await see(page.getByRole("alert"), "with 0 decimals, but the token now has 18");

    await page.goto(`/operate/${world.exchange.exchangeId}/tokens`);
    await page.getByRole("button", { name: /^Manage LATE/ }).click();
    await see(dialog(page), "with 0 decimals, but the token now has 18");
    await act(page, "Read the token's metadata again");
    await see(dialog(page), "18, as the token says");

    await page.goto(path);
    expect((await reviewSwap(page, "10", 18)) / 10n ** 18n).toBe(9n);
  });
}
