// Notices deliveries by other relayers. NEAR hears of one only if its fee is claimed, so the destination is asked.
import type { ForeignChain } from "@estuary/amm-contracts";
import type { OutboundTransfer } from "@estuary/bridge-adapter";
import type { Context } from "../context.ts";
import { NOW } from "../store/database.ts";
import { recordDelivery } from "./record-bridge.ts";

const BATCH = 20;
const MAX_WAIT_SECONDS = 6 * 3_600;

export function startDeliveryWatch({ adapter, database, loops, hints }: Context, chain: ForeignChain): void {
  const loop = loops.start(`${chain} deliveries`, { minMs: 1_000, maxMs: 10_000 }, async () => {
    // Each check puts off the next by a quarter more, so a transfer that is never delivered costs little.
    const due = await database.query<{ id: string; transfer: string }>(
      `UPDATE estuary.outbound SET checks = checks + 1, check_at = ${NOW} + least(1.25 ^ least(checks, 100), $2)
       WHERE id IN (
         SELECT id FROM estuary.outbound WHERE chain = $1 AND NOT delivered AND check_at < ${NOW}
         ORDER BY check_at LIMIT ${BATCH} FOR UPDATE SKIP LOCKED
       ) RETURNING id, transfer`,
      [chain, MAX_WAIT_SECONDS],
    );
    for (const { id, transfer } of due) {
      const { destinationNonce }: OutboundTransfer = JSON.parse(transfer);
      const port = await adapter.port(chain);
      if (await port.isTransferFinalised(BigInt(destinationNonce))) await recordDelivery(database, id, null);
    }
    return due.length === BATCH ? "more" : due.length > 0 ? "worked" : "idle";
  });
  hints.on("transfers", loop.wake);
}
