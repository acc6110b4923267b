// Readers for arguments that name a pool or its amounts.
import { MAX_PAGE_SIZE } from "../../interface/limits.ts";
import { fail } from "../../runtime/fail.ts";
import { amount, list, natural } from "../../runtime/readers.ts";
import { type AnyPool, loadPool, type StoredPool } from "./record.ts";

export function existingPool(value: unknown, name: string): StoredPool {
  return loadPool(natural(value, name));
}

export function amountPerToken(value: unknown, name: string, pool: AnyPool): bigint[] {
  const amounts = list(value, name, MAX_PAGE_SIZE, amount);
  const count = pool.tokenIds.length;
  return amounts.length === count ? amounts : fail("BAD_ARGUMENT", `${name} must have ${count} amounts, one per token`);
}
