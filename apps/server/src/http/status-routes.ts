import { networkSchema } from "@estuary/bridge-adapter";
import { type KeeperStatus, keeperSchema } from "../api/keeper.ts";
import * as api from "../api/responses.ts";
import { getBacklog, listStalled } from "../history/backlog.ts";
import { getSponsor } from "../history/holdings.ts";
import type { SubmitAction } from "../keeper/actions.ts";
import type { Sql } from "../store/database.ts";
import { actionRoute } from "./action-routes.ts";
import { paging } from "./parameters.ts";
import { Refusal } from "./refusal.ts";
import { type Route, route } from "./route.ts";

export interface Status {
  config: api.Config;
  /** Absent if this server runs no keeper. */
  keeperStatus?: () => Promise<KeeperStatus>;
  submitAction?: SubmitAction;
  health(): Promise<api.Health>;
}

export function statusRoutes(sql: Sql, status: Status): Route[] {
  return [
    route({
      path: "/config",
      summary: "The network, and what this server runs",
      parameters: {},
      response: api.configSchema.extend({ network: networkSchema }),
      answer: () => status.config,
    }),
    route({
      path: "/health",
      summary: "Whether transfers are moving",
      parameters: {},
      response: api.healthSchema,
      answer: () => status.health(),
      isUnavailable: (health) => health.status === "down",
    }),
    route({
      path: "/sponsor",
      summary: "The sponsor budget",
      parameters: {},
      response: api.sponsorSchema,
      answer: () => getSponsor(sql),
    }),
    route({
      path: "/keeper",
      summary: "The keeper's account and spending",
      description: "404 if this server runs no keeper.",
      parameters: {},
      response: keeperSchema,
      answer() {
        if (!status.keeperStatus) throw new Refusal("NOT_FOUND", "This server runs no keeper.");
        return status.keeperStatus();
      },
    }),
    actionRoute(status.submitAction),
    route({
      path: "/relayer",
      summary: "The relayer's backlog",
      parameters: {},
      response: api.backlogSchema,
      answer: () => getBacklog(sql),
    }),
    route({
      path: "/relayer/stalled",
      summary: "Stalled transfers, oldest first",
      parameters: paging,
      response: api.pageOf(api.stalledTransferSchema),
      answer: (given) => listStalled(sql, false, given),
    }),
    route({
      path: "/relayer/declined",
      summary: "Transfers that the relayer's limits turned away, oldest first",
      parameters: paging,
      response: api.pageOf(api.stalledTransferSchema),
      answer: (given) => listStalled(sql, true, given),
    }),
  ];
}
