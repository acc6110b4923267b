import { call, near, view } from "near-sdk-js";
import type { U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import { requireOneYocto } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId, amount, type Fields, flag, optional } from "../../runtime/readers.ts";
import { type Account, changeDeposits, depositOf, findAccount, loadAccount } from "../ledger/accounts.ts";
import { pay } from "./pay.ts";
import type { Payout } from "./payout.ts";

function accountOf(args: Fields): Account | null {
  return findAccount(accountId(args.account_id, "account_id"));
}

@NearBindgen({})
export class DepositMethods {
  @call({ payableFunction: true })
  withdraw(input: Input): U128 {
    requireOneYocto();
    const args = input.fields();
    const tokenId = accountId(args.token_id, "token_id");
    const account = loadAccount(near.predecessorAccountId());
    const wanted =
      amount(args.amount, "amount") ||
      depositOf(account, tokenId) ||
      fail("ZERO_AMOUNT", `${account.id} has no ${tokenId} on deposit`);

    changeDeposits(account, [{ tokenId, delta: -wanted }], "withdrawal");
    const payout: Payout = {
      token_id: tokenId,
      recipient: `near:${account.id}`,
      amount: `${wanted}`,
      kind: "withdrawal",
      sender_id: account.id,
      unwrap: optional(args.skip_unwrap_near, "skip_unwrap_near", flag) === false || undefined,
      unregister: optional(args.unregister, "unregister", flag),
    };
    pay(payout);
    return payout.amount;
  }

  @view({})
  get_deposits(input: Input): Record<string, U128> {
    const account = accountOf(input.fields());
    return Object.fromEntries(account?.tokenIds.map((tokenId, i) => [tokenId, account.amounts[i] as U128]) ?? []);
  }

  @view({})
  get_deposit(input: Input): U128 {
    const args = input.fields();
    const tokenId = accountId(args.token_id, "token_id");
    const account = accountOf(args);
    return `${account ? depositOf(account, tokenId) : 0n}`;
  }

  @view({})
  get_user_whitelisted_tokens(input: Input): string[] {
    return accountOf(input.fields())?.tokenIds ?? [];
  }
}
