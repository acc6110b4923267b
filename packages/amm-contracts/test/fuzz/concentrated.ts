// Concentrated pools: positions owned on NEAR and elsewhere, and trades through them. What each position is due is
// worked out from the prices that swaps leave, with no fee growth and no ticks, and held against what it is paid.
import { rangeAmounts, snapTick, sqrtPriceAt, tickAt } from "@estuary/amm-math";
import { expect } from "vitest";
import { chainOf, encodeOrder, isConcentratedPoolId, parseExchangeEvents } from "../../src/interface/index.ts";
import { E18, NEAR, YOCTO } from "../chain.ts";
import { hop } from "../exchange.ts";
import { createRanged, openRange, rangedPool, signLeaveRange } from "../ranges.ts";
import { evmWallet, solanaWallet } from "../wallets.ts";

const MAX_POOLS = 4;
const FAR = 10n ** 35n;
/** Units that one swap's rounding can move: a few for each of its steps. */
const ROUNDING = 200n;

/** Follows the pools through their events. */
function followDues(w, promises, zaps) {
  const [pools, positions] = [new Map(), new Map()];

  function onSwap({ pool_id, token_in, amount_in, protocol_fee, referral_fee = 0, sqrt_price }) {
    const pool = pools.get(pool_id);
    const index = pool.tokens.indexOf(token_in);
    const [from, to] = [pool.price, BigInt(sqrt_price)];
    const held = (position, price) => rangeAmounts(price, position, position.liquidity << 64n, false)[index];
    const members = [...positions.values()].filter((position) => position.pool === pool);
    const taken = members.map((position) => held(position, to) - held(position, from));
    const total = taken.reduce((sum, part) => sum + part, 0n);
    const fee = BigInt(amount_in) - BigInt(protocol_fee) - BigInt(referral_fee) - (total >> 64n);
    for (const [i, position] of members.entries()) {
      position.due[index] += (fee * taken[i]) / total;
      position.slack += ROUNDING;
    }
    Object.assign(pool, { price: to, slack: pool.slack + ROUNDING });
  }

  function onChange({ position_id: id, pool_id, owner, lower_tick, upper_tick, order_id, home_at, ...change }) {
    const pool = pools.get(pool_id);
    const opened = { id, pool, owner, lowerTick: lower_tick, upperTick: upper_tick, homeAt: home_at, liquidity: 0n };
    const position = positions.get(id) ?? { ...opened, due: [0n, 0n], slack: 0n, zap: zaps.get(order_id) };
    const delta = BigInt(change.liquidity);
    const worth = rangeAmounts(pool.price, position, delta < 0n ? -delta : delta, delta > 0n);
    if (`${worth}` !== `${change.amounts}`) promises.find("range priced wrongly", id);
    const errors = change.fees.map((paid, i) => BigInt(paid) - position.due[i]);
    if (errors.some((error) => error > position.slack || -error > position.slack))
      promises.find("range not paid its fees", `position ${id} is off by ${errors}`);
    if (zaps.has(order_id)) {
      const { minimum, recipient } = zaps.get(order_id);
      if (delta < minimum || owner !== recipient) promises.find("zap below its minimum", order_id);
      promises.orders.delete(order_id);
    }
    positions.set(id, { ...position, liquidity: position.liquidity + delta, due: [0n, 0n], slack: 0n });
    if (position.liquidity + delta === 0n) positions.delete(id);
    pool.slack += 2n;
  }

  w.runtime.listeners.push({
    onReceipt({ receiverId }, { status, logs }) {
      if (receiverId !== w.exchange.accountId || status.Failure) return;
      for (const { event, data } of parseExchangeEvents(logs)) {
        const { pool_id: id, token_account_ids: tokens, tick_spacing: spacing } = data;
        if (event === "concentrated_pool_created")
          pools.set(id, { id, tokens, spacing, price: BigInt(data.sqrt_price), slack: 0n });
        else if (event === "swap" && isConcentratedPoolId(id)) onSwap(data);
        else if (event === "range_changed") onChange(data);
      }
    },
  });
  return { pools, positions };
}

