import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { auctionTerms, bidMessage, createAuction, endAuctions } from "../../../test/auctions.ts";
import { E18, expectRefusal, NEAR, PUPPET_WASM, YOCTO } from "../../../test/chain.ts";
import { hop } from "../../../test/exchange.ts";
import { ethAddress, FEE, startScenario, TIMELOCK, TRADER, units } from "../../../test/scenario.ts";
import {
  AUCTION_BYTES,
  auctionCreationCost,
  BID_COST,
  MAX_AUCTION_SECONDS,
  MAX_LOCK_SECONDS,
  STORAGE_BYTES,
  storageCost,
  TGAS,
} from "../../interface/index.ts";

const [SECOND, THIRD] = [ethAddress(2), ethAddress(3)];
let w, issuer, sold;

const terms = (changes) => auctionTerms(w, sold, w.a, changes);
async function open(changes) {
  const outcome = await createAuction(w, issuer, await terms(changes));
  expect(outcome.failures).toEqual([]);
  return outcome.value;
}
const bridge = (message, amount, token = w.a) => w.transfer(w.bridge, token, amount, message, { gas: 210n * TGAS });
const bid = (owner, whole, level, fields, auctionId = 0) =>
  bridge(bidMessage(auctionId, level, owner, fields), units(whole));
const anyone = (method, args, options) => w.send(w.stranger, w.exchange, method, { auction_id: 0, ...args }, options);
const auction = (auction_id = 0) => w.get("get_auction", { auction_id });
async function settle() {
  await w.wait(3600);
  expect((await anyone("settle_auction")).failures).toEqual([]);
  return (await auction()).result;
}
async function finish() {
  await w.wait(3600);
  await endAuctions(w, w.stranger);
  for (const each of await w.get("get_auctions"))
    expect(each).toMatchObject({ held: ["0", "0"], open_bids: 0, shares: "0", storage: "0" });
}

beforeEach(async () => {
  w = await startScenario();
  issuer = await w.account("issuer.near");
  sold = await w.token("sold.near", { code: PUPPET_WASM });
  await w.join(issuer);
  await w.register(w.a, issuer);
  await w.deposit(issuer, sold, 5000n * E18);
  await w.route(sold, "eth", FEE);
  await w.admin("remove_whitelisted_tokens", { tokens: [sold] });
});
afterEach(async () => {
  await w.audit();
  expect(Object.fromEntries(w.promises.findings)).toEqual({});
});

