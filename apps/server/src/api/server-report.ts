import type { ServerReport } from "@estuary/bridge-adapter";
import type { ApiClient } from "./client.ts";
import { checksOfHealth } from "./health-checks.ts";
import type { Health } from "./responses.ts";

const POLL_MS = 500;
const MAX_POLLS = 120;
/** In a row, without a block being indexed. */
const MAX_IDLE_POLLS = 10;

/** A server that has just started is behind, which is no fault while it catches up. It is given a minute. */
async function readSettledHealth(api: ApiClient): Promise<Health> {
  let health = await api.getHealth();
  for (let polls = 0, idle = 0; polls < MAX_POLLS && idle < MAX_IDLE_POLLS; polls++) {
    if (!health.problems.some(({ part }) => part === "index")) break;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    const { indexedHeight } = health;
    health = await api.getHealth();
    idle = health.indexedHeight === indexedHeight ? idle + 1 : 0;
  }
  return health;
}

/** For `checkReadiness`: `{ readServer: () => reportOnServer(api) }`. */
export async function reportOnServer(api: ApiClient): Promise<ServerReport> {
  const [config, health] = await Promise.all([api.getConfig(), readSettledHealth(api)]);
  const keeper = config.keeper ? await api.getKeeper() : null;
  const checks = checksOfHealth(health);
  return {
    network: config.network,
    relayer: config.relayer,
    relaysAll: config.relaysAll,
    keeper: keeper && { accountId: keeper.accountId, budget: BigInt(keeper.budget), spent: BigInt(keeper.spent) },
    checks,
    warnings: (health.warnings ?? []).filter(({ message }) => !checks.some(({ detail }) => detail === message)),
  };
}
