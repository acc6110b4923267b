// What each user signed, and what they have really been paid. Payments are read from the receipts that tokens and
// the bridge ran, never from the exchange's own word.
import { chainOf, parseExchangeEvents } from "../../src/interface/index.ts";

const U64_MAX = 2n ** 64n - 1n;
/** Raw units on NEAR in one on each chain. */
export const UNITS = { near: 1n, eth: 1n, base: 1n, sol: 10n ** 9n };

const add = (sums, key, delta) => sums.set(key, (sums.get(key) ?? 0n) + delta);

export class Promises {
  /** By id. */
  orders = new Map();
  /** By `owner token`. */
  paid = new Map();
  /** The kinds of broken promise, each with its first example. */
  findings = new Map();
  /** By `token chain`, as the exchange announced them. */
  routeFees = new Map();
  /** By token: the true surplus when its recovery was announced. */
  recoverable = new Map();
  /** Tokens whose recovery has publicly claimed more than that. */
  falseRecoveries = new Set();
  bridgeKnowsTokens = true;

  constructor(w) {
    this.w = w;
    w.runtime.listeners.push({ onReceipt: (receipt, outcome) => this.observe(receipt, outcome) });
  }

  find(kind, example) {
    if (!this.findings.has(kind)) this.findings.set(kind, example);
  }

  /**
   * @param order `{id, tokenIn, amount, refundTo, tokenOut, recipient, minimum}`, with `refundFee` and `restingFee`,
   * the most that its sender agreed to, and `mayWait` if they knew that a refund could not pay its way home.
   */
  sign(order) {
    this.orders.set(order.id, order);
  }

  observe({ predecessorId, receiverId, actions }, { status, logs }) {
    if (status.Failure) return;
    const exchangeId = this.w.exchange.accountId;
    if (receiverId === exchangeId) for (const event of parseExchangeEvents(logs)) this.note(event);

    for (const { kind, methodName, args, deposit } of actions) {
      const read = () => JSON.parse(Buffer.from(args).toString());
      if (predecessorId === exchangeId && kind === "Transfer") add(this.paid, `near:${receiverId} wrap.near`, deposit);
      if (predecessorId === exchangeId && methodName === "ft_transfer") {
        add(this.paid, `near:${read().receiver_id} ${receiverId}`, BigInt(read().amount));
      }
      if (methodName !== "ft_on_transfer") continue;
      if (receiverId === exchangeId) this.arrive(read());
      else if (read().sender_id === exchangeId) this.cross(predecessorId, read());
    }
  }

  arrive({ msg }) {
    const id = msg.startsWith("e1|") ? msg.split("|")[1] : /"promise":"(\w+)"/.exec(msg)?.[1];
    const order = this.orders.get(id);
    if (!order) return;
    order.arrived = true;
    order.swapped ||= !msg.startsWith("e1|");
  }

  cross(token, { amount, msg }) {
    const { recipient, fee } = JSON.parse(msg);
    const unit = UNITS[chainOf(recipient)];
    const units = (BigInt(amount) - BigInt(fee)) / unit;
    if (!this.bridgeKnowsTokens || units === 0n || (chainOf(recipient) === "sol" && units > U64_MAX)) {
      this.find("burnt by the bridge", `${amount} ${token} for ${recipient}`);
    } else add(this.paid, `${recipient} ${token}`, units * unit);
  }

  note({ event, data }) {
    const order = this.orders.get(data.order_id);
    const feeNow = () => this.routeFees.get(`${order.tokenOut} ${chainOf(order.recipient)}`);
    if (event === "route_confirmed") this.routeFees.set(`${data.token_id} ${data.chain}`, BigInt(data.fee));
    else if (event === "swap" && order) Object.assign(order, { swapped: true, feeAtSwap: feeNow() });
    else if (event === "order_rested" && order) order.rested = true;
    else if (event === "payout_failed" && order?.swapped) order.raisedInFlight = feeNow() > order.feeAtSwap;
    else if (event === "strays_changed" && data.reason === "no_record") this.find("made a stray", data.owner);
    else if (event.startsWith("recovery_")) this.noteRecovery(event, data);
  }

  noteRecovery(event, { token_id, amount, present, unlocked }) {
    const surplus = this.w.surplus.get(token_id) ?? 0n;
    if (event === "recovery_announced") this.recoverable.set(token_id, surplus);
    if (event === "recovery_measured") {
      this.recoverable.set(token_id, surplus);
      if (BigInt(present) > surplus) this.falseRecoveries.add(token_id);
    }
    if (event !== "recovery_applied") return;
    this.w.surplus.set(token_id, surplus - BigInt(amount) + BigInt(unlocked));
    if (BigInt(unlocked) > 0n && BigInt(amount) > this.recoverable.get(token_id))
      this.find("recovered from a known owner", `${amount} ${token_id}`);
    else if (BigInt(amount) > this.recoverable.get(token_id)) this.find("recovered too much", `${amount} ${token_id}`);
  }

  /** The orders that have arrived, grouped by the `owner token` that each must pay. */
  debts() {
    const debts = new Map();
    for (const order of this.orders.values()) {
      if (!order.arrived) continue;
      const key = order.swapped ? `${order.recipient} ${order.tokenOut}` : `${order.refundTo} ${order.tokenIn}`;
      debts.set(key, [...(debts.get(key) ?? []), order]);
    }
    return debts;
  }

  /** @param stuck By `owner token`, the claims that could not be paid: `{amount, failure}`. */
  check(stuck) {
    const debts = this.debts();
    for (const [key, { amount, failure }] of stuck) {
      const orders = debts.get(key) ?? [];
      const mayWait = orders.filter((order) => order.mayWait && !order.swapped);
      if (mayWait.length > 0 && mayWait.length === orders.length) continue;
      if (amount <= mayWait.reduce((sum, order) => sum + order.amount, 0n)) continue;
      const isHuge = key.startsWith("sol:") && amount / UNITS.sol > U64_MAX && /cannot be paid on sol/.test(failure);
      this.find(`locked in: ${isHuge ? "past 64 bits" : (/ERR_(\w+)/.exec(failure)?.[1] ?? failure)}`, key);
    }
    for (const [key, orders] of debts) {
      const due = orders.reduce((sum, order) => sum + (order.swapped ? order.minimum : leastRefund(order)), 0n);
      const got = (this.paid.get(key) ?? 0n) + (stuck.get(key)?.amount ?? 0n);
      if (got < due)
        this.find(shortfallKind(orders, got), `${key} got ${got} of ${due}, for ${orders.map(({ id }) => id)}`);
    }
  }
}

function leastRefund({ amount, refundTo, refundFee, restingFee, rested }) {
  const least = amount - refundFee - (rested ? restingFee : 0n) - (UNITS[chainOf(refundTo)] - 1n);
  return least > 0n ? least : 0n;
}

function shortfallKind([order, ...others], got) {
  if (got === 0n || others.length > 0) return "not paid in full";
  if (!order.swapped) return "refund past its bound";
  return `below the minimum: fee raised ${order.raisedInFlight ? "in flight" : "on a claim"}`;
}
