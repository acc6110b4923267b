// Works out what an order would do now, without storing anything.
import { ContractError } from "../../interface/errors.ts";
import type { Order } from "../../interface/order.ts";
import type { Preview } from "../../interface/views.ts";
import { fail } from "../../runtime/fail.ts";
import { requireNotPaused, requirePayee } from "../ledger/access.ts";
import { requireBeforeDeadline } from "../ledger/clock.ts";
import { type OutputFees, outputFees } from "../payouts/fees.ts";
import { boundFields, type Payout } from "../payouts/payout.ts";
import { Trade } from "../pools/index.ts";
import { integratorCut } from "./integrators.ts";
import { outputAtAverage, requireNearAverage, resolvePaths, swapAlong } from "./paths.ts";

export interface Fill {
  /** After the integrator's fee. */
  bought: bigint;
  /** Stores the swaps and pays the integrator. It cannot throw. */
  commit(): void;
}

export interface Sale {
  tokenOut: string;
  /** Call it once. @throws ContractError if a bound on the average price is missed. */
  fill(amount: bigint): Fill;
}

export interface OrderQuote extends Pick<Fill, "commit"> {
  payout: Payout;
  /** After every fee that the order provides for. */
  delivered: bigint;
}

/** True for the refusals that a later price can cure. */
export function isPriceMiss(error: unknown): boolean {
  return error instanceof ContractError && ["SLIPPAGE", "TWAP", "ZERO_AMOUNT"].includes(error.code);
}

/** For views that tell of a refusal instead of failing. */
export function preview<Result extends object>(run: () => Result): Preview<Result> {
  try {
    return { ok: true, ...run() };
  } catch (error) {
    if (!(error instanceof ContractError)) throw error;
    return { ok: false, code: error.code, detail: error.detail };
  }
}

/** @throws ContractError for the faults that no price can cure, so that such an order never rests. */
export function prepareSale(order: Order, tokenId: string): Sale {
  requireNotPaused([tokenId]);
  requireBeforeDeadline(order.deadline);
  const trade = new Trade();
  const paths = resolvePaths(trade, order, tokenId);
  requirePayee(order.recipient);
  const cut = integratorCut(order, paths.tokenOut);

  const fill = (amount: bigint): Fill => {
    const lossBps = order.maxAverageLossBps;
    requireNearAverage(paths.legs, order.maxTwapDeviationBps);
    const least = lossBps === undefined ? 0 : outputAtAverage(paths, amount) * (1 - lossBps / 10_000);
    const amountOut = swapAlong(trade, paths, amount);
    if (least > 0 && Number(amountOut) < least)
      fail("TWAP", `the fill is more than ${lossBps} basis points below the average rate`);
    const fee = cut?.on(amountOut) ?? 0n;
    const commit = (): void => {
      trade.commit(order.refundTo, order.id);
      cut?.pay(fee);
    };
    return { bought: amountOut - fee, commit };
  };
  return { tokenOut: paths.tokenOut, fill };
}

export type Delivery = Pick<Order, "recipient" | "minDelivered" | "registerRecipient" | "unwrapNear"> & { id?: string };

/** @throws ContractError if less than the minimum would arrive. */
export function outputPayout(order: Delivery, tokenId: string, amount: bigint, fees: OutputFees): Payout {
  const { delivered } = fees;
  if (delivered === 0n) fail("SLIPPAGE", `nothing of ${amount} can be delivered after fees`);
  if (delivered < order.minDelivered) fail("SLIPPAGE", `the order delivers ${delivered}, below ${order.minDelivered}`);
  return swapPayout(order, tokenId, amount, fees);
}

export function swapPayout(
  order: Delivery,
  tokenId: string,
  amount: bigint,
  bound: Omit<OutputFees, "delivered">,
): Payout {
  return {
    token_id: tokenId,
    recipient: order.recipient,
    amount: `${amount}`,
    kind: "swap",
    order_id: order.id,
    ...boundFields(bound),
    unwrap: order.unwrapNear || undefined,
  };
}

/** The whole amount in one fill. @throws ContractError, for faults that no price can cure first. */
export function quoteOrder(order: Order, tokenId: string, amount: bigint, isResting = false): OrderQuote {
  const { tokenOut, fill } = prepareSale(order, tokenId);
  const feesOn = outputFees(order, tokenOut, isResting);
  const { bought, commit } = fill(amount);
  const fees = feesOn(bought);
  return { commit, payout: outputPayout(order, tokenOut, bought, fees), delivered: fees.delivered };
}
