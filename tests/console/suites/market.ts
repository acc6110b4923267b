import { readFile } from "node:fs/promises";
import {
  buildAddLiquidity,
  buildAdminCall,
  buildCreateAuction,
  buildCreatePool,
  buildCreateToken,
  createdAuctionId,
  createdPoolId,
  getDollarPrices,
  getOrders,
  getPool,
  planAuction,
} from "@estuary/amm-client";
import { TOKEN_WASM_PATH } from "@estuary/amm-contracts/wasm";
import {
  buildBid,
  buildSwap,
  buildZap,
  quoteBid,
  quoteExactOutput,
  quoteSwap,
  quoteZap,
  sendSteps,
} from "@estuary/bridge-adapter";
import { displayOf, signersOf } from "@estuary/devnet";
import { createApiClient } from "@estuary/server/api";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { DESKTOP, findProblems, PHONE } from "../inspect.ts";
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
  swapPath,
  visit,
  watchBalance,
  world,
} from "../session.ts";

const USD = 1_000_000n;
const HOSTILE = "<b>WWWWWWWWWWWWWWWW</b>\u202e";

const dollarsIn = (text) => {
  const [, sign, digits, unit] = /(−?)\$([\d,.]+)(M?)/.exec(text) ?? [];
  return (sign ? -1 : 1) * Number(digits?.replaceAll(",", "")) * (unit ? 1e6 : 1);
};
const shown = async (locator) => dollarsIn(await locator.innerText());
const cell = (row, title) => row.locator(`td[data-label="${title}"]`);
const rowOf = (table, poolId) => table.locator("tbody tr").filter({ hasText: new RegExp(`Pool ${poolId} ·`) });

