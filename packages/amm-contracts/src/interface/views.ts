// Shapes that the exchange's views return. Times are Unix seconds; NEAR amounts are yoctoNEAR.
import type { AmpRamp } from "@estuary/amm-math";
import type { ChainAddress, ForeignChain } from "./address.ts";
import type { ContractErrorCode } from "./errors.ts";

/** An unsigned 128-bit amount in decimal. */
export type U128 = string;

/** NEP-145. */
export interface StorageBalance {
  total: U128;
  available: U128;
}

export interface StorageBalanceBounds {
  min: U128;
  max: U128 | null;
}

/** A pool as Ref Finance's clients read it. */
export interface PoolView {
  pool_kind: "SIMPLE_POOL" | "STABLE_SWAP";
  token_account_ids: string[];
  amounts: U128[];
  total_fee: number;
  shares_total_supply: U128;
  /** 0 for a simple pool. */
  amp: number;
}

export interface StablePoolView extends Omit<PoolView, "pool_kind"> {
  decimals: number[];
  /** The amounts scaled to 18 decimals. */
  c_amounts: string[];
}

/** All that is needed to repeat a pool's maths off chain. */
export interface PoolStateView extends PoolView {
  id: number;
  /** Stable pools only; fixed by the first deposit, and null before it. */
  decimals: number[] | null;
  ramp: AmpRamp | null;
  /** Protocol fees that have not been collected, per token. They are not part of `amounts`. */
  protocol_fees: U128[];
}

/** Raw units of one token per raw unit of another. */
export interface Ratio {
  numerator: string;
  denominator: string;
}

export interface PoolDetailsView {
  id: number;
  pool_kind: PoolView["pool_kind"];
  tokens: {
    token_id: string;
    symbol: string | null;
    decimals: number | null;
    reserve: U128;
    /** Marginal price in the pool's first token, before fees. Null while the pool is empty. */
    price: Ratio | null;
  }[];
  /** The product of the reserves, or Curve's D for a stable pool. */
  k: string;
}

export interface TwapView extends Ratio {
  /** Seconds of history in the average. At 0 the pool is new and this is its spot price. */
  window_seconds: number;
}

export interface PositionView {
  pool_id: number;
  shares: U128;
}

export interface BridgeRouteView {
  chain: ForeignChain;
  /** The token's address there, as the bridge reported it. */
  address: string;
  fee: U128;
  /** Raw units on NEAR per raw unit on the destination. */
  unit: U128;
  /** The exchange keeps the fee, and offers the relayer none in the token: the operator pays it in NEAR. */
  keep_fee?: true;
  /** The most that the fee setter may raise `fee` to now. Only in `get_token` and `get_tokens`. */
  fee_ceiling?: string;
  /** The least that they may lower it to. Likewise. */
  fee_floor?: U128;
  /** The lowest fee during the timelock, which bounds the refund of an order that signs no bound. Likewise. */
  public_fee?: U128;
}

export interface RecoveryView {
  amount: U128;
  ready_at: number;
  native?: true;
  /** The surplus when it was announced, beyond which it cannot reach. Null until the token's pools are counted. */
  present?: U128 | null;
}

export interface TokenView {
  token_id: string;
  /** Whatever the token reported: untrusted text. Null until it has answered. */
  symbol: string | null;
  decimals: number | null;
  listed: boolean;
  paused: boolean;
  pool_count: number;
  /** What the sponsor takes, in this token, to register a recipient or rest an order. "0": not sponsored. */
  sponsor_fee: U128;
  /** What the sponsor pays the token to register an account. */
  registration_deposit: U128;
  /** Claim records that are paid for and unused. */
  prepaid_claims: number;
  routes: BridgeRouteView[];
  /** Closed to new orders. Refunds, claims and resting orders still leave by them. */
  closed_routes?: BridgeRouteView[];
  /** Strays from state version 1 whose owner only an event names. A recovery makes them returnable. */
  locked_strays: string;
  recovery: RecoveryView | null;
}

