// Follows the other chains' final transfers into the bridge.
import {
  type ChainAddress,
  ContractError,
  decodeOrder,
  decodeOrderOwner,
  type ForeignChain,
  MAX_ORDER_LENGTH,
  type Order,
  parseChainAddress,
} from "@estuary/amm-contracts";
import type { BridgeEvent, ChainPort } from "@estuary/bridge-adapter";
import { type Context, paceOf } from "../context.ts";
import { activityRows, recordActivity, transferKey } from "../history/activity-entries.ts";
import type { Progress } from "../loops.ts";
import { type Sql, storable } from "../store/database.ts";
import { SHORT_CHAIN_START } from "./near.ts";
import { readCursor } from "./record-blocks.ts";

const MAX_RECIPIENT_LENGTH = 100;

type Transfer = BridgeEvent<"InitTransfer"> & { time: number };

/** As the exchange reads a message: an order whose tail is broken still has an owner. */
export function partiesOf(message: string): Partial<Pick<Order, "refundTo" | "recipient">> {
  try {
    return decodeOrder(message);
  } catch (error) {
    if (!(error instanceof ContractError)) throw error;
    return decodeOrderOwner(message) ?? {};
  }
}

async function recordInbound(sql: Sql, transfer: Transfer, exchange: string | undefined): Promise<void> {
  const { chain, originNonce, txHash, time, sender, token, amount, fee } = transfer;
  const id = transferKey({ originChain: chain, originNonce });
  const recipient = parseChainAddress(transfer.recipient) ?? storable(transfer.recipient, MAX_RECIPIENT_LENGTH);
  const ofExchange = exchange !== undefined && recipient === `near:${exchange}`;
  // One character past the limit, so that a message that is too long stays so.
  const message = storable(transfer.message, MAX_ORDER_LENGTH + 1);
  await sql.query(
    `INSERT INTO estuary.inbound (id, tx_hash, time, sender, recipient, token, amount, fee, message, of_exchange)
     VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10) ON CONFLICT DO NOTHING`,
    [id, txHash, time, sender, recipient, token, String(amount), String(fee), message, ofExchange],
  );
  const parties = ofExchange ? partiesOf(message) : { recipient: parseChainAddress(recipient) ?? undefined };
  const accounts: (ChainAddress | undefined)[] = [sender, parties.recipient, parties.refundTo];
  await recordActivity(sql, activityRows("in", id, time, accounts));
}

async function timed(port: ChainPort, transfer: BridgeEvent<"InitTransfer">): Promise<Transfer> {
  const transaction = await port.getTransaction(transfer.txHash);
  if (!transaction) throw new Error(`The ${port.chain} node lacks the final transaction ${transfer.txHash}.`);
  return { ...transfer, time: transaction.timestamp ?? Math.floor(Date.now() / 1000) };
}

export function startSourceIndexer(context: Context, chain: ForeignChain, startHeight = 0): void {
  const { adapter, database, loops, hints, log } = context;
  // Beside a public NEAR network the other chains are long too, and no new transfer is seen until the scan is done.
  const isTooLong =
    startHeight >= SHORT_CHAIN_START && (chain === "sol" || adapter.network.evm[chain]?.firstBlock === undefined);
  const SELECT = "SELECT cursor FROM estuary.source_cursors WHERE chain = $1";

  async function scan(): Promise<Progress> {
    const port = await adapter.port(chain);
    const [stored] = await database.query<{ cursor: string | null }>(SELECT, [chain]);
    if (!stored) {
      const near = await readCursor(database);
      if (!near) return "worked";
      if (isTooLong) log.warn({ chain }, "earlier transfers are not indexed; an EVM chain can be given a firstBlock");
      const start = near.skipsHistory || isTooLong ? await port.getLatestCursor() : null;
      await database.query("INSERT INTO estuary.source_cursors VALUES ($1, $2) ON CONFLICT DO NOTHING", [chain, start]);
      return "more";
    }

    const page = await port.scanTransfers(stored.cursor ?? undefined);
    const transfers = await Promise.all(page.transfers.map((transfer) => timed(port, transfer)));
    if (page.cursor !== stored.cursor) {
      await database.transaction(async (sql) => {
        const moved = await sql.query(
          "UPDATE estuary.source_cursors SET cursor = $3 WHERE chain = $1 AND cursor IS NOT DISTINCT FROM $2 RETURNING chain",
          [chain, stored.cursor, page.cursor],
        );
        // Otherwise another server has recorded a page from the same place.
        if (moved.length === 0) return;
        for (const transfer of transfers) await recordInbound(sql, transfer, adapter.network.near.exchange);
      });
    }
    if (transfers.length > 0) hints.emit("transfers");
    return page.caughtUp ? (transfers.length > 0 ? "worked" : "idle") : "more";
  }

  hints.on("poll", loops.start(`${chain} transfers`, paceOf(context), scan).wake);
}
