import type { Auction } from "@estuary/amm-client";
import type { ReactNode } from "react";
import { formatPrice } from "../text/format.ts";
import type { TokenBook } from "../tokens/token.ts";
import { Badge } from "../ui/Notice.tsx";
import { type LiveAuction, useAuctionClock } from "./use-auctions.ts";

/** Of one whole token, with the quote token's symbol. @param price For the whole supply, as an auction keeps it. */
export function formatEach(price: bigint, auction: Auction, book: TokenBook): string {
  const { supply, decimals, quoteDecimals, quoteId } = auction;
  // Levels are rounded down to a raw unit, which would show 0.5 as 0.499999.
  const shown = formatPrice(
    { amount: supply, decimals },
    { amount: price + price / 10n ** 8n, decimals: quoteDecimals },
  );
  return `${shown} ${book.onNear(quoteId).symbol}`;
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
