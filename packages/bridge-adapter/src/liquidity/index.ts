export { buildExit, type ExitQuote, type ExitRequest, quoteExit, sendHomeRequest } from "./exit.ts";
export type { ExitOptions, ExitPayout } from "./exit-terms.ts";
export { buildZap, quoteZap, type ZapQuote, type ZapRequest } from "./zap.ts";
