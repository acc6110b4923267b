import { type ChainAddress, chainOf } from "@estuary/amm-contracts";
import { chainNameOf } from "@estuary/bridge-adapter";
import { type Bid, MAX_PAGE_SIZE } from "@estuary/server/api";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { AuctionClock } from "../auctions/AuctionFigures.tsx";
import { useAuction } from "../auctions/use-auctions.ts";
import { REFRESH_MS } from "../data/query-client.ts";
import { useIsIndexed, useServices } from "../data/services.ts";
import { Amount } from "../dollars/Dollars.tsx";
import { TokenIcons } from "../tokens/TokenIcon.tsx";
import type { TokenBook } from "../tokens/token.ts";
import { Card } from "../ui/Layout.tsx";
import { FailureNotice } from "../ui/Notice.tsx";
import { Loaded } from "../ui/States.tsx";
import { CountedAmount } from "./Counted.tsx";

function BidRow({ bid: { auctionId, bidNumber, owner, amount }, book }: { bid: Bid; book: TokenBook }): ReactNode {
  const { network } = useServices();
  return (
    <li className="entry">
      <Loaded query={useAuction(auctionId)} what="the auction">
        {(auction) => {
          const [paid, token] = [book.onNear(auction.quoteId), book.onNear(auction.tokenId)];
          return (
            <>
              <TokenIcons tokens={[paid, token]} />
              <div className="lines grow">
                <strong>
                  <Amount amount={amount} token={paid} /> for {token.label}
                </strong>
                <span className="small muted">
                  From {chainNameOf(network, chainOf(owner))} · <AuctionClock auction={auction} />
                </span>
              </div>
              <Link
                className="button soft compact"
                href={`/auctions/${auctionId}`}
                aria-label={`View bid ${bidNumber} of auction ${auctionId}`}
              >
                View
              </Link>
              <CountedAmount amount={amount} token={paid} />
            </>
          );
        }}
      </Loaded>
    </li>
  );
}

/** Among each account's newest hundred. The exchange lists bids only by auction, so these come from the server. */
export function OpenBids({ accounts, book }: { accounts: ChainAddress[]; book: TokenBook }): ReactNode {
  const { api } = useServices();
  const bids = useQuery({
    queryKey: ["own-bids", accounts],
    async queryFn() {
      const pages = await Promise.all(accounts.map((owner) => api.getBids({ owner, limit: MAX_PAGE_SIZE })));
      return pages.flatMap(({ items }) => items).filter(({ closingTxHash }) => closingTxHash === null);
    },
    enabled: useIsIndexed(),
    refetchInterval: REFRESH_MS,
  });
  if (!bids.isError && !bids.data?.length) return null;
  return (
    <Card title="Open bids" summary="Each is paid out, in tokens or as a refund, once its auction has ended.">
      {bids.isError && <FailureNotice error={bids.error} onRetry={() => void bids.refetch()} />}
      <ul className="entries">
        {bids.data?.map((bid) => (
          <BidRow key={`${bid.auctionId} ${bid.bidNumber}`} bid={bid} book={book} />
        ))}
      </ul>
    </Card>
  );
}
