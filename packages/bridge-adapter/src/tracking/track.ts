import { exchangeEvents, findFailures, type TransactionOutcome } from "@estuary/amm-client";
import type { Chain, ForeignChain } from "@estuary/amm-contracts";
import { base58 } from "@scure/base";
import { type BridgeAdapter, currentTime } from "../adapter.ts";
import type { ChainTransaction } from "../chain-port.ts";
import { BridgeError, quoted } from "../errors.ts";
import { bridgeEvents, leavingTransferOf } from "../near/events.ts";
import { chainNameOf, foreignChainsOf } from "../network.ts";
import { followExchange, lastEvent } from "./follow-exchange.ts";
import { followInbound } from "./follow-inbound.ts";
import { followOutbound } from "./follow-outbound.ts";
import { addStep, amountOf, conclude, type Trail, whenAndWhere } from "./trail.ts";
import type { TrackOptions, TransferStatus } from "./types.ts";

const DEFAULT_STALL_SECONDS = 20 * 60;
const MAX_INPUT_LENGTH = 500;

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

function pick<Transfer>(transfers: Transfer[], index: number): Transfer | undefined {
  if (index === 0 || transfers[index]) return transfers[index];
  throw new BridgeError("BAD_OPTION", `The transaction has no transfer ${index}; it made ${transfers.length}.`);
}

function unrelated(trail: Trail, chain: Chain): TransferStatus {
  const name = chainNameOf(trail.adapter.network, chain);
  trail.status.steps = [];
  return conclude(
    trail,
    "unrelated",
    `That is a transaction on ${name}, but it is neither a bridge transfer nor a swap.`,
  );
}

async function trackOnNear(trail: Trail, outcome: TransactionOutcome, transferIndex: number): Promise<TransferStatus> {
  const { bridge, exchange } = trail.adapter.network.near;
  const events = exchange ? exchangeEvents(outcome, exchange) : [];
  const leaving = bridgeEvents(outcome, bridge).flatMap((event) => leavingTransferOf(event) ?? []);
  const sender = `near:${outcome.transaction.signer_id}` as const;
  const send = { kind: "send", description: "Send on NEAR", ...(await whenAndWhere(trail, outcome)) } as const;
  trail.status.source = {
    chain: "near",
    txHash: send.txHash,
    sender,
    transferCount: events.length ? 1 : leaving.length,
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

  const transfer = pick(leaving, transferIndex);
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
  if (!failure) return unrelated(trail, "near");
  addStep(trail, { ...send, status: "failed" });
  // A token's transfer call ends in success when its receiver refuses, having given the tokens back.
  const wasReturned = typeof outcome.status !== "string" && outcome.status.SuccessValue === btoa('"0"');
  return wasReturned
    ? conclude(trail, "refunded", `${failure.message} The tokens went back to ${sender}.`)
    : conclude(trail, "failed", `The transaction failed. ${failure.message}`);
}

async function trackOnChain(
  trail: Trail,
  { chain, txHash, transaction }: { chain: ForeignChain; txHash: string; transaction: ChainTransaction },
  transferIndex: number,
): Promise<TransferStatus> {
  const name = chainNameOf(trail.adapter.network, chain);
  const { status, timestamp, events } = transaction;
  const transfers = events.filter((event) => event.kind === "InitTransfer");
  const send = { kind: "send", chain, description: `Send on ${name}`, txHash, timestamp } as const;
  trail.status.source = { chain, txHash, transferCount: transfers.length };
  if (status === "pending" || status === "failed") {
    addStep(trail, { ...send, status: status === "pending" ? "active" : "failed" });
    const summary =
      status === "pending"
        ? `The transaction is not yet in a block on ${name}.`
        : `The transaction failed on ${name}, so no tokens moved.`;
    return conclude(trail, status, summary);
  }
  const transfer = pick(transfers, transferIndex);
  if (!transfer) return unrelated(trail, chain);
  trail.status.source.sender = transfer.sender;
  addStep(trail, send);
  return followInbound(trail, transaction, transfer);
}

/**
 * Follows a transfer or a swap across chains from its first transaction's hash alone. Every fact is read from the
 * chains; an index only says where to look. If a node that is needed is down, this throws rather than guesses.
 */
export async function trackTransfer(
  adapter: BridgeAdapter,
  hashText: string,
  options: TrackOptions = {},
): Promise<TransferStatus> {
  const { transferIndex = 0, stallAfterSeconds = DEFAULT_STALL_SECONDS } = options;
  const { family, hash: txHash } = parseTransactionHash(hashText);
  const trail: Trail = { adapter, status: { steps: [] }, now: await currentTime(adapter), stallAfterSeconds };
  const unknown = conclude(
    trail,
    "unknown",
    `No chain of ${adapter.network.name} has that transaction. A new one can take a moment to appear.`,
  );

  if (family === "near") {
    const outcome = await adapter.rpc.transaction(txHash, adapter.network.near.bridge);
    return outcome ? trackOnNear(trail, outcome, transferIndex) : unknown;
  }
  const chains = foreignChainsOf(adapter.network).filter((chain) => (chain === "sol") === (family === "sol"));
  const answers = await Promise.allSettled(
    chains.map(async (chain) => (await adapter.port(chain)).getTransaction(txHash)),
  );
  for (const [index, chain] of chains.entries()) {
    const answer = answers[index];
    if (answer?.status === "fulfilled" && answer.value) {
      return trackOnChain(trail, { chain, txHash, transaction: answer.value }, transferIndex);
    }
  }
  const outage = answers.find((answer) => answer.status === "rejected");
  if (outage) throw outage.reason;
  return unknown;
}
