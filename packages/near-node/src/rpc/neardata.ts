// Whole blocks with their outcomes, in the format of NEAR Lake and on the paths of neardata, the public block source.
import type { Block } from "../chain/block.ts";
import type { Chain } from "../chain/chain.ts";
import type { Json } from "../protocol/types.ts";
import { block as blockView, chunk as chunkView, findReceipt } from "./blocks.ts";
import { allChanges } from "./changes.ts";
import { outcomeView, receiptView, transactionView } from "./views.ts";

function streamerMessage(chain: Chain, block: Block): Json {
  const outcomes = block.outcomes.map((outcome) => outcomeView(outcome, block.hash));
  const chunk = chunkView(chain, { block_id: block.height, shard_id: 0 });
  // A block's outcomes are those of its transactions, in order, and then those of receipts.
  const transactions = block.transactions.map((tx, index) => ({
    transaction: transactionView(tx),
    outcome: { execution_outcome: outcomes[index] ?? null, receipt: null },
  }));
  const executed = block.outcomes.flatMap(({ id }, index) => {
    const receipt = findReceipt(chain, id);
    if (receipt?.kind !== "Action") return [];
    return { execution_outcome: outcomes[index] ?? null, receipt: receiptView(receipt), tx_hash: receipt.txHash };
  });
  const shard = {
    shard_id: 0,
    chunk: { ...chunk, transactions, local_receipts: block.local.map(receiptView) },
    receipt_execution_outcomes: executed,
    state_changes: allChanges(chain, block),
  };
  return { block: blockView(chain, { block_id: block.height }), shards: [shard] };
}

export function neardata(chain: Chain, path: string): [status: number, body: Json] {
  const { head, store } = chain;
  const [, route = "", digits] = /^\/v0\/(block|block_opt)\/(\d{1,15})$/.exec(path) ?? [];
  const named = new Map([
    ["/v0/first_block", store.earliestHeight],
    ["/v0/last_block/final", head.finalHeight],
    ["/v0/last_block/optimistic", head.height],
  ]).get(path);
  if (named === undefined && !digits) return [404, { error: "No such path" }];

  const height = named ?? Number(digits);
  if (route && height > (route === "block" ? head.finalHeight : head.height)) {
    return [404, { error: "The block is too far in the future", type: "BLOCK_DOES_NOT_EXIST" }];
  }
  if (height < store.earliestHeight)
    return [404, { error: "Block height is before the first block", type: "BLOCK_HEIGHT_TOO_LOW" }];
  const block = store.at(height);
  return [200, block ? streamerMessage(chain, block) : null];
}
