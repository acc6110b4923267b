import type { BridgeAdapter, Network } from "@estuary/bridge-adapter";
import type { ApiClient } from "@estuary/server/api";
import { createContext, use } from "react";

export interface Services {
  /** With the exchange that this tab trades on. */
  network: Network;
  /** Reads the chains directly. Whatever is signed depends on this alone, never on the server's index. */
  adapter: BridgeAdapter;
  /** The server: history, volume and the relayer's state. */
  api: ApiClient;
  /** The exchange that the server follows. It has history for no other. */
  servedExchange: string | undefined;
  faucetUrl: string | undefined;
}

export const ServicesContext = createContext<Services | undefined>(undefined);

export function useServices(): Services {
  const services = use(ServicesContext);
  if (!services) throw new Error("The console's services are used outside their provider.");
  return services;
}

/** Whether the server has the history of the exchange in use. */
export function useIsIndexed(): boolean {
  const { network, servedExchange } = useServices();
  return network.near.exchange === servedExchange;
}
