import type { VersionedTransaction } from "@solana/web3.js";
import bs58 from "bs58";
import pLimit from "p-limit";
import { Clock } from "./clock.ts";
import type { History } from "./history.ts";
import type { Balances, Change, Journal } from "./journal.ts";
import {
  type Account,
  type AccountSource,
  type Address,
  ASSOCIATED_TOKEN_PROGRAM,
  CLOCK_SYSVAR,
  COMPUTE_BUDGET_PROGRAM,
  LOOKUP_TABLE_PROGRAM,
  RENT_SYSVAR,
  rentExemptAccount,
  SYSTEM_PROGRAM,
  TOKEN_2022_PROGRAM,
  TOKEN_PROGRAM,
  withWrites,
} from "./runtime/accounts.ts";
import { dropped, type EmulatedProgram, execute, type Outcome, SLOT_HASHES_SYSVAR } from "./runtime/execute.ts";
import { Svm } from "./runtime/svm.ts";
import { parseMint, parseTokenAccount } from "./runtime/token.ts";
import { loadTransaction } from "./runtime/transaction.ts";
import { TransactionFailure } from "./runtime/transaction-error.ts";

const MEMO_PROGRAM = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr";
const SYSVAR_OWNER = "Sysvar1111111111111111111111111111111111111";
const BUILTINS = [
  ...[SYSTEM_PROGRAM, COMPUTE_BUDGET_PROGRAM, LOOKUP_TABLE_PROGRAM, MEMO_PROGRAM],
  ...[TOKEN_PROGRAM, TOKEN_2022_PROGRAM, ASSOCIATED_TOKEN_PROGRAM, CLOCK_SYSVAR, RENT_SYSVAR],
];
const RECENT_SLOTS = 512;

export function signatureOf(transaction: VersionedTransaction): string {
  return bs58.encode(transaction.signatures[0] ?? []);
}

/** The chain's state. It runs one thing at a time, and writes each change to the journal before it can be seen. */
export class Ledger implements AccountSource {
  readonly clock = new Clock();
  readonly svm = new Svm();
  readonly history: History;
  readonly #journal: Journal;
  readonly #programs: Map<Address, EmulatedProgram>;
  readonly #accounts = new Map<Address, Account>();
  readonly #builtins = new Map<Address, Account | undefined>();
  readonly #enqueue = pLimit(1);

  constructor(journal: Journal, history: History, programs: Map<Address, EmulatedProgram>) {
    this.#journal = journal;
    this.history = history;
    this.#programs = programs;
  }

