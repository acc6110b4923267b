import type { Health } from "@estuary/amm-client";
import { ANNOUNCEMENT_GRACE_SECONDS } from "@estuary/amm-contracts";
import { formatTime } from "../text/format.ts";

/** Where an announced upgrade or recovery stands, by the chain's clock. */
export function announcementOf({ block }: Health, readyAt: number): { ready: boolean; text: string } {
  const lapsesAt = readyAt + ANNOUNCEMENT_GRACE_SECONDS;
  if (block.timestamp < readyAt) return { ready: false, text: `due ${formatTime(readyAt)}` };
  if (block.timestamp > lapsesAt) return { ready: false, text: "lapsed: cancel it and announce it again" };
  return { ready: true, text: `ready to apply until ${formatTime(lapsesAt)}` };
}
