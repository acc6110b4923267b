// A relayer's transactions on EVM chains are written down before they are sent. Whichever process next looks at a
// transfer then finds its nonce and its hashes, and neither sends it a second time nor has to search for it.
import type { EvmChain } from "@estuary/amm-contracts";
import type { Hex } from "../chain-port.ts";

/** What is offered for one nonce of one key. Plain JSON. */
export interface Bid {
  chain: EvmChain;
  /** In lower case. */
  from: Hex;
  nonce: number;
  /** The transfer that it delivers, as in "near:12". Null if it only clears its nonce out of the way. */
  transfer: string | null;
  /** The newest version, signed. */
  raw: Hex;
  /** Of every version, newest first. At most one of them can run. */
  hashes: Hex[];
  /** Unix seconds: when the first version was signed, and when its price was last reviewed. */
  since: number;
  reviewedAt: number;
}

/** Share one between the processes that share a key. */
export interface BidStore {
  /** Every key's bids for a transfer. */
  find(chain: EvmChain, transfer: string): Promise<Bid[]>;
  /** A key's bids from a nonce on, lowest first. */
  list(chain: EvmChain, from: Hex, nonce: number): Promise<Bid[]>;
  /** False, with no change, if the key already has a bid for that nonce or that transfer. */
  add(bid: Bid): Promise<boolean>;
  /** False, with no change, unless the stored bid still has `old`'s newest hash. */
  replace(old: Bid, bid: Bid): Promise<boolean>;
  /** Does nothing unless the stored bid still has this one's newest hash. */
  remove(bid: Bid): Promise<void>;
}

export function createMemoryBidStore(): BidStore {
  const bids = new Map<string, Bid>();
  const placeOf = ({ chain, from, nonce }: Bid): string => `${chain} ${from} ${nonce}`;
  const isStored = (bid: Bid): boolean => bids.get(placeOf(bid))?.hashes[0] === bid.hashes[0];
  const on = (chain: EvmChain): Bid[] => [...bids.values()].filter((bid) => bid.chain === chain);
  return {
    find: async (chain, transfer) => on(chain).filter((bid) => bid.transfer === transfer),
    list: async (chain, from, nonce) =>
      on(chain)
        .filter((bid) => bid.from === from && bid.nonce >= nonce)
        .sort((a, b) => a.nonce - b.nonce),
    async add(bid) {
      const { chain, from, transfer } = bid;
      const isRepeat = transfer !== null && on(chain).some((each) => each.from === from && each.transfer === transfer);
      if (isRepeat || bids.has(placeOf(bid))) return false;
      bids.set(placeOf(bid), bid);
      return true;
    },
    async replace(old, bid) {
      if (!isStored(old)) return false;
      bids.set(placeOf(bid), bid);
      return true;
    },
    async remove(bid) {
      if (isStored(bid)) bids.delete(placeOf(bid));
    },
  };
}
