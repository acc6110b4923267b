import type { TransactionOutcome } from "@estuary/amm-client";
import { chainOf, type ForeignChain } from "@estuary/amm-contracts";
import type { NearTransfer } from "../near/events.ts";
import { chainNameOf, foreignChainsOf } from "../network.ts";
import { ifKept } from "../no-history.ts";
import { resolveToken } from "../tokens.ts";
import { ANY_RELAYER, explainOutboundFee } from "./hosted-wait.ts";
import { lookUp } from "./lookup.ts";
import { addStep, conclude, setOutput, stall, type Trail, type Wait, waitFor, whenAndWhere } from "./trail.ts";
import type { TransferStatus } from "./types.ts";

/** Follows a transfer from the NEAR transaction that handed it to the bridge until it is paid on its chain. */
export async function followOutbound(
  trail: Trail,
  outcome: TransactionOutcome,
  transfer: NearTransfer,
  ending: { state: "delivered" | "refunded"; summary: string },
): Promise<TransferStatus> {
  const { adapter } = trail;
  const { id, recipient, destinationNonce } = transfer;
  const chain = chainOf(recipient) as ForeignChain;
  const name = chainNameOf(adapter.network, chain);
  const sign = { kind: "sign", chain: "near", description: "Sign the transfer with the bridge's MPC key" } as const;
  const deliver = { kind: "deliver", chain, description: `Deliver on ${name}` } as const;
  if (!foreignChainsOf(adapter.network).includes(chain)) {
    return conclude(trail, "unknown", `The transfer goes on to ${chain}, which this network does not include.`);
  }

  const { nearId } = await resolveToken(adapter, transfer.token);
  const token = await adapter.bridge.getTokenAddress(nearId, chain);
  if (!token)
    return stall(trail, sign, `${nearId} is not registered on ${name}. Register it, and the transfer can go on.`);
  const amount = (transfer.amount - transfer.fee) / (await resolveToken(adapter, token)).unit;
  await setOutput(trail, token, amount, recipient);
  if (amount === 0n)
    return stall(trail, sign, `The amount is below the token's smallest unit on ${name}, so it cannot be signed.`);

  const port = await adapter.port(chain);
  const { txHash: since, timestamp: dueAt = trail.now } = await whenAndWhere(trail, outcome);
  const delivered = await port.isTransferFinalised(destinationNonce);
  const signTxHash = (await lookUp(adapter, (index) => index.findSignature?.(id, since))) ?? undefined;
  if (delivered) {
    const indexed = await lookUp(adapter, (index) => index.findDelivery?.(id));
    const txHash = indexed ?? (await port.findFinTransfer(id, destinationNonce))?.txHash;
    addStep(trail, { ...sign, txHash: signTxHash });
    addStep(trail, {
      ...deliver,
      txHash,
      timestamp: txHash ? (await ifKept(port.getTransaction(txHash)))?.timestamp : undefined,
    });
    return conclude(trail, ending.state, ending.summary);
  }
  // The hosted relayer weighs the fee before it signs, and again before it delivers.
  const lowFee = await explainOutboundFee(adapter, transfer);
  const wait = (step: Wait["step"], reason: string, remedy: string): Promise<TransferStatus> =>
    waitFor(trail, { id, step, dueAt, ...(lowFee ? { reason: lowFee } : { reason, remedy }) });
  if (!signTxHash && (await adapter.bridge.isTransferPending(id))) {
    return wait(sign, `No relayer has yet carried the transfer on to ${name}.`, ANY_RELAYER);
  }
  addStep(trail, { ...sign, txHash: signTxHash });
  const remedy = "Anyone with gas money there can deliver it.";
  return wait(deliver, `The transfer is signed, but not yet delivered on ${name}.`, remedy);
}
