// Moving tokens between an account's deposits and a pool, against shares.
import { addLiquidity, type Deposit, FIRST_SUPPLY, LOCKED_SHARES, MAX_STABLE_DECIMALS } from "@estuary/amm-math";
import { near } from "near-sdk-js";
import { STORAGE_BYTES, storageCost } from "../../interface/storage-costs.ts";
import type { U128 } from "../../interface/views.ts";
import { fail } from "../../runtime/fail.ts";
import { type Fields, optional } from "../../runtime/readers.ts";
import { requireNotPaused } from "../ledger/access.ts";
import { changeDeposits, loadAccount } from "../ledger/accounts.ts";
import { billCaller } from "../ledger/billing.ts";
import { emit } from "../ledger/emit.ts";
import { loadToken } from "../ledger/tokens.ts";
import { amountPerToken } from "./arguments.ts";
import { checked } from "./checked-math.ts";
import { changePosition, findPosition, savePosition } from "./positions.ts";
import { type AnyPool, type StoredPool, savePool, setReserves } from "./record.ts";

export const POSITION_COST = storageCost(STORAGE_BYTES.position);

/** Null if the token has not reported them yet. */
export function stableDecimalsOf(tokenId: string): number | null {
  const { decimals } = loadToken(tokenId);
  if (decimals !== null && decimals > MAX_STABLE_DECIMALS) {
    fail("BAD_POOL", `${tokenId} has ${decimals} decimals; a stable pool takes at most ${MAX_STABLE_DECIMALS}`);
  }
  return decimals;
}

/** @param direction 1n moves the amounts into the pool and mints the shares; -1n does the opposite. */
export function moveLiquidity(
  pool: StoredPool,
  accountId: string,
  amounts: bigint[],
  shares: bigint,
  direction: 1n | -1n,
): void {
  const changes = pool.tokenIds.map((tokenId, i) => ({ tokenId, delta: -direction * (amounts[i] as bigint) }));
  changeDeposits(loadAccount(accountId), changes, "liquidity");
  setReserves(
    pool,
    pool.math.reserves.map((reserve, i) => reserve + direction * (amounts[i] as bigint)),
  );
  pool.math.shares += direction * shares;
  savePool(pool);
}

/** Prices a deposit. The caller checks it against their limits, then passes it to `commitDeposit`. */
export function quoteDeposit(pool: StoredPool, amounts: bigint[]): Deposit {
  requireNotPaused(pool.tokenIds);
  if (pool.math.kind === "stable" && pool.math.decimals.length === 0) {
    pool.math.decimals = pool.tokenIds.map(
      (tokenId) => stableDecimalsOf(tokenId) ?? fail("NO_METADATA", `the decimals of ${tokenId} are not known yet`),
    );
  }
  if (pool.math.kind === "simple" && pool.math.shares === 0n) {
    pool.math.decimals = pool.tokenIds.map((tokenId) => loadToken(tokenId).decimals);
  }
  return checked(() => addLiquidity(pool.math, amounts));
}

export function commitDeposit(pool: StoredPool, { amounts, shares, lockedShares }: Deposit): void {
  const accountId = near.predecessorAccountId();
  moveLiquidity(pool, accountId, amounts, shares + lockedShares, 1n);

  const held = findPosition(pool.id, accountId);
  savePosition(pool.id, accountId, { shares: (held?.shares ?? 0n) + shares, callsInFlight: held?.callsInFlight ?? 0 });
  if (lockedShares > 0n) savePosition(pool.id, near.currentAccountId(), { shares: lockedShares, callsInFlight: 0 });
  emit("liquidity_added", {
    account_id: accountId,
    pool_id: pool.id,
    amounts: amounts.map(String),
    shares: `${shares}`,
    locked_shares: lockedShares > 0n ? `${lockedShares}` : undefined,
  });
  billCaller(held ? 0n : POSITION_COST);
}

export function commitRemoval(pool: StoredPool, amounts: bigint[], shares: bigint): void {
  const accountId = near.predecessorAccountId();
  changePosition(pool.id, accountId, -shares);
  moveLiquidity(pool, accountId, amounts, shares, -1n);
  emit("liquidity_removed", {
    account_id: accountId,
    pool_id: pool.id,
    amounts: amounts.map(String),
    shares: `${shares}`,
  });
}

export function requireAtLeast(amounts: bigint[], minimums: bigint[], pool: AnyPool): void {
  minimums.forEach((minimum, i) => {
    if ((amounts[i] as bigint) < minimum) fail("SLIPPAGE", `${amounts[i]} of ${pool.tokenIds[i]} is below ${minimum}`);
  });
}

/** Adds the `amounts` among the arguments, and returns the shares minted. */
export function addFromDeposits(pool: StoredPool, args: Fields, minShares: bigint): U128 {
  const amounts = amountPerToken(args.amounts, "amounts", pool);
  const minimums = optional(args.min_amounts, "min_amounts", (value, name) => amountPerToken(value, name, pool));

  const deposit = quoteDeposit(pool, amounts);
  requireAtLeast(deposit.amounts, minimums ?? [], pool);
  // A first deposit owns the whole pool, however few shares a small one is given for it.
  const isFirst = pool.math.kind === "simple" && pool.math.shares === 0n;
  if ((isFirst ? FIRST_SUPPLY - LOCKED_SHARES : deposit.shares) < minShares)
    fail("SLIPPAGE", `the deposit mints ${deposit.shares} shares, below ${minShares}`);
  commitDeposit(pool, deposit);
  return `${deposit.shares}`;
}
