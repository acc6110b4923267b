import { buildRegistration, findFailures, sendTransactions, transactionCost } from "@estuary/amm-client";
import { chainOf, type ForeignChain, MAX_REGISTRATION_DEPOSIT } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import { nativeCoinOf } from "../chain-kind.ts";
import type { BridgeEvent, ChainPort, ChainTransaction, Signed, TransferId, TransferPayload } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import { getPendingFee } from "../hosted-fees.ts";
import { getLastDay } from "../light-client.ts";
import { bridgeEvents, isSameTransfer, signatureOf } from "../near/events.ts";
import { chainNameOf } from "../network.ts";
import { changeNodeAdvice, ifKept } from "../no-history.ts";
import { describeMissingProof, getProof } from "../proofs.ts";
import { resolveToken } from "../tokens.ts";
import { lookUp } from "../tracking/lookup.ts";
import { signerAddressOn } from "../transactions.ts";
import type { RelayContext } from "./context.ts";
import type { OutboundTransfer, RelayResult } from "./types.ts";

function idOf({ originChain, originNonce }: OutboundTransfer): TransferId {
  return { originChain, originNonce: BigInt(originNonce) };
}

function destinationOf(adapter: BridgeAdapter, { recipient }: OutboundTransfer): Promise<ChainPort> {
  return adapter.port(chainOf(recipient) as ForeignChain);
}

export async function signTransfer(
  context: RelayContext,
  transfer: OutboundTransfer,
): Promise<RelayResult<{ signTxHash: string | null }>> {
  const { adapter } = context;
  const id = idOf(transfer);
  const port = await destinationOf(adapter, transfer);
  const findSignature = (): Promise<string | null> =>
    lookUp(adapter, (index) => index.findSignature?.(id, transfer.nearTxHash));

  const earlier = await findSignature();
  if (earlier || (await port.isTransferFinalised(BigInt(transfer.destinationNonce)))) {
    return { status: "done", signTxHash: earlier };
  }
  // The bridge forgets a transfer with no fee once it is signed: the signature is then only in that log.
  // Until then anyone can raise the fee, and the bridge signs only for the current one.
  const fees = await getPendingFee(adapter, id);
  if (!fees) {
    return {
      status: "waiting",
      reason: "The transfer is signed, but the transaction with its signature has not been found.",
    };
  }

  const outcome = await context.call((calls) => calls.signTransfer({ id, ...fees }));
  const signed = signatureOf(bridgeEvents(outcome, adapter.network.near.bridge), id);
  const signTxHash = signed ? outcome.transaction.hash : await findSignature();
  if (signTxHash) return { status: "done", signTxHash };
  const [failure] = findFailures(outcome);
  return failure?.accountId === adapter.network.near.bridge
    ? { status: "stalled", reason: `The bridge did not sign the transfer. ${failure.message}` }
    : { status: "waiting", reason: "The MPC network gave no signature in time." };
}

function keyOf({ originChain, originNonce }: OutboundTransfer): string {
  return `${originChain}:${originNonce}`;
}

interface Delivery {
  event: BridgeEvent;
  transaction: ChainTransaction;
}

/** The payment to the recipient, among the known hashes or else by a search. Null if it is not among the recent ones. */
async function findDelivery(port: ChainPort, transfer: OutboundTransfer, hashes: string[]): Promise<Delivery | null> {
  const id = idOf(transfer);
  async function read(hash: string | undefined): Promise<Delivery | null> {
    const transaction = hash ? await ifKept(port.getTransaction(hash)) : null;
    const event = transaction?.events.find(
      (each) => each.kind === "FinTransfer" && isSameTransfer(each.transferId, id),
    );
    return transaction && event ? { event, transaction } : null;
  }
  for (const hash of hashes) {
    const delivery = await read(hash);
    if (delivery) return delivery;
  }
  return read((await port.findFinTransfer(id, BigInt(transfer.destinationNonce)))?.txHash);
}

/** The signed transfer, or why it cannot be had yet. */
async function findSigned(
  adapter: BridgeAdapter,
  transfer: OutboundTransfer,
  signTxHash: string | null,
): Promise<Signed<TransferPayload> | string> {
  const id = idOf(transfer);
  const bridgeId = adapter.network.near.bridge;
  const hash = signTxHash ?? (await lookUp(adapter, (index) => index.findSignature?.(id, transfer.nearTxHash)));
  const outcome = hash ? await adapter.rpc.transaction(hash, bridgeId) : null;
  if (hash && !outcome) {
    const problem = `The NEAR node lacks ${hash}, which has the signature. After about two days only an archival node has it.`;
    return `${problem} ${changeNodeAdvice("near")}`;
  }
  const signed = outcome && signatureOf(bridgeEvents(outcome, bridgeId), id);
  return signed ? (await import("../near/calls.ts")).toSigned(signed) : "The transfer's signature has not been found.";
}

