export { type ClaimKey, type ClaimMoves, MAX_CLAIM_MOVES, movesOfClaim } from "./moves.ts";
export { type ClaimHold, type ClaimOutlook, getClaimOutlook } from "./outlook.ts";
export type { Holding, HoldingPayoutRequest, HoldingsRequest } from "./payout.ts";
export { buildHoldingsPayout, getHoldings, MAX_RESTORED_AT_ONCE } from "./payout.ts";
