import { type FillerStatus, fillerSchema, NO_FILLER } from "../api/filler.ts";
import type { Context } from "../context.ts";
import { reasonOf } from "../log.ts";
import { Refusal } from "./refusal.ts";
import { type Route, route } from "./route.ts";

export function fillerRoute({ log, scrub }: Context, status?: () => Promise<FillerStatus>): Route {
  return route({
    path: "/filler",
    summary: "The terms and the books of fast fills",
    description: "Amounts are in each token's units on NEAR.",
    parameters: {},
    response: fillerSchema,
    answer: () =>
      status?.().catch((error: unknown) => {
        log.warn({ reason: reasonOf(error, scrub) }, "could not read the filler's inventory");
        throw new Refusal("UNAVAILABLE", "The filler's inventory cannot be read now. Try again shortly.");
      }) ?? NO_FILLER,
  });
}
