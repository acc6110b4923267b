import { near } from "near-sdk-js";
import { TGAS } from "../interface/gas.ts";
import { fail } from "./fail.ts";

/** Function-call keys cannot attach NEAR, so this proves that the account's owner signed. */
export function requireOneYocto(): void {
  if (near.attachedDeposit() !== 1n) fail("BAD_DEPOSIT", "attach exactly one yoctoNEAR");
}

/** For a payable method that would only keep what it was given. A wallet may add one yoctoNEAR by habit. */
export function requireNoPayment(): void {
  if (near.attachedDeposit() > 1n) fail("BAD_DEPOSIT", "attach no NEAR");
}

/** As `requireOneYocto`, for methods that may also be paid. Returns what was attached. */
export function requireSomeDeposit(): bigint {
  return near.attachedDeposit() || fail("BAD_DEPOSIT", "attach at least one yoctoNEAR");
}

export function gasLeft(): bigint {
  return near.prepaidGas() - near.usedGas();
}

export function requireGas(needed: bigint): void {
  const missing = needed - gasLeft();
  if (missing > 0n) fail("NOT_ENOUGH_GAS", `this call needs about ${missing / TGAS + 1n} Tgas more`);
}

/** Only a parent can create its subaccount, and so initialise it in the same transaction. */
export function calledByParent(): boolean {
  const self = near.currentAccountId();
  return self.includes(".") && self.slice(self.indexOf(".") + 1) === near.predecessorAccountId();
}

export function calledBySelf(): boolean {
  return near.predecessorAccountId() === near.currentAccountId();
}
