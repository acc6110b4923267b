import { AUCTION_DEFAULTS, type Auction, buildPrepayBids, hasProceeds } from "@estuary/amm-client";
import { BID_COST } from "@estuary/amm-contracts";
import { type BidRequest, buildAuctionClaim } from "@estuary/bridge-adapter";
import { useQueryClient } from "@tanstack/react-query";
import { Gavel } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { Link, useParams } from "wouter";
import { useServices } from "../data/services.ts";
import { Amount } from "../dollars/Dollars.tsx";
import { formatBps, formatDuration, formatTime } from "../text/format.ts";
import type { TokenBook } from "../tokens/token.ts";
import { WithTokens } from "../tokens/WithTokens.tsx";
import { Identifier } from "../ui/Identifier.tsx";
import { Card, Fact, Facts, Page, Stats } from "../ui/Layout.tsx";
import { Notice } from "../ui/Notice.tsx";
import { Empty, Loaded } from "../ui/States.tsx";
import { NearAction } from "../wallets/NearAction.tsx";
import { AuctionClock } from "./AuctionFigures.tsx";
import { BidCards } from "./BidCards.tsx";
import { BidForm } from "./BidForm.tsx";
import { BidReview } from "./BidReview.tsx";
import { DemandChart } from "./DemandChart.tsx";
import { type LiveAuction, useAuction } from "./use-auctions.ts";
import "./auctions.css";
import { PriceEach } from "./AuctionFigures.tsx";

interface Props {
  auction: LiveAuction;
  book: TokenBook;
}

function PrepaidBids({ auction: { id: auctionId, storage } }: Pick<Props, "auction">): ReactNode {
  const { adapter } = useServices();
  const count = AUCTION_DEFAULTS.prepaidBids;
  return (
    <Fact label="Prepaid bids left">
      {`${storage / BID_COST} `}
      <NearAction
        label={`Add ${count} prepaid bids`}
        review={(accountId) => ({
          title: `Prepay ${count} more bids`,
          summary: (
            <p>When none is left, bids from other chains pay a fee for storage. What is not used goes to the issuer.</p>
          ),
          build: async () => buildPrepayBids(adapter.exchange(), { accountId, auctionId, count }),
          success: "They are prepaid.",
        })}
      >
        Add
      </NearAction>
    </Fact>
  );
}

function Terms({ auction, book }: Props): ReactNode {
  const { minRaise, minBid, unlocksAt, lockSeconds } = auction;
  const quote = book.onNear(auction.quoteId);
  return (
    <Card title="Terms">
      <Facts>
        <Fact label="Token">
          <Identifier value={auction.tokenId} what="token's account" />
        </Fact>
        <Fact label="Issuer">
          <Identifier value={auction.issuerId} what="issuer" />
        </Fact>
        <Fact label="Floor">
          <PriceEach price={auction.levels[0] ?? 0n} auction={auction} book={book} />
        </Fact>
        <Fact label="Least raise">{minRaise > 0n ? <Amount amount={minRaise} token={quote} /> : "None"}</Fact>
        {minBid > 0n && (
          <Fact label="Least bid">
            <Amount amount={minBid} token={quote} rounding="up" />
          </Fact>
        )}
        {auction.readAt < auction.endsAt && <PrepaidBids auction={auction} />}
        <Fact label="End">{formatTime(auction.endsAt)}</Fact>
        <Fact label="Seeds the pool">{formatBps(auction.poolShareBps)} of the raise</Fact>
        <Fact label="That liquidity is locked">
          {unlocksAt === null ? `for ${formatDuration(lockSeconds)}` : `until ${formatTime(unlocksAt)}`}
        </Fact>
      </Facts>
      <p className="small muted">The lock does not stop the issuer from selling the tokens that they kept.</p>
    </Card>
  );
}

const RESULTS: Partial<Record<Auction["state"], string>> = {
  ended: "Bidding is over. A keeper settles it and pays everyone, and anyone else may.",
  sold: "Winners get their tokens, and every bidder what they did not spend, on their own chain.",
  failed: "It raised too little, so everyone gets everything back.",
};

