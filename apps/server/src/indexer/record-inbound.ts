import {
  type ChainAddress,
  ContractError,
  decodeOrder,
  decodeOrderOwner,
  MAX_ORDER_LENGTH,
  type Order,
  parseChainAddress,
} from "@estuary/amm-contracts";
import type { SourceTransfer } from "@estuary/bridge-adapter/relay";
import { activityRows, recordActivity, transferKey } from "../history/activity-entries.ts";
import { type Sql, storable } from "../store/database.ts";

const MAX_RECIPIENT_LENGTH = 100;

export interface InboundTransfer extends SourceTransfer {
  time: number;
  /** The key that a fill of it has. Null if the bridge does not know its token. */
  fillKey: string | null;
  /** Filled, and not yet final. Nothing relays it, and whatever is final under its number replaces it. */
  provisional?: boolean;
}

interface Parties {
  sender: ChainAddress;
  recipient: string;
  message: string;
  ofExchange: boolean;
}

/** As the exchange reads a message: an order whose tail is broken still has an owner. */
export function partiesOf(message: string): Partial<Pick<Order, "refundTo" | "recipient">> {
  try {
    return decodeOrder(message);
  } catch (error) {
    if (!(error instanceof ContractError)) throw error;
    return decodeOrderOwner(message) ?? {};
  }
}

function accountsOf({ sender, recipient, message, ofExchange }: Parties): (ChainAddress | undefined)[] {
  const parties = ofExchange ? partiesOf(message) : { recipient: parseChainAddress(recipient) ?? undefined };
  return [sender, parties.recipient, parties.refundTo];
}

async function removeProvisional(sql: Sql, id: string): Promise<void> {
  const [row] = await sql.query<Parties & { time: number }>(
    `DELETE FROM estuary.inbound WHERE id = $1 AND provisional
     RETURNING time, sender, recipient, message, of_exchange AS "ofExchange"`,
    [id],
  );
  for (const { account, time, entry } of row ? activityRows("in", id, row.time, accountsOf(row)) : []) {
    await sql.query("DELETE FROM estuary.activity WHERE account = $1 AND time = $2 AND entry = $3", [
      account,
      time,
      entry,
    ]);
  }
}

/** Call it in a transaction. A final transfer that is read twice is recorded once. */
export async function recordInbound(sql: Sql, transfer: InboundTransfer, exchange: string | undefined): Promise<void> {
  const { chain, originNonce, txHash, time, sender, token, amount, fee, fillKey, provisional = false } = transfer;
  const id = transferKey({ originChain: chain, originNonce });
  const recipient = parseChainAddress(transfer.recipient) ?? storable(transfer.recipient, MAX_RECIPIENT_LENGTH);
  const ofExchange = exchange !== undefined && recipient === `near:${exchange}`;
  // One character past the limit, so that a message that is too long stays so.
  const message = storable(transfer.message, MAX_ORDER_LENGTH + 1);
  // Otherwise another server's provisional row, not yet committed, would keep the final one out.
  await sql.query("SELECT pg_advisory_xact_lock(hashtext($1))", [`estuary inbound ${chain}`]);
  await removeProvisional(sql, id);
  const added = await sql.query(
    `INSERT INTO estuary.inbound
       (id, tx_hash, time, sender, recipient, token, amount, fee, message, of_exchange, fill_key, provisional, queued, watched)
     VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $12, $12) ON CONFLICT DO NOTHING RETURNING id`,
    [
      id,
      txHash,
      time,
      sender,
      recipient,
      token,
      String(amount),
      String(fee),
      message,
      ofExchange,
      fillKey,
      provisional,
    ],
  );
  if (added.length > 0)
    await recordActivity(sql, activityRows("in", id, time, accountsOf({ sender, recipient, message, ofExchange })));
}
