// What the hosted relayer does with each event, after omni-relayer's workers. Proofs and transactions are the adapter's.
import { type ChainAddress, chainOf, type ForeignChain, parseChainAddress } from "@estuary/amm-contracts";
import {
  type BridgeAdapter,
  type BridgeEvent,
  getPendingFee,
  type NearBridgeEvent,
  type NearTransfer,
  type OutboundTransfer,
  outboundTransfersOf,
  type Relayer,
  type RelayerFee,
  type RelayResult,
  type TransferId,
} from "@estuary/bridge-adapter";
import { isEnough, type Prices, type Quote } from "./prices.ts";
import type { JobQueue, Verdict } from "./queue.ts";
import type { Records } from "./records.ts";
import type { Place } from "./watch.ts";

export interface CarrierParts {
  adapter: BridgeAdapter;
  relayer: Relayer;
  prices: Prices;
  records: Records;
  queue: JobQueue;
}

export interface Carrier {
  onSource(event: BridgeEvent<"InitTransfer">): void;
  onNear(event: NearBridgeEvent, place: Place): void;
}

type Priced = RelayerFee & { sender: ChainAddress; recipient: ChainAddress; token: ChainAddress };

const keyOf = ({ originChain, originNonce }: TransferId): string => `${originChain} ${originNonce}`;
const verdictOn = ({ status }: RelayResult<object>): Verdict => (status === "waiting" ? "wait" : "end");

export function createCarrier({ adapter, relayer, prices, records, queue }: CarrierParts): Carrier {
  /** The quote that a transfer first fell short of. Meeting that one later is enough. */
  const firstQuotes = new Map<string, Quote>();
  /** Transfers that are being signed, or have been. */
  const taken = new Set<string>();

  /** Null if the fee will do. */
  function objection(id: TransferId, transfer: Priced): Verdict | null {
    const quote = prices.quote(transfer);
    if (!quote) return "end";
    if (isEnough(quote, transfer)) return null;
    if (transfer.fee === 0n && transfer.nativeFee === 0n) return "end";
    const first = firstQuotes.get(keyOf(id)) ?? quote;
    firstQuotes.set(keyOf(id), first);
    return isEnough(first, transfer) ? null : "retry";
  }

  async function isDelivered({ recipient, destinationNonce }: NearTransfer): Promise<boolean> {
    return (await adapter.port(chainOf(recipient) as ForeignChain)).isTransferFinalised(destinationNonce);
  }

  async function finalise(id: TransferId, event: BridgeEvent<"InitTransfer">): Promise<Verdict> {
    const recipient = parseChainAddress(event.recipient);
    if (!recipient || (await adapter.bridge.isTransferFinalised(id))) return "end";
    const refusal = objection(id, { ...event, recipient });
    if (refusal) return refusal;
    if (!(await adapter.bridge.getNearTokenId(event.token))) return "retry";
    const { chain, txHash } = event;
    return verdictOn(await relayer.finaliseOnNear({ chain, txHash, originNonce: `${id.originNonce}` }));
  }

  /** It asks for a quote again, so a fee that was enough to be signed for can still be too low to deliver. */
  async function deliver(transfer: NearTransfer, outbound: OutboundTransfer, signTxHash: string): Promise<Verdict> {
    const { id, recipient } = transfer;
    if (!(await isDelivered(transfer))) {
      const offer = await getPendingFee(adapter, id);
      const refusal = offer ? objection(id, { ...transfer, ...offer }) : "end";
      if (refusal) return refusal;
    }
    const delivery = await relayer.deliver(outbound, signTxHash);
    if (delivery.status === "stalled") taken.delete(keyOf(id));
    if (delivery.status !== "done") return verdictOn(delivery);
    if (delivery.txHash) records.noteElsewhere(id, "finalised", chainOf(recipient), delivery.txHash);
    queue.add(async () => verdictOn(await relayer.claimFee(outbound, delivery.txHash)));
    return "end";
  }

  async function sign(transfer: NearTransfer, outbound: OutboundTransfer): Promise<Verdict> {
    const key = keyOf(transfer.id);
    const refusal = taken.has(key) ? "end" : objection(transfer.id, transfer);
    if (refusal) return refusal;
    // It signs for the fee in the event, which the bridge refuses once that has been raised.
    const offer = await getPendingFee(adapter, transfer.id);
    if (offer?.fee !== transfer.fee || offer.nativeFee !== transfer.nativeFee || taken.has(key)) return "end";

    taken.add(key);
    const signed = await relayer.signTransfer(outbound).finally(() => taken.delete(key));
    if (signed.status !== "done" || !signed.signTxHash) return verdictOn(signed);
    const { signTxHash } = signed;
    taken.add(key);
    queue.add(() => deliver(transfer, outbound, signTxHash));
    return "end";
  }

  return {
    onSource(event) {
      const id = { originChain: event.chain, originNonce: event.originNonce };
      records.noteElsewhere(id, "initialized", event.chain, event.txHash);
      queue.add(() => finalise(id, event));
    },
    onNear(event, place) {
      records.noteOnNear(event, place);
      if (!("transfer" in event)) return;
      // A raised fee is taken as a new transfer, which is the only way back for one that was dropped.
      const start = event.kind === "UpdateFee" ? { ...event, kind: "InitTransfer" as const } : event;
      for (const outbound of outboundTransfersOf([start], place.transaction_hash)) {
        queue.add(() => sign(event.transfer, outbound));
      }
    },
  };
}
