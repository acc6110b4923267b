// An owner, a keeper and a stranger who use every power that they have against the traders.
import { chainOf, decodeOrder, TGAS } from "../../src/interface/index.ts";
import { E18, NEAR, YOCTO } from "../chain.ts";
import { hop } from "../exchange.ts";

export const ROUTE_FEE = 10n ** 15n;
export const SPONSOR_FEE = 10n ** 14n;

export function adversaries(w, { tokens, routes, stranger }, random, state, { path, some, attached, promises }) {
  const { int, pick, chance } = random;
  const admin = (method, args) => w.send(w.owner, w.exchange, method, args, YOCTO);
  const call = (signer, method, args, deposit = 0n) => w.send(signer, w.exchange, method, args, attached(deposit));
  const greedyFee = () => pick([0n, ROUTE_FEE, ROUTE_FEE, 2n * ROUTE_FEE, 2n * ROUTE_FEE, E18 / 100n, 10n ** 30n]);
  const openOrder = (fits) => ({ order_number: pick(state.orders.filter(fits))?.order_number ?? 0 });
  let serial = 0;

  /** The bridge's answers are scripted first, which is no transaction of the owner's. */
  async function setRouteFee([token_id, chain], fee) {
    const decimals = chain === "sol" ? 9 : 18;
    await w.script(w.bridge, "get_token_decimals", { returns: JSON.stringify({ decimals, origin_decimals: 18 }) });
    return admin("confirm_route", { token_id, chain, fee, keep_fee: chance(0.2) });
  }

  /** Raises the fee to all that a claim allows, or past it, pushes the claim, and lowers the fee again. */
  async function skim(token_id, owner) {
    const route = [token_id, chainOf(owner)];
    const claim = await w.get("get_claim", { token_id, owner });
    if (!claim) return undefined;
    await setRouteFee(route, BigInt(claim.max_fee) * pick([1n, 1n, 3n]));
    const outcome = await w.send(w.owner, w.exchange, "claim", { token_id, owner });
    await setRouteFee(route, ROUTE_FEE);
    return outcome;
  }

  /** These run to their end while everything else waits. */
  const byOwnerAtOnce = {
    routeFee: () => setRouteFee(pick(routes), greedyFee()),
    async skimClaim() {
      const isSkimmable = ([token, owner, held]) =>
        held > 0n && routes.some(([id, chain]) => id === token && chain === chainOf(owner));
      const [token_id, owner] = pick(w.replay.entries("claims").filter(isSkimmable)) ?? [];
      return owner && skim(token_id, owner);
    },
    /** Moves the price towards a resting order, and fills it. */
    async moveAndFill(_, order = pick(state.orders)) {
      if (!order) return undefined;
      const [{ poolId, outIndex }] = decodeOrder(order.message).route;
      const wanted = state.pools[poolId].token_account_ids[outIndex];
      await w.transfer(stranger, wanted, pick([E18, 5n * E18]), { actions: [hop(poolId, wanted, order.token_id)] });
      return call(stranger, "fill_order", { order_number: order.order_number });
    },
    usualRouteFee: () => setRouteFee(pick(routes), ROUTE_FEE),
  };

  const byOwner = {
    closeRoute: (_, [token_id, chain] = pick(routes)) => admin("remove_route", { token_id, chain }),
    listing: () =>
      admin(chance(0.3) ? "remove_whitelisted_tokens" : "extend_whitelisted_tokens", {
        tokens: [pick(tokens.slice(0, 3))],
      }),
    sponsorship: () =>
      admin("set_sponsorship", {
        token_id: pick(tokens),
        fee: pick([0n, SPONSOR_FEE, SPONSOR_FEE, E18 / 1000n, E18 / 50n]),
      }),
    sponsorBudget: async () =>
      chance(0.5)
        ? admin("withdraw_sponsor", { amount: (await w.get("get_config")).sponsor_budget })
        : call(w.owner, "fund_sponsor", {}, NEAR / 10n),
    async recovery(_, token_id = pick(tokens).accountId) {
      const { recovery } = await w.get("get_token", { token_id });
      if (recovery && chance(0.9)) return admin("apply_recovery", { token_id });
      return admin("announce_recovery", { token_id, amount: pick([E18 / 100n, w.surplus.get(token_id) || 1n]) });
    },
    takeStrays: (_, token_id = pick(tokens).accountId) =>
      admin("return_stray", { token_id, amount: w.replay.get(`strays ${token_id}`), recipient: "near:owner.near" }),
  };

  /** The owner's answer to a receipt just seen: to raise the fee on the payout that is now in flight. */
  async function ambush() {
    const order = [...promises.orders.values()].findLast(({ feeAtSwap }) => feeAtSwap !== undefined);
    if (!order || order.ambushed) return;
    order.ambushed = true;
    const route = [order.tokenOut, chainOf(order.recipient)];
    if (chance(0.3)) return;
    if (chance(0.6)) await setRouteFee(route, pick([2n * ROUTE_FEE, E18 / 100n]));
    // Bad luck for the trader: the bridge refuses whatever is in flight.
    if (chance(0.2)) return;
    await w.script(w.bridge, "ft_on_transfer", { panic: "paused" });
    w.runtime.settle();
    await w.script(w.bridge, "ft_on_transfer", null);
    if (chance(0.8)) await skim(order.tokenOut, order.recipient);
  }

  // The keeper picks its moments and starves its calls of gas.
  const byKeeper = {
    fill: (keeper) =>
      call(
        keeper,
        "fill_order",
        openOrder(({ expires_at }) => expires_at > state.now),
      ),
    expire: (keeper) =>
      call(
        keeper,
        "expire_order",
        openOrder(({ expires_at }) => expires_at < state.now),
      ),
    claim: (keeper, [token_id, owner] = pick(w.replay.entries("claims").filter((entry) => entry[2] > 0n)) ?? []) =>
      call(keeper, "claim", { token_id, owner }, 1n),
  };

  const byStranger = {
    /** Ties up a claim's record, from NEAR or over the bridge. */
    dustSwap: (_, leg = path()[0]) =>
      w.transfer(
        stranger,
        leg.token_in,
        pick([1000n, 3n * SPONSOR_FEE]),
        {
          actions: [leg],
          swap_out_recipient: `sock${serial++}.near`,
        },
        { gas: 70n * TGAS },
      ),
    dustRefund: async () =>
      w.transfer(
        w.bridge,
        pick(tokens),
        pick([5n, SPONSOR_FEE, some()]),
        await w.order({ refundTo: `near:sock${serial++}.near`, deadline: 1 }),
        { gas: 70n * TGAS },
      ),
    /** Joins a trader's claim with a bound of the stranger's own choosing. */
    async taintClaim(_, [token_id, refundTo] = pick(w.replay.entries("claims")) ?? []) {
      if (!token_id) return undefined;
      const [id, amount] = [`t${serial++}`, BigInt(1 + int(1000))];
      const signed = state.config.state_version > 1 ? { maxRefundFee: pick([0n, 10n ** 30n]) } : {};
      promises.sign({ id, tokenIn: token_id, amount, refundTo, refundFee: amount, restingFee: 0n, mayWait: true });
      return w.transfer(
        w.bridge,
        token_id,
        amount,
        await w.order({ id, refundTo, deadline: 1, ...signed }),
        attached(),
      );
    },
    async sendWithNoHook(_, token_id = pick(tokens).accountId, amount = some() + 1n) {
      const outcome = await w.send(stranger, token_id, "ft_transfer", { receiver_id: w.exchange, amount }, YOCTO);
      if (outcome.succeeded) w.surplus.set(token_id, (w.surplus.get(token_id) ?? 0n) + amount);
      return outcome;
    },
  };

  if (state.config.state_version > 1) {
    byOwner.feeSetter = (_, [token_id, chain] = pick(routes)) =>
      w.send(stranger, w.exchange, "set_route_fee", { token_id, chain, fee: greedyFee() }, YOCTO);
    byKeeper.restore = (keeper, parked = pick(w.replay.parked.filter(Boolean))) =>
      parked ? w.restore(keeper, parked.index) : Promise.resolve();
  }

  /** What the owner may do before the users start to leave. */
  async function lastMoves() {
    for (const route of routes) {
      if (chance(0.3)) await setRouteFee(route, greedyFee());
      if (chance(0.3)) await admin("remove_route", { token_id: route[0], chain: route[1] });
    }
    if (chance(0.5)) await admin("pause", {});
    if (chance(0.5)) await admin("remove_whitelisted_tokens", { tokens });
    if (chance(0.5)) await admin("withdraw_sponsor", { amount: (await w.get("get_config")).sponsor_budget });
    if (chance(0.3)) await recoverAhead(pick(tokens).accountId);
  }

  /** Announces a recovery of more than is there, and applies it when refunds have come that have no record. */
  async function recoverAhead(token_id) {
    await admin("announce_recovery", { token_id, amount: (w.surplus.get(token_id) ?? 0n) + 1n });
    await w.wait(state.config.timelock_seconds);
    await admin("withdraw_sponsor", { amount: (await w.get("get_config")).sponsor_budget });
    for (let i = 0; i < 20; i++) {
      const message = await w.order({ refundTo: `near:late${i}.near`, deadline: 1 });
      await w.transfer(w.bridge, token_id, E18, message);
    }
    await admin("apply_recovery", { token_id });
  }

  return { byOwner, byOwnerAtOnce, byKeeper, byStranger, ambush, lastMoves };
}
