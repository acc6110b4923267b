import { buildWithdraw, getDeposits } from "@estuary/amm-client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useServices } from "../data/services.ts";
import { formatShare } from "../text/format.ts";
import { TokenName } from "../tokens/TokenName.tsx";
import { formatToken, type TokenBook } from "../tokens/token.ts";
import { Card } from "../ui/Layout.tsx";
import { Loaded } from "../ui/States.tsx";
import { Table } from "../ui/Table.tsx";
import { NearAction } from "../wallets/NearAction.tsx";
import { AmountLines } from "./Amounts.tsx";
import { PoolName } from "./PoolName.tsx";
import { formatValue, tokensOf } from "./pool-figures.ts";
import { usePositions } from "./use-positions.ts";

export function Positions({ book }: { book: TokenBook }): ReactNode {
  return (
    <Card title="My positions">
      <Loaded query={usePositions()} what="your positions">
        {(positions) =>
          positions.length === 0 ? (
            <p className="small muted">You have none yet. Choose a pool and add liquidity to earn its fees.</p>
          ) : (
            <Table
              label="My positions"
              rows={positions}
              keyOf={({ poolId }) => poolId}
              columns={[
                { title: "Pool", cell: ({ pool }) => <PoolName pool={pool} book={book} /> },
                { title: "Share", cell: ({ pool, shares }) => formatShare(shares, pool.shares) },
                { title: "Value", cell: ({ pool, amounts }) => formatValue(pool, amounts, tokensOf(pool, book).quote) },
                {
                  title: "Tokens",
                  cell: ({ pool, amounts }) => <AmountLines tokens={tokensOf(pool, book).tokens} amounts={amounts} />,
                },
              ]}
            />
          )
        }
      </Loaded>
    </Card>
  );
}

/** Tokens that the exchange holds for the account outside any pool, as after adding liquidity stopped halfway. */
export function Deposits({ accountId, book }: { accountId: string; book: TokenBook }): ReactNode {
  const { adapter } = useServices();
  const deposits = useQuery({
    queryKey: ["deposits", accountId],
    queryFn: async () => [...(await getDeposits(adapter.exchange(), accountId))].filter(([, amount]) => amount > 0n),
  });
  if (!deposits.isError && !deposits.data?.length) return null;
  return (
    <Card title="On deposit" summary="Yours, and in no pool. Adding liquidity uses these first.">
      <Loaded query={deposits} what="your deposits">
        {(data) => (
          <ul className="entries">
            {data.map(([tokenId, amount]) => {
              const held = formatToken(amount, book.onNear(tokenId));
              return (
                <li key={tokenId} className="entry">
                  <TokenName token={book.onNear(tokenId)} />
                  <span>{held}</span>
                  <NearAction
                    label={`Withdraw ${held}`}
                    review={() => ({
                      title: "Withdraw",
                      summary: held,
                      build: () => buildWithdraw(adapter.exchange(), { accountId, tokenId }),
                      success: "The tokens are in your wallet.",
                    })}
                  >
                    Withdraw
                  </NearAction>
                </li>
              );
            })}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