export function concentrated(w, { users, tokens, stranger }, random, state, { some, attached, promises, trading }) {
  const { int, pick, chance } = random;
  const { send, refundTerms } = trading;
  const [wallets, zaps, used] = [new Map(), new Map(), []];
  const { pools, positions } = followDues(w, promises, zaps);
  let serial = 0;

  const call = (signer, method, args, options = attached()) => w.send(signer, w.exchange, method, args, options);
  const somePool = () => pick([...pools.values()]);
  const somePosition = (fits) => pick([...positions.values()].filter(fits));
  const isAbroad = ({ owner }) => chainOf(owner) !== "near";
  const partOf = ({ liquidity }) => (chance(0.4) ? undefined : `${chance(0.2) ? int(999) : liquidity / 3n}`);
  const homeTerms = (owner, pool) => Promise.all(pool.tokens.map((token) => refundTerms(token, owner, FAR)));

  function someRange({ price, spacing }) {
    const width = spacing * pick([1, 4, 30, 400]);
    const lowerTick = snapTick(tickAt(price) + width - int(3 * width), spacing);
    return { lowerTick, upperTick: lowerTick + snapTick(spacing + int(2 * width), spacing) };
  }
  function someHop(pool = somePool(), index = int(2)) {
    return { ...hop(pool.id, pool.tokens[index], pool.tokens[1 - index]), outIndex: 1 - index };
  }
  function newWallet() {
    const wallet = (chance(0.2) ? solanaWallet : evmWallet)(`ranged${serial++}`);
    wallets.set(wallet.address, wallet);
    return wallet.address;
  }
  /** By its NEAR owner, or now and then by someone else, who must be refused. */
  async function asOwner(user, method, argsFor) {
    const position = somePosition(({ owner }) => users.some(({ accountId }) => owner === `near:${accountId}`));
    if (!position) return undefined;
    const owner = { accountId: position.owner.slice("near:".length) };
    const signer = chance(0.1) ? user : owner;
    const outcome = await call(signer, method, { position_id: position.id, ...argsFor(position) });
    if (outcome.succeeded && signer.accountId !== owner.accountId) promises.find("range taken by another", position.id);
    return outcome;
  }

  /** Signs at the preview's price or near it. */
  async function order(sender, refundTo, token_id, more) {
    const [id, amount] = [`c${serial++}`, E18 / 5n + some()];
    const fields = { id, refundTo, recipient: refundTo, minDelivered: 0n, deadline: state.now + 2000, ...more };
    const preview = await w.get("preview_order", { token_id, amount, message: encodeOrder(fields) });
    const minimum = (BigInt(preview.delivered ?? 0) * pick([0n, 990n, 1000n, 1001n])) / 1000n;
    const terms = await refundTerms(token_id, refundTo, amount);
    promises.sign({ id, tokenIn: token_id, amount, refundTo, recipient: refundTo, minimum, ...more, ...terms });
    if (more.zap) {
      zaps.set(id, { minimum, recipient: refundTo, terms: await homeTerms(refundTo, pools.get(more.zap.poolId)) });
    }
    return send(sender, { token_id, amount, message: encodeOrder({ ...fields, minDelivered: minimum }) });
  }
  function zap(sender, owner, homeAt, pool = somePool()) {
    return order(sender, owner, pick(pool.tokens), {
      route: [],
      zap: { poolId: pool.id, range: someRange(pool) },
      homeAt,
    });
  }

  /** What left for an owner elsewhere must arrive. A claim may wait only if its fee is over a quarter of it. */
  function promiseHome({ owner, pool }, outcome, terms) {
    for (const { amounts, fees } of outcome.events("range_changed")) {
      for (const [i, tokenIn] of pool.tokens.entries()) {
        const amount = BigInt(amounts[i]) + BigInt(fees[i]);
        const refundFee = terms[i].mayWait ? amount / 20n : terms[i].refundFee;
        const mayWait = terms[i].mayWait || amount < 4n * refundFee + 4n * 10n ** 9n;
        promises.sign({ id: `g${serial++}`, arrived: true, tokenIn, amount, refundTo: owner, refundFee, mayWait });
      }
    }
    return outcome;
  }
  async function signedLeave(position, liquidity, options = attached(0n)) {
    if (!position) return undefined;
    const terms = await homeTerms(position.owner, position.pool);
    const args = await signLeaveRange(w, wallets.get(position.owner), { position_id: position.id, liquidity });
    const outcome = await call(stranger, "leave_range", args, options);
    if (outcome.events("range_changed").length > 0) used.push(args);
    return promiseHome(position, outcome, terms);
  }
  const sendHome = async (position, options = attached(0n)) =>
    position &&
    promiseHome(
      position,
      await call(stranger, "send_range_home", { position_id: position.id }, options),
      position.zap.terms,
    );

  const byProvider = {
    createConcentrated(user, start = int(tokens.length)) {
      const pair = [tokens[start], tokens[(start + (pools.size < MAX_POOLS ? 1 : 0)) % tokens.length]];
      const args = { tokens: pair, fee: pick([0, 5, 100]), sqrt_price: sqrtPriceAt(int(2000) - 1000) };
      return call(user, "add_concentrated_pool", args, attached(NEAR / 10n));
    },
    openRange(user, pool = somePool()) {
      const { lowerTick: lower_tick, upperTick: upper_tick } = someRange(pool);
      const args = { pool_id: pool.id, lower_tick, upper_tick, amounts: [5n * some(), 5n * some()] };
      return call(user, "open_range", args, attached(pick([1n, NEAR / 10n])));
    },
    addToRange: (user) => asOwner(user, "add_to_range", () => ({ amounts: [some(), some()] })),
    removeFromRange: (user) => asOwner(user, "remove_from_range", (position) => ({ liquidity: partOf(position) })),
    collectRange: (user) => asOwner(user, "collect_range_fees", () => ({})),
    leaveRange: (user) => asOwner(user, "leave_range", (position) => ({ liquidity: partOf(position) })),
    sellInRange: (user) =>
      call(user, "swap", {
        actions: [{ ...someHop(), amount_in: pick([1n, 5n, 500n]) * some() }],
        referral_id: users[0],
      }),
    buyInRange: (user, { pool_id, token_in, token_out } = someHop()) =>
      call(user, "swap_by_output", { actions: [{ pool_id, token_in, token_out, amount_out: 3n * some() }] }),
    orderInRange: (_, { pool_id, outIndex, token_in, token_out } = someHop()) =>
      order(w.bridge, newWallet(), token_in, { route: [{ poolId: pool_id, outIndex }], tokenOut: token_out }),
    collectProtocolFees: (user) => call(user, "collect_fees", { pool_ids: [somePool().id] }, attached(0n)),
    rangeZap: (user) => zap(user, `near:${user.accountId}`),
    bridgedRangeZap: () => zap(w.bridge, newWallet(), chance(0.4) ? state.now + pick([100, 100_000]) : undefined),
    signedCollect: () => signedLeave(somePosition(isAbroad), "0"),
    signedLeaveRange: (_, position = somePosition(isAbroad)) => signedLeave(position, position && partOf(position)),
    /** Half the time, of a position whose date has long passed. */
    async sendRangeHome() {
      if (chance(0.5)) await zap(w.bridge, newWallet(), 1, pools.values().next().value);
      return sendHome(somePosition(({ homeAt }) => homeAt));
    },
    /** Works when it is refused. */
    async replayRangeSignature(user, args = pick(used)) {
      if (!args) return undefined;
      const position_id = chance(0.5) ? args.position_id : (somePosition(isAbroad)?.id ?? 0);
      if ((await call(stranger, "leave_range", { ...args, position_id }, {})).succeeded)
        promises.find("a signature worked twice", "leave_range");
      return call(user, "storage_deposit", {}, YOCTO);
    },
  };

  async function setUp() {
    const [a, flaky, wnear] = tokens;
    for (const [pair, fee] of [
      [[a, flaky], 30],
      [[wnear, a], 5],
    ]) {
      const poolId = await createRanged(w, pair, { fee });
      for (const token of pair) await w.deposit(w.lp, token, 50n * E18);
      await openRange(w, w.lp, poolId, -6000, 6000, 40n * E18);
    }
  }

  /** Every owner leaves with their own key, or by their date. Then only dust may remain. */
  async function leaveAll() {
    for (const position of [...positions.values()]) {
      if (!isAbroad(position)) {
        const owner = { accountId: position.owner.slice("near:".length) };
        await w.call(owner, w.exchange, "storage_deposit", {}, { deposit: NEAR });
        await w.call(owner, w.exchange, "remove_from_range", { position_id: position.id }, YOCTO);
      } else if (position.homeAt < (await w.now())) await sendHome(position, {});
      else await signedLeave(position, undefined, {});
    }
    expect([...positions.keys()]).toEqual([]);
    for (const { id, slack } of pools.values()) {
      const { amounts, liquidity, ticks } = await rangedPool(w, id);
      expect({ liquidity, ticks }).toEqual({ liquidity: "0", ticks: [] });
      for (const dust of amounts) expect(BigInt(dust)).toBeLessThanOrEqual(slack);
    }
  }

  return { byProvider, setUp, leaveAll };
}
