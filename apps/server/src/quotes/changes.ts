// What the exchange wrote between two blocks. Its events would tell too, but the index has them only once they are
// final, and a quote must follow a swap at once.
import { type BlockInfo, type Exchange, RpcError } from "@estuary/amm-client";
import { KEY } from "@estuary/amm-contracts/internal/exchange/ledger/keys";

export interface Changes {
  poolIds: Set<number>;
  /** Those whose record, fees or prepaid claims changed. */
  tokenIds: Set<string>;
  /** Anything at all. */
  any: boolean;
}

async function keysWrittenIn({ rpc, exchangeId }: Exchange, hash: string): Promise<string[]> {
  const filter = { changes_type: "data_changes", account_ids: [exchangeId], key_prefix_base64: "", block_id: hash };
  type Answer = { changes: { change: { key_base64: string } }[] };
  const { changes } = await rpc.request<Answer>("EXPERIMENTAL_changes", filter);
  return changes.map(({ change }) => Buffer.from(change.key_base64, "base64").toString());
}

async function keysWrittenSince(
  exchange: Exchange,
  from: BlockInfo,
  to: BlockInfo,
  maxBlocks: number,
): Promise<string[] | undefined> {
  const keys: string[] = [];
  for (let hash = to.hash, count = 0; hash !== from.hash; count++) {
    if (count === maxBlocks) return undefined;
    const [{ header }, written] = await Promise.all([
      exchange.rpc.request<{ header: { height: number; prev_hash: string } }>("block", { block_id: hash }),
      keysWrittenIn(exchange, hash),
    ]);
    // `from` was on a fork.
    if (header.height <= from.height) return undefined;
    keys.push(...written);
    hash = header.prev_hash;
  }
  return keys;
}

/** Undefined if that cannot be told: `to` is far ahead or on another fork, or the node does not list changes. */
export async function readChanges(
  exchange: Exchange,
  from: BlockInfo,
  to: BlockInfo,
  maxBlocks: number,
): Promise<Changes | undefined> {
  const keys = await keysWrittenSince(exchange, from, to, maxBlocks).catch((error: unknown) => {
    if (error instanceof RpcError && ["REFUSED", "BAD_RESPONSE"].includes(error.code)) return undefined;
    throw error;
  });
  if (!keys) return undefined;
  const poolIdOf = (key: string): number => Number(key.slice(1));
  const ofTokens = [KEY.token(""), KEY.feeTerms(""), KEY.reserve("")];
  return {
    poolIds: new Set(keys.filter((key) => key === KEY.pool(poolIdOf(key))).map(poolIdOf)),
    tokenIds: new Set(keys.filter((key) => ofTokens.includes(key.charAt(0))).map((key) => key.slice(1))),
    any: keys.length > 0,
  };
}
