import { useLocation } from "wouter";
import { switchExchange } from "../data/exchange-choice.ts";
import { useServices } from "../data/services.ts";
import { useStore } from "../data/store.ts";
import { tryParse } from "../text/parse.ts";
import { manifestStore, readManifest } from "./manifest-store.ts";

export interface Switch {
  /** Whether this tab trades on it already. */
  isCurrent: boolean;
  /** Opens a page of that exchange. Undefined unless it is the server's or in the manifest, since a link can name any contract. */
  open: ((path: string) => void) | undefined;
}

/** Reads the tab's own services, so it is used outside a deployment's. */
export function useSwitch(exchangeId: string): Switch {
  const { network, servedExchange } = useServices();
  const [, navigate] = useLocation();
  const kept = tryParse(useStore(manifestStore), readManifest).value?.deployments ?? [];
  if (exchangeId === network.near.exchange) return { isCurrent: true, open: navigate };
  const isServed = exchangeId === servedExchange;
  const isKnown = isServed || kept.some((each) => each.network === network.name && each.exchangeId === exchangeId);
  const open = (path: string): void => switchExchange(network, isServed ? undefined : exchangeId, path);
  return { isCurrent: false, open: isKnown ? open : undefined };
}
