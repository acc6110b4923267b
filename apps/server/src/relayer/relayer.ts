import type { ForeignChain } from "@estuary/amm-contracts";
import { createRelayer, foreignChainsOf, type OutboundTransfer, type Signers } from "@estuary/bridge-adapter";
import { type Context, paceOf } from "../context.ts";
import { watchRelayer } from "../health/relayer.ts";
import type { Watch } from "../health/watch.ts";
import type { RelayerOptions } from "../options.ts";
import type { Sql } from "../store/database.ts";
import type { Workers } from "../tasks/workers.ts";
import { createBidStore } from "./bid-store.ts";
import { stepsFor } from "./in-flight.ts";
import { createPolicy } from "./policy.ts";
import { inboundQueue, outboundQueue } from "./queues.ts";
import { ADMIT, type InboundData, inboundStep, type OutboundData, outboundStep } from "./steps.ts";

const INTAKE_BATCH = 100;
const REVIEW_MS = 15_000;

interface NewTask {
  queue: string;
  key: string;
  data: InboundData | OutboundData;
}

/** Marks a batch of a table's transfers as taken up. `chain` is how to read a row's chain. */
function takeRows<Row>(
  sql: Sql,
  table: string,
  chain: string,
  params: [all: boolean, chains: string[]],
): Promise<Row[]> {
  return sql.query<Row>(
    `UPDATE estuary.${table} SET queued = true WHERE id IN (
       SELECT id FROM estuary.${table} WHERE NOT queued AND ${params[0] ? "true" : "of_exchange"} AND ${chain} = ANY($1)
       ORDER BY time LIMIT ${INTAKE_BATCH} FOR UPDATE SKIP LOCKED
     ) RETURNING *`,
    [params[1]],
  );
}

async function takeTransfers(sql: Sql, all: boolean, chains: string[]): Promise<NewTask[]> {
  type Inbound = Pick<InboundData, "token" | "amount" | "fee"> & { id: string; tx_hash: string };
  type Outbound = { id: string; chain: ForeignChain; transfer: string };
  const inbound = await takeRows<Inbound>(sql, "inbound", "split_part(id, ':', 1)", [all, chains]);
  const outbound = await takeRows<Outbound>(sql, "outbound", "chain", [all, chains]);
  return [
    ...inbound.map(({ id, tx_hash: txHash, token, amount, fee }) => {
      const [chain, originNonce] = id.split(":") as [ForeignChain, string];
      return { queue: inboundQueue(chain), key: id, data: { chain, txHash, originNonce, token, amount, fee } };
    }),
    ...outbound.map(({ id, chain, transfer }) => {
      const data = { transfer: JSON.parse(transfer) as OutboundTransfer, txHash: null };
      return { queue: outboundQueue(chain), key: id, data };
    }),
  ];
}

/** Takes up the transfers that any server's indexer has recorded, and carries them to their end. Resolves with its watches. */
export async function startRelayer(
  context: Context,
  workers: Workers,
  options: RelayerOptions & { signers: Signers; stallSeconds: number },
): Promise<Watch[]> {
  const { adapter, database, loops, hints } = context;
  const { signers, stallSeconds, maxFeeGwei, replaceAfterSeconds } = options;
  const relayer = createRelayer(adapter, signers, { bids: createBidStore(database), maxFeeGwei, replaceAfterSeconds });
  const relay = { context, relayer, policy: createPolicy(context, options), stallSeconds };
  const chains = foreignChainsOf(adapter.network);
  const concurrency = stepsFor(options.inFlight);
  const wakers = new Map<string, () => void>();
  for (const chain of chains) {
    wakers.set(inboundQueue(chain), await workers.work(inboundQueue(chain), inboundStep(relay), concurrency));
    wakers.set(outboundQueue(chain), await workers.work(outboundQueue(chain), outboundStep(relay), concurrency));
  }

  const intake = loops.start("relayer", paceOf(context, 5_000), async () => {
    const tasks = await database.transaction(async (sql) => {
      const taken = await takeTransfers(sql, options.serve === "all", chains);
      for (const { queue, key, data } of taken) {
        await workers.queue.add(sql, queue, key, { stage: ADMIT, data, patienceSeconds: stallSeconds });
      }
      return taken;
    });
    for (const { queue } of tasks) wakers.get(queue)?.();
    return tasks.length >= INTAKE_BATCH ? "more" : tasks.length > 0 ? "worked" : "idle";
  });
  hints.on("transfers", intake.wake);

  // A transfer's next step may run on a server with another key, which cannot raise this one's bids.
  for (const chain of chains.filter((each) => each !== "sol")) {
    loops.start(`bids on ${chain}`, { minMs: REVIEW_MS, maxMs: REVIEW_MS }, () =>
      relayer.reviewBids(chain).then(() => "idle"),
    );
  }
  return watchRelayer(context, relayer, signers);
}
