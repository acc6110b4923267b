// The calls that are compared with Ref Finance, each with its target as a share of Ref's execution gas.
import type { NearAccount } from "near-workspaces";
import { E18, NEAR, YOCTO } from "../../packages/amm-contracts/test/chain.ts";
import type { Outcome } from "../../packages/amm-contracts/test/outcome.ts";
import { STABLE_POOL, swap, type Venue } from "./venue.ts";

export interface Work {
  name: string;
  target: number;
  /** Unmeasured calls that it needs first. */
  prepare?(venue: Venue): Promise<unknown>;
  run(venue: Venue): Promise<Outcome>;
}

function trade({ chain, trader, exchange }: Venue, method: string, args: object, attached = YOCTO): Promise<Outcome> {
  return chain.call(trader, exchange, method, args, attached);
}

const PAID = { deposit: NEAR / 100n };
const addSimple = (venue: Venue): Promise<Outcome> =>
  trade(venue, "add_liquidity", { pool_id: 0, amounts: [1_000n * E18, 2_000n * E18] }, PAID);
const addStable = (venue: Venue, second = 10n ** 9n): Promise<Outcome> =>
  trade(
    venue,
    "add_stable_liquidity",
    { pool_id: STABLE_POOL, amounts: [1_000n * E18, second], min_shares: "1" },
    PAID,
  );
// Ref mints shares for its own cut of an uneven deposit's fee, which would make the two removals differ.
const addStableEvenly = (venue: Venue): Promise<Outcome> => addStable(venue, 1_200n * 10n ** 6n);
const remove = (venue: Venue, pool_id: number): Promise<Outcome> =>
  trade(venue, "remove_liquidity", { pool_id, shares: 500n * E18, min_amounts: ["1", "1"] });

export const WORKS: Work[] = [
  { name: "Swap, 1 hop", target: 0.28, run: (venue) => swap(venue, 0, 1) },
  { name: "Swap, 3 hops", target: 0.21, run: (venue) => swap(venue, 0, 3) },
  { name: "Stable swap", target: 1, run: (venue) => swap(venue, STABLE_POOL, 1) },
  { name: "Add liquidity", target: 1, run: addSimple },
  { name: "Remove liquidity", target: 1, prepare: addSimple, run: (venue) => remove(venue, 0) },
  { name: "Add stable liquidity", target: 1, run: addStable },
  { name: "Remove stable liquidity", target: 1, prepare: addStableEvenly, run: (venue) => remove(venue, STABLE_POOL) },
  {
    name: "Withdraw",
    target: 1,
    run: (venue) => trade(venue, "withdraw", { token_id: venue.tokens[0] as NearAccount, amount: 100n * E18 }),
  },
];
