import { createHash } from "node:crypto";
import { type Address, addressBytes, toAddress, view } from "./runtime/accounts.ts";

const BLOCK_MS = 400;
/** How many blocks a blockhash stays usable. */
const BLOCKHASH_LIFETIME = 150;

/**
 * Blocks are counted from the wall clock, so an idle node needs no timer. Each transaction also takes a slot of its
 * own, which lets it be final at once. Block height leaves those out, or a burst would expire every blockhash.
 */
export class Clock {
  genesisMs = Date.now();
  /** Seconds that the chain's time runs ahead. It does not age blockhashes. */
  offset = 0;
  #transactions = 0;
  #height = 0;

  get height(): number {
    this.#height = Math.max(this.#height, Math.floor((Date.now() - this.genesisMs) / BLOCK_MS));
    return this.#height;
  }

  get slot(): number {
    return this.height + this.#transactions;
  }

  get unixTime(): number {
    return Math.floor(Date.now() / 1000 + this.offset);
  }

  /** Counts a transaction, and keeps a wall clock that was set back from reusing its slot. */
  occupy(slot: number): void {
    this.#transactions++;
    this.#height = Math.max(this.#height, slot - this.#transactions);
  }

  /** A blockhash ends in its height and slot, so none has to be stored and all survive a restart. */
  blockhash(height: number = this.height, slot: number = this.slot): Address {
    const position = Buffer.alloc(12);
    position.writeUIntLE(height, 0, 6);
    position.writeUIntLE(slot, 6, 6);
    const digest = createHash("sha256").update(`${this.genesisMs}`).update(position).digest();
    return toAddress(Buffer.concat([digest.subarray(0, 20), position]));
  }

  latestBlockhash(): { blockhash: Address; lastValidBlockHeight: number } {
    const { height } = this;
    return { blockhash: this.blockhash(height), lastValidBlockHeight: height + BLOCKHASH_LIFETIME };
  }

  isRecent(blockhash: Address): boolean {
    const bytes = view(addressBytes(blockhash));
    const height = bytes.readUIntLE(20, 6);
    return blockhash === this.blockhash(height, bytes.readUIntLE(26, 6)) && this.height <= height + BLOCKHASH_LIFETIME;
  }
}
