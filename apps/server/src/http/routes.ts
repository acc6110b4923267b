import type { FillerStatus } from "../api/filler.ts";
import type { Context } from "../context.ts";
import { listingRoutes } from "../listings/routes.ts";
import { displayRoutes } from "./display-routes.ts";
import { fillerRoute } from "./filler-route.ts";
import { historyRoutes } from "./history-routes.ts";
import { openApiRoute } from "./openapi.ts";
import { quoteRoutes } from "./quote-routes.ts";
import type { RouteGroups } from "./route.ts";
import { type Status, statusRoutes } from "./status-routes.ts";
import { trackingRoute } from "./tracking.ts";

export interface RouteOptions extends Status {
  stallSeconds: number;
  logos?: Record<string, string>;
  fillerStatus?: (() => Promise<FillerStatus>) | undefined;
}

/** Every route of the API. One that is listed here is served, and is in openapi.json and the reference. */
export function declareRoutes(context: Context, options: RouteOptions): RouteGroups {
  const groups: RouteGroups = {
    Quotes: quoteRoutes(context),
    History: [...historyRoutes(context.database), trackingRoute(context, options.stallSeconds)],
    Display: displayRoutes(context, options.logos),
    Listings: listingRoutes(context),
    Server: [
      ...statusRoutes(context.database, options),
      fillerRoute(context, options.fillerStatus),
      openApiRoute(() => groups),
    ],
  };
  return groups;
}
