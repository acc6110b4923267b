// The exchange's methods as they are on the wire. "1y" marks a call that takes exactly one yoctoNEAR.
import type { ChainAddress, ForeignChain } from "./address.ts";
import type { AuctionCalls, AuctionViews } from "./auctions.ts";
import type { ConcentratedCalls, ConcentratedViews } from "./concentrated.ts";
import type { ParkedClaim, ParkedRange } from "./parked-claims.ts";
import type { LeavePool, Signed } from "./signed-actions.ts";
import type { SourceMetadata } from "./source-metadata.ts";
import type {
  BridgeRouteView,
  ClaimView,
  ConfigView,
  ExitPreview,
  HeldPositionView,
  IntegratorView,
  LiabilitiesView,
  MetadataView,
  OrderPreview,
  PoolDetailsView,
  PoolStateView,
  PoolView,
  PositionView,
  Preview,
  RestingOrderView,
  ShareMetadata,
  StablePoolView,
  StorageBalance,
  StorageBalanceBounds,
  TokenView,
  TwapView,
  U128,
} from "./views.ts";

export interface ExactInAction {
  pool_id: number;
  token_in: string;
  token_out: string;
  /** Left out: the output of the action before, or for the first action the amount transferred. */
  amount_in?: U128;
  min_amount_out: U128;
}

/** Listed last hop first. */
export interface ExactOutAction {
  pool_id: number;
  token_in: string;
  token_out: string;
  /** Left out: the input of the action before. */
  amount_out?: U128;
  max_amount_in?: U128;
}

export interface SwapOptions {
  referral_id?: string;
  /** Unix seconds; the last second in which the swap may run. */
  deadline?: number;
  /** The least that all splits together deliver of the last action's output token. Exact input only. */
  min_amount_out?: U128;
  swap_out_recipient?: string;
  /** `false` pays wNEAR out as NEAR. */
  skip_unwrap_near?: boolean;
}

/** The JSON `msg` of an `ft_transfer_call` that swaps. Input that is not spent goes back to the sender. */
export interface SwapMessage extends SwapOptions {
  actions: ExactInAction[] | ExactOutAction[];
}

export interface Page {
  from_index?: number;
  limit?: number;
}

export interface ExchangeInit {
  owner_id: string;
  bridge_id: string;
  wnear_id?: string;
  guardians?: string[];
  protocol_share_bps?: number;
  timelock_seconds?: number;
}

type Trade = { pool_id: number; token_in: string; token_out: string };
/** `amount` is how much to sell of an order that has a least fill. Left out: all of it, or its next part. */
type Fill = { order_number: number; amount?: U128 };
type DatedPosition = { pool_id: number; owner: ChainAddress; home_at: number };
/** `token_id` is ":" and the pool id. */
type ShareHolder = { token_id: string; account_id: string };
type ShareTransfer = { token_id: string; receiver_id: string; amount: U128; memo?: string };

export interface ExchangeViews extends AuctionViews, ConcentratedViews {
  get_config(): ConfigView;
  metadata(): MetadataView;
  contract_source_metadata(): SourceMetadata;
  get_referrer(args: { account_id: string }): { share_bps: number } | null;

  get_number_of_pools(): number;
  get_pool(args: { pool_id: number }): PoolView;
  get_pools(args: Page): PoolView[];
  get_pool_by_ids(args: { pool_ids: number[] }): PoolView[];
  get_stable_pool(args: { pool_id: number }): StablePoolView;
  get_pool_states(args: Page): PoolStateView[];
  get_pool_details(args: { pool_id: number }): PoolDetailsView;
  get_pool_fee(args: { pool_id: number }): number;
  get_pool_total_shares(args: { pool_id: number }): U128;
  predict_add_stable_liquidity(args: { pool_id: number; amounts: U128[] }): U128;
  predict_remove_liquidity(args: { pool_id: number; shares: U128 }): U128[];
  predict_remove_liquidity_by_tokens(args: { pool_id: number; amounts: U128[] }): U128;
  get_twap(args: Trade): TwapView;
  get_return(args: Trade & { amount_in: U128 }): U128;
  get_return_by_output(args: Trade & { amount_out: U128 }): U128;

  get_token(args: { token_id: string }): TokenView | null;
  get_tokens(args: Page): TokenView[];
  get_whitelisted_tokens(): string[];
  /** The page runs over the token's pools. */
  get_liabilities(args: { token_id: string } & Page): LiabilitiesView;

  storage_balance_of(args: { account_id: string }): StorageBalance | null;
  storage_balance_bounds(): StorageBalanceBounds;
  get_deposits(args: { account_id: string }): Record<string, U128>;
  get_deposit(args: { account_id: string; token_id: string }): U128;
  get_user_whitelisted_tokens(args: { account_id: string }): string[];

