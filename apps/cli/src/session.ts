import { isAccountId } from "@estuary/amm-contracts";
import { type BridgeAdapter, createBridgeAdapter, type Network, withEndpoints } from "@estuary/bridge-adapter";
import { type ApiClient, createApiClient, fillTermsFrom } from "@estuary/server/api";
import { type Config, loadConfig } from "./settings/config.ts";
import { createKeyring, type KeyOptions, type Keyring } from "./settings/keyring.ts";
import { type ManifestOptions, recordedExchange } from "./settings/manifest-file.ts";
import type { ConfirmOptions } from "./terminal/confirm.ts";
import { CliError } from "./terminal/errors.ts";

/** The flags that commands share. */
export interface Options extends KeyOptions, ManifestOptions, ConfirmOptions {
  network: string;
  exchange?: string;
  json?: boolean;
  dryRun?: boolean;
  export?: string;
}

/** One command's network, exchange and keys. */
export interface Session {
  options: Options;
  config: Config;
  /** With the chosen exchange, and without the config's private endpoints. */
  network: Network;
  adapter: BridgeAdapter;
  keys: Keyring;
  /** The config's server, unless another exchange was chosen than the one it follows. */
  api: ApiClient | undefined;
}

function chooseExchange(options: Options, network: string, configured: string | undefined): string | undefined {
  if (options.exchange === undefined) {
    return configured && !options.manifest ? configured : recordedExchange(options, network);
  }
  if (isAccountId(options.exchange)) return options.exchange;
  throw CliError.usage(`--exchange: "${options.exchange}" is not a NEAR account id.`);
}

/** @param use "bridge" is for commands that need no exchange, and so look for none. */
export async function openSession(options: Options, use: "exchange" | "bridge" = "exchange"): Promise<Session> {
  const config = await loadConfig(options.network);
  const { name, near } = config.network;
  const configured = config.exchange ?? near.exchange;
  const exchange = use === "exchange" ? chooseExchange(options, name, configured) : configured;
  const network = { ...config.network, near: { ...near, exchange } };
  const served = configured === undefined || configured === exchange;
  const api = config.server && served ? createApiClient(config.server) : undefined;
  return {
    options,
    config,
    network,
    adapter: createBridgeAdapter(withEndpoints(network, config.endpoints), { fillTerms: api && fillTermsFrom(api) }),
    keys: createKeyring(options, config),
    api,
  };
}
