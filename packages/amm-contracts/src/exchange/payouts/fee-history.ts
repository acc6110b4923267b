// The lowest value that a fee has had over a period, in a record of bounded size.
import type { U128 } from "../../interface/views.ts";
import { now } from "../ledger/clock.ts";

/** Fees that were replaced, each with the time until which it still counts. Both rise along the list. */
export type PastFees = [fee: U128, until: number][];

const MAX_ENTRIES = 3;

export function lowestFee(past: PastFees | undefined, current: bigint): bigint {
  const oldest = past?.find((entry) => now() < entry[1]);
  return oldest && BigInt(oldest[0]) < current ? BigInt(oldest[0]) : current;
}

/** Adds a fee that is being replaced now. When the list is full, a lower fee counts for longer in its place. */
export function withPastFee(past: PastFees | undefined, fee: bigint, seconds: number): PastFees {
  const kept = (past ?? []).filter((entry) => now() < entry[1] && BigInt(entry[0]) < fee);
  const standIn = kept.length === MAX_ENTRIES ? kept.pop() : undefined;
  return [...kept, [standIn?.[0] ?? `${fee}`, now() + seconds]];
}
