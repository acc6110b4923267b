import type { AccessKey, Account, ActionReceipt } from "../protocol/types.ts";

/** The name of a map from strings to `T`. Values are never mutated, only replaced. */
export type Table<T> = string & { readonly holds?: T };

export const ACCOUNTS: Table<Account> = "account";
/** By public key. */
export const keysOf = (accountId: string): Table<AccessKey> => `key/${accountId}`;
/** By storage key, one character per byte. */
export const dataOf = (accountId: string): Table<Uint8Array> => `data/${accountId}`;
/** By hash, so that accounts with the same contract share it. */
export const CODE: Table<Uint8Array> = "code";
/** From `by/id` of a global contract to its code's hash. */
export const GLOBAL_CONTRACTS: Table<string> = "global";
/** Receipts that wait for promise results, under each data id that they still lack. */
export const WAITING: Table<ActionReceipt> = "waiting";
/** Promise results by data id, until their receipt runs. Null is a failure. */
export const RESULTS: Table<Uint8Array | null> = "result";
/** Pending yields by data id, oldest first. */
export const YIELDS: Table<{ accountId: string; txHash: string; expiresAt: number; yieldId?: string }> = "yield";
/** From `account/yield id` to data id. */
export const YIELD_IDS: Table<string> = "yield-id";
/** Each account's latest stake action. */
export const PROPOSALS: Table<{ stake: bigint; publicKey: string; epochHeight: number }> = "proposal";

export interface StateReader {
  get<T>(table: Table<T>, key: string): T | undefined;
  entries<T>(table: Table<T>): Iterable<[string, T]>;
}

/** As `EXPERIMENTAL_changes` reports it. */
export type Cause =
  | { type: "initial_state" | "validator_accounts_update" | "migration" }
  | { type: "transaction_processing"; tx_hash: string }
  | { type: "receipt_processing" | "action_receipt_gas_reward" | "postponed_receipt"; receipt_hash: string };

export interface Change {
  cause: Cause;
  table: string;
  key: string;
  before: unknown;
  after: unknown;
}

export type Tables = Map<string, Map<string, unknown>>;

function tableIn(tables: Tables, name: string): Map<string, unknown> {
  const table = tables.get(name) ?? new Map<string, unknown>();
  tables.set(name, table);
  return table;
}

/** The current state. Writes take effect at once, and can be undone until they are committed. */
export class State implements StateReader {
  /** The value that each written key had at the last commit. */
  private originals: Tables = new Map();
  private changes: Change[] = [];

  constructor(readonly tables: Tables = new Map()) {}

  get<T>(table: Table<T>, key: string): T | undefined {
    return this.tables.get(table)?.get(key) as T | undefined;
  }

  entries<T>(table: Table<T>): Iterable<[string, T]> {
    return (this.tables.get(table) ?? []) as Iterable<[string, T]>;
  }

  /** Undefined deletes. */
  set<T>(table: Table<T>, key: string, value: NoInfer<T> | undefined): void {
    const originals = tableIn(this.originals, table);
    if (!originals.has(key)) originals.set(key, this.get(table, key));
    this.write(table, key, value);
  }

  /** Sets a value without recording the change. */
  write(name: string, key: string, value: unknown): void {
    const table = tableIn(this.tables, name);
    if (value === undefined) table.delete(key);
    else table.set(key, value);
    if (table.size === 0) this.tables.delete(name);
  }

  commit(cause: Cause): void {
    for (const [table, originals] of this.originals) {
      for (const [key, before] of originals) {
        const after = this.get(table, key);
        if (after !== before) this.changes.push({ cause, table, key, before, after });
      }
    }
    this.originals = new Map();
  }

  rollback(): void {
    for (const [table, originals] of this.originals) {
      for (const [key, before] of originals) this.write(table, key, before);
    }
    this.originals = new Map();
  }

  /** Hands over what has been committed since the last time. */
  takeChanges(): Change[] {
    return this.changes.splice(0);
  }
}

/** The state as it was before some changes. Valid only until the current state changes again. */
export class PastState implements StateReader {
  private readonly undone: Tables = new Map();

  constructor(private readonly current: StateReader) {}

  /** Call it with the newest block's changes first. */
  undo(changes: Change[]): void {
    for (const { table, key, before } of changes.toReversed()) tableIn(this.undone, table).set(key, before);
  }

  get<T>(table: Table<T>, key: string): T | undefined {
    const undone = this.undone.get(table);
    return undone?.has(key) ? (undone.get(key) as T | undefined) : this.current.get(table, key);
  }

  entries<T>(table: Table<T>): Iterable<[string, T]> {
    const merged = new Map<string, unknown>([...this.current.entries(table), ...(this.undone.get(table) ?? [])]);
    return [...merged].filter(([, value]) => value !== undefined) as [string, T][];
  }
}
