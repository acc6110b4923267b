import {
  chainNameOf,
  formatLimitDistance,
  type Network,
  type RefundTerms,
  type SwapFee,
  type SwapQuote,
} from "@estuary/bridge-adapter";
import type { ReactNode } from "react";
import { useServices } from "../data/services.ts";
import { Amount } from "../dollars/Dollars.tsx";
import { type AmountText, useAmountText } from "../dollars/use-prices.ts";
import { formatBps, formatDuration, formatTime } from "../text/format.ts";
import type { TokenBook } from "../tokens/token.ts";
import { Fact, Facts } from "../ui/Layout.tsx";
import { fillText } from "./FillChoice.tsx";
import { expectedInput } from "./form-quote.ts";
import { Rate } from "./Rate.tsx";
import { RoutePicture } from "./RoutePicture.tsx";

/** From the first an impact is shown as a warning, and from the second it has to be accepted. */
const NOTABLE_IMPACT_BPS = 100;
const HIGH_IMPACT_BPS = 500;

const FEE_NAMES: Record<SwapFee["kind"], string> = {
  relayer: "Relayer fee",
  fill: "Fast fill fee",
  wormhole: "Wormhole fee",
  pool: "Pool fee",
  sponsor: "Recipient's registration",
  bridge_out: "Payout bridge fee",
  dust: "Rounding",
  integrator: "Integrator fee",
  resting: "Resting fee",
};

interface QuoteProps<Key extends keyof SwapQuote = keyof SwapQuote> {
  quote: Pick<SwapQuote, Key>;
  book: TokenBook;
}

function Fee({ fee: { token, amount, margin }, book }: { fee: SwapFee; book: TokenBook }): ReactNode {
  const text = useAmountText();
  return (
    <span className="fee">
      <Amount amount={amount} token={book.get(token)} rounding="up" />
      {margin ? `, with a margin of ${text(margin, book.get(token), "up")} in case it rises` : null}
    </span>
  );
}

function refundText(network: Network, book: TokenBook, refund: RefundTerms, text: AmountText): string {
  const token = book.get(refund.token);
  const amount = text(refund.amount, token);
  if (refund.asClaim) return `${amount} is held for you as a claim`;
  const cost = refund.cost > 0n ? `, after a fee of ${text(refund.cost, token, "up")}` : "";
  const bound = refund.maxCost ? `. That fee cannot pass ${text(refund.maxCost, token, "up")}` : "";
  return `${amount} is refunded on ${chainNameOf(network, refund.chain)}${cost}${bound}`;
}

function missText(
  network: Network,
  { quote: { onMiss, pieces }, book }: QuoteProps<"onMiss" | "pieces">,
  text: AmountText,
): string | undefined {
  switch (onMiss.action) {
    case "none":
      return undefined;
    case "revert":
      return "The swap fails and you keep your tokens";
    case "refund":
      return refundText(network, book, onMiss.refund, text);
    case "rest": {
      const fee = text(onMiss.fee, book.get(onMiss.refund.token), "up");
      const refund = refundText(network, book, onMiss.refund, text);
      if (pieces?.count) return `A part waits for its price. If the order expires with none sold, ${refund}`;
      return `The order rests, for a fee of ${fee}. If it expires, ${refund}`;
    }
  }
}

export function MissFact(props: QuoteProps<"onMiss" | "pieces">): ReactNode {
  const miss = missText(useServices().network, props, useAmountText());
  return (
    miss && (
      <Fact label="If the price is missed" isSentence>
        {miss}
      </Fact>
    )
  );
}

export function ImpactFact({ bps: impact }: { bps: number }): ReactNode {
  const impactTone = impact >= HIGH_IMPACT_BPS ? "bad" : impact >= NOTABLE_IMPACT_BPS ? "warn" : undefined;
  return (
    <Fact label="Price impact">
      <span className={impactTone}>{impact < 1 ? "<0.01%" : formatBps(impact)}</span>
    </Fact>
  );
}

export function CostFacts({
  quote,
  book,
  names,
}: QuoteProps<"fees" | "feeShare"> & { names?: Partial<typeof FEE_NAMES> }): ReactNode {
  const { feeShare } = quote;
  const kinds = [...new Set(quote.fees.map(({ kind }) => kind))];
  return (
    <>
      {" "}
      {kinds.map((kind) => (
        <Fact key={kind} label={names?.[kind] ?? FEE_NAMES[kind]}>
          {quote.fees
            .filter((fee) => fee.kind === kind)
            .map((fee) => (
              <Fee key={fee.token} fee={fee} book={book} />
            ))}
        </Fact>
      ))}
      {kinds.length === 0 && !feeShare?.bps && <Fact label="Fees">None, apart from gas</Fact>}
      {feeShare && (kinds.length > 0 || feeShare.bps > 0) && (
        <Fact label="All fees">
          {feeShare.bps < 1 ? "<0.01%" : formatBps(feeShare.bps)} of the amount
          {!feeShare.complete && ", and those in the chain's coin"}
        </Fact>
      )}
    </>
  );
}

export function QuoteFacts({ quote, book, withDeadline }: QuoteProps & { withDeadline?: boolean }): ReactNode {
  const { trade, deadline, limit, pieces } = quote;
  const [from, to] = [book.get(quote.tokenIn), book.get(quote.tokenOut)];
  const waits = quote.minAmountOut > quote.amountOut;
  return (
    <div className="stack">
      <Facts>
        {trade && (
          <>
            <Fact label={waits ? "Rate now" : "Rate"}>
              <Rate paid={{ ...from, amount: expectedInput(quote) }} received={{ ...to, amount: quote.amountOut }} />
            </Fact>
            {limit && <Fact label="Your limit">{formatLimitDistance(limit)}</Fact>}
            {pieces && (
              <>
                <Fact label={pieces.count ? `${pieces.count} parts` : "Least fill"}>
                  <Amount amount={pieces.amountIn} token={book.onNear(trade.tokenIn)} />
                  {pieces.everySeconds && ` every ${formatDuration(pieces.everySeconds)}`}
                </Fact>
                <Fact label="Each fill">At most {formatBps(pieces.maxAverageLossBps)} below the average rate</Fact>
              </>
            )}
            <ImpactFact bps={quote.priceImpactBps} />
          </>
        )}
        <CostFacts quote={quote} book={book} />
        {trade?.kind === "exactOut" ? (
          <Fact label="Maximum paid">
            <Amount amount={quote.amountIn} token={from} rounding="up" />
            {from.isNativeCoin && <span className="small muted"> The rest comes back as wNEAR</span>}
          </Fact>
        ) : (
          <Fact label="Minimum received">
            <Amount amount={quote.minAmountOut} token={to} />
          </Fact>
        )}
        {quote.fill && <Fact label="Fast fill">{fillText(quote.fill)}</Fact>}
        <Fact label="Time">
          {waits ? "When the price reaches your limit" : `About ${formatDuration(quote.seconds)}`}
        </Fact>
        {withDeadline && deadline !== null && <Fact label="Deadline">{formatTime(deadline)}</Fact>}
        <MissFact quote={quote} book={book} />
      </Facts>
      {/* In a review it would push the button that confirms off a phone's screen. */}
      {withDeadline ? (
        <details className="route-details">
          <summary>Route</summary>
          <RoutePicture quote={quote} book={book} />
        </details>
      ) : (
        <RoutePicture quote={quote} book={book} />
      )}
    </div>
  );
}
