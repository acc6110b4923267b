// Sends a relayer's deliveries on one chain, and sees each into a block. A delivery keeps its nonce: when gas gets
// dearer it is replaced there, since a later nonce would only queue behind it.

import type { EvmChain } from "@estuary/amm-contracts";
import pLimit from "p-limit";
import { formatEther, formatGwei, keccak256, numberToHex, parseTransaction, size } from "viem";
import type { EvmSigner, EvmTerms, EvmTransaction, Hex } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import type { EvmChainConfig } from "../network.ts";
import type { Bid, BidStore } from "../relay/bids.ts";
import type { GasStatus } from "../relay/fee-limits.ts";
import { getDataSurcharge } from "./data-fee.ts";
import { getMarket, goingPrice, isOutbid, type Market, mayRaiseTip, type Price, priceOf } from "./pricing.ts";
import { createEvmRpc, EvmRpcError } from "./rpc.ts";

const NONCE_ATTEMPTS = 8;
const NONCE_TAKEN = /nonce too low|replacement transaction underpriced|nonce has already been used/i;
const ALREADY_KNOWN = /already ?known|already imported|^known transaction/i;
const TOO_POOR = /insufficient funds|exceeds allowance/i;
/** How many of a key's lowest nonces one review looks at. The others cannot run before these. */
const REVIEWED_NONCES = 64;
/** A transaction that is not in the store gets this many of a delivery's waits before it is pushed out of the way. */
const STRANGER_PATIENCE = 3;
/** After this many, raising its price has had time to work. */
const STUCK_PATIENCE = 5;

export interface BidderOptions {
  chain: EvmChain;
  config: EvmChainConfig;
  signer: Required<EvmSigner>;
  store: BidStore;
  /** Wei for each unit of gas. */
  cap: bigint;
  replaceAfterSeconds: number;
}

export interface Bidder {
  readonly from: Hex;
  /** How many of a key's transactions are in blocks. */
  countMined(from: Hex): Promise<number>;
  /**
   * Bids at the next free nonce. A string says why it has not.
   * @throws BridgeError `TRANSACTION_FAILED` if it would revert, `INSUFFICIENT_GAS`.
   */
  place(transfer: string, transaction: EvmTransaction): Promise<Bid | string>;
  /** Raises the bids that have waited too long, repeats those that the node has lost, and clears what blocks them. */
  review(): Promise<void>;
  /** Why a bid is in no block yet. */
  explain(bid: Bid): Promise<string>;
  getGasStatus(): Promise<GasStatus>;
}

const now = (): number => Date.now() / 1000;

function termsOf({ raw }: Bid): Pick<EvmTransaction, "to" | "data" | "value"> & Price {
  const { to, data = "0x", value = 0n, maxFeePerGas = 0n, maxPriorityFeePerGas = 0n } = parseTransaction(raw);
  return { to: to as Hex, data, value, maxFeePerGas, maxPriorityFeePerGas };
}

function describeDearGas({ name }: EvmChainConfig, price: bigint, cap: bigint): string {
  return `Gas on ${name} costs ${formatGwei(price)} gwei, above the relayer's cap of ${formatGwei(cap)}.`;
}

