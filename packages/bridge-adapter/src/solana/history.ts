import type { PublicKey } from "@solana/web3.js";
import bs58 from "bs58";
import { z } from "zod";
import type { BridgeEvent, ChainTransaction, TransferPage } from "../chain-port.ts";
import { BridgeError, isOutage } from "../errors.ts";
import { NoHistoryError } from "../no-history.ts";
import { remember } from "../remember.ts";
import type { BridgeAccounts } from "./addresses.ts";
import { eventsOf, type RpcTransaction, transactionSchema } from "./events.ts";
import type { SolanaRpc } from "./rpc.ts";

const entrySchema = z.object({
  signature: z.string(),
  slot: z.int(),
  err: z.unknown(),
  confirmationStatus: z.string().nullish(),
});
type Entry = z.infer<typeof entrySchema>;
type Commitment = "confirmed" | "finalized";

/** Signatures to ask for. Most polls find little, so the first page is small; 1,000 is a node's limit. */
const PAGE = { first: 25, later: 1000 };
/** Each needs a request of its own. */
const TRANSACTIONS_PER_SCAN = 50;
const PARALLEL_REQUESTS = 4;
const MAX_SEARCH_PAGES = 4;

/** Reads the bridge's past from a node. */
export class SolanaHistory {
  readonly #rpc: SolanaRpc;
  readonly #bridge: BridgeAccounts;
  /** Of final transactions, which cannot change. */
  readonly #final = new Map<string, ChainTransaction>();
  /** What the last scan listed and left, oldest first. Nodes list newest first, so a backlog is walked only once. */
  #backlog: { cursor: string; entries: Entry[] } | undefined;
  /** A listing that a failure cut short, newest first, so that the next scan goes on from its end. */
  #listing: { cursorSlot: number; entries: Entry[] } | undefined;

  constructor(rpc: SolanaRpc, bridge: BridgeAccounts) {
    this.#rpc = rpc;
    this.#bridge = bridge;
  }

  async getTransaction(signature: string): Promise<ChainTransaction | null> {
    if (signature.length > 88 || bs58.decodeUnsafe(signature)?.length !== 64) return null;
    const kept = this.#final.get(signature);
    if (kept) return structuredClone(kept);
    const { status } = await this.#rpc.getStatus(signature);
    if (!status) return null;
    const commitment = status.level === "finalized" ? "finalized" : "confirmed";
    const found = status.level === "processed" ? null : await this.#fetch(signature, commitment);
    return found ? this.#toTransaction(signature, found, commitment) : { status: "pending", events: [] };
  }

  async getLatestCursor(): Promise<string> {
    const [newest] = await this.#list(this.#bridge.program, { commitment: "finalized", limit: 1 });
    return cursorAt(newest?.slot ?? 0);
  }

