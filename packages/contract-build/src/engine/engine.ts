import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { deserialize, serialize } from "node:v8";
import { replaceFile } from "@estuary/files";
import { takingTurns } from "../files.ts";
import { prepareEngine } from "./prepare.ts";

/** The part of a build that is the same for every contract. */
export interface Engine {
  /** Runs a contract's start-up at build time. */
  machine: Uint8Array;
  /** The optimised code that contracts are cut from. It has no data. */
  code: Uint8Array;
  /** Function names by C function pointer, the same in both modules. */
  table: string[];
}

const PACKAGE = fileURLToPath(new URL("../../", import.meta.url));
const DEFAULT_CACHE = join(PACKAGE, "node_modules", ".cache", "engine");
const DIGEST_LENGTH = 32;

function sha256(...parts: Uint8Array[]): Buffer {
  return parts.reduce((hash, part) => hash.update(part), createHash("sha256")).digest();
}

/** Covers all that the engine is made from. package.json pins QuickJS and the compilers to exact versions. */
function cacheKey(): string {
  const sources = ["assembly", "src/engine"].flatMap((folder) =>
    readdirSync(join(PACKAGE, folder))
      .filter((name) => !name.endsWith(".test.ts"))
      .sort()
      .map((name) => join(folder, name)),
  );
  const files = ["package.json", "src/layout.ts", ...sources];
  return sha256(...files.map((file) => readFileSync(join(PACKAGE, file)))).toString("hex");
}

/** A file that is missing, damaged or from another version of Node counts as not cached. */
async function readCached(file: string): Promise<Engine | undefined> {
  try {
    const stored = await readFile(file);
    const body = stored.subarray(DIGEST_LENGTH);
    return sha256(body).equals(stored.subarray(0, DIGEST_LENGTH)) ? deserialize(body) : undefined;
  } catch {
    return undefined;
  }
}

function readOrPrepare(cacheDir: string): Promise<Engine> {
  const file = join(cacheDir, `${cacheKey()}.engine`);
  return takingTurns(
    `${file}.lock`,
    () => readCached(file),
    async () => {
      const engine = await prepareEngine();
      const body = serialize(engine);
      replaceFile(file, Buffer.concat([sha256(body), body]));
      return engine;
    },
  );
}

const loaded = new Map<string, Promise<Engine>>();

export function loadEngine(cacheDir: string = DEFAULT_CACHE): Promise<Engine> {
  const engine = loaded.get(cacheDir) ?? readOrPrepare(cacheDir);
  loaded.set(cacheDir, engine);
  engine.catch(() => loaded.delete(cacheDir));
  return engine;
}