export async function deliver(
  { adapter, signers, dispatch }: RelayContext,
  transfer: OutboundTransfer,
  signTxHash: string | null,
): Promise<RelayResult<{ txHash: string | null }>> {
  const port = await destinationOf(adapter, transfer);
  const key = keyOf(transfer);
  const name = chainNameOf(adapter.network, port.chain);
  const isDelivered = (): Promise<boolean> => port.isTransferFinalised(BigInt(transfer.destinationNonce));

  const wasDelivered = await isDelivered();
  if (!wasDelivered) {
    const signed = await findSigned(adapter, transfer, signTxHash);
    if (typeof signed === "string") return { status: "waiting", reason: signed };
    try {
      const payer = signerAddressOn(adapter, signers, port.chain);
      const reason = await dispatch.send(port, key, () => port.prepareFinalization(signed, payer));
      if (reason) return { status: "waiting", reason };
    } catch (error) {
      if (!(error instanceof BridgeError && error.code === "TRANSACTION_FAILED")) throw error;
      if (!(await isDelivered()))
        return { status: "stalled", reason: `${name} refused the delivery. ${error.message}` };
    }
  }

  // Until it is final, a reorganisation can undo it, and the next run then delivers it again.
  const delivery = await findDelivery(port, transfer, await dispatch.hashesOf(port.chain, key));
  const isFinal = delivery ? delivery.transaction.status === "final" : wasDelivered && (await isDelivered());
  if (!isFinal) return { status: "waiting", reason: `The delivery is not final on ${name}.` };
  await dispatch.forget(port.chain, key);
  return { status: "done", txHash: delivery?.event.txHash ?? null };
}

/** The bridge pays a fee without checking that it can be received, so the relayer registers first. */
async function registerForFees({ adapter, near, guard }: RelayContext, transfer: OutboundTransfer): Promise<void> {
  const paysCoin = transfer.nativeFee !== "0" && transfer.originChain !== "near";
  for (const token of paysCoin ? [transfer.token, nativeCoinOf(transfer.originChain)] : [transfer.token]) {
    const { nearId } = await resolveToken(adapter, token);
    await guard({ tokenId: nearId });
    const transactions = await buildRegistration(adapter.rpc, { accountId: near.accountId, contractId: nearId });
    if (transactionCost(transactions).deposit <= MAX_REGISTRATION_DEPOSIT) await sendTransactions(near, transactions);
  }
}

export async function claimFee(
  context: RelayContext,
  transfer: OutboundTransfer,
  deliveryTxHash: string | null,
): Promise<RelayResult<{ nearTxHash: string | null }>> {
  const { adapter } = context;
  const id = idOf(transfer);
  const nothingToClaim = { status: "done", nearTxHash: null } as const;
  if (!(await adapter.bridge.isTransferPending(id))) return nothingToClaim;

  const port = await destinationOf(adapter, transfer);
  const known = deliveryTxHash ?? (await lookUp(adapter, (index) => index.findDelivery?.(id)));
  const delivery = await findDelivery(port, transfer, known ? [known] : []);
  if (delivery?.transaction.status !== "final") {
    const isTooOld = !delivery && (await port.isTransferFinalised(BigInt(transfer.destinationNonce)));
    const cause = isTooOld
      ? ` It is older than the node serves, or a search reaches. ${changeNodeAdvice(port.chain)}`
      : "";
    return { status: "waiting", reason: `No final delivery of the transfer has been found.${cause}` };
  }
  // The recipient has been paid, and the fee can never be claimed now.
  if ((await getLastDay(adapter, port.chain, delivery.transaction))?.expired) return nothingToClaim;
  const proof = await getProof(adapter, delivery.event);
  if (!proof) return { status: "waiting", reason: describeMissingProof(adapter, delivery.event) };

  await registerForFees(context, transfer);
  const outcome = await context.call((calls) => calls.claimFee(proof));
  if (bridgeEvents(outcome, adapter.network.near.bridge).some(({ kind }) => kind === "ClaimFee")) {
    return { status: "done", nearTxHash: outcome.transaction.hash };
  }
  const [failure] = findFailures(outcome);
  // The fee goes to whichever relayer's signature was delivered.
  const isAnothers = /ERR_ONLY_FEE_RECIPIENT_CAN_CLAIM|ERR_FEE_RECIPIENT_NOT_SET/.test(failure?.raw ?? "");
  if (isAnothers || !(await adapter.bridge.isTransferPending(id))) return nothingToClaim;
  return { status: "stalled", reason: `The bridge did not pay the fee. ${failure?.message ?? "It gave no reason."}` };
}
