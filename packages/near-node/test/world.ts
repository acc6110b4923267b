// The runtime alone, a block at a time, checking after each that no token has appeared or vanished.
import { expect } from "vitest";
import { hashOf } from "../src/protocol/bytes.ts";
import { receiptGas, totalDeposit } from "../src/protocol/fees.ts";
import { generateKeyPair } from "../src/protocol/keys.ts";
import type { Action, Json, Outcome, Receipt, Transaction } from "../src/protocol/types.ts";
import { getKey, nonceOf, setKey } from "../src/runtime/access-keys.ts";
import { newAccount, storeCode, withContract } from "../src/runtime/accounts.ts";
import { applyBlock } from "../src/runtime/apply.ts";
import { ACCOUNTS, dataOf, keysOf, State, WAITING } from "../src/runtime/state.ts";
import { APP } from "./contracts.ts";

export const NEAR = 10n ** 24n;
export const KEY = generateKeyPair().publicKey;

export function call(methodName: string, args: string | Uint8Array = "", deposit = 0n, gas = 2n * 10n ** 14n): Action {
  return { kind: "FunctionCall", methodName, args: Buffer.from(args), gas, deposit };
}

export class World {
  readonly state = new State();
  readonly outcomes: Outcome[] = [];
  height = 1;
  private receipts: Receipt[] = [];
  private supply: bigint;
  private sent = 0;

  constructor() {
    for (const id of ["alice.near", "app.near", "peer.near"]) {
      const contract = id === "alice.near" ? null : ({ by: "local", id: storeCode(this.state, APP) } as const);
      this.state.set(
        ACCOUNTS,
        id,
        withContract(this.state, { ...newAccount(10_000n * NEAR), storageUsage: 182 }, contract),
      );
      setKey(this.state, id, KEY, { nonce: 0n, permission: "FullAccess" });
    }
    this.state.commit({ type: "initial_state" });
    this.supply = this.holdings();
  }

  account = (id: string) => this.state.get(ACCOUNTS, id);
  balance = (id: string) => this.account(id)?.amount ?? 0n;
  stored = (id: string) => this.state.get(dataOf(id), "key");
  logs = () => this.outcomes.flatMap(({ logs }) => logs);

  private holdings(): bigint {
    let total = 0n;
    for (const [id, { amount, locked }] of this.state.entries(ACCOUNTS)) {
      total += amount + locked;
      for (const [, key] of this.state.entries(keysOf(id))) total += key.gas?.balance ?? 0n;
    }
    for (const receipt of new Set([...this.receipts, ...new Map(this.state.entries(WAITING)).values()])) {
      if (receipt.kind === "Action")
        total +=
          totalDeposit(receipt.actions) + BigInt(receiptGas(receipt.actions, receipt.receiverId)) * receipt.gasPrice;
    }
    return total;
  }

  tx(signerId: string, receiverId: string, actions: Action[], fields: Partial<Transaction> = {}): Transaction {
    const { publicKey = KEY, nonceIndex } = fields;
    const key = getKey(this.state, signerId, publicKey);
    const nonce = (key ? nonceOf(key, nonceIndex) : 0n) + 1n;
    const unchecked = { blockHash: "", signature: new Uint8Array(), size: 0 };
    return {
      hash: hashOf(`${this.sent++}`),
      signerId,
      receiverId,
      actions,
      publicKey,
      nonce,
      strictNonce: false,
      ...unchecked,
      ...fields,
    };
  }

  /** @returns Why transactions were rejected. */
  block(...transactions: Transaction[]): Json[] {
    const rejected: Json[] = [];
    const height = ++this.height;
    const context = {
      chainId: "",
      height,
      timestamp: 0n,
      epochHeight: Math.floor(height / 500) + 1,
      stakes: new Map([["v", 50_000_000n * NEAR]]),
      randomValue: "",
    };
    const applied = applyBlock(this.state, context, { transactions, receipts: this.receipts }, (_, error) =>
      rejected.push(error),
    );
    this.receipts = [...applied.delayed, ...applied.outgoing];
    this.outcomes.push(...applied.outcomes);
    this.supply -= applied.destroyed;
    expect(this.holdings()).toBe(this.supply);
    return rejected;
  }

  settle(): void {
    while (this.receipts.length > 0) this.block();
  }

  /** @returns The value as text, or the kind of error. Undefined while it is pending. */
  result(id: string): Json | undefined {
    const status = this.outcomes.find((outcome) => outcome.id === id)?.status;
    if (!status) return undefined;
    if ("SuccessReceiptId" in status) return this.result(status.SuccessReceiptId);
    return "SuccessValue" in status
      ? Buffer.from(status.SuccessValue, "base64").toString("latin1")
      : Object(status.Failure).ActionError.kind;
  }

  /** Runs a transaction to its end. @returns Its result, or why it was rejected. */
  send(...args: Parameters<World["tx"]>): Json | undefined {
    const tx = this.tx(...args);
    const [rejected] = this.block(tx);
    this.settle();
    return rejected ?? this.result(tx.hash);
  }
}
