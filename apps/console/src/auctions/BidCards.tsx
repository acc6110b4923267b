import { type Auction, getBids, outcomeOfBid } from "@estuary/amm-client";
import { type BidView, type ChainAddress, chainOf, localAddressOf } from "@estuary/amm-contracts";
import { buildAuctionClaim } from "@estuary/bridge-adapter";
import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useIsIndexed, useServices } from "../data/services.ts";
import { Amount } from "../dollars/Dollars.tsx";
import { formatTime, shorten } from "../text/format.ts";
import { ChainIcon } from "../tokens/ChainIcon.tsx";
import type { TokenBook } from "../tokens/token.ts";
import { Card } from "../ui/Layout.tsx";
import { Table } from "../ui/Table.tsx";
import { useOwnAddresses } from "../wallets/connections.ts";
import { NearAction } from "../wallets/NearAction.tsx";
import { PriceEach } from "./AuctionFigures.tsx";
import { LIVE_MS } from "./use-auctions.ts";

const RECENT_BIDS = 10;

interface Row extends Pick<BidView, "owner" | "level" | "amount"> {
  bidNumber: number;
  /** From the server. */
  time?: number;
  txHash?: string;
  /** From the exchange, until it is paid out. */
  open?: BidView;
}

interface Props {
  auction: Auction;
  book: TokenBook;
}

/** Newest first. The exchange has the open bids, and only the server their times and those that were paid out. */
function useBids(auction: Auction, own: ChainAddress[]): Row[] {
  const { adapter, api, network } = useServices();
  const { id, bidCount, openBids } = auction;
  const onChain: UseQueryResult<BidView[]> = useQuery({
    queryKey: ["open-bids", network.near.exchange, id, bidCount, openBids],
    queryFn: () => getBids(adapter.exchange(), auction),
    placeholderData: keepPreviousData,
  });
  const indexed = useQuery({
    queryKey: ["bids", id, own],
    async queryFn() {
      const queries = [{ limit: RECENT_BIDS }, ...own.map((owner) => ({ owner }))];
      return (await Promise.all(queries.map((query) => api.getBids({ auction: id, ...query })))).flatMap(
        ({ items }) => items,
      );
    },
    enabled: useIsIndexed() && bidCount > 0,
    placeholderData: keepPreviousData,
    refetchInterval: 2 * LIVE_MS,
  });

  const rows = new Map<number, Row>();
  // Without the open bids, none of the server's could be told from one that is paid out.
  for (const bid of onChain.data ? (indexed.data ?? []) : [])
    if (bid.bidNumber < bidCount) rows.set(bid.bidNumber, bid);
  for (const open of onChain.data ?? [])
    rows.set(open.bid_number, { ...rows.get(open.bid_number), ...open, bidNumber: open.bid_number, open });
  return [...rows.values()].sort((a, b) => b.bidNumber - a.bidNumber);
}

function Bidder({ owner }: Pick<Row, "owner">): ReactNode {
  return (
    <span className="row" title={owner}>
      <ChainIcon chain={chainOf(owner)} size={18} />
      <span className="clip">{shorten(localAddressOf(owner))}</span>
    </span>
  );
}

function Outcome({ auction, book, row }: Props & { row: Row }): ReactNode {
  const { tokens, refund } = outcomeOfBid(auction, row);
  const isSettled = auction.unlocksAt !== null;
  const won = tokens > 0n ? <Amount amount={tokens} token={book.onNear(auction.tokenId)} /> : "nothing";
  const back = refund * 1_000_000n >= BigInt(row.amount) && (
    <>
      <Amount amount={refund} token={book.onNear(auction.quoteId)} /> back
    </>
  );
  return (
    <span className="lines">
      <span>
        {isSettled ? "Won" : "Would win"} {won}
      </span>
      {back && <span className="small muted">{back}</span>}
    </span>
  );
}

function Payout({ auction, row: { open, txHash, bidNumber } }: { auction: Auction; row: Row }): ReactNode {
  const { adapter } = useServices();
  if (!open) return txHash ? <Link href={`/activity/${txHash}`}>Paid out</Link> : "Paid out";
  if (auction.state === "open") return null;
  return (
    <NearAction
      label={`Pay out bid ${bidNumber}`}
      review={(accountId) => ({
        title: `Pay out bid ${bidNumber}`,
        summary: <p>It can go only to its owner. A keeper does this too, so you need no NEAR account.</p>,
        build: () => buildAuctionClaim(adapter, { accountId, auction, bids: [open] }),
        success: "The bid is paid out.",
      })}
    >
      Pay out
    </NearAction>
  );
}

export function BidCards({ auction, book }: Props): ReactNode {
  const own = useOwnAddresses(useServices().network);
  const rows = useBids(auction, own);
  const mine = rows.filter(({ owner, open }) => own.includes(owner) || (open && own.includes(open.recipient)));
  const columns = [
    { title: "Bidder", cell: ({ owner }: Row) => <Bidder owner={owner} /> },
    { title: "Amount", cell: ({ amount }: Row) => <Amount amount={amount} token={book.onNear(auction.quoteId)} /> },
    {
      title: "Top price",
      cell: ({ level }: Row) => <PriceEach price={auction.levels[level] ?? 0n} auction={auction} book={book} />,
    },
  ] as const;
  const keyOf = ({ bidNumber }: Row): number => bidNumber;
  return (
    <>
      {mine.length > 0 && (
        <Card title="Your bids" summary="Amounts are before any fee for sending them to another chain.">
          <Table
            label="Your bids"
            rows={mine}
            keyOf={keyOf}
            columns={[
              ...columns,
              { title: "Outcome", cell: (row) => <Outcome auction={auction} book={book} row={row} /> },
              { title: "Payout", untitled: true, cell: (row) => <Payout auction={auction} row={row} /> },
            ]}
          />
        </Card>
      )}
      {rows.length > 0 && (
        <Card title="Recent bids">
          <Table
            label="Recent bids"
            rows={rows.slice(0, RECENT_BIDS)}
            keyOf={keyOf}
            columns={[...columns, { title: "Time", cell: ({ time }) => (time ? formatTime(time) : "–") }]}
          />
        </Card>
      )}
    </>
  );
}
