// Gets a delivery into a block, and remembers under which hashes it may be there.
import type { EvmChain, ForeignChain } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import type { ChainPort, EvmSigner, EvmTransaction, ForeignSigners, ForeignTransaction } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import type { Bidder } from "../evm/bidder.ts";
import { sleep } from "../http.ts";
import { chainConfigOf, chainNameOf } from "../network.ts";
import { ifKept } from "../no-history.ts";
import { remember } from "../remember.ts";
import { type Bid, type BidStore, createMemoryBidStore } from "./bids.ts";
import { type FeeLimits, type GasStatus, limitsOn } from "./fee-limits.ts";

/** How often a new delivery is looked for in a block before the step ends and frees its caller. */
const INCLUSION_POLLS = 5;
/** Another key's bid that has missed this many reviews has lost its server. */
const ABANDONED_REVIEWS = 10;

export interface DispatchOptions extends FeeLimits {
  /** In memory by default. Without one that lasts, a restart forgets the deliveries that are waiting for a block. */
  bids?: BidStore;
}

/** Transfers are named as in "near:12". */
export interface Dispatch {
  /**
   * Sends the delivery unless one is on its way. Resolves with what it waits for, or null once it is in a block.
   * @throws BridgeError `TRANSACTION_FAILED` if it reverts, or would.
   */
  send(port: ChainPort, transfer: string, prepare: () => Promise<ForeignTransaction>): Promise<string | null>;
  /** Newest first. */
  hashesOf(chain: ForeignChain, transfer: string): Promise<string[]>;
  /** For a delivery that is final. */
  forget(chain: ForeignChain, transfer: string): Promise<void>;
  review(chain: EvmChain): Promise<void>;
  getGasStatus(chain: EvmChain): Promise<GasStatus | null>;
}

export function createDispatch(adapter: BridgeAdapter, signers: ForeignSigners, options: DispatchOptions): Dispatch {
  const { network } = adapter;
  const { bids: store = createMemoryBidStore() } = options;
  const bidders = new Map<EvmChain, Promise<Bidder>>();
  /** What was sent by signers that choose their own terms. */
  const sent = new Map<string, string>();

  function bidderOn(chain: ForeignChain): Promise<Bidder> | undefined {
    if (chain === "sol" || !signers.evm?.signTransaction) return undefined;
    const signer = signers.evm as Required<EvmSigner>;
    const settings = { chain, config: chainConfigOf(network, chain), signer, store, ...limitsOn(chain, options) };
    const bidder = bidders.get(chain) ?? import("../evm/bidder.ts").then(({ createBidder }) => createBidder(settings));
    bidders.set(chain, bidder);
    return bidder;
  }
  const bidsFor = async (chain: ForeignChain, transfer: string): Promise<Bid[]> =>
    chain === "sol" ? [] : store.find(chain, transfer);

  /** Of a bid whose nonce is used: whether it made the delivery. If not, it is dropped, and another can be placed. */
  async function settle(port: ChainPort, bid: Bid): Promise<boolean> {
    for (const hash of bid.hashes) {
      const transaction = await ifKept(port.getTransaction(hash));
      if (transaction?.events.some(({ kind }) => kind === "FinTransfer")) return true;
      if (transaction?.status !== "failed") continue;
      await store.remove(bid);
      throw new BridgeError("TRANSACTION_FAILED", `${hash} reverted on ${chainNameOf(network, bid.chain)}.`);
    }
    return false;
  }

  async function sendByBid(
    port: ChainPort,
    bidder: Bidder,
    transfer: string,
    prepare: () => Promise<ForeignTransaction>,
  ): Promise<string | null> {
    const isMined = async (bid: Bid): Promise<boolean> => bid.nonce < (await bidder.countMined(bid.from));
    for (const bid of await bidsFor(port.chain, transfer)) {
      if (await isMined(bid)) {
        if (await settle(port, bid)) return null;
        await store.remove(bid);
      } else if (bid.from === bidder.from) {
        await bidder.review();
        return bidder.explain(bid);
      } else {
        const idleSeconds = Date.now() / 1000 - bid.reviewedAt;
        const { replaceAfterSeconds } = limitsOn(bid.chain, options);
        if (idleSeconds < ABANDONED_REVIEWS * replaceAfterSeconds) return bidder.explain(bid);
      }
    }

    const bid = await bidder.place(transfer, (await prepare()) as EvmTransaction);
    if (typeof bid === "string") return bid;
    for (let look = 0; look < INCLUSION_POLLS; look++) {
      if ((await isMined(bid)) && (await settle(port, bid))) return null;
      await sleep(network.pollIntervalMs);
    }
    return bidder.explain(bid);
  }

  return {
    async send(port, transfer, prepare) {
      const bidder = await bidderOn(port.chain);
      if (bidder) return sendByBid(port, bidder, transfer, prepare);
      const earlier = sent.get(transfer);
      if (earlier && (await ifKept(port.getTransaction(earlier)))?.status === "pending") {
        return `The delivery ${earlier} is waiting for a block on ${chainNameOf(network, port.chain)}.`;
      }
      const keep = (hash: string): void => remember(sent, transfer, hash);
      keep(await port.send(await prepare(), signers, keep));
      return null;
    },
    async hashesOf(chain, transfer) {
      const hash = sent.get(transfer);
      return hash ? [hash] : (await bidsFor(chain, transfer)).flatMap(({ hashes }) => hashes);
    },
    async forget(chain, transfer) {
      sent.delete(transfer);
      for (const bid of await bidsFor(chain, transfer)) await store.remove(bid);
    },
    review: async (chain) => (await bidderOn(chain))?.review(),
    getGasStatus: async (chain) => (await bidderOn(chain))?.getGasStatus() ?? null,
  };
}
