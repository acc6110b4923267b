// The one place that knows where this package's build output is.
import { readFileSync } from "node:fs";
import type { Abi, Hex } from "viem";
import { DevnetError, systemCode } from "./errors.ts";

export type NearContract = "bridge" | "receiver" | "services" | "token";
export type EvmContract = "Bridge" | "BridgeProxy" | "NoBooleanToken" | "Token" | "Wormhole";

export interface EvmArtifact {
  abi: Abi;
  bytecode: Hex;
}

export function readBuilt(path: URL | string): Buffer {
  try {
    return readFileSync(path);
  } catch (cause) {
    if (systemCode(cause) !== "ENOENT") throw cause;
    throw new DevnetError("NOT_BUILT", "The contracts have not been built. Run `npm run build`.", { cause });
  }
}

function readOwn(file: string): Buffer {
  return readBuilt(new URL(`../build/${file}`, import.meta.url));
}

export function nearWasm(contract: NearContract): Uint8Array {
  return readOwn(`${contract}.wasm`);
}

export function evmArtifact(contract: EvmContract): EvmArtifact {
  return JSON.parse(readOwn("evm.json").toString())[contract];
}
