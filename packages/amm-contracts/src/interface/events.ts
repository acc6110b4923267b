// The exchange's NEP-297 events. Replayed in order, they rebuild every balance that it keeps.
import type { AmpRamp } from "@estuary/amm-math";
import type { ChainAddress, ForeignChain } from "./address.ts";
import type { AuctionEventData } from "./auctions.ts";
import type { ConcentratedEventData } from "./concentrated.ts";
import type { ContractErrorCode } from "./errors.ts";
import type { ExchangeInit } from "./methods.ts";
import type { ParkedClaim } from "./parked-claims.ts";
import type { BridgeRouteView, ConfigView, IntegratorView, PoolView, U128 } from "./views.ts";

export const EVENT_PREFIX = "EVENT_JSON:";
export const EVENT_STANDARD = "estuary";
export const EVENT_VERSION = "1.0.0";

/** Why tokens are leaving: a swap's output, an order's input going back, or one of the balances being paid. */
export type PayoutKind = "swap" | "refund" | "withdrawal" | "claim" | "stray" | "fees";

export type DepositReason =
  | "transfer"
  | "withdrawal"
  | "failed_payout"
  | "swap"
  | "liquidity"
  | "referral"
  | "claim_fee"
  | "auction"
  | "integrator";
export type FeeReason = "pool" | "sponsor" | "dust" | "withdrawal" | "failed_payout";
export type StrayReason = "unreadable" | "no_record" | "recovery" | "returned" | "failed_payout";

/** A change of a balance, in decimal, negative when it falls. */
export type Delta = string;

/** Present on everything that an order causes. */
interface OrderTag {
  order_id?: string;
}

interface Liquidity extends OrderTag {
  /** A NEAR account, or an address with its chain for an owner elsewhere. */
  account_id: string;
  /** Such an owner has one position for each date that they have named. */
  home_at?: number;
  pool_id: number;
  amounts: U128[];
  shares: U128;
}

interface PayoutData extends OrderTag {
  token_id: string;
  recipient: ChainAddress;
  /** What reaches the recipient, in the token's units on NEAR. */
  amount: U128;
  kind: PayoutKind;
}

/** One item of each event's `data` array. */
export interface ExchangeEventData extends AuctionEventData, ConcentratedEventData {
  /** One item per hop. The pool's reserves gain `amount_in - protocol_fee - referral_fee` and lose `amount_out`. */
  swap: OrderTag & {
    /** The NEAR sender as the input token names them, or an order's refund address. */
    trader: ChainAddress;
    pool_id: number;
    token_in: string;
    amount_in: U128;
    token_out: string;
    amount_out: U128;
    protocol_fee: U128;
    referral_fee?: U128;
    /** Where it left a concentrated pool's price. */
    sqrt_price?: string;
  };
  pool_created: { pool_id: number; creator_id: string } & Pick<
    PoolView,
    "pool_kind" | "token_account_ids" | "total_fee" | "amp"
  >;
  /** `locked_shares`, minted on the first deposit, belong to the exchange's own account for good. */
  liquidity_added: Liquidity & { locked_shares?: U128 };
  liquidity_removed: Liquidity;
  shares_transferred: { pool_id: number; sender_id: string; receiver_id: string; shares: U128; memo?: string };
  /** The pool's uncollected protocol fees go to zero; `fees_changed` has the other side. */
  pool_fees_collected: { pool_id: number; amounts: U128[] };

  deposit_changed: { account_id: string; token_id: string; delta: Delta; reason: DepositReason };
  claim_changed: OrderTag & { owner: ChainAddress; token_id: string; delta: Delta; kind: PayoutKind };
  /** Held with no record, so `get_claim` does not show it. Without `kind`, a `claim_changed` has just removed its record. */
  claim_parked: OrderTag & ParkedClaim & { kind?: PayoutKind };
  /** A `claim_changed` follows with the tokens. */
  claim_restored: ParkedClaim;
  fees_changed: OrderTag & { token_id: string; delta: Delta; reason: FeeReason };
  /** `owner` is whose the tokens are, where that is known; `message` is the start of an unreadable one. */
  strays_changed: OrderTag & {
    token_id: string;
    delta: Delta;
    reason: StrayReason;
    owner?: ChainAddress;
    message?: string;
    /** The operator's note on a return, such as the source transaction. */
    memo?: string;
  };

