// What `--network` names: a network, and how this machine uses it.
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { decodeJson } from "@estuary/amm-client/manifest";
import { EVM_CHAINS, isAccountId } from "@estuary/amm-contracts";
import { mainnet, type Network, networkSchema, parseNetwork, testnet } from "@estuary/bridge-adapter";
import { createApiClient, fillPolicyShape, LOGO_NAMES, MAX_IN_FLIGHT } from "@estuary/server/api";
import { z } from "zod";
import { CliError, messageOf } from "../terminal/errors.ts";
import { inHome, isPlainName, readBytes } from "./files.ts";

export const CONFIG_VERSION = 2;
const PRESETS = { testnet, mainnet };

const text = z.string().trim().min(1, "it is empty");
const url = text.pipe(z.url({ protocol: /^https?$/, error: "expected an http or https URL" }));
const accountId = text.refine(isAccountId, "expected a NEAR account id");
const RAW_AMOUNT = 'expected raw units in quotes, such as "1000000"';
const amount = z
  .string(RAW_AMOUNT)
  .trim()
  .regex(/^\d{1,39}$/, RAW_AMOUNT)
  .transform(BigInt);
const amounts = z.record(accountId, amount);

// Version 2 only added optional fields, so a file of version 1 is read as it is.
const version = z.literal([1, CONFIG_VERSION], {
  error: ({ input }) =>
    typeof input === "number" && input > CONFIG_VERSION
      ? `version ${input} was written for a newer release of Estuary. Upgrade to read it`
      : `expected the number ${CONFIG_VERSION}`,
});

// Strict, because a misspelt field would silently send requests to a preset's public host.
const settingsSchema = z.strictObject({
  version,
  exchange: accountId.optional(),
  server: url.optional(),
  endpoints: z.partialRecord(z.enum(["near", "blocks", ...EVM_CHAINS, "sol", "wormhole"]), url).optional(),
  stablecoins: z.array(accountId).optional(),
  logos: z.record(accountId, z.enum(LOGO_NAMES)).optional(),
  account: text.optional(),
  keys: z.record(text, z.partialRecord(z.enum(["near", "evm", "sol"]), text)).optional(),
  relayer: z
    .strictObject({
      serve: z.enum(["exchange", "all"]).optional(),
      minAmounts: amounts.optional(),
      minFees: amounts.optional(),
      freePerHour: z.int32().nonnegative().optional(),
      maxFeeGwei: z.partialRecord(z.enum(EVM_CHAINS), z.number().positive()).optional(),
      replaceAfterSeconds: z.number().positive().optional(),
      inFlight: z.int().min(1).max(MAX_IN_FLIGHT).optional(),
    })
    .optional(),
  filler: z.strictObject(fillPolicyShape(amount)).optional(),
});

const presetSchema = z
  .enum(["testnet", "mainnet"], 'expected "testnet", "mainnet" or the description of a network')
  .transform((name) => PRESETS[name]);

export type Config = z.output<typeof settingsSchema> & { network: Network };
export type KeyKind = "near" | "evm" | "sol";

export function configFileOf(name: string): string {
  return inHome(name, "config.json");
}

/** Key files are relative to the config, so that a folder can be moved whole. */
function locate(path: string, configFile: string): string {
  return /^~[/\\]/.test(path) ? join(homedir(), path.slice(2)) : resolve(dirname(configFile), path);
}

function readConfig(file: string): Config {
  const bytes = readBytes(file);
  // Two readings, because a union's error would not name the field at fault.
  const { network } = decodeJson(bytes, file, z.object({ version, network: z.unknown().optional() }));
  const schema = settingsSchema.extend({ network: typeof network === "object" ? networkSchema : presetSchema });
  const config = decodeJson(bytes, file, schema);
  for (const files of Object.values(config.keys ?? {})) {
    for (const [kind, path] of Object.entries(files)) files[kind as KeyKind] = locate(path, file);
  }
  return config;
}

async function askServer(address: string): Promise<Config> {
  if (!URL.canParse(address)) throw CliError.usage("--network is not a valid URL.");
  const { origin, pathname } = new URL(address);
  const server = origin + pathname;
  const { network } = await createApiClient(server)
    .getConfig()
    .catch((error: unknown) => {
      throw new CliError("NO_NETWORK", `${server}: ${messageOf(error)}`);
    });
  return { version: CONFIG_VERSION, network: parseNetwork(network), server };
}

/** @param choice A server's URL, a saved name, a preset's name or a file. A public host is used only if it says so. */
export async function loadConfig(choice: string): Promise<Config> {
  if (/^https?:\/\//i.test(choice)) return askServer(choice);
  if (!isPlainName(choice) || choice.includes(".")) return readConfig(choice);
  const saved = configFileOf(choice);
  if (existsSync(saved)) return readConfig(saved);
  if (choice === "testnet" || choice === "mainnet") return { version: CONFIG_VERSION, network: PRESETS[choice] };
  throw new CliError(
    "NO_NETWORK",
    `There is no network "${choice}": ${saved} does not exist. Start a local one with \`estuary dev\`, or give --network testnet, mainnet, a config file or a server's URL.`,
  );
}
