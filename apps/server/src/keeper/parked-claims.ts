// Restores the parked claims that the keeper could then push. One owner's at a time, since each restoration puts
// the other proofs of its tree out of date.
import {
  buildRestoreClaims,
  findFailures,
  getParkedRange,
  isProven,
  mergeClaims,
  type NearSigner,
  transactionCost,
  viewExchange,
} from "@estuary/amm-client";
import { type ClaimKey, MAX_RESTORED_AT_ONCE } from "@estuary/bridge-adapter";
import { asProven } from "../api/parked.ts";
import type { Context } from "../context.ts";
import { createParkedList } from "../history/parked.ts";
import type { Progress } from "../loops.ts";
import type { Budget } from "./budget.ts";
import { obstacleTo } from "./steps.ts";

const SPENDING_KEY = "restore";
/** Strangers choose how many claims are parked, so most of the budget stays for payouts that are under way. */
const BUDGET_DIVISOR = 5n;
/** Owners looked at in one turn. Each costs a few views, however many are waiting. */
const OWNERS_AT_ONCE = 20;
const MIN_TURN_MS = 1_000;
const IDLE_TURN_MS = 30_000;

export function startParkedClaims(context: Context, signer: NearSigner, budget: Budget): void {
  const { adapter, database, loops, hints, log } = context;
  const exchange = adapter.exchange();
  const list = createParkedList(database);
  let after = { owner: "", tokenId: "" };

  /** True if it should soon be looked at again: to go on, or with proofs that the index has brought up to date. */
  async function restore({ owner, tokenId }: ClaimKey): Promise<boolean> {
    const filter = { owner, token: tokenId, largest: MAX_RESTORED_AT_ONCE };
    const { items } = await list(filter, { limit: MAX_RESTORED_AT_ONCE });
    const claims = items.filter(({ proof }) => proof !== null).map(asProven);
    const [first, ...others] = claims;
    if (!first) return false;
    const recorded = await viewExchange(exchange, "get_claim", { owner, token_id: tokenId });
    if (await obstacleTo(context, mergeClaims(first, ...others, ...(recorded ? [recorded] : [])))) return false;
    const range = await getParkedRange(exchange);
    if (!claims.every((claim) => isProven(claim, range))) return true;

    const transactions = await buildRestoreClaims(exchange, { accountId: signer.accountId, claims });
    const { deposit } = transactionCost(transactions);
    const about = { owner, tokenId, indexes: claims.map(({ index }) => index) };
    if ((await budget.spent(SPENDING_KEY)) + deposit > budget.limit / BUDGET_DIVISOR) {
      log.debug(about, "parked claims wait for the keeper's budget");
      return false;
    }
    for (const [place, transaction] of transactions.entries()) {
      const key = `${SPENDING_KEY} ${about.indexes.join()} ${place}`;
      const result = await budget.spend(key, transactionCost([transaction]).deposit, async () => {
        const [failure] = findFailures(await signer.signAndSend(transaction));
        hints.emit("poll");
        if (failure) log.info({ ...about, reason: failure.message }, "could not restore parked claims");
        // Only a stale proof is worth another try at once. Any other failure counts, which bounds the gas it can burn.
        return failure?.code !== "BAD_PROOF";
      });
      if (result !== "paid") return result === "failed";
    }
    return false;
  }

  async function turn(): Promise<Progress> {
    const waiting = await database.query<ClaimKey>(
      `SELECT DISTINCT owner, token_id AS "tokenId" FROM estuary.parked_claims
       WHERE restoring_tx_hash IS NULL AND (owner, token_id) > ($1, $2) ORDER BY 1, 2 LIMIT ${OWNERS_AT_ONCE}`,
      [after.owner, after.tokenId],
    );
    let isUnfinished = waiting.length === OWNERS_AT_ONCE;
    for (const claim of waiting) {
      if (loops.signal.aborted) break;
      // Moved on first, so that one whose token cannot be read does not hold up the others.
      after = claim;
      isUnfinished = (await restore(claim)) || isUnfinished;
    }
    if (waiting.length < OWNERS_AT_ONCE) after = { owner: "", tokenId: "" };
    return isUnfinished ? "worked" : "idle";
  }

  const minMs = Math.max(MIN_TURN_MS, adapter.network.pollIntervalMs);
  const { wake } = loops.start("keeper of parked claims", { minMs, maxMs: IDLE_TURN_MS }, turn);
  hints.on("parked", wake).on("settings", wake);
}
