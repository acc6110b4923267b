// A kept devnet: `devnet.json` says what it is, and `chains/` holds each chain's own files. Other files are left alone.
import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import { decodeJson } from "@estuary/amm-client/manifest";
import { replaceFile } from "@estuary/files";
import { z } from "zod";
import { DevnetError, systemCode } from "./errors.ts";
import { DEVNET_CHAINS } from "./local-chain.ts";
import { lockFolder } from "./lock.ts";
import { SEED_LEVELS, seededSchema } from "./seed/seeded.ts";

const VERSION = 1;

const contentsSchema = z.object({
  chains: z.array(z.enum(DEVNET_CHAINS)),
  seed: z.enum(SEED_LEVELS),
  bridge: z.enum(["stand-in", "given"]),
  seeded: seededSchema,
});
/** `contents` is null until the first start has finished. */
const fileSchema = z.object({ version: z.literal(VERSION), contents: contentsSchema.nullable() });

export type DevnetContents = z.infer<typeof contentsSchema>;

export interface DataDir {
  /** Absent if the devnet is yet to be created. */
  contents?: DevnetContents;
  pathOf(chain: "near" | "eth" | "base" | "sol"): string;
  markCreated(contents: DevnetContents): void;
  unlock(): void;
}

function readContents(file: string): DevnetContents | null {
  const bytes = readFileSync(file);
  const read = <T>(schema: z.ZodType<T>): T => {
    try {
      return decodeJson(bytes, file, schema);
    } catch (cause) {
      throw new DevnetError("DATA_INVALID", (cause as Error).message, { cause });
    }
  };
  const { version } = read(z.object({ version: z.number() }));
  if (version !== VERSION) {
    const message = `${file} has format version ${version}, and this Estuary reads version ${VERSION}.`;
    throw new DevnetError("DATA_VERSION", `${message} Use the Estuary that wrote it, or another folder.`);
  }
  return read(fileSchema).contents;
}

function prepareFolder(path: string): string {
  try {
    mkdirSync(path, { recursive: true });
    return realpathSync(path);
  } catch (cause) {
    const notAFolder = ["EEXIST", "ENOTDIR"].includes(systemCode(cause) ?? "");
    const reason = notAFolder ? "it is not a folder" : (cause as Error).message;
    throw new DevnetError("DATA_INVALID", `Cannot keep a devnet in ${path}: ${reason}.`, { cause });
  }
}

export function openDataDir(path: string): DataDir {
  const folder = prepareFolder(path);
  const file = join(folder, "devnet.json");
  const chains = join(folder, "chains");
  const pathOf: DataDir["pathOf"] = (chain) =>
    join(chains, chain === "eth" || chain === "base" ? `${chain}.json` : chain);
  const write = (contents: DevnetContents | null): void =>
    replaceFile(file, `${JSON.stringify({ version: VERSION, contents }, null, 2)}\n`);

  const unlock = lockFolder(folder);
  try {
    if (!existsSync(file) && existsSync(chains)) {
      throw new DevnetError("DATA_INVALID", `${folder} has a chains folder but no devnet.json. Choose another folder.`);
    }
    const contents = existsSync(file) ? readContents(file) : null;
    if (contents) {
      // Starting one chain afresh beside the others would let nonces and proofs be used twice.
      const missing = ["near" as const, ...contents.chains].map(pathOf).find((stored) => !existsSync(stored));
      if (missing)
        throw new DevnetError("DATA_INVALID", `The devnet in ${folder} is incomplete: ${missing} is missing.`);
    } else {
      // Whatever is there is from a first start that was cut short, and nobody has used it.
      write(null);
      rmSync(chains, { recursive: true, force: true, maxRetries: 5 });
      mkdirSync(chains);
    }
    return { contents: contents ?? undefined, pathOf, markCreated: write, unlock };
  } catch (error) {
    unlock();
    throw error;
  }
}
