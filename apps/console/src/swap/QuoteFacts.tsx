import {
  chainNameOf,
  formatLimitDistance,
  type Network,
  type RefundTerms,
  type SwapFee,
  type SwapQuote,
} from "@estuary/bridge-adapter";
import { ChevronRight } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { useServices } from "../data/services.ts";
import { formatBps, formatDuration, formatPrice, formatShare, formatTime } from "../text/format.ts";
import { formatToken, type TokenBook } from "../tokens/token.ts";
import { Fact, Facts } from "../ui/Layout.tsx";

/** From the first an impact is shown as a warning, and from the second it has to be accepted. */
const NOTABLE_IMPACT_BPS = 100;
const HIGH_IMPACT_BPS = 500;

const FEE_NAMES: Record<SwapFee["kind"], string> = {
  relayer: "Relayer fee",
  wormhole: "Wormhole fee",
  pool: "Pool fee",
  sponsor: "Recipient's registration",
  bridge_out: "Payout bridge fee",
  dust: "Rounding",
};

interface QuoteProps {
  quote: SwapQuote;
  book: TokenBook;
}

function feeText(book: TokenBook, { token, amount, margin }: SwapFee): string {
  const text = (units: bigint): string => formatToken(units, book.get(token), "up");
  return margin ? `${text(amount)}, with a margin of ${text(margin)} in case it rises` : text(amount);
}

function refundText(network: Network, book: TokenBook, refund: RefundTerms): string {
  const token = book.get(refund.token);
  const amount = formatToken(refund.amount, token);
  if (refund.asClaim) return `${amount} is held for you as a claim`;
  const cost = refund.cost > 0n ? `, after a fee of ${formatToken(refund.cost, token, "up")}` : "";
  const bound = refund.maxCost ? `. That fee cannot pass ${formatToken(refund.maxCost, token, "up")}` : "";
  return `${amount} is refunded on ${chainNameOf(network, refund.chain)}${cost}${bound}`;
}

function missText(network: Network, { quote: { onMiss, tokenIn }, book }: QuoteProps): string | undefined {
  switch (onMiss.action) {
    case "none":
      return undefined;
    case "revert":
      return "The swap fails and you keep your tokens";
    case "refund":
      return refundText(network, book, onMiss.refund);
    case "rest": {
      const fee = formatToken(onMiss.fee, book.get(onMiss.refund.token), "up");
      const cancelling = book.get(tokenIn).chain === "near" ? "" : ", and cannot be cancelled";
      return `The order rests, for a fee of ${fee}${cancelling}. If it expires, ${refundText(network, book, onMiss.refund)}`;
    }
  }
}

function Routes({ quote: { trade }, book }: QuoteProps): ReactNode {
  return trade?.routes.map(({ hops, amountIn }) => (
    <span className="route" key={hops.map((hop) => hop.poolId).join()}>
      {trade.routes.length > 1 && <span className="badge">{formatShare(amountIn, trade.amountIn)}</span>}
      {book.onNear(trade.tokenIn).label}
      {hops.map((hop) => (
        <Fragment key={`${hop.poolId}:${hop.tokenOut}`}>
          <ChevronRight size={14} className="muted" role="img" aria-label="to" />
          <span title={`Pool ${hop.poolId}, fee ${formatBps(hop.feeBps)}`}>{book.onNear(hop.tokenOut).label}</span>
        </Fragment>
      ))}
    </span>
  ));
}

export function QuoteFacts({ quote, book, withDeadline }: QuoteProps & { withDeadline?: boolean }): ReactNode {
  const { network } = useServices();
  const { trade, priceImpactBps: impact, deadline, feeShare, limit } = quote;
  const [from, to] = [book.get(quote.tokenIn), book.get(quote.tokenOut)];
  const rate = formatPrice({ ...from, amount: quote.amountIn }, { ...to, amount: quote.amountOut });
  const impactTone = impact >= HIGH_IMPACT_BPS ? "bad" : impact >= NOTABLE_IMPACT_BPS ? "warn" : undefined;
  const waits = quote.minAmountOut > quote.amountOut;
  const miss = missText(network, { quote, book });
  const kinds = [...new Set(quote.fees.map(({ kind }) => kind))];
  return (
    <Facts>
      {trade && (
        <>
          <Fact label={waits ? "Rate now" : "Rate"}>
            1 {from.symbol} = {rate} {to.symbol}
          </Fact>
          {limit && <Fact label="Your limit">{formatLimitDistance(limit)}</Fact>}
          <Fact label="Route">
            <Routes quote={quote} book={book} />
          </Fact>
          <Fact label="Price impact">
            <span className={impactTone}>{impact < 1 ? "<0.01%" : formatBps(impact)}</span>
          </Fact>
        </>
      )}
      {kinds.map((kind) => (
        <Fact key={kind} label={FEE_NAMES[kind]}>
          {quote.fees
            .filter((fee) => fee.kind === kind)
            .map((fee) => feeText(book, fee))
            .join(" + ")}
        </Fact>
      ))}
      {kinds.length === 0 && <Fact label="Fees">None, apart from gas</Fact>}
      {kinds.length > 0 && feeShare && (
        <Fact label="All fees">
          {feeShare.bps < 1 ? "<0.01%" : formatBps(feeShare.bps)} of the amount
          {!feeShare.complete && ", and those in the chain's coin"}
        </Fact>
      )}
      <Fact label="Minimum received">{formatToken(quote.minAmountOut, to)}</Fact>
      <Fact label="Time">{waits ? "When the price reaches your limit" : `About ${formatDuration(quote.seconds)}`}</Fact>
      {withDeadline && deadline !== null && <Fact label="Deadline">{formatTime(deadline)}</Fact>}
      {miss && <Fact label="If the price is missed">{miss}</Fact>}
    </Facts>
  );
}
