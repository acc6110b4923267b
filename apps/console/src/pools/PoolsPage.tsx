import { getAllPools } from "@estuary/amm-client";
import { type ApiClient, MAX_LARGE_PAGE_SIZE, type PoolSummary } from "@estuary/server/api";
import { useQuery } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { IndexLag } from "../data/IndexLag.tsx";
import { REFRESH_MS } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import { formatDollars } from "../dollars/format.ts";
import type { TokenBook } from "../tokens/token.ts";
import { WithTokens } from "../tokens/WithTokens.tsx";
import { Card, Page, Stats } from "../ui/Layout.tsx";
import { FailureNotice } from "../ui/Notice.tsx";
import { Loaded } from "../ui/States.tsx";
import { useConnections, useNearAccount } from "../wallets/connections.ts";
import { type PoolRow, PoolTable } from "./PoolTable.tsx";
import { Deposits, Positions } from "./Positions.tsx";
import { tokensOf } from "./pool-figures.ts";
import { usePoolStats } from "./pool-stats.ts";

async function readSummaries(api: ApiClient): Promise<Map<number, PoolSummary>> {
  const summaries = new Map<number, PoolSummary>();
  let cursor: string | undefined;
  do {
    const page = await api.getPools({ limit: MAX_LARGE_PAGE_SIZE, cursor, kinds: "all" });
    for (const summary of page.items) summaries.set(summary.id, summary);
    cursor = page.next ?? undefined;
  } while (cursor);
  return summaries;
}

function Totals({ rows }: { rows: PoolRow[] }): ReactNode {
  const priced = rows.filter(({ stats }) => stats.tvl);
  if (priced.length === 0) return null;
  const total = (figure: "tvl" | "volume" | "fees"): string => {
    const known = priced.flatMap(({ stats }) => stats[figure] ?? []);
    return formatDollars(known.length > 0 ? known.reduce((a, b) => a + b) : undefined);
  };
  return (
    <Stats
      items={[
        { label: "TVL", value: total("tvl") },
        { label: "Volume, 24 h", value: total("volume") },
        { label: "Fees, 24 h", value: total("fees") },
        { label: "Pools", value: rows.length.toLocaleString("en") },
      ]}
    />
  );
}

function Pools({ book }: { book: TokenBook }): ReactNode {
  const { adapter, api } = useServices();
  const accountId = useNearAccount();
  const isConnected = Object.keys(useConnections()).length > 0;
  const pools = useQuery({
    queryKey: ["pools"],
    queryFn: () => getAllPools(adapter.exchange()),
    refetchInterval: REFRESH_MS,
  });
  const summaries = useQuery({
    queryKey: ["pool-summaries"],
    queryFn: () => readSummaries(api),
    refetchInterval: REFRESH_MS,
  });
  const statsOf = usePoolStats();
  const rows = (pools.data ?? []).map((pool): PoolRow => {
    const summary = summaries.data?.get(pool.id);
    return { pool, summary, ...tokensOf(pool, book), stats: statsOf(pool, summary) };
  });
  return (
    <>
      <IndexLag />
      <Totals rows={rows} />
      {accountId && <Deposits accountId={accountId} book={book} />}
      <Card title="All pools" summary="APR is the providers' part of the last day's fees, for a year, over TVL.">
        {summaries.isError && <FailureNotice error={summaries.error} onRetry={() => void summaries.refetch()} />}
        <Loaded query={pools} what="pools">
          {() => <PoolTable rows={rows} book={book} />}
        </Loaded>
      </Card>
      {isConnected && <Positions book={book} />}
    </>
  );
}

export default function PoolsPage(): ReactNode {
  return (
    <Page
      title="Pools"
      summary="Provide liquidity on NEAR, and earn a fee on trades from every chain."
      actions={
        <Link className="button primary" href="/pools/new">
          <Plus size={16} /> New pool
        </Link>
      }
    >
      <WithTokens>{(book) => <Pools book={book} />}</WithTokens>
    </Page>
  );
}