  /**
   * A page holds whole slots, because nodes differ in how they order the transactions within one. If the node fails or
   * limits requests part of the way, the page ends at the last slot that was read.
   */
  async scanTransfers(cursor: string = cursorAt(0)): Promise<TransferPage> {
    const known = this.#backlog?.cursor === cursor ? this.#backlog.entries : undefined;
    const entries = known ?? (await this.#listAfter(slotOf(cursor)));
    const wantedSlot = entries.slice(0, TRANSACTIONS_PER_SCAN).at(-1)?.slot;
    if (wantedSlot === undefined) return { transfers: [], cursor, caughtUp: true };
    this.#backlog = { cursor, entries };

    const wanted = entries.filter(({ slot }) => slot <= wantedSlot);
    const read = new Map<Entry, BridgeEvent[]>();
    let failure: unknown;
    try {
      for await (const [entry, events] of this.#eventsIn(wanted)) read.set(entry, events);
    } catch (error) {
      failure = error;
    }
    const unreadSlot = wanted.find((entry) => !entry.err && !read.has(entry))?.slot ?? wantedSlot + 1;
    const lastSlot = wanted.findLast(({ slot }) => slot < unreadSlot)?.slot;
    if (lastSlot === undefined || (failure && !isOutage(failure))) throw failure;

    const transfers = [...read]
      .flatMap(([{ slot }, events]) => (slot <= lastSlot ? events : []))
      .filter((event) => event.kind === "InitTransfer")
      .sort((a, b) => Number(a.originNonce - b.originNonce));
    const left = entries.filter(({ slot }) => slot > lastSlot);
    this.#backlog = left.length > 0 ? { cursor: cursorAt(lastSlot), entries: left } : undefined;
    // The end of a remembered backlog may no longer be the end of the chain.
    return { transfers, cursor: cursorAt(lastSlot), caughtUp: left.length === 0 && !known };
  }

  /**
   * Looks for an event among the transactions that mention the address, final or not. It reads at most `newest` of
   * the latest and `oldest` of the earliest that a few pages reach.
   */
  async search<Found extends BridgeEvent>(
    address: PublicKey,
    reach: { newest: number; oldest: number },
    matches: (event: BridgeEvent) => event is Found,
  ): Promise<Found | null> {
    const entries: Entry[] = [];
    let pages = 0;
    for await (const page of this.#pages(address, "confirmed")) {
      entries.push(...page.filter(({ err }) => !err));
      if (++pages === MAX_SEARCH_PAGES) break;
    }
    const earliest = entries.toReversed().slice(0, reach.oldest);
    for await (const [, events] of this.#eventsIn([...new Set([...earliest, ...entries.slice(0, reach.newest)])])) {
      const found = events.find(matches);
      if (found) return found;
    }
    return null;
  }

  /**
   * A cursor's slot holds a transaction of the bridge, so meeting that slot proves that nothing was left out. The
   * RPC's own `until` proves nothing: a node that has pruned its history just stops early.
   */
  async #listAfter(cursorSlot: number): Promise<Entry[]> {
    const entries = this.#listing?.cursorSlot === cursorSlot ? this.#listing.entries : [];
    this.#listing = undefined;
    try {
      for await (const page of this.#pages(this.#bridge.program, "finalized", entries)) {
        entries.push(...page.filter(({ slot }) => slot > cursorSlot));
        if (page.some(({ slot }) => slot <= cursorSlot)) return entries.reverse();
      }
    } catch (error) {
      this.#listing = { cursorSlot, entries };
      throw error;
    }
    if (cursorSlot === 0) return entries.reverse();
    const oldest = entries.at(-1);
    const problem = `Solana's RPC has no history back to slot ${cursorSlot}, so transfers could be missed.`;
    throw new NoHistoryError("sol", problem, oldest && cursorAt(oldest.slot));
  }

  /**
   * Newest first. A short page is not the end, since providers cut pages. Entries can repeat where a node's own ledger
   * meets its long-term storage.
   */
  async *#pages(address: PublicKey, commitment: Commitment, earlier: Entry[] = []): AsyncGenerator<Entry[]> {
    const seen = new Set(earlier.map(({ signature }) => signature));
    for (let last = earlier.at(-1); ; ) {
      // A node that is behind does not know `before`, and without the minimum slot would answer with an empty page.
      const position = last
        ? { limit: PAGE.later, before: last.signature, minContextSlot: last.slot }
        : { limit: PAGE.first };
      const listed = await this.#list(address, { commitment, ...position });
      const page = listed.filter(({ signature }) => !seen.has(signature));
      last = page.at(-1);
      if (!last) return;
      for (const { signature } of page) seen.add(signature);
      yield page;
    }
  }

  #list(address: PublicKey, options: object): Promise<Entry[]> {
    return this.#rpc.call("getSignaturesForAddress", [address, options], z.array(entrySchema));
  }

  /** In the entries' order. What was read before a failure is yielded, or kept for the next try. */
  async *#eventsIn(entries: Entry[]): AsyncGenerator<[Entry, BridgeEvent[]]> {
    const succeeded = entries.filter(({ err }) => !err);
    for (let start = 0; start < succeeded.length; start += PARALLEL_REQUESTS) {
      const batch = succeeded.slice(start, start + PARALLEL_REQUESTS);
      for (const answer of await Promise.allSettled(batch.map((entry) => this.#eventsOf(entry)))) {
        if (answer.status === "rejected") throw answer.reason;
        yield answer.value;
      }
    }
  }

  async #eventsOf(entry: Entry): Promise<[Entry, BridgeEvent[]]> {
    const { signature, confirmationStatus } = entry;
    const kept = this.#final.get(signature);
    if (kept) return [entry, kept.events];
    const commitment = confirmationStatus === "confirmed" ? "confirmed" : "finalized";
    const found = await this.#fetch(signature, commitment);
    if (!found) throw new BridgeError("SERVICE_UNAVAILABLE", `Solana's RPC lists ${signature} but cannot give it yet.`);
    return [entry, this.#toTransaction(signature, found, commitment).events];
  }

  /** Keeps a final one, so that an indexer's or a relayer's next look at it costs no request. */
  #toTransaction(signature: string, found: RpcTransaction, commitment: Commitment): ChainTransaction {
    const transaction: ChainTransaction = {
      status: found.meta.err ? "failed" : commitment === "finalized" ? "final" : "included",
      timestamp: found.blockTime ?? undefined,
      events: eventsOf(this.#bridge, signature, found),
    };
    if (commitment === "finalized") remember(this.#final, signature, structuredClone(transaction));
    return transaction;
  }

  /** A node refuses a transaction newer than the version asked for. The parts read here are alike in all three. */
  #fetch(signature: string, commitment: Commitment): Promise<RpcTransaction | null> {
    const options = { commitment, encoding: "json", maxSupportedTransactionVersion: 1 };
    return this.#rpc.call("getTransaction", [signature, options], transactionSchema.nullable());
  }
}

function cursorAt(slot: number): string {
  return `slot:${slot}`;
}

function slotOf(cursor: string): number {
  const slot = /^slot:(\d{1,15})$/.exec(cursor)?.[1];
  if (slot) return Number(slot);
  throw new BridgeError("BAD_OPTION", `${JSON.stringify(cursor.slice(0, 40))} is not a cursor for Solana.`);
}