/** What the exchange owes in one token. Its balance is at least their sum. */
export interface LiabilitiesView {
  /** Summed over this page of the token's pools, as is `pool_fees`. */
  reserves: string;
  pool_fees: string;
  deposits: string;
  /** Parked ones included. */
  claims: string;
  orders: string;
  strays: string;
  fees: string;
  /** Where the next page of pools starts, or null if this was the last. */
  next_index: number | null;
}

export interface ClaimView {
  owner: ChainAddress;
  token_id: string;
  amount: U128;
  /** The most that pushing this claim over the bridge can cost. */
  max_fee: U128;
  /** It goes out with `max_fee` if the route's fee is higher, instead of waiting. See `FeeBound`. */
  firm?: boolean;
}

export interface RestingOrderView {
  /** Assigned by the exchange and never reused. */
  order_number: number;
  token_id: string;
  amount: U128;
  /** The order's nine fields as they were sent; see `decodeOrder`. */
  message: string;
  expires_at: number;
  /** The most that its refund can cost. */
  max_refund_fee: U128;
  /** The whole order, if it has optional fields. */
  full_message?: string;
  /** Only for an order that fills in pieces. `amount` is then what is left to sell. */
  progress?: OrderProgress;
}

export interface OrderProgress {
  token_out: string;
  /** What it had to sell when it began to rest. */
  total: U128;
  /** After the integrator's fee. */
  bought: U128;
  /** What all of `total` must buy: the minimum and the output's fee. Each fill buys its share, rounded up. */
  target: U128;
  /** Null for a limit order. */
  parts_left: number | null;
  /** It cannot be filled before this. */
  next_at: number;
}

export interface IntegratorView {
  number: number;
  /** Fees join this account's deposits. */
  account_id: string;
  /** The most that an order may name. It never changes. */
  max_fee_bps: number;
}

/** Shares owned by an address on another chain. */
export interface HeldPositionView extends PositionView {
  owner: ChainAddress;
  /** After this, anyone may send it home. Null: only the owner's signature moves it. */
  home_at: number | null;
  /** What the next signature must name. No value is ever used twice. */
  nonce: number;
}

/** What a call would do now, or why it would be refused. */
export type Preview<Result = unknown> =
  ({ ok: true } & Result) | { ok: false; code: ContractErrorCode; detail: string };

/** `amount` is before the payout's fee, and `delivered` after it. Null: it would be held as a claim. */
export type ExitPreview = Preview<{ payouts: { token_id: string; amount: U128; delivered: U128 | null }[] }>;

/** A zap's token is ":" and its pool's id. A piece is not paid out, so its `delivered` is what is held for it. */
export type OrderPreview = Preview<{ token_out: string; amount_out: U128; delivered: U128 }>;

export interface ConfigView {
  state_version: number;
  owner_id: string;
  pending_owner_id: string | null;
  guardians: string[];
  bridge_id: string;
  wnear_id: string | null;
  paused: boolean;
  protocol_share_bps: number;
  timelock_seconds: number;
  upgrade: { code_hash: string; ready_at: number } | null;
  sponsor_budget: U128;
  /** The operator's NEAR, which pays for the storage of settings and of larger code. */
  operator_balance: U128;
  pool_count: number;
  token_count: number;
  open_order_count: number;
  // The rest are absent before state version 2.
  /** Who the guardians will be, once those who were removed have served out the timelock. */
  pending_guardians?: { guardians: string[]; ready_at: number } | null;
  fee_setter_id?: string | null;
  /** How many claims were ever parked. */
  parked_claim_count?: number;
  /** They are not part of `pool_count`. */
  concentrated_pool_count?: number;
  /** NEAR's own name for the chain, which signed actions must name. */
  network_id?: string;
}

/** The fields of Ref Finance's `metadata` that have a meaning here. */
export interface MetadataView {
  version: string;
  owner: string;
  guardians: string[];
  pool_count: number;
  state: "Running" | "Paused";
  admin_fee_bps: number;
  wnear_id: string | null;
}

export interface ShareMetadata {
  spec: string;
  name: string;
  symbol: string;
  decimals: number;
  icon: null;
  reference: null;
  reference_hash: null;
}