function Result({ auction }: Pick<Props, "auction">): ReactNode {
  const { adapter } = useServices();
  const { id, state, poolId, tokenId, quoteId } = auction;
  const action = (title: string, success: string, proceeds: boolean): ReactNode => (
    <NearAction
      review={(accountId) => ({
        title,
        success,
        build: () => buildAuctionClaim(adapter, { accountId, auction, proceeds }),
      })}
    >
      {title}
    </NearAction>
  );
  return (
    <Card title="Result">
      <p>{RESULTS[state]}</p>
      <div className="row wrap">
        {state === "ended" && action("Settle", `Auction ${id} is settled.`, false)}
        {poolId !== null && (
          <>
            <Link className="button primary compact" href={`/?from=near:${quoteId}&to=near:${tokenId}`}>
              Trade it
            </Link>
            <Link className="button compact" href={`/pools/${poolId}`}>
              See its pool
            </Link>
          </>
        )}
        {hasProceeds(auction) &&
          action("Pay the issuer", `${auction.issuerId} has been sent what is theirs so far.`, true)}
      </div>
    </Card>
  );
}

function Details({ auction, book }: Props): ReactNode {
  const queryClient = useQueryClient();
  const [request, setRequest] = useState<BidRequest>();
  // A new form for each bid, so that one is not sent twice by mistake.
  const [sentCount, setSentCount] = useState(0);
  const { state, clearing, tokenId, poolId } = auction;
  const [token, quote] = [book.onNear(tokenId), book.onNear(auction.quoteId)];
  const isSettled = auction.unlocksAt !== null;
  // The catalogue is kept for a minute, and may be older than this token or its pool.
  const isStale = !book.find(`near:${tokenId}`) || poolId !== null;
  useEffect(() => {
    if (isStale) void queryClient.invalidateQueries({ queryKey: ["tokens"] });
  }, [isStale, queryClient]);

  return (
    <Page title={`${token.label} auction`} summary={<AuctionClock auction={auction} />}>
      {!token.listed && (
        <Notice tone="warn" title="Unlisted token">
          Anyone can auction a token with any name. Check its account, and who holds its keys.
        </Notice>
      )}
      <Stats
        items={[
          { label: "For sale", value: <Amount amount={auction.supply} token={token} /> },
          {
            label: isSettled ? "Clearing price" : "Would clear at",
            value: clearing.raised > 0n ? <PriceEach price={clearing.price} auction={auction} book={book} /> : "–",
          },
          { label: isSettled ? "Raised" : "Would raise", value: <Amount amount={clearing.raised} token={quote} /> },
          { label: "Bids", value: auction.bidCount },
        ]}
      />
      <div className="with-aside auction">
        <div className="stack">
          <Card title="Demand by price">
            <DemandChart auction={auction} book={book} />
          </Card>
          <BidCards auction={auction} book={book} />
        </div>
        <div className="stack">
          {state === "open" || state === "upcoming" ? (
            <BidForm key={sentCount} auction={auction} book={book} onReview={setRequest} />
          ) : (
            <Result auction={auction} />
          )}
          <Terms auction={auction} book={book} />
        </div>
      </div>
      {request && (
        <BidReview
          request={request}
          book={book}
          onSent={() => setSentCount(sentCount + 1)}
          onClose={() => setRequest(undefined)}
        />
      )}
    </Page>
  );
}

function Found({ id, book }: { id: number; book: TokenBook }): ReactNode {
  const query = useAuction(id);
  const loaded = (
    <Loaded query={query} what="the auction">
      {(auction) => <Details auction={auction} book={book} />}
    </Loaded>
  );
  return query.data ? loaded : <Page title={`Auction ${id}`}>{loaded}</Page>;
}

export default function AuctionPage(): ReactNode {
  const { id = "" } = useParams();
  if (/^\d{1,9}$/.test(id)) return <WithTokens>{(book) => <Found key={id} id={Number(id)} book={book} />}</WithTokens>;
  return (
    <Page title="Auction not found" narrow>
      <Empty
        icon={Gavel}
        title="An auction is named by its number"
        action={<Link href="/auctions">All auctions</Link>}
      />
    </Page>
  );
}
