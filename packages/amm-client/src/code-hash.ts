import { base58 } from "@scure/base";
import { RequestError } from "./errors.ts";

const WASM_MAGIC = [0x00, 0x61, 0x73, 0x6d];

/** A transaction holds 1.5 MiB, and needs a little of that for itself. */
export const MAX_CODE_BYTES = 1_560_000;

/** The base58 SHA-256 of a contract, as NEAR reports it for an account. */
export async function codeHash(code: Uint8Array): Promise<string> {
  return base58.encode(new Uint8Array(await crypto.subtle.digest("SHA-256", Uint8Array.from(code))));
}

/** NEAR deploys any bytes, and fails only when they are called. */
export function checkCode(code: Uint8Array): void {
  if (!WASM_MAGIC.every((byte, i) => code[i] === byte)) {
    throw new RequestError("BAD_ARGUMENT", "The contract code is not a WebAssembly file. Use the built .wasm.");
  }
  if (code.length > MAX_CODE_BYTES) {
    throw new RequestError("TOO_LARGE", `The code has ${code.length} bytes; a transaction holds ${MAX_CODE_BYTES}.`);
  }
}
