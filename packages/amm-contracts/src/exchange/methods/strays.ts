// Tokens whose owner the exchange has no record of.

import { call, near } from "near-sdk-js";
import { chainOf } from "../../interface/address.ts";
import { maxFeeOn } from "../../interface/fees.ts";
import { GAS } from "../../interface/gas.ts";
import type { U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import { requireGas } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { callContract, promiseAmount, thenCallBack } from "../../runtime/promises.ts";
import { accountId, chainAddress, positiveAmount } from "../../runtime/readers.ts";
import { requireGuardian, requireOwner, requirePayee, requireTimelockOver } from "../access.ts";
import { now } from "../clock.ts";
import { emit } from "../emit.ts";
import { pay } from "../payouts/pay.ts";
import { liabilitiesOf } from "../state/liabilities.ts";
import { settings } from "../state/settings.ts";
import { loadToken, type Token, updateToken } from "../state/tokens.ts";
import { changeStrays } from "../state/totals.ts";

function announcedRecovery(tokenId: string): NonNullable<Token["recovery"]> {
  return loadToken(tokenId).recovery ?? fail("NOT_ANNOUNCED", `no recovery of ${tokenId} is announced`);
}

@NearBindgen({})
export class StrayMethods {
  @call({ payableFunction: true })
  return_stray(input: Input): U128 {
    requireOwner();
    const args = input.fields();
    const tokenId = accountId(args.token_id, "token_id");
    const returned = positiveAmount(args.amount, "amount");
    const recipient = requirePayee(chainAddress(args.recipient, "recipient"));

    changeStrays(tokenId, -returned, { reason: "returned", owner: recipient });
    const max_fee = `${chainOf(recipient) === "near" ? maxFeeOn(returned) : returned}`;
    pay({ token_id: tokenId, recipient, amount: `${returned}`, kind: "stray", max_fee });
    return `${returned}`;
  }

  /**
   * A transfer with no hook leaves no trace but the exchange's balance, and a balance read across receipts can be
   * inflated by transfers in flight. So a recovery is public first and waits as long as an upgrade, which is the
   * only other way that the owner could reach users' tokens.
   */
  @call({ payableFunction: true })
  announce_recovery(input: Input): void {
    requireOwner();
    const args = input.fields();
    const token_id = accountId(args.token_id, "token_id");
    const recovery = {
      amount: `${positiveAmount(args.amount, "amount")}`,
      ready_at: now() + settings().timelockSeconds,
    };
    updateToken(token_id, { recovery });
    emit("recovery_announced", { token_id, ...recovery });
  }

  @call({ payableFunction: true })
  cancel_recovery(input: Input): void {
    const by = requireGuardian();
    const token_id = accountId(input.fields().token_id, "token_id");
    announcedRecovery(token_id);
    updateToken(token_id, { recovery: null });
    emit("recovery_cancelled", { token_id, by });
  }

  @call({ payableFunction: true })
  apply_recovery(input: Input): void {
    requireOwner();
    const token_id = accountId(input.fields().token_id, "token_id");
    requireTimelockOver(announcedRecovery(token_id).ready_at);
    requireGas(GAS.query + GAS.callback + 2n * GAS.schedule);
    const query = callContract(token_id, "ft_balance_of", { account_id: near.currentAccountId() }, 0n, GAS.query);
    near.promiseReturn(thenCallBack(query, "on_recovery_balance", { token_id }, GAS.callback, 1n));
  }

  /** May throw, as no tokens are in flight: the recovery then stays announced. */
  @call({ privateFunction: true })
  on_recovery_balance(input: Input): void {
    const { token_id } = input.own<{ token_id: string }>();
    const recovery = announcedRecovery(token_id);
    requireTimelockOver(recovery.ready_at);
    const everyPool = Array.from({ length: loadToken(token_id).pool_count }, (_, index) => index);
    const owed = Object.values(liabilitiesOf(token_id, everyPool)).reduce((sum, part) => sum + BigInt(part), 0n);
    const surplus = (promiseAmount() ?? 0n) - owed;
    const wanted = BigInt(recovery.amount);
    if (surplus < wanted) fail("NOT_ENOUGH_BALANCE", `the exchange holds ${surplus} more ${token_id} than it owes`);

    updateToken(token_id, { recovery: null });
    changeStrays(token_id, wanted, { reason: "recovery" });
  }
}