describe("a sale", () => {
  test("clears at one price, pays each bidder on their own chain, and opens the pool at that price", async () => {
    await open();
    await w.register(sold, w.stranger);
    await bid(TRADER, 1500, 3);
    await w.transfer(w.stranger, w.a, units(600), bidMessage(0, 1, "near:stranger.near"));
    await bid(SECOND, 400, 1);
    await bid(THIRD, 900, 0);
    expect(await settle()).toMatchObject({ price: `${units(2000)}`, raised: `${units(2000)}`, level: 1, pool_id: 1 });
    expect(await w.get("get_pool", { pool_id: 1 })).toMatchObject({ amounts: [`${units(200)}`, `${units(400)}`] });

    await finish();
    const got = (owner) => [w.paid(owner, sold), w.paid(owner, w.a)];
    expect(got(TRADER)).toEqual([units(750) - FEE, 0n]);
    expect(got("near:stranger.near")).toEqual([units(150), units(300)]);
    expect(got(SECOND)).toEqual([units(100) - FEE, units(200) - FEE]);
    expect(got(THIRD)).toEqual([0n, units(900) - FEE]);
    expect(got("near:issuer.near")).toEqual([0n, units(1600)]);
    expect((await w.transfer(w.stranger, w.a, E18, { actions: [hop(1, w.a, sold)] })).failures).toEqual([]);
  });

  test("that is undersold clears at the floor, and the issuer gets the rest back", async () => {
    await open();
    await bid(TRADER, 100, 3);
    await finish();
    expect(w.paid(TRADER, sold)).toBe(units(100) - FEE);
    expect([w.paid("near:issuer.near", sold), w.paid("near:issuer.near", w.a)]).toEqual([units(1080), units(80)]);
  });

  test("that misses its least raise gives everyone everything back, the pool's storage too", async () => {
    const before = await w.nearBalance(issuer);
    await open({ min_raise: units(501) });
    await w.transfer(w.stranger, w.a, units(500), bidMessage(0, 3, "near:stranger.near"));
    expect(await settle()).toMatchObject({ raised: "0", pool_id: null });
    await finish();
    expect([w.paid("near:stranger.near", w.a), w.paid("near:issuer.near", sold)]).toEqual([units(500), units(1200)]);
    const kept = storageCost(AUCTION_BYTES.auction + 4 * AUCTION_BYTES.level + STORAGE_BYTES.claim);
    expect(Number(before - (await w.nearBalance(issuer)) - kept) / 1e24).toBeCloseTo(0, 2);
  });

  test.each([
    [0, 6],
    [6, 24],
    [24, 0],
  ])("of a token with %i decimals for one with %i charges for whole units only", async (decimals, quoteDecimals) => {
    const [one, quoteOne] = [10n ** BigInt(decimals), 10n ** BigInt(quoteDecimals)];
    const token = await w.token("odd.near", { listed: false, decimals });
    const quote = await w.token("quote.near", { decimals: quoteDecimals });
    await w.deposit(issuer, token, 200n * one);
    await w.give(quote, w.stranger, 10_000n * quoteOne);
    await w.register(token, w.stranger);
    await w.register(quote, issuer);
    await open({ token_id: token, quote_id: quote, supply: 100n * one, levels: [700n * quoteOne] });
    for (let i = 0; i < 3; i++)
      await w.transfer(w.stranger, quote, 100n * quoteOne, bidMessage(0, 0, "near:stranger.near"));
    await finish();

    const tokens = (100n * one) / 7n;
    const cost = (tokens * 7n * quoteOne + one - 1n) / one;
    expect(w.paid("near:stranger.near", token)).toBe(3n * tokens);
    expect(w.paid("near:stranger.near", quote)).toBe(3n * (100n * quoteOne - cost));
    expect((await auction()).result.pool_id).toBe(1);
  });

  test("leaves no claim for rounding that the bridge's fee would take whole", async () => {
    await open({ levels: [units(7000)] });
    await bid(TRADER, 100, 0);
    await finish();
    expect(await w.claimOf(TRADER, w.a)).toBe(0n);
    expect(w.replay.get("fees a.near")).toBe(units(100) % 7n);
  });
});

describe("an issuer who bids on a token with no decimals", () => {
  async function sell(levels, bids) {
    const coarse = await w.token("coarse.near", { listed: false, decimals: 0 });
    await w.deposit(issuer, coarse, 12n);
    await open({ token_id: coarse, supply: 10n, levels });
    for (const [amount, level] of bids)
      await w.transfer(w.stranger, w.a, amount, bidMessage(0, level, "near:stranger.near"));
    return settle();
  }

  test("cannot shrink the pool with bids that lose", async () => {
    const { pool_id } = await sell([10n, 10_000n], [[10_000n, 1], ...Array(12).fill([1n, 0])]);
    expect((await w.get("get_pool", { pool_id })).amounts).toEqual(["2", "2000"]);
  });

  test("waits out the lock for what rounding kept from the pool", async () => {
    expect((await sell([10_000n], [[100_000n, 0], ...Array(12).fill([1000n, 0])])).pool_id).toBe(null);
    for (let bid_number = 0; bid_number < 13; bid_number++) await anyone("claim_bid", { bid_number });
    await anyone("claim_proceeds");
    expect(w.paid("near:issuer.near", w.a)).toBe(0n);
    await finish();
    expect(w.paid("near:issuer.near", w.a)).toBe(8000n);
  });
});

describe("opening", () => {
  test.each([
    [{ levels: [] }, "levels"],
    [{ levels: [5n, 5n] }, "levels"],
    [{ levels: [6n, 5n] }, "levels"],
    [{ levels: Array.from({ length: 65 }, (_, i) => BigInt(i + 1)) }, "TOO_LARGE"],
    [{ quote_id: "sold.near" }, "quote_id"],
    [{ token_id: "a.near" }, "quote_id"],
    [{ ends_at: 5 }, "ends_at"],
    [{ pool_share_bps: 10_001 }, "pool_share_bps"],
    [{ min_raise: units(8001) }, "min_raise"],
    [{ supply: units(4200) }, "NOT_ENOUGH_BALANCE"],
    [{ supply: 2n ** 128n - 1n }, "OVERFLOW"],
    [{ prepaid_bids: 1000 }, "NOT_ENOUGH_STORAGE"],
  ])("refuses bad terms %#", async (changes, reason) => {
    expectRefusal(await createAuction(w, issuer, await terms(changes)), reason);
  });

  test("holds no bid for longer than the limit", async () => {
    const starts_at = (await w.now()) + MAX_AUCTION_SECONDS;
    expectRefusal(await createAuction(w, issuer, await terms({ starts_at, ends_at: starts_at + 60 })), "ends_at");
  });
});

