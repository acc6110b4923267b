import type { Auction } from "@estuary/amm-client";
import type { ReactNode } from "react";
import { Price } from "../dollars/Dollars.tsx";
import { formatPrice } from "../text/format.ts";
import type { TokenBook } from "../tokens/token.ts";
import { Badge } from "../ui/Notice.tsx";
import { type LiveAuction, useAuctionClock } from "./use-auctions.ts";

/** Of one whole token, in the quote token. @param price For the whole supply, as an auction keeps it. */
export function formatEach(price: bigint, { supply, decimals, quoteDecimals }: Auction): string {
  // Levels are rounded down to a raw unit, which would show 0.5 as 0.499999.
  return formatPrice({ amount: supply, decimals }, { amount: price + price / 10n ** 8n, decimals: quoteDecimals });
}

export function PriceEach({ price, auction, book }: { price: bigint; auction: Auction; book: TokenBook }): ReactNode {
  return <Price price={formatEach(price, auction)} quote={book.onNear(auction.quoteId)} />;
}

function formatCountdown(seconds: number): string {
  const days = Math.floor(seconds / 86_400);
  const clock = new Date(seconds * 1000).toISOString().slice(11, 19);
  return days > 0 ? `${days} d ${clock}` : clock;
}

/** A countdown to its start or its end, and after that its result. */
export function AuctionClock({ auction }: { auction: LiveAuction }): ReactNode {
  const now = useAuctionClock(auction);
  const { state, startsAt, endsAt } = auction;
  if (state === "sold") return <Badge tone="good">Sold</Badge>;
  if (state === "failed") return <Badge tone="warn">Failed</Badge>;
  if (now >= endsAt) return <Badge tone="info">Ended</Badge>;
  return (
    <span role="timer" className="figure">
      {now < startsAt ? `Starts in ${formatCountdown(startsAt - now)}` : `Ends in ${formatCountdown(endsAt - now)}`}
    </span>
  );
}
