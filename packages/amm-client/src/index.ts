export * from "./auctions/index.ts";
export {
  type AdminCall,
  type AdminMethod,
  type AdminRequest,
  buildAdminCall,
  buildFundSponsor,
} from "./builders/admin.ts";
export type { ClaimRequest, RestoreRequest } from "./builders/claims.ts";
export { buildClaim, buildRestoreClaims, mergeClaims, planClaimParts } from "./builders/claims.ts";
export type { DeployExchangeRequest, UpgradeRequest } from "./builders/deployment.ts";
export {
  buildAnnounceUpgrade,
  buildApplyUpgrade,
  buildDeployExchange,
  buildLockAccount,
} from "./builders/deployment.ts";
export { buildDeposit, buildWithdraw, type DepositRequest, type WithdrawRequest } from "./builders/deposits.ts";
export {
  buildIntegratorTokens,
  buildRegisterIntegrator,
  getIntegrator,
  type Integrator,
  type RegisterIntegratorRequest,
  registeredIntegrator,
} from "./builders/integrators.ts";
export type { AddLiquidityRequest, RemoveLiquidityRequest, TransferSharesRequest } from "./builders/liquidity.ts";
export { buildAddLiquidity, buildRemoveLiquidity, buildTransferShares } from "./builders/liquidity.ts";
export type { OrderRequest, RestingOrderRequest } from "./builders/orders.ts";
export { buildCancelOrder, buildExpireOrder, buildFillOrder, buildOrder } from "./builders/orders.ts";
export { buildCreatePool, type CreatePoolRequest, createdPoolId } from "./builders/pools.ts";
export { buildPublishCode, isCodePublished } from "./builders/published-code.ts";
export type { AddRangeRequest, CollectFeesRequest, RemoveRangeRequest } from "./builders/ranges.ts";
export {
  buildAddRange,
  buildCollectFees,
  buildRemoveRange,
  changedRange,
  previewRangeDeposit,
  previewRangeRemoval,
} from "./builders/ranges.ts";
export { buildRegistration, type RegistrationRequest } from "./builders/registration.ts";
export { buildSwap, type SwapRequest } from "./builders/swap.ts";
export {
  buildCreateToken,
  buildTokenTransfer,
  type CreateTokenRequest,
  MAX_NEW_TOKEN_DECIMALS,
  type TokenTransferRequest,
} from "./builders/tokens.ts";
export { buildLeavePool, buildLeaveRange, buildZapOrder, prepareExit, type ZapOrderRequest } from "./builders/zap.ts";
export { lessSlippage } from "./checks.ts";
export { codeHash, MAX_CODE_BYTES } from "./code-hash.ts";
export { MIN_PRICE_DEPTH, reservesAtRisk } from "./dollars/depth.ts";
export { type PoolAverage, type PriceInputs, priceTokens, SEASONING_SECONDS } from "./dollars/prices.ts";
export { type DollarPricesRequest, getDollarPrices } from "./dollars/read.ts";
export { type DollarPrice, type DollarPrices, dollarTotal, dollarValue } from "./dollars/value.ts";
export { ClientError, RequestError, type RequestErrorCode } from "./errors.ts";
export * from "./format.ts";
export { mispricingOf } from "./mispriced-pool.ts";
export type { ExecutionErrorCode, RejectionCode, RpcErrorCode } from "./near/errors.ts";
export { decodeFailure, ExecutionError, RpcError, TransactionRejectedError } from "./near/errors.ts";
export type { ExecutionStatus, ReceiptOutcome, TransactionOutcome } from "./near/outcome.ts";
export {
  assertSuccess,
  exchangeEvents,
  findFailures,
  logsOf,
  returnValue,
  TransactionFailedError,
} from "./near/outcome.ts";
export type { AccessKeyInfo, AccountInfo, BlockInfo, BlockReference, NearRpc, WaitUntil } from "./near/rpc.ts";
export { createNearRpc } from "./near/rpc.ts";
export type { NearSigner, SendAllOptions, SendOptions } from "./near/signer.ts";
export { sendTransaction, sendTransactions, TransactionPendingError } from "./near/signer.ts";
export type { Action, FunctionCallAction, TransactionCost, UnsignedTransaction } from "./near/transaction.ts";
export {
  batchTransactions,
  exportTransactions,
  functionCall,
  publishingCost,
  transactionCost,
} from "./near/transaction.ts";
export type { NearRpcOptions } from "./near/transport.ts";
export { toWalletTransaction, type WalletAction, type WalletTransaction } from "./near/wallet.ts";
export { readParkedEvents } from "./parked/history.ts";
export { getParkedRange, isProven, type ProvenClaim, proveParkedClaims } from "./parked/proofs.ts";
export { createParkedTree, type ParkedTree } from "./parked/tree.ts";
export type { Hop, Route } from "./router/execute.ts";
export { type OrderRoom, orderPaths } from "./router/order-paths.ts";
export { type PoolSwap, type PoolSwapRequest, swapInPool } from "./router/pool-swap.ts";
export {
  orderRoute,
  type Quote,
  type QuoteRequest,
  quoteRoute,
  quoteSwap,
  type RouteQuoteRequest,
} from "./router/quote.ts";
export {
  type DepositQuote,
  poolIn,
  quoteDeposit,
  quoteSales,
  type Router,
  sharePoolIn,
  withPool,
} from "./router/zap.ts";
export type { AnyPool, RangedPool, RangePosition } from "./views/concentrated.ts";
export {
  getAllPools,
  getAnyPool,
  getConcentratedPool,
  getConcentratedPools,
  getPoolWithAllTicks,
  getRangePosition,
  getRangePositions,
  isFunded,
} from "./views/concentrated.ts";
export type { Exchange } from "./views/exchange.ts";
export {
  getClaims,
  getConfig,
  getDeposits,
  getOrders,
  getToken,
  getTokens,
  pinExchange,
  viewExchange,
} from "./views/exchange.ts";
export { getHealth, type Health, type HealthWarning } from "./views/health.ts";
export { getOwnedPositions, type OwnedPosition } from "./views/held-positions.ts";
export { allPools, getMarket, type Market, withPoolsWhere } from "./views/market.ts";
export { type ExchangePool, getPool, getPools, getPositions, type Position } from "./views/pools.ts";
export { getRampLimits, type RampLimits } from "./views/ramps.ts";
export { type FillOffer, findFill, gasToEnd, orderOf } from "./views/resting-orders.ts";
export { getSolvency, type Liabilities, type Solvency } from "./views/solvency.ts";
export { getNearBalance, getRegistrationCost, getTokenBalance, getTokenMetadata, isRegistered } from "./views/token.ts";
