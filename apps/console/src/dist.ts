import { fileURLToPath } from "node:url";

/** The built console, for a server to serve. */
export const CONSOLE_DIR: string = fileURLToPath(new URL("../dist", import.meta.url));
