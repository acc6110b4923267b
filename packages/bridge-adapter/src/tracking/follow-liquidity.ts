// A zap ends as a position, and leaving a pool pays each of its tokens or one.
import type { TransactionOutcome } from "@estuary/amm-client";
import type { ChainAddress, ExchangeEvent } from "@estuary/amm-contracts";
import { addStep, conclude, type Trail, whenAndWhere } from "./trail.ts";
import type { TransferStatus } from "./types.ts";

/** Events name a NEAR account with no chain. */
export function holderOf(accountId: string): ChainAddress {
  return (accountId.includes(":") ? accountId : `near:${accountId}`) as ChainAddress;
}

/** The position that this event gave a zap's owner. */
export function zappedBy({ event, data }: ExchangeEvent): TransferStatus["position"] {
  if (event === "liquidity_added" && data.order_id)
    return { poolId: data.pool_id, owner: holderOf(data.account_id), shares: data.shares };
  if (event === "range_changed" && data.order_id)
    return { poolId: data.pool_id, owner: data.owner, positionId: data.position_id };
  return undefined;
}

/** The pool that these events pay out from. Liquidity that goes to or from deposits is not such an exit. */
export function poolLeftIn(events: ExchangeEvent[]): number | undefined {
  if (events.some(({ event, data }) => event === "deposit_changed" && data.reason === "liquidity")) return undefined;
  return events.flatMap(({ event, data }) =>
    event === "liquidity_removed" || event === "range_changed" ? data.pool_id : [],
  )[0];
}

/**
 * Null if the events are neither. An exit has ended only when each of its tokens has arrived.
 * @param follow Follows the one token that its events are about.
 */
export async function followLiquidity(
  trail: Trail,
  outcome: TransactionOutcome,
  events: ExchangeEvent[],
  follow: (events: ExchangeEvent[]) => Promise<TransferStatus | null>,
): Promise<TransferStatus | null> {
  const position = events.map(zappedBy).find(Boolean);
  if (position) {
    addStep(trail, {
      kind: "swap",
      description: `Add to pool ${position.poolId}`,
      ...(await whenAndWhere(trail, outcome)),
    });
    return {
      ...conclude(trail, "delivered", `It is in pool ${position.poolId}, as a position of ${position.owner}.`),
      position,
    };
  }

  const poolId = poolLeftIn(events);
  if (poolId === undefined) return null;
  const description = `Remove from pool ${poolId}`;
  addStep(trail, { kind: "swap", description, ...(await whenAndWhere(trail, outcome)) });

  const tokenOf = ({ data }: ExchangeEvent): string | undefined => ("token_id" in data ? data.token_id : undefined);
  const paid = new Set(events.flatMap((each) => ("kind" in each.data ? (tokenOf(each) ?? []) : [])));
  const ends: TransferStatus[] = [];
  for (const tokenId of paid) {
    const end = await follow(events.filter((each) => tokenOf(each) === tokenId));
    if (end) ends.push(end);
  }
  const shown =
    ends.find(({ state }) => state === "pending") ?? ends.find(({ state }) => state !== "delivered") ?? ends[0];
  if (!shown || ends.length === 1) return shown ?? null;
  const arrived = ends.filter(({ state }) => state === "delivered").length;
  const outputs = ends.flatMap(({ output }) => output ?? []);
  return { ...shown, outputs, summary: `${arrived} of the pool's ${ends.length} tokens arrived. ${shown.summary}` };
}
