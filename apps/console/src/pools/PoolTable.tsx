import type { AnyPool } from "@estuary/amm-client";
import type { PoolSummary } from "@estuary/server/api";
import { Waves } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import type { TokenBook } from "../tokens/token.ts";
import { Button } from "../ui/Button.tsx";
import { Choices } from "../ui/Choices.tsx";
import { Field } from "../ui/Form.tsx";
import { Empty } from "../ui/States.tsx";
import { type Column, Table } from "../ui/Table.tsx";
import { PoolName } from "./PoolName.tsx";
import type { PoolTokens } from "./pool-figures.ts";
import { formatApr, formatWorth, type PoolStats } from "./pool-stats.ts";

const PAGE_SIZE = 25;
const TITLES = { tvl: "TVL", volume: "Volume, 24 h", fees: "Fees, 24 h", apr: "APR" };
const SORTS = [
  { value: "tvl", label: "TVL" },
  { value: "volume", label: "Volume" },
  { value: "fees", label: "Fees" },
  { value: "apr", label: "APR" },
] as const;

export interface PoolRow extends PoolTokens {
  pool: AnyPool;
  summary: PoolSummary | undefined;
  stats: PoolStats;
}

interface Sort {
  by: keyof PoolStats;
  ascending: boolean;
}

/** Short words are not looked for in addresses, which can be made to contain any symbol. */
function matches({ pool, tokens }: PoolRow, word: string): boolean {
  if (word === String(pool.id)) return true;
  return tokens.some(
    ({ symbol, originName, nearId, origin }) =>
      `${symbol} ${originName}`.toLowerCase().includes(word) ||
      (word.length > 5 && `${nearId} ${origin}`.toLowerCase().includes(word)),
  );
}

/** Anyone can create a pool, so those with no figure come last either way, and among them the unlisted. */
function compareBy({ by, ascending }: Sort): (a: PoolRow, b: PoolRow) => number {
  const rank = ({ stats, tokens }: PoolRow): number =>
    stats[by] !== undefined ? 0 : tokens.every(({ listed }) => listed) ? 1 : 2;
  return (a, b) => rank(a) - rank(b) || ((b.stats[by] ?? 0) - (a.stats[by] ?? 0)) * (ascending ? -1 : 1);
}

export function PoolTable({ rows: all, book }: { rows: PoolRow[]; book: TokenBook }): ReactNode {
  const [search, setSearch] = useState("");
  const [sort, setSort] = useState<Sort>({ by: "tvl", ascending: false });
  const [count, setCount] = useState(PAGE_SIZE);
  const words = search
    .toLowerCase()
    .split(/[\s/]+/)
    .filter(Boolean);
  const rows = all.filter((row) => words.every((word) => matches(row, word))).sort(compareBy(sort));

  const column = (by: Sort["by"], cell: Column<PoolRow>["cell"]): Column<PoolRow> => ({
    title: TITLES[by],
    cell,
    sorted: sort.by === by ? (sort.ascending ? "ascending" : "descending") : undefined,
    onSort: () => setSort({ by, ascending: sort.by === by && !sort.ascending }),
  });
  return (
    <>
      {all.length > 1 && (
        <div className="pool-tools">
          <Field
            label="Search by symbol or address"
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
          <Choices
            legend="Sort by"
            options={[...SORTS]}
            value={sort.by}
            onChange={(by) => setSort({ by, ascending: false })}
          />
        </div>
      )}
      {rows.length === 0 ? (
        <Empty
          icon={Waves}
          title={search ? "No pool matches" : "No pools yet"}
          action={<Link href="/pools/new">Create one</Link>}
        />
      ) : (
        <Table
          label="Pools"
          figures
          rows={rows.slice(0, count)}
          keyOf={({ pool }) => pool.id}
          columns={[
            { title: "Pool", cell: ({ pool }) => <PoolName pool={pool} book={book} /> },
            column("tvl", ({ pool, quote, stats }) => formatWorth(stats.tvl, pool, pool.reserves, quote)),
            column("volume", ({ pool, quote, stats, summary }) =>
              formatWorth(stats.volume, pool, summary?.volume24h, quote),
            ),
            column("fees", ({ pool, quote, stats, summary }) => formatWorth(stats.fees, pool, summary?.fees24h, quote)),
            column("apr", ({ stats }) => formatApr(stats.apr)),
          ]}
        />
      )}
      {rows.length > count && <Button onClick={() => setCount(count + PAGE_SIZE)}>Show more</Button>}
    </>
  );
}
