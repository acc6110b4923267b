import { call } from "near-sdk-js";
import type { U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId, chainAddress, memo, optional, positiveAmount } from "../../runtime/readers.ts";
import { requireOwner, requirePayee } from "../ledger/access.ts";
import { loadToken } from "../ledger/tokens.ts";
import { changeStrays, totalsOf } from "../ledger/totals.ts";
import { strayBound } from "./fees.ts";
import { pay } from "./pay.ts";
import { boundFields } from "./payout.ts";

@NearBindgen({})
export class StrayMethods {
  @call({ payableFunction: true })
  return_stray(input: Input): U128 {
    requireOwner();
    const args = input.fields();
    const tokenId = accountId(args.token_id, "token_id");
    const returned = positiveAmount(args.amount, "amount");
    const recipient = requirePayee(chainAddress(args.recipient, "recipient"));

    changeStrays(tokenId, -returned, { reason: "returned", owner: recipient, memo: optional(args.memo, "memo", memo) });
    const locked = BigInt(loadToken(tokenId).locked_strays);
    if (BigInt(totalsOf(tokenId).strays) < locked) {
      fail("NOT_ANNOUNCED", `${locked} of the strays have a known owner, and need announce_recovery first`);
    }
    const bound = boundFields(strayBound(recipient, returned));
    pay({ token_id: tokenId, recipient, amount: `${returned}`, kind: "stray", ...bound });
    return `${returned}`;
  }
}
