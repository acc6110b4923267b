// The node's runtime in this process, run one receipt at a time, so that a test can act between any two. There are
// no keys, no RPC and no clock but the test's, so the same calls always give the same results.
import { SYSTEM } from "./protocol/account-id.ts";
import { hashOf } from "./protocol/bytes.ts";
import { EMPTY_PUBLIC_KEY } from "./protocol/keys.ts";
import type { Account, Action, ActionReceipt, Outcome, OutcomeStatus, Receipt } from "./protocol/types.ts";
import { setKey } from "./runtime/access-keys.ts";
import { newAccount, storeCode, withContract } from "./runtime/accounts.ts";
import { applyBlock } from "./runtime/apply.ts";
import type { BlockContext } from "./runtime/execution.ts";
import { viewCall } from "./runtime/function-call.ts";
import { ACCOUNTS, dataOf, State } from "./runtime/state.ts";
import { convertTransaction } from "./runtime/transaction.ts";
import { VmError } from "./vm/errors.ts";

export type { Action, ActionReceipt, Outcome };

export interface SteppedTransaction {
  hash: string;
  /** Its own first, then those of its receipts, in the order that they ran. */
  outcomes: Outcome[];
  /** Undefined until its last receipt has run. */
  status?: OutcomeStatus;
}

export interface SteppedListener {
  onReceipt?(receipt: ActionReceipt, outcome: Outcome): void;
  onTransaction?(transaction: SteppedTransaction): void;
}

const START_SECONDS = 1_800_000_000;
/** An account's own record and its one key. */
const ACCOUNT_BYTES = 182;

function finalStatus(outcomes: Outcome[], id: string): OutcomeStatus {
  const { status } = outcomes.find((outcome) => outcome.id === id) as Outcome;
  return "SuccessReceiptId" in status ? finalStatus(outcomes, status.SuccessReceiptId) : status;
}

export class SteppedChain {
  /** Unix seconds. It moves only when it is set. */
  now = START_SECONDS;
  readonly listeners: SteppedListener[] = [];
  private readonly state = new State();
  private readonly queue: Receipt[] = [];
  /** Callbacks that wait for their results, by id. */
  private readonly waiting = new Map<string, ActionReceipt>();
  private readonly open = new Map<string, SteppedTransaction>();
  private height = 1;

  createAccount(id: string, balance: bigint, code?: Uint8Array): void {
    const { state } = this;
    const contract = code ? ({ by: "local", id: storeCode(state, code) } as const) : null;
    state.set(ACCOUNTS, id, withContract(state, { ...newAccount(balance), storageUsage: ACCOUNT_BYTES }, contract));
    setKey(state, id, EMPTY_PUBLIC_KEY, { nonce: 0n, permission: "FullAccess" });
    state.commit({ type: "migration" });
  }

  account(id: string): Account | undefined {
    return this.state.get(ACCOUNTS, id);
  }

  /** A contract's storage, with one character per byte of each key. */
  records(id: string): [string, Uint8Array][] {
    return [...this.state.entries(dataOf(id))];
  }

  /** Writes a record without counting its bytes, as a sandbox's state patch does. */
  patch(id: string, key: string, value: Uint8Array): void {
    this.state.set(dataOf(id), key, value);
    this.state.commit({ type: "migration" });
  }

  /** @throws Error with the VM's words. */
  view(accountId: string, method: string, input: Uint8Array): Uint8Array {
    const account = this.account(accountId);
    if (!account) throw new Error(`There is no account ${accountId}.`);
    const viewed = viewCall(this.state, this.context(), { accountId, account, method, input });
    if (viewed instanceof VmError) throw new Error(viewed.debug);
    return viewed.result;
  }

  /** Queues the transaction's first receipt behind all others. @throws Error if the signer cannot pay for it. */
  submit(signerId: string, receiverId: string, actions: Action[]): SteppedTransaction {
    const hash = hashOf(`transaction/${++this.height}`);
    const unchecked = { publicKey: EMPTY_PUBLIC_KEY, blockHash: "", signature: new Uint8Array(), size: 0 };
    const tx = { hash, signerId, receiverId, actions, nonce: BigInt(this.height), strictNonce: false, ...unchecked };
    const { receipt, outcome } = convertTransaction(this.state, tx, this.height);
    const transaction = { hash, outcomes: [outcome] };
    this.open.set(hash, transaction);
    this.queue.push(receipt);
    return transaction;
  }

  /** The receipts that have yet to run, oldest first. */
  get pending(): readonly Receipt[] {
    return this.queue;
  }

  /** Runs the oldest receipt, or the oldest of one transaction. False if there is none. */
  step(of?: SteppedTransaction): boolean {
    const index = this.queue.findIndex(({ txHash }) => !of || txHash === of.hash);
    if (index < 0) return false;
    const [receipt] = this.queue.splice(index, 1) as [Receipt];
    this.run(receipt);
    const transaction = this.open.get(receipt.txHash);
    if (transaction && !this.queue.some(({ txHash }) => txHash === receipt.txHash)) this.close(transaction);
    return true;
  }

  /** Runs everything, or one transaction while all others wait. */
  settle(of?: SteppedTransaction): void {
    while (this.step(of));
  }

  private context(): BlockContext {
    const timestamp = BigInt(this.now) * 1_000_000_000n;
    return { chainId: "stepped", height: this.height, timestamp, epochHeight: 1, stakes: new Map(), randomValue: "" };
  }

  private run(receipt: Receipt): void {
    this.height++;
    if (receipt.kind === "Action") this.waiting.set(receipt.id, receipt);
    const applied = applyBlock(this.state, this.context(), { transactions: [], receipts: [receipt] }, () => {});
    this.state.takeChanges();
    // A refund runs no code, so there is nothing to gain by acting before it.
    const isRefund = (sent: Receipt): boolean => sent.predecessorId === SYSTEM;
    this.queue.push(...applied.outgoing.filter((sent) => !isRefund(sent)));
    for (const outcome of applied.outcomes) {
      const executed = this.waiting.get(outcome.id) as ActionReceipt;
      this.waiting.delete(outcome.id);
      this.open.get(receipt.txHash)?.outcomes.push(outcome);
      for (const listener of this.listeners) listener.onReceipt?.(executed, outcome);
    }
    for (const refund of applied.outgoing.filter(isRefund)) this.run(refund);
  }

  private close(transaction: SteppedTransaction): void {
    this.open.delete(transaction.hash);
    transaction.status = finalStatus(transaction.outcomes, transaction.hash);
    for (const listener of this.listeners) listener.onTransaction?.(transaction);
  }
}