describe("a bid", () => {
  test("that is early, late, small or malformed is refunded like any order", async () => {
    await open({ starts_at: (await w.now()) + 60, min_bid: units(10) });
    async function expectRefund(code, sending, amount = units(10)) {
      const before = w.paid(TRADER, w.a);
      expect((await sending()).events("order_refused")).toMatchObject([{ code }]);
      expect(w.paid(TRADER, w.a) - before).toBe(amount - FEE);
    }
    const good = bidMessage(0, 1, TRADER);
    await expectRefund("BAD_BID", () => bridge(good, units(10)));
    await w.wait(60);
    await expectRefund("BAD_BID", () => bid(TRADER, 9, 1), units(9));
    await expectRefund("BAD_BID", () => bid(TRADER, 10, 4));
    await expectRefund("UNKNOWN_AUCTION", () => bid(TRADER, 10, 1, {}, 7));
    await expectRefund("SLIPPAGE", () => bid(TRADER, 10, 1, { minDelivered: units(5) }));
    await expectRefund("NO_BRIDGE_ROUTE", () => bid(TRADER, 10, 1, { recipient: `base:${SECOND.slice(4)}` }));
    await expectRefund("BAD_RECIPIENT", () => bid(TRADER, 10, 1, { recipient: "near:bridge.near" }));
    for (const message of [`${good}x`, `${good}|b0:1`, good.replace("b0:1", "b0"), good.replace("|||0|", "||0:1|0|")])
      await expectRefund("BAD_MESSAGE", () => bridge(message, units(10)));
    await w.admin("pause", { token_id: sold });
    await expectRefund("PAUSED", () => bridge(good, units(10)));
    await w.admin("resume", { token_id: sold });
    await w.wait(3600);
    await expectRefund("DEADLINE", () => bridge(good, units(10)));
    expectRefusal(await w.transfer(w.stranger, w.a, units(10), good), "DEADLINE");
    expect((await auction()).bid_count).toBe(0);
  });

  test("in another token than the quote token is refunded", async () => {
    await open();
    await w.give(w.b, w.bridge, units(10));
    await bridge(bidMessage(0, 1, TRADER), units(10), w.b);
    expect(w.paid(TRADER, w.b)).toBe(units(10) - FEE);
  });

  test("pays the fees of its day, whatever the owner sets before it is paid out", async () => {
    await open();
    await bid(TRADER, 2000, 0);
    await w.admin("extend_whitelisted_tokens", { tokens: [sold] });
    for (const token of [w.a, sold]) await w.route(token, "eth", units(200));
    await w.admin("remove_route", { token_id: sold, chain: "eth" });
    await w.wait(TIMELOCK);
    await finish();
    expect([w.paid(TRADER, sold), w.paid(TRADER, w.a)]).toEqual([units(1000) - FEE, units(1000) - FEE]);
  });

  test("cannot be shut out by small bids that use up the prepaid records", async () => {
    await open({ prepaid_bids: 1 });
    const budget = async () => BigInt((await w.get("get_config")).sponsor_budget);
    const before = await budget();
    await bid(SECOND, 1, 0);
    expect((await bid(TRADER, 100, 0)).events("bid_placed")).toMatchObject([{ amount: `${units(100) - FEE}` }]);
    expect(await budget()).toBe(before - BID_COST);
    expect((await bid(THIRD, "0.5", 0)).events("order_refused")).toMatchObject([{ code: "CANNOT_REST" }]);
    await finish();
    expect(await budget()).toBe(before);
  });
});

