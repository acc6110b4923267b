import {
  type BridgeAdapter,
  type ExactOutputRequest,
  quoteExactOutput,
  quoteSwap,
  type SwapQuote,
  type SwapRequest,
} from "@estuary/bridge-adapter";

/** For the amount to pay or for the amount to receive, whichever was typed. */
export type FormRequest = SwapRequest | ExactOutputRequest;

export function quoteForm(adapter: BridgeAdapter, request: FormRequest): Promise<SwapQuote> {
  return "amountOut" in request ? quoteExactOutput(adapter, request) : quoteSwap(adapter, request);
}

/** What the swap is expected to take. An exact output on NEAR sends more, and gets the rest back. */
export function expectedInput({ trade, amountIn }: SwapQuote): bigint {
  return trade?.kind === "exactOut" ? trade.amountIn : amountIn;
}

/** A limit that is not met yet pays its minimum, if it pays at all. */
export function expectedOutput({ amountOut, minAmountOut }: SwapQuote): bigint {
  return minAmountOut > amountOut ? minAmountOut : amountOut;
}
