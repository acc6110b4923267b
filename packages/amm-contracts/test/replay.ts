// Rebuilds the exchange's balances from its events alone. Every entry is a sum, so their order does not matter.
export class Replay {
  sums = new Map();
  pools = new Map();
  /** By id, the token sold and the quote token. */
  auctions = new Map();
  /** By index; null once restored. */
  parked = [];

  add(key, delta) {
    this.sums.set(key, this.get(key) + BigInt(delta));
  }

  get(key) {
    return this.sums.get(key) ?? 0n;
  }

  /** `[...parts, sum]` for every key of one kind. */
  entries(kind) {
    return [...this.sums]
      .filter(([key]) => key.startsWith(`${kind} `))
      .map(([key, sum]) => [...key.split(" ").slice(1), sum]);
  }

  total(kind, token) {
    return this.entries(kind).reduce((sum, entry) => (entry[0] === token ? sum + entry.at(-1) : sum), 0n);
  }

  liquidity({ pool_id, account_id, amounts, shares }, sign) {
    for (const [i, token] of this.pools.get(pool_id).entries())
      this.add(`reserves ${token} ${pool_id}`, sign * BigInt(amounts[i]));
    this.add(`shares ${pool_id} ${account_id}`, sign * BigInt(shares));
  }

  leaveAuction(auctionId, amounts) {
    for (const [i, token] of this.auctions.get(auctionId).entries())
      this.add(`orders ${token} auction${auctionId}`, -BigInt(amounts[i]));
  }

  apply({ event, data }, exchangeId) {
    const { pool_id, token_id } = data;
    switch (event) {
      case "range_changed": {
        const sign = data.liquidity.startsWith("-") ? -1n : 1n;
        for (const [i, token] of this.pools.get(pool_id).entries())
          this.add(`reserves ${token} ${pool_id}`, sign * BigInt(data.amounts[i]) - BigInt(data.fees[i]));
        const { position_id, owner, lower_tick, upper_tick } = data;
        return this.add(`ranges ${pool_id} ${position_id} ${owner} ${lower_tick} ${upper_tick}`, data.liquidity);
      }
      case "concentrated_pool_created":
      case "pool_created":
        return this.pools.set(pool_id, data.token_account_ids);
      case "swap": {
        const kept = BigInt(data.amount_in) - BigInt(data.protocol_fee) - BigInt(data.referral_fee ?? 0);
        this.add(`reserves ${data.token_in} ${pool_id}`, kept);
        this.add(`reserves ${data.token_out} ${pool_id}`, -BigInt(data.amount_out));
        return this.add(`pool_fees ${data.token_in} ${pool_id}`, data.protocol_fee);
      }
      case "liquidity_added":
        this.add(`shares ${pool_id} ${exchangeId}`, data.locked_shares ?? 0);
        return this.liquidity(data, 1n);
      case "liquidity_removed":
        return this.liquidity(data, -1n);
      case "shares_transferred":
        this.add(`shares ${pool_id} ${data.sender_id}`, -BigInt(data.shares));
        return this.add(`shares ${pool_id} ${data.receiver_id}`, data.shares);
      case "pool_fees_collected":
        return this.pools
          .get(pool_id)
          .map((token, i) => this.add(`pool_fees ${token} ${pool_id}`, -BigInt(data.amounts[i])));
      case "deposit_changed":
        return this.add(`deposits ${token_id} ${data.account_id}`, data.delta);
      case "claim_changed":
        return this.add(`claims ${token_id} ${data.owner}`, data.delta);
      case "claim_parked":
        this.parked[data.index] = data;
        return this.add(`parked ${token_id} ${data.owner}`, data.amount);
      case "claim_restored":
        this.parked[data.index] = null;
        return this.add(`parked ${token_id} ${data.owner}`, -BigInt(data.amount));
      case "auction_created":
        this.auctions.set(data.auction_id, [token_id, data.quote_id]);
        return this.add(`orders ${token_id} auction${data.auction_id}`, data.escrow);
      case "bid_placed":
        return this.add(`orders ${token_id} auction${data.auction_id}`, data.amount);
      case "auction_settled":
        return this.leaveAuction(data.auction_id, data.pooled);
      case "bid_closed":
      case "proceeds_claimed":
        return this.leaveAuction(data.auction_id, data.amounts);
      case "fees_changed":
        return this.add(`fees ${token_id}`, data.delta);
      case "strays_changed":
        return this.add(`strays ${token_id}`, data.delta);
      case "order_rested":
        return this.add(`orders ${token_id} ${data.order_number}`, data.amount);
      case "order_part_filled":
        this.add(`orders ${data.token_out} ${data.order_number}`, data.bought);
        return this.add(`orders ${token_id} ${data.order_number}`, -BigInt(data.amount));
      case "order_closed":
        if (data.token_out) this.add(`orders ${data.token_out} ${data.order_number}`, -BigInt(data.bought));
        return this.add(`orders ${token_id} ${data.order_number}`, -BigInt(data.amount));
    }
  }
}
