export { ClientError, RequestError, type RequestErrorCode } from "./errors.ts";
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
export { batchTransactions, exportTransactions, functionCall, transactionCost } from "./near/transaction.ts";
export type { NearRpcOptions } from "./near/transport.ts";
export { toWalletTransaction, type WalletAction, type WalletTransaction } from "./near/wallet.ts";
