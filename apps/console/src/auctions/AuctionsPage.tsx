import { Gavel } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { TokenName } from "../tokens/TokenName.tsx";
import type { TokenBook } from "../tokens/token.ts";
import { WithTokens } from "../tokens/WithTokens.tsx";
import { Page } from "../ui/Layout.tsx";
import { Empty, Loaded } from "../ui/States.tsx";
import { Table } from "../ui/Table.tsx";
import { AuctionClock } from "./AuctionFigures.tsx";
import { type LiveAuction, useAuctions } from "./use-auctions.ts";
import "./auctions.css";
import { Amount } from "../dollars/Dollars.tsx";
import { PriceEach } from "./AuctionFigures.tsx";

/** Those that take bids come first, the soonest to end at the top; then the rest, newest first. */
function inOrder(a: LiveAuction, b: LiveAuction): number {
  const [aIsOpen, bIsOpen] = [a.state === "open", b.state === "open"];
  if (aIsOpen !== bIsOpen) return aIsOpen ? -1 : 1;
  return aIsOpen ? a.endsAt - b.endsAt : b.id - a.id;
}

function AuctionTable({ auctions, book }: { auctions: LiveAuction[]; book: TokenBook }): ReactNode {
  if (auctions.length === 0) {
    return (
      <Empty icon={Gavel} title="There are no auctions yet">
        Anyone can launch a token here.
      </Empty>
    );
  }
  return (
    <Table
      label="Auctions"
      rows={auctions.toSorted(inOrder)}
      keyOf={({ id }) => id}
      columns={[
        {
          title: "Token",
          cell: ({ id, tokenId }) => (
            <Link className="auction-name" href={`/auctions/${id}`}>
              <TokenName token={book.onNear(tokenId)} />
            </Link>
          ),
        },
        { title: "For sale", cell: ({ supply, tokenId }) => <Amount amount={supply} token={book.onNear(tokenId)} /> },
        {
          title: "Price",
          cell: (each) =>
            each.state === "failed" ? "–" : <PriceEach price={each.clearing.price} auction={each} book={book} />,
        },
        { title: "Bids", cell: ({ bidCount }) => bidCount },
        { title: "State", cell: (each) => <AuctionClock auction={each} /> },
      ]}
    />
  );
}

function Auctions({ book }: { book: TokenBook }): ReactNode {
  return (
    <Loaded query={useAuctions()} what="auctions">
      {(auctions) => <AuctionTable auctions={auctions} book={book} />}
    </Loaded>
  );
}

export default function AuctionsPage(): ReactNode {
  const launch = (
    <Link className="button primary" href="/auctions/new">
      Launch a token
    </Link>
  );
  return (
    <Page title="Auctions" summary="New tokens find their price here. Every winner pays the same." actions={launch}>
      <div className="card stack">
        <WithTokens>{(book) => <Auctions book={book} />}</WithTokens>
      </div>
    </Page>
  );
}
