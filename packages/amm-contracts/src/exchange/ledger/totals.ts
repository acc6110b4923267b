// Per token, what the exchange owes outside its pools. Reserves are summed from the pools when asked for, which
// spares every swap two writes.

import { near } from "near-sdk-js";
import type { ExchangeEventData, FeeReason } from "../../interface/events.ts";
import { fail } from "../../runtime/fail.ts";
import { emit } from "./emit.ts";
import { KEY } from "./keys.ts";

/** In the order they are stored. */
const TOTALS = ["deposits", "claims", "orders", "strays", "fees"] as const;
type Total = (typeof TOTALS)[number];

function loadTotals(tokenId: string): string[] {
  return (near.storageRead(KEY.totals(tokenId)) ?? "0|0|0|0|0").split("|");
}

export function totalsOf(tokenId: string): Record<Total, string> {
  const [deposits = "0", claims = "0", orders = "0", strays = "0", fees = "0"] = loadTotals(tokenId);
  return { deposits, claims, orders, strays, fees };
}

export function changeTotal(tokenId: string, total: Total, delta: bigint): void {
  const record = loadTotals(tokenId);
  const index = TOTALS.indexOf(total);
  const next = BigInt(record[index] as string) + delta;
  if (next < 0n) fail("NOT_ENOUGH_BALANCE", `the ${total} of ${tokenId} are only ${record[index]}`);
  record[index] = `${next}`;
  near.storageWrite(KEY.totals(tokenId), record.join("|"));
}

export function changeFees(tokenId: string, delta: bigint, reason: FeeReason, orderId?: string): void {
  if (delta === 0n) return;
  changeTotal(tokenId, "fees", delta);
  emit("fees_changed", { token_id: tokenId, delta: `${delta}`, reason, order_id: orderId });
}

export function changeStrays(
  tokenId: string,
  delta: bigint,
  details: Omit<ExchangeEventData["strays_changed"], "token_id" | "delta">,
): void {
  changeTotal(tokenId, "strays", delta);
  emit("strays_changed", { token_id: tokenId, delta: `${delta}`, ...details });
}
