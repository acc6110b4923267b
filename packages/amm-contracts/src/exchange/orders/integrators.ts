// Apps that build orders and take a part of what they buy. A registration never changes, so neither can an order's fee.

import { near } from "near-sdk-js";
import { integratorFeeOn } from "../../interface/fees.ts";
import type { Order } from "../../interface/order.ts";
import type { IntegratorView } from "../../interface/views.ts";
import { fail } from "../../runtime/fail.ts";
import { creditExistingDeposit, findAccount } from "../ledger/accounts.ts";
import { emit } from "../ledger/emit.ts";
import { KEY } from "../ledger/keys.ts";

export function findIntegrator(number: number): IntegratorView | null {
  const record = near.storageRead(KEY.integrator(number));
  if (record === null) return null;
  const [account_id, maxFeeBps] = record.split("|") as [string, string];
  return { number, account_id, max_fee_bps: +maxFeeBps };
}

export function saveIntegrator({ number, account_id, max_fee_bps }: IntegratorView): void {
  near.storageWrite(KEY.integrator(number), `${account_id}|${max_fee_bps}`);
}

export interface IntegratorCut {
  on(amountOut: bigint): bigint;
  /** Cannot throw. */
  pay(fee: bigint): void;
}

/**
 * Null if there is nobody to pay, and the trader keeps the fee. An integrator is paid only in tokens that they have
 * registered, so that junk tokens cannot use up their storage.
 */
export function integratorCut({ id, integrator }: Order, tokenId: string): IntegratorCut | null {
  if (!integrator) return null;
  const { number, feeBps } = integrator;
  const { account_id, max_fee_bps } =
    findIntegrator(number) ?? fail("UNKNOWN_INTEGRATOR", `there is no integrator ${number}`);
  if (feeBps > max_fee_bps)
    fail("UNKNOWN_INTEGRATOR", `integrator ${number} has registered ${max_fee_bps} basis points, not ${feeBps}`);
  if (!findAccount(account_id)?.tokenIds.includes(tokenId)) return null;
  return {
    on: (amountOut) => integratorFeeOn(amountOut, feeBps),
    pay(fee) {
      if (fee === 0n) return;
      creditExistingDeposit(account_id, tokenId, fee, "integrator");
      emit("integrator_paid", { order_id: id, number, token_id: tokenId, amount: `${fee}` });
    },
  };
}
