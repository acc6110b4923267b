// Paying into and out of the operator's two pots of NEAR.

import { call } from "near-sdk-js";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import { requireSomeDeposit } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { positiveAmount } from "../../runtime/readers.ts";
import { requireOwner } from "./access.ts";
import { changeOperatorBalance, changeSponsorBudget } from "./budgets.ts";
import { settings } from "./settings.ts";
import { accountForNear, payNearBack } from "./treasury.ts";

@NearBindgen({})
export class BudgetMethods {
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
