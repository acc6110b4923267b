import { readFileSync } from "node:fs";
import { nearWasm } from "./assets.ts";
import type { DevnetContents } from "./data-dir.ts";
import type { DevnetOptions } from "./devnet.ts";
import { DevnetError } from "./errors.ts";
import { DEVNET_CHAINS } from "./local-chain.ts";
import { SEED_LEVELS } from "./seed/seeded.ts";

/** What kind of devnet it is. This cannot change once it is kept in a folder. */
export type Shape = Omit<DevnetContents, "seeded">;

const WASM_MAGIC = "\0asm";

function checkChoice(value: string, choices: readonly string[], what: string): void {
  if (choices.includes(value)) return;
  throw new DevnetError("BAD_ARGUMENT", `${JSON.stringify(value)} is not ${what}. Choose from ${choices.join(", ")}.`);
}

export function checkOptions({ chains = [], seed, finalityMs = 0, dataDir, hosted }: DevnetOptions): void {
  for (const chain of chains) checkChoice(chain, DEVNET_CHAINS, "a chain that a devnet can add to NEAR");
  if (seed !== undefined) checkChoice(seed, SEED_LEVELS, "a level of seeding");
  if (!(finalityMs >= 0 && finalityMs <= 3_600_000)) {
    throw new DevnetError("BAD_ARGUMENT", "The time to finality must be from zero to an hour, in milliseconds.");
  }
  if (dataDir === "") throw new DevnetError("BAD_ARGUMENT", "The data folder's path is empty.");
  if (hosted && process.env.NEAR_SANDBOX_BIN_PATH) {
    throw new DevnetError(
      "BAD_ARGUMENT",
      "The hosted relayer reads whole blocks, which nearcore's sandbox does not serve. Unset NEAR_SANDBOX_BIN_PATH.",
    );
  }
}

export function readBridgeCode(path: string | undefined): Uint8Array {
  if (!path) return nearWasm("bridge");
  let code: Buffer;
  try {
    code = readFileSync(path);
  } catch (cause) {
    throw new DevnetError("BAD_ARGUMENT", `Cannot read the bridge's wasm: ${(cause as Error).message}`, { cause });
  }
  if (code.toString("latin1", 0, 4) === WASM_MAGIC) return code;
  throw new DevnetError("BAD_ARGUMENT", `${path}, given as the bridge's wasm, is not a wasm file.`);
}

/** @param stored What the data folder holds, if anything. Options that contradict it are refused. */
export function shapeOf(options: DevnetOptions, stored: Shape | undefined): Shape {
  const chains = DEVNET_CHAINS.filter((chain) => (options.chains ?? stored?.chains ?? DEVNET_CHAINS).includes(chain));
  const bridge = options.bridgeWasm ? "given" : "stand-in";
  if (!stored) return { chains, bridge, seed: options.seed ?? "pools" };

  const describe = (shape: Omit<Shape, "seed">): string =>
    `${["near", ...shape.chains].join(", ")} with ${shape.bridge === "given" ? "a given bridge wasm" : "the stand-in bridge"}`;
  const [held, wanted] = [describe(stored), describe({ chains, bridge })];
  if (held === wanted) return stored;
  throw new DevnetError("DATA_MISMATCH", `${options.dataDir} holds ${held}, not ${wanted}. Choose another folder.`);
}
