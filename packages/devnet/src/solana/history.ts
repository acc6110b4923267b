import { EventEmitter } from "node:events";
import type { TransactionRecord } from "./journal.ts";
import type { Address } from "./runtime/accounts.ts";

export type Commitment = "processed" | "confirmed" | "finalized";

/** The transactions that landed. Each is confirmed at once, and finalized after a delay. */
export class History extends EventEmitter<{ confirmed: [TransactionRecord]; finalized: [TransactionRecord] }> {
  /** Of the transactions that land from now on. */
  finalityMs: number;
  readonly #bySignature = new Map<string, TransactionRecord>();
  readonly #byAddress = new Map<Address, TransactionRecord[]>();
  /** Oldest first. */
  readonly #unfinalized = new Map<TransactionRecord, NodeJS.Timeout>();

  constructor(finalityMs: number) {
    super();
    this.finalityMs = finalityMs;
    // Every websocket listens.
    this.setMaxListeners(0);
  }

  add(record: TransactionRecord, { final }: { final: boolean }): void {
    this.#bySignature.set(record.signature, record);
    for (const address of record.keys) {
      const records = this.#byAddress.get(address) ?? [];
      records.push(record);
      this.#byAddress.set(address, records);
    }

    const finalize = (): void => {
      this.#unfinalized.delete(record);
      this.emit("finalized", record);
    };
    const waits = !final && this.finalityMs > 0;
    if (waits) this.#unfinalized.set(record, setTimeout(finalize, this.finalityMs));
    this.emit("confirmed", record);
    if (!waits) finalize();
  }

  find(signature: string, commitment: Commitment = "confirmed"): TransactionRecord | undefined {
    const record = this.#bySignature.get(signature);
    return record && this.hasReached(record, commitment) ? record : undefined;
  }

  /** Oldest first. */
  mentioning(address: Address): readonly TransactionRecord[] {
    return this.#byAddress.get(address) ?? [];
  }

  hasReached(record: TransactionRecord, commitment: Commitment): boolean {
    return commitment !== "finalized" || !this.#unfinalized.has(record);
  }

  /** The newest slot at this commitment, when the newest of all is `head`. */
  slotAt(commitment: Commitment, head: number): number {
    const [oldest] = this.#unfinalized.keys();
    return commitment === "finalized" && oldest ? oldest.slot - 1 : head;
  }

  stop(): void {
    for (const timer of this.#unfinalized.values()) clearTimeout(timer);
  }
}
