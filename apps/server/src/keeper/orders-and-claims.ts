import { getOrders, type NearSigner, orderOf } from "@estuary/amm-client";
import type { RestingOrderView } from "@estuary/amm-contracts";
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

function poolsOf(resting: RestingOrderView): number[] {
  const { route, splits = [] } = orderOf(resting);
  return [...route, ...splits.flatMap((split) => split.route)].map(({ poolId }) => poolId);
}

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
  /** NEAR's times: the last second before an order expires or a part falls due, and that of the last sweep. */
  let quietUntil = Number.POSITIVE_INFINITY;
  let sweptAt = 0;
  let lastSeen = -1;

  // Orders are read from the chain, so those from before the index began are served too.
  async function sweep(): Promise<Progress> {
    const isFull = performance.now() >= fullSweepAt;
    if (!isFull && !moved && quietUntil === Number.POSITIVE_INFINITY) return "idle";
    const now = (await adapter.rpc.block()).timestamp;
    if (!isFull && !moved && now <= quietUntil) return "idle";

    const pools = moved ?? new Set();
    moved = null;
    // If this sweep fails, what moved is forgotten, so the next must look at everything.
    const planned = isFull ? performance.now() + FULL_SWEEP_MS : fullSweepAt;
    fullSweepAt = 0;
    const orders = await getOrders(adapter.exchange());
    const candidates = orders.filter(
      (order) =>
        isFull ||
        order.order_number > lastSeen ||
        now > order.expires_at ||
        (order.progress?.next_at ?? 0) > sweptAt ||
        poolsOf(order).some((poolId) => pools.has(poolId)),
    );
    const actions = await Promise.all(candidates.map((order) => actionOn(context, order, now)));
    for (const { order_number, amount, progress } of candidates.filter((_, index) => actions[index])) {
      // A piece has a task of its own, as that of the piece before may not have ended.
      await add(ORDERS, `order ${order_number}${progress ? ` at ${amount}` : ""}`, "close", {
        orderNumber: order_number,
      });
      wakeOrders();
    }
    lastSeen = orders.at(-1)?.order_number ?? lastSeen;
    quietUntil = orders.reduce(
      (soonest, { expires_at, progress }) =>
        Math.min(soonest, expires_at, progress && progress.next_at > now ? progress.next_at - 1 : expires_at),
      Number.POSITIVE_INFINITY,
    );
    sweptAt = now;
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
