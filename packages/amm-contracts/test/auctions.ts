// Shorthand for auctions on a test exchange.
import { encodeOrder } from "../src/interface/index.ts";
import { E18, NEAR } from "./chain.ts";

/** A thousand tokens, at one, two, four or eight quote tokens each, for an hour. */
export async function auctionTerms(w, token_id, quote_id, changes = {}) {
  return {
    token_id,
    quote_id,
    supply: 1000n * E18,
    levels: [1000n, 2000n, 4000n, 8000n].map((price) => price * E18),
    ends_at: (await w.now()) + 3600,
    min_raise: 0n,
    min_bid: 0n,
    pool_share_bps: 2000,
    pool_fee: 30,
    lock_seconds: 86_400,
    prepaid_bids: 20,
    ...changes,
  };
}

export const createAuction = (w, issuer, terms, deposit = NEAR) =>
  w.send(issuer, w.exchange, "create_auction", terms, { deposit });

export const bidMessage = (auctionId, level, refundTo, fields = {}) =>
  encodeOrder({
    id: "bid",
    refundTo,
    recipient: refundTo,
    route: [],
    minDelivered: 0n,
    deadline: 99_999_999_999,
    bid: { auctionId, level },
    ...fields,
  });

/** Once their time has come, one account with no role settles and pays out every auction. */
export async function endAuctions(w, anyone) {
  for (const { auction_id, result, lock_seconds } of await w.get("get_auctions")) {
    if (!result) await w.call(anyone, w.exchange, "settle_auction", { auction_id });
    for (const { bid_number } of await w.get("get_bids", { auction_id }))
      await w.send(anyone, w.exchange, "claim_bid", { auction_id, bid_number });
    await w.wait(lock_seconds);
    await w.send(anyone, w.exchange, "claim_proceeds", { auction_id });
  }
}
