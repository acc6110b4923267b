// Owners on other chains who act by signature, and orders that split, zap or fill in pieces. What each of them ends
// as is turned into plain promises, to be checked against what the tokens and the bridge really paid.
import { expect } from "vitest";
import {
  cancelOrderAction,
  chainOf,
  decodeOrder,
  encodeOrder,
  parseExchangeEvents,
} from "../../src/interface/index.ts";
import { E18, NEAR, YOCTO } from "../chain.ts";
import { evmWallet, signAction, signLeave, solanaWallet } from "../wallets.ts";

/** It holds every token, so it joins any two. */
const STABLE_POOL = 2;
const FAR = 10n ** 35n;

export function abroad(w, { users, stranger }, random, state, { path, some, attached, promises, trading }) {
  const { int, pick, chance } = random;
  const { sign, send, refundTerms } = trading;
  /** By address. */
  const wallets = new Map();
  /** By order id: what was sold of an order in pieces, and a zap's least shares. */
  const [sold, zaps] = [new Map(), new Map()];
  /** By `owner pool date`: the shares that zaps minted, less those that left with authority. */
  const owed = new Map();
  /** Signed calls that have succeeded, for a stranger to try again. */
  const used = [];
  let serial = 0;

  const submit = (method, args, options = attached(0n)) => w.send(stranger, w.exchange, method, args, options);
  const heldKey = (owner, poolId, homeAt) => `${owner} ${poolId} ${homeAt ?? 0}`;
  const changeOwed = (key, delta) => owed.set(key, (owed.get(key) ?? 0n) + delta);
  const stableHop = (token) => ({
    poolId: STABLE_POOL,
    outIndex: state.pools[STABLE_POOL].token_account_ids.indexOf(token),
  });

  function wallet() {
    const name = `owner${chance(0.8) ? 10 + serial++ : int(3)}`;
    const made = chance(0.3) ? solanaWallet(name) : evmWallet(name);
    wallets.set(made.address, made);
    return made;
  }

  w.runtime.listeners.push({
    onReceipt({ receiverId }, { status, logs }) {
      if (receiverId !== w.exchange.accountId || status.Failure) return;
      for (const { event, data } of parseExchangeEvents(logs)) {
        const { order_id } = data;
        if (event === "order_part_filled") sold.set(order_id, (sold.get(order_id) ?? 0n) + BigInt(data.amount));
        if (event === "order_rested" && promises.orders.has(order_id))
          promises.orders.get(order_id).total = BigInt(data.amount);
        if (event !== "liquidity_added" || !zaps.has(order_id)) continue;
        const { minimum, recipient, poolId, homeAt } = zaps.get(order_id);
        const named = recipient.replace("near:", "");
        if (BigInt(data.shares) < minimum || data.account_id !== named)
          promises.find("zap below its minimum", order_id);
        if (chainOf(recipient) !== "near") changeOwed(heldKey(recipient, poolId, homeAt), BigInt(data.shares));
        promises.orders.delete(order_id);
      }
    },
  });

  /** The fee that sending each of a pool's tokens to the owner has now. */
  const homeTerms = (owner, poolId) =>
    Promise.all(state.pools[poolId].token_account_ids.map((token) => refundTerms(token, owner, FAR)));
  const datedTerms = new Map();

  /** @param isDue Its date has passed already, and its pool's tokens both have a route to Ethereum. */
  async function zap(refundTo, sender, isDue = false) {
    const [{ token_in, token_out, pool_id, outIndex }] = path();
    const poolId = isDue ? 0 : pick(state.pools.filter((pool) => pool.token_account_ids.includes(token_out))).id;
    const isDirect = state.pools[poolId].token_account_ids.includes(token_in) && chance(0.6);
    const dated = chainOf(refundTo) !== "near" && chance(0.4) ? state.now + pick([0, 100, 100_000]) : undefined;
    const homeAt = isDue ? 1 : dated;
    const [id, amount] = [`z${serial++}`, E18 / 5n + some()];
    const route = isDirect ? [] : [{ poolId: pool_id, outIndex }];
    const fields = {
      id,
      refundTo,
      recipient: refundTo,
      route,
      minDelivered: 0n,
      deadline: state.now + 2000,
      zap: { poolId },
      homeAt,
    };
    const { delivered = 0 } = await w.get("preview_order", {
      token_id: token_in,
      amount,
      message: encodeOrder(fields),
    });
    const minimum = (BigInt(delivered) * pick([0n, 990n, 1000n, 1001n])) / 1000n;
    zaps.set(id, { minimum, recipient: refundTo, poolId, homeAt });
    const key = heldKey(refundTo, poolId, homeAt);
    if (homeAt) datedTerms.set(key, [...(datedTerms.get(key) ?? []), await homeTerms(refundTo, poolId)]);
    promises.sign({
      id,
      tokenIn: token_in,
      amount,
      refundTo,
      recipient: refundTo,
      ...(await refundTerms(token_in, refundTo, amount)),
    });
    return send(sender, { token_id: token_in, amount, message: encodeOrder({ ...fields, minDelivered: minimum }) });
  }

  /** A claim may wait only if its fee is over a quarter of it. */
  function promiseHome(owner, { pool_id, amounts }, fees, hasRoute) {
    for (const [i, tokenIn] of state.pools[pool_id].token_account_ids.entries()) {
      const amount = BigInt(amounts[i]);
      const mayWait = !hasRoute[i] || amount < 4n * fees[i] + 4n * 10n ** 9n;
      const refundFee = hasRoute[i] ? fees[i] : amount / 20n;
      promises.sign({ id: `h${serial++}`, arrived: true, tokenIn, amount, refundTo: owner, refundFee, mayWait });
    }
  }

  async function leave({ owner, pool_id, home_at, shares }, { isInto, options }) {
    const tokenIds = state.pools[pool_id].token_account_ids;
    const terms = await homeTerms(owner, pool_id);
    const fees = terms.map(({ refundFee, mayWait }) => (mayWait ? 0n : refundFee));
    let asked = {
      pool_id,
      home_at: home_at ?? undefined,
      shares,
      max_fees: chance(0.5) && !terms.some((each) => each.mayWait) ? fees : undefined,
    };
    if (isInto) {
      const token_id = pick(tokenIds);
      const paths = tokenIds.map((each) => (each === token_id ? "" : `${STABLE_POOL}:${stableHop(token_id).outIndex}`));
      const into = { token_id, recipient: owner, min_delivered: 0n, paths };
      const { payouts } = await w.get("preview_leave_pool", { ...asked, max_fees: undefined, owner, into });
      const min_delivered = (BigInt(payouts?.[0].delivered ?? 0) * pick([990n, 1000n])) / 1000n;
      asked = { ...asked, max_fees: undefined, into: { ...into, min_delivered } };
    }
    const args = await signLeave(w, wallets.get(owner), asked);
    // An exit that was already on its way has ended it. `leaveAll` checks that nothing else can.
    if (!args) return undefined;
    const outcome = await submit("leave_pool", args, options);
    const [removed] = outcome.events("liquidity_removed");
    if (!removed) return outcome;
    used.push(["leave_pool", args]);
    changeOwed(heldKey(owner, pool_id, home_at), -BigInt(shares));
    if (!isInto)
      promiseHome(
        owner,
        removed,
        fees,
        terms.map(({ mayWait }) => !mayWait),
      );
    else {
      const { token_id: tokenOut, min_delivered: minimum } = asked.into;
      promises.sign({ id: `x${serial++}`, arrived: true, swapped: true, tokenOut, recipient: owner, minimum });
    }
    return outcome;
  }

  async function sendHome({ owner, pool_id, home_at }, options) {
    const outcome = await submit("send_position_home", { owner, pool_id, home_at }, options);
    const [removed] = outcome.events("liquidity_removed");
    if (!removed) return outcome;
    const key = heldKey(owner, pool_id, home_at);
    changeOwed(key, -BigInt(removed.shares));
    // The highest that any of its zaps saw.
    const fees = removed.amounts.map((_, i) =>
      datedTerms.get(key).reduce((most, terms) => (terms[i].refundFee > most ? terms[i].refundFee : most), 0n),
    );
    promiseHome(
      owner,
      removed,
      fees,
      fees.map(() => true),
    );
    return outcome;
  }

  const allHeld = async () => {
    const owners = new Set([...owed].flatMap(([key, shares]) => (shares > 0n ? key.split(" ")[0] : [])));
    return (await Promise.all([...owners].map((owner) => w.get("get_held_positions", { owner })))).flat();
  };
  const someHeld = async (fits = () => true) =>
    pick((await allHeld()).filter((held) => fits(held) && state.pools[held.pool_id]));
  const leaveSome = async (isInto, held) =>
    held && leave({ ...held, shares: chance(0.5) ? held.shares : BigInt(held.shares) / 2n }, { isInto });

  async function inPieces(more) {
    const order = await sign(wallet().address, true, (_, amount) => ({ maxAverageLossBps: 9000, ...more(amount) }));
    const promise = promises.orders.get(decodeOrder(order.message).id);
    promise.outTerms = await refundTerms(promise.tokenOut, promise.recipient, FAR);
    return send(w.bridge, order);
  }

  async function cancel({ order_number, message }, options) {
    const { id, refundTo } = decodeOrder(message);
    const signed = await signAction(w, wallets.get(refundTo), cancelOrderAction(order_number, id));
    const outcome = await submit("cancel_order", { order_number, signed }, options);
    if (outcome.events("order_closed").length > 0) used.push(["cancel_order", { order_number, signed }]);
    return outcome;
  }
  const isSignable = ({ message }) => wallets.has(decodeOrder(message).refundTo);

  const byOwnerAbroad = {
    splitOrder: async () =>
      send(
        w.bridge,
        await sign(wallet().address, chance(0.3), (legs) => ({
          splits: [{ shareBps: 1 + int(9998), route: [stableHop(legs.at(-1).token_out)] }],
          integrator: chance(0.5) ? { number: 0, feeBps: 1 + int(100) } : undefined,
        })),
      ),
    orderInParts: () => inPieces(() => ({ parts: { count: 2 + int(2), everySeconds: 1 + int(20) } })),
    partialLimitOrder: () => inPieces((amount) => ({ leastFill: amount / 5n })),
    signedCancel: async (_, order = pick(state.orders.filter(isSignable))) => order && cancel(order),
    bridgedZap: () => zap(wallet().address, w.bridge),
    zap: (user) => zap(`near:${user.accountId}`, user),
    signedLeave: async () => leaveSome(false, await someHeld()),
    signedLeaveInto: async () => leaveSome(true, await someHeld()),
    async sendHome() {
      if (!(await someHeld(({ home_at }) => home_at))) await zap(wallet().address, w.bridge, true);
      const held = await someHeld(({ home_at }) => home_at);
      return held && sendHome(held);
    },
    /** A filler who takes the piece that suits them, after moving the price its way. */
    async fillPiece(_, order = pick(state.orders.filter(({ progress }) => progress))) {
      if (!order) return undefined;
      const { order_number, token_id, progress } = order;
      const action = {
        pool_id: decodeOrder(order.message).route[0].poolId,
        token_in: progress.token_out,
        token_out: token_id,
      };
      await w.transfer(stranger, progress.token_out, pick([E18, 3n * E18]), {
        actions: [{ ...action, min_amount_out: 0n }],
      });
      const amount = progress.parts_left === null ? BigInt(order.amount) / pick([1n, 2n, 3n]) : undefined;
      return submit("fill_order", { order_number, amount });
    },
    /** Works when it is refused. */
    async replaySignature(_, [method, args] = pick(used) ?? []) {
      if (!method) return undefined;
      const moved = method === "cancel_order" ? { order_number: pick(state.orders)?.order_number } : { shares: 1000n };
      const { succeeded } = await submit(method, chance(0.5) ? args : { ...args, ...moved }, {});
      if (succeeded) promises.find("a signature worked twice", method);
      return w.send(pick(users), w.exchange, "storage_deposit", {}, YOCTO);
    },
  };

  async function setUp() {
    await w.call(users[1], w.exchange, "register_integrator", { max_fee_bps: 100 }, { deposit: NEAR });
    // With so many kinds of operation, two users would otherwise seldom hold shares of one pool.
    for (const user of users) {
      await w.call(user, w.exchange, "add_liquidity", { pool_id: 0, amounts: [E18, E18] }, { deposit: NEAR });
    }
  }

  /** Every owner leaves with their own key, or by their date. */
  async function leaveAll() {
    state.pools = await w.get("get_pool_states");
    for (const order of (await w.get("get_orders")).filter(isSignable))
      expect((await cancel(order, {})).events("order_closed")).toHaveLength(1);
    const positions = await allHeld();
    const found = positions.map((held) => [heldKey(held.owner, held.pool_id, held.home_at), BigInt(held.shares)]);
    expect(new Map(found)).toEqual(new Map([...owed].filter(([, shares]) => shares !== 0n)));
    for (const held of positions) {
      const isDue = held.home_at && held.home_at < (await w.now());
      const { failures } = await (isDue ? sendHome(held, {}) : leave(held, { options: {} }));
      for (const failure of failures) expect(failure).toMatch(/worth less than one unit|paused|frozen/);
    }
  }

  /** An order that sold in pieces owes its share of the minimum, and a refund of the rest. */
  function settlePieces() {
    for (const [id, amount] of sold) {
      const order = promises.orders.get(id);
      const left = order.total - amount;
      if (left === 0n) continue;
      promises.sign({
        ...order,
        swapped: false,
        rested: false,
        amount: left,
        mayWait: order.mayWait || left < 5n * order.refundFee,
      });
      const share = (order.minimum * amount) / order.total;
      const { refundFee } = order.outTerms;
      const bought = { tokenIn: order.tokenOut, amount: share, refundTo: order.recipient, refundFee };
      promises.sign({ id: `${id}b`, arrived: true, ...bought, mayWait: share < 5n * refundFee });
    }
  }

  return { byOwnerAbroad, setUp, leaveAll, settlePieces };
}
