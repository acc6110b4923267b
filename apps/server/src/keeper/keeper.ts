import type { NearSigner } from "@estuary/amm-client";
import type { KeeperStatus } from "../api/keeper.ts";
import type { Context } from "../context.ts";
import type { KeeperOptions } from "../options.ts";
import type { Workers } from "../tasks/workers.ts";
import { createActionSubmitter, type SubmitAction } from "./actions.ts";
import { startAuctions } from "./auctions.ts";
import { createBudget, DEFAULT_ACTION_BUDGET, DEFAULT_BUDGET, DEFAULT_MAX_TOP_UP } from "./budget.ts";
import { startOrdersAndClaims } from "./orders-and-claims.ts";
import { startParkedClaims } from "./parked-claims.ts";
import { startPayoutStorage } from "./payout-storage.ts";
import { createPurse } from "./purse.ts";
import { startRouteFees } from "./route-fees.ts";
import { startWatch } from "./watch.ts";

const GAUGE_MS = 15_000;

export interface KeeperSetup extends Omit<KeeperOptions, "near"> {
  signer: NearSigner;
  /** Of the relayer on this server, if it runs one. */
  relayerId: string | undefined;
  stallSeconds: number;
}

export interface Keeper {
  keeperStatus(): Promise<KeeperStatus>;
  submitAction: SubmitAction;
}

/** Does for others what anyone may do and nobody is paid for. */
export async function startKeeper(context: Context, workers: Workers, setup: KeeperSetup): Promise<Keeper> {
  const { signer, relayerId, stallSeconds, budget: limit = DEFAULT_BUDGET, maxTopUp = DEFAULT_MAX_TOP_UP } = setup;
  const { accountId } = signer;
  const budget = createBudget(context.database, limit);
  const purse = createPurse(context, signer, budget);
  await startOrdersAndClaims(context, workers, signer);
  await startAuctions(context, workers, signer, budget);
  startParkedClaims(context, signer, budget);
  await startPayoutStorage(context, workers, purse, relayerId ? [accountId, relayerId] : [accountId]);
  await startWatch({ context, purse, maxTopUp, stallSeconds }, workers, relayerId === undefined);
  startRouteFees(context, signer);

  context.loops.start("keeper's budget", { minMs: GAUGE_MS, maxMs: GAUGE_MS }, async () => {
    context.metrics.keeperBudget.set(
      { account: accountId },
      Math.max(0, Number(limit - (await budget.spent())) / 1e24),
    );
    return "idle";
  });
  const forActions = createBudget(context.database, setup.actionBudget ?? DEFAULT_ACTION_BUDGET, true);
  return {
    submitAction: createActionSubmitter(context, signer, forActions),
    keeperStatus: async () => ({
      accountId,
      budget: String(limit),
      spent: String(await budget.spent()),
      actionBudget: String(forActions.limit),
      actionsSpent: String(await forActions.spent()),
    }),
  };
}
