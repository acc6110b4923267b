import { exchangeEvents, findFailures, logsOf, type TransactionOutcome } from "@estuary/amm-client";
import type { Chain } from "@estuary/amm-contracts";
import { base58 } from "@scure/base";
import { type BridgeAdapter, currentTime } from "../adapter.ts";
import type { BridgeEvent } from "../chain-port.ts";
import { BridgeError, quoted } from "../errors.ts";
import { bridgeEvents, leavingTransferOf } from "../near/events.ts";
import { callsIn } from "../near/history.ts";
import { awaitedAccountOf } from "../near/waiting-payouts.ts";
import { chainNameOf } from "../network.ts";
import { findSource, type Source } from "./find-source.ts";
import { followExchange, lastEvent } from "./follow-exchange.ts";
import { followInbound } from "./follow-inbound.ts";
import { followOutbound } from "./follow-outbound.ts";
import { partsOf } from "./near-parts.ts";
import { addStep, amountOf, conclude, type Trail, whenAndWhere } from "./trail.ts";
import type { TrackOptions, TransferStatus } from "./types.ts";

const DEFAULT_STALL_SECONDS = 20 * 60;
const MAX_INPUT_LENGTH = 500;
/** Each costs a dozen requests. Later ones are followed by their index. */
const MAX_LISTED = 32;
const AT_ONCE = 4;

/**
 * Reads a hash as people paste it: alone, after a chain prefix, or in an explorer's URL.
 * @throws BridgeError `BAD_HASH`.
 */
