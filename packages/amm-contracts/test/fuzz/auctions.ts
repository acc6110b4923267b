// Honest bidders among dishonest issuers, one of whom sells a token that lies. What each bidder is owed is worked
// out here from the bids that were seen, and joins the other promises once their auction is settled.
import { clearAuction, fillBid } from "@estuary/amm-math";
import { chainOf, parseExchangeEvents } from "../../src/interface/index.ts";
import { auctionTerms, bidMessage, endAuctions } from "../auctions.ts";
import { E18, NEAR, PUPPET_WASM, YOCTO } from "../chain.ts";
import { UNITS } from "./promises.ts";

/** Each can open a pool, and more would crowd out the ones that traders use. */
const MAX_AUCTIONS = 5;
const LONG = 20 * 86_400;
const LIES = [{ panic: "frozen" }, { spin: true }, { returns: "" }];

export async function auctions(
  w,
  { users, tokens, stranger },
  random,
  { attached, some, promises, address, refundTerms },
) {
  const { int, pick, chance } = random;
  const liar = await w.token("liar.near", { listed: false, honest: false, code: PUPPET_WASM });
  await w.join(stranger);
  await w.call(stranger, w.exchange, "register_tokens", { token_ids: [liar] }, YOCTO);
  // It reports a deposit that it never made.
  await w.call(liar, w.exchange, "ft_on_transfer", { sender_id: stranger, amount: 10n ** 30n, msg: "" });

  const placed = [];
  let serial = 0;
  const all = () => w.get("get_auctions");
  const call = (signer, method, args) => w.send(signer, w.exchange, method, args, attached(0n));

  function owe(id, owner, tokenIn, amount, refundFee) {
    const mayWait = amount <= refundFee + 2n * UNITS[chainOf(owner)];
    promises.sign({ id, arrived: true, tokenIn, amount, refundTo: owner, refundFee, restingFee: 0n, mayWait });
  }

  function noteSettlement({ auction_id, price, pooled }) {
    const bids = placed.filter(({ auction }) => auction.auction_id === auction_id);
    if (bids.length === 0) return;
    const { supply, levels, min_raise, token_id, quote_id } = bids[0].auction;
    const demand = levels.map((_, i) => bids.reduce((sum, bid) => (bid.level === i ? sum + bid.net : sum), 0n));
    const book = { supply: BigInt(supply), levels: levels.map(BigInt), demand, minRaise: BigInt(min_raise) };
    const clearing = clearAuction(book);
    if (`${clearing.price}` !== price) promises.find("cleared at another price", `auction ${auction_id}`);
    const off = BigInt(pooled[1]) * book.supply - BigInt(pooled[0]) * clearing.price;
    if (off < 0n || off >= book.supply) promises.find("pool opened at another price", `auction ${auction_id}`);

    for (const { id, level, net, amount, refundTo, recipient, tokenFee, refundFee, restingFee, mayWait } of bids) {
      const { tokens: won, paid } = fillBid(book, clearing, level, net);
      if (token_id !== liar.accountId) owe(`${id} won`, recipient, token_id, won, tokenFee);
      // A signed bound covers the sponsor's fee too.
      const fee = restingFee > 0n ? refundFee : refundFee - (amount - net);
      if (amount - net > (restingFee || refundFee)) promises.find("bid charged past its bound", id);
      owe(`${id} change`, refundTo, quote_id, net - paid, fee);
      promises.orders.get(`${id} change`).mayWait ||= mayWait;
    }
  }

  w.runtime.listeners.push({
    onReceipt({ receiverId }, { status, logs }) {
      if (status.Failure || receiverId !== w.exchange.accountId) return;
      for (const { event, data } of parseExchangeEvents(logs)) {
        if (event === "auction_settled") noteSettlement(data);
        if (event !== "bid_placed") continue;
        // Until now it was owed a refund, like any order.
        placed.push({ ...promises.orders.get(data.order_id), net: BigInt(data.amount) });
        promises.orders.delete(data.order_id);
      }
    },
  });

  async function create(issuer, token, changes) {
    if ((await all()).length >= MAX_AUCTIONS - 1) return undefined;
    const supply = pick([E18, 10n * E18]);
    const terms = await auctionTerms(w, token, pick(tokens.slice(0, 3).filter((each) => each !== token)), {
      supply,
      levels: pick([[2n, 5n, 10n, 30n], [1n, 7n], [3n], [3n], [4n, 4n]]).map((tenths) => (supply * tenths) / 10n),
      ends_at: (await w.now()) + pick([200, 500, 900]),
      min_raise: pick([0n, 0n, 0n, supply]),
      min_bid: pick([0n, E18 / 100n]),
      pool_share_bps: pick([0, 5000, 10_000]),
      lock_seconds: pick([0, 500]),
      prepaid_bids: pick([0, 2, 50, 50]),
      ...changes,
    });
    return w.send(issuer, w.exchange, "create_auction", terms, { deposit: NEAR });
  }

  /** On the terms that the bidder sees: the minimum is the bid filled at its top price, less today's fees. */
  async function bid(sender, refundTo) {
    const now = await w.now();
    const running = (await all()).filter(({ ends_at }) => ends_at > now || chance(0.05));
    const auction = pick(running);
    if (!auction) return undefined;
    const { auction_id, token_id, quote_id, levels, supply } = auction;
    const [id, amount, level] = [`b${serial++}`, 3n * some(), int(levels.length + (chance(0.05) ? 1 : 0))];
    const recipient = chance(0.7) ? refundTo : address();
    let terms = await refundTerms(quote_id, refundTo, amount);
    const atTop = (spent) => (spent * BigInt(supply)) / BigInt(levels[level] ?? 1);
    const { refundFee: seen } = await refundTerms(token_id, recipient, 0n);
    const least = atTop(amount - terms.restingFee) - seen - UNITS[chainOf(recipient)];
    const minDelivered = least > 0n ? least : 0n;
    const maxRefundFee = chance(0.5) ? terms.restingFee + 2n * terms.refundFee : undefined;
    if (maxRefundFee !== undefined) terms = { ...terms, refundFee: maxRefundFee, restingFee: 0n };

    const tokenFee = atTop(amount) - minDelivered;
    promises.sign({ id, tokenIn: quote_id, amount, refundTo, recipient, auction, level, tokenFee, ...terms });
    const fields = { id, recipient, minDelivered, maxRefundFee, unwrapNear: chance(0.3) };
    return w.transfer(sender, quote_id, amount, bidMessage(auction_id, level, refundTo, fields), attached());
  }

  const anyAuction = async (fits) => ({ auction_id: pick((await all()).filter(fits))?.auction_id ?? 0 });
  const byAuctioneers = {
    openAuction: (user) => create(user, pick(chance(0.9) ? tokens.slice(0, 3) : tokens)),
    /** Its pool opens only when everyone leaves, as no trader could be promised anything in it. */
    openLyingAuction: async () =>
      (await all()).some(({ token_id }) => token_id === liar.accountId)
        ? undefined
        : create(stranger, liar, chance(0.5) ? { pool_share_bps: 0 } : { ends_at: (await w.now()) + LONG }),
    prepayBids: async (user) =>
      w.send(user, w.exchange, "prepay_bids", await anyAuction(({ result }) => !result), { deposit: NEAR / 30n }),
    lie: () => w.script(liar, "ft_transfer", pick(LIES)),
    bid: (user) => bid(user, `near:${user.accountId}`),
    bridgedBid: () => bid(w.bridge, address()),
    bridgedBidFromEthereum: () => bid(w.bridge, address("eth")),
    /** Bids that the sponsor holds would otherwise leave it nothing for other orders. */
    fundSponsor: (user) => w.send(user, w.exchange, "fund_sponsor", {}, { deposit: NEAR / 10n }),
    async settleAuction(user) {
      const now = await w.now();
      return call(user, "settle_auction", await anyAuction(({ result, ends_at }) => !result && ends_at <= now));
    },
    async claimBid(user) {
      const auction = await anyAuction(({ result, open_bids }) => result && open_bids > 0);
      const open = await w.get("get_bids", auction).catch(() => []);
      return call(user, "claim_bid", { ...auction, bid_number: pick(open)?.bid_number ?? 0 });
    },
    /** An issuer tries for the pool's shares, and for more than their due, as often as they like. */
    claimProceeds: async () => call(pick(users), "claim_proceeds", await anyAuction(({ result }) => result)),
  };

  async function leave() {
    // From now on it says that every transfer worked, so that the claims on it end.
    await w.script(liar, "ft_transfer", { returns: "" });
    await w.call(stranger, w.exchange, "withdraw", { token_id: liar, amount: 0n }, YOCTO);
    await w.wait(LONG);
    await endAuctions(w, await w.account("passer-by.near"));
    for (const { auction_id, held, open_bids, shares, storage } of await all()) {
      if ([...held, open_bids, shares, storage].some(Number)) promises.find("locked in an auction", `${auction_id}`);
    }
  }
  return { byAuctioneers, leave };
}
