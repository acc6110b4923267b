// Quotes for a given output. An order fixes its input when it is signed, so across chains the output is made the
// order's minimum. Only a swap that stays on NEAR can take less input instead.
import { getMarket, type Market, quoteSwap as routeSwap } from "@estuary/amm-client";
import { U128_MAX } from "@estuary/amm-math";
import type { BridgeAdapter } from "../adapter.ts";
import { BridgeError } from "../errors.ts";
import { readAddresses, readParties } from "./parties.ts";
import { quoteSwap } from "./quote.ts";
import { listedOnly, tryRoute } from "./route.ts";
import type { SwapQuote, SwapRequest } from "./types.ts";

const MAX_ROUNDS = 16;
/** The minimum may pass the amount asked for by one part in this many. */
const PRECISION = 1_000_000n;
const TOO_SMALL = ["FEE_NOT_BELOW_AMOUNT", "AMOUNT_TOO_SMALL"];

export interface ExactOutputRequest extends Omit<SwapRequest, "amountIn" | "limitAmountOut"> {
  /** Raw units of `tokenOut` that the recipient must get, after every fee. */
  amountOut: bigint;
}

/** Undefined if the amount does not cover the fees. */
type QuoteFor = (amountIn: bigint) => Promise<SwapQuote | undefined>;

const divideUp = (a: bigint, b: bigint): bigint => (a + b - 1n) / b;

/**
 * The secant method, kept between the inputs known to be too little and enough. Every try is a whole quote, so
 * whatever fees a quote has are counted.
 */
async function search(quoteFor: QuoteFor, wanted: bigint, guess: bigint, margin: bigint): Promise<SwapQuote> {
  let tooLittle = 0n;
  let enough: { amountIn: bigint; quote: SwapQuote } | undefined;
  let last: { amountIn: bigint; least: bigint } | undefined;
  let amountIn = guess;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const quote = await quoteFor(amountIn);
    const least = quote?.minAmountOut ?? 0n;
    if (quote && least >= wanted) enough = { amountIn, quote };
    else tooLittle = amountIn;
    if (enough && (enough.quote.minAmountOut <= wanted + 2n * margin || enough.amountIn <= tooLittle + 1n)) break;

    const [run, rise] = last && least !== last.least ? [amountIn - last.amountIn, least - last.least] : [guess, wanted];
    const step = ((wanted + margin - least) * run) / rise;
    let next = quote ? amountIn + step + (least < wanted ? 1n : step === 0n ? -1n : 0n) : amountIn * 8n;
    if (quote) last = { amountIn, least };
    if (next <= tooLittle || (enough && next >= enough.amountIn))
      next = enough ? (tooLittle + enough.amountIn) / 2n : tooLittle * 2n;
    if (next > U128_MAX) break;
    amountIn = next;
  }
  if (enough) return enough.quote;
  throw new BridgeError("BAD_AMOUNT", "No amount was found that buys this much. Ask for less.");
}

/**
 * Prices a swap or a transfer whose `minAmountOut` is at least `amountOut`. If the quote's `trade.kind` is "exactOut",
 * the recipient gets exactly that, `amountIn` is the most that it can cost, and the rest comes back. Otherwise all of
 * `amountIn` is spent, and the recipient also gets whatever slippage does not take.
 */
export async function quoteExactOutput(
  adapter: BridgeAdapter,
  { amountOut: wanted, ...options }: ExactOutputRequest,
  given?: Market,
): Promise<SwapQuote> {
  if (typeof wanted !== "bigint" || wanted <= 0n || wanted > U128_MAX)
    throw new BridgeError("BAD_AMOUNT", "The amount must be above zero and fit 128 bits.");
  const { from, to } = await readParties(adapter, readAddresses(adapter, { ...options, amountIn: 0n }));
  const market = from.nearId === to.nearId ? given : (given ?? (await getMarket(adapter.exchange())));
  const quoteFor: QuoteFor = (amountIn) =>
    quoteSwap(adapter, { ...options, amountIn }, market).catch((error: unknown) => {
      if (error instanceof BridgeError && TOO_SMALL.includes(error.code)) return undefined;
      throw error;
    });
  if (!market || from.nearId === to.nearId) return search(quoteFor, wanted, divideUp(wanted * to.unit, from.unit), 0n);

  const onNear = from.chain === "near" && to.chain === "near";
  const pair = { tokenIn: from.nearId, tokenOut: to.nearId, slippageBps: options.slippageBps };
  const request = { ...pair, amountOut: wanted * to.unit, split: onNear || market.config.state_version >= 2 };
  const trade = (!onNear && tryRoute(listedOnly(market, request), request)) || routeSwap(market, request);
  const guess = divideUp(trade.maxAmountIn, from.unit);

  const quote = onNear ? await quoteFor(guess) : undefined;
  if (quote?.kind !== "swap") return search(quoteFor, wanted, guess, wanted / PRECISION / 2n);
  // The checks and warnings are those of the most that it can cost.
  const fees = trade.fees.map(({ tokenId, amount }) => ({ kind: "pool", token: `near:${tokenId}`, amount }) as const);
  return {
    ...quote,
    trade,
    amountOut: wanted,
    minAmountOut: wanted,
    priceImpactBps: trade.priceImpactBps,
    fees: fees.filter(({ amount }) => amount > 0n),
  };
}
