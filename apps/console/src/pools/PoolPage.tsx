import { type AnyPool, getAnyPool } from "@estuary/amm-client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { IndexLag } from "../data/IndexLag.tsx";
import { REFRESH_MS } from "../data/query-client.ts";
import { useIsIndexed, useServices } from "../data/services.ts";
import { Dollars } from "../dollars/Dollars.tsx";
import { formatUnits } from "../text/format.ts";
import { parseInteger } from "../text/parse.ts";
import { TokenIcons } from "../tokens/TokenIcon.tsx";
import { TokenName } from "../tokens/TokenName.tsx";
import type { TokenBook } from "../tokens/token.ts";
import { WithTokens } from "../tokens/WithTokens.tsx";
import { Card, Page, Stats } from "../ui/Layout.tsx";
import { Loaded } from "../ui/States.tsx";
import { LiquidityCards } from "./LiquidityCards.tsx";
import { PoolBadges } from "./PoolName.tsx";
import { PriceCard } from "./PriceCard.tsx";
import { tokensOf } from "./pool-figures.ts";
import { formatApr, formatWorth, usePoolStats } from "./pool-stats.ts";
import { RecentTrades } from "./RecentTrades.tsx";
import { ProvideRange } from "./ranges/ProvideRange.tsx";

interface PoolProps {
  pool: AnyPool;
  book: TokenBook;
}

function PoolDetails({ pool, book }: PoolProps): ReactNode {
  const { api } = useServices();
  const { tokens, name, base, quote } = tokensOf(pool, book);
  const isIndexed = useIsIndexed();
  const { data: summary } = useQuery({
    queryKey: ["pool-summary", pool.id],
    queryFn: () => api.getPool(pool.id),
    enabled: isIndexed,
    refetchInterval: REFRESH_MS,
  });
  const stats = usePoolStats()(pool, summary);
  const reserves = (
    <Card title="Reserves">
      <ul className="entries">
        {tokens.map((token, i) => (
          <li key={token.address} className="entry">
            <TokenName token={token} />
            <span className="lines figure">
              <strong>{formatUnits(pool.reserves[i] ?? 0n, token.decimals)}</strong>
              <Dollars amount={pool.reserves[i] ?? 0n} token={token} />
            </span>
          </li>
        ))}
      </ul>
    </Card>
  );
  return (
    <Page
      title={name}
      heading={
        <span className="row">
          <TokenIcons tokens={tokens} size={36} /> {name}
        </span>
      }
      summary={
        <span className="row wrap">
          Pool {pool.id} <PoolBadges pool={pool} tokens={tokens} />
          {summary && `${summary.swaps24h.toLocaleString("en")} ${summary.swaps24h === 1 ? "swap" : "swaps"} in 24 h`}
        </span>
      }
      actions={
        <Link className="button" href={`/?from=${quote.address}&to=${base.address}`}>
          Swap this pair
        </Link>
      }
    >
      <IndexLag />
      <Stats
        items={[
          { label: "TVL", value: formatWorth(stats.tvl, pool, pool.reserves, quote) },
          { label: "Volume, 24 h", value: formatWorth(stats.volume, pool, summary?.volume24h, quote) },
          { label: "Fees, 24 h", value: formatWorth(stats.fees, pool, summary?.fees24h, quote) },
          { label: "APR", value: formatApr(stats.apr) },
        ]}
      />
      {pool.kind === "concentrated" && <ProvideRange key={pool.id} pool={pool} book={book} />}
      <div className="with-aside">
        <div className="stack">
          <PriceCard pool={pool} book={book} />
          {pool.kind !== "concentrated" && reserves}
        </div>
        <div className="stack">
          {pool.kind === "concentrated" ? reserves : <LiquidityCards pool={pool} book={book} />}
        </div>
      </div>
      {isIndexed && <RecentTrades pool={pool} book={book} />}
    </Page>
  );
}

export default function PoolPage({ params: { id } }: { params: { id: string } }): ReactNode {
  const { adapter } = useServices();
  const pool = useQuery({
    queryKey: ["pool", id],
    queryFn: () => getAnyPool(adapter.exchange(), parseInteger(id, 0, 2 ** 31)),
    refetchInterval: REFRESH_MS,
  });
  return (
    <div className="page-states">
      <WithTokens>
        {(book) => (
          <Loaded query={pool} what="the pool">
            {(data) => <PoolDetails pool={data} book={book} />}
          </Loaded>
        )}
      </WithTokens>
    </div>
  );
}
