import { type BridgeAdapter, createBridgeAdapter, parseNetwork } from "@estuary/bridge-adapter";
import { type ApiClient, createApiClient, fillTermsFrom } from "@estuary/server/api";
import { chosenExchange } from "./exchange-choice.ts";
import type { Services } from "./services.ts";

/** For an exchange that the server does not follow, whose pools and transfers must not be taken for this one's. */
function withoutIndex(api: ApiClient, adapter: BridgeAdapter): ApiClient {
  const nothing = async (): Promise<{ items: []; next: null }> => ({ items: [], next: null });
  return {
    ...api,
    getPools: nothing,
    getTransfers: nothing,
    async getTransfer(hash, query) {
      const { trackTransfer } = await import("./track-on-chain.ts");
      return trackTransfer(adapter, hash, { transferIndex: query?.index });
    },
  };
}

export async function connectServices(): Promise<Services> {
  const server = createApiClient();
  const { network: published, faucetUrl } = await server.getConfig();
  const served = parseNetwork(published);
  const servedExchange = served.near.exchange;
  const exchange = chosenExchange(served) ?? servedExchange;
  const network = { ...served, near: { ...served.near, exchange } };
  const adapter = createBridgeAdapter(network, {
    fillTerms: exchange === servedExchange ? fillTermsFrom(server) : undefined,
  });
  const api = exchange === servedExchange ? server : withoutIndex(server, adapter);
  return { network, adapter, api, servedExchange, faucetUrl };
}
