// NEP-145, and the entries in an account's deposits that it pays for.

import { call, near, view } from "near-sdk-js";
import { MAX_PAGE_SIZE } from "../../interface/limits.ts";
import { STORAGE_BYTES, storageCost } from "../../interface/storage-costs.ts";
import type { StorageBalance, StorageBalanceBounds } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import { requireOneYocto } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { refundExcess } from "../../runtime/promises.ts";
import { accountId, amount, flag, list, optional } from "../../runtime/readers.ts";
import { requirePayee } from "./access.ts";
import {
  type Account,
  changeStoragePaid,
  depositOf,
  dropEntryIfEmpty,
  ensureEntry,
  findAccount,
  loadAccount,
  removeAccount,
  saveAccount,
  storageAvailable,
} from "./accounts.ts";
import { billCaller } from "./billing.ts";
import { ensureToken } from "./tokens.ts";
import { accountForNear, payNearBack } from "./treasury.ts";

const ACCOUNT_COST = storageCost(STORAGE_BYTES.account);

function accountIds(value: unknown, name: string): string[] {
  return list(value, name, MAX_PAGE_SIZE, accountId);
}

function balanceView(account: Account): StorageBalance {
  return { total: `${account.storagePaid}`, available: `${storageAvailable(account)}` };
}

@NearBindgen({})
export class StorageMethods {
  @call({ payableFunction: true })
  storage_deposit(input: Input): StorageBalance {
    const args = input.fields();
    const id = optional(args.account_id, "account_id", accountId) ?? near.predecessorAccountId();
    const registrationOnly = optional(args.registration_only, "registration_only", flag);
    requirePayee(`near:${id}`);

    const existing = findAccount(id);
    const required = existing ? 0n : ACCOUNT_COST;
    if (near.attachedDeposit() < required) fail("BAD_DEPOSIT", `registering costs ${ACCOUNT_COST} yoctoNEAR`);
    const account = existing ?? { id, storagePaid: 0n, tokenIds: [], amounts: [] };
    const kept = registrationOnly ? required : near.attachedDeposit();
    if (kept > 0n) changeStoragePaid(account, kept);
    accountForNear(kept);
    refundExcess(kept);
    return balanceView(account);
  }

  @call({ payableFunction: true })
  storage_withdraw(input: Input): StorageBalance {
    requireOneYocto();
    const account = loadAccount(near.predecessorAccountId());
    const available = storageAvailable(account);
    const wanted = optional(input.fields().amount, "amount", amount) ?? available;
    if (wanted > available) fail("NOT_ENOUGH_BALANCE", `the available storage balance is ${available} yoctoNEAR`);

    if (wanted > 0n) {
      changeStoragePaid(account, -wanted);
      payNearBack(account.id, wanted);
    }
    return balanceView(account);
  }

  /** NEP-145 lets `force` burn what an account holds. Here nothing is ever burnt. */
  @call({ payableFunction: true })
  storage_unregister(input: Input): boolean {
    requireOneYocto();
    optional(input.fields().force, "force", flag);
    const account = findAccount(near.predecessorAccountId());
    if (!account) return false;
    const held = account.tokenIds.find((tokenId) => depositOf(account, tokenId) > 0n);
    if (held) fail("NOT_EMPTY", `${account.id} still has ${held} on deposit`);

    removeAccount(account.id);
    payNearBack(account.id, account.storagePaid);
    return true;
  }

  @call({ payableFunction: true })
  register_tokens(input: Input): void {
    requireOneYocto();
    const tokenIds = accountIds(input.fields().token_ids, "token_ids");
    const account = loadAccount(near.predecessorAccountId());
    for (const tokenId of tokenIds) ensureEntry(account, tokenId);
    saveAccount(account);
    billCaller(storageCost(tokenIds.filter(ensureToken).length * STORAGE_BYTES.token));
  }

  @call({ payableFunction: true })
  unregister_tokens(input: Input): void {
    requireOneYocto();
    const account = loadAccount(near.predecessorAccountId());
    for (const tokenId of accountIds(input.fields().token_ids, "token_ids")) {
      if (!dropEntryIfEmpty(account, tokenId)) fail("NOT_EMPTY", `${account.id} still has ${tokenId} on deposit`);
    }
    saveAccount(account);
  }

  @view({})
  storage_balance_of(input: Input): StorageBalance | null {
    const account = findAccount(accountId(input.fields().account_id, "account_id"));
    return account && balanceView(account);
  }

  @view({})
  storage_balance_bounds(): StorageBalanceBounds {
    return { min: `${ACCOUNT_COST}`, max: null };
  }
}
