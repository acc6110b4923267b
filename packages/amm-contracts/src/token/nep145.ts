import { call, near, view } from "near-sdk-js";
import { storageCost, TOKEN_ACCOUNT_BYTES } from "../interface/storage-costs.ts";
import type { StorageBalance, StorageBalanceBounds } from "../interface/views.ts";
import { NearBindgen } from "../runtime/bindgen.ts";
import { fail } from "../runtime/fail.ts";
import { requireOneYocto } from "../runtime/guards.ts";
import type { Input } from "../runtime/input.ts";
import { sendNear } from "../runtime/promises.ts";
import { accountId, amount, flag, optional } from "../runtime/readers.ts";
import { balanceOf, burn, register, unregister } from "./ledger.ts";

/** A holder's record never grows, so this is both the least and the most that they pay. */
const REGISTRATION_COST = storageCost(TOKEN_ACCOUNT_BYTES);
const REGISTERED: StorageBalance = { total: `${REGISTRATION_COST}`, available: "0" };

@NearBindgen({})
export class Nep145 {
  @call({ payableFunction: true })
  storage_deposit(input: Input): StorageBalance {
    const args = input.fields();
    const caller = near.predecessorAccountId();
    const holder = optional(args.account_id, "account_id", accountId) ?? caller;
    optional(args.registration_only, "registration_only", flag);

    let excess = near.attachedDeposit();
    if (balanceOf(holder) === null) {
      if (excess < REGISTRATION_COST) fail("BAD_DEPOSIT", `registering costs ${REGISTRATION_COST} yoctoNEAR`);
      register(holder);
      excess -= REGISTRATION_COST;
    }
    if (excess > 0n) sendNear(caller, excess);
    return REGISTERED;
  }

  @call({ payableFunction: true })
  storage_withdraw(input: Input): StorageBalance {
    requireOneYocto();
    const wanted = optional(input.fields().amount, "amount", amount);
    const caller = near.predecessorAccountId();
    if (balanceOf(caller) === null) fail("NOT_REGISTERED", `the account ${caller} is not registered`);
    if (wanted) fail("NOT_ENOUGH_BALANCE", "the available storage balance is 0");
    return REGISTERED;
  }

  @call({ payableFunction: true })
  storage_unregister(input: Input): boolean {
    requireOneYocto();
    const force = optional(input.fields().force, "force", flag);
    const caller = near.predecessorAccountId();
    const balance = balanceOf(caller);
    if (balance === null) return false;

    if (balance > 0n) {
      if (!force) fail("NOT_EMPTY", `${caller} still holds ${balance}; force would burn it`);
      burn(caller, balance, "unregistered");
    }
    unregister(caller);
    sendNear(caller, REGISTRATION_COST + 1n);
    return true;
  }

  @view({})
  storage_balance_of(input: Input): StorageBalance | null {
    return balanceOf(accountId(input.fields().account_id, "account_id")) === null ? null : REGISTERED;
  }

  @view({})
  storage_balance_bounds(): StorageBalanceBounds {
    return { min: REGISTERED.total, max: REGISTERED.total };
  }
}
