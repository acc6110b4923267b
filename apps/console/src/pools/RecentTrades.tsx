import type { AnyPool } from "@estuary/amm-client";
import { chainOf, localAddressOf } from "@estuary/amm-contracts";
import type { Swap } from "@estuary/server/api";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { REFRESH_MS } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import { formatDollars } from "../dollars/format.ts";
import { dollarsOf, usePrices } from "../dollars/use-prices.ts";
import { formatTime, shorten } from "../text/format.ts";
import { ChainIcon } from "../tokens/ChainIcon.tsx";
import { formatLabelled, type TokenBook } from "../tokens/token.ts";
import { Card } from "../ui/Layout.tsx";
import { Loaded } from "../ui/States.tsx";
import { type Column, Table } from "../ui/Table.tsx";

function Trader({ trader }: Pick<Swap, "trader">): ReactNode {
  return (
    <span className="row">
      <ChainIcon chain={chainOf(trader)} />
      <Link href={`/activity?account=${trader}`}>{shorten(localAddressOf(trader))}</Link>
    </span>
  );
}

export function RecentTrades({ pool, book }: { pool: AnyPool; book: TokenBook }): ReactNode {
  const { api } = useServices();
  const prices = usePrices();
  const swaps = useQuery({
    queryKey: ["swaps", pool.id],
    queryFn: () => api.getSwaps({ pool: pool.id, limit: 8 }),
    refetchInterval: REFRESH_MS,
  });
  const value: Column<Swap> = {
    title: "Value now",
    cell: ({ tokenIn, amountIn, tokenOut, amountOut }) =>
      formatDollars(
        dollarsOf(prices, book.onNear(tokenIn), amountIn) ?? dollarsOf(prices, book.onNear(tokenOut), amountOut),
      ),
  };
  return (
    <Card title="Recent swaps">
      <Loaded query={swaps} what="swaps">
        {({ items }) =>
          items.length === 0 ? (
            <p className="small muted">Nobody has traded here yet.</p>
          ) : (
            <Table
              label="Recent swaps"
              rows={items}
              keyOf={({ id }) => id}
              columns={[
                { title: "Time", cell: ({ time }) => <span className="muted">{formatTime(time)}</span> },
                { title: "Sold", cell: (swap) => formatLabelled(swap.amountIn, book.onNear(swap.tokenIn)) },
                { title: "Bought", cell: (swap) => formatLabelled(swap.amountOut, book.onNear(swap.tokenOut)) },
                ...(pool.tokens.some((tokenId) => prices.has(tokenId)) ? [value] : []),
                { title: "Trader", cell: ({ trader }) => <Trader trader={trader} /> },
              ]}
            />
          )
        }
      </Loaded>
    </Card>
  );
}
