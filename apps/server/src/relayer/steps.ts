// A transfer's stages. Each of the adapter's steps reads the chains before it acts, and the bridge's contracts
// refuse a second finalisation, so a stage that is repeated after a crash pays nobody twice.
import { type ChainAddress, chainOf, type ForeignChain } from "@estuary/amm-contracts";
import { chainConfigOf, type InboundTransfer, type OutboundTransfer, type Relayer } from "@estuary/bridge-adapter";
import type { Context } from "../context.ts";
import { recordDelivery, recordFinalisation } from "../indexer/record-bridge.ts";
import type { Step } from "../tasks/workers.ts";
import type { Policy } from "./policy.ts";

/** The first stage of both directions. */
export const ADMIT = "admit";

export interface InboundData extends InboundTransfer {
  token: ChainAddress;
  amount: string;
  fee: string;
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

    if (stage === ADMIT) {
      // When an index is rebuilt, most transfers are long finished, and must not use up the allowance.
      const isNew = !(await adapter.bridge.isTransferFinalised(id));
      const refusal =
        isNew && (await policy.admitInbound({ token, amount: BigInt(data.amount), fee: BigInt(data.fee) }));
      const patienceSeconds = stallSeconds + chainConfigOf(adapter.network, chain).finalitySeconds;
      return refusal || { status: "next", stage: "finalise", data, patienceSeconds };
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
