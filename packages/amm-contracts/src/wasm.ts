// Where the built contracts are. Node only.
import { fileURLToPath } from "node:url";

export const EXCHANGE_WASM_PATH = fileURLToPath(new URL("../build/exchange.wasm", import.meta.url));
export const TOKEN_WASM_PATH = fileURLToPath(new URL("../build/token.wasm", import.meta.url));
