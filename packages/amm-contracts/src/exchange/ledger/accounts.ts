// Registered accounts: their NEAR for storage, and their deposits.

import { near } from "near-sdk-js";
import type { DepositReason, ExchangeEventData } from "../../interface/events.ts";
import { MAX_TOKENS_PER_ACCOUNT } from "../../interface/limits.ts";
import { STORAGE_BYTES, storageCost } from "../../interface/storage-costs.ts";
import { fail } from "../../runtime/fail.ts";
import { emit, emitAll } from "./emit.ts";
import { KEY } from "./keys.ts";
import { changeTotal } from "./totals.ts";

export interface Account {
  id: string;
  /** YoctoNEAR paid for storage, used or not. */
  storagePaid: bigint;
  /** Tokens that have an entry, even a zero one. */
  tokenIds: string[];
  /** In step with `tokenIds`. Left in decimal, as most calls touch one or two of them. */
  amounts: string[];
}

export interface DepositChange {
  tokenId: string;
  delta: bigint;
}

export function findAccount(id: string): Account | null {
  const record = near.storageRead(KEY.account(id));
  if (record === null) return null;
  const [storagePaid, tokenIds, amounts] = record.split("|") as [string, string, string];
  return {
    id,
    storagePaid: BigInt(storagePaid),
    tokenIds: tokenIds ? tokenIds.split(",") : [],
    amounts: amounts ? amounts.split(",") : [],
  };
}

export function loadAccount(id: string): Account {
  return findAccount(id) ?? fail("NOT_REGISTERED", `${id} is not registered on the exchange; call storage_deposit`);
}

export function storageAvailable(account: Account): bigint {
  return account.storagePaid - storageCost(STORAGE_BYTES.account + account.tokenIds.length * STORAGE_BYTES.deposit);
}

export function saveAccount(account: Account): void {
  const { id, storagePaid, tokenIds, amounts } = account;
  const available = storageAvailable(account);
  if (available < 0n) fail("NOT_ENOUGH_STORAGE", `${id} needs ${-available} yoctoNEAR more; call storage_deposit`);
  near.storageWrite(KEY.account(id), `${storagePaid}|${tokenIds.join(",")}|${amounts.join(",")}`);
}

/** Saves the account with more, or less, NEAR for storage. */
export function changeStoragePaid(account: Account, delta: bigint): void {
  account.storagePaid += delta;
  saveAccount(account);
  emit("storage_changed", { account_id: account.id, total: `${account.storagePaid}` });
}

export function removeAccount(id: string): void {
  near.storageRemove(KEY.account(id));
  emit("storage_changed", { account_id: id, total: "0" });
}

export function depositOf(account: Account, tokenId: string): bigint {
  return BigInt(account.amounts[account.tokenIds.indexOf(tokenId)] ?? 0);
}

/** Returns the entry's position. The caller saves the account, which checks that its storage is paid for. */
export function ensureEntry(account: Account, tokenId: string): number {
  const index = account.tokenIds.indexOf(tokenId);
  if (index >= 0) return index;
  if (account.tokenIds.length === MAX_TOKENS_PER_ACCOUNT) {
    fail("TOO_LARGE", `an account holds at most ${MAX_TOKENS_PER_ACCOUNT} tokens; unregister one`);
  }
  account.amounts.push("0");
  return account.tokenIds.push(tokenId) - 1;
}

/** False if the entry still holds tokens, and so stays. The caller saves the account. */
export function dropEntryIfEmpty(account: Account, tokenId: string): boolean {
  const index = account.tokenIds.indexOf(tokenId);
  if (index < 0) return true;
  if (account.amounts[index] !== "0") return false;
  account.tokenIds.splice(index, 1);
  account.amounts.splice(index, 1);
  return true;
}

/** The only way deposits change. Saves the account, so pass one that was loaded after any other change to it. */
export function changeDeposits(account: Account, changes: DepositChange[], reason: DepositReason): void {
  const events: ExchangeEventData["deposit_changed"][] = [];
  for (const { tokenId, delta } of changes) {
    if (delta === 0n) continue;
    const held = depositOf(account, tokenId);
    if (held + delta < 0n) {
      fail("NOT_ENOUGH_BALANCE", `${account.id} has ${held} of ${tokenId} on deposit and needs ${-delta}`);
    }
    account.amounts[ensureEntry(account, tokenId)] = `${held + delta}`;
    changeTotal(tokenId, "deposits", delta);
    events.push({ account_id: account.id, token_id: tokenId, delta: `${delta}`, reason });
  }
  if (events.length === 0) return;
  saveAccount(account);
  emitAll("deposit_changed", events);
}

/** Credits an entry that already exists, which needs no storage and so cannot throw. False if there is none. */
export function creditExistingDeposit(
  accountId: string,
  tokenId: string,
  amount: bigint,
  reason: DepositReason,
): boolean {
  const account = findAccount(accountId);
  if (!account?.tokenIds.includes(tokenId)) return false;
  changeDeposits(account, [{ tokenId, delta: amount }], reason);
  return true;
}
