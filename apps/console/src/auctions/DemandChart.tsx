import type { Auction } from "@estuary/amm-client";
import { ChartBarBig } from "lucide-react";
import type { ReactNode } from "react";
import { useAmountText } from "../dollars/use-prices.ts";
import { formatShare } from "../text/format.ts";
import type { TokenBook } from "../tokens/token.ts";
import { Empty } from "../ui/States.tsx";
import { PriceEach } from "./AuctionFigures.tsx";

/** A bar ends at this many times the supply, so that the supply's line stays in the middle. */
const SCALE = 2n;

/** For each price that has bids, the part of the supply that all bids at or above it would buy at that price. */
export function DemandChart({ auction, book }: { auction: Auction; book: TokenBook }): ReactNode {
  const { levels, demand, clearing, quoteId } = auction;
  const text = useAmountText();
  const rows = levels
    .map((price, level) => ({ price, level, total: demand.slice(level).reduce((sum, amount) => sum + amount) }))
    .filter(({ level }) => demand[level] !== 0n)
    .reverse();
  if (rows.length === 0) return <Empty icon={ChartBarBig} title="Nobody has bid yet" />;

  return (
    <figure className="demand" aria-label="Demand by price">
      <ol>
        {rows.map(({ price, level, total }) => {
          const percent = Math.min(100, Number((total * 1000n) / (SCALE * price)) / 10);
          const wins = level > clearing.level || (level === clearing.level && clearing.filled > 0n);
          return (
            <li key={level} data-wins={wins}>
              <span className="small figure">
                <PriceEach price={price} auction={auction} book={book} />
              </span>
              <span className="demand-track" aria-hidden>
                <span style={{ width: `${percent}%` }} />
              </span>
              <span className="small figure" title={text(total, book.onNear(quoteId))}>
                {formatShare(total, price)}
                <span className="visually-hidden"> of the supply, {wins ? "winning" : "not winning"}</span>
              </span>
            </li>
          );
        })}
      </ol>
      <figcaption className="small muted">
        How much of the supply the bids at or above each price would buy. The line is all of it, and coloured bars win.
      </figcaption>
    </figure>
  );
}
