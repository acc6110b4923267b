/** Version of the exchange's stored records. `migrate` brings older state up to it. */
export const STATE_VERSION = 2;

/** Characters of JSON arguments. Calls that carry a transfer's message, and new code for an upgrade, are exempt. */
export const MAX_ARGUMENTS_LENGTH = 16_384;
/** Characters of a JSON swap message. */
export const MAX_MESSAGE_LENGTH = 4_096;
/** Levels of arrays and objects in either. Deeper JSON could overflow the stack, which cannot be caught. */
export const MAX_JSON_DEPTH = 64;

/** Actions in one swap, over all its splits. */
export const MAX_SWAP_ACTIONS = 12;
/** Bytes of an order message: what a Solana transaction has room for beside the bridge's accounts. */
export const MAX_ORDER_LENGTH = 230;
/** On one path. All of an order's paths together have at most `MAX_SWAP_ACTIONS`. */
export const MAX_ORDER_HOPS = 4;
export const MAX_ORDER_PARTS = 999;
export const MAX_INTEGRATOR_FEE_BPS = 100;
/** An order rests at most this long, whatever its deadline, so that the sponsor gets its storage back. */
export const MAX_RESTING_SECONDS = 90 * 86_400;

/** Items per page of a view, and per list argument. */
export const MAX_PAGE_SIZE = 100;
/** Pools per page. Ref Finance's clients ask for this many. */
export const MAX_POOL_PAGE_SIZE = 500;

/** These two keep a call's events within NEAR's 16 KB of logs. */
export const MAX_TOKENS_PER_LISTING = 25;
export const MAX_POOLS_PER_COLLECTION = 10;

export const MAX_TOKENS_PER_ACCOUNT = 64;
export const MAX_STABLE_POOL_TOKENS = 4;
export const MAX_GUARDIANS = 10;
/** Characters kept of a token's symbol. */
export const MAX_SYMBOL_LENGTH = 24;
export const MAX_MEMO_LENGTH = 1_024;

export const MAX_POOL_FEE_BPS = 1_000;
/** The protocol's part of each pool fee. */
export const MAX_PROTOCOL_SHARE_BPS = 5_000;
/** YoctoNEAR that the sponsor pays a token to register one account; ten times the usual price. */
export const MAX_REGISTRATION_DEPOSIT = 12_500_000_000_000_000_000_000n;

export const DEFAULT_TIMELOCK_SECONDS = 2 * 86_400;
export const MAX_TIMELOCK_SECONDS = 30 * 86_400;
/** An announcement lapses this long after its timelock ends, so that it cannot lie in wait until it is forgotten. */
export const ANNOUNCEMENT_GRACE_SECONDS = 7 * 86_400;

/** In the period, the fee setter can move a route's fee by this factor, up or down. */
export const MAX_FEE_RISE_FACTOR = 2;
export const FEE_RISE_SECONDS = 3_600;

export const MIN_RAMP_SECONDS = 86_400;
export const MAX_RAMP_SECONDS = 365 * 86_400;
/**
 * In one ramp, and in any `MIN_RAMP_SECONDS`. A ramp only goes up: whoever unbalances a pool while its amplification
 * falls can take its reserves.
 */
export const MAX_RAMP_UP_FACTOR = 10;

/** The time-weighted price covers between one and two of these periods. */
export const TWAP_PERIOD_SECONDS = 1_800;
