// `estuary dev` describes itself in an ordinary config with ordinary key files, under the default network's name.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Devnet } from "@estuary/devnet";
import { CONFIG_VERSION, configFileOf } from "./config.ts";
import { replaceFile } from "./files.ts";

export interface SavedDevnet {
  file: string;
  /** Leaves the config of a devnet that was started later. */
  remove(): void;
}

const OWNER_ONLY = 0o600;

export function saveDevnet({ network, accounts }: Devnet, server: string): SavedDevnet {
  const file = configFileOf("devnet");
  const saveKey = (name: string, text: string): string => {
    replaceFile(join(dirname(file), "keys", name), `${text}\n`, OWNER_ONLY);
    return `keys/${name}`;
  };
  const keys = Object.entries(accounts).map(([role, { near, evm, sol }]) => {
    const credentials = { account_id: near.accountId, public_key: near.publicKey, private_key: near.secretKey };
    const files = {
      near: saveKey(`${role}.near.json`, JSON.stringify(credentials, null, 2)),
      evm: saveKey(`${role}.evm.txt`, evm.privateKey),
      sol: saveKey(`${role}.sol.json`, JSON.stringify([...sol.secretKey])),
    };
    return [near.accountId, files];
  });

  const account = accounts.trader.near.accountId;
  const config = { version: CONFIG_VERSION, network, server, account, keys: Object.fromEntries(keys) };
  const text = `${JSON.stringify(config, null, 2)}\n`;
  replaceFile(file, text);
  return {
    file,
    remove() {
      if (existsSync(file) && readFileSync(file, "utf8") === text) rmSync(file);
    },
  };
}
