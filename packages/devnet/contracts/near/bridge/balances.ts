// Storage balances. Charges are the bytes that the real bridge's records take, not those of the stand-in's own.
import { storageCost } from "@estuary/amm-contracts";
import { sendNear } from "@estuary/amm-contracts/internal/runtime/promises";
import { check, panic, table } from "../shared/host.ts";

/** NEAR's 40 bytes a record, and a one-byte prefix. */
export const RECORD_BYTES = 41;
/** The longest account id with its length. */
export const ACCOUNT_ID_BYTES = 68;
export const ACCOUNT_COST = storageCost(RECORD_BYTES + ACCOUNT_ID_BYTES + 32);

export interface StorageBalance {
  total: string;
  available: string;
}

export const balances = table<StorageBalance>("balance");

export function availableTo(account: string): bigint | null {
  const balance = balances.get(account);
  return balance && BigInt(balance.available);
}

/** Does nothing for an account that is not registered. */
export function credit(account: string, amount: bigint): void {
  const balance = balances.get(account);
  if (balance) balances.set(account, { ...balance, available: `${BigInt(balance.available) + amount}` });
}

/** Takes `cost` from what was attached, refunding the rest, and any shortfall from the account's balance. */
export function charge(account: string, cost: bigint, attached = 0n): void {
  if (attached > cost) sendNear(account, attached - cost);
  if (attached >= cost) return;
  const available = availableTo(account) ?? panic(`ERR_ACCOUNT_NOT_REGISTERED: ${account}`);
  const shortfall = cost - attached;
  check(available >= shortfall, `ERR_NOT_ENOUGH_STORAGE: required=${shortfall}, available=${available}`);
  credit(account, -shortfall);
}
