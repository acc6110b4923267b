// The connected wallets' positions in concentrated pools.
import {
  buildCollectFees,
  buildRemoveRange,
  dollarTotal,
  getRangePositions,
  previewRangeRemoval,
  type RangePosition,
} from "@estuary/amm-client";
import { chainOf, localAddressOf } from "@estuary/amm-contracts";
import {
  buildRangeExit,
  chainNameOf,
  isOnNear,
  quoteRangeExit,
  type RangeExitQuote,
  sendRangeHomeRequest,
} from "@estuary/bridge-adapter";
import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { openReview } from "../../app/dialogs.ts";
import { REFRESH_MS } from "../../data/query-client.ts";
import { useServices } from "../../data/services.ts";
import { usePrices } from "../../dollars/use-prices.ts";
import { Counted } from "../../portfolio/Counted.tsx";
import type { TokenBook } from "../../tokens/token.ts";
import { Button } from "../../ui/Button.tsx";
import { Card, Fact, Facts } from "../../ui/Layout.tsx";
import { Badge, FailureNotice } from "../../ui/Notice.tsx";
import { Table } from "../../ui/Table.tsx";
import { useOwnAddresses } from "../../wallets/connections.ts";
import { AmountFacts, AmountLines } from "../Amounts.tsx";
import { EarningsFacts, earningsColumns } from "../Earnings.tsx";
import { ExitForm, LeaveChoice, type Leaver, SendHomeButton } from "../LeaveForm.tsx";
import type { PartProps } from "../PartField.tsx";
import { PoolName } from "../PoolName.tsx";
import { tokensOf } from "../pool-figures.ts";
import { feeDollars, formatWorth } from "../pool-stats.ts";
import { RemoveLiquidity } from "../RemoveLiquidity.tsx";
import { AddRange } from "./AddRange.tsx";
import { describeRange, rangeViewOf } from "./range-view.ts";

interface PositionProps {
  position: RangePosition;
  book: TokenBook;
}

export function useRangePositions(): UseQueryResult<RangePosition[]> {
  const { adapter, network } = useServices();
  const owners = useOwnAddresses(network);
  return useQuery({
    queryKey: ["range-positions", ...owners],
    queryFn: async () =>
      (await Promise.all(owners.map((owner) => getRangePositions(adapter.exchange(), owner)))).flat(),
    refetchInterval: REFRESH_MS,
  });
}

function State({ position }: Pick<PositionProps, "position">): ReactNode {
  return position.inRange ? <Badge tone="good">In range</Badge> : <Badge tone="warn">Out of range</Badge>;
}

/** It counts towards the portfolio's total. */
function Worth({ position, book, of }: PositionProps & { of: "amounts" | "fees" }): ReactNode {
  const { pool } = position;
  const prices = usePrices();
  const dollars =
    of === "fees" ? feeDollars(prices, pool, position.fees) : dollarTotal(prices, pool.tokens, position.amounts);
  return (
    <>
      {formatWorth(dollars, pool, position[of], tokensOf(pool, book).quote)}
      <Counted place="pools" dollars={dollars} />
    </>
  );
}

function withFees({ fees }: RangePosition, amounts: bigint[]): bigint[] {
  return amounts.map((amount, i) => amount + (fees[i] as bigint));
}

function useLeaver({ id: positionId, owner, pool, homeAt, nonce, liquidity }: RangePosition): Leaver<RangeExitQuote> {
  const { adapter } = useServices();
  return {
    ...{ owner, homeAt, tokenIds: pool.tokens, held: liquidity, key: `${positionId} ${nonce}` },
    quote: (part, options) => quoteRangeExit(adapter, { positionId, liquidity: part, ...options }),
    build: (quote) => buildRangeExit(adapter, quote),
  };
}

function Remove({ position, book }: PositionProps): ReactNode {
  const { adapter } = useServices();
  const plain = (field: PartProps): ReactNode => (
    <RemoveLiquidity
      {...field}
      tokens={position.pool.tokens.map(book.onNear)}
      held={position.liquidity}
      preview={(part, slippageBps) => {
        const { amounts, minAmounts } = previewRangeRemoval(position, part, slippageBps);
        return { amounts: withFees(position, amounts), minAmounts };
      }}
      build={(liquidity, request) =>
        buildRemoveRange(adapter.exchange(), { ...request, positionId: position.id, liquidity })
      }
    />
  );
  return <LeaveChoice leaver={useLeaver(position)} book={book} plain={isOnNear(position.owner) && plain} />;
}

