// A node's home directory, laid out as nearcore's is, so that tools can read its key and edit its genesis.

import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { replaceFile } from "@estuary/files";
import * as z from "zod";
import { type Genesis, genesisSchema, newGenesis } from "../chain/genesis.ts";
import { generateKeyPair } from "../protocol/keys.ts";
import { accountIdSchema, describeIssue } from "../protocol/schemas.ts";
import type { Json } from "../protocol/types.ts";

/** The fields of `config.json` that this node acts on, with nearcore's defaults. */
const configSchema = z.object({
  archive: z.boolean().default(false),
  rpc: z
    .object({
      addr: z.string().default("127.0.0.1:3030"),
      cors_allowed_origins: z.array(z.string()).default(["*"]),
      limits_config: z
        .object({
          json_payload_max_size: z
            .int()
            .positive()
            .default(10 * 2 ** 20),
        })
        .prefault({}),
    })
    .prefault({}),
});

/** Editors on Windows may save with a byte-order mark, or as UTF-16. */
function decodeText(bytes: Buffer): string {
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  return new TextDecoder(encoding).decode(bytes);
}

function readJson<Schema extends z.ZodType>(
  home: string,
  name: string,
  schema: Schema,
): [z.output<Schema>, Record<string, Json>] {
  const path = join(home, name);
  if (!existsSync(path)) throw new Error(`${path} does not exist. Run "near-sandbox --home ${home} init" first.`);
  try {
    const json = JSON.parse(decodeText(readFileSync(path)));
    return [schema.parse(json), json];
  } catch (error) {
    throw new Error(
      `${path} cannot be used: ${error instanceof z.ZodError ? describeIssue(error) : (error as Error).message}`,
    );
  }
}

export function writeJson(path: string, value: unknown): void {
  replaceFile(path, `${JSON.stringify(value, null, 2)}\n`, 0o600);
}

export const isInitialised = (home: string): boolean => existsSync(join(home, "genesis.json"));

export function initHome(
  home: string,
  { chainId = "localnet", accountId = "test.near", archive = false, secondsBehind = 0 },
): void {
  if (isInitialised(home))
    throw new Error(`${home} already has a genesis.json. Remove the folder to start a new chain.`);
  if (existsSync(join(home, "data")))
    throw new Error(`${home} has chain data but no genesis.json. Restore it, or remove the folder.`);
  if (!accountIdSchema.safeParse(accountId).success)
    throw new Error(`${JSON.stringify(accountId)} is not a valid account id.`);
  mkdirSync(home, { recursive: true });
  const [validator, node] = [generateKeyPair(), generateKeyPair()];
  writeJson(join(home, "validator_key.json"), {
    account_id: accountId,
    public_key: validator.publicKey,
    secret_key: validator.secretKey,
  });
  writeJson(join(home, "node_key.json"), {
    account_id: "node",
    public_key: node.publicKey,
    secret_key: node.secretKey,
  });
  if (!existsSync(join(home, "config.json"))) writeJson(join(home, "config.json"), configSchema.parse({ archive }));
  // Last, because its presence says that the rest is there.
  writeJson(join(home, "genesis.json"), newGenesis(chainId, accountId, validator.publicKey, secondsBehind));
}

export function readGenesis(home: string): Genesis {
  const [genesis, { records: _records, ...config }] = readJson(home, "genesis.json", genesisSchema);
  return { ...genesis, config };
}

export const readConfig = (home: string): z.output<typeof configSchema> =>
  readJson(home, "config.json", configSchema)[0];

export function readRootKey(home: string): { rootAccountId: string; rootSecretKey: string } {
  const [key] = readJson(home, "validator_key.json", z.object({ account_id: accountIdSchema, secret_key: z.string() }));
  return { rootAccountId: key.account_id, rootSecretKey: key.secret_key };
}
