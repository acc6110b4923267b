import { chainOf } from "@estuary/amm-contracts";
import {
  chainNameOf,
  formatLimitDistance,
  type Network,
  type RefundTerms,
  type SwapFee,
  type SwapQuote,
} from "@estuary/bridge-adapter";
import { formatDuration, formatPercent, formatTime, formatToken } from "./terminal/format.ts";
import { table } from "./terminal/output.ts";
import type { Token, TokenBook } from "./token-book.ts";

const FEE_NAMES: Record<SwapFee["kind"], string> = {
  relayer: "Relayer's fee",
  fill: "Fill fee",
  wormhole: "Wormhole's fee",
  pool: "Pool fee",
  sponsor: "Registration",
  bridge_out: "Payout fee",
  dust: "Rounding",
  integrator: "Integrator's fee",
  resting: "Resting fee",
};

async function describeRefund(network: Network, book: TokenBook, refund: RefundTerms): Promise<string> {
  const token = await book.at(refund.token);
  const amount = formatToken(refund.amount, token);
  const bound = refund.maxCost ? `; its fee cannot pass ${formatToken(refund.maxCost, token)}` : "";
  return refund.asClaim
    ? `${amount} is held as a claim`
    : `${amount} is refunded on ${chainNameOf(network, refund.chain)}${bound}`;
}

async function describeMiss(
  network: Network,
  book: TokenBook,
  { onMiss, pieces }: Pick<SwapQuote, "onMiss" | "pieces">,
): Promise<string | undefined> {
  if (onMiss.action === "none") return undefined;
  if (onMiss.action === "revert") return "you keep the input";
  const refund = await describeRefund(network, book, onMiss.refund);
  if (onMiss.action === "refund") return refund;
  if (pieces?.count) return `a part waits for its price until the deadline; with none sold, ${refund}`;
  const fee = formatToken(onMiss.fee, await book.at(onMiss.refund.token));
  return `it rests until the deadline for a fee of ${fee}; then ${refund}`;
}

function describeFee({ amount, margin }: SwapFee, token: Token): string {
  const note = margin ? `, of which ${formatToken(margin, token)} is a margin in case it rises` : "";
  return formatToken(amount, token) + note;
}

function describeFees({ feeShare }: Pick<SwapQuote, "feeShare">): string[] | undefined {
  if (!feeShare) return undefined;
  const rest = feeShare.complete ? "" : ", and those in the chain's coin";
  return ["All fees", `${formatPercent(feeShare.bps)} of the amount${rest}`];
}

async function describeFill(book: TokenBook, { fill }: Pick<SwapQuote, "fill">): Promise<string[] | undefined> {
  if (!fill) return undefined;
  if (!fill.offered) return ["Fast fill", `none. ${fill.reason}`];
  const terms = `on NEAR in ${formatDuration(fill.seconds)} instead of ${formatDuration(fill.slowSeconds)}, for ${formatToken(fill.fee, await book.at(fill.token))}`;
  return ["Fast fill", fill.taken ? terms : `not taken. With --fill: ${terms}`];
}

function describeLimit({ limit }: SwapQuote, tokenIn: Token, tokenOut: Token): string[][] {
  if (!limit) return [];
  const rows = [["Limit", `${formatLimitDistance(limit)}, in ${tokenOut.symbol} per ${tokenIn.symbol}`]];
  if (!limit.inverse) return rows;
  return [...rows, ["", `If you meant ${tokenIn.symbol} per ${tokenOut.symbol}, give --limit ${limit.inverse.price}`]];
}

function describePieces({ pieces, trade }: SwapQuote, book: TokenBook): string[][] {
  if (!pieces || !trade) return [];
  const { count, everySeconds = 0, amountIn, maxAverageLossBps } = pieces;
  const piece = formatToken(amountIn, book.onNear(trade.tokenIn));
  return [
    count
      ? ["Parts", `${count} of ${piece}, one every ${formatDuration(everySeconds)}, quoted at today's price`]
      : ["Least fill", piece],
    ["Each fill", `at most ${formatPercent(maxAverageLossBps)} below the average rate; paid out once, at the end`],
  ];
}

export function describeRoutes(book: TokenBook, trade: SwapQuote["trade"]): string[][] {
  return (trade?.routes ?? []).map(({ amountIn, hops }) => {
    const path = hops.map((hop) => `pool ${hop.poolId} → ${book.onNear(hop.tokenOut).symbol}`);
    return ["Route", [formatToken(amountIn, book.onNear(hops[0]?.tokenIn ?? "")), ...path].join(" → ")];
  });
}

/** What any order costs in fees and time, and what a miss comes to. */
export async function describeCosts(
  network: Network,
  book: TokenBook,
  quote: Pick<SwapQuote, "fees" | "feeShare" | "fill" | "seconds" | "deadline" | "onMiss" | "pieces">,
  names?: Partial<typeof FEE_NAMES>,
): Promise<string[][]> {
  const fees = quote.fees.map(async (fee) => [
    names?.[fee.kind] ?? FEE_NAMES[fee.kind],
    describeFee(fee, await book.at(fee.token)),
  ]);
  const miss = await describeMiss(network, book, quote);
  const rows = [
    ...(await Promise.all(fees)),
    describeFees(quote),
    await describeFill(book, quote),
    ["Usual time", formatDuration(quote.seconds)],
    quote.deadline === null ? undefined : ["Deadline", formatTime(quote.deadline)],
    miss === undefined ? undefined : ["If missed", miss],
  ];
  return rows.filter((row) => row !== undefined);
}

/** Everything but its warnings, which are shown last. */
export async function describeQuote(network: Network, book: TokenBook, quote: SwapQuote): Promise<string[]> {
  const [tokenIn, tokenOut] = await Promise.all([book.at(quote.tokenIn), book.at(quote.tokenOut)]);
  const [source, destination] = [tokenIn, tokenOut].map(({ address }) => chainNameOf(network, chainOf(address)));
  const exact = quote.trade?.kind === "exactOut" ? quote.trade : undefined;
  return table([
    ["Pay", `${formatToken(exact?.amountIn ?? quote.amountIn, tokenIn)} on ${source}`],
    ["Receive", `${formatToken(quote.amountOut, tokenOut)} on ${destination}`],
    exact
      ? ["Pay at most", formatToken(quote.amountIn, tokenIn)]
      : ["At least", formatToken(quote.minAmountOut, tokenOut)],
    ...describeLimit(quote, tokenIn, tokenOut),
    ...describePieces(quote, book),
    quote.recipient && ["Recipient", quote.recipient],
    ...describeRoutes(book, quote.trade),
    quote.trade && ["Price impact", formatPercent(quote.priceImpactBps)],
    ...(await describeCosts(network, book, quote)),
    quote.kind === "order" && quote.refundTo && ["Refund to", quote.refundTo],
  ]);
}
