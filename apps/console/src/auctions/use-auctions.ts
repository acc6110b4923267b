import { type Auction, getAuction, getAuctions } from "@estuary/amm-client";
import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { useServices } from "../data/services.ts";
import { useNow } from "../ui/use-now.ts";

/** Bids move the price, so these pages are read more often than the others. */
export const LIVE_MS = 3_000;

/** An auction with the moment at which it was read, so that a countdown follows NEAR's clock and not the computer's. */
export type LiveAuction = Auction & { receivedMs: number };

const stamped = (auction: Auction): LiveAuction => ({ ...auction, receivedMs: performance.now() });

export function useAuctions(): UseQueryResult<LiveAuction[]> {
  const { adapter, network } = useServices();
  return useQuery({
    queryKey: ["auctions", network.near.exchange],
    queryFn: async () => (await getAuctions(adapter.exchange())).map(stamped),
    refetchInterval: 3 * LIVE_MS,
  });
}

export function useAuction(id: number): UseQueryResult<LiveAuction> {
  const { adapter, network } = useServices();
  return useQuery({
    queryKey: ["auction", network.near.exchange, id],
    queryFn: async () => stamped(await getAuction(adapter.exchange(), id)),
    refetchInterval: LIVE_MS,
  });
}

/** NEAR's time in Unix seconds, re-rendering every second. */
export function useAuctionClock({ readAt, receivedMs }: LiveAuction): number {
  useNow(1000);
  return readAt + Math.floor((performance.now() - receivedMs) / 1000);
}
