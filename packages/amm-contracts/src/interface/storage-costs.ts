export const YOCTO_PER_BYTE = 10_000_000_000_000_000_000n;

/**
 * Bytes billed per record: the most it can grow to, with the longest account ids and amounts and NEAR's 40 bytes
 * of overhead. Billing the maximum up front means that no later write, least of all a callback's, needs NEAR.
 */
export const STORAGE_BYTES = {
  account: 150,
  /** One token in an account's deposits. */
  deposit: 112,
  /** An account's shares in one pool. */
  position: 170,
  claim: 270,
  /** A resting order and its place in the list of open orders. */
  order: 600,
  /** What an order that fills in pieces adds to that. */
  orderProgress: 380,
  /** Shares owned on another chain, with their place in their owner's list. */
  heldPosition: 620,
  integrator: 180,
  /** A token's settings, totals and place in the list of tokens. */
  token: 1_100,
  pool: 200,
  /** Each token of a pool: its reserve, fees and average price, and the pool's place in that token's list. */
  poolToken: 340,
  /** The one record of all parked claims, with room for 2^32 of them. */
  parkedClaims: 2_200,
} as const;

/** Claim records that a pool's creator prepays for each of its tokens, and the operator for each listed one. */
export const PREPAID_CLAIMS = 4;
/** A listing's records become its reserve for bridged orders. As they share one key, this many claims fit. */
export const RESERVED_CLAIMS = 6;

/** Bytes that our token bills per holder. 125 gives the 0.00125 NEAR that wallets assume. */
export const TOKEN_ACCOUNT_BYTES = 125;

export function storageCost(bytes: number): bigint {
  return BigInt(bytes) * YOCTO_PER_BYTE;
}

/** @param newTokenCount How many of the tokens the exchange has never seen. */
export function poolCreationCost(tokenCount: number, newTokenCount: number): bigint {
  const { pool, position, poolToken, claim, token } = STORAGE_BYTES;
  // The position holds the shares that the first deposit locks.
  return storageCost(pool + position + tokenCount * (poolToken + PREPAID_CLAIMS * claim) + newTokenCount * token);
}
