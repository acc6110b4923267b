// Blocks, chunks and receipts. Roots and signatures have the right form and prove nothing: there is no trie.
import { base58 } from "@scure/base";
import * as z from "zod";
import { type Block, chunkHash } from "../chain/block.ts";
import type { Chain } from "../chain/chain.ts";
import { hashOf, ZERO_HASH } from "../protocol/bytes.ts";
import { BLOCK_GAS_LIMIT, GAS_PRICE, PROTOCOL_VERSION } from "../protocol/config.ts";
import { countSchema, hashSchema } from "../protocol/schemas.ts";
import type { Receipt } from "../protocol/types.ts";
import { handlerError, named, parseError, parseParams } from "./errors.ts";
import { receiptView, transactionView, type View } from "./views.ts";

const NO_SIGNATURE = `ed25519:${base58.encode(new Uint8Array(64))}`;

export const blockIdSchema = z.union([countSchema, hashSchema], "not a block height or hash");

const referenceSchema = z
  .object({
    block_id: blockIdSchema,
    finality: z.enum(["optimistic", "near-final", "final"]),
    sync_checkpoint: z.enum(["genesis", "earliest_available"]),
  })
  .partial()
  .refine(
    (reference) => Object.values(reference).some((value) => value !== undefined),
    "expected block_id, finality or sync_checkpoint",
  );

function locate(
  chain: Chain,
  { block_id, finality, sync_checkpoint }: z.output<typeof referenceSchema>,
): Block | undefined {
  const { store, head, genesis } = chain;
  if (block_id !== undefined) return typeof block_id === "number" ? store.at(block_id) : store.find("block", block_id);
  if (finality === "optimistic") return head;
  if (finality) return store.at(finality === "final" ? head.finalHeight : (head.prevHeight ?? head.height));
  return store.at(sync_checkpoint === "genesis" ? genesis.genesis_height : store.earliestHeight);
}

/** The block that a request names by id, finality or checkpoint. */
export function requestedBlock(chain: Chain, params: unknown): Block {
  const reference = parseParams(referenceSchema, params);
  const block = locate(chain, reference);
  if (block) return block;
  const id = reference.block_id ?? chain.genesis.genesis_height;
  const data = `DB Not Found Error: BLOCK${typeof id === "number" ? " HEIGHT" : ""}: ${id} \n Cause: Unknown`;
  const forgotten = typeof id === "number" && id < chain.store.earliestHeight;
  throw handlerError("UNKNOWN_BLOCK", { block_reference: { block_id: id } }, data, forgotten ? 422 : 200);
}

export const stateRoot = (blockHash: string): string => hashOf(`state/${blockHash}`);
export const epochId = (epochHeight: number): string => (epochHeight <= 1 ? ZERO_HASH : hashOf(`epoch/${epochHeight}`));
export const blockProducer = (chain: Chain): string => chain.genesis.validators[0]?.account_id ?? "";

const previous = (chain: Chain, block: Block): Block | undefined => chain.store.at(block.prevHeight ?? -1);

/** A root of nothing is all zeros, which is how indexers tell that a chunk is empty. */
const rootOf = (ids: string[]): string => (ids.length ? hashOf(ids.join()) : ZERO_HASH);

/** As on NEAR, a chunk's header sums up the execution of the chunk before it. */
function chunkHeader(block: Block, prev: Block | undefined): View {
  return {
    chunk_hash: chunkHash(block),
    prev_block_hash: block.prevHash,
    outcome_root: rootOf(prev?.outcomes.map(({ id }) => id) ?? []),
    prev_state_root: stateRoot(block.prevHash),
    encoded_merkle_root: ZERO_HASH,
    encoded_length: block.transactions.reduce((total, { size }) => total + size, 8),
    height_created: block.height,
    height_included: block.height,
    shard_id: 0,
    gas_used: prev?.gasBurnt ?? 0,
    gas_limit: BLOCK_GAS_LIMIT,
    rent_paid: "0",
    validator_reward: "0",
    balance_burnt: `${prev?.destroyed ?? 0}`,
    outgoing_receipts_root: rootOf(prev?.outgoing.map(({ id }) => id) ?? []),
    tx_root: rootOf(block.transactions.map(({ hash }) => hash)),
    validator_proposals: [],
    congestion_info: { delayed_receipts_gas: "0", buffered_receipts_gas: "0", receipt_bytes: 0, allowed_shard: 0 },
    bandwidth_requests: { V1: { requests: [] } },
    signature: NO_SIGNATURE,
  };
}