  get_pool_shares(args: { pool_id: number; account_id: string }): U128;
  /** The page runs over all pools; those where the account has no shares are left out. */
  get_positions(args: { account_id: string } & Page): PositionView[];
  mft_balance_of(args: ShareHolder): U128;
  mft_has_registered(args: ShareHolder): boolean;
  mft_total_supply(args: { token_id: string }): U128;
  mft_metadata(args: { token_id: string }): ShareMetadata;

  get_claim(args: { owner: ChainAddress; token_id: string }): ClaimView | null;
  /** The page runs over all tokens; those where the owner has no claim are left out. */
  get_claims(args: { owner: ChainAddress } & Page): ClaimView[];
  /** For checking a proof before it is sent. */
  get_parked_range(): ParkedRange;
  get_order(args: { order_number: number }): RestingOrderView | null;
  /** Open orders, in no fixed order: read every page at one block. */
  get_orders(args: Page): RestingOrderView[];
  /** What an order would deliver now, or why it would not be swapped. A `resting` one may use a closed route. */
  preview_order(args: { token_id: string; amount: U128; message: string; resting?: boolean }): OrderPreview;
  /** What `fill_order` would do now. */
  preview_fill_order(args: Fill): OrderPreview;
  // Whoever submits another's action asks these first, so as not to pay for a call that must fail.
  preview_cancel_order(args: { order_number: number; signed: Signed }): Preview;
  /** With no signature it only quotes, and needs `owner` even for a NEAR account. */
  preview_leave_pool(args: LeavePool & { signed?: Signed }): ExitPreview;
  preview_send_position_home(args: DatedPosition): ExitPreview;
  get_held_positions(args: { owner: ChainAddress } & Page): HeldPositionView[];
  get_integrator(args: { number: number }): IntegratorView | null;
}

export interface ExchangeCalls extends AuctionCalls, ConcentratedCalls {
  /** By the exchange's own account. */
  "new"(args: ExchangeInit): void;
  /** By its parent account, so that one transaction can create, deploy and initialise it. */
  new_subaccount(args: ExchangeInit): void;

  storage_deposit(args: { account_id?: string; registration_only?: boolean }): StorageBalance;
  /** 1y. */
  storage_withdraw(args: { amount?: U128 }): StorageBalance;
  /** 1y. Refused while any deposit is left, with or without `force`. */
  storage_unregister(args: { force?: boolean }): boolean;
  /** 1y. Lets an unlisted token be deposited. */
  register_tokens(args: { token_ids: string[] }): void;
  /** 1y. */
  unregister_tokens(args: { token_ids: string[] }): void;
  /** 1y. An amount of "0" means all. If the transfer fails, the deposit is restored. */
  withdraw(args: { token_id: string; amount: U128; unregister?: boolean; skip_unwrap_near?: boolean }): U128;

  /** 1y. Trades deposits, and returns the last action's output. With a recipient or unwrapping, that is paid out. */
  swap(args: SwapOptions & { actions: ExactInAction[] }): U128;
  /** 1y. Returns the last action's input. */
  swap_by_output(args: SwapOptions & { actions: ExactOutAction[] }): U128;

  /** Attach `poolCreationCost`; the excess is refunded. */
  add_simple_pool(args: { tokens: string[]; fee: number }): number;
  add_stable_swap_pool(args: { tokens: string[]; fee: number; amp_factor: number }): number;
  /** Asks the token for its symbol and decimals again. */
  refresh_token(args: { token_id: string }): void;
  /** Attach one yoctoNEAR, or the cost of a position if it is the account's first deposit in the pool. */
  add_liquidity(args: { pool_id: number; amounts: U128[]; min_amounts?: U128[]; min_shares?: U128 }): U128;
  add_stable_liquidity(args: { pool_id: number; amounts: U128[]; min_shares: U128 }): U128;
  /** 1y. Credits deposits. */
  remove_liquidity(args: { pool_id: number; shares: U128; min_amounts: U128[] }): U128[];
  /** 1y. Stable pools only. Returns the shares burnt. */
  remove_liquidity_by_tokens(args: { pool_id: number; amounts: U128[]; max_burn_shares: U128 }): U128;

  /** Attach the cost of a position. */
  mft_register(args: ShareHolder): void;
  /** 1y. Refunds the storage of an empty position. */
  mft_unregister(args: { token_id: string }): void;
  /** 1y. */
  mft_transfer(args: ShareTransfer): void;
  /** 1y. */
  mft_transfer_call(args: ShareTransfer & { msg: string }): U128;

