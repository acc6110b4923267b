// Orders between the dollars of the devnet's stable pool. Each has a recipient and a refund address that nothing
// else pays, so their balances alone say how often, and how, it ended.
import { randomBytes } from "node:crypto";
import { buildOrder, sendTransactions } from "@estuary/amm-client";
import { type ChainAddress, encodeOrder, type Order } from "@estuary/amm-contracts";
import { type BridgeAdapter, buildBridgeStorage, getHostedFee, type Signers, sendSteps } from "@estuary/bridge-adapter";
import { addressOn, type Devnet } from "@estuary/devnet";
import { Keypair } from "@solana/web3.js";
import type { Random } from "./random.ts";

export const DOLLARS = { eth: "ethUsdc", base: "baseUsdc", sol: "solUsdc" } as const;
export const SOURCES = ["eth", "base", "sol", "near"] as const;
export type Source = (typeof SOURCES)[number];
type Home = keyof typeof DOLLARS;

const HOMES = Object.keys(DOLLARS) as Home[];
const DAY = 86_400;
const RESTING_SECONDS = 8;

/** Where tokens may end up. */
export interface Purse {
  token: ChainAddress;
  owner: ChainAddress;
}

export interface Transfer {
  source: Source;
  /** "refund" asks an impossible price. "expiry" does too, and waits for the keeper. */
  kind: "swap" | "refund" | "expiry";
  home: Home;
  amount: bigint;
  order: Order;
  payout: Purse;
  refund: Purse;
  /** For a filler, out of the amount. */
  fee: bigint;
  hash?: string;
  fillKey?: string;
}

function freshPurse({ tokens }: Devnet, home: Home, chain: Home | "near"): Purse {
  const { addresses } = tokens[DOLLARS[home]];
  const hex = (bytes: number): string => randomBytes(bytes).toString("hex");
  const address =
    chain === "near" ? hex(32) : chain === "sol" ? Keypair.generate().publicKey.toBase58() : `0x${hex(20)}`;
  return { token: addresses[chain], owner: `${chain}:${address}` };
}

export function planTransfer(devnet: Devnet, random: Random, source: Source, kind: Transfer["kind"]): Transfer {
  const home = source === "near" ? random.pick(HOMES) : source;
  const outHome = random.pick(HOMES.filter((other) => other !== home));
  const payout = freshPurse(devnet, outHome, source === "near" || random.next() < 0.5 ? outHome : "near");
  const refund = freshPurse(devnet, home, home);
  const pool = devnet.pools.find(({ tokens }) => tokens.includes(devnet.tokens.baseUsdc.nearId));
  const amount = BigInt(random.between(10_000_000, 30_000_000));
  const order = {
    id: randomBytes(9).toString("base64url"),
    refundTo: refund.owner,
    recipient: payout.owner,
    route: [{ poolId: pool.id, outIndex: pool.tokens.indexOf(devnet.tokens[DOLLARS[outHome]].nearId) }],
    minDelivered: kind === "swap" ? amount / 2n : amount * 2n,
    deadline: Math.floor(Date.now() / 1000) + (kind === "expiry" ? RESTING_SECONDS : DAY),
    mayRest: kind === "expiry",
    registerRecipient: payout.owner.startsWith("near:"),
  };
  return { source, kind, home, amount, order, payout, refund, fee: 0n };
}

/** Resolves with the source transaction's hash. */
export async function sendTransfer(
  devnet: Devnet,
  adapter: BridgeAdapter,
  signers: Signers,
  transfer: Transfer,
): Promise<string> {
  const { source, home, amount, order } = transfer;
  const { origin, nearId } = devnet.tokens[DOLLARS[home]];
  if (source === "near") {
    const { accountId } = signers.near;
    const storage = await buildBridgeStorage(adapter, { accountId, transfers: 2, refillTo: 50 });
    const transactions = await buildOrder(adapter.exchange(), { accountId, tokenIn: nearId, amountIn: amount, order });
    return (await sendTransactions(signers.near, [...storage, ...transactions])).at(-1).transaction.hash;
  }
  const { bridgeApiUrl, near } = devnet.network;
  const sender = addressOn(source, devnet.accounts.trader);
  const crossing = { token: origin, amount, sender, recipient: `near:${near.exchange}` as const };
  const asked = bridgeApiUrl ? (await getHostedFee(bridgeApiUrl, crossing)).nativeFee : 0n;
  const steps = await (await adapter.port(source)).prepareTransfer({
    ...crossing,
    fee: transfer.fee,
    nativeFee: asked + asked / 10n,
    message: encodeOrder(order),
  });
  return sendSteps(
    adapter,
    steps.map((step) => ({ ...step, description: "" })),
    signers,
  );
}