export function parseTransactionHash(text: string): { family: "evm" | "near" | "sol"; hash: string } {
  const words = text.length > MAX_INPUT_LENGTH ? [] : (text.split(/[?#]/, 1)[0] ?? "").split(/[\s/:]+/);
  const hash = words.findLast(Boolean) ?? "";
  const digits = /^(?:0x)?([0-9a-f]{64})$/i.exec(hash)?.[1];
  if (digits) return { family: "evm", hash: `0x${digits.toLowerCase()}` };
  const bytes = /^[1-9A-HJ-NP-Za-km-z]{32,88}$/.test(hash) ? base58.decode(hash).length : 0;
  if (bytes === 32 || bytes === 64) return { family: bytes === 32 ? "near" : "sol", hash };
  const expected = "0x and 64 hex digits on an EVM chain, or base58 on NEAR and Solana";
  throw new BridgeError("BAD_HASH", `${quoted(text)} is not a transaction's hash: that is ${expected}.`);
}

/** Fills in a trail for one of a transaction's transfers. */
type Follower = (trail: Trail) => Promise<TransferStatus>;

function unrelated(trail: Trail, chain: Chain): TransferStatus {
  const name = chainNameOf(trail.adapter.network, chain);
  trail.status.steps = [];
  return conclude(
    trail,
    "unrelated",
    `That is a transaction on ${name}, but it is neither a bridge transfer nor a swap.`,
  );
}

async function trackOnNear(trail: Trail, outcome: TransactionOutcome): Promise<TransferStatus> {
  const { bridge, exchange } = trail.adapter.network.near;
  const events = exchange ? exchangeEvents(outcome, exchange) : [];
  const [transfer] = bridgeEvents(outcome, bridge).flatMap((event) => leavingTransferOf(event) ?? []);
  // A relayer signs the transaction, but the call inside is the user's.
  const sender = `near:${callsIn(outcome.transaction)[0]?.senderId ?? outcome.transaction.signer_id}` as const;
  const send = { kind: "send", description: "Send on NEAR", ...(await whenAndWhere(trail, outcome)) } as const;
  trail.status.source = {
    chain: "near",
    txHash: send.txHash,
    sender,
    transferCount: events.length || transfer ? 1 : 0,
  };

  if (events.length > 0) {
    const swaps = events.flatMap(({ event, data }) => (event === "swap" ? [data] : []));
    const order = lastEvent(events, "order_received");
    const tokenIn = order?.token_id ?? swaps[0]?.token_in;
    const spent = swaps.reduce((sum, swap) => sum + (swap.token_in === tokenIn ? BigInt(swap.amount_in) : 0n), 0n);
    if (tokenIn) trail.status.input = await amountOf(trail, `near:${tokenIn}`, order?.amount ?? spent);
    addStep(trail, send);
    const status = await followExchange(trail, outcome, events);
    return status.state === "unrelated" ? { ...status, steps: [] } : status;
  }

  if (transfer) {
    if (transfer.id.originChain === "near") trail.status.input = await amountOf(trail, transfer.token, transfer.amount);
    addStep(trail, send);
    return followOutbound(trail, outcome, transfer, {
      state: "delivered",
      summary: `Delivered to ${transfer.recipient}.`,
    });
  }

  const failures = findFailures(outcome);
  const [failure] = failures.filter(({ accountId }) => accountId === exchange || accountId === bridge).concat(failures);
  if (!failure && awaitedAccountOf(logsOf(outcome, bridge))) {
    addStep(trail, { ...send, status: "failed" });
    const cause = `${outcome.transaction.signer_id} had too little on deposit with the bridge for the transfer's storage.`;
    return conclude(trail, "refunded", `${cause} The tokens went back to ${sender}.`);
  }
  if (!failure) return unrelated(trail, "near");
  addStep(trail, { ...send, status: "failed" });
  // A token's transfer call ends in success when its receiver refuses, having given the tokens back.
  const isHook =
    failure.accountId !== outcome.transaction.receiver_id && [exchange, bridge].includes(failure.accountId);
  const wasReturned =
    (typeof outcome.status !== "string" && outcome.status.SuccessValue === btoa('"0"')) ||
    (isHook && callsIn(outcome.transaction).some(({ method }) => method === "ft_transfer_call"));
  return wasReturned
    ? conclude(trail, "refunded", `${failure.message} The tokens went back to ${sender}.`)
    : conclude(trail, "failed", `The transaction failed. ${failure.message}`);
}

async function trackOnChain(
  trail: Trail,
  { chain, txHash, transaction }: Source,
  transfer?: BridgeEvent<"InitTransfer">,
): Promise<TransferStatus> {
  const name = chainNameOf(trail.adapter.network, chain);
  const { status, timestamp } = transaction;
  const send = { kind: "send", chain, description: `Send on ${name}`, txHash, timestamp } as const;
  trail.status.source = { chain, txHash, transferCount: transfer ? 1 : 0 };
  if (status === "pending" || status === "failed") {
    addStep(trail, { ...send, status: status === "pending" ? "active" : "failed" });
    const summary =
      status === "pending"
        ? `The transaction is not yet in a block on ${name}.`
        : `The transaction failed on ${name}, so no tokens moved.`;
    return conclude(trail, status, summary);
  }
  if (!transfer) return unrelated(trail, chain);
  trail.status.source.sender = transfer.sender;
  addStep(trail, send);
  return followInbound(trail, transaction, transfer);
}

/** Empty if no chain has the transaction. One that made no transfer gets a follower too, which says so. */
async function followersOf(adapter: BridgeAdapter, hashText: string): Promise<Follower[]> {
  const { family, hash } = parseTransactionHash(hashText);
  if (family === "near") {
    const outcome = await adapter.rpc.transaction(hash, adapter.network.near.bridge);
    return (outcome ? partsOf(outcome, adapter.network.near) : []).map((part) => (trail) => trackOnNear(trail, part));
  }
  const source = await findSource(adapter, family, hash);
  if (!source) return [];
  const transfers = source.transaction.events.filter((event) => event.kind === "InitTransfer");
  if (transfers.length === 0) return [(trail) => trackOnChain(trail, source)];
  return transfers.map((transfer) => (trail) => trackOnChain(trail, source, transfer));
}

/** So that a reader of `summary` alone hears of the others. */
function describeAll(statuses: TransferStatus[], count: number): string {
  const states = [...new Set(statuses.map(({ state }) => state))];
  const tally = states.map((state) => `${statuses.filter((each) => each.state === state).length} ${state}`);
  if (count > statuses.length) tally.push(`${count - statuses.length} not listed`);
  return `This is the first of the transaction's ${count} transfers: ${tally.join(", ")}.`;
}

/**
 * Follows a transfer or a swap across chains from its first transaction's hash alone, or from a contract wallet's
 * own hash for it. Every fact is read from the chains; an index only says where to look. If a node that is needed is
 * down, this throws rather than guesses.
 */
export async function trackTransfer(
  adapter: BridgeAdapter,
  hashText: string,
  options: TrackOptions = {},
): Promise<TransferStatus> {
  const { transferIndex, stallAfterSeconds = DEFAULT_STALL_SECONDS } = options;
  const followers = await followersOf(adapter, hashText);
  const count = followers.length;
  if (count === 0) {
    const summary = `No chain of ${adapter.network.name} has that transaction. A new one can take a moment to appear, and one that a wallet has replaced or not yet run never does.`;
    return { state: "unknown", summary, steps: [] };
  }
  const now = await currentTime(adapter);
  async function follow(follower: Follower, index: number): Promise<TransferStatus> {
    const status = await follower({ adapter, status: { steps: [] }, now, stallAfterSeconds });
    if (count > 1 && status.source) Object.assign(status.source, { transferCount: count, transferIndex: index });
    return status;
  }

  if (transferIndex !== undefined || count === 1) {
    const index = transferIndex ?? 0;
    const status = await follow(followers[index] ?? (followers[0] as Follower), index);
    // Until it is in a block, nobody knows how many it makes.
    if (followers[index] || (status.source?.transferCount === 0 && ["pending", "failed"].includes(status.state))) {
      return status;
    }
    const made = status.source?.transferCount ?? 0;
    throw new BridgeError("BAD_OPTION", `The transaction has no transfer ${index}; it made ${made}.`);
  }
  const transfers: TransferStatus[] = [];
  for (let start = 0; start < Math.min(count, MAX_LISTED); start += AT_ONCE) {
    const next = followers.slice(start, start + AT_ONCE).map((follower, offset) => follow(follower, start + offset));
    transfers.push(...(await Promise.all(next)));
  }
  const [first] = transfers as [TransferStatus];
  return { ...first, summary: `${first.summary} ${describeAll(transfers, count)}`, transfers };
}
