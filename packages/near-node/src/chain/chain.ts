import { SYSTEM } from "../protocol/account-id.ts";
import { hashOf, ZERO_HASH } from "../protocol/bytes.ts";
import { type Json, ProtocolError, type Transaction } from "../protocol/types.ts";
import { applyBlock } from "../runtime/apply.ts";
import type { BlockContext } from "../runtime/execution.ts";
import { ACCOUNTS, PastState, State, type StateReader, YIELDS } from "../runtime/state.ts";
import { chargeTransaction, checkTransactionForm } from "../runtime/transaction.ts";
import type { Block } from "./block.ts";
import type { Genesis } from "./genesis.ts";
import { applyRecords, recountStorage, type StateRecord } from "./records.ts";
import type { Store } from "./store.ts";

/** The pace while work awaits finality or a yield its timeout. A result is then final about as late as on a real sandbox. */
const SETTLING_BLOCK_MS = 250;
const IDLE_BLOCK_MS = 500;
const NANOSECONDS_PER_FORWARDED_BLOCK = 1_000_000_000n;
/** Past state is rebuilt by undoing blocks, so how far back it goes is limited. */
const MAX_UNDONE_BLOCKS = 50_000;

const nanoseconds = (milliseconds: number): bigint => BigInt(milliseconds) * 1_000_000n;

/** A transaction on its way into a block. */
export interface Submission {
  /** Set if it turned out invalid after all, because another one got in first. */
  error?: Json;
}

/** A one-shard chain that makes blocks at once while there is work, and slowly while there is none. */
export class Chain {
  readonly state: State;
  readonly genesisHash: string;
  head: Block;
  private readonly pool = new Map<string, Submission & { tx: Transaction }>();
  private readonly waiters = new Set<() => void>();
  private readonly stakes: Map<string, bigint>;
  private lastWorkHeight = 0;
  /** Someone is waiting for this height to be final. */
  private wantedFinal = 0;
  /** Above zero, blocks come at this interval whatever there is to do. */
  private blockMs = 0;
  private producedAt = 0;
  private cancelNext = (): void => {};

  constructor(
    readonly genesis: Genesis,
    readonly store: Store,
  ) {
    this.stakes = new Map(genesis.validators.map(({ account_id, amount }) => [account_id, amount]));
    this.genesisHash = hashOf(`${genesis.chain_id}/${genesis.genesis_time}/${genesis.genesis_height}`);
    const restored = store.restore();
    this.state = restored?.state ?? new State();
    this.head = restored?.head ?? this.makeGenesisBlock();
    // Brings the clock up to date after a restart, and makes `final` a block that new transactions can refer to.
    this.advanceToFinal();
  }

  private makeGenesisBlock(): Block {
    const { state, genesis, genesisHash: hash } = this;
    applyRecords(state, genesis.records);
    recountStorage(state);
    state.commit({ type: "initial_state" });
    const height = genesis.genesis_height;
    const block: Block = {
      ...{ height, hash, prevHeight: null, prevHash: ZERO_HASH, finalHeight: height, finalHash: hash },
      ...{ transactions: [], outcomes: [], local: [], outgoing: [], delayed: [], gasBurnt: 0, destroyed: 0n },
      timestamp: nanoseconds(Date.parse(genesis.genesis_time)),
      clockOffset: nanoseconds(-1000 * genesis.seconds_behind),
      totalSupply: [...state.entries(ACCOUNTS)].reduce((total, [, { amount, locked }]) => total + amount + locked, 0n),
      changes: state.takeChanges(),
    };
    this.store.append(block, state);
    return block;
  }

  epochHeight(height: number): number {
    return Math.floor((height - this.genesis.genesis_height) / this.genesis.epoch_length) + 1;
  }

  epochStart(height: number): number {
    return height - ((height - this.genesis.genesis_height) % this.genesis.epoch_length);
  }

  contextOf({ height, timestamp, prevHash }: Pick<Block, "height" | "timestamp" | "prevHash">): BlockContext {
    const [chainId, epochHeight] = [this.genesis.chain_id, this.epochHeight(height)];
    return { chainId, height, timestamp, epochHeight, stakes: this.stakes, randomValue: hashOf(`random/${prevHash}`) };
  }

  /** @returns Undefined if the block is too far back. */
  stateAt(block: Block): StateReader | undefined {
    const past = new PastState(this.state);
    let later: Block | undefined = this.head;
    for (let undone = 0; later && undone < MAX_UNDONE_BLOCKS; undone++) {
      if (later.height === block.height) return past;
      past.undo(later.changes);
      later = this.store.at(later.prevHeight ?? -1);
    }
    return undefined;
  }

  get isBusy(): boolean {
    return this.pool.size + this.head.outgoing.length + this.head.delayed.length > 0;
  }

