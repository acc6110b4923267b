import { localAddressOf } from "@estuary/amm-contracts";
import {
  type BridgeAdapter,
  BridgeError,
  quoteSwap,
  requireNoNewWarnings,
  type SwapQuote,
} from "@estuary/bridge-adapter";
import { rememberSent } from "../activity/sent.ts";
import { buildForWallet, chainStep } from "../transactions/chain-steps.ts";
import type { Step } from "../transactions/runner.ts";
import { isConnectedAs } from "../wallets/connections.ts";
import { type FormRequest, quoteForm } from "./form-quote.ts";

/** How long a quote under review can be accepted for. */
const QUOTE_LIFETIME_MS = 30_000;

export interface PreparedSwap {
  quote: SwapQuote;
  expiresAt: number;
  /** The last one's hash tracks the swap. */
  steps: Step[];
}

/** An approval can take minutes, so the accepted terms are held against the chains again before every signature. */
async function checkStillHolds(adapter: BridgeAdapter, request: FormRequest, accepted: SwapQuote): Promise<void> {
  const signed = "amountOut" in request ? { ...request, amountIn: accepted.amountIn } : request;
  const [now] = await Promise.all([quoteSwap(adapter, signed), buildForWallet(adapter, accepted)]);
  if (now.amountOut < accepted.minAmountOut && accepted.onMiss.action !== "rest") {
    throw new BridgeError("PRICE_MISSED", "The price has moved past your minimum. Review a new quote.");
  }
  requireNoNewWarnings(accepted, now);
  // The order names the reviewed account for its refund.
  if (accepted.sender && !isConnectedAs(accepted.sender)) {
    throw new BridgeError(
      "NO_SIGNER",
      `This quote is for ${localAddressOf(accepted.sender)}. Switch your wallet back to it.`,
    );
  }
}

export async function prepareSwap(adapter: BridgeAdapter, request: FormRequest): Promise<PreparedSwap> {
  const quote = await quoteForm(adapter, request);
  const expiresAt = Date.now() + QUOTE_LIFETIME_MS;
  const unsigned = await buildForWallet(adapter, quote);
  const steps = unsigned.map((each): Step => {
    const step = chainStep(adapter, each);
    return {
      ...step,
      async check() {
        await checkStillHolds(adapter, request, quote);
        await step.check?.();
      },
      send: (onSent) =>
        step.send((hash) => {
          if (each === unsigned.at(-1)) rememberSent(adapter.network, quote, hash);
          onSent(hash);
        }),
    };
  });
  return { quote, expiresAt, steps };
}