function RangeCard({ position, book }: PositionProps): ReactNode {
  const { adapter, network } = useServices();
  const [opened, open] = useState<"Add" | "Remove" | "Collect">();
  const { id: positionId, pool, owner, amounts, fees, homeAt } = position;
  const tokens = pool.tokens.map(book.onNear);
  const view = rangeViewOf(pool, book);
  const leaver = useLeaver(position);
  const toggle = (form: typeof opened) => (): void => open(opened === form ? undefined : form);

  function collectOnNear(): void {
    const request = { accountId: localAddressOf(owner), positionId, unwrapNear: true };
    openReview({
      title: "Collect fees",
      summary: (
        <Facts>
          <AmountFacts
            tokens={tokens.map((token) => (token.nearId === network.near.wnear ? book.get("near:near") : token))}
            amounts={fees}
          />
        </Facts>
      ),
      build: () => buildCollectFees(adapter.exchange(), request),
      success: "The fees are in your wallet.",
    });
  }

  return (
    <Card
      title={`Position ${positionId}`}
      summary={`Owned on ${chainNameOf(network, chainOf(owner))}`}
      actions={<State position={position} />}
    >
      <Facts>
        <Fact label="Range">{describeRange(view, position)}</Fact>
        <Fact label="Value">
          <Worth {...{ position, book }} of="amounts" />
        </Fact>
        <EarningsFacts position={position} book={book} />
        <AmountFacts tokens={tokens} amounts={amounts} />
        <Fact label="Fees to collect">
          <Worth {...{ position, book }} of="fees" />
          {fees.some(Boolean) && <AmountLines tokens={tokens} amounts={fees} />}
        </Fact>
      </Facts>
      <div className="row wrap">
        <Button
          kind="soft"
          size="compact"
          disabled={!fees.some(Boolean)}
          onClick={isOnNear(owner) ? collectOnNear : toggle("Collect")}
        >
          Collect
        </Button>
        {isOnNear(owner) && (
          <Button kind="soft" size="compact" onClick={toggle("Add")}>
            Add
          </Button>
        )}
        <Button kind="soft" size="compact" onClick={toggle("Remove")}>
          Remove
        </Button>
      </div>
      {opened === "Collect" && fees.some(Boolean) && <ExitForm leaver={leaver} book={book} />}
      {opened === "Add" && <AddRange {...{ pool, book, view }} range={position} />}
      {opened === "Remove" && <Remove position={position} book={book} />}
      <SendHomeButton
        homeAt={homeAt}
        tokens={tokens}
        amounts={withFees(position, amounts)}
        request={() => sendRangeHomeRequest(position)}
      />
    </Card>
  );
}

export function RangeCards({ poolId, book }: { poolId: number; book: TokenBook }): ReactNode {
  const { data, error, refetch } = useRangePositions();
  const positions = data?.filter(({ pool }) => pool.id === poolId) ?? [];
  if (error && !data) return <FailureNotice error={error} onRetry={() => void refetch()} />;
  if (positions.length === 0) return null;
  return (
    <div className="range-positions">
      {positions.map((position) => (
        <RangeCard key={position.id} position={position} book={book} />
      ))}
    </div>
  );
}

export function RangeTable({ positions, book }: { positions: RangePosition[]; book: TokenBook }): ReactNode {
  const { network } = useServices();
  return (
    <Table
      label="My positions in concentrated pools"
      rows={positions}
      keyOf={({ id }) => id}
      columns={[
        { title: "Pool", cell: ({ pool }) => <PoolName pool={pool} book={book} /> },
        { title: "Owned on", cell: ({ owner }) => chainNameOf(network, chainOf(owner)) },
        {
          title: "Range",
          cell: (position) => (
            <span className="lines small">
              {describeRange(rangeViewOf(position.pool, book), position)}
              <span>
                <State position={position} />
              </span>
            </span>
          ),
        },
        {
          title: "Value",
          cell: (position) => (
            <span className="lines">
              <span>
                <Worth {...{ position, book }} of="amounts" />
              </span>
              {position.fees.some(Boolean) && (
                <span className="small muted to-collect">
                  + <Worth {...{ position, book }} of="fees" /> to collect
                </span>
              )}
            </span>
          ),
        },
        ...earningsColumns(book),
        {
          title: "Actions",
          untitled: true,
          cell: ({ id, pool }) => (
            <Link className="button soft compact" href={`/pools/${pool.id}`} aria-label={`Manage position ${id}`}>
              Manage
            </Link>
          ),
        },
      ]}
    />
  );
}
