// Nothing here loads viem, @solana/web3.js or Omni Bridge's SDK until a call needs it.

export { type BridgeAdapter, type BridgeAdapterOptions, createBridgeAdapter } from "./adapter.ts";
export { isOnNear, parseAddress, parseTokenAddress } from "./address.ts";
export * from "./auctions/index.ts";
export { getHostedFee, type HostedFee } from "./bridge-api.ts";
export { CHAIN_KINDS, isNativeCoin, nativeCoinOf } from "./chain-kind.ts";
export type * from "./chain-port.ts";
export { checkDecimals, type DecimalsReport } from "./checks/decimals.ts";
export type { AddressKind, ChainInspector, Movement, PaymentTrial, TokenInspection } from "./checks/inspector.ts";
export { requireNoNewWarnings } from "./checks/new-warnings.ts";
export * from "./claims/index.ts";
export { BridgeError, type BridgeErrorCode, isOutage } from "./errors.ts";
export {
  buildFeeTopUp,
  type FeeTopUp,
  feeShortfall,
  getFeeShortfall,
  getPendingFee,
  getRouteQuote,
  withTopUpMargin,
} from "./hosted-fees.ts";
export * from "./liquidity/index.ts";
export { type NearBridgeEvent, type NearTransfer, parseBridgeEvents } from "./near/events.ts";
export { guardBridgeBalance, type Reach, sendAndFundPayouts } from "./near/guarded-send.ts";
export { sendOnNear } from "./near/send.ts";
export { type BridgeStorageOptions, buildBridgeStorage, buildBridgeWithdrawal } from "./near/storage.ts";
export { buildBridgeGuard } from "./near/strangers.ts";
export {
  awaitedAccountOf,
  buildPayoutStorage,
  findWaitingPayouts,
  STORAGE_WAIT_BLOCKS,
  type WaitingPayout,
} from "./near/waiting-payouts.ts";
export { nearWalletSigner } from "./near/wallet-signer.ts";
export * from "./network.ts";
export { type NodeProbe, probeNodes } from "./node-probe.ts";
export { mainnet, testnet } from "./presets.ts";
export { checkReadiness } from "./readiness/check.ts";
export { buildRemedies, routineProblems } from "./readiness/remedies.ts";
export type * from "./readiness/types.ts";
export { holdsRealMoney } from "./real-money.ts";
export {
  planRegistration,
  type RegisterOptions,
  registerToken,
  registrationRecordSchema,
} from "./registration/register.ts";
export type * from "./registration/types.ts";
export type { RelayerSettings } from "./relay/context.ts";
export { outboundTransfersOf } from "./relay/outbound-transfers.ts";
export { createRelayer, type Relayer, type RelayOptions } from "./relay/relayer.ts";
export type * from "./relay/types.ts";
export { adviseRouteFee, type RouteFeeAdvice } from "./route-fee.ts";
export {
  DroppedError,
  type Submission,
  submissionSchema,
  UnconfirmedError,
  type Whereabouts,
} from "./sending/submission.ts";
export * from "./signed/index.ts";
export { buildSwap } from "./swap/build.ts";
export { type ExactOutputRequest, quoteExactOutput } from "./swap/exact-output.ts";
export { type GasOptions, getGasReserve, getMaxAmount } from "./swap/gas.ts";
export { formatLimitDistance } from "./swap/limit-distance.ts";
export { amountAtPrice } from "./swap/limit-price.ts";
export { quoteSwap } from "./swap/quote.ts";
export type * from "./swap/types.ts";
export { type CatalogueToken, getBalance, getTokenAddresses, getTokenDetails, listTokens } from "./tokens.ts";
export { holderOf, zappedBy } from "./tracking/follow-liquidity.ts";
export { UNCONFIRMED_PAYOUT } from "./tracking/follow-payout.ts";
export { planTopUp, type TopUpPlan } from "./tracking/top-up.ts";
export { parseTransactionHash, trackTransfer } from "./tracking/track.ts";
export type { ParkedFate, TransferIndex } from "./tracking/transfer-index.ts";
export type * from "./tracking/types.ts";
export { batchSteps, locateSubmission, type Signers, type Step, sendStep, sendSteps } from "./transactions.ts";
