// Checks on a caller's arguments, shared by the router and the builders.
import { isAccountId } from "@estuary/amm-contracts";
import { MathError, U128_MAX } from "@estuary/amm-math";
import { RequestError } from "./errors.ts";
import { printable } from "./near/errors.ts";

export const DEFAULT_SLIPPAGE_BPS = 50;
const MAX_SLIPPAGE_BPS = 5_000;

export function checkAccountId(accountId: string, role: string): void {
  if (!isAccountId(accountId)) {
    const rule = "2 to 64 lower-case letters and digits, with single dots, dashes or underscores between them";
    throw new RequestError(
      "BAD_ARGUMENT",
      `The ${role} "${printable(accountId)}" is not a NEAR account id: use ${rule}.`,
    );
  }
}

export function checkAmount(amount: bigint, name = "amount"): void {
  if (typeof amount !== "bigint") throw new RequestError("BAD_ARGUMENT", `The ${name} must be a bigint of raw units.`);
  if (amount <= 0n) throw new RequestError("ZERO_AMOUNT", `The ${name} must be above zero.`);
  if (amount > U128_MAX) throw new RequestError("OVERFLOW", `The ${name} does not fit in 128 bits.`);
}

export function checkInteger(value: number, min: number, max: number, name: string): void {
  if (!Number.isInteger(value) || value < min || value > max) {
    throw new RequestError("BAD_ARGUMENT", `The ${name} must be a whole number from ${min} to ${max}, not ${value}.`);
  }
}

export function checkSlippage(slippageBps: number): void {
  checkInteger(slippageBps, 0, MAX_SLIPPAGE_BPS, "slippage in basis points");
}

/** The least to accept. Rounded up, so that it is never zero for an amount that is not. */
export function lessSlippage(amount: bigint, slippageBps: number): bigint {
  return amount - (amount * BigInt(slippageBps)) / 10_000n;
}

/** The most to pay. */
export function plusSlippage(amount: bigint, slippageBps: number): bigint {
  return amount + (amount * BigInt(slippageBps)) / 10_000n;
}

/** Runs pool maths, and reports what the pool would refuse as this package's own error. */
export function withPoolMaths<Result>(compute: () => Result): Result {
  try {
    return compute();
  } catch (error) {
    throw error instanceof MathError ? new RequestError(error.code, error.message, { cause: error }) : error;
  }
}
