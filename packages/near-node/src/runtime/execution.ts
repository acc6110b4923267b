import { SYSTEM } from "../protocol/account-id.ts";
import { hashOf } from "../protocol/bytes.ts";
import { EMPTY_PUBLIC_KEY } from "../protocol/keys.ts";
import {
  type Account,
  type ActionReceipt,
  type GasProfile,
  type Json,
  ProtocolError,
  type Receipt,
} from "../protocol/types.ts";
import type { CallContext, PromisedReceipt } from "../vm/context.ts";
import { ACCOUNTS, type State } from "./state.ts";

export type BlockContext = CallContext["block"] & { randomValue: string };

/** Fails the current action with an `ActionErrorKind`. */
export function fail(kind: string, detail?: Json): never {
  throw new ProtocolError(detail === undefined ? kind : { [kind]: detail });
}

/** What the actions of one receipt have done so far. */
export class Execution {
  /** Whose authority the actions have. Creating an account lends the rest of the batch that account's. */
  actorId: string;
  gasBurnt = 0;
  /** Passed on to new receipts. */
  gasForwarded = 0;
  /** The part of `gasBurnt` that contract code burnt, of which the contract earns a share. */
  gasBurntByCode = 0;
  /** Burnt outright, not as gas. */
  tokensBurnt = 0n;
  readonly logs: string[] = [];
  readonly profile: GasProfile = { host: {}, action: {} };
  receipts: Receipt[] = [];
  /** The last action's value, or the new receipt whose result stands for this one's. */
  result: Uint8Array | ActionReceipt = new Uint8Array();
  private idsMade = 0;

  constructor(
    readonly state: State,
    readonly block: BlockContext,
    readonly receipt: ActionReceipt,
    readonly promiseResults: (Uint8Array | null)[],
  ) {
    this.actorId = receipt.predecessorId;
  }

  get accountId(): string {
    return this.receipt.receiverId;
  }

  get exists(): boolean {
    return this.state.get(ACCOUNTS, this.accountId) !== undefined;
  }

  /** The receiver. Reading it fails the action if there is none. */
  get account(): Account {
    return this.state.get(ACCOUNTS, this.accountId) ?? fail("AccountDoesNotExist", { account_id: this.accountId });
  }

  set account(account: Account | undefined) {
    this.state.set(ACCOUNTS, this.accountId, account);
  }

  /** Who gets deposits back. */
  get refundTo(): string {
    return this.receipt.refundTo ?? this.receipt.predecessorId;
  }

  addCodeGas(burnt: number, profile: GasProfile): void {
    this.gasBurnt += burnt;
    this.gasBurntByCode += burnt;
    for (const category of ["host", "action"] as const) {
      const totals = this.profile[category];
      for (const [cost, gas] of Object.entries(profile[category])) totals[cost] = (totals[cost] ?? 0) + gas;
    }
  }

  newId(): string {
    return hashOf(`${this.receipt.id}/${this.block.height}/${this.idsMade++}`);
  }

  /** Sends a receipt from the receiver, on the original signer's gas. */
  send(promised: PromisedReceipt): ActionReceipt {
    const { txHash, signerId, signerPublicKey, gasPrice } = this.receipt;
    const header = { id: this.newId(), predecessorId: this.accountId, signerId, signerPublicKey, gasPrice };
    const receipt: ActionReceipt = { kind: "Action", txHash, ...header, ...promised };
    this.receipts.push(receipt);
    return receipt;
  }

  sendData(receiverId: string, dataId: string, data: Uint8Array | null, isResume = false): void {
    this.receipts.push({
      kind: "Data",
      txHash: this.receipt.txHash,
      id: this.newId(),
      predecessorId: this.accountId,
      receiverId,
      dataId,
      data,
      isResume,
    });
  }

  /** @param gasPaidWith For a refund of gas, the key whose allowance also gets it back. */
  refund(receiverId: string, deposit: bigint, gasPaidWith?: string): void {
    if (deposit === 0n) return;
    this.receipts.push({
      kind: "Action",
      txHash: this.receipt.txHash,
      id: this.newId(),
      predecessorId: SYSTEM,
      receiverId,
      signerId: gasPaidWith ? receiverId : SYSTEM,
      signerPublicKey: gasPaidWith ?? EMPTY_PUBLIC_KEY,
      gasPrice: 0n,
      actions: [{ kind: "Transfer", deposit }],
      inputDataIds: [],
      outputDataReceivers: [],
    });
  }
}
