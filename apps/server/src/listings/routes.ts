import type { Context } from "../context.ts";
import type { Route } from "../http/route.ts";
import { abiRoutes } from "./abi-routes.ts";
import { screenerRoutes } from "./screener-routes.ts";
import { tickerRoutes } from "./ticker-routes.ts";
import { tokenListRoutes } from "./token-list-routes.ts";
import { totalsRoutes } from "./totals-routes.ts";
import { udfRoutes } from "./udf-routes.ts";

/** The exchange in other sites' formats. */
export function listingRoutes(context: Context): Route[] {
  return [screenerRoutes, tickerRoutes, totalsRoutes, udfRoutes, tokenListRoutes, abiRoutes].flatMap((routes) =>
    routes(context),
  );
}
