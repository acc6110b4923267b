// A transfer's stages. Each of the adapter's steps reads the chains before it acts, and the bridge's contracts
// refuse a second finalisation, so a stage that is repeated after a crash pays nobody twice.
import { type ChainAddress, chainOf, type ForeignChain } from "@estuary/amm-contracts";
import { chainConfigOf, type InboundTransfer, type OutboundTransfer, type Relayer } from "@estuary/bridge-adapter";
import type { Context } from "../context.ts";
import { stakeIn } from "../filler/ledger.ts";
import { wasSentOnByFill } from "../history/fills.ts";
import { readCursor } from "../indexer/record-blocks.ts";
import { recordDelivery, recordFinalisation } from "../indexer/record-bridge.ts";
import type { Step } from "../tasks/workers.ts";
import type { Policy } from "./policy.ts";

/** The first stage of both directions. */
export const ADMIT = "admit";
/** For a transfer that somebody else, or this relayer before a crash, has sent to the bridge. */
const CONFIRM = "confirm";
/** Far more than a finalisation's receipts take, a yield's 200 included. */
const SETTLING_BLOCKS = 300;

export interface InboundData extends InboundTransfer {
  token: ChainAddress;
  amount: string;
  fee: string;
  /** NEAR's height when the bridge was first seen to have marked it finalised. */
  markedAt?: number;
}

export interface OutboundData {
  transfer: OutboundTransfer;
  /** Of the transaction that ended the stage before. */
  txHash: string | null;
}

export interface Relay {
  context: Context;
  relayer: Relayer;
  policy: Policy;
  stallSeconds: number;
}

export function inboundStep({ context, relayer, policy, stallSeconds }: Relay): Step<InboundData> {
  const { adapter, database, hints } = context;
  return async ({ key, stage, data }) => {
    const { chain, txHash, originNonce, token } = data;
    const id = { originChain: chain, originNonce: BigInt(originNonce) };
    if (await adapter.index?.findFinalisation?.(id)) return { status: "done" };

    const patienceSeconds = stallSeconds + chainConfigOf(adapter.network, chain).finalitySeconds;
    const next = { status: "next", data, patienceSeconds } as const;

    // The bridge marks a transfer before it calls the recipient, and erases the mark on a refusal. The index will say
    // which it was. Searching NEAR's history instead would swamp the node whenever a database is rebuilt.
    if (await adapter.bridge.isTransferFinalised(id)) {
      if (data.markedAt === undefined || stage !== CONFIRM) {
        return { ...next, stage: CONFIRM, data: { ...data, markedAt: (await adapter.rpc.block()).height } };
      }
      // If the mark has lasted and the index has nothing, it is older than the index.
      const isSettled = ((await readCursor(database))?.height ?? 0) > data.markedAt + SETTLING_BLOCKS;
      return isSettled ? { status: "done" } : { status: "waiting", reason: "The index has not reached its arrival." };
    }
    const stake = await stakeIn(database, key);
    // A proof that overtook our own fill would deliver the order too, and the fill would never be repaid.
    if (stake === "landing") return { status: "waiting", reason: "Its fill is arriving on NEAR." };
    if (stage !== "finalise") {
      const transfer = { token, amount: BigInt(data.amount), fee: BigInt(data.fee) };
      return (stake === "owed" ? null : await policy.admitInbound(transfer)) ?? { ...next, stage: "finalise" };
    }

    const result = await relayer.finaliseOnNear({ chain, txHash, originNonce });
    if (result.status !== "done") return result;
    // What it sends on is left to the indexer, which sees it whoever finalised the transfer.
    hints.emit("poll");
    if (result.nearTxHash) await recordFinalisation(database, key, result.nearTxHash);
    return { status: "done" };
  };
}

export function outboundStep({ context, relayer, policy, stallSeconds }: Relay): Step<OutboundData> {
  const { adapter, database } = context;
  return async ({ key, stage, data }) => {
    const { transfer } = data;
    const chain = chainOf(transfer.recipient) as ForeignChain;
    const patienceSeconds = stallSeconds + chainConfigOf(adapter.network, chain).finalitySeconds;
    const next = { status: "next", patienceSeconds } as const;

    if (transfer.originChain !== "near" && (await wasSentOnByFill(database, key))) {
      await recordDelivery(database, key, null);
      return { status: "done" };
    }
    if (stage === ADMIT) {
      const isNew = !(await (await adapter.port(chain)).isTransferFinalised(BigInt(transfer.destinationNonce)));
      const refusal = isNew && (await policy.admitOutbound({ fee: BigInt(transfer.fee) }));
      return refusal || { ...next, stage: "sign", data, patienceSeconds: stallSeconds };
    }
    if (stage === "sign") {
      const signed = await relayer.signTransfer(transfer);
      if (signed.status !== "done") return signed;
      return { ...next, stage: "deliver", data: { transfer, txHash: signed.signTxHash } };
    }
    if (stage === "deliver") {
      const delivery = await relayer.deliver(transfer, data.txHash);
      if (delivery.status !== "done") return delivery;
      await recordDelivery(database, key, delivery.txHash);
      return { ...next, stage: "claim_fee", data: { transfer, txHash: delivery.txHash } };
    }
    return relayer.claimFee(transfer, data.txHash);
  };
}