describe("a bid that is filled in part", () => {
  test("bears no fee for registering that was set after it", async () => {
    await open();
    await bid("near:new.near", 1000, 0, { minDelivered: units(950) });
    await bid(SECOND, 4000, 0);
    await w.admin("extend_whitelisted_tokens", { tokens: [sold] });
    await w.admin("set_sponsorship", { token_id: sold, fee: units(50) });
    await finish();
    expect(await w.claimOf("near:new.near", sold)).toBe(units(200));
  });

  test("cannot lend its bound to a stranger's claim, for the owner to take that as a fee", async () => {
    await w.pauseBridge(true);
    await w.arrive({ deadline: 1 }, units(100));
    await w.pauseBridge(false);
    await open();
    await bid(TRADER, 1001, 0, { recipient: "near:issuer.near", maxRefundFee: units(250) });
    await w.route(w.a, "eth", units(100));
    await finish();
    await w.pushClaim(TRADER, w.a);
    expect(w.paid(TRADER, w.a)).toBe(units(100) - FEE);
  });

  test("goes home though a rival has cut it to two fees", async () => {
    await open();
    await bid(TRADER, 1, 0);
    await bid(SECOND, 49_999, 0);
    await finish();
    expect(w.paid(TRADER, sold)).toBe(FEE);
  });
});

describe("a bid on its way", () => {
  test("is taken once anyone has prepaid its record, though the sponsor is empty", async () => {
    await open({ prepaid_bids: 0 });
    await w.emptySponsor();
    expect((await bid(TRADER, 100, 0)).events("order_refused")).toMatchObject([{ code: "CANNOT_REST" }]);
    await anyone("prepay_bids", {}, { deposit: BID_COST });
    expect((await bid(TRADER, 100, 0)).events("bid_placed")).toMatchObject([{ amount: `${units(100)}` }]);
  });

  test("is not left in the bridge if the owner delists a quote token that has no pool", async () => {
    const quote = await w.token("quote.near");
    await w.route(quote, "eth", FEE);
    await open({ quote_id: quote });
    await w.admin("remove_whitelisted_tokens", { tokens: [quote] });
    expect((await w.bridged(quote, units(10), bidMessage(0, 0, TRADER))).events("bid_placed")).toHaveLength(1);
  });
});

describe("paying out", () => {
  test("waits for the end, happens once, and cannot be starved of gas", async () => {
    await open();
    await bid(TRADER, 2000, 0);
    for (const method of ["settle_auction", "claim_bid", "claim_proceeds"])
      expectRefusal(await anyone(method, { bid_number: 0 }), "BAD_AUCTION_STATE");
    await settle();
    expectRefusal(await anyone("settle_auction"), "BAD_AUCTION_STATE");
    expectRefusal(await anyone("claim_bid", { bid_number: 0 }, { gas: 200n * TGAS }), "NOT_ENOUGH_GAS");
    for (const method of ["claim_bid", "claim_proceeds"]) {
      expect((await anyone(method, { bid_number: 0 })).failures).toEqual([]);
      expectRefusal(await anyone(method, { bid_number: 0 }), "NO_CLAIM");
    }
  });

  test("goes on in a pause, with the quote token delisted and the sponsor empty", async () => {
    await open();
    await bid(TRADER, 2000, 0);
    await bid("near:unregistered.near", 10, 0);
    await w.admin("pause");
    await w.admin("remove_whitelisted_tokens", { tokens: [w.a] });
    await w.emptySponsor();
    await finish();
    expect(w.paid(TRADER, sold)).toBeGreaterThan(units(990));
    expect(await w.claimOf("near:unregistered.near", sold)).toBeGreaterThan(units(4));
  });

  test("keeps the pool's shares from the issuer until the lock ends", async () => {
    await open();
    await bid(TRADER, 1000, 0);
    const { pool_id } = await settle();
    const { shares } = await auction();
    const held = () => w.get("get_pool_shares", { pool_id, account_id: issuer });
    await anyone("claim_proceeds");
    await w.wait(86_300);
    expectRefusal(await anyone("claim_proceeds"), "NO_CLAIM");
    expect(await held()).toBe("0");
    await w.wait(100);
    await anyone("claim_proceeds");
    expect(await held()).toBe(shares);
  });

  test("keeps those shares from an issuer who zaps into the pool and leaves it", async () => {
    await open();
    await bid(TRADER, 1000, 0);
    const { pool_id } = await settle();
    const locked = await w.sharesOf(pool_id, w.exchange);
    const zap = { refundTo: "near:issuer.near", route: [], zap: { poolId: pool_id } };
    const [{ shares }] = (await w.arrive(zap)).events("liquidity_added");
    const leave = (args) => w.as(issuer, "leave_pool", { pool_id, ...args });
    expectRefusal(await leave({ shares: BigInt(shares) + 1n }), "NOT_ENOUGH_BALANCE");
    for (const signed of [undefined, { valid_until: 99_999_999_999, signature: "" }]) {
      const args = { pool_id, shares, owner: "near:estuary.near", signed };
      expectRefusal(await w.send(issuer, w.exchange, "leave_pool", args), "FORBIDDEN");
    }
    expect((await leave({ shares })).failures).toEqual([]);
    expect(await w.sharesOf(pool_id, w.exchange)).toBe(locked);
  });

  test("opens a new pool, though someone has made one of the pair at a price of their own", async () => {
    await open();
    await bid(TRADER, 1000, 0);
    const preset = await w.pool([sold, w.a], [E18, units(900)]);
    expect((await settle()).pool_id).toBe(preset + 1);
    expect((await w.get("get_pool", { pool_id: preset + 1 })).amounts).toEqual([`${units(200)}`, `${units(200)}`]);
  });

  test("refunds the quote token though the token sold uses up all its gas", async () => {
    await open();
    await w.transfer(w.stranger, w.a, units(2000), bidMessage(0, 0, "near:stranger.near"));
    await w.script(sold, "ft_transfer", { spin: true });
    await finish();
    expect(w.paid("near:stranger.near", w.a)).toBe(units(1000));
    expect(await w.claimOf("near:stranger.near", sold)).toBe(units(1000));
  });

  test("of one auction leaves another's tokens, and a recovery finds no surplus in either", async () => {
    await open();
    await open({ ends_at: (await w.now()) + 86_400 });
    await bid(TRADER, 3000, 2);
    await bid(SECOND, 70, 2, {}, 1);
    await settle();
    for (const method of ["claim_bid", "claim_proceeds"]) await anyone(method, { bid_number: 0 });
    expect((await auction(1)).held).toEqual([`${units(1200)}`, `${units(70)}`]);
    for (const token_id of [w.a, sold]) {
      const outcome = await w.admin("announce_recovery", { token_id, amount: 1n });
      expect(outcome.events("recovery_measured")).toMatchObject([{ present: "0" }]);
    }
  });
});

