/** NEAR transactions that one key sends in a block. */
export const DEFAULT_IN_FLIGHT = 32;

/** A step holds its place until its transaction's receipts are final, so several blocks' worth are under way. */
const BLOCKS_UNDER_WAY = 8;
const MIN_STEPS = 16;

/** How many steps of one queue may run at once, to keep a key with that many nonces in flight busy. */
export function stepsFor(inFlight = DEFAULT_IN_FLIGHT): number {
  return Math.max(MIN_STEPS, inFlight * BLOCKS_UNDER_WAY);
}
