// Setting the fees that a payout can bear, and withdrawing those that were taken.

import { call } from "near-sdk-js";
import { MAX_REGISTRATION_DEPOSIT } from "../../interface/limits.ts";
import type { U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId, amount, optional, refuse } from "../../runtime/readers.ts";
import { requireOwner, requirePayee } from "../ledger/access.ts";
import { emit } from "../ledger/emit.ts";
import { loadToken, updateToken } from "../ledger/tokens.ts";
import { changeFees, totalsOf } from "../ledger/totals.ts";
import { recordFeeChange } from "./fee-terms.ts";
import { pay } from "./pay.ts";

@NearBindgen({})
export class PayoutFeeMethods {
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
    const token = loadToken(token_id);
    const registration_deposit = `${deposit ?? token.registration_deposit}`;
    recordFeeChange(token_id, "near", BigInt(token.sponsor_fee) || null);
    updateToken(token_id, { sponsor_fee: fee, registration_deposit });
    emit("sponsorship_changed", { token_id, fee, registration_deposit });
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
}
