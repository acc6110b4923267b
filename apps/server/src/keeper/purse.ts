import { findFailures, type NearSigner, transactionCost, type UnsignedTransaction } from "@estuary/amm-client";
import type { Context } from "../context.ts";
import type { StepResult } from "../tasks/workers.ts";
import { type Budget, inNear } from "./budget.ts";

/** A quote falls, and old spending leaves the budget's window, unannounced. Looking again costs only reads. */
export const LOOK_AGAIN_POLLS = 30;

export type Refusal = Extract<StepResult<never>, { reason: string }>;

export interface Purse {
  accountId: string;
  /** Sends a transaction whose deposits count against the budget. Null once they are paid, now or earlier. */
  pay(key: string, transaction: UnsignedTransaction, purpose: string): Promise<Refusal | null>;
}

export function createPurse({ adapter, hints }: Context, signer: NearSigner, budget: Budget): Purse {
  return {
    accountId: signer.accountId,
    async pay(key, transaction, purpose) {
      const { deposit } = transactionCost([transaction]);
      let failure = "";
      const result = await budget.spend(key, deposit, async () => {
        const [first] = findFailures(await signer.signAndSend(transaction));
        hints.emit("poll");
        failure = first?.message ?? "";
        return first === undefined;
      });
      if (result === "paid") return null;
      const need = `${purpose} needs ${inNear(deposit)}`;
      if (result === "failed") return { status: "stalled", reason: `${need}, and the bridge refused it. ${failure}` };
      const reason = `${need}, which is beyond the keeper's budget of ${inNear(budget.limit)} a day. The operator can raise that, and anyone can pay it.`;
      return { status: "stalled", reason, retryMs: LOOK_AGAIN_POLLS * adapter.network.pollIntervalMs };
    },
  };
}
