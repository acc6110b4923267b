// The protocol's fees, referrers, and the operator's two pots of NEAR.

import { call, view } from "near-sdk-js";
import { MAX_POOLS_PER_COLLECTION, MAX_REGISTRATION_DEPOSIT } from "../../interface/limits.ts";
import type { U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import { requireSomeDeposit } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import {
  accountId,
  amount,
  integerIn,
  list,
  natural,
  optional,
  positiveAmount,
  refuse,
} from "../../runtime/readers.ts";
import { requireOwner, requirePayee } from "../access.ts";
import { protocolShare } from "../arguments.ts";
import { emit } from "../emit.ts";
import { pay } from "../payouts/pay.ts";
import { billOperator, changeOperatorBalance, changeSponsorBudget } from "../state/budgets.ts";
import { config, saveConfig } from "../state/config.ts";
import { loadPool, savePool } from "../state/pools.ts";
import { REFERRER_BYTES, referralShareOf, saveReferralShare } from "../state/referrers.ts";
import { settings } from "../state/settings.ts";
import { loadToken, updateToken } from "../state/tokens.ts";
import { changeFees, totalsOf } from "../state/totals.ts";
import { accountForNear, payNearBack } from "../state/treasury.ts";

@NearBindgen({})
export class FeeMethods {
  @call({ payableFunction: true })
  set_protocol_share(input: Input): void {
    requireOwner();
    const share_bps = protocolShare(input.fields().share_bps, "share_bps");
    saveConfig({ ...config(), protocolShareBps: share_bps });
    emit("protocol_share_changed", { share_bps });
  }

  @call({ payableFunction: true })
  set_referrer(input: Input): void {
    requireOwner();
    const args = input.fields();
    const account_id = accountId(args.account_id, "account_id");
    const share_bps = integerIn(args.share_bps, "share_bps", 0, 10_000);
    billOperator((Math.sign(share_bps) - Math.sign(referralShareOf(account_id))) * REFERRER_BYTES);
    saveReferralShare(account_id, share_bps);
    emit("referrer_changed", { account_id, share_bps });
  }

  @view({})
  get_referrer(input: Input): { share_bps: number } | null {
    const share_bps = referralShareOf(accountId(input.fields().account_id, "account_id"));
    return share_bps > 0 ? { share_bps } : null;
  }

  @call({})
  collect_fees(input: Input): void {
    // Each pool is loaded in its turn, so that one named twice is not collected twice.
    for (const poolId of list(input.fields().pool_ids, "pool_ids", MAX_POOLS_PER_COLLECTION, natural)) {
      const pool = loadPool(poolId);
      const amounts = pool.protocolFees;
      savePool({ ...pool, protocolFees: amounts.map(() => "0") });
      emit("pool_fees_collected", { pool_id: poolId, amounts });
      for (const [i, tokenId] of pool.tokenIds.entries()) changeFees(tokenId, BigInt(amounts[i] as string), "pool");
    }
  }

  @call({ payableFunction: true })
  withdraw_fees(input: Input): U128 {
    const ownerId = requireOwner();
    const args = input.fields();
    const tokenId = accountId(args.token_id, "token_id");
    const recipient = requirePayee(`near:${optional(args.receiver_id, "receiver_id", accountId) ?? ownerId}`);
    const { fees } = totalsOf(tokenId);
    if (fees === "0") fail("ZERO_AMOUNT", `there are no collected fees in ${tokenId}`);

    changeFees(tokenId, -BigInt(fees), "withdrawal");
    pay({ token_id: tokenId, recipient, amount: fees, kind: "fees" });
    return fees;
  }

  @call({ payableFunction: true })
  set_sponsorship(input: Input): void {
    requireOwner();
    const args = input.fields();
    const token_id = accountId(args.token_id, "token_id");
    const fee = `${amount(args.fee, "fee")}`;
    const deposit = optional(args.registration_deposit, "registration_deposit", amount);
    if (deposit !== undefined && deposit > MAX_REGISTRATION_DEPOSIT) {
      refuse(deposit, "registration_deposit", `at most ${MAX_REGISTRATION_DEPOSIT} yoctoNEAR`);
    }
    const registration_deposit = `${deposit ?? loadToken(token_id).registration_deposit}`;
    updateToken(token_id, { sponsor_fee: fee, registration_deposit });
    emit("sponsorship_changed", { token_id, fee, registration_deposit });
  }

  @call({ payableFunction: true })
  fund_sponsor(): void {
    const yocto = requireSomeDeposit();
    accountForNear(yocto);
    changeSponsorBudget(yocto);
  }

  /** Only what is unspent: storage that the sponsor has lent to orders and claims stays with them. */
  @call({ payableFunction: true })
  withdraw_sponsor(input: Input): void {
    const ownerId = requireOwner();
    const yocto = positiveAmount(input.fields().amount, "amount");
    changeSponsorBudget(-yocto);
    payNearBack(ownerId, yocto);
  }

  @call({ payableFunction: true })
  withdraw_operator_balance(input: Input): void {
    const ownerId = requireOwner();
    const yocto = positiveAmount(input.fields().amount, "amount");
    const { operatorBalance } = settings();
    if (yocto > BigInt(operatorBalance))
      fail("NOT_ENOUGH_BALANCE", `the operator balance is ${operatorBalance} yoctoNEAR`);
    changeOperatorBalance(-yocto);
    payNearBack(ownerId, yocto);
  }
}
