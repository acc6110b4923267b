// Who may do what, and when.

import { near } from "near-sdk-js";
import type { ChainAddress } from "../../interface/address.ts";
import { ANNOUNCEMENT_GRACE_SECONDS } from "../../interface/limits.ts";
import { fail } from "../../runtime/fail.ts";
import { requireSomeDeposit } from "../../runtime/guards.ts";
import { changeOperatorBalance } from "./budgets.ts";
import { now } from "./clock.ts";
import { config } from "./config.ts";
import { servingGuardians } from "./roles.ts";
import { settings } from "./settings.ts";
import { findToken } from "./tokens.ts";
import { accountForNear } from "./treasury.ts";

/** Admits a caller who holds one of the roles, and keeps their deposit for the storage of settings. */
export function requireRole(role: string, holders: (string | null)[]): string {
  const caller = near.predecessorAccountId();
  if (!holders.includes(caller)) fail("FORBIDDEN", `only ${role} can do this`);
  const deposit = requireSomeDeposit();
  if (deposit > 1n) {
    accountForNear(deposit);
    changeOperatorBalance(deposit);
  }
  return caller;
}

export function requireOwner(): string {
  return requireRole("the owner", [settings().ownerId]);
}

export function requireGuardian(): string {
  return requireRole("the owner or a guardian", [settings().ownerId, ...servingGuardians()]);
}

export function requireTimelockOver(readyAt: number): void {
  if (now() < readyAt) fail("TIMELOCK", `the timelock has ${readyAt - now()} seconds to run`);
  if (now() > readyAt + ANNOUNCEMENT_GRACE_SECONDS) fail("NOT_ANNOUNCED", "the announcement has lapsed");
}

/** Guards swaps, deposits and new liquidity. Exits never call this. */
export function requireNotPaused(tokenIds: string[]): void {
  const { paused, pausedTokenCount } = config();
  if (paused) fail("PAUSED", "the exchange is paused");
  if (pausedTokenCount === 0) return;
  for (const tokenId of tokenIds) {
    if (findToken(tokenId)?.paused) fail("PAUSED", `${tokenId} is paused`);
  }
}

/** Tokens sent to the bridge's account are stranded there, and the exchange cannot pay itself. */
export function isPayee(address: ChainAddress): boolean {
  return address !== `near:${config().bridgeId}` && address !== `near:${near.currentAccountId()}`;
}

export function requirePayee(address: ChainAddress): ChainAddress {
  return isPayee(address) ? address : fail("BAD_RECIPIENT", `${address} cannot be paid: the tokens would be stranded`);
}
