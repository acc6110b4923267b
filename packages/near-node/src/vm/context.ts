import type { Account, ActionReceipt } from "../protocol/types.ts";

/** One account's key-value records. Keys have one character per byte. */
export interface Storage {
  get(key: string): Uint8Array | undefined;
  set(key: string, value: Uint8Array | undefined): void;
  /** Leaves out what nearcore's trie charges and its VM does not, for comparing with that VM alone. */
  isFlat?: boolean;
}

/** What only a call inside a receipt has. A view has none of it. */
export interface Caller {
  signerId: string;
  signerPublicKey: string;
  predecessorId: string;
  refundTo: string;
  /** Null is a failed promise. */
  promiseResults: (Uint8Array | null)[];
  /** The accounts that wait for this call's result. */
  resultReceivers: string[];
  newDataId(): string;
  /** Registers a yield of the current account. @returns False if one with this `yieldId` is pending. */
  openYield(dataId: string, yieldId?: string): boolean;
  /** @returns The data id, if the current account has such a yield pending. */
  findYield(by: "dataId" | "yieldId", id: string): string | undefined;
}

export interface CallContext {
  accountId: string;
  account: Account;
  method: string;
  input: Uint8Array;
  deposit: bigint;
  prepaidGas: number;
  block: { chainId: string; height: number; timestamp: bigint; epochHeight: number; stakes: Map<string, bigint> };
  randomSeed: Uint8Array;
  storage: Storage;
  caller?: Caller;
}

/** A receipt that a contract asks for. The runtime fills in the rest. */
export type PromisedReceipt = Pick<
  ActionReceipt,
  "receiverId" | "actions" | "inputDataIds" | "outputDataReceivers" | "refundTo" | "isYield"
>;
