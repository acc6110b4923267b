import { getOrders, type NearSigner } from "@estuary/amm-client";
import { decodeOrder } from "@estuary/amm-contracts";
import type { Context } from "../context.ts";
import type { Progress } from "../loops.ts";
import type { Workers } from "../tasks/workers.ts";
import { actionOn, type ClaimData, createKeeperSteps } from "./steps.ts";

const ORDERS = "keep-orders";
const CLAIMS = "keep-claims";
/** Average prices, amplification ramps and pauses change what an order gets without touching its pools. */
const FULL_SWEEP_MS = 30_000;
const MIN_SWEEP_MS = 250;
const IDLE_SWEEP_MS = 2_000;
const CLAIM_BATCH = 100;

/** Fills and expires resting orders, and pushes claims to their owners. */
export async function startOrdersAndClaims(context: Context, workers: Workers, signer: NearSigner): Promise<void> {
  const { adapter, database, loops, hints } = context;
  const steps = createKeeperSteps(context, signer);
  const wakeOrders = await workers.work(ORDERS, steps.order);
  const wakeClaims = await workers.work(CLAIMS, steps.claim);
  const add = (queue: string, key: string, stage: string, data: object): Promise<void> =>
    database.transaction((sql) => workers.queue.add(sql, queue, key, { stage, data, patienceSeconds: 0 }));

  /** Pools that moved since the last sweep, or null if nothing happened. */
  let moved: Set<number> | null = null;
  let fullSweepAt = 0;
  let nextExpiry = Number.POSITIVE_INFINITY;
  let lastSeen = -1;

  // Orders are read from the chain, so those from before the index began are served too.
  async function sweep(): Promise<Progress> {
    const isFull = performance.now() >= fullSweepAt;
    if (!isFull && !moved && nextExpiry === Number.POSITIVE_INFINITY) return "idle";
    const now = (await adapter.rpc.block()).timestamp;
    if (!isFull && !moved && now <= nextExpiry) return "idle";

    const pools = moved ?? new Set();
    moved = null;
    // If this sweep fails, what moved is forgotten, so the next must look at everything.
    const planned = isFull ? performance.now() + FULL_SWEEP_MS : fullSweepAt;
    fullSweepAt = 0;
    const orders = await getOrders(adapter.exchange());
    const candidates = orders.filter(
      ({ order_number, expires_at, message }) =>
        isFull ||
        order_number > lastSeen ||
        now > expires_at ||
        decodeOrder(message).route.some((hop) => pools.has(hop.poolId)),
    );
    const actions = await Promise.all(candidates.map((order) => actionOn(context, order, now)));
    for (const { order_number } of candidates.filter((_, index) => actions[index])) {
      await add(ORDERS, `order ${order_number}`, "close", { orderNumber: order_number });
      wakeOrders();
    }
    lastSeen = orders.at(-1)?.order_number ?? lastSeen;
    nextExpiry = orders.reduce((soonest, order) => Math.min(soonest, order.expires_at), Number.POSITIVE_INFINITY);
    fullSweepAt = planned;
    return "idle";
  }

  async function takeClaims(): Promise<Progress> {
    const claims = await database.query<ClaimData & { key: string }>(
      `SELECT owner, token_id AS "tokenId", named.key FROM estuary.claims, concat('claim ', owner, ' ', token_id) AS named (key)
       WHERE NOT EXISTS (SELECT FROM estuary.tasks WHERE tasks.key = named.key) ORDER BY id LIMIT ${CLAIM_BATCH}`,
    );
    for (const { key, ...data } of claims) await add(CLAIMS, key, "push", data);
    if (claims.length > 0) wakeClaims();
    return claims.length > 0 ? "worked" : "idle";
  }

  const minMs = Math.max(MIN_SWEEP_MS, adapter.network.pollIntervalMs);
  const orderLoop = loops.start("keeper of orders", { minMs, maxMs: IDLE_SWEEP_MS }, sweep);
  const claimLoop = loops.start("keeper of claims", { minMs, maxMs: FULL_SWEEP_MS }, takeClaims);
  hints.on("market", (poolIds) => {
    moved = new Set([...(moved ?? []), ...poolIds]);
    orderLoop.wake();
    claimLoop.wake();
  });
}
