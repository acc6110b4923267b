// What the Bridge API knows of each transfer, kept in the shape of its version 3.
import { chainOf } from "@estuary/amm-contracts";
import {
  CHAIN_KINDS,
  type NearBridgeEvent,
  type NearTransfer,
  type TransferId,
  type TransferIndex,
} from "@estuary/bridge-adapter";
import type { Place } from "./watch.ts";

type Stage = { NearReceipt?: Place; EVMLog?: Place; Solana?: { signature: string } };

/** In the order that a transfer passes them, with the API's word for each. */
export const STAGES = {
  initialized: "Initialized",
  finalised_on_near: "FinalisedOnNear",
  signed: "Signed",
  finalised: "Finalised",
  claimed: "Claimed",
} as const;

export type TransferRecord = Record<keyof typeof STAGES, Stage | null> & {
  id: { origin_chain: string; kind: { Nonce: number } };
  transfer_message: object | null;
  updated_fee: Stage[];
  fast_finalised_on_near: null;
  fast_finalised: null;
  utxo_transfer: null;
};

export interface Records extends TransferIndex {
  /** @param chain As the bridge names it, such as "Eth". */
  find(chain: string, nonce: string): TransferRecord | undefined;
  noteOnNear(event: NearBridgeEvent, place: Place): void;
  noteElsewhere(id: TransferId, stage: "initialized" | "finalised", chain: string, txHash: string): void;
}

function messageOf({ token, amount, sender, recipient, fee, nativeFee, message }: NearTransfer): object {
  return {
    token,
    amount: `${amount}`,
    sender,
    recipient,
    fee: { fee: `${fee}`, native_fee: `${nativeFee}` },
    msg: message,
  };
}

export function createRecords(): Records {
  const records = new Map<string, TransferRecord>();
  const keyOf = ({ originChain, originNonce }: TransferId): string => `${CHAIN_KINDS[originChain].name} ${originNonce}`;

  function open(id: TransferId): TransferRecord {
    const record = records.get(keyOf(id)) ?? {
      id: { origin_chain: CHAIN_KINDS[id.originChain].name, kind: { Nonce: Number(id.originNonce) } },
      ...{ initialized: null, finalised_on_near: null, signed: null, finalised: null, claimed: null },
      ...{ fast_finalised_on_near: null, fast_finalised: null, utxo_transfer: null },
      transfer_message: null,
      updated_fee: [],
    };
    records.set(keyOf(id), record);
    return record;
  }

  const hashOf = (stage: Stage | null | undefined): string | null => stage?.NearReceipt?.transaction_hash ?? null;

  return {
    find: (chain, nonce) => records.get(`${chain} ${nonce}`),
    async findFinalisation(id) {
      const record = records.get(keyOf(id));
      return hashOf(record?.finalised_on_near ?? record?.finalised);
    },
    findSignature: async (id) => hashOf(records.get(keyOf(id))?.signed),

    noteOnNear(event, place) {
      const stage = { NearReceipt: place };
      if (event.kind === "SignTransfer") open(event.payload.transferId).signed = stage;
      if (!("transfer" in event)) return;
      const record = open(event.transfer.id);
      record.transfer_message = messageOf(event.transfer);
      if (event.kind === "InitTransfer") record.initialized = stage;
      else if (event.kind === "UpdateFee") record.updated_fee.push(stage);
      else if (event.kind === "ClaimFee") record.claimed = stage;
      else if (event.kind === "FinTransfer")
        record[chainOf(event.transfer.recipient) === "near" ? "finalised" : "finalised_on_near"] = stage;
    },

    noteElsewhere(id, stage, chain, txHash) {
      // The model keeps no other chain's heights and times.
      const place = { block_height: 0, block_timestamp_seconds: 0, transaction_hash: txHash };
      open(id)[stage] = chain === "sol" ? { Solana: { signature: txHash } } : { EVMLog: place };
    },
  };
}
