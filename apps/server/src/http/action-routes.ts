import { OPEN_METHODS, type OpenCall } from "@estuary/bridge-adapter";
import { z } from "zod";
import { ACTIONS_PER_CLIENT, ACTIONS_PER_SUBJECT, submittedSchema } from "../api/actions.ts";
import type { SubmitAction } from "../keeper/actions.ts";
import { Refusal } from "./refusal.ts";
import { type Route, route } from "./route.ts";

/** @param submit Absent if this server runs no keeper. */
export function actionRoute(submit: SubmitAction | undefined): Route {
  return route({
    method: "POST",
    path: "/actions",
    summary: "Submit an action for an owner on another chain",
    description: `The keeper pays the gas, if the exchange's \`preview_<method>\` view accepts the call: 400 gives its reason. 429 after ${ACTIONS_PER_CLIENT} a day for one client or ${ACTIONS_PER_SUBJECT} on one position, 503 once the day's budget is spent, and 404 with no keeper. Any NEAR account can make the same call itself.`,
    parameters: {},
    body: z.strictObject({
      method: z.enum(Object.keys(OPEN_METHODS) as OpenCall["method"][]).describe("The exchange's method"),
      args: z.record(z.string(), z.unknown()).describe("Its arguments, with `signed` where it takes a signature"),
    }),
    response: submittedSchema,
    // Its preview checks a signature on a NEAR node.
    cost: 20,
    answer(_, { body, client }) {
      if (!submit) throw new Refusal("NOT_FOUND", "This server runs no keeper, so it submits no actions.");
      return submit(body, client);
    },
  });
}
