// What the adapter needs from a chain other than NEAR. Addresses are `chain:address` throughout, EVM ones in lower
// case; a chain's own coin is its zero address. Amounts are in that chain's units.
import type { Chain, ChainAddress, EvmChain, ForeignChain } from "@estuary/amm-contracts";
import type { ChainInspector } from "./checks/inspector.ts";
import type { Submission, Whereabouts } from "./sending/submission.ts";

export type Hex = `0x${string}`;

export interface TokenDetails {
  /** Untrusted text, as is `symbol`. */
  name: string;
  symbol: string;
  decimals: number;
}

/** Names a transfer on every chain. */
export interface TransferId {
  originChain: Chain;
  originNonce: bigint;
}

/** The arguments of a transfer, named as Omni Bridge's SDK names them. */
export interface TransferParams {
  token: ChainAddress;
  /** Includes `fee`. */
  amount: bigint;
  /** For the relayer, in the token. Zero for a chain's own coin. */
  fee: bigint;
  /** For the relayer, in the source chain's coin. */
  nativeFee: bigint;
  sender: ChainAddress;
  recipient: ChainAddress;
  message?: string;
}

/** What the bridge's MPC key signed. The signature is r‖s‖v with v of 0 or 1: the EVM port adds 27. */
export interface Signed<Payload> {
  payload: Payload;
  signature: Uint8Array;
}

export interface MetadataPayload extends TokenDetails {
  /** The token's account on NEAR, without a prefix. */
  token: string;
}

export interface TransferPayload {
  destinationNonce: bigint;
  transferId: TransferId;
  token: ChainAddress;
  amount: bigint;
  recipient: ChainAddress;
  /** A NEAR account, without a prefix. */
  feeRecipient: string | null;
  message: Uint8Array;
}

/** Where an event's proof comes from. `emitter` is 64 hex digits; `logIndex` counts within the receipt. */
export type ProofSource =
  | { kind: "wormhole"; chainId: number; emitter: string; sequence: bigint }
  | { kind: "receipt"; lightClient: string; logIndex: number };

export type BridgeEventData =
  /** `recipient` is whatever the sender wrote, and may be malformed. */
  | ({ kind: "InitTransfer"; originNonce: bigint; recipient: string; message: string } & Omit<
      TransferParams,
      "recipient" | "message"
    >)
  | { kind: "FinTransfer"; transferId: TransferId }
  | { kind: "DeployToken"; token: ChainAddress; nearTokenId: string }
  | { kind: "LogMetadata"; token: ChainAddress };

/** Something that the bridge's contract did in a transaction that succeeded. */
export type BridgeEvent<Kind extends BridgeEventData["kind"] = BridgeEventData["kind"]> = Extract<
  BridgeEventData,
  { kind: Kind }
> & { chain: ForeignChain; txHash: string; proof: ProofSource };

export interface ChainTransaction {
  /** "included" can still be undone by a reorganisation. */
  status: "pending" | "failed" | "included" | "final";
  /** Unix seconds, once it is in a block. */
  timestamp?: number;
  /** On EVM chains, once it is in a block. */
  blockNumber?: number;
  events: BridgeEvent[];
}

export interface TransferPage {
  /** Oldest first. */
  transfers: BridgeEvent<"InitTransfer">[];
  /** Opaque; store it and pass it to the next call. */
  cursor: string;
  /** False if more is already final. */
  caughtUp: boolean;
}

export interface EvmTransaction {
  chain: EvmChain;
  chainId: number;
  to: Hex;
  data: Hex;
  value: bigint;
}

/** Has no blockhash, which would expire while a person reads it: one is added when it is sent. */
export interface SolanaTransaction {
  chain: "sol";
  feePayer: string;
  instructions: {
    programId: string;
    keys: { pubkey: string; isSigner: boolean; isWritable: boolean }[];
    data: Uint8Array;
  }[];
}

export type ForeignTransaction = EvmTransaction | SolanaTransaction;

/** What a wallet says of a batch. `hash` is that of its last transaction in a block. */
export interface CallsStatus {
  state: "pending" | "done" | "failed" | "dropped";
  hash?: Hex;
}

/** Where a wallet's own hash led. Of the transaction's transfers, the request made these, if that is known. */
export interface WalletRequest {
  txHash: string;
  originNonces?: bigint[];
  /** The request failed inside a transaction that succeeded. */
  failed?: boolean;
}

export interface EvmSigner {
  address: Hex;
  /** Sends on the transaction's chain, switching to it if need be. Resolves with the hash, before inclusion. */
  sendTransaction(transaction: EvmTransaction): Promise<Hex>;
  /** `batches`: `sendCalls` works on this chain. `sponsored`: somebody else pays the gas. */
  getCapabilities?(chain: EvmChain): Promise<{ batches?: boolean; sponsored?: boolean }>;
  /**
   * Sends calls on one chain under one confirmation, as EIP-5792 does, and resolves with the batch's id.
   * @throws BridgeError `NO_BATCH` if they have to be sent one by one.
   */
  sendCalls?(transactions: EvmTransaction[]): Promise<string>;
  getCallsStatus?(id: string): Promise<CallsStatus>;
  /** Signs on the given terms, and sends nothing. With it, a relayer can replace a delivery that is stuck. */
  signTransaction?(transaction: EvmTransaction & EvmTerms): Promise<Hex>;
  /** As `personal_sign` does, by ERC-191. */
  signMessage?(text: string): Promise<Hex>;
}

