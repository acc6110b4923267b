// Blocks from plain JSON-RPC, for a private network or a near-sandbox, which have no block service. The RPC gives
// outcomes by transaction only, so this asks about every transaction: far too many on a public network.
import { type NearRpc, RpcError, type TransactionOutcome } from "@estuary/amm-client";
import {
  type Block,
  type BlockSource,
  blockOf,
  createLinkedReader,
  type Header,
  type Receipt,
  succeeded,
} from "./blocks.ts";

/** How many blocks a transaction's last receipt can lag it: a yield's 200, and room for the calls around it. */
const RECEIPT_LAG = 250;
const EMPTY_ROOT = "11111111111111111111111111111111";

interface RpcBlock extends Block {
  chunkHashes: string[];
}

export function createRpcSource(rpc: NearRpc, accountIds: string[]): BlockSource {
  /** By block hash and then receipt id: receipts of transactions that have been read, waiting for their block. */
  const executed = new Map<string, Map<string, Receipt>>();
  const readLinked = createLinkedReader(at);
  let readTo: number | undefined;

  async function at(height: number): Promise<RpcBlock | null> {
    type View = { header: Header; chunks: { chunk_hash: string; height_included: number; tx_root: string }[] };
    try {
      const { header, chunks } = await rpc.request<View>("block", { block_id: height });
      const fresh = chunks.filter((chunk) => chunk.height_included === height && chunk.tx_root !== EMPTY_ROOT);
      return { ...blockOf(header, []), chunkHashes: fresh.map((chunk) => chunk.chunk_hash) };
    } catch (error) {
      if (error instanceof RpcError && error.causeName === "UNKNOWN_BLOCK") return null;
      throw error;
    }
  }

  async function readTransactions(blocks: RpcBlock[]): Promise<void> {
    type Chunk = { transactions: { hash: string; signer_id: string }[] };
    const chunkHashes = blocks.flatMap((block) => block.chunkHashes);
    const chunks = await Promise.all(chunkHashes.map((chunk_id) => rpc.request<Chunk>("chunk", { chunk_id })));
    for (const { hash, signer_id } of chunks.flatMap((chunk) => chunk.transactions)) {
      const params = { tx_hash: hash, sender_account_id: signer_id, wait_until: "FINAL" };
      const receipts = (await rpc.request<TransactionOutcome>("tx", params)).receipts_outcome;
      for (const { id, block_hash = "", outcome } of receipts) {
        const { executor_id: executorId, logs, status } = outcome;
        if (!accountIds.includes(executorId) || !succeeded(status)) continue;
        const parent = receipts.find((other) => other.outcome.receipt_ids.includes(id));
        const receipt = { txHash: hash, executorId, predecessorId: parent?.outcome.executor_id ?? signer_id, logs };
        executed.set(block_hash, (executed.get(block_hash) ?? new Map()).set(id, receipt));
      }
    }
  }

  /** Transactions from before a height can have receipts after it. */
  async function readBack(first: Block): Promise<void> {
    executed.clear();
    const earlier: RpcBlock[] = [];
    for (let height = first.prevHeight; height !== null && earlier.length < RECEIPT_LAG; ) {
      const block = await at(height);
      if (block) earlier.unshift(block);
      height = block?.prevHeight ?? null;
    }
    await readTransactions(earlier);
  }

  return {
    async firstHeight() {
      const status = await rpc.request<{ sync_info: { earliest_block_height?: number | null } }>("status", []);
      return status.sync_info.earliest_block_height ?? 0;
    },
    async readAfter(height, head) {
      const blocks = await readLinked(height, head);
      if (blocks[0] && readTo !== height) await readBack(blocks[0]);
      await readTransactions(blocks);
      readTo = blocks.at(-1)?.height ?? readTo;
      return blocks.map(({ chunkHashes: _, ...block }) => {
        const receipts = [...(executed.get(block.hash)?.values() ?? [])];
        executed.delete(block.hash);
        return { ...block, receipts };
      });
    },
  };
}
