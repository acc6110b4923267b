import { type Logos, logosSchema, pricesSchema } from "../api/display.ts";
import type { Context } from "../context.ts";
import { reasonOf } from "../log.ts";
import { Refusal } from "./refusal.ts";
import { type Route, route } from "./route.ts";

export function displayRoutes(context: Context, logos: Logos["logos"] = {}): Route[] {
  return [
    route({
      path: "/prices",
      summary: "Dollar prices",
      description:
        "Time-weighted, from the exchange's own pools. A token with no price that can be trusted is left out.",
      parameters: {},
      response: pricesSchema,
      async answer() {
        const priced = await context.prices.read().catch((error: unknown) => {
          context.log.warn({ reason: reasonOf(error, context.scrub) }, "could not read prices");
          throw new Refusal("UNAVAILABLE", "The pools cannot be read now. Try again shortly.");
        });
        const block = priced?.market.block;
        return {
          block: block ? { height: block.height, time: block.timestamp } : null,
          stablecoins: [...context.prices.stablecoins],
          items: [...(priced?.prices.values() ?? [])],
        };
      },
    }),
    route({
      path: "/logos",
      summary: "The logos that the operator has given to tokens",
      parameters: {},
      response: logosSchema,
      answer: () => ({ logos }),
    }),
  ];
}
