import { createRequire } from "node:module";

// near-workspaces prints every log and failure through this package's CommonJS build, and has no switch for it.
createRequire(import.meta.url)("@near-js/utils").Logger.overrideLogger(undefined);
