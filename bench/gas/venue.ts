// One set-up and one list of calls for both exchanges, which is possible because ours takes Ref Finance's interface.
import type { NearAccount } from "near-workspaces";
import { type Chain, E18, NEAR, toJson, YOCTO } from "../../packages/amm-contracts/test/chain.ts";
import type { Outcome } from "../../packages/amm-contracts/test/outcome.ts";

/** Both exchanges take a protocol fee, so that neither skips that work. */
const PROTOCOL_SHARE_BPS = 2_000;
const PAID = { deposit: NEAR };

export interface Market {
  chain: Chain;
  owner: NearAccount;
  trader: NearAccount;
  /** Four of 18 decimals, then one of 6. */
  tokens: NearAccount[];
}

export interface Venue extends Market {
  exchange: NearAccount;
}

export const STABLE_POOL = 3;

export async function openMarket(chain: Chain): Promise<Market> {
  const [owner, trader] = [await chain.account("owner.near"), await chain.account("trader.near")];
  const tokens: NearAccount[] = [];
  for (const name of ["token-a.near", "token-b.near", "token-c.near", "token-d.near", "token-e.near"]) {
    const token = await chain.token(name, { decimals: tokens.length === 4 ? 6 : 18 });
    for (const holder of [owner, trader]) await chain.give(token, holder, 10n ** 30n);
    tokens.push(token);
  }
  return { chain, owner, trader, tokens };
}

export function sendTokens(
  venue: Venue,
  from: NearAccount,
  token: NearAccount,
  amount: bigint,
  msg = "",
): Promise<Outcome> {
  return venue.chain.call(from, token, "ft_transfer_call", { receiver_id: venue.exchange, amount, msg }, YOCTO);
}

/** Sells 100 of the token at `first` through consecutive pools: pool n trades token n for token n + 1. */
export function swap(venue: Venue, first: number, hops: number): Promise<Outcome> {
  const { tokens, trader } = venue;
  const actions = Array.from({ length: hops }, (_, hop) => first + hop).map((pool_id) => ({
    pool_id,
    token_in: tokens[pool_id],
    token_out: tokens[pool_id + 1],
    min_amount_out: "1",
  }));
  return sendTokens(venue, trader, tokens[first] as NearAccount, 100n * E18, toJson({ force: 0, actions }));
}

/** Deploys an exchange with three simple pools and a stable one, all funded. */
export async function openVenue(market: Market, name: string, code: Uint8Array): Promise<Venue> {
  const { chain, owner, trader, tokens } = market;
  const exchange = await chain.account(name, code);
  const venue = { ...market, exchange };
  // Each exchange ignores the other's arguments.
  const ours = { bridge_id: "bridge.near", protocol_share_bps: PROTOCOL_SHARE_BPS };
  const refs = { boost_farm_id: owner, burrowland_id: owner, exchange_fee: PROTOCOL_SHARE_BPS, referral_fee: 0 };
  await chain.call(exchange, exchange, "new", { owner_id: owner, ...ours, ...refs });
  await chain.call(owner, exchange, "extend_whitelisted_tokens", { tokens }, YOCTO);

  for (const token of tokens) await chain.register(token, exchange);
  for (const user of [owner, trader]) {
    await chain.call(user, exchange, "storage_deposit", {}, PAID);
    for (const token of tokens) await sendTokens(venue, user, token, 10n ** 28n);
  }
  for (let pool_id = 0; pool_id < STABLE_POOL; pool_id++) {
    await chain.call(owner, exchange, "add_simple_pool", { tokens: tokens.slice(pool_id, pool_id + 2), fee: 30 }, PAID);
    const amounts = [1_234_567n * E18, 2_345_678n * E18];
    await chain.call(owner, exchange, "add_liquidity", { pool_id, amounts }, PAID);
  }
  // At an odd fee Ref rounds the imbalance fee's rate down, and the two would mint different shares.
  const stable = { tokens: tokens.slice(STABLE_POOL), decimals: [18, 6], fee: 6, amp_factor: 240 };
  await chain.call(owner, exchange, "add_stable_swap_pool", stable, PAID);
  const amounts = [1_000_000n * E18, 1_200_000n * 10n ** 6n];
  await chain.call(owner, exchange, "add_stable_liquidity", { pool_id: STABLE_POOL, amounts, min_shares: "1" }, PAID);
  return venue;
}

/** Execution gas of one `ft_transfer` on our token. */
export async function measureTokenTransfer({ chain, owner, trader, tokens }: Market): Promise<number> {
  const token = tokens[0] as NearAccount;
  return (await chain.call(trader, token, "ft_transfer", { receiver_id: owner, amount: E18 }, YOCTO)).executionGas(
    token,
  );
}