export function createBidder({ chain, config, signer, store, cap, replaceAfterSeconds }: BidderOptions): Bidder {
  const rpc = createEvmRpc({ ...config, chain });
  const { chainId, name } = config;
  const from = signer.address.toLowerCase() as Hex;
  /** Uses up a nonce, and does nothing else. */
  const blank: EvmTransaction = { chain, chainId, to: from, data: "0x", value: 0n };
  const inTurn = pLimit(1);
  let nextReview: Promise<void> | undefined;

  async function count(address: Hex, tag: "latest" | "pending"): Promise<number> {
    return Number(await rpc({ method: "eth_getTransactionCount", params: [address, tag] }));
  }

  /** The gas limit and the price, or null if the cap allows no bid that would be taken. */
  async function quote(
    transaction: EvmTransaction,
    market: Market,
    old?: Price,
  ): Promise<Omit<EvmTerms, "nonce"> | null> {
    if (!priceOf(market, cap, old)) return null;
    const { to, data, value } = transaction;
    const balance = BigInt(await rpc({ method: "eth_getBalance", params: [from, "latest"] }));
    const holds = `${from} has ${formatEther(balance)} ${config.nativeSymbol} on ${name}`;
    const tooPoor = new BridgeError("INSUFFICIENT_GAS", `${holds}, too little for a delivery's gas.`);
    if (balance <= value) throw tooPoor;
    const [estimate, surcharge] = await Promise.all([
      rpc({ method: "eth_estimateGas", params: [{ from, to, data, value: numberToHex(value) }, "latest"] }),
      getDataSurcharge({ chain, config, rpc }, size(data)),
    ]).catch((error: unknown) => {
      throw error instanceof EvmRpcError && TOO_POOR.test(error.nodeMessage) ? tooPoor : error;
    });
    // State can change before inclusion.
    const gas = (BigInt(estimate) * 5n) / 4n;
    // A node wants the whole bid covered, however little of it will be spent.
    const affordable = (balance - value - surcharge) / gas;
    const price = priceOf(market, affordable < cap ? affordable : cap, old);
    if (!price) throw tooPoor;
    return { gas, ...price };
  }

  async function sign(transaction: EvmTransaction, terms: EvmTerms, transfer: string | null, old?: Bid): Promise<Bid> {
    const raw = await signer.signTransaction({ ...transaction, ...terms });
    const hashes = [keccak256(raw), ...(old?.hashes ?? [])];
    return { chain, from, nonce: terms.nonce, transfer, raw, hashes, since: old?.since ?? now(), reviewedAt: now() };
  }

  /** Resolves with the node's refusal, or null if it has the transaction. */
  async function broadcast({ raw }: Bid): Promise<EvmRpcError | null> {
    try {
      await rpc({ method: "eth_sendRawTransaction", params: [raw] });
      return null;
    } catch (error) {
      if (!(error instanceof EvmRpcError)) throw error;
      return ALREADY_KNOWN.test(error.nodeMessage) ? null : error;
    }
  }

  async function place(transfer: string, transaction: EvmTransaction): Promise<Bid | string> {
    for (let attempt = 0, floor = 0; attempt < NONCE_ATTEMPTS; attempt++) {
      const earlier = (await store.find(chain, transfer)).find((bid) => bid.from === from);
      if (earlier) return earlier;
      const market = await getMarket(rpc);
      const terms = await quote(transaction, market);
      if (!terms) return describeDearGas(config, goingPrice(market), cap);

      // A rollup's nodes do not see the sequencer's queue, so the store may know of more than the node does.
      let nonce = Math.max(floor, await count(from, "pending"));
      for (const taken of await store.list(chain, from, nonce)) if (taken.nonce === nonce) nonce++;
      const bid = await sign(transaction, { ...terms, nonce }, transfer);
      if (!(await store.add(bid))) continue;
      const refusal = await broadcast(bid);
      if (!refusal) return bid;
      const isTaken = NONCE_TAKEN.test(refusal.nodeMessage);
      // Any other refusal may be a gateway's, of a transaction that went out. The next review sends it again.
      if (!isTaken && !TOO_POOR.test(refusal.nodeMessage)) throw refusal;
      // A repeat of a request whose answer was lost is refused as if another had taken the nonce.
      if (isTaken && (await rpc({ method: "eth_getTransactionByHash", params: [keccak256(bid.raw)] }))) return bid;
      await store.remove(bid);
      if (!isTaken) throw new BridgeError("INSUFFICIENT_GAS", refusal.message);
      floor = nonce + 1;
    }
    return `Other transactions of ${from} keep taking its next nonce on ${name}.`;
  }

  /** The bid at a higher price, or null if the cap allows none. A delivery that would now revert gives way to a blank. */
  async function raised(bid: Bid, market: Market): Promise<Bid | null> {
    const old = termsOf(bid);
    const transaction = { chain, chainId, to: old.to, data: old.data, value: old.value };
    async function signAgain(next: EvmTransaction, transfer: string | null): Promise<Bid | null> {
      const terms = await quote(next, market, old);
      return terms && sign(next, { ...terms, nonce: bid.nonce }, transfer, bid);
    }
    try {
      return await signAgain(transaction, bid.transfer);
    } catch (error) {
      if (!(error instanceof EvmRpcError && error.reverted)) throw error;
      // It also reverts if an earlier version has just run, so the transfer keeps these hashes.
      return signAgain(blank, bid.transfer);
    }
  }

  async function reprice(bid: Bid, market: Market, isNext: boolean): Promise<void> {
    const price = termsOf(bid);
    // A blank may have to outbid a transaction whose price is unknown, and its gas is little.
    const isDue = isOutbid(price, market) || (isNext && (bid.transfer === null || mayRaiseTip(price, market)));
    const next = (isDue && (await raised(bid, market))) || { ...bid, reviewedAt: now() };
    if (await store.replace(bid, next)) await broadcast(next);
  }

  async function clear(nonce: number, market: Market): Promise<void> {
    const terms = await quote(blank, market);
    const bid = terms && (await sign(blank, { ...terms, nonce }, null));
    if (bid && (await store.add(bid))) await broadcast(bid);
  }

  async function review(): Promise<void> {
    const stored = await store.list(chain, from, 0);
    if (stored.length === 0) return;
    const mined = await count(from, "latest");
    for (const bid of stored) if (bid.nonce < mined && bid.transfer === null) await store.remove(bid);
    const open = stored.filter(({ nonce }) => nonce >= mined);
    if (open.length === 0) return;

    const [market, pooled] = await Promise.all([getMarket(rpc), count(from, "pending")]);
    for (let nonce = mined; nonce < mined + REVIEWED_NONCES; nonce++) {
      const bid = open.find((each) => each.nonce >= nonce);
      if (!bid) return;
      if (bid.nonce > nonce) {
        // The node has nothing at a nonce that a reorganisation emptied. Otherwise it is an earlier run's, or the owner's.
        const patience = nonce >= pooled ? 1 : STRANGER_PATIENCE;
        if (now() - bid.since >= patience * replaceAfterSeconds) await clear(nonce, market);
      } else if (now() - bid.reviewedAt >= replaceAfterSeconds) await reprice(bid, market, nonce === mined);
      else if (nonce >= pooled) await broadcast(bid);
    }
  }

  return {
    from,
    countMined: (address) => count(address, "latest"),
    place: (transfer, transaction) => inTurn(() => place(transfer, transaction)),
    // Every delivery that waits asks for one, and all that ask before it begins share it.
    review() {
      nextReview ??= inTurn(() => {
        nextReview = undefined;
        return review();
      });
      return nextReview;
    },
    async explain(bid) {
      const price = goingPrice(await getMarket(rpc));
      const waits = `The delivery ${bid.hashes[0]} is waiting for a block on ${name}.`;
      return price > cap ? `${describeDearGas(config, price, cap)} ${waits}` : waits;
    },
    async getGasStatus() {
      const [market, mined] = await Promise.all([getMarket(rpc), count(from, "latest")]);
      const late = (await store.list(chain, from, mined)).filter(
        ({ transfer, since }) => transfer !== null && now() - since > STUCK_PATIENCE * replaceAfterSeconds,
      );
      return { price: goingPrice(market), cap, stuck: late.length };
    },
  };
}
