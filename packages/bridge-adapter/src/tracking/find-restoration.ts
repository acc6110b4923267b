// No view says whether one claim is parked still. But restoring it changes the peak of its tree, so NEAR's history
// can be read backwards, from one change of that peak to the one before, as far as the claim's parking.
import { exchangeEvents, type NearRpc, RpcError, viewExchange } from "@estuary/amm-client";
import { mountainOf } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import { findCall, findChange, heightBefore, RECEIPT_DEPTH } from "../near/history.ts";
import type { ParkedFate } from "./transfer-index.ts";

/** Each costs a bisection and a search of some blocks. */
const MAX_CHANGES = 12;

/** Null if the node does not remember enough, or the tree has changed too often. */
export async function findRestoration(adapter: BridgeAdapter, index: number): Promise<ParkedFate | null> {
  const { rpc, exchangeId } = adapter.exchange();

  /** Null before the claim was parked. */
  async function treeAt(node: NearRpc): Promise<{ height: number; peak: string | undefined } | null> {
    const { count, peaks } = await viewExchange({ rpc: node, exchangeId }, "get_parked_range");
    if (index >= count) return null;
    const { place, height } = mountainOf(index, count);
    return { height, peak: peaks[place] };
  }

  let head = (await rpc.block()).height;
  let tree = await treeAt(rpc.at(head));
  for (let changes = 0; tree && changes < MAX_CHANGES; changes++) {
    const { height, peak } = tree;
    const changedAt = await findChange(rpc, async (node) => (await treeAt(node))?.peak === peak, { head });
    head = await heightBefore(rpc, changedAt);
    try {
      tree = await treeAt(rpc.at(head));
    } catch (error) {
      if (error instanceof RpcError && /_BLOCK$/.test(error.causeName ?? "")) return null;
      throw error;
    }
    if (!tree) return { restoredBy: null };

    let isExplained = tree.height < height;
    const restoring = await findCall(rpc, changedAt, {
      receiverId: exchangeId,
      methods: ["restore_claim"],
      depth: RECEIPT_DEPTH,
      matches(outcome) {
        const events = exchangeEvents(outcome, exchangeId);
        const restored = events.flatMap(({ event, data }) => (event === "claim_restored" ? data.index : []));
        isExplained ||= restored.length > 0;
        return restored.includes(index);
      },
    });
    if (restoring) return { restoredBy: restoring.transaction.hash };
    // A call through another contract, which may have been for this claim.
    if (!isExplained) return null;
  }
  return null;
}