export function block(chain: Chain, params: unknown): View {
  const reference = named(params, "block_id");
  if (Object.keys(Object(reference)).length > 1)
    throw parseError("Failed parsing args: expected map with a single key");
  const found = requestedBlock(chain, reference);
  const { epochHeight, randomValue } = chain.contextOf(found);
  const chunk = chunkHeader(found, previous(chain, found));
  const header = {
    height: found.height,
    prev_height: found.prevHeight,
    epoch_id: epochId(epochHeight),
    next_epoch_id: epochId(epochHeight + 1),
    hash: found.hash,
    prev_hash: found.prevHash,
    prev_state_root: stateRoot(found.prevHash),
    block_body_hash: ZERO_HASH,
    chunk_receipts_root: chunk.outgoing_receipts_root ?? ZERO_HASH,
    chunk_headers_root: chunk.chunk_hash ?? ZERO_HASH,
    chunk_tx_root: chunk.tx_root ?? ZERO_HASH,
    outcome_root: chunk.outcome_root ?? ZERO_HASH,
    chunks_included: 1,
    challenges_root: ZERO_HASH,
    timestamp: Number(found.timestamp),
    timestamp_nanosec: `${found.timestamp}`,
    random_value: randomValue,
    validator_proposals: [],
    chunk_mask: [true],
    gas_price: `${GAS_PRICE}`,
    block_ordinal: null,
    rent_paid: "0",
    validator_reward: "0",
    total_supply: `${found.totalSupply}`,
    challenges_result: [],
    last_final_block: found.finalHash,
    last_ds_final_block: found.prevHash,
    next_bp_hash: ZERO_HASH,
    block_merkle_root: ZERO_HASH,
    epoch_sync_data_hash: null,
    approvals: [NO_SIGNATURE],
    signature: NO_SIGNATURE,
    latest_protocol_version: PROTOCOL_VERSION,
    chunk_endorsements: [[1]],
  };
  return { author: blockProducer(chain), header, chunks: [chunk] };
}

function requestedChunk(chain: Chain, params: unknown): Block {
  const [positional] = Array.isArray(params) ? params : [];
  const request = Array.isArray(positional) ? named(positional, "block_id", "shard_id") : named(params, "chunk_id");
  const reference = parseParams(
    z.union(
      [z.object({ chunk_id: hashSchema }), z.object({ block_id: blockIdSchema, shard_id: countSchema })],
      "expected chunk_id, or block_id and shard_id",
    ),
    request,
  );
  if ("chunk_id" in reference) {
    const found = chain.store.find("chunk", reference.chunk_id);
    if (found) return found;
    throw handlerError(
      "UNKNOWN_CHUNK",
      { chunk_hash: reference.chunk_id },
      `Chunk Missing (unavailable on the node): ChunkHash(\`${reference.chunk_id}\`) \n Cause: Unknown`,
    );
  }
  const { shard_id } = reference;
  if (shard_id !== 0) throw handlerError("INVALID_SHARD_ID", { shard_id }, `Shard id ${shard_id} does not exist`);
  return requestedBlock(chain, reference);
}

/** A chunk holds its block's transactions, and the receipts that the block before sent. */
export function chunk(chain: Chain, params: unknown): View {
  const found = requestedChunk(chain, params);
  const prev = previous(chain, found);
  return {
    author: blockProducer(chain),
    header: chunkHeader(found, prev),
    transactions: found.transactions.map(transactionView),
    receipts: prev?.outgoing.map(receiptView) ?? [],
  };
}

export function findReceipt(chain: Chain, id: string): Receipt | undefined {
  const found = chain.store.find("receipt", id);
  return found && [...found.local, ...found.outgoing].find((candidate) => candidate.id === id);
}

function requestedReceipt(chain: Chain, params: unknown): Receipt {
  const { receipt_id } = parseParams(z.object({ receipt_id: hashSchema }), params);
  const found = findReceipt(chain, receipt_id);
  if (!found) throw handlerError("UNKNOWN_RECEIPT", { receipt_id }, { name: "UNKNOWN_RECEIPT", info: { receipt_id } });
  return found;
}

export const receipt = (chain: Chain, params: unknown): View => receiptView(requestedReceipt(chain, params));

export function receiptOrigin(chain: Chain, params: unknown): View {
  const { txHash } = requestedReceipt(chain, params);
  const tx = chain.store.find("outcome", txHash)?.transactions.find(({ hash }) => hash === txHash);
  return { transaction_hash: txHash, sender_account_id: tx?.signerId ?? null };
}
