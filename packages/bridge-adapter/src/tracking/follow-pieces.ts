// An order in pieces holds what it buys until it ends. If it ends early it pays two tokens, to two addresses.
import type { ChainAddress, ExchangeEvent, ExchangeEventData, OrderProgress } from "@estuary/amm-contracts";
import { formatAmount } from "@estuary/amm-math";
import { amountOf, type Trail } from "./trail.ts";
import type { TransferStatus } from "./types.ts";

/** Fills in `sold` and `bought` for an order that rests, and says how far it has come. */
export async function describeProgress(
  trail: Trail,
  { token_id, amount, progress }: { token_id: string; amount: string; progress: OrderProgress },
  recipient: ChainAddress,
): Promise<string> {
  const { total, bought, token_out, parts_left, next_at } = progress;
  const sold = BigInt(total) - BigInt(amount);
  if (sold > 0n) {
    trail.status.sold = await amountOf(trail, `near:${token_id}`, sold);
    trail.status.bought = { ...(await amountOf(trail, `near:${token_out}`, bought)), owner: recipient };
  }
  const share = `It has sold ${formatAmount((sold * 10_000n) / BigInt(total), 2)}%, and pays out when it ends.`;
  if (parts_left === null) return share;
  const next = next_at > trail.now ? `is due at ${new Date(next_at * 1000).toISOString()}` : "is due";
  return `${share} ${parts_left === 1 ? "The last part" : `The next of ${parts_left} parts`} ${next}.`;
}

/**
 * Follows what was bought, and then what was left. Until the first has arrived, the status is that of the first.
 * @param follow Follows the one token that its events are about.
 */
export async function followBoth(
  trail: Trail,
  events: ExchangeEvent[],
  { token_id, token_out, reason }: ExchangeEventData["order_closed"],
  follow: (events: ExchangeEvent[]) => Promise<TransferStatus | null>,
): Promise<TransferStatus | null> {
  const about = (tokenId: string | undefined): ExchangeEvent[] =>
    events.filter(({ data }) => "token_id" in data && data.token_id === tokenId);
  const first = await follow(about(token_out));
  if (first?.output) trail.status.bought = first.output;
  const ended = `The order ${reason === "expired" ? "expired" : "was cancelled"} when it was partly filled.`;
  if (first && first.state !== "delivered") {
    return { ...first, bought: first.output, summary: `${ended} What it bought: ${first.summary}` };
  }
  const rest = await follow(about(token_id));
  if (!rest || !first) return rest ?? first;
  const left = rest.state === "refunded" ? ` went back to ${rest.output?.owner}.` : `: ${rest.summary}`;
  return { ...rest, summary: `${ended} What it bought went to ${first.output?.owner}. What was left${left}` };
}
