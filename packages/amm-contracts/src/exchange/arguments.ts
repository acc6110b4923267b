// Readers for arguments that several of the exchange's methods share.
import { MAX_AMP, MIN_AMP } from "@estuary/amm-math";
import { MAX_GUARDIANS, MAX_PAGE_SIZE, MAX_PROTOCOL_SHARE_BPS, MAX_TIMELOCK_SECONDS } from "../interface/limits.ts";
import { fail } from "../runtime/fail.ts";
import { accountId, amount, integerIn, list, natural } from "../runtime/readers.ts";
import { loadPool, type StoredPool } from "./state/pools.ts";

export function existingPool(value: unknown, name: string): StoredPool {
  return loadPool(natural(value, name));
}

export function amountPerToken(value: unknown, name: string, pool: StoredPool): bigint[] {
  const amounts = list(value, name, MAX_PAGE_SIZE, amount);
  const count = pool.tokenIds.length;
  return amounts.length === count ? amounts : fail("BAD_ARGUMENT", `${name} must have ${count} amounts, one per token`);
}

export function accountIds(value: unknown, name: string): string[] {
  return list(value, name, MAX_PAGE_SIZE, accountId);
}

export function guardianIds(value: unknown, name: string): string[] {
  return list(value, name, MAX_GUARDIANS, accountId);
}

export function protocolShare(value: unknown, name: string): number {
  return integerIn(value, name, 0, MAX_PROTOCOL_SHARE_BPS);
}

export function timelock(value: unknown, name: string): number {
  return integerIn(value, name, 0, MAX_TIMELOCK_SECONDS);
}

export function ampFactor(value: unknown, name: string): number {
  return integerIn(value, name, Number(MIN_AMP), Number(MAX_AMP));
}
