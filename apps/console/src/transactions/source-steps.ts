import { chainOf, localAddressOf } from "@estuary/amm-contracts";
import {
  type BridgeAdapter,
  BridgeError,
  batchSteps,
  requireNoNewWarnings,
  type SwapQuote,
  type Step as UnsignedStep,
} from "@estuary/bridge-adapter";
import { rememberSent } from "../activity/sent.ts";
import { currentSigners, isConnectedAs } from "../wallets/connections.ts";
import { chainStep, isSponsored } from "./chain-steps.ts";
import type { Step } from "./runner.ts";

/** How long a quote under review can be accepted for. */
const QUOTE_LIFETIME_MS = 30_000;

export interface PreparedSteps {
  expiresAt: number;
  /** The last one's hash tracks the transfer. */
  steps: Step[];
}

type Quoted = Pick<SwapQuote, "tokenIn" | "amountIn" | "sender" | "warnings">;

interface Source {
  build(options: { sponsored?: boolean }): Promise<UnsignedStep[]>;
  /** A fresh quote for the same request. It throws if that shows that the accepted one no longer holds. */
  requote(): Promise<Pick<Quoted, "warnings">>;
}

/** A quote's transactions, as the connected wallet will be asked for them. */
export async function prepareSteps(adapter: BridgeAdapter, quote: Quoted, source: Source): Promise<PreparedSteps> {
  const expiresAt = Date.now() + QUOTE_LIFETIME_MS;
  const build = async (): Promise<UnsignedStep[]> =>
    source.build({ sponsored: await isSponsored(chainOf(quote.tokenIn)) });

  /** An approval can take minutes, so the accepted terms are held against the chains again before every signature. */
  async function checkStillHolds(): Promise<void> {
    const [fresh] = await Promise.all([source.requote(), build()]);
    requireNoNewWarnings(quote, fresh);
    // The order names the reviewed account for its refund.
    if (quote.sender && !isConnectedAs(quote.sender))
      throw new BridgeError(
        "NO_SIGNER",
        `This quote is for ${localAddressOf(quote.sender)}. Switch your wallet back to it.`,
      );
  }

  const unsigned = await batchSteps(adapter, await build(), currentSigners());
  const steps = unsigned.map((each): Step => {
    const step = chainStep(adapter, each);
    return {
      ...step,
      async check() {
        await checkStillHolds();
        await step.check?.();
      },
      send: (onSent) =>
        step.send((hash) => {
          if (each === unsigned.at(-1)) rememberSent(adapter.network, quote, hash);
          onSent(hash);
        }),
    };
  });
  return { expiresAt, steps };
}
