// Deposits, swaps, liquidity and settings, with random arguments. Many are meant to be refused.
import { TGAS } from "../../src/interface/index.ts";
import { E18, NEAR, REGISTRATION, YOCTO } from "../chain.ts";
import { hop } from "../exchange.ts";

const FOREIGN = [
  `eth:0x${"11".repeat(20)}`,
  `base:0x${"22".repeat(20)}`,
  "sol:9xQeWvG816bUx9EPjHmaT23yvVM2ZWbrrpZb9PusVFin",
];
/** Past this, creating one is tried with a single token and refused. */
const MAX_POOLS_OF_A_KIND = 4;
const PAID = { deposit: NEAR / 10n };

/** `state` holds the pools, open orders and time as they were a few operations ago. */
export function operations(w, { users, tokens, flaky, receiver }, random, state) {
  const { int, pick, chance } = random;
  /** Mostly a fair share of `whole`, sometimes dust, sometimes too much. */
  const part = (whole) =>
    chance(0.1) ? BigInt(int(1000)) : (BigInt(whole) * BigInt(1 + int(chance(0.05) ? 2000 : 300))) / 1000n;
  const some = () => part(E18);
  const attached = (deposit = 1n) => ({ deposit, gas: BigInt(chance(0.15) ? 3 + int(160) : 300) * TGAS });
  const call = (signer, method, args, deposit) => w.send(signer, w.exchange, method, args, attached(deposit));
  const transfer = (signer, token, amount, message) => w.transfer(signer, token, amount, message, attached());

  const nearId = () => (chance(0.75) ? pick(users).accountId : `stranger${int(12)}.near`);
  const address = () => (chance(0.6) ? `near:${nearId()}` : pick(FOREIGN));
  const poolOf = (kind) => pick(state.pools.filter((pool) => !kind || pool.pool_kind === kind));
  const sharesOf = (pool, user) => w.replay.get(`shares ${pool.id} ${user.accountId}`);
  const options = () => ({
    swap_out_recipient: chance(0.4) ? nearId() : undefined,
    skip_unwrap_near: chance(0.7),
    referral_id: chance(0.3) ? users[0] : undefined,
  });

  function path() {
    const legs = [];
    for (let token = pick(tokens).accountId, left = 1 + int(3); left > 0; left--) {
      const pool = pick(state.pools.filter(({ token_account_ids }) => token_account_ids.includes(token)));
      const out = pick(pool.token_account_ids.filter((id) => id !== token));
      legs.push({ ...hop(pool.id, token, out), outIndex: pool.token_account_ids.indexOf(out) });
      token = out;
    }
    return legs;
  }
  const exactIn = (legs, amount_in) => legs.map((leg, i) => (i === 0 ? { ...leg, amount_in } : leg));
  const exactOut = (legs) =>
    legs
      .map(({ pool_id, token_in, token_out }, i) => ({
        pool_id,
        token_in,
        token_out,
        amount_out: i === legs.length - 1 ? some() : undefined,
      }))
      .reverse();

  function removal(user, pool) {
    const min_amounts = pool.amounts.map(() => 0n);
    return call(user, "remove_liquidity", {
      pool_id: pool.id,
      shares: chance(0.1) ? sharesOf(pool, user) : part(sharesOf(pool, user)),
      min_amounts,
    });
  }
  function shareTransfer(user, method, receiver_id) {
    const pool = poolOf();
    return call(user, method, { token_id: `:${pool.id}`, receiver_id, amount: part(sharesOf(pool, user)), msg: "" });
  }
  function newPool(user, method, kind, count) {
    const isFull = state.pools.filter((pool) => pool.pool_kind === kind).length >= MAX_POOLS_OF_A_KIND;
    const start = int(tokens.length);
    const members = Array.from({ length: isFull ? 1 : count }, (_, i) => tokens[(start + i) % tokens.length]);
    return call(
      user,
      method,
      { tokens: members, fee: pick([0, 30, 1000]), amp_factor: pick([1, 100, 5000]) },
      PAID.deposit,
    );
  }

  const byUser = {
    deposit: (user) => transfer(user, pick(tokens), 10n * some(), ""),
    withdraw: (user) =>
      call(user, "withdraw", {
        token_id: pick(tokens),
        amount: chance(0.03) ? 0n : some(),
        unregister: chance(0.2),
        skip_unwrap_near: chance(0.5),
      }),
    swapByTransfer: (user, legs = path()) => transfer(user, legs[0].token_in, some(), { actions: legs, ...options() }),
    splitByTransfer: (user, legs = path()) =>
      transfer(user, legs[0].token_in, E18, {
        actions: [...exactIn(legs, some()), ...exactIn(legs.slice(0, 1), some())],
        ...options(),
      }),
    buyByTransfer: (user, legs = path()) =>
      transfer(user, legs[0].token_in, E18, { actions: exactOut(legs), ...options() }),
    swap: (user) => call(user, "swap", { actions: exactIn(path(), some()), ...options() }),
    buy: (user) => call(user, "swap_by_output", { actions: exactOut(path()), ...options() }),
    add: (user, pool = poolOf("SIMPLE_POOL")) =>
      call(
        user,
        "add_liquidity",
        { pool_id: pool.id, amounts: [10n * some(), 10n * some()] },
        pick([1n, PAID.deposit]),
      ),
    addStable: (user, pool = poolOf("STABLE_SWAP")) =>
      call(user, "add_stable_liquidity", {
        pool_id: pool.id,
        amounts: pool.amounts.map(() => 10n * some()),
        min_shares: 0n,
      }),
    remove: (user) => removal(user, poolOf()),
    removeUneven: (user, pool = poolOf("STABLE_SWAP")) =>
      call(user, "remove_liquidity_by_tokens", {
        pool_id: pool.id,
        amounts: pool.amounts.map(some),
        max_burn_shares: 10n ** 30n,
      }),
    registerShares: (user) =>
      call(user, "mft_register", { token_id: `:${poolOf().id}`, account_id: pick([...users, receiver]) }, PAID.deposit),
    unregisterShares: (user) =>
      call(user, "mft_unregister", {
        token_id: `:${(state.pools.find((pool) => sharesOf(pool, user) === 0n) ?? poolOf()).id}`,
      }),
    sendShares: (user) => shareTransfer(user, "mft_transfer", pick(users)),
    sendSharesWithCall: (user) => shareTransfer(user, "mft_transfer_call", receiver),
    createSimple: (user) => newPool(user, "add_simple_pool", "SIMPLE_POOL", 2),
    createStable: (user) => newPool(user, "add_stable_swap_pool", "STABLE_SWAP", 2 + int(3)),
    prepayClaims: (user) => call(user, "prepay_claims", { token_id: pick(tokens) }, NEAR / 300n),
    collect: (user) => call(user, "collect_fees", { pool_ids: [poolOf().id, poolOf().id] }, 0n),
    storage: (user) =>
      chance(0.3) ? call(user, "storage_withdraw", {}) : call(user, "storage_deposit", {}, PAID.deposit),
    registerTokens: (user) =>
      call(user, chance(0.7) ? "register_tokens" : "unregister_tokens", { token_ids: [pick(tokens)] }),
    registerStranger: (user) =>
      w.send(
        user,
        pick(tokens),
        "storage_deposit",
        { account_id: `stranger${int(3)}.near` },
        { deposit: REGISTRATION },
      ),
  };

  const byBridge = {
    bridgedJunk: () => transfer(w.bridge, pick(tokens), some(), pick(["", "{}", "e1|x|near:a.near|"])),
  };

  const admin = (method, args) => w.send(w.owner, w.exchange, method, args, YOCTO);
  const byOwner = {
    pause: () => admin("pause", chance(0.5) ? {} : { token_id: pick(tokens) }),
    setShare: () => admin("set_protocol_share", { share_bps: int(5001) }),
    withdrawFees: () => call(w.owner, "withdraw_fees", { token_id: pick(tokens), receiver_id: nearId() }),
    returnStray: (_, token_id = pick(tokens).accountId) =>
      call(w.owner, "return_stray", {
        token_id,
        amount: part(w.replay.get(`strays ${token_id}`)),
        recipient: address(),
      }),
    oneSided: (_, pool = poolOf()) =>
      call(w.owner, "add_one_sided_liquidity", {
        pool_id: pool.id,
        token_id: pick(pool.token_account_ids),
        amount: some(),
      }),
    ramp: (_, pool = poolOf("STABLE_SWAP")) =>
      admin("ramp_amp", {
        pool_id: pool.id,
        amp_factor: Math.ceil(pool.amp * pick([0.6, 1.1, 1.1])),
        ends_at: state.now + 90_000,
      }),
  };

  const byWorld = {
    breakToken: () => w.script(flaky, "ft_transfer", chance(0.4) ? { panic: "frozen" } : null),
    breakBridge: () => w.script(w.bridge, "ft_on_transfer", chance(0.4) ? { panic: "paused" } : null),
    changeReceiver: () => w.script(receiver, "mft_on_transfer", pick([{ returns: '"7"' }, { panic: "no" }, null])),
  };

  return { byUser, byBridge, byOwner, byWorld, path, some, attached };
}
