// Checks the options before anything is started, and splits the network into what is published and what is used.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { EVM_CHAINS, FOREIGN_CHAINS, isAccountId } from "@estuary/amm-contracts";
import {
  BridgeError,
  type Endpoints,
  foreignChainsOf,
  type Network,
  parseNetwork,
  withEndpoints,
} from "@estuary/bridge-adapter";
import { z } from "zod";
import { LOGO_NAMES } from "./api/display.ts";
import { fillPolicyShape } from "./api/fill-policy.ts";
import { MAX_IN_FLIGHT } from "./api/limits.ts";
import { ServerError } from "./errors.ts";
import { isProxyRange } from "./http/clients.ts";
import type { ServerOptions } from "./options.ts";

const url = z
  .url({ protocol: /^https?$/, error: "expected an http or https URL", abort: true })
  .refine((text) => !new URL(text).username && !new URL(text).password, "a URL cannot hold a user name or password");
const nearKey = z.object({
  accountId: z.string().refine(isAccountId, "expected a NEAR account id"),
  secretKey: z.string(),
});
const amounts = z.record(z.string().refine(isAccountId), z.bigint().nonnegative()).optional();

const optionsSchema = z.object({
  port: z.int().min(0).max(65_535),
  // An empty host would mean every interface.
  host: z.string().min(1).optional(),
  dataDir: z.string().min(1).optional(),
  relayer: z
    .object({
      near: nearKey,
      evm: z
        .object({ privateKey: z.string().regex(/^0x[0-9a-fA-F]{64}$/, "expected 0x and 64 hex digits") })
        .optional(),
      sol: z
        .object({ secretKey: z.instanceof(Uint8Array).refine((key) => key.length === 64, "expected 64 bytes") })
        .optional(),
      serve: z.enum(["exchange", "all"]).optional(),
      minAmounts: amounts,
      minFees: amounts,
      freePerHour: z.int32().nonnegative().optional(),
      maxFeeGwei: z.partialRecord(z.enum(EVM_CHAINS), z.number().positive().optional()).optional(),
      replaceAfterSeconds: z.number().positive().optional(),
      inFlight: z.int().min(1).max(MAX_IN_FLIGHT).optional(),
    })
    .optional(),
  filler: z.object({ near: nearKey, ...fillPolicyShape(z.bigint().nonnegative()) }).optional(),
  keeper: z
    .object({
      near: nearKey,
      budget: z.bigint().nonnegative().optional(),
      actionBudget: z.bigint().nonnegative().optional(),
      maxTopUp: z.bigint().nonnegative().optional(),
    })
    .optional(),
  consoleDir: z
    .string()
    .refine((folder) => existsSync(join(folder, "index.html")), "it has no index.html; build the console first")
    .optional(),
  faucetUrl: url.optional(),
  stablecoins: z.array(z.string().refine(isAccountId, "expected a token's account on NEAR")).optional(),
  logos: z.record(z.string().refine(isAccountId), z.enum(LOGO_NAMES)).optional(),
  endpoints: z.partialRecord(z.enum(["near", "blocks", ...EVM_CHAINS, "sol", "wormhole"]), url.optional()).optional(),
  consoleEndpoints: z.partialRecord(z.enum(["near", ...EVM_CHAINS, "sol"]), url.optional()).optional(),
  startHeight: z.int().nonnegative().optional(),
  stallSeconds: z.number().positive().optional(),
  // pg-boss takes leases of under a day.
  leaseSeconds: z.int().min(1).max(86_000).optional(),
  requestsPerMinute: z.int().nonnegative().optional(),
  trustedProxies: z
    .array(z.string().refine(isProxyRange, "expected an IP address, a CIDR range, loopback, linklocal or uniquelocal"))
    .optional(),
  log: z.object({ level: z.enum(["debug", "info", "warn", "error", "silent"]).optional() }).optional(),
});

function refuse(field: string, problem: string): never {
  throw new ServerError("BAD_OPTION", `The server's ${field}: ${problem}.`);
}

function readEndpoints(network: Network, option: string, endpoints: Endpoints = {}): Network {
  const stranger = FOREIGN_CHAINS.find((chain) => endpoints[chain] && !foreignChainsOf(network).includes(chain));
  return stranger
    ? refuse(`${option}.${stranger}`, "the network has no such chain")
    : withEndpoints(network, endpoints);
}

/** @throws ServerError `BAD_OPTION`, naming the field but never its value. */
export function readSettings(options: ServerOptions): { published: Network; own: Network } {
  const [issue] = optionsSchema.safeParse(options).error?.issues ?? [];
  if (issue) refuse(issue.path.join("."), issue.message);
  let network: Network;
  try {
    network = parseNetwork(options.network);
  } catch (error) {
    throw error instanceof BridgeError ? new ServerError("BAD_OPTION", error.message) : error;
  }
  if (/"https?:\/\/[^/"]*@/i.test(JSON.stringify(network))) {
    refuse("network", "it is published, so its URLs cannot hold a user name or password");
  }
  if (options.filler && !options.relayer) refuse("filler", "it needs a relayer, to submit the proofs that repay it");
  if (options.filler && !network.near.exchange) refuse("filler", "the network names no exchange");
  if (options.keeper && !network.near.exchange) refuse("keeper", "the network names no exchange");

  const { blocksUrl: _, ...near } = network.near;
  return {
    published: readEndpoints({ ...network, near }, "consoleEndpoints", options.consoleEndpoints),
    own: readEndpoints(network, "endpoints", options.endpoints),
  };
}
