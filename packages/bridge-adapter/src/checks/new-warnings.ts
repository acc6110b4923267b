import { BridgeError } from "../errors.ts";
import type { SwapQuote } from "../swap/types.ts";

/**
 * For a person who took their time over a quote: compares it with a fresh one for the same request.
 * @throws BridgeError QUOTE_EXPIRED if there is a doubt that they have not accepted.
 */
export function requireNoNewWarnings(accepted: Pick<SwapQuote, "warnings">, fresh: Pick<SwapQuote, "warnings">): void {
  // A check that was made for the review, and cannot be made again, is no new doubt.
  const doubt = fresh.warnings.find(
    ({ code }) => code !== "CHECK_INCOMPLETE" && !accepted.warnings.some((each) => each.code === code),
  );
  if (doubt) throw new BridgeError("QUOTE_EXPIRED", `There is a new warning to review. ${doubt.message}`);
}
