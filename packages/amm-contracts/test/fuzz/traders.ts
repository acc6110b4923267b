// Honest users, who sign orders on the terms that they see and then wait. Every order is a promise to check.
import { chainOf, encodeOrder } from "../../src/interface/index.ts";
import { E18, YOCTO } from "../chain.ts";
import { UNITS } from "./promises.ts";

const SOLANA = ["9xQeWvG816bUx9EPjHmaT23yvVM2ZWbrrpZb9PusVFin", "5TLroZyMrkoKXLAdHqwzPuvB9juFcVazpTMYk2z361Ho"];
/** Two of these are past Solana's 64 bits. */
const WHALE = 10_000_000_000n * E18;

const isAbroad = ([, owner, held]) => held > 0n && chainOf(owner) !== "near";

export function traders(w, { users, tokens }, random, state, { path, some, attached, promises }) {
  const { int, pick, chance } = random;
  /** Signed, and not yet delivered by the bridge. */
  const crossing = [];
  let serial = 0;

  /** Mostly one that nobody has used, so that another order's surplus cannot hide a shortfall. */
  function address(chain = pick(["near", "near", "eth", "eth", "eth", "sol", "base"])) {
    const number = chance(0.8) ? 10 + serial++ : 1 + int(3);
    if (chain === "near") return chance(0.2) ? `near:${pick(users).accountId}` : `near:trader${number}.near`;
    if (chain !== "sol") return `${chain}:0x${number.toString(16).padStart(40, "0")}`;
    const digits = [...`${number}`.padStart(5, "0")].map((digit) => "abcdefghij"[digit]).join("");
    return `sol:${SOLANA[0].slice(0, -5)}${digits}`;
  }

  /** The fees that a refund can bear by what the sender sees now, and by the rule for fees that do not exist yet. */
  async function refundTerms(token_id, refundTo, amount) {
    const token = await w.get("get_token", { token_id });
    const chain = chainOf(refundTo);
    const restingFee = BigInt(token.sponsor_fee) || amount / 100n;
    if (chain === "near") return { refundFee: restingFee, restingFee, mayWait: false };
    const route = [...token.routes, ...(token.closed_routes ?? [])].find((each) => each.chain === chain);
    if (!route) return { refundFee: amount / 20n, restingFee, mayWait: true };
    const refundFee = BigInt(route.fee);
    return { refundFee, restingFee, mayWait: (amount * 99n) / 100n < 4n * refundFee + 2n * UNITS[chain] };
  }

  /**
   * @param isLimit Just out of today's reach, so that it rests.
   * @param optionsFor Gives its optional fields.
   */
  async function sign(refundTo, isLimit = false, optionsFor = () => ({})) {
    const [legs, amount] = isLimit ? [path().slice(0, 1), E18 / 5n + some()] : [path(), some()];
    const token_id = legs[0].token_in;
    const fields = {
      id: `o${serial++}`,
      refundTo,
      recipient: isLimit ? address(pick(["near", "eth"])) : address(),
      route: legs.map(({ pool_id, outIndex }) => ({ poolId: pool_id, outIndex })),
      minDelivered: 0n,
      deadline: (await w.now()) + (isLimit ? 2000 : pick([-1, 300, 2000, 2000, 2000])),
      mayRest: isLimit || chance(0.6),
      registerRecipient: chance(0.3),
      unwrapNear: chance(0.3),
      maxTwapDeviationBps: chance(0.1) ? int(200) : undefined,
      ...optionsFor(legs, amount),
    };
    // Minimums near today's price, so that fees matter and resting orders come within reach as the pools move.
    const { delivered = amount } = await w.get("preview_order", { token_id, amount, message: encodeOrder(fields) });
    // Of an order in parts, the preview is the first.
    const share = isLimit
      ? 1001n * BigInt(fields.parts?.count ?? 1)
      : pick([0n, 990n, 1000n, 1000n, 1000n, 1001n, 2000n]);
    const minDelivered = (BigInt(delivered) * share) / 1000n;

    let terms = await refundTerms(token_id, refundTo, amount);
    let maxRefundFee;
    if (state.config.state_version > 1 && chance(0.5)) {
      const isMean = chance(0.2);
      maxRefundFee = isMean ? terms.refundFee / 2n : terms.restingFee + 2n * terms.refundFee;
      terms = { refundFee: maxRefundFee, restingFee: 0n, mayWait: terms.mayWait || isMean };
    }
    const { id, recipient } = fields;
    const tokenOut = legs.at(-1).token_out;
    promises.sign({ id, tokenIn: token_id, amount, refundTo, tokenOut, recipient, minimum: minDelivered, ...terms });
    return { token_id, amount, message: encodeOrder({ ...fields, minDelivered, maxRefundFee }) };
  }

  const send = (sender, { token_id, amount, message }, options = attached()) =>
    w.transfer(sender, token_id, amount, message, options);

  async function swapWithMinimum(user, leg = path()[0], amount = some()) {
    const [id, recipient] = [`s${serial++}`, address("near")];
    const quoted = await w.quote(leg.pool_id, leg.token_in, amount, leg.token_out).catch(() => 0n);
    const minimum = (quoted * pick([900n, 999n, 1000n])) / 1000n;
    promises.sign({ id, tokenOut: leg.token_out, recipient, minimum });
    const options = { swap_out_recipient: recipient.slice(5), skip_unwrap_near: chance(0.7), promise: id };
    return w.transfer(user, leg.token_in, amount, { actions: [leg], min_amount_out: minimum, ...options }, attached());
  }

  const byTrader = {
    order: async (user) => send(user, await sign(`near:${user.accountId}`)),
    limitOrder: async (user) => send(user, await sign(`near:${user.accountId}`, true)),
    bridgedLimitOrder: async () => send(w.bridge, await sign(address(), true)),
    /** By its owner, if that is one of the users. */
    cancel(user, order = pick(state.orders)) {
      const owner = users.find(({ accountId }) => order?.message.includes(`|near:${accountId}|`)) ?? user;
      return w.send(owner, w.exchange, "cancel_order", { order_number: order?.order_number ?? 0 }, attached());
    },
    swapWithMinimum,
    bridgedOrder: async () => send(w.bridge, await sign(address())),
    async slowOrder() {
      crossing.push(await sign(address()));
      return crossing.length > 3 ? send(w.bridge, crossing.shift()) : undefined;
    },
    /** Pays what a claim's bound lacks of the fee that they see. */
    async coverClaim(user, [token_id, owner] = pick(w.replay.entries("claims").filter(isAbroad)) ?? []) {
      if (!owner) return undefined;
      const { refundFee, mayWait } = await refundTerms(token_id, owner, WHALE);
      const max_cover = state.config.state_version > 1 && chance(0.5) ? refundFee : undefined;
      const outcome = await w.send(user, w.exchange, "claim", { token_id, owner, cover_fee: true, max_cover }, YOCTO);
      const paid = -BigInt(outcome.events("deposit_changed")[0]?.delta ?? 0);
      if (paid > refundFee && !mayWait) promises.find("covered past the fee seen", `${owner} ${token_id}`);
      return outcome;
    },
    async whale() {
      const token_id = tokens[0].accountId;
      const refundTo = `sol:${SOLANA[1]}`;
      const id = `w${serial++}`;
      const amount = pick([WHALE, WHALE, 4n * WHALE]);
      promises.sign({ id, tokenIn: token_id, amount, refundTo, ...(await refundTerms(token_id, refundTo, amount)) });
      const message = await w.order({ id, refundTo, deadline: 1 });
      return send(w.bridge, { token_id, amount, message });
    },
  };

  /** An order's bounds hold for one timelock, so none is left travelling for longer. */
  async function deliverAll() {
    for (const order of crossing.splice(0)) await send(w.bridge, order, {});
  }
  return { byTrader, deliverAll, address, sign, send, refundTerms };
}
