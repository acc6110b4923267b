/** Every error the contracts raise, with what a person can do about it. A panic reads `ERR_<code>: <detail>`. */
export const CONTRACT_ERRORS = {
  BAD_ARGUMENT: "Correct the argument that the message names.",
  TOO_LARGE: "Send less at once: the message names the limit.",
  BAD_MESSAGE: "Correct the transfer's message.",
  NOT_INITIALIZED: "The contract's account must call new first.",
  ALREADY_INITIALIZED: "The contract is set up already.",
  FORBIDDEN: "Sign with an account that has this role.",
  BAD_DEPOSIT: "Attach the amount of NEAR that the message names.",
  NOT_ENOUGH_GAS: "Attach more gas.",
  NOT_REGISTERED: "Register the account first.",
  NOT_ENOUGH_STORAGE: "Add NEAR for storage.",
  NOT_ENOUGH_BALANCE: "Lower the amount, or add funds.",
  NOT_EMPTY: "Withdraw what is left first.",
  ZERO_AMOUNT: "Use a larger amount.",
  OVERFLOW: "Use a smaller amount.",
  BAD_RECIPIENT: "Choose another recipient.",
  PAUSED: "Try again once trading resumes. Withdrawals still work.",
  UNKNOWN_TOKEN: "Use a token that is listed or has a pool.",
  TOKEN_NOT_ACCEPTED: "Call register_tokens for this token first, or ask the operator to list it.",
  NO_METADATA: "Call refresh_token so that the exchange learns the token's decimals.",
  UNKNOWN_POOL: "Check the pool id.",
  UNKNOWN_POSITION: "Check the position's number. It may have been closed.",
  BAD_POOL: "Check the pool's tokens and settings.",
  BAD_ROUTE: "Get a new quote.",
  NO_LIQUIDITY: "Use a smaller amount or another pool.",
  SLIPPAGE: "The price moved. Get a new quote, or allow more slippage.",
  TWAP: "The price is far from its recent average. Wait, or widen the bound.",
  DEADLINE: "The deadline has passed. Get a new quote.",
  INVARIANT: "The swap would take value from the pool. Try another amount.",
  NO_CONVERGENCE: "The pool is too far out of balance for this amount. Try a smaller one.",
  NO_BRIDGE_ROUTE: "The operator must confirm this token and chain with the bridge.",
  FEE_TOO_HIGH: "The amount is too small to cover its fee.",
  CANNOT_REST: "The order cannot wait: the sponsor does not cover this token or amount.",
  UNKNOWN_ORDER: "The order was already filled, cancelled or expired.",
  NOT_EXPIRED: "Wait for the order's deadline.",
  UNKNOWN_AUCTION: "Check the auction's id.",
  BAD_BID: "Check the auction's times, quote token, least bid and prices.",
  BAD_AUCTION_STATE: "An auction is settled once, after its end, and only then paid out.",
  NO_CLAIM: "There is nothing to claim.",
  BAD_PROOF: "Build the proof again from every claim_parked and claim_restored event.",
  BAD_SIGNATURE: "Sign the action again, with the owner's wallet.",
  UNKNOWN_INTEGRATOR: "Use the number that register_integrator gave, and at most its fee.",
  NOT_DUE: "Wait until the time that the message names.",
  NOT_ANNOUNCED: "Announce this first, and wait for the timelock.",
  TIMELOCK: "Wait until the timelock ends.",
  BAD_VERSION: "Deploy code that can read this state.",
} as const;

export type ContractErrorCode = keyof typeof CONTRACT_ERRORS;

/** A refusal with a catalogued code. Uncaught in a contract, its message becomes the panic. */
export class ContractError extends Error {
  readonly code: ContractErrorCode;
  readonly detail: string;

  constructor(code: ContractErrorCode, detail: string) {
    super(`ERR_${code}: ${detail}`);
    this.code = code;
    this.detail = detail;
  }
}

/** Finds one of our errors in a node's failure text, such as `Smart contract panicked: ERR_PAUSED: …`. */
export function parseContractError(failure: string): ContractError | null {
  const [, code = "", detail = ""] = /\bERR_([A-Z_]+): (.*)/s.exec(failure) ?? [];
  return Object.hasOwn(CONTRACT_ERRORS, code) ? new ContractError(code as ContractErrorCode, detail) : null;
}
