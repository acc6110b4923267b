// Where the built contracts are. Node only.
import { fileURLToPath } from "node:url";

export const EXCHANGE_WASM_PATH = fileURLToPath(new URL("../build/exchange.wasm", import.meta.url));
export const TOKEN_WASM_PATH = fileURLToPath(new URL("../build/token.wasm", import.meta.url));

/** Their NEAR ABIs, as JSON. */
export const EXCHANGE_ABI_PATH = fileURLToPath(new URL("../build/exchange.abi.json", import.meta.url));
export const TOKEN_ABI_PATH = fileURLToPath(new URL("../build/token.abi.json", import.meta.url));
