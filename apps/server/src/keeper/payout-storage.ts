// Pays for the storage of payouts whose signer, such as the hosted relayer, has no balance on the bridge.
import { buildPayoutStorage, findWaitingPayouts } from "@estuary/bridge-adapter";
import type { Context } from "../context.ts";
import { reasonOf } from "../log.ts";
import type { Step, Workers } from "../tasks/workers.ts";
import type { Purse } from "./purse.ts";

const QUEUE = "keep-storage";

/** @param ownAccounts This server's signers, which pay for their own transactions' payouts. */
export async function startPayoutStorage(
  { adapter, database, hints, log, scrub }: Context,
  workers: Workers,
  purse: Purse,
  ownAccounts: string[],
): Promise<void> {
  const step: Step<{ txHash: string }> = async ({ data: { txHash } }) => {
    for (const payout of await findWaitingPayouts(adapter, txHash)) {
      if (ownAccounts.includes(payout.signerId)) continue;
      for (const transaction of await buildPayoutStorage(adapter, { accountId: purse.accountId, payout })) {
        const refusal = await purse.pay(`storage ${payout.receiptId}`, transaction, "The payout's storage");
        if (refusal) return refusal;
      }
    }
    return { status: "done" };
  };
  const wake = await workers.work(QUEUE, step);

  // A wait that is missed ends as a claim, which the keeper then pushes.
  hints.on("storageWanted", (txHash, messageAccount) => {
    const first = { stage: "fund", data: { txHash }, patienceSeconds: 0 };
    database
      .transaction((sql) => workers.queue.add(sql, QUEUE, `storage ${txHash} ${messageAccount}`, first))
      .then(wake, (error: unknown) => log.warn({ txHash, reason: reasonOf(error, scrub) }, "missed a waiting payout"));
  });
}