  /** Queues a transaction, unless it is known already. Throws the protocol's `InvalidTxError`. */
  submit(tx: Transaction): Submission {
    const known = this.pool.get(tx.hash) ?? (this.store.find("outcome", tx.hash) && {});
    checkTransactionForm(tx);
    if (known) return known;
    const anchor = this.store.find("block", tx.blockHash);
    if (!anchor || this.head.height - anchor.height > this.genesis.transaction_validity_period)
      throw new ProtocolError("Expired");
    chargeTransaction(this.state, tx, this.head.height + 1);
    const submission = { tx, error: undefined };
    this.pool.set(tx.hash, submission);
    this.schedule();
    return submission;
  }

  /** Returns once the patch is final. */
  patch(records: StateRecord[]): void {
    applyRecords(this.state, records);
    this.state.commit({ type: "migration" });
    this.advanceToFinal();
  }

  /** Like nearcore, it makes the last blocks of an epoch on the way, and returns before the last leap is final. */
  fastForward(heights: number): void {
    const target = this.head.height + heights;
    const epochStart = this.epochStart(target);
    for (const height of [epochStart - 2, epochStart - 1, target]) {
      if (height > this.head.height) this.produce(height - this.head.height);
    }
  }

  private advanceToFinal(): void {
    const height = this.head.height + 1;
    while (this.head.finalHeight < height) this.produce();
  }

  /** Makes blocks without delay until this height is final. */
  hurryFinality(height: number): void {
    this.wantedFinal = Math.max(this.wantedFinal, height);
    this.schedule();
  }

  setBlockTime(milliseconds: number): void {
    this.blockMs = milliseconds;
    this.schedule();
  }

  nextBlock(): Promise<void> {
    return new Promise((resolve) => this.waiters.add(resolve));
  }

  /** @param forwarded How many heights to leap, each a second of time. */
  private produce(forwarded = 0): void {
    this.producedAt = performance.now();
    const { head: prev, state, pool } = this;
    const height = prev.height + Math.max(1, forwarded);
    const clockOffset = prev.clockOffset + BigInt(forwarded) * NANOSECONDS_PER_FORWARDED_BLOCK;
    const now = nanoseconds(Date.now()) + clockOffset;
    const timestamp = now > prev.timestamp ? now : prev.timestamp + 1n;
    const header = { height, timestamp, clockOffset, prevHeight: prev.height, prevHash: prev.hash };

    // Sorting lets one key's transactions arrive in any order within a block.
    const transactions = [...pool.values()].map(({ tx }) => tx).sort((a, b) => Number(a.nonce - b.nonce));
    const receipts = [...prev.delayed, ...prev.outgoing];
    const applied = applyBlock(state, this.contextOf(header), { transactions, receipts }, (tx, error) => {
      Object.assign(pool.get(tx.hash) ?? {}, { error });
    });
    pool.clear();

    // Clients here are answered after refunds, one block later than on nearcore. Such a block does not advance
    // finality, so that they see the same thing: a result that is not final yet.
    const onlyRefunds =
      transactions.length === 0 &&
      receipts.length > 0 &&
      receipts.every(({ predecessorId }) => predecessorId === SYSTEM);
    const final =
      onlyRefunds || prev.prevHeight === null
        ? { finalHeight: prev.finalHeight, finalHash: prev.finalHash }
        : { finalHeight: prev.prevHeight, finalHash: prev.prevHash };

    this.head = {
      ...header,
      ...applied,
      hash: hashOf(`${prev.hash}/${height}/${timestamp}`),
      ...final,
      totalSupply: prev.totalSupply - applied.destroyed,
      changes: state.takeChanges(),
    };
    this.store.append(this.head, state);
    if (applied.outcomes.length > 0 || forwarded > 0) this.lastWorkHeight = height;

    for (const wake of this.waiters) wake();
    this.waiters.clear();
    this.schedule();
  }

  private schedule(): void {
    this.cancelNext();
    const { finalHeight } = this.head;
    if (this.blockMs > 0) {
      const timer = setTimeout(() => this.produce(), Math.max(1, this.producedAt + this.blockMs - performance.now()));
      this.cancelNext = () => clearTimeout(timer);
    } else if (this.isBusy || finalHeight < this.wantedFinal) {
      // Requests are read between any two blocks, so other transactions can come between a call and its callback.
      const immediate = setImmediate(() => this.produce());
      this.cancelNext = () => clearImmediate(immediate);
    } else {
      const settling = finalHeight < this.lastWorkHeight || this.state.tables.has(YIELDS);
      const timer = setTimeout(() => this.produce(), settling ? SETTLING_BLOCK_MS : IDLE_BLOCK_MS);
      this.cancelNext = () => clearTimeout(timer);
    }
  }

  close(): void {
    this.cancelNext();
    this.store.close();
  }
}