  /**
   * Anyone. Sends a claim to its owner (by default the caller). A NEAR owner must be registered on the token
   * first; for another chain the signer needs a storage balance on the bridge. If it fails, the claim is restored.
   * One that is past Solana's 64 bits goes in parts, one a call. Returns the amount that was debited.
   * With `cover_fee` (1y), the caller's deposit pays what the route's fee is above the claim's `max_fee`: at most
   * `max_cover` or, without that, only up to the route's `public_fee`.
   */
  claim(args: { token_id: string; owner?: ChainAddress; cover_fee?: boolean; max_cover?: U128 }): U128;
  /** Anyone. Makes a parked claim an ordinary one. Attach the cost of its record; the excess is refunded. */
  restore_claim(args: ParkedClaim & { proof: string[] }): void;
  /** Anyone. The attached NEAR buys claim records for the token. */
  prepay_claims(args: { token_id: string }): number;
  /** Anyone. */
  fill_order(args: Fill): void;
  /** Anyone, once it has expired. */
  expire_order(args: { order_number: number }): void;
  /** 1y, by the NEAR account that is the order's refund address. Or anyone, with that address's signature. */
  cancel_order(args: { order_number: number; signed?: Signed }): void;
  /** 1y, by a NEAR account, or anyone with an owner's signature. Burns shares and pays out, using no deposits. */
  leave_pool(args: LeavePool & { signed?: Signed }): void;
  /** Anyone, after the position's date. Each token goes to the owner. */
  send_position_home(args: DatedPosition): void;
  /** Anyone. Attach the cost of the record. The caller is paid in the tokens that they have registered here. */
  register_integrator(args: { max_fee_bps: number }): number;
  /** Anyone. The attached NEAR joins the sponsor budget. */
  fund_sponsor(): void;
  /** Anyone. Moves pools' protocol fees to the per-token totals that `withdraw_fees` pays from. */
  collect_fees(args: { pool_ids: number[] }): void;

  // The owner's or a guardian's. These and the owner's take at least one yoctoNEAR, which joins `operator_balance`.
  /** Without a token, the whole exchange. */
  pause(args: { token_id?: string }): void;
  cancel_upgrade(): void;
  cancel_recovery(args: { token_id: string }): void;
  /** The owner's or the fee setter's, who must keep it between the route's `fee_floor` and `fee_ceiling`. */
  set_route_fee(args: { token_id: string; chain: ForeignChain; fee: U128 }): void;

  // The owner's.
  resume(args: { token_id?: string }): void;
  /** Null withdraws the offer. */
  propose_owner(args: { owner_id: string | null }): void;
  /** By the proposed owner. */
  accept_ownership(): void;
  /** New guardians serve at once. Those who are left out serve until the timelock has run. */
  set_guardians(args: { guardians: string[] }): void;
  /** Null: nobody but the owner sets fees. */
  set_fee_setter(args: { account_id: string | null }): void;
  extend_whitelisted_tokens(args: { tokens: string[] }): void;
  remove_whitelisted_tokens(args: { tokens: string[] }): void;
  set_sponsorship(args: { token_id: string; fee: U128; registration_deposit?: U128 }): void;
  withdraw_sponsor(args: { amount: U128 }): void;
  withdraw_operator_balance(args: { amount: U128 }): void;
  set_protocol_share(args: { share_bps: number }): void;
  /** The referrer's part of the protocol's share; 0 removes the referrer. */
  set_referrer(args: { account_id: string; share_bps: number }): void;
  withdraw_fees(args: { token_id: string; receiver_id?: string }): U128;
  /** Asks the bridge for the token's address and decimals on that chain, and opens the route if it has both. */
  confirm_route(args: { token_id: string; chain: ForeignChain; fee: U128; keep_fee?: boolean }): BridgeRouteView;
  /** Closes it to new orders. */
  remove_route(args: { token_id: string; chain: ForeignChain }): void;
  return_stray(args: { token_id: string; amount: U128; recipient: ChainAddress; memo?: string }): U128;
  /**
   * After the timelock, the amount becomes returnable: first locked strays, then tokens that arrived with no hook,
   * if the exchange's balance bears them out both now and then. With `native`, surplus NEAR is wrapped instead.
   */
  announce_recovery(args: { token_id: string; amount: U128; native?: boolean }): void;
  /** Goes on counting the token's pools, if the announcement had no gas for them all, and restarts the timelock. */
  count_recovery(args: { token_id: string }): void;
  apply_recovery(args: { token_id: string }): void;
  /** Adds one token from the owner's deposit and mints no shares. */
  add_one_sided_liquidity(args: { pool_id: number; token_id: string; amount: U128 }): void;
  /** Upwards only. */
  ramp_amp(args: { pool_id: number; amp_factor: number; ends_at: number }): void;
  stop_ramp(args: { pool_id: number }): void;
  /** It can only be lengthened. */
  set_timelock(args: { seconds: number }): void;
  /** The base58 SHA-256 of the new wasm, as `view_account` reports it. */
  announce_upgrade(args: { code_hash: string }): void;
  /** The arguments are the raw wasm, not JSON. */
  apply_upgrade(code: Uint8Array): void;
}

/** What other contracts call. */
export interface ExchangeHooks {
  /** By a token, in `ft_transfer_call`. `msg` is empty for a deposit, JSON for a swap, or an order. Returns what is unused. */
  ft_on_transfer(args: { sender_id: string; amount: U128; msg: string }): U128;
}
