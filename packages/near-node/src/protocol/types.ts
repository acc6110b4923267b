// Hashes are base58 and public keys are "curve:base58", as on the wire. Amounts are yoctoNEAR.
// Gas is a number: the protocol caps it at 1e15, well inside a double's integers.
// These shapes are stored in the chain's files, so changing one needs a new format version.

export interface FunctionCallPermission {
  /** Null is unlimited. */
  allowance: bigint | null;
  receiverId: string;
  methodNames: string[];
}

export interface GasKeyInfo {
  balance: bigint;
  nonceCount: number;
  /** Empty until the key is added. */
  nonces: bigint[];
}

export interface AccessKey {
  nonce: bigint;
  permission: "FullAccess" | FunctionCallPermission;
  gas?: GasKeyInfo;
}

/** A global contract (NEP-591), named by its code hash or by the account that published it. */
export interface GlobalContractId {
  by: "hash" | "account";
  id: string;
}

export interface Account {
  amount: bigint;
  locked: bigint;
  storageUsage: number;
  contract: { by: "local"; id: string } | GlobalContractId | null;
}

export interface FunctionCallAction {
  kind: "FunctionCall";
  methodName: string;
  args: Uint8Array;
  gas: bigint;
  deposit: bigint;
}

/** A meta transaction (NEP-366). */
export interface DelegateAction {
  kind: "Delegate";
  /** The second version can name one of a gas key's nonces. */
  version: 1 | 2;
  nonceIndex?: number;
  senderId: string;
  receiverId: string;
  actions: Action[];
  nonce: bigint;
  maxBlockHeight: bigint;
  publicKey: string;
  /** The curve's tag, then the signature. */
  signature: Uint8Array;
}

/** Creates an account whose id is the hash of its code and first data (NEP-616). */
export interface StateInitAction {
  kind: "DeterministicStateInit";
  contract: GlobalContractId;
  /** Sorted by key. */
  data: [Uint8Array, Uint8Array][];
  deposit: bigint;
}

export type Action =
  | { kind: "CreateAccount" }
  | { kind: "DeployContract"; code: Uint8Array }
  | FunctionCallAction
  | { kind: "Transfer"; deposit: bigint }
  | { kind: "Stake"; stake: bigint; publicKey: string }
  | { kind: "AddKey"; publicKey: string; accessKey: AccessKey }
  | { kind: "DeleteKey"; publicKey: string }
  | { kind: "DeleteAccount"; beneficiaryId: string }
  | DelegateAction
  | { kind: "DeployGlobalContract"; code: Uint8Array; by: GlobalContractId["by"] }
  | { kind: "UseGlobalContract"; contract: GlobalContractId }
  | StateInitAction
  | { kind: "TransferToGasKey"; publicKey: string; deposit: bigint }
  | { kind: "WithdrawFromGasKey"; publicKey: string; amount: bigint };

export interface Transaction {
  hash: string;
  signerId: string;
  publicKey: string;
  nonce: bigint;
  /** Which of a gas key's nonces. */
  nonceIndex?: number;
  /** The nonce must be exactly the next one. */
  strictNonce: boolean;
  receiverId: string;
  blockHash: string;
  actions: Action[];
  /** The curve's tag, then the signature. */
  signature: Uint8Array;
  /** Bytes of the signed encoding. */
  size: number;
}

export interface DataReceiver {
  dataId: string;
  receiverId: string;
}

interface ReceiptHeader {
  id: string;
  /** The transaction that led to this receipt. NEAR's receipts lack it, and indexers work it out. */
  txHash: string;
  predecessorId: string;
  receiverId: string;
}

export interface ActionReceipt extends ReceiptHeader {
  kind: "Action";
  signerId: string;
  signerPublicKey: string;
  gasPrice: bigint;
  actions: Action[];
  /** The promise results that the receipt waits for, in the order its contract sees them. */
  inputDataIds: string[];
  outputDataReceivers: DataReceiver[];
  /** Who gets the deposits back on failure, if not the predecessor. */
  refundTo?: string;
  isYield?: boolean;
}

export interface DataReceipt extends ReceiptHeader {
  kind: "Data";
  dataId: string;
  /** Null is a failed promise. */
  data: Uint8Array | null;
  isResume?: boolean;
}

export type Receipt = ActionReceipt | DataReceipt;

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

export type OutcomeStatus = { SuccessValue: string } | { SuccessReceiptId: string } | { Failure: Json };

/** Gas burnt inside contract calls, by cost name. */
export interface GasProfile {
  host: Record<string, number>;
  action: Record<string, number>;
}

export interface Outcome {
  /** A transaction's hash or a receipt's id. */
  id: string;
  executorId: string;
  status: OutcomeStatus;
  logs: string[];
  receiptIds: string[];
  gasBurnt: number;
  tokensBurnt: bigint;
  /** Absent for a transaction. */
  profile?: GasProfile;
  /** The receiver's contract before each action. Absent for a transaction. */
  contracts?: Account["contract"][];
}

/** An error that the protocol defines, carried in the JSON shape that clients parse. */
export class ProtocolError extends Error {
  constructor(readonly detail: Json) {
    super(JSON.stringify(detail));
  }
}
