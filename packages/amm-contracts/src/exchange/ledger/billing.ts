import { near } from "near-sdk-js";
import { fail } from "../../runtime/fail.ts";
import { requireSomeDeposit } from "../../runtime/guards.ts";
import { refundExcess } from "../../runtime/promises.ts";
import { changeStoragePaid, findAccount, storageAvailable } from "./accounts.ts";
import { accountForNear } from "./treasury.ts";

/**
 * Has the caller pay for records outside their account: from the attached NEAR, and what that lacks from their
 * storage balance, which a function-call key therefore cannot spend. The excess is refunded.
 * Call it last, once any other change to their account is saved.
 */
export function billCaller(cost: bigint): void {
  const attached = requireSomeDeposit();
  const missing = cost - attached;
  accountForNear(missing > 0n ? attached : cost);
  if (missing <= 0n) {
    refundExcess(cost);
    return;
  }
  const account = findAccount(near.predecessorAccountId());
  if (!account || storageAvailable(account) < missing)
    fail("NOT_ENOUGH_STORAGE", `attach ${cost} yoctoNEAR for storage`);
  changeStoragePaid(account, -missing);
}
