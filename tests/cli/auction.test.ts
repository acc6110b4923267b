// A launch from the command line, on one `estuary dev`, whose keeper ends it.
import { createApiClient } from "@estuary/server/api";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { createTerminal } from "./test/estuary.ts";

const terminal = createTerminal();
const { run, json, refusal } = terminal;
const GOLD = "gold.issuer.test.near";
const ISSUER = "--account issuer.test.near";
const PATIENCE = { timeout: 240_000, interval: 1_000 };
const ONE = 1_000_000n;

let api;
const balance = async (token, account = "") => BigInt((await json(`token balance ${token} ${account}`.trim())).amount);

beforeAll(async () => {
  api = createApiClient(JSON.parse((await terminal.start("dev --port 0 --json")).line).url);
  await json("token create gold --name Gold --symbol GOLD --supply 10000 --decimals 6", ISSUER);
}, 600_000);
afterAll(terminal.close);

it("finds the devnet's auction running, and bids in it from Base", { timeout: 240_000 }, async () => {
  const [running] = (await json("auction list")).auctions;
  expect(running).toMatchObject({
    auctionId: 0,
    state: "open",
    currentPrice: "0.08",
    clearingPrice: null,
    poolId: null,
  });
  const { status, quote } = await json("auction bid 0 4000 base:USDC --max-price 0.105");
  expect(quote).toMatchObject({ topPrice: "0.1", tokenOut: expect.stringMatching(/^base:/) });
  expect(status).toMatchObject({ state: "resting", auctionId: 0, bidNumber: 5 });
  expect((await run("auction show 0")).stdout).toMatch(/Would clear at +0\.0875 USDC@base each/);
});

it.each([
  [
    `create ${GOLD} 10000 USDC@base --floor 1 --duration 1h ${ISSUER}`,
    /has 10000 GOLD in its wallet, and this needs 12000/,
  ],
  [`create ${GOLD} 10 ${GOLD} --floor 1 --duration 1h`, /cannot be sold for itself/],
  [`create ${GOLD} 10 USDC@base --floor cheap --duration 1h`, /The floor is not a price/],
  [`create ${GOLD} 10 USDC@base --floor 1 --duration 31d`, /duration in seconds must be/],
  ["bid 0 10 USDC@eth --max-price 1", /takes bids in/],
  ["bid 0 10 USDC@base --max-price 0.049", /below the auction's floor of 0.05/],
  ["bid 0 0.01 USDC@base --max-price 1", /least bid is 0.03/],
  ["settle 0", /runs until/],
  ["show 9", /There is no auction 9/],
])("refuses auction %s", { timeout: 60_000 }, async (command, reason) => {
  expect(await refusal("auction", command)).toMatch(reason);
});

it("sells a token in a minute, and the keeper pays everyone", { timeout: 400_000 }, async () => {
  const [usdc, abroad, raised] = await Promise.all([
    balance("USDC@base"),
    balance("base:USDC"),
    balance("USDC@base", ISSUER),
  ]);
  const { auctionId } = await json("auction create", GOLD, "1000 USDC@base --floor 0.1 --duration 1m", ISSUER);
  // GOLD has no route to Base, so that bid's tokens go to the bidder's NEAR account.
  const bridged = await json("auction bid", auctionId, "400 base:USDC --max-price 0.5 --no-wait");
  await json("auction bid", auctionId, "300 USDC@base --max-price 2");
  await json("auction bid", auctionId, "50 USDC@base --max-price 0.2");

  const isPaid = async () =>
    expect(await json("auction show", auctionId)).toMatchObject({ state: "sold", openBids: 0 });
  await vi.waitFor(isPaid, PATIENCE);
  expect(await json("auction settle", auctionId)).toMatchObject({
    clearingPrice: "0.5",
    poolId: expect.any(Number),
    transactions: [],
  });
  const status = await json("status", bridged.sourceTx, "--wait");
  expect(status).toMatchObject({ state: "delivered", output: { token: `near:${GOLD}`, amount: `${400n * ONE}` } });
  expect(status.summary).toMatch(/The 199.94 that it did not spend went back to base:/);
  expect(await balance(GOLD)).toBe(1000n * ONE);
  expect([usdc - (await balance("USDC@base")), abroad - (await balance("base:USDC"))]).toEqual([
    300n * ONE,
    200_060_000n,
  ]);
  await vi.waitFor(async () => expect((await balance("USDC@base", ISSUER)) - raised).toBe(400n * ONE), PATIENCE);

  const { bids } = await json("auction show", auctionId);
  expect(bids.map(({ tokens, paidOut }) => [tokens, paidOut]).sort()).toEqual([
    ["0", true],
    [`${400n * ONE}`, true],
    [`${600n * ONE}`, true],
  ]);
  const { items } = await api.getTransfers({ account: "near:trader.test.near", limit: 3 });
  expect(items.map(({ state }) => state).sort()).toEqual(["delivered", "delivered", "refunded"]);
  expect((await json("auction claim", auctionId)).transactions).toEqual([]);
  expect((await json("swap 1 USDC@base", GOLD, "--yes")).status.state).toBe("delivered");
});
