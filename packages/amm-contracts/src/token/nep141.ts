import { call, near, view } from "near-sdk-js";
import type { U128 } from "../interface/views.ts";
import { NearBindgen } from "../runtime/bindgen.ts";
import { requireOneYocto } from "../runtime/guards.ts";
import type { Input } from "../runtime/input.ts";
import { hookRefund } from "../runtime/promises.ts";
import { accountId, memo, optional, positiveAmount, text } from "../runtime/readers.ts";
import { balanceOf, burn, totalSupply, transfer } from "./ledger.ts";
import { type TransferInFlight, transferAndCall } from "./transfer-call.ts";

@NearBindgen({})
export class Nep141 {
  @call({ payableFunction: true })
  ft_transfer(input: Input): void {
    requireOneYocto();
    const args = input.fields();
    transfer(
      near.predecessorAccountId(),
      accountId(args.receiver_id, "receiver_id"),
      positiveAmount(args.amount, "amount"),
      optional(args.memo, "memo", memo),
    );
  }

  @call({ payableFunction: true })
  ft_transfer_call(input: Input): void {
    requireOneYocto();
    const args = input.fieldsOfAnySize();
    transferAndCall(
      near.predecessorAccountId(),
      accountId(args.receiver_id, "receiver_id"),
      positiveAmount(args.amount, "amount"),
      text(args.msg, "msg"),
      optional(args.memo, "memo", memo),
    );
  }

  /** Returns how much of the amount did not come back to the sender. */
  @call({ privateFunction: true })
  ft_resolve_transfer(input: Input): U128 {
    const { sender_id, receiver_id, amount } = input.own<TransferInFlight>();
    const refund = hookRefund(BigInt(amount), balanceOf(receiver_id) ?? 0n);
    if (refund === 0n) return amount;

    // A sender who unregistered meanwhile has no balance to return to, and the receiver has declined the tokens.
    if (balanceOf(sender_id) === null) {
      burn(receiver_id, refund, "refund");
      return amount;
    }
    transfer(receiver_id, sender_id, refund, "refund");
    return `${BigInt(amount) - refund}`;
  }

  @view({})
  ft_total_supply(): U128 {
    return `${totalSupply()}`;
  }

  @view({})
  ft_balance_of(input: Input): U128 {
    return `${balanceOf(accountId(input.fields().account_id, "account_id")) ?? 0n}`;
  }
}