/** An EIP-1559 transaction's place and price. Fees are wei for each unit of gas. */
export interface EvmTerms {
  nonce: number;
  gas: bigint;
  maxFeePerGas: bigint;
  maxPriorityFeePerGas: bigint;
}

export interface SolanaSigner {
  /** Base58. */
  address: string;
  /** Takes and returns a serialised transaction, as the Wallet Standard's `solana:signTransaction` does. */
  signTransaction(transaction: Uint8Array): Promise<Uint8Array>;
  /** Resolves with the 64 bytes of the signature alone. */
  signMessage?(message: Uint8Array): Promise<Uint8Array>;
}

export interface ForeignSigners {
  /** One key serves every EVM chain. */
  evm?: EvmSigner;
  sol?: SolanaSigner;
}

/**
 * Reads time out and retry with backoff, then throw `SERVICE_UNAVAILABLE`. Null always means "not there", never
 * "could not ask". `prepare…` methods read what they need from the chain and call the pure builders.
 */
export interface ChainPort {
  readonly chain: ForeignChain;
  /** What a quote's checks ask. Without it they use `checkRecipient` alone. */
  readonly inspector?: ChainInspector;

  /** @throws BridgeError `NOT_A_TOKEN`, or `UNSUPPORTED_TOKEN` for one that the bridge cannot carry. */
  getTokenDetails(token: ChainAddress): Promise<TokenDetails>;
  getBalance(token: ChainAddress, owner: ChainAddress): Promise<bigint>;
  /** The copy of a NEAR token that the bridge has deployed here, bound on NEAR or not. */
  getDeployedToken(nearTokenId: string): Promise<ChainAddress | null>;
  /** Whether the bridge itself deployed this token. */
  isBridgeToken(token: ChainAddress): Promise<boolean>;
  isTransferFinalised(destinationNonce: bigint): Promise<boolean>;
  /** @throws BridgeError `BAD_RECIPIENT` if this amount of the token, delivered to the address, would be lost. */
  checkRecipient(recipient: ChainAddress, token: ChainAddress, amount: bigint): Promise<void>;
  /** @throws BridgeError `UNSUPPORTED_TOKEN` if the chain has limits that a copy of this token would break. */
  checkDeployable?(token: TokenDetails): void;
  /** What the bridge's admin has paused here: transfers that leave this chain, and deliveries to it. */
  getPauses?(): Promise<{ sending: boolean; delivering: boolean }>;
  /** Wormhole's charge for one message, in the chain's coin; 0 where proofs are receipts. */
  getMessageFee(): Promise<bigint>;
  /** What a step is likely to cost its sender in the chain's coin: gas, a rollup's data fee, rent and the message fee. */
  estimateCost(step: "transfer" | "logMetadata" | "deployToken" | "delivery"): Promise<bigint>;

  /**
   * Any approvals, then the transfer.
   * @throws BridgeError `MESSAGE_TOO_LONG`, `FEE_NOT_BELOW_AMOUNT`, `BAD_AMOUNT`.
   */
  prepareTransfer(params: TransferParams): Promise<ForeignTransaction[]>;
  prepareLogMetadata(token: ChainAddress, payer: ChainAddress): Promise<ForeignTransaction>;
  prepareDeployToken(metadata: Signed<MetadataPayload>, payer: ChainAddress): Promise<ForeignTransaction>;
  prepareFinalization(transfer: Signed<TransferPayload>, payer: ChainAddress): Promise<ForeignTransaction>;

  /**
   * Signs, sends, and resolves with the hash under which it is in a block; the callbacks are `sendStep`'s. A signer's
   * own error passes through.
   * @throws BridgeError `NO_SIGNER`, `INSUFFICIENT_GAS`, `TRANSACTION_FAILED`, `DROPPED`, `TIMEOUT`.
   */
  send(
    transaction: ForeignTransaction,
    signers: ForeignSigners,
    onSent?: (hash: string) => void,
    onSubmitted?: (submission: Submission) => void,
  ): Promise<string>;
  locate?(submission: Submission, signer?: EvmSigner): Promise<Whereabouts>;
  /** For a hash that is a contract wallet's own, or that was seen to be replaced. */
  findWalletRequest?(hash: string): Promise<WalletRequest | null>;
  /** Whether the account is a contract, whose transactions somebody else can pay for. */
  hasGasPayer?(account: ChainAddress): Promise<boolean>;
  /** How much of the chain's coin an account must keep to stay open. */
  getMinimumBalance?(): Promise<bigint>;
  /** Unix seconds, of the newest block. */
  getTime?(): Promise<number>;

  /** Null if the chain does not know the hash. */
  getTransaction(hash: string): Promise<ChainTransaction | null>;
  /**
   * Final transfers after the cursor. Without a cursor, from the first.
   * @throws NoHistoryError if the node no longer serves some that there may be.
   */
  scanTransfers(cursor?: string): Promise<TransferPage>;
  /** A cursor that skips everything final so far. */
  getLatestCursor(): Promise<string>;
  // These three search back from the newest block, final or not, within a bounded number of requests and the
  // history that the node serves.
  findLogMetadata(token: ChainAddress): Promise<BridgeEvent<"LogMetadata"> | null>;
  findDeployToken(token: ChainAddress): Promise<BridgeEvent<"DeployToken"> | null>;
  findFinTransfer(transferId: TransferId, destinationNonce: bigint): Promise<BridgeEvent<"FinTransfer"> | null>;
}
