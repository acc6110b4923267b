export { buildExit, type ExitQuote, type ExitRequest, quoteExit, sendHomeRequest } from "./exit.ts";
export type { ExitOptions, ExitPayout } from "./exit-terms.ts";
export {
  buildRangeExit,
  quoteRangeExit,
  type RangeExitQuote,
  type RangeExitRequest,
  sendRangeHomeRequest,
} from "./range-exit.ts";
export { buildZap, quoteZap, type ZapQuote, type ZapRequest } from "./zap.ts";
