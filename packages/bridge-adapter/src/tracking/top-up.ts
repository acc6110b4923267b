import type { BridgeAdapter } from "../adapter.ts";
import { type FeeTopUp, getFeeShortfall, getPendingFee, withTopUpMargin } from "../hosted-fees.ts";
import { bridgeEvents, leavingTransferOf } from "../near/events.ts";
import type { TransferStatus } from "./types.ts";

export interface TopUpPlan extends Omit<FeeTopUp, "accountId"> {
  /** YoctoNEAR that the hosted relayer lacks now. `amount` is this and a margin, and zero if this is. */
  shortfall: bigint;
}

/**
 * What to give `buildFeeTopUp` for a tracked transfer. Null unless it began on NEAR, waits to leave, and could be helped
 * by NEAR. The status says only where to look: the transfer and its fee are read from the chain.
 */
export async function planTopUp(adapter: BridgeAdapter, { steps, output }: TransferStatus): Promise<TopUpPlan | null> {
  const last = steps.at(-1);
  if (!last || last.status === "done" || (last.kind !== "sign" && last.kind !== "deliver")) return null;
  const { bridge } = adapter.network.near;
  const txHash = steps.findLast((step) => step.chain === "near" && step.kind !== "sign" && step.txHash)?.txHash;
  const outcome = txHash && (await adapter.rpc.transaction(txHash, bridge));
  const leaving = outcome ? bridgeEvents(outcome, bridge).flatMap((event) => leavingTransferOf(event) ?? []) : [];

  const plans: TopUpPlan[] = [];
  for (const transfer of leaving) {
    const { id, recipient } = transfer;
    const offer = id.originChain === "near" && recipient === output?.owner && (await getPendingFee(adapter, id));
    const shortfall = offer ? await getFeeShortfall(adapter, { ...transfer, ...offer }) : null;
    if (offer && shortfall !== null) plans.push({ id, offer, shortfall, amount: withTopUpMargin(offer, shortfall) });
  }
  // One transaction can pay an address twice.
  return plans.find(({ shortfall }) => shortfall > 0n) ?? plans[0] ?? null;
}
