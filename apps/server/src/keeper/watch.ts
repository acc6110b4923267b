// With no relayer of our own, the keeper takes up the exchange's transfers, so that one that stops is noticed.
import type { ForeignChain } from "@estuary/amm-contracts";
import { foreignChainsOf } from "@estuary/bridge-adapter";
import { paceOf } from "../context.ts";
import type { Sql } from "../store/database.ts";
import type { Workers } from "../tasks/workers.ts";
import { DELIVER, READ, type Watch, watchInbound, watchOutbound } from "./watch-steps.ts";

const BATCH = 100;

interface Row {
  id: string;
  chain: ForeignChain;
  /** A task's data, as JSON. */
  data: string;
  ended: boolean;
}

const DIRECTIONS = [
  {
    table: "inbound",
    queue: "watch-from",
    stage: READ,
    chain: "split_part(id, ':', 1)",
    columns: `json_build_object('txHash', tx_hash)::text AS data,
      EXISTS (SELECT FROM estuary.finalisations WHERE finalisations.id = inbound.id) AS ended`,
  },
  {
    table: "outbound",
    queue: "watch-to",
    stage: DELIVER,
    chain: "chain",
    columns: "transfer AS data, delivered AS ended",
  },
];

function takeRows(sql: Sql, { table, chain, columns }: (typeof DIRECTIONS)[number], chains: string[]): Promise<Row[]> {
  return sql.query<Row>(
    `UPDATE estuary.${table} SET watched = true WHERE id IN (
       SELECT id FROM estuary.${table} WHERE of_exchange AND NOT watched AND ${chain} = ANY($1)
       ORDER BY time LIMIT ${BATCH} FOR UPDATE SKIP LOCKED
     ) RETURNING id, ${chain} AS chain, ${columns}`,
    [chains],
  );
}

/** @param takesNew False beside a relayer, whose own tasks follow each transfer. Earlier ones are still seen out. */
export async function startWatch(watch: Watch, workers: Workers, takesNew: boolean): Promise<void> {
  const { context, stallSeconds: patienceSeconds } = watch;
  const chains = foreignChainsOf(context.adapter.network);
  const wakers = new Map<string, () => void>();
  for (const chain of chains) {
    wakers.set(`watch-from-${chain}`, await workers.work(`watch-from-${chain}`, watchInbound(watch)));
    wakers.set(`watch-to-${chain}`, await workers.work(`watch-to-${chain}`, watchOutbound(watch)));
  }
  if (!takesNew) return;

  const intake = context.loops.start("keeper of transfers", paceOf(context, 5_000), async () => {
    const queues = new Set<string>();
    let taken = 0;
    await context.database.transaction(async (sql) => {
      for (const direction of DIRECTIONS) {
        const rows = await takeRows(sql, direction, chains);
        taken += rows.length;
        for (const { id, chain, data } of rows.filter(({ ended }) => !ended)) {
          const queue = `${direction.queue}-${chain}`;
          await workers.queue.add(sql, queue, id, { stage: direction.stage, data: JSON.parse(data), patienceSeconds });
          queues.add(queue);
        }
      }
    });
    for (const queue of queues) wakers.get(queue)?.();
    return taken >= BATCH ? "more" : taken > 0 ? "worked" : "idle";
  });
  context.hints.on("transfers", intake.wake);
}