/** On a second server, whose operator has named stablecoins and logos. The other suites' has not. */
export function market() {
  const made = {};
  let server;
  let prices;
  const open = (path, account, options) => visit(path, account, { baseURL: server.url, ...options });
  const onNear = (key) => `near:${world.devnet.tokens[key].nearId}`;

  async function launch(name, symbol, amounts) {
    const { issuer } = world.devnet.accounts;
    const { accountId } = issuer.near;
    const tokenId = `${name}.${accountId}`;
    const metadata = { decimals: 6, name: symbol, symbol };
    const request = { accountId, tokenId, code: await readFile(TOKEN_WASM_PATH), totalSupply: 10n ** 15n, metadata };
    await sendAs(issuer, buildCreateToken(world.adapter.rpc, request));
    return { tokenId, poolId: await fill([tokenId, world.devnet.tokens.ethUsdc.nearId], amounts) };
  }

  async function fill(tokens, amounts) {
    const { issuer } = world.devnet.accounts;
    const { accountId } = issuer.near;
    const outcomes = await sendAs(issuer, buildCreatePool(world.exchange, { accountId, tokens, feeBps: 30 }));
    const poolId = createdPoolId(outcomes, world.exchange.exchangeId);
    await sendAs(issuer, buildAddLiquidity(world.exchange, { accountId, poolId, amounts }));
    return poolId;
  }

  async function swapAs(role, request) {
    const account = world.devnet.accounts[role];
    const quote = await quoteSwap(world.adapter, { sender: account.near.accountId, ...request });
    await sendSteps(
      world.adapter,
      await buildSwap(world.adapter, quote),
      await signersOf(world.devnet.network, account),
    );
    return quote;
  }

  beforeAll(async () => {
    const { devnet } = world;
    const { tokens, accounts } = devnet;
    await devnet.mint(onNear("ethUsdc"), `near:${accounts.issuer.near.accountId}`, 100_000n * USD);
    made.hostile = await launch("wide", HOSTILE, [10_000n * USD, 20_000n * USD]);
    made.fake = await launch("imitation", "USDC", [USD, 100n * USD]);
    const listing = { method: "extend_whitelisted_tokens", args: { tokens: [made.fake.tokenId] } };
    await sendAs(
      accounts.operator,
      buildAdminCall(world.exchange, { accountId: accounts.operator.near.accountId, ...listing }),
    );
    // A dust pool that puts a SOL at a million dollars.
    await devnet.mint(onNear("sol"), `near:${accounts.issuer.near.accountId}`, 10n ** 9n);
    made.dust = await fill([tokens.sol.nearId, tokens.ethUsdc.nearId], [10n ** 3n, USD]);
    await devnet.advanceTime(3_700);

    // The imitation's pool has had its price for an hour, and only now gets the depth to go with it.
    const deposit = { accountId: accounts.issuer.near.accountId, poolId: made.fake.poolId };
    await sendAs(
      accounts.issuer,
      buildAddLiquidity(world.exchange, { ...deposit, amounts: [100n * USD, 10_000n * USD] }),
    );
    const [usdc, hostile] = [onNear("ethUsdc"), `near:${made.hostile.tokenId}`];
    for (let round = 0; round < 2; round++) {
      const { amountOut } = await swapAs("issuer", { tokenIn: usdc, tokenOut: hostile, amountIn: 500n * USD });
      await devnet.advanceTime(60);
      await swapAs("issuer", { tokenIn: hostile, tokenOut: usdc, amountIn: amountOut });
    }
    server = await world.serve(displayOf(devnet));
    const api = createApiClient(server.url);
    await vi.waitUntil(async () => (await api.getSwaps({ pool: made.hostile.poolId })).items.length === 4, PATIENCE);
    prices = new Map((await api.getPrices()).items.map((price) => [price.tokenId, price.dollars]));
  }, 300_000);
  afterAll(() => server?.stop());

  test("amounts and fees have dollar values, which a dust pool does not set", async () => {
    const { tokens } = world.devnet;
    const page = await open(swapPath(tokens.sol.origin, tokens.baseUsdc.origin));
    await field(page, "You pay").fill("2");
    await see(page, "Minimum received");
    const [paid, received] = [".sell .dollars", ".buy .dollars"].map((side) => page.locator(side));
    expect((await shown(paid)) / 300).toBeCloseTo(1, 1);
    expect(await shown(received)).toBeCloseTo(Number(await field(page, "You receive").inputValue()), 1);
    expect(await fact(page, "Payout bridge fee").innerText()).toBe("0.06 USDC $0.06");

    await page.goto(swapPath(onNear("ethUsdc"), `near:${made.fake.tokenId}`));
    await field(page, "You pay").fill("1");
    await see(page, "Minimum received");
    expect(await paid.innerText()).toBe("$1.00");
    expect(await received.count()).toBe(0);
  });

  test("a deposit behind a dust pool's average would set a price, but for the server's index", async () => {
    const fromChain = await getDollarPrices(world.exchange, displayOf(world.devnet));
    expect(fromChain.get(made.fake.tokenId).dollars).toBeCloseTo(100, 2);
    expect(prices.has(made.fake.tokenId)).toBe(false);
  });

  test("a server that names no stablecoin shows no dollars", async () => {
    const page = await visit("/pools");
    await see(card(page, "All pools"), /\d USDC/);
    expect(await page.locator("main").innerText()).not.toContain("$");
  });

  test("a logo goes by the token's id, even if an imitation is listed", async () => {
    const page = await open("/");
    await page.getByRole("button", { name: /^Token to pay/ }).click();
    await field(page, "Search by symbol or address").fill("USDC");
    const rows = dialog(page).getByRole("listitem");
    await rows.first().locator('[data-logo="usdc"]').waitFor();
    const imitation = rows.filter({ hasText: made.fake.tokenId });
    expect([await imitation.count(), await imitation.locator("[data-logo]").count()]).toEqual([1, 0]);
  });

  test("the rate flips by keyboard, and the route shows its bridges and pools", async () => {
    const { tokens } = world.devnet;
    const page = await open(swapPath(tokens.baseUsdc.origin, tokens.sol.origin));
    await field(page, "You pay").fill("1500");
    const rate = fact(page, "Rate").getByRole("button");
    const read = async (pattern) => Number(pattern.exec(await rate.innerText())[1]);
    const forward = await read(/^1 USDC = ([\d.]+) SOL/);
    await rate.press("Enter");
    expect(forward * (await read(/^1 SOL = ([\d.]+) USDC/))).toBeCloseTo(1, 4);
    expect((await page.getByRole("figure", { name: "Route" }).textContent()).replace(/\s+/g, " ")).toMatch(
      /^ Base over the bridge to NEAR.*USDC \(Base\) through pool 1, with a fee of 0.05%.*SOL NEAR over the bridge to Solana$/,
    );
  });

  test("an exact output on NEAR pays exactly that, and takes less than the maximum", async () => {
    const trader = `near:${world.devnet.accounts.trader.near.accountId}`;
    const [paid, received] = await Promise.all(["ethUsdc", "weth"].map((key) => watchBalance(onNear(key), trader)));
    const page = await open(swapPath(onNear("ethUsdc"), onNear("weth")), "Trader");
    await field(page, "You receive").fill("0.1");
    expect(await reviewSwap(page, undefined, 18)).toBe(10n ** 17n);
    const most = Number.parseFloat(await fact(dialog(page), "Maximum paid").innerText());
    const quoted = Number(await dialog(page).locator(".token-amount").first().getAttribute("title"));
    await button(page, "Confirm").click();
    await see(dialog(page), /^Delivered$/);
    expect(await received()).toBe(10n ** 17n);
    await expect.poll(async () => -Number(await paid()) / 1e6, PATIENCE).toBe(quoted);
    expect(most / quoted).toBeCloseTo(1.005, 4);
  });

  test("an exact output across chains is the order's minimum, after every fee", async () => {
    const { tokens, accounts } = world.devnet;
    const received = await watchBalance(tokens.baseUsdc.origin, `base:${accounts.trader.evm.address}`);
    const page = await open(swapPath(tokens.sol.origin, tokens.baseUsdc.origin), "Trader");
    await field(page, "You receive").fill("1000000");
    await see(page, /No quote|Not enough SOL/);
    await field(page, "You receive").fill("25");
    const quoted = await reviewSwap(page);
    expect(await fact(dialog(page), "Minimum received").innerText()).toBe("25 USDC $25.00");
    await button(page, "Confirm").click();
    await expect.poll(received, PATIENCE).toBe(quoted);
    expect(Number(quoted) / 25e6).toBeCloseTo(1.005, 3);
  });

  test("an exact output is found below its fee, for a plain transfer, and in parts", async () => {
    const { tokens } = world.devnet;
    for (const [tokenIn, tokenOut, amountOut, options] of [
      [tokens.sol.origin, tokens.ethUsdc.origin, 1_000n],
      [tokens.ethUsdc.origin, tokens.wnear.addresses.sol, 7n * 10n ** 9n],
      [tokens.baseUsdc.origin, onNear("baseUsdc"), 12_345_678n],
      [onNear("ethUsdc"), onNear("weth"), 10n ** 18n, { parts: 4, everySeconds: 600 }],
    ]) {
      const { amountIn, minAmountOut } = await quoteExactOutput(world.adapter, {
        tokenIn,
        tokenOut,
        amountOut,
        ...options,
      });
      const less = await quoteSwap(world.adapter, {
        tokenIn,
        tokenOut,
        amountIn: amountIn - amountIn / 500_000n - 1n,
        ...options,
      });
      expect([less.minAmountOut <= amountOut, minAmountOut >= amountOut]).toEqual([true, true]);
    }
  });

  test("pools give TVL, volume, fees and APR, and can be sorted and searched", async () => {
    const page = await open("/pools");
    const table = page.getByRole("table", { name: "Pools" });
    const own = rowOf(table, made.hostile.poolId);
    await see(cell(own, "APR"), "%");
    const { reserves } = await getPool(world.exchange, made.hostile.poolId);
    const tvl = (Number(reserves[0]) * prices.get(made.hostile.tokenId) + Number(reserves[1])) / 1e6;
    const [volume, fees] = [await shown(cell(own, "Volume, 24 h")), await shown(cell(own, "Fees, 24 h"))];
    expect((await shown(cell(own, "TVL"))) / tvl).toBeCloseTo(1, 2);
    expect(volume / 2_000).toBeCloseTo(1, 1);
    expect(fees).toBeCloseTo(volume * 0.003, 1);
    const share = 1 - (await world.adapter.rpc.view(world.exchange.exchangeId, "get_config")).protocol_share_bps / 1e4;
    expect(Number.parseFloat(await cell(own, "APR").innerText())).toBeCloseTo((fees * share * 36_500) / tvl, 1);
    expect(await cell(rowOf(table, made.fake.poolId), "TVL").innerText()).not.toContain("$");

    const column = async (title) => (await cell(table, title).allInnerTexts()).map(dollarsIn).filter(Number.isFinite);
    const tvls = await column("TVL");
    expect(tvls).toEqual(tvls.toSorted((a, b) => b - a));
    await button(table, "TVL").press("Enter");
    expect(await column("TVL")).toEqual(tvls.toReversed());
    await button(table, "Fees, 24 h").click();
    expect(await table.locator('[aria-sort="descending"]').innerText()).toContain("Fees");
    const earned = await column("Fees, 24 h");
    expect(earned).toEqual(earned.toSorted((a, b) => b - a));

    await field(page, "Search by symbol or address").fill("<b>www");
    expect(await table.locator("tbody tr").count()).toBe(1);
    await field(page, "Search by symbol or address").fill("(.*");
    await see(page, "No pool matches");
  });

  test("a pool's candles are drawn in either theme, and read out by keyboard", async () => {
    const page = await open(`/pools/${made.hostile.poolId}`, undefined, { colorScheme: "light" });
    await card(page, "Price").getByText("1 min").click();
    const chart = page.getByRole("slider");
    await expect.poll(() => chart.getAttribute("aria-valuemax"), PATIENCE).toMatch(/^[34]$/);
    await chart.press("Home");
    // 500 USDC bought 243.191... of a token that stood at 2.
    expect(await chart.getAttribute("aria-valuetext")).toMatch(/Open 2\.05602, .* Volume \$500\.00$/);
    await chart.press("ArrowRight");
    expect(await chart.getAttribute("aria-valuenow")).toBe("2");

    const paints = (color) =>
      chart.evaluate((box, [red, green, blue]) => {
        const canvas = box.querySelector("canvas");
        const { data = [] } = canvas?.getContext("2d").getImageData(0, 0, canvas.width, canvas.height) ?? {};
        return data.some((value, i) => i % 4 === 0 && value === red && data[i + 1] === green && data[i + 2] === blue);
      }, color);
    await expect.poll(() => paints([0x13, 0x6c, 0x39]), PATIENCE).toBe(true);
    await button(page, "Switch between light and dark").click();
    await expect.poll(() => paints([0x62, 0xd9, 0x92]), PATIENCE).toBe(true);
    expect(
      await cell(page.getByRole("table", { name: "Recent swaps" }), "Value now")
        .last()
        .innerText(),
    ).toBe("$500.00");
  });

  test("the portfolio adds up balances, positions and orders, each with its action", async () => {
    const { tokens, accounts } = world.devnet;
    const order = { tokenIn: onNear("ethUsdc"), tokenOut: onNear("weth"), amountIn: 40n * USD };
    await swapAs("issuer", { ...order, limitAmountOut: 10n ** 17n });
    const { order_number: number } = (await getOrders(world.exchange)).at(-1);
    const page = await open("/portfolio", "Issuer");
    const position = rowOf(card(page, "My positions"), made.hostile.poolId);
    await see(cell(position, "Fees earned"), "$");
    // The only provider, in a pool that is back near its first price: it has the providers' part of 0.3% of $2,000.
    const share = 1 - (await world.adapter.rpc.view(world.exchange.exchangeId, "get_config")).protocol_share_bps / 1e4;
    expect((await shown(cell(position, "Fees earned"))) / (6 * share)).toBeCloseTo(1, 1);
    expect((await shown(cell(position, "Against holding"))) / (6 * share)).toBeCloseTo(1, 1);
    expect(await link(position, `Manage pool ${made.hostile.poolId}`).getAttribute("href")).toBe(
      `/pools/${made.hostile.poolId}`,
    );

    await button(page, `Cancel order ${number}`).waitFor();
    await expect.poll(() => page.locator("[data-loading]").count(), PATIENCE).toBe(0);
    const sum = async (texts) => (await texts.allInnerTexts()).map(dollarsIn).reduce((a, b) => a + (b || 0), 0);
    const total = (label) => shown(fact(card(page, "Totals"), label));
    expect((await total("In wallets")) / (await sum(card(page, "Balances").locator(".dollars")))).toBeCloseTo(1, 2);
    expect((await total("In pools")) / (await sum(cell(card(page, "My positions"), "Value")))).toBeCloseTo(1, 3);
    expect(await total("On the exchange")).toBeCloseTo(40, 0);
    await see(card(page, "Totals"), /leave out \d+ holdings that have no trusted price/);

    await button(page, `Cancel order ${number}`).click();
    await confirm(page);
    // A deposit of the set-up can leave a millionth of a dollar behind.
    await expect.poll(() => total("On the exchange"), PATIENCE).toBeLessThanOrEqual(0.01);

    const balance = await world.devnet.balanceOf(tokens.baseUsdc.origin, `base:${accounts.issuer.evm.address}`);
    const swap = link(page, "Swap USDC (Base) on Base");
    expect(await shown(page.getByRole("listitem").filter({ has: swap }))).toBe(Number(balance / USD));
    await swap.click();
    await see(page.getByRole("button", { name: /^Token to pay/ }), "on Base");
  });

  test("the portfolio counts a bid, and a position owned on another chain, with its fees", async () => {
    const { tokens, network } = world.devnet;
    const { issuer } = world.devnet.accounts;
    const { adapter, exchange } = world;
    const [signers, sender] = [await signersOf(network, issuer), `base:${issuer.evm.address}`];
    const sale = { accountId: issuer.near.accountId, tokenId: made.hostile.tokenId, supply: 1_000n * USD, floor: "1" };
    const plan = await planAuction(exchange, { ...sale, quoteId: tokens.ethUsdc.nearId, durationSeconds: 86_400 });
    const auctionId = createdAuctionId(await sendAs(issuer, buildCreateAuction(exchange, plan)), exchange.exchangeId);
    const bid = { auctionId, tokenIn: onNear("ethUsdc"), amountIn: 70n * USD, maxPrice: "2", sender: sale.accountId };
    await sendSteps(adapter, await buildBid(adapter, await quoteBid(adapter, bid)), signers);
    const zap = await quoteZap(adapter, {
      poolId: 1,
      tokenIn: tokens.baseUsdc.origin,
      amountIn: 20_000n * USD,
      sender,
    });
    await sendSteps(adapter, await buildZap(adapter, zap), signers);

    const page = await open("/portfolio", "Issuer");
    await see(card(page, "Open bids"), "70 USDC $70.00 for <b>WWW");
    expect(await shown(fact(card(page, "Totals"), "On the exchange"))).toBe(70);
    const position = rowOf(card(page, "My positions"), 1);
    await see(cell(position, "Fees earned"), "$0.00");
    expect(await cell(position, "Owned on").innerText()).toBe("Base");
    expect((await shown(cell(position, "Value"))) / 20_000).toBeCloseTo(1, 2);
    // A 400th of the pool earns that part of what is left to providers of a $15 fee.
    await swapAs("issuer", { tokenIn: onNear("ethUsdc"), tokenOut: onNear("ethUsdt"), amountIn: 30_000n * USD });
    await see(cell(position, "Fees earned"), /\$0\.0[34]/);
  });

  test("a second visit has the tokens before NEAR answers, and a damaged list is ignored", async () => {
    const page = await open("/");
    await field(page, "You pay").waitFor();
    const rpc = (url) => url.origin === new URL(world.devnet.network.near.rpcUrl).origin;
    await page.route(rpc, () => {});
    await page.reload();
    await see(page.getByRole("button", { name: /^Token to receive/ }), "NEAR");
    await page.evaluate(() => {
      const key = "estuary.v1.tokens";
      localStorage.setItem(key, localStorage.getItem(key).replace('"near:near"', '"mars:near"'));
    });
    await page.reload();
    await page.getByText("Loading tokens").waitFor({ state: "attached" });
  });

  test.each([
    ["light", PHONE],
    ["dark", DESKTOP],
  ])(
    "a hostile name stays text and in its box, and axe finds nothing serious: %s, %j",
    async (colorScheme, viewport) => {
      const { tokens } = world.devnet;
      const page = await open("/portfolio", "Issuer", { colorScheme, viewport });
      const quote = async () => {
        await field(page, "You pay").fill("100");
        await see(page, "Minimum received");
      };
      const screens = [
        ["/portfolio", () => see(card(page, "Balances"), "<b>WWW")],
        ["/pools", () => see(card(page, "All pools"), "<b>WWW")],
        [`/pools/${made.hostile.poolId}`, () => page.getByRole("slider").waitFor()],
        [swapPath(`near:${made.hostile.tokenId}`, tokens.baseEth.origin), quote],
        ["/auctions", () => see(page, "New tokens find their price")],
        ["/activity", () => see(card(page, "History"), "<b>WWW")],
        [`/operate/${world.exchange.exchangeId}/tokens`, () => see(card(page, "Dollar prices"), "<b>WWW")],
      ];
      const problems = [];
      for (const [path, ready] of screens) {
        await page.goto(path);
        await ready();
        problems.push(...(await findProblems(page)).map((problem) => `${path}: ${problem}`));
        expect(await page.locator("main b").count()).toBe(0);
        expect(await page.locator("body").innerText()).not.toContain("\u202e");
      }
      expect(problems).toEqual([]);
    },
  );
}
