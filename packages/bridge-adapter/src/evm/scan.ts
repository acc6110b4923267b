// The bridge numbers its transfers, and a view gives the last number. A cursor carries it where the node could say,
// which shows whether a page is whole, and whether blocks that the node no longer serves had any transfer.
import { encodeEventTopics } from "viem";
import type { TransferPage } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import { NoHistoryError } from "../no-history.ts";
import { BRIDGE_ABI } from "./abi.ts";
import type { EvmContext } from "./events.ts";
import { findOldestServed, readFromEnd } from "./log-query.ts";
import { eventsOf } from "./logs.ts";
import { EvmRpcError, getBlockNumber, readContract } from "./rpc.ts";

/** Each transfer costs a request for its receipt, and a page is all or nothing, so pages are kept short. */
const MAX_PAGE_LOGS = 25;
/** An ordinary node keeps the state of this many blocks, so an older view is not worth asking for. */
const STATE_BLOCKS = 128;
/** A node's window moves on while it is searched for, so its oldest part is not relied on. */
const WINDOW_MARGIN = 1 / 8;

const TOPICS = encodeEventTopics({ abi: BRIDGE_ABI, eventName: "InitTransfer" });

interface Position {
  /** The next block to read. */
  block: number;
  /** Of the last transfer before that block. */
  nonce?: bigint;
}

function toCursor({ block, nonce }: Position): string {
  return nonce === undefined ? String(block) : `${block}:${nonce}`;
}

function toPosition({ config }: EvmContext, cursor: string | undefined): Position {
  if (cursor === undefined) return { block: config.firstBlock ?? 0 };
  const [, block, nonce] = /^(\d{1,15})(?::(\d{1,20}))?$/.exec(cursor) ?? [];
  if (!block) throw new BridgeError("BAD_OPTION", `The cursor is not one of ${config.name}'s.`);
  return { block: Number(block), nonce: nonce ? BigInt(nonce) : undefined };
}

/** The last transfer's number at the end of a block. Undefined if the node has no state for it. */
async function getNonceAt({ rpc, config }: EvmContext, block: number): Promise<bigint | undefined> {
  if (block < 0) return undefined;
  const call = { abi: BRIDGE_ABI, functionName: "currentOriginNonce" } as const;
  try {
    return (await readContract(rpc, config.bridge, call, block)) ?? undefined;
  } catch (error) {
    if (error instanceof EvmRpcError) return undefined;
    throw error;
  }
}

export async function getLatestCursor(context: EvmContext): Promise<string> {
  const finalized = await getBlockNumber(context.rpc, "finalized");
  return toCursor({ block: finalized + 1, nonce: await getNonceAt(context, finalized) });
}

async function readPage(context: EvmContext, start: Position, last: number): Promise<TransferPage> {
  const { name } = context.config;
  const { logs, span } = await readFromEnd(context, TOPICS, { from: start.block, to: last, end: "oldest" });
  const to = Number(logs[MAX_PAGE_LOGS - 1]?.blockNumber ?? start.block + span - 1);

  const transfers: TransferPage["transfers"] = [];
  for (const hash of new Set(logs.filter((log) => Number(log.blockNumber) <= to).map((log) => log.transactionHash))) {
    const events = await eventsOf(context, hash);
    if (!events) throw new BridgeError("SERVICE_UNAVAILABLE", `${name}'s node has no receipt for ${hash}.`);
    transfers.push(...events.filter((event) => event.kind === "InitTransfer"));
  }

  const nonce = last - to < STATE_BLOCKS ? await getNonceAt(context, to) : undefined;
  if (nonce !== undefined && start.nonce !== undefined && nonce - start.nonce > transfers.length) {
    const problem = `${name}'s node left transfers out of its logs of blocks ${start.block} to ${to}.`;
    throw new BridgeError("SERVICE_UNAVAILABLE", problem);
  }
  return { transfers, cursor: toCursor({ block: to + 1, nonce }), caughtUp: to === last };
}

/** The number of the last transfer before `from`, a block whose logs the node serves. */
async function getNonceBefore(context: EvmContext, from: number, latest: number): Promise<bigint | undefined> {
  for (let block = from; block <= latest; ) {
    const { logs, span } = await readFromEnd(context, TOPICS, { from: block, to: latest, end: "oldest" });
    const firstNonce = logs[0]?.topics[3];
    if (firstNonce) return BigInt(firstNonce) - 1n;
    block += span;
  }
  return getNonceAt(context, latest);
}

/** Passes the blocks that the node refuses if they held no transfer, and otherwise says where a scan could go on. */
async function passRefused(
  context: EvmContext,
  start: Position,
  last: number,
  refusal: NoHistoryError,
): Promise<TransferPage> {
  const latest = await getBlockNumber(context.rpc, "latest");
  const oldest = await findOldestServed(context, TOPICS, { refused: start.block, latest });
  if (oldest === null) throw refusal;
  const served = oldest + Math.floor(Math.min(latest - oldest, STATE_BLOCKS) * WINDOW_MARGIN);
  const nonce = await getNonceBefore(context, served, latest);
  const block = Math.min(served, last + 1);
  // With no number in the cursor, only a bridge that has had no transfer at all is proof.
  if (nonce === (start.nonce ?? 0n))
    return { transfers: [], cursor: toCursor({ block, nonce }), caughtUp: block > last };

  const problem = `${refusal.problem} Transfers in blocks ${start.block} to ${block - 1} cannot be read.`;
  throw new NoHistoryError(context.chain, problem, toCursor({ block, nonce: block === served ? nonce : undefined }));
}

export async function scanTransfers(context: EvmContext, cursor?: string): Promise<TransferPage> {
  const start = toPosition(context, cursor);
  // Behind a load balancer the logs may come from a node that lacks the newest blocks, and many leave those out silently.
  const last = (await getBlockNumber(context.rpc, "finalized")) - (context.config.scanLagBlocks ?? 0);
  if (start.block > last) return { transfers: [], cursor: toCursor(start), caughtUp: true };
  try {
    return await readPage(context, start, last);
  } catch (error) {
    if (!(error instanceof NoHistoryError)) throw error;
    return passRefused(context, start, last, error);
  }
}
