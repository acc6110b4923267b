// Reads the exchange's events out of blocks. Whatever passes here can be stored: one row that Postgres refused
// would stop the index at its block for good.
import { type ExchangeEvent, type ExchangeEventName, parseExchangeEvents } from "@estuary/amm-contracts";
import { z } from "zod";
import type { Block, Receipt } from "./blocks.ts";

/** More events than a block has gas for. Ids stay below 2^53 up to block 9 billion. */
export const IDS_PER_BLOCK = 1_000_000;

/** A token's account, an order's id or an address. Free text, such as a symbol, is never a column. */
const name = z.string().regex(/^[\x21-\x7e]{1,100}$/);
const amount = z.string().regex(/^\d{1,78}$/);
const delta = z.string().regex(/^-?\d{1,78}$/);
const natural = z.int().nonnegative();

const newPool = z.object({ pool_id: natural, token_account_ids: z.array(name), total_fee: natural.max(10_000) });
const liquidity = z.object({ account_id: name, pool_id: natural, amounts: z.array(amount), shares: amount });
const change = z.object({ token_id: name, delta });
const bid = z.object({ auction_id: natural, bid_number: natural, order_id: name });
const parked = z.object({ index: natural, owner: name, token_id: name, amount, max_fee: amount, firm: z.boolean() });

/** The fields that the server uses. Other events are kept as they are. */
const SHAPES: Partial<Record<ExchangeEventName, z.ZodType>> = {
  swap: z.object({
    trader: name,
    pool_id: natural,
    token_in: name,
    amount_in: amount,
    token_out: name,
    amount_out: amount,
    protocol_fee: amount.optional(),
    referral_fee: amount.optional(),
  }),
  pool_created: newPool,
  concentrated_pool_created: newPool,
  range_changed: z.object({
    pool_id: natural,
    position_id: natural,
    owner: name,
    lower_tick: z.int(),
    upper_tick: z.int(),
    liquidity: delta,
    amounts: z.array(amount),
    fees: z.array(amount),
  }),
  liquidity_added: liquidity,
  liquidity_removed: liquidity,
  deposit_changed: change.extend({ account_id: name }),
  claim_changed: change.extend({ owner: name }),
  claim_parked: parked,
  claim_restored: parked,
  strays_changed: change.extend({ reason: z.string(), owner: name.optional(), message: z.string().optional() }),
  payout: z.object({ token_id: name, recipient: name, amount }),
  order_received: z.object({
    order_id: name,
    token_id: name,
    amount,
    sender_id: name,
    refund_to: name,
    recipient: name.optional(),
  }),
  bid_placed: bid.extend({ owner: name, recipient: name, level: natural, price: amount, amount }),
  bid_closed: bid.extend({ amounts: z.tuple([amount, amount]) }),
  order_refused: z.object({ code: z.string(), detail: z.string() }),
  order_rested: z.object({
    order_id: name,
    order_number: natural,
    owner: name,
    token_id: name,
    amount,
    expires_at: natural,
    message: z.string(),
  }),
  order_closed: z.object({ order_number: natural, reason: name }),
  sponsor_budget_changed: z.object({ budget: amount }),
};

export type PlacedEvent = ExchangeEvent & {
  id: number;
  /** The id of its receipt's first event. */
  receipt: number;
  time: number;
  txHash: string;
};

export interface ReceiptEvents {
  predecessorId: string;
  events: PlacedEvent[];
}

function isUsable({ event, data }: ExchangeEvent): boolean {
  const shape = Object.hasOwn(SHAPES, event) ? SHAPES[event] : z.looseObject({});
  return name.safeParse(event).success && shape?.safeParse(data).success === true;
}

function parseLog(log: string): (ExchangeEvent | null)[] {
  try {
    return parseExchangeEvents([log]).map((event) => (isUsable(event) ? event : null));
  } catch {
    return [null];
  }
}

export function readEvents(
  block: Block,
  exchangeId: string,
  onUnreadable: (receipt: Receipt) => void,
): ReceiptEvents[] {
  let nextId = block.height * IDS_PER_BLOCK;
  return block.receipts
    .filter((receipt) => receipt.executorId === exchangeId)
    .map((receipt) => {
      const place = { receipt: nextId, time: block.time, txHash: receipt.txHash };
      const parsed = receipt.logs.flatMap(parseLog);
      if (parsed.includes(null)) onUnreadable(receipt);
      const events = parsed.filter((event) => event !== null).map((event) => ({ ...event, ...place, id: nextId++ }));
      return { predecessorId: receipt.predecessorId, events };
    });
}
