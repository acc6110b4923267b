import type { EvmChain } from "@estuary/amm-contracts";
import type { Network } from "@estuary/bridge-adapter";
import type { FeeLimits } from "@estuary/bridge-adapter/relay";
import type { LogoName } from "./api/display.ts";
import type { FillPolicy } from "./api/fill-policy.ts";

export interface NearKey {
  accountId: string;
  /** `ed25519:…` */
  secretKey: string;
}

export interface RelayerOptions extends FeeLimits {
  /** Must be one of the bridge's trusted relayers. */
  near: NearKey;
  /** Without a chain's key, transfers to that chain are signed and left for someone else to finalise. */
  evm?: { privateKey: `0x${string}` };
  sol?: { secretKey: Uint8Array };
  /**
   * "exchange" (the default): transfers to and from the exchange, within the limits below.
   * "all": every transfer of the bridge, without limits. Only for networks where gas is worth nothing.
   */
  serve?: "exchange" | "all";
  /** By NEAR token id, in its units on NEAR: the least amount worth relaying. By default, the token's sponsor fee. */
  minAmounts?: Record<string, bigint>;
  /** By NEAR token id: a transfer to the exchange that offers this fee has paid its way. */
  minFees?: Record<string, bigint>;
  /** How many transfers that have not paid their way are relayed in an hour; 600 by default. */
  freePerHour?: number;
  /** How many transactions each of the server's NEAR keys may send in one block; 32 by default. */
  inFlight?: number;
}

export interface FillerOptions extends FillPolicy {
  /** Holds the inventory. Must be one of the bridge's trusted relayers. */
  near: NearKey;
}

export interface KeeperOptions {
  /** Any account with NEAR for gas. */
  near: NearKey;
  /** YoctoNEAR that it may spend in any 24 hours on payouts' storage and fees; 5 NEAR by default. Gas is apart. */
  budget?: bigint;
  /** YoctoNEAR that it adds to one transfer's fee at most; 2 NEAR by default. */
  maxTopUp?: bigint;
  /** YoctoNEAR that it may spend in any 24 hours submitting owners' actions, gas included; 5 NEAR by default. */
  actionBudget?: bigint;
}

/** URLs that replace the network's for the server's own requests. They are never published or logged. */
export type Endpoints = Partial<Record<"near" | "blocks" | EvmChain | "sol" | "wormhole", string>>;

/** RPC URLs that are published to browsers in place of the network's. The server itself does not use them. */
export type ConsoleEndpoints = Partial<Record<"near" | EvmChain | "sol", string>>;

export type LogLevel = "debug" | "info" | "warn" | "error" | "silent";

export interface ServerOptions {
  /** Published to browsers, so URLs that hold an API key belong in `endpoints`. */
  network: Network;
  /** 0 takes a free one. */
  port: number;
  /** "127.0.0.1" by default. */
  host?: string;
  /** A Postgres server. It takes precedence over `dataDir`. */
  databaseUrl?: string;
  /** Holds the embedded database. With neither this nor `databaseUrl`, the database lives in memory. */
  dataDir?: string;
  relayer?: RelayerOptions;
  /** Needs `relayer`, which submits the proofs that repay it. */
  filler?: FillerOptions;
  keeper?: KeeperOptions;
  /** The console's built files. */
  consoleDir?: string;
  /** Published beside the network, and allowed by the console's content security policy. */
  faucetUrl?: string;
  /** NEAR ids of the tokens that count as a dollar. Every other price is derived from theirs; without them there is none. */
  stablecoins?: string[];
  /** By NEAR id: the console's logo for a listed token that it does not know by its address. */
  logos?: Record<string, LogoName>;
  endpoints?: Endpoints;
  consoleEndpoints?: ConsoleEndpoints;
  /** The NEAR block at which a new database starts: at or before the exchange's deployment. */
  startHeight?: number;
  /** How long past its expected time a transfer may wait before it is reported as stalled; 600 by default. */
  stallSeconds?: number;
  /** How long a job may run before another server takes it over; 120 by default. */
  leaseSeconds?: number;
  /** How many requests each client may make to the API; 6,000 by default, and 0 for no limit. */
  requestsPerMinute?: number;
  /**
   * The proxies whose `X-Forwarded-For` names the client: addresses, CIDR ranges, "loopback", "linklocal" or
   * "uniquelocal". By default, loopback.
   */
  trustedProxies?: string[];
  /** JSON lines at level "info" on standard error by default. */
  log?: { level?: LogLevel; write?: (line: string) => void };
}

export interface Server {
  url: string;
  /** Lets jobs in progress finish for a few seconds, then closes everything. It may be called again. */
  stop(): Promise<void>;
}
