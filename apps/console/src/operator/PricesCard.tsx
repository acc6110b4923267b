import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { REFRESH_MS } from "../data/query-client.ts";
import { useIsIndexed, useServices } from "../data/services.ts";
import { formatDollarPrice, formatDollars } from "../dollars/format.ts";
import { TokenName } from "../tokens/TokenName.tsx";
import type { TokenBook } from "../tokens/token.ts";
import { Card } from "../ui/Layout.tsx";
import { Notice } from "../ui/Notice.tsx";
import { Loaded } from "../ui/States.tsx";
import { Table } from "../ui/Table.tsx";

/** Where each dollar price comes from, and which of the operator's stablecoins do not count. */
export function PricesCard({ book }: { book: TokenBook }): ReactNode {
  const { api } = useServices();
  const enabled = useIsIndexed();
  const query = useQuery({ queryKey: ["price-sources"], queryFn: api.getPrices, enabled, refetchInterval: REFRESH_MS });
  if (!enabled) return null;
  return (
    <Card
      title="Dollar prices"
      summary="Time-weighted, along the deepest pools to a stablecoin that this server names."
    >
      <Loaded query={query} what="prices">
        {({ block, stablecoins, items }) => {
          if (stablecoins.length === 0) {
            return (
              <Notice tone="info" title="No stablecoin is named, so no dollar values are shown">
                List their accounts on NEAR under "stablecoins" in the server's config, or give estuary serve
                --stablecoin.
              </Notice>
            );
          }
          if (!block) return <Notice tone="info">There are none until the server's index has caught up.</Notice>;
          const idle = stablecoins.filter(
            (id) => !items.some(({ tokenId, poolId }) => tokenId === id && poolId === null),
          );
          return (
            <>
              {idle.length > 0 && (
                <Notice tone="warn" title="Named as stablecoins, but unknown to the exchange or off their peg">
                  {idle.join(", ")}
                </Notice>
              )}
              <Table
                label="Dollar prices"
                figures
                rows={items}
                keyOf={({ tokenId }) => tokenId}
                columns={[
                  { title: "Token", cell: ({ tokenId }) => <TokenName token={book.onNear(tokenId)} /> },
                  { title: "Price", cell: ({ dollars }) => formatDollarPrice(dollars) },
                  { title: "Depth", cell: ({ depth }) => formatDollars(depth ?? undefined) },
                  {
                    title: "From",
                    cell: ({ poolId }) =>
                      poolId === null ? "Stablecoin" : <Link href={`/pools/${poolId}`}>Pool {poolId}</Link>,
                  },
                ]}
              />
            </>
          );
        }}
      </Loaded>
    </Card>
  );
}
