// Finds keys: by flag, then in the config, then where near-cli and the Solana CLI keep theirs.
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { isAccountId } from "@estuary/amm-contracts";
import { CliError } from "../terminal/errors.ts";
import type { Config } from "./config.ts";
import { isPlainName } from "./files.ts";
import { type NearCredentials, readEvmKey, readNearKey, readSolanaKey } from "./key-files.ts";

export interface KeyOptions {
  account?: string;
  nearKey?: string;
  evmKey?: string;
  solKey?: string;
}

/** Each file is read when it is first needed, and only once. Methods throw `NO_KEY` if there is none. */
export interface Keyring {
  /** @param role The account that a command needs, which takes the place of the config's default. */
  accountId(role?: string): string;
  near(accountId: string): string;
  evm(): `0x${string}`;
  sol(): Uint8Array;
}

function once<Value>(read: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= read());
}

/** near-cli keeps `<account>.json`, and in newer releases `<account>/<public key>.json`. */
function findCredentials(folder: string, accountId: string): string | undefined {
  const single = join(folder, `${accountId}.json`);
  if (existsSync(single)) return single;
  const several = join(folder, accountId);
  const names = existsSync(several) ? readdirSync(several).filter((name) => name.endsWith(".json")) : [];
  if (names.length > 1) throw new CliError("NO_KEY", `${several} holds several keys. Choose one with --near-key.`);
  return names[0] && join(several, names[0]);
}

/** Resolves with nothing where the work finds no key. A key file that is broken is still an error. */
export async function ifKeyed<Value>(work: () => Value | Promise<Value>): Promise<Value | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof CliError && error.code === "NO_KEY") return undefined;
    throw error;
  }
}

export function createKeyring(options: KeyOptions, config: Config): Keyring {
  const { nearKey } = options;
  const given: (() => NearCredentials) | undefined = nearKey ? once(() => readNearKey(nearKey)) : undefined;
  const chosen = (): string | undefined => options.account?.trim().replace(/^near:/, "") ?? given?.().accountId;
  const entry = (name = chosen() ?? config.account): NonNullable<Config["keys"]>[string] =>
    (name !== undefined && Object.hasOwn(config.keys ?? {}, name) && config.keys?.[name]) || {};

  return {
    accountId(role) {
      const accountId = chosen() ?? role ?? config.account;
      if (accountId === undefined) throw new CliError("NO_KEY", "This needs a NEAR account. Give --account.");
      if (!isAccountId(accountId)) throw CliError.usage(`"${accountId}" is not a NEAR account id.`);
      return accountId;
    },
    near(accountId) {
      if (given) return given().secretKey;
      const { networkId } = config.network.near;
      const folder = join(homedir(), ".near-credentials", isPlainName(networkId) ? networkId : "unnamed");
      const file = entry(accountId).near ?? findCredentials(folder, accountId);
      if (file) return readNearKey(file).secretKey;
      throw new CliError("NO_KEY", `There is no key for ${accountId} in the config or in ${folder}. Give --near-key.`);
    },
    evm: once(() => {
      const file = options.evmKey ?? entry().evm;
      if (file) return readEvmKey(file);
      throw new CliError("NO_KEY", "This needs an EVM key. Give --evm-key, a file that holds it in hex.");
    }),
    sol: once(() => {
      const usual = join(homedir(), ".config", "solana", "id.json");
      const file = options.solKey ?? entry().sol ?? (existsSync(usual) ? usual : undefined);
      if (file) return readSolanaKey(file);
      throw new CliError("NO_KEY", `This needs a Solana key, and ${usual} does not exist. Give --sol-key.`);
    }),
  };
}
