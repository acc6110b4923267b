import { chainOf, parseChainAddress } from "@estuary/amm-contracts";
import {
  type NearBridgeEvent,
  type OutboundTransfer,
  outboundTransfersOf,
  parseBridgeEvents,
} from "@estuary/bridge-adapter";
import { type LoggedFill, parseFills } from "@estuary/bridge-adapter/relay";
import { activityRows, recordActivity, transferKey } from "../history/activity-entries.ts";
import { recordFill } from "../history/fills.ts";
import { NOW, type Sql } from "../store/database.ts";
import type { Block } from "./blocks.ts";
import type { Accounts } from "./record-blocks.ts";

export interface BridgeReceipt {
  txHash: string;
  time: number;
  events: NearBridgeEvent[];
  fills: LoggedFill[];
}

function parseEach<Parsed>(logs: string[], parse: (logs: string[]) => Parsed[]): Parsed[] {
  return logs.flatMap((log) => {
    try {
      return parse([log]);
    } catch {
      return [];
    }
  });
}

export function readBridgeEvents({ receipts, time }: Block, bridgeId: string): BridgeReceipt[] {
  return receipts
    .filter((receipt) => receipt.executorId === bridgeId)
    .map(({ txHash, logs }) => ({
      txHash,
      time,
      events: parseEach(logs, parseBridgeEvents),
      fills: parseEach(logs, parseFills),
    }))
    .filter(({ events, fills }) => events.length + fills.length > 0);
}

export async function recordOutbound(
  sql: Sql,
  transfer: OutboundTransfer,
  time: number,
  { exchange, bridge }: Accounts,
): Promise<void> {
  const { originChain, originNonce, nearTxHash, sender, recipient } = transfer;
  const id = transferKey({ originChain, originNonce: BigInt(originNonce) });
  const ofExchange = sender === `near:${exchange}`;
  await sql.query(
    `INSERT INTO estuary.outbound (id, tx_hash, time, chain, transfer, of_exchange, check_at)
     VALUES ($1, $2, $3, $4, $5, $6, ${NOW}) ON CONFLICT DO NOTHING`,
    [id, nearTxHash, time, chainOf(recipient), JSON.stringify(transfer), ofExchange],
  );
  // A payout belongs to its order, and a transfer that only passes through NEAR, or that a fill sends on, to its source.
  if (ofExchange || originChain !== "near" || sender === `near:${bridge}`) return;
  const accounts = [sender, recipient].map((address) => parseChainAddress(address) ?? undefined);
  await recordActivity(sql, activityRows("out", id, time, accounts));
}

export async function recordFinalisation(sql: Sql, id: string, txHash: string): Promise<void> {
  await sql.query("INSERT INTO estuary.finalisations VALUES ($1, $2) ON CONFLICT DO NOTHING", [id, txHash]);
}

export async function recordDelivery(sql: Sql, id: string, txHash: string | null): Promise<void> {
  await sql.query(
    "UPDATE estuary.outbound SET delivered = true, delivery_tx_hash = coalesce($2, delivery_tx_hash) WHERE id = $1",
    [id, txHash],
  );
}

export async function recordBridge(sql: Sql, receipts: BridgeReceipt[], accounts: Accounts): Promise<void> {
  for (const { txHash, time, events, fills } of receipts) {
    for (const fill of fills) await recordFill(sql, fill, txHash, time);
    for (const transfer of outboundTransfersOf(events, txHash)) await recordOutbound(sql, transfer, time, accounts);
    for (const event of events) {
      if (event.kind === "FinTransfer") await recordFinalisation(sql, transferKey(event.transfer.id), txHash);
      else if (event.kind === "ClaimFee") await recordDelivery(sql, transferKey(event.transfer.id), null);
      else if (event.kind === "SignTransfer") {
        const update = "UPDATE estuary.outbound SET sign_tx_hash = coalesce(sign_tx_hash, $2) WHERE id = $1";
        await sql.query(update, [transferKey(event.payload.transferId), txHash]);
      }
    }
  }
}
