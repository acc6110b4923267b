import type { TransferState } from "@estuary/bridge-adapter";
import type { ReactNode } from "react";
import { Badge, type Tone } from "../ui/Notice.tsx";

export const STATES: Record<TransferState, { name: string; tone: Tone }> = {
  unknown: { name: "Not found", tone: "warn" },
  unrelated: { name: "Not a transfer", tone: "info" },
  failed: { name: "Failed", tone: "bad" },
  pending: { name: "On its way", tone: "info" },
  delivered: { name: "Delivered", tone: "good" },
  resting: { name: "Resting", tone: "info" },
  refunded: { name: "Refunded", tone: "warn" },
  claimable: { name: "Claimable", tone: "warn" },
  stray: { name: "Held as a stray", tone: "bad" },
  stalled: { name: "Stalled", tone: "bad" },
};

export function StateBadge({ state }: { state: TransferState }): ReactNode {
  return <Badge tone={STATES[state].tone}>{STATES[state].name}</Badge>;
}
