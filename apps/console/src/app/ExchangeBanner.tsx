import type { ReactNode } from "react";
import { switchExchange } from "../data/exchange-choice.ts";
import { useIsIndexed, useServices } from "../data/services.ts";

/** On every page while the console trades on another exchange than its server's. */
export function ExchangeBanner(): ReactNode {
  const { network, servedExchange } = useServices();
  if (useIsIndexed()) return null;
  return (
    <aside className="exchange-banner row wrap small" aria-label="Exchange in use">
      <span>
        Trading on <strong>{network.near.exchange}</strong>. This server keeps no history of it.
      </span>
      <button type="button" className="text-button" onClick={() => switchExchange(network, undefined, "/")}>
        {servedExchange ? `Back to ${servedExchange}` : "Stop trading on it"}
      </button>
    </aside>
  );
}