test("each record, at its largest, fits the bytes that are billed for it", async () => {
  const long = (label) => label.padEnd(64, "z");
  const [big, options] = [10n ** 38n, { supply: 3n * 10n ** 38n }];
  const [token, quote] = [await w.token(long("t"), options), await w.token(long("q"), options)];
  const user = await w.account(long("u"));
  await w.join(user);
  await w.deposit(user, token, 2n * big);
  await w.give(quote, user, 3n * big);
  const usage = () => w.storageUsage(w.exchange);
  const levels = Array.from({ length: 64 }, (_, i) => big + BigInt(i));
  const sizes = { supply: big, levels, min_raise: big, min_bid: big, lock_seconds: MAX_LOCK_SECONDS, prepaid_bids: 2 };

  const before = await usage();
  await createAuction(w, user, await auctionTerms(w, token, quote, sizes));
  const created = await usage();
  const message = bidMessage(0, 63, `near:${user.accountId}`, { id: "x".repeat(12), unwrapNear: true });
  expect((await w.transfer(user, quote, 2n * big, message, YOCTO)).failures).toEqual([]);
  const [placed] = await w.get("get_bids", { auction_id: 0 });
  // Had its bounds been as long as amounts can be, its numbers seven digits, and the sponsor its payer.
  const longest = { ...placed, bid_number: 1e6, bounds: Array(2).fill([`${big}`, false]), sponsored: true };
  expect(40 + "B1000000|1000000".length + JSON.stringify(longest).length).toBeLessThanOrEqual(AUCTION_BYTES.bid);
  expect((await usage()) - created).toBeLessThanOrEqual(AUCTION_BYTES.bid);

  await settle();
  // Every level's total could be as long as the one that has a bid.
  const unbid = 63 * 38 + 64 * 8;
  expect(storageCost((await usage()) - before + unbid)).toBeLessThanOrEqual(auctionCreationCost(64, 1));
  const settled = await auction();
  const full = Array(2).fill(`${big}`);
  const largest = {
    ...settled,
    levels: [],
    demand: [],
    counts: [],
    held: full,
    proceeds: full,
    shares: `${big}`,
    storage: `${NEAR}000`,
  };
  // Its key and NEAR's overhead, the count of auctions, and a margin for longer counters.
  expect(JSON.stringify(largest).length + 48 + 48 + 30).toBeLessThanOrEqual(AUCTION_BYTES.auction);
});
