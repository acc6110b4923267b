// The gas to settle an auction, with few bids and with many. Every bid goes through the exchange's hook.
import type { NearAccount } from "near-workspaces";
import { encodeOrder, MAX_AUCTION_LEVELS, TGAS } from "../../packages/amm-contracts/src/interface/index.ts";
import { E18, EXCHANGE_WASM, NEAR, startChain, YOCTO } from "../../packages/amm-contracts/test/chain.ts";
import { printTable, target } from "../report.ts";
import { openMarket, openVenue, type Venue } from "./venue.ts";

export const MAX_SETTLING_GROWTH = 0.05;
/** Bids per transaction, within the 1,000 Tgas that one may carry. */
const BATCH = 60;
const SECONDS = 86_400;
/** The bids ask for twice the supply's worth at the floor, whatever their number. */
const DEMAND = 2_000n * E18;

/** Gas burnt by the whole transaction that settles an auction with a full ladder, and opens its pool. */
async function settleWith(venue: Venue, bidCount: number): Promise<number> {
  const { chain, exchange, owner, trader } = venue;
  const [sold, quote] = venue.tokens as [NearAccount, NearAccount];
  const ends_at = (await chain.now()) + SECONDS;
  const levels = Array.from({ length: MAX_AUCTION_LEVELS }, (_, i) => (1_000n + 10n * BigInt(i)) * E18);
  const sale = { token_id: sold, quote_id: quote, supply: 1_000n * E18, levels, ends_at, min_raise: 0n, min_bid: 0n };
  const terms = { ...sale, pool_share_bps: 2_000, pool_fee: 30, lock_seconds: 0, prepaid_bids: bidCount };
  const auctionId = (await chain.call(owner, exchange, "create_auction", terms, { deposit: 500n * NEAR }))
    .value as number;

  // The token calls the hook itself, for tokens sent ahead, which takes a third of the receipts.
  await chain.call(trader, quote, "ft_transfer", { receiver_id: exchange, amount: DEMAND }, YOCTO);
  for (let made = 0; made < bidCount; ) {
    const batch = quote.batch(exchange);
    for (const end = Math.min(made + BATCH, bidCount); made < end; made++) {
      // Spread evenly over the ladder.
      const bid = { auctionId, level: Math.floor((made * levels.length) / bidCount) };
      const bidder = `near:bidder-${made}.near` as const;
      const msg = encodeOrder({
        id: "b",
        refundTo: bidder,
        recipient: bidder,
        route: [],
        minDelivered: 0n,
        deadline: ends_at,
        bid,
      });
      const args = { sender_id: trader.accountId, amount: `${DEMAND / BigInt(bidCount)}`, msg };
      batch.functionCall("ft_on_transfer", args, { gas: 15n * TGAS });
    }
    const { failures } = await chain.transact(batch);
    if (failures.length > 0) throw new Error(`Could not bid: ${failures[0]}`);
  }
  await chain.wait(SECONDS);
  const { gasBurnt } = await chain.call(trader, exchange, "settle_auction", { auction_id: auctionId });
  const { bid_count, result } = await chain.view(exchange, "get_auction", { auction_id: auctionId });
  if (bid_count !== bidCount || result.pool_id === null) throw new Error("The auction lost a bid, or opened no pool.");
  return gasBurnt;
}

export async function measureSettling(manyBids: number): Promise<{ few: number; many: number }> {
  const chain = await startChain();
  try {
    const venue = await openVenue(await openMarket(chain), "auctions.near", EXCHANGE_WASM);
    return { few: await settleWith(venue, 10), many: await settleWith(venue, manyBids) };
  } finally {
    await chain.stop();
  }
}

export async function reportAuction(): Promise<void> {
  const { few, many } = await measureSettling(10_000);
  const growth = many / few - 1;
  const gas = [few, many].map((each) => `${(each / 1e12).toFixed(2)} Tgas`);
  const verdict = target("within 5%", Math.abs(growth) <= MAX_SETTLING_GROWTH);
  printTable(
    ["Work", "10 bids", "10,000 bids", "Growth", "Target"],
    [["Settle an auction and open its pool", ...gas, `${(100 * growth).toFixed(1)}%`, verdict]],
  );
}
