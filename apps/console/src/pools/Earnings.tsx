import type { OwnedPosition, RangePosition } from "@estuary/amm-client";
import { dollarTotal } from "@estuary/amm-client";
import type { ReactNode } from "react";
import { formatDollarChange } from "../dollars/format.ts";
import { usePrices } from "../dollars/use-prices.ts";
import type { TokenBook } from "../tokens/token.ts";
import { Fact } from "../ui/Layout.tsx";
import type { Column } from "../ui/Table.tsx";
import { formatValue, tokensOf } from "./pool-figures.ts";
import { feeDollars, formatWorth } from "./pool-stats.ts";
import { useCostBasis } from "./use-cost-basis.ts";

interface EarningsProps {
  position: OwnedPosition | RangePosition;
  book: TokenBook;
}

function Unknown(): ReactNode {
  return <span title="The server's history does not account for this position.">–</span>;
}

/** Of shares, a part of their value. Of a range, what it has paid out and what it has yet to. */
function FeesEarned(props: EarningsProps): ReactNode {
  const { pool } = props.position;
  const [prices, fees] = [usePrices(), useCostBasis(props.position)?.fees];
  if (!fees) return <Unknown />;
  return formatWorth(feeDollars(prices, pool, fees), pool, fees, tokensOf(pool, props.book).quote);
}

/** The position, fees included, less what its deposits would be worth now. */
function AgainstHolding(props: EarningsProps): ReactNode {
  const { pool } = props.position;
  const [prices, basis] = [usePrices(), useCostBasis(props.position)];
  if (!basis) return <Unknown />;
  const [now, held] = [basis.owned, basis.held].map((each) => dollarTotal(prices, pool.tokens, each));
  if (now === undefined || held === undefined) {
    const gained = basis.owned.map((amount, index) => amount - (basis.held[index] ?? 0n));
    return formatValue(pool, gained, tokensOf(pool, props.book).quote);
  }
  const gain = now - held;
  return (
    <span className={gain >= 0.005 ? "good" : gain <= -0.005 ? "bad" : undefined}>{formatDollarChange(gain)}</span>
  );
}

export function EarningsFacts(props: EarningsProps): ReactNode {
  return (
    <>
      <Fact label="Fees earned">
        <FeesEarned {...props} />
      </Fact>
      <Fact label="Against holding">
        <AgainstHolding {...props} />
      </Fact>
    </>
  );
}

export function earningsColumns(book: TokenBook): Column<EarningsProps["position"]>[] {
  return [
    { title: "Fees earned", cell: (position) => <FeesEarned position={position} book={book} /> },
    { title: "Against holding", cell: (position) => <AgainstHolding position={position} book={book} /> },
  ];
}
