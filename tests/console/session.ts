import { readFile } from "node:fs/promises";
import { sendTransactions } from "@estuary/amm-client";
import { createKeySigner } from "@estuary/amm-client/near-kit";
import { parseAmount } from "@estuary/amm-math";
import { createBridgeAdapter } from "@estuary/bridge-adapter";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { findChromium, launchChromium } from "./chromium.ts";
import { startStack } from "./stack.ts";

const MISSING = "no Chromium was found on PATH or in CHROMIUM_PATH";

export const PATIENCE = { timeout: 90_000, interval: 100 };

/** Filled in before the first test: `devnet`, `url`, `adapter`, `exchange` and `browser`. */
export const world = {};

let faults = [];

/** Every page of every test must stay on loopback, keep to its security policy, and throw nothing. */
function useWorld(chromiumPath, start) {
  beforeAll(async () => {
    world.browser = await launchChromium(chromiumPath);
    Object.assign(world, await start());
    world.adapter = createBridgeAdapter(world.devnet.network);
    world.exchange = world.adapter.exchange();
  }, 300_000);

  afterEach(async ({ task }) => {
    for (const context of world.browser.contexts()) {
      const shown = task.result?.errors && (await context.pages()[0]?.locator("body").innerText());
      if (shown) console.error(`The page showed:\n${shown}`);
      await context.close();
    }
    const found = faults;
    faults = [];
    expect(found).toEqual([]);
  });

  afterAll(async () => {
    await world.browser?.close();
    await world.stop?.();
  });
}

/** Runs suites in one browser, against what `start` gives. Without a browser they skip, except in CI. */
export function describeConsole(name, suites, start = startStack) {
  const chromiumPath = findChromium();
  if (chromiumPath) {
    describe(name, { timeout: 300_000 }, () => {
      useWorld(chromiumPath, start);
      suites();
    });
    return;
  }
  test(name, ({ skip }) => {
    if (process.env.CI) throw new Error(`The browser tests must run in CI, but ${MISSING}.`);
    process.stderr.write(`Skipping the console's browser tests: ${MISSING}.\n`);
    skip(MISSING);
  });
}

export async function newPage(options = {}) {
  const context = await world.browser.newContext({ baseURL: world.url, reducedMotion: "reduce", ...options });
  context.setDefaultTimeout(PATIENCE.timeout);
  context.on("request", (request) => {
    const { protocol, hostname } = new URL(request.url());
    if (/^(http|ws)/.test(protocol) && hostname !== "127.0.0.1") faults.push(`A request to ${request.url()}`);
  });
  context.on("weberror", (error) => faults.push(`Uncaught: ${error.error().stack}`));
  context.on("dialog", (dialog) => faults.push(`A script opened: ${dialog.message()}`) && dialog.dismiss());
  context.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
  return context.newPage();
}

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const link = (scope, name) => scope.getByRole("link", { name, exact: true });
export const field = (scope, label) => scope.getByLabel(label, { exact: true });
export const card = (page, name) => page.getByRole("region", { name, exact: true });
/** The uppermost dialog. */
export const dialog = (page) => page.locator(".backdrop:not([inert]) dialog");
export const see = (scope, text) => scope.getByText(text).first().waitFor();
export const fact = (scope, label) => scope.locator(`dt:text-is("${label}") + dd`);

export async function connect(page, ...wallets) {
  for (const wallet of wallets) {
    await page
      .getByRole("banner")
      .getByRole("button", { name: /^(Connect|Wallets)/ })
      .click();
    await button(page, wallet).click();
    await dialog(page).waitFor({ state: "detached" });
  }
}

/** Opens a page and connects one of the test accounts. */
export async function visit(path, account, options) {
  const page = await newPage(options);
  await page.goto(path);
  if (account) await connect(page, account);
  return page;
}

export const swapPath = (from, to) => `/?from=${from}&to=${to}`;

/** Opens the review of a swap, and returns the exact amount that it promises. */
export async function reviewSwap(page, amount, decimals = 6) {
  if (amount) await field(page, "You pay").fill(amount);
  await page.getByRole("button", { name: /^Review/ }).click();
  const digits = await dialog(page).locator(".token-amount").nth(1).getAttribute("title");
  return parseAmount(digits.replaceAll(",", ""), decimals);
}

/** Confirms the review on show, typing its phrase if it has one, and goes on by the given button or link. */
export async function confirm(page, { phrase, next = "Done" } = {}) {
  if (phrase) await field(page, `Type ${phrase} to confirm`).fill(phrase);
  await button(page, "Confirm").click();
  const onward = dialog(page).getByText(next, { exact: true });
  await onward.or(dialog(page).getByRole("alert")).first().waitFor();
  expect(await dialog(page).getByRole("alert").allInnerTexts()).toEqual([]);
  await onward.click();
}

export const stepStatuses = (scope) =>
  scope.locator(".steps > li").evaluateAll((steps) => steps.map((step) => step.dataset.status));

export async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFile(await download.path(), "utf8");
}

/** Resolves with a function that gives the balance's change since now. */
export async function watchBalance(token, owner) {
  const before = await world.devnet.balanceOf(token, owner);
  return async () => (await world.devnet.balanceOf(token, owner)) - before;
}

/** Acts on NEAR behind the console's back. */
export async function sendAs({ near }, transactions) {
  return sendTransactions(createKeySigner({ rpc: world.adapter.rpc, ...near }), await transactions);
}
