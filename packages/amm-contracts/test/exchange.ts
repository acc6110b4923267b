// An exchange on a fresh node, with shorthand for its common calls and an audit of its books.
import { createHash } from "node:crypto";
import { base58 } from "@scure/base";
import { expect } from "vitest";
import { EMPTY_LEAF, encodeOrder, parkedLeaf, parkedProof, parseExchangeEvents, TGAS } from "../src/interface/index.ts";
import { EXCHANGE_WASM, NEAR, startChain, toJson, YOCTO } from "./chain.ts";
import { idOf } from "./outcome.ts";
import { auditRanges } from "./ranges.ts";
import { Replay } from "./replay.ts";

/** As `announce_upgrade` takes it. */
export const codeHashOf = (code) => base58.encode(createHash("sha256").update(code).digest());
const sha256Hex = (text) => createHash("sha256").update(text).digest("hex");

/** An exact-input action. */
export const hop = (pool_id, token_in, token_out, more = {}) => ({
  pool_id,
  token_in,
  token_out,
  min_amount_out: 0n,
  ...more,
});

/** @param on Another chain than a fresh node, or other code than this build's. */
export async function startExchange(init = {}, on = {}) {
  const chain = on.chain ?? (await startChain());
  const { call, send, view } = chain;
  const [exchange, owner, lp, bridge] = await Promise.all([
    chain.account("estuary.near", on.code ?? EXCHANGE_WASM),
    chain.account("owner.near"),
    chain.account("lp.near"),
    chain.puppet("bridge.near"),
  ]);

  const replay = new Replay();
  function apply(events) {
    for (const event of events) replay.apply(event, exchange.accountId);
  }
  chain.onOutcome((outcome) => {
    const events = parseExchangeEvents(outcome.logsOf(exchange));
    outcome.events = (name) => events.filter(({ event }) => event === name).map(({ data }) => data);
    if (!chain.runtime) apply(events);
  });
  // Stepped transactions overlap, and may end in another order than their events came.
  chain.runtime?.listeners.push({
    onReceipt({ receiverId }, { status, logs }) {
      if (receiverId === exchange.accountId && !status.Failure) apply(parseExchangeEvents(logs));
    },
  });
  await call(exchange, exchange, "new", { owner_id: owner, bridge_id: bridge, ...init });

  /** Tokens whose balance the audit compares with what is owed. */
  const honestTokens = [];
  /** By token, what the test has sent with no hook. */
  const surplus = new Map();
  const get = (method, args) => view(exchange, method, args);
  const admin = (method, args = {}) => call(owner, exchange, method, args, YOCTO);
  const join = (user) => call(user, exchange, "storage_deposit", {}, { deposit: NEAR });

  /** `ft_transfer_call` to the exchange; the message is text or an object. */
  function transfer(sender, token, amount, message, options = {}) {
    const msg = typeof message === "string" ? message : toJson(message);
    return send(sender, token, "ft_transfer_call", { receiver_id: exchange, amount, msg }, { ...YOCTO, ...options });
  }

  async function deposit(user, token, amount) {
    await chain.give(token, user, amount);
    await call(user, exchange, "register_tokens", { token_ids: [token] }, YOCTO);
    expect((await transfer(user, token, amount, "")).failures).toEqual([]);
  }

  async function liabilities(token) {
    const sums = {};
    for (let from_index = 0; from_index !== null; ) {
      const { next_index, ...parts } = await get("get_liabilities", { token_id: token, from_index });
      // Only the pools' sums are paged.
      for (const [name, part] of Object.entries(parts))
        sums[name] = BigInt(part) + (from_index > 0 && /reserves|pool_fees/.test(name) ? sums[name] : 0n);
      from_index = next_index;
    }
    return sums;
  }

  async function auditToken(tokenId) {
    const owed = await liabilities(tokenId);
    for (const [kind, sum] of Object.entries(owed))
      expect(sum, `${kind} of ${tokenId}`).toBe(
        replay.total(kind, tokenId) + (kind === "claims" ? replay.total("parked", tokenId) : 0n),
      );
    const total = Object.values(owed).reduce((sum, part) => sum + part, 0n);
    expect(await chain.balance(tokenId, exchange), `balance of ${tokenId}`).toBe(total + (surplus.get(tokenId) ?? 0n));
  }

  /** Of a NEAR account, or over all the dates of an address on another chain. */
  async function sharesOf(pool_id, account_id) {
    if (!idOf(account_id).includes(":")) return BigInt(await get("get_pool_shares", { pool_id, account_id }));
    const held = await get("get_held_positions", { owner: account_id });
    return held.reduce((sum, position) => sum + (position.pool_id === pool_id ? BigInt(position.shares) : 0n), 0n);
  }

  async function auditPool(pool) {
    const holders = replay.entries("shares").filter(([poolId]) => Number(poolId) === pool.id);
    expect(holders.reduce((sum, [, , shares]) => sum + shares, 0n)).toBe(BigInt(pool.shares_total_supply));
    expect(pool.amounts.map(BigInt)).toEqual(
      pool.token_account_ids.map((id) => replay.get(`reserves ${id} ${pool.id}`)),
    );
    for (const [, account_id, shares] of holders) {
      expect(await sharesOf(pool.id, account_id)).toBe(shares);
    }
  }

  const world = {
    ...chain,
    exchange,
    owner,
    lp,
    bridge,
    replay,
    surplus,
    get,
    admin,
    join,
    transfer,
    deposit,
    liabilities,
    sharesOf,
    depositOf: async (account_id, token_id) => BigInt(await get("get_deposit", { account_id, token_id })),
    claimOf: async (holder, token_id) => BigInt((await get("get_claim", { owner: holder, token_id }))?.amount ?? 0),
    quote: async (pool_id, token_in, amount_in, token_out) =>
      BigInt(await get("get_return", { pool_id, token_in, amount_in, token_out })),

    /** A token on which the exchange and the bridge are registered. `honest: false` leaves it out of the audit. */
    async token(name, { listed = true, honest = true, sponsorFee, ...options } = {}) {
      const token = await chain.token(name, options);
      await chain.register(token, exchange, bridge);
      if (honest) honestTokens.push(name);
      if (listed) await admin("extend_whitelisted_tokens", { tokens: [token] });
      if (sponsorFee) await admin("set_sponsorship", { token_id: token, fee: sponsorFee });
      return token;
    },

    /** Creates a pool, a stable one if `amp` is given, and has `lp` fund it. */
    async pool(tokens, amounts, { fee = 30, amp } = {}) {
      const create = amp ? "add_stable_swap_pool" : "add_simple_pool";
      const { value: pool_id } = await call(lp, exchange, create, { tokens, fee, amp_factor: amp }, { deposit: NEAR });
      for (const [i, token] of tokens.entries()) await deposit(lp, token, amounts[i]);
      const add = amp ? "add_stable_liquidity" : "add_liquidity";
      await call(lp, exchange, add, { pool_id, amounts, min_shares: 0n }, { deposit: NEAR });
      return pool_id;
    },

    /** Opens a route on which `lostDecimals` digits do not survive. */
    async route(token_id, chainName, fee, lostDecimals = 0) {
      await chain.script(bridge, "get_token_address", { returns: `"${chainName}:0x${"7".repeat(40)}"` });
      await chain.script(bridge, "get_token_decimals", {
        returns: toJson({ decimals: 18 - lostDecimals, origin_decimals: 18 }),
      });
      return admin("confirm_route", { token_id, chain: chainName, fee });
    },

    /** An order's message; by default one hop into pool 0's second token, with an hour to run. */
    async order(fields) {
      const defaults = {
        id: "test",
        route: [{ poolId: 0, outIndex: 1 }],
        minDelivered: 1n,
        recipient: fields.refundTo,
      };
      return encodeOrder({ ...defaults, deadline: (await chain.now()) + 3600, ...fields });
    },

    /** Delivers a transfer as the bridge does, and expects the exchange to keep all of it. */
    async bridged(token, amount, message, gas = 210n * TGAS) {
      await call(token, token, "ft_transfer", { receiver_id: bridge, amount }, YOCTO);
      const outcome = await transfer(bridge, token, amount, message, { gas });
      expect(outcome.value).toBe(`${amount}`);
      return outcome;
    },

    /** A parked claim, with a proof built from the events. */
    restoreArgs(index) {
      const leaves = replay.parked.map((parked) => (parked ? parkedLeaf(parked, sha256Hex) : EMPTY_LEAF));
      return { ...replay.parked[index], proof: parkedProof(leaves, index, sha256Hex) };
    },
    restore: (signer, index) => send(signer, exchange, "restore_claim", world.restoreArgs(index), { deposit: NEAR }),

    auditTokens: () => Promise.all(honestTokens.map(auditToken)),

    /** Every balance equals the replay of the events, and every honest token's balance is exactly what is owed. */
    async audit() {
      await Promise.all([
        world.auditTokens(),
        auditRanges(world),
        ...(await get("get_pool_states")).map(auditPool),
        ...replay
          .entries("deposits")
          .map(async ([token, user, sum]) => expect(await world.depositOf(user, token)).toBe(sum)),
        ...replay
          .entries("claims")
          .map(async ([token, user, sum]) => expect(await world.claimOf(user, token)).toBe(sum)),
      ]);
    },
  };
  await join(lp);
  return world;
}

export const nearAddress = (account) => `near:${idOf(account)}`;
