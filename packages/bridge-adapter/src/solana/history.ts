import type { PublicKey } from "@solana/web3.js";
import bs58 from "bs58";
import { z } from "zod";
import type { BridgeEvent, ChainTransaction, TransferPage } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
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
const CACHED_TRANSACTIONS = 4096;

/** Reads the bridge's past from a node. */
export class SolanaHistory {
  readonly #rpc: SolanaRpc;
  readonly #bridge: BridgeAccounts;
  /** Of final transactions, which cannot change. */
  readonly #events = new Map<string, BridgeEvent[]>();
  /** What the last scan listed and left, oldest first. Nodes list newest first, so a backlog is walked only once. */
  #backlog: { cursor: string; entries: Entry[] } | undefined;

  constructor(rpc: SolanaRpc, bridge: BridgeAccounts) {
    this.#rpc = rpc;
    this.#bridge = bridge;
  }

  async getTransaction(signature: string): Promise<ChainTransaction | null> {
    if (signature.length > 88 || bs58.decodeUnsafe(signature)?.length !== 64) return null;
    const { status } = await this.#rpc.getStatus(signature);
    if (!status) return null;
    const commitment = status.level === "finalized" ? "finalized" : "confirmed";
    const found = status.level === "processed" ? null : await this.#fetch(signature, commitment);
    if (!found) return { status: "pending", events: [] };
    return {
      status: found.meta.err ? "failed" : commitment === "finalized" ? "final" : "included",
      timestamp: found.blockTime ?? undefined,
      events: eventsOf(this.#bridge, signature, found),
    };
  }

  async getLatestCursor(): Promise<string> {
    const [newest] = await this.#list(this.#bridge.program, { commitment: "finalized", limit: 1 });
    return cursorAt(newest?.slot ?? 0);
  }

  /** A page holds whole slots, because nodes differ in how they order the transactions within one. */
  async scanTransfers(cursor: string = cursorAt(0)): Promise<TransferPage> {
    const known = this.#backlog?.cursor === cursor ? this.#backlog.entries : undefined;
    const entries = known ?? (await this.#listAfter(slotOf(cursor)));
    const lastSlot = entries.slice(0, TRANSACTIONS_PER_SCAN).at(-1)?.slot;
    if (lastSlot === undefined) return { transfers: [], cursor, caughtUp: true };

    const transfers: BridgeEvent<"InitTransfer">[] = [];
    for await (const event of this.#eventsIn(entries.filter(({ slot }) => slot <= lastSlot))) {
      if (event.kind === "InitTransfer") transfers.push(event);
    }
    transfers.sort((a, b) => Number(a.originNonce - b.originNonce));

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
    for await (const event of this.#eventsIn([...new Set([...earliest, ...entries.slice(0, reach.newest)])])) {
      if (matches(event)) return event;
    }
    return null;
  }

  /**
   * A cursor's slot holds a transaction of the bridge, so meeting that slot proves that nothing was left out. The
   * RPC's own `until` proves nothing: a node that has pruned its history just stops early.
   */
  async #listAfter(cursorSlot: number): Promise<Entry[]> {
    const entries: Entry[] = [];
    for await (const page of this.#pages(this.#bridge.program, "finalized")) {
      entries.push(...page.filter(({ slot }) => slot > cursorSlot));
      if (page.some(({ slot }) => slot <= cursorSlot)) return entries.reverse();
    }
    if (cursorSlot === 0) return entries.reverse();
    throw new BridgeError(
      "SERVICE_UNAVAILABLE",
      `Solana's RPC has no history back to slot ${cursorSlot}, so transfers could be missed. Use a node that keeps it.`,
    );
  }

  /**
   * Newest first. A short page is not the end, since providers cut pages. Entries can repeat where a node's own ledger
   * meets its long-term storage.
   */
  async *#pages(address: PublicKey, commitment: Commitment): AsyncGenerator<Entry[]> {
    const seen = new Set<string>();
    let position: object = { limit: PAGE.first };
    for (;;) {
      const listed = await this.#list(address, { commitment, ...position });
      const page = listed.filter(({ signature }) => !seen.has(signature));
      const last = page.at(-1);
      if (!last) return;
      for (const { signature } of page) seen.add(signature);
      yield page;
      // A node that is behind does not know `before`, and without the minimum slot would answer with an empty page.
      position = { limit: PAGE.later, before: last.signature, minContextSlot: last.slot };
    }
  }

  #list(address: PublicKey, options: object): Promise<Entry[]> {
    return this.#rpc.call("getSignaturesForAddress", [address, options], z.array(entrySchema));
  }

  async *#eventsIn(entries: Entry[]): AsyncGenerator<BridgeEvent> {
    const succeeded = entries.filter(({ err }) => !err);
    for (let start = 0; start < succeeded.length; start += PARALLEL_REQUESTS) {
      const batch = succeeded.slice(start, start + PARALLEL_REQUESTS);
      yield* (await Promise.all(batch.map((entry) => this.#eventsOf(entry)))).flat();
    }
  }

  async #eventsOf({ signature, confirmationStatus }: Entry): Promise<BridgeEvent[]> {
    const cached = this.#events.get(signature);
    if (cached) return cached;
    const commitment = confirmationStatus === "confirmed" ? "confirmed" : "finalized";
    const found = await this.#fetch(signature, commitment);
    if (!found) throw new BridgeError("SERVICE_UNAVAILABLE", `Solana's RPC lists ${signature} but cannot give it yet.`);
    const events = eventsOf(this.#bridge, signature, found);
    if (this.#events.size >= CACHED_TRANSACTIONS) this.#events.clear();
    if (commitment === "finalized") this.#events.set(signature, events);
    return events;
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
