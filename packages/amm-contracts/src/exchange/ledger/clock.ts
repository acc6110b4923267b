import { near } from "near-sdk-js";
import { fail } from "../../runtime/fail.ts";

// Every call starts from a fresh copy of the module, so values like this one are cached for one call only.
let seconds: number | undefined;

/** The block's time, in Unix seconds. */
export function now(): number {
  seconds ??= Number(near.blockTimestamp() / 1_000_000_000n);
  return seconds;
}

export function requireBeforeDeadline(deadline: number): void {
  if (now() > deadline) fail("DEADLINE", `the deadline passed ${now() - deadline} seconds ago`);
}
