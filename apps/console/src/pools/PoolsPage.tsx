import { type ExchangePool, getPools } from "@estuary/amm-client";
import { type ApiClient, MAX_LARGE_PAGE_SIZE, type PoolSummary } from "@estuary/server/api";
import { useQuery } from "@tanstack/react-query";
import { Plus, Waves } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { IndexLag } from "../data/IndexLag.tsx";
import { REFRESH_MS } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import type { TokenBook } from "../tokens/token.ts";
import { WithTokens } from "../tokens/WithTokens.tsx";
import { Button } from "../ui/Button.tsx";
import { Field } from "../ui/Form.tsx";
import { Card, Page } from "../ui/Layout.tsx";
import { FailureNotice } from "../ui/Notice.tsx";
import { Empty, Loaded } from "../ui/States.tsx";
import { Table } from "../ui/Table.tsx";
import { useNearAccount } from "../wallets/connections.ts";
import { AmountLines } from "./Amounts.tsx";
import { PoolName } from "./PoolName.tsx";
import { Deposits, Positions } from "./Positions.tsx";
import { formatValue, tokensOf } from "./pool-figures.ts";

const PAGE_SIZE = 25;

async function readSummaries(api: ApiClient): Promise<Map<number, PoolSummary>> {
  const summaries = new Map<number, PoolSummary>();
  let cursor: string | undefined;
  do {
    const page = await api.getPools({ limit: MAX_LARGE_PAGE_SIZE, cursor });
    for (const summary of page.items) summaries.set(summary.id, summary);
    cursor = page.next ?? undefined;
  } while (cursor);
  return summaries;
}

function PoolTable({ pools, book }: { pools: ExchangePool[]; book: TokenBook }): ReactNode {
  const { api } = useServices();
  const summaries = useQuery({
    queryKey: ["pool-summaries"],
    queryFn: () => readSummaries(api),
    refetchInterval: REFRESH_MS,
  });
  const [search, setSearch] = useState("");
  const [count, setCount] = useState(PAGE_SIZE);
  const words = search
    .toLowerCase()
    .split(/[\s/]+/)
    .filter(Boolean);
  const rows = pools
    .map((pool) => ({ pool, ...tokensOf(pool, book), summary: summaries.data?.get(pool.id) }))
    .filter(({ tokens }) =>
      words.every((word) => tokens.some((token) => `${token.label} ${token.nearId}`.toLowerCase().includes(word))),
    )
    // Anyone can create a pool, so those of listed tokens come first.
    .sort((a, b) => Number(b.tokens.every(({ listed }) => listed)) - Number(a.tokens.every(({ listed }) => listed)));
  return (
    <>
      {pools.length > 8 && (
        <Field label="Search by symbol or address" value={search} onChange={(event) => setSearch(event.target.value)} />
      )}
      {summaries.isError && <FailureNotice error={summaries.error} onRetry={() => void summaries.refetch()} />}
      {rows.length === 0 ? (
        <Empty
          icon={Waves}
          title={search ? "No pool matches" : "No pools yet"}
          action={<Link href="/pools/new">Create one</Link>}
        />
      ) : (
        <Table
          label="Pools"
          rows={rows.slice(0, count)}
          keyOf={({ pool }) => pool.id}
          columns={[
            { title: "Pool", cell: ({ pool }) => <PoolName pool={pool} book={book} /> },
            { title: "Reserves", cell: ({ pool, tokens }) => <AmountLines tokens={tokens} amounts={pool.reserves} /> },
            {
              title: "Volume, 24 h",
              cell: ({ pool, quote, summary }) => (summary ? formatValue(pool, summary.volume24h, quote) : "–"),
            },
            {
              title: "Fees, 24 h",
              cell: ({ pool, quote, summary }) => (summary ? formatValue(pool, summary.fees24h, quote) : "–"),
            },
          ]}
        />
      )}
      {rows.length > count && <Button onClick={() => setCount(count + PAGE_SIZE)}>Show more</Button>}
    </>
  );
}

function Pools({ book }: { book: TokenBook }): ReactNode {
  const { adapter } = useServices();
  const accountId = useNearAccount();
  const pools = useQuery({
    queryKey: ["pools"],
    queryFn: () => getPools(adapter.exchange()),
    refetchInterval: REFRESH_MS,
  });
  return (
    <>
      <IndexLag />
      {accountId && <Deposits accountId={accountId} book={book} />}
      {accountId && <Positions book={book} />}
      <Card title="All pools">
        <Loaded query={pools} what="pools">
          {(data) => <PoolTable pools={data} book={book} />}
        </Loaded>
      </Card>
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