  /**
   * The token confirmed the transfer. For another chain, the bridge took it, with `bridge_fee` on top.
   * `unconfirmed`: the token moved it to the bridge and then failed, so only the bridge's events show that it took it.
   */
  payout: PayoutData & { bridge_fee?: U128; unwrapped?: true; unconfirmed?: true };
  /** A `claim_changed`, `claim_parked`, `deposit_changed`, `strays_changed` or `fees_changed` follows with the tokens. */
  payout_failed: PayoutData;

  order_received: {
    order_id: string;
    token_id: string;
    amount: U128;
    sender_id: string;
    refund_to: ChainAddress;
    /** Left out when only the head of the order could be read. */
    recipient?: ChainAddress;
  };
  /** A bridged order was not swapped and does not rest; a payout of kind "refund" or a claim follows. */
  order_refused: { order_id: string; code: ContractErrorCode; detail: string };
  order_rested: {
    order_id: string;
    order_number: number;
    owner: ChainAddress;
    token_id: string;
    amount: U128;
    expires_at: number;
    message: string;
    /** With the optional fields, if it has any. */
    full_message?: string;
  };
  /** One fill of an order in pieces: `amount` of it is sold, and `bought` is held for it until it closes. */
  order_part_filled: {
    order_id: string;
    order_number: number;
    token_id: string;
    amount: U128;
    token_out: string;
    bought: U128;
  };
  /** `amount` is what was left of it. `bought`, if it was filled in pieces, goes out as a payout of kind "swap". */
  order_closed: {
    order_id: string;
    order_number: number;
    token_id: string;
    amount: U128;
    reason: "filled" | "cancelled" | "expired";
    token_out?: string;
    bought?: U128;
  };
  integrator_registered: IntegratorView;
  /** A `deposit_changed` has the other side. */
  integrator_paid: { order_id: string; number: number; token_id: string; amount: U128 };

  /** NEAR amounts, each the new balance. */
  storage_changed: { account_id: string; total: U128 };
  sponsor_budget_changed: { budget: U128 };
  operator_balance_changed: { balance: U128 };
  prepaid_claims_changed: { token_id: string; count: number };

  initialized: Required<Omit<ExchangeInit, "wnear_id">> & { wnear_id: string | null };
  owner_proposed: { owner_id: string | null };
  owner_changed: { owner_id: string };
  guardians_changed: Pick<ConfigView, "guardians" | "pending_guardians">;
  fee_setter_changed: { account_id: string | null };
  pause_changed: { paused: boolean; token_id?: string; by: string };
  listing_changed: { token_id: string; listed: boolean };
  token_metadata_changed: { token_id: string; symbol: string; decimals: number };
  sponsorship_changed: { token_id: string; fee: U128; registration_deposit: U128 };
  protocol_share_changed: { share_bps: number };
  referrer_changed: { account_id: string; share_bps: number };
  route_confirmed: BridgeRouteView & { token_id: string };
  route_removed: { token_id: string; chain: ForeignChain };
  amp_ramped: { pool_id: number; ramp: AmpRamp };
  timelock_changed: { seconds: number };
  recovery_announced: { token_id: string; amount: U128; ready_at: number; native?: true };
  /** The surplus that the announced recovery found, beyond which it cannot reach. */
  recovery_measured: { token_id: string; present: U128 };
  /** `unlocked` of the amount were strays already; a `strays_changed` adds the rest. */
  recovery_applied: { token_id: string; amount: U128; unlocked: U128 };
  recovery_cancelled: { token_id: string; by: string };
  upgrade_announced: { code_hash: string; ready_at: number };
  upgrade_cancelled: { code_hash: string; by: string };
  upgrade_applied: { code_hash: string | null; state_version: number };
}

export type ExchangeEventName = keyof ExchangeEventData;

/** One item of an event, with its name. */
export type ExchangeEvent = { [E in ExchangeEventName]: { event: E; data: ExchangeEventData[E] } }[ExchangeEventName];

/**
 * The exchange's events among a receipt's logs, one per `data` item. Pass only logs of receipts that the exchange
 * executed and that succeeded: a failed receipt keeps its logs, and any contract can write lookalikes.
 */
export function parseExchangeEvents(logs: readonly string[]): ExchangeEvent[] {
  const head = `${EVENT_PREFIX}{"standard":"${EVENT_STANDARD}",`;
  return logs
    .filter((log) => log.startsWith(head))
    .flatMap((log) => {
      const { event, data }: { event: ExchangeEventName; data: unknown[] } = JSON.parse(log.slice(EVENT_PREFIX.length));
      return data.map((item) => ({ event, data: item }) as ExchangeEvent);
    });
}
