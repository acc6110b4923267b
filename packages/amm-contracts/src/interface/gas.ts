export const TGAS = 1_000_000_000_000n;

// The test that pins gas-snapshot.json also checks the margins here: a callback gets three times its measured gas,
// as real tries are deeper and prices can rise, and a transaction a quarter more than its costliest path needs.

/** Gas that the contracts attach to the calls they make. */
export const GAS = {
  /** For other people's tokens. Ref Finance gives the same, so every token that trades there works here. */
  ftTransfer: 20_000_000_000_000n,
  storageDeposit: 20_000_000_000_000n,
  /** `near_withdraw` and `near_deposit` on wNEAR. */
  wrap: 15_000_000_000_000n,
  /** The token's `ft_transfer_call`, the bridge's hook and the token's resolver. It also gets all that is spare. */
  bridgeOut: 65_000_000_000_000n,
  /** Asking the bridge for a token's address. */
  bridgeQuery: 8_000_000_000_000n,
  /** `ft_balance_of`, where no answer does no harm. */
  balanceQuery: 5_000_000_000_000n,
  /** A view of another contract. */
  query: 15_000_000_000_000n,
  /** The least that a receiver's hook is given. */
  minHook: 5_000_000_000_000n,
  /** Any of our callbacks, on its costliest path, without what it attaches to further calls. */
  callback: 10_000_000_000_000n,
  /** The callback after a receiver's hook. It must also afford to read the largest result that NEAR allows, 4 MB. */
  resolver: 16_000_000_000_000n,
  /** Fees and work to schedule one call. */
  schedule: 2_500_000_000_000n,
  /** A NEAR transfer that creates an implicit account. */
  nearTransfer: 10_000_000_000_000n,
} as const;

/** Gas to attach to a transaction so that it can take its costliest path. What is unused is refunded. */
export const ATTACHED_GAS = {
  /** Any method that makes no further call. */
  plain: 30_000_000_000_000n,
  /** `ft_transfer_call` into a deposit, and `mft_transfer_call`. */
  deposit: 60_000_000_000_000n,
  /** Creating a pool, listing tokens, `refresh_token` and `confirm_route`, which all query other contracts. */
  withQueries: 200_000_000_000_000n,
  /** `withdraw`, `claim`, `cancel_order`, `expire_order`, `return_stray` and `withdraw_fees`. */
  payout: 150_000_000_000_000n,
  /** A swap or an order, by transfer or from deposits, and `fill_order`. */
  swap: 180_000_000_000_000n,
  /** `apply_upgrade`, the steps of a recovery, and what pays two tokens: leaving a pool, ending a partly filled order. */
  maximum: 300_000_000_000_000n,
} as const;