  /** Replays the journal, or begins one with the genesis accounts. */
  async start(genesis: Map<Address, Account>): Promise<void> {
    const builtins = await this.svm.readBuiltins(BUILTINS);
    for (const [index, address] of BUILTINS.entries()) this.#builtins.set(address, builtins[index]);
    for (const change of this.#journal.past) this.#apply(change, { final: true });
    if (this.#journal.past.length === 0) this.#commit({ genesisMs: this.clock.genesisMs, accounts: [...genesis] });
  }

  async stop(): Promise<void> {
    await this.#enqueue(() => this.svm.stop());
    this.history.stop();
  }

  get(address: Address): Account | undefined {
    const account = this.#accounts.get(address) ?? this.#builtins.get(address);
    if (!account || address !== CLOCK_SYSVAR) return account;
    const fields = BigInt64Array.from([this.clock.slot, 0, 0, 0, this.clock.unixTime], BigInt);
    return { ...account, data: new Uint8Array(fields.buffer) };
  }

  entries(): [Address, Account][] {
    return [...this.#accounts];
  }

  /** Changes state without a transaction. */
  write(build: () => Change): Promise<void> {
    return this.#enqueue(async () => this.#commit(build()));
  }

  simulate(transaction: VersionedTransaction): Promise<Outcome> {
    return this.#enqueue(async () => (await this.#run(transaction)).outcome);
  }

  /** The caller has verified the signatures. With `onlyIfSuccessful`, as under preflight, a failure costs nothing. */
  submit(transaction: VersionedTransaction, { onlyIfSuccessful }: { onlyIfSuccessful: boolean }): Promise<Outcome> {
    return this.#enqueue(async () => {
      const { outcome, keys, blockTime } = await this.#run(transaction);
      if (!outcome.lands || (outcome.error && onlyIfSuccessful)) return outcome;

      const { error, logs, inner, computeUnits, messages } = outcome;
      const writes = new Map([...outcome.writes].filter(([address]) => !this.#isFixed(address)));
      this.#commit({
        accounts: [...writes].map(([address, account]) => [address, account ?? null]),
        transaction: {
          signature: signatureOf(transaction),
          // Taken only now: a slot that a reader was told is final must never gain a transaction.
          slot: this.clock.slot + 1,
          wire: transaction.serialize(),
          before: balancesOf(keys, this),
          after: balancesOf(keys, withWrites(this, writes)),
          ...{ blockTime, keys, error, logs, inner, computeUnits, messages },
        },
      });
      return outcome;
    });
  }

  async #run(transaction: VersionedTransaction): Promise<{ outcome: Outcome; keys: Address[]; blockTime: number }> {
    const { unixTime, slot } = this.clock;
    try {
      if (!this.clock.isRecent(transaction.message.recentBlockhash)) throw new TransactionFailure("BlockhashNotFound");
      if (this.history.find(signatureOf(transaction))) throw new TransactionFailure("AlreadyProcessed");
      const loaded = loadTransaction(transaction, this);
      const keys = loaded.keys.map((key) => key.address);
      const get = (address: Address): Account | undefined =>
        address === SLOT_HASHES_SYSVAR && keys.includes(LOOKUP_TABLE_PROGRAM)
          ? slotHashes(slot)
          : this.#accounts.get(address);
      const environment = { svm: this.svm, accounts: { get }, slot: slot + 1, unixTime };
      return { outcome: await execute(environment, loaded, this.#programs), keys, blockTime: unixTime };
    } catch (error) {
      if (error instanceof TransactionFailure) return { outcome: dropped(error.error), keys: [], blockTime: unixTime };
      throw error;
    }
  }

  /** Programs and sysvars, which no transaction changes. */
  #isFixed(address: Address): boolean {
    return this.#builtins.has(address) || this.#accounts.get(address)?.executable === true;
  }

  #commit(change: Change): void {
    this.#journal.append(change);
    this.#apply(change, { final: false });
  }

  #apply({ genesisMs, clockOffset, accounts, transaction }: Change, finality: { final: boolean }): void {
    this.clock.genesisMs = genesisMs ?? this.clock.genesisMs;
    this.clock.offset = clockOffset ?? this.clock.offset;
    for (const [address, account] of accounts) {
      if (account) this.#accounts.set(address, account);
      else this.#accounts.delete(address);
    }
    if (!transaction) return;
    this.clock.occupy(transaction.slot);
    this.history.add(transaction, finality);
  }
}

function balancesOf(keys: Address[], accounts: AccountSource): Balances {
  return {
    lamports: keys.map((address) => accounts.get(address)?.lamports ?? 0n),
    tokens: keys.flatMap((address, index) => {
      const held = parseTokenAccount(accounts.get(address));
      const mint = held && parseMint(held.mint, accounts.get(held.mint));
      if (!held || !mint) return [];
      const { program, owner, amount } = held;
      return [{ index, program, mint: mint.address, owner, amount, decimals: mint.decimals }];
    }),
  };
}

/** The lookup table program reads this to check that a new table's slot is recent. It ignores the hashes. */
function slotHashes(newest: number): Account {
  const count = Math.min(RECENT_SLOTS, newest + 1);
  const data = Buffer.alloc(8 + 40 * RECENT_SLOTS);
  data.writeBigUInt64LE(BigInt(count));
  for (let age = 0; age < count; age++) data.writeBigUInt64LE(BigInt(newest - age), 8 + 40 * age);
  return rentExemptAccount(SYSVAR_OWNER, data);
}
