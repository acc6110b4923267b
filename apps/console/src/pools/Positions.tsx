import { buildWithdraw, dollarTotal, getDeposits, type Position } from "@estuary/amm-client";
import { chainOf } from "@estuary/amm-contracts";
import { chainNameOf } from "@estuary/bridge-adapter";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useServices } from "../data/services.ts";
import { Amount } from "../dollars/Dollars.tsx";
import { usePrices } from "../dollars/use-prices.ts";
import { Counted, CountedAmount } from "../portfolio/Counted.tsx";
import { TokenName } from "../tokens/TokenName.tsx";
import { formatToken, type TokenBook } from "../tokens/token.ts";
import { Card } from "../ui/Layout.tsx";
import { FailureNotice } from "../ui/Notice.tsx";
import { Loaded } from "../ui/States.tsx";
import { Table } from "../ui/Table.tsx";
import { NearAction } from "../wallets/NearAction.tsx";
import { AmountLines } from "./Amounts.tsx";
import { earningsColumns } from "./Earnings.tsx";
import { PoolName } from "./PoolName.tsx";
import { tokensOf } from "./pool-figures.ts";
import { formatWorth } from "./pool-stats.ts";
import { RangeTable, useRangePositions } from "./ranges/RangePositions.tsx";
import { keyOfPosition, usePositions } from "./use-positions.ts";

/** In dollars, or failing that in one of the pool's tokens. It counts towards the portfolio's total. */
export function PositionValue({
  position: { pool, amounts },
  book,
}: {
  position: Position;
  book: TokenBook;
}): ReactNode {
  const dollars = dollarTotal(usePrices(), pool.tokens, amounts);
  return (
    <>
      {formatWorth(dollars, pool, amounts, tokensOf(pool, book).quote)}
      <Counted place="pools" dollars={dollars} />
    </>
  );
}

export function Positions({ book }: { book: TokenBook }): ReactNode {
  const { network } = useServices();
  const ranges = useRangePositions();
  return (
    <Card title="My positions">
      <Loaded query={usePositions()} what="your positions">
        {(positions) =>
          positions.length === 0 ? (
            ranges.data?.length === 0 && (
              <p className="small muted">You have none yet. Choose a pool and add liquidity to earn its fees.</p>
            )
          ) : (
            <Table
              label="My positions"
              rows={positions}
              keyOf={keyOfPosition}
              columns={[
                { title: "Pool", cell: ({ pool }) => <PoolName pool={pool} book={book} /> },
                { title: "Owned on", cell: ({ owner }) => chainNameOf(network, chainOf(owner)) },
                {
                  title: "Tokens",
                  cell: ({ pool, amounts }) => <AmountLines tokens={tokensOf(pool, book).tokens} amounts={amounts} />,
                },
                { title: "Value", cell: (position) => <PositionValue position={position} book={book} /> },
                ...earningsColumns(book),
                {
                  title: "Actions",
                  untitled: true,
                  cell: ({ poolId }) => (
                    <Link
                      className="button soft compact"
                      href={`/pools/${poolId}`}
                      aria-label={`Manage pool ${poolId}`}
                    >
                      Manage
                    </Link>
                  ),
                },
              ]}
            />
          )
        }
      </Loaded>
      {ranges.isError && <FailureNotice error={ranges.error} onRetry={() => void ranges.refetch()} />}
      {ranges.data && ranges.data.length > 0 && <RangeTable positions={ranges.data} book={book} />}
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
                  <span className="lines figure">
                    <Amount amount={amount} token={book.onNear(tokenId)} />
                  </span>
                  <CountedAmount amount={amount} token={book.onNear(tokenId)} />
                  <NearAction
                    label={`Withdraw ${held}`}
                    review={() => ({
                      title: "Withdraw",
                      summary: <Amount amount={amount} token={book.onNear(tokenId)} />,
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
