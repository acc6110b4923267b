// What changed between two blocks. The exchange's events would tell too, but the index has them only once they are
// final, and a quote must follow a swap at once.
import { type BlockInfo, type Exchange, RpcError } from "@estuary/amm-client";
import { KEY } from "@estuary/amm-contracts/internal/exchange/ledger/keys";

export interface Changes {
  poolIds: Set<number>;
  /** Those whose record, fees or prepaid claims changed. */
  tokenIds: Set<string>;
  /** Anything at all in the exchange. */
  any: boolean;
  /** The accounts whose balance, keys, code or data changed. Undefined if the node does not list them. */
  touched: Set<string> | undefined;
}

interface Written {
  /** In the exchange. */
  keys: string[];
  accountIds: string[] | undefined;
}

/** For a method that the node lacks or will not serve. An outage is still thrown. */
function unlessRefused(error: unknown): undefined {
  if (error instanceof RpcError && ["REFUSED", "BAD_RESPONSE"].includes(error.code)) return undefined;
  throw error;
}

async function accountsTouchedIn({ rpc }: Exchange, hash: string): Promise<string[]> {
  type Answer = { changes: { account_id: string }[] };
  const { changes } = await rpc.request<Answer>("EXPERIMENTAL_changes_in_block", { block_id: hash });
  return changes.map(({ account_id }) => account_id);
}

async function keysWrittenIn({ rpc, exchangeId }: Exchange, hash: string): Promise<string[]> {
  const filter = { changes_type: "data_changes", account_ids: [exchangeId], key_prefix_base64: "", block_id: hash };
  type Answer = { changes: { change: { key_base64: string } }[] };
  const { changes } = await rpc.request<Answer>("EXPERIMENTAL_changes", filter);
  return changes.map(({ change }) => Buffer.from(change.key_base64, "base64").toString());
}

async function writtenIn(exchange: Exchange, hash: string): Promise<Written> {
  const accountIds = await accountsTouchedIn(exchange, hash).catch(unlessRefused);
  const isUntouched = accountIds?.includes(exchange.exchangeId) === false;
  return { accountIds, keys: isUntouched ? [] : await keysWrittenIn(exchange, hash) };
}

/** By block. The walk back to `from` does not wait for each block's changes. */
async function writtenSince(
  exchange: Exchange,
  from: BlockInfo,
  to: BlockInfo,
  maxBlocks: number,
): Promise<Written[] | undefined> {
  const blocks: Promise<Written>[] = [];
  for (let hash = to.hash; hash !== from.hash; ) {
    if (blocks.length === maxBlocks) return undefined;
    const written = writtenIn(exchange, hash);
    // It is not awaited if the walk fails.
    written.catch(() => undefined);
    blocks.push(written);
    type Answer = { header: { height: number; prev_hash: string } };
    const { header } = await exchange.rpc.request<Answer>("block", { block_id: hash });
    // `from` was on a fork.
    if (header.height <= from.height) return undefined;
    hash = header.prev_hash;
  }
  return Promise.all(blocks);
}

/** Undefined if that cannot be told: `to` is far ahead or on another fork, or the node does not list changes. */
export async function readChanges(
  exchange: Exchange,
  from: BlockInfo,
  to: BlockInfo,
  maxBlocks: number,
): Promise<Changes | undefined> {
  const blocks = await writtenSince(exchange, from, to, maxBlocks).catch(unlessRefused);
  if (!blocks) return undefined;
  const keys = blocks.flatMap((block) => block.keys);
  const isListed = blocks.every(({ accountIds }) => accountIds);
  const poolIdOf = (key: string): number => Number(key.slice(1));
  const ofTokens = [KEY.token(""), KEY.feeTerms(""), KEY.reserve("")];
  return {
    poolIds: new Set(keys.filter((key) => key === KEY.pool(poolIdOf(key))).map(poolIdOf)),
    tokenIds: new Set(keys.filter((key) => ofTokens.includes(key.charAt(0))).map((key) => key.slice(1))),
    any: keys.length > 0,
    touched: isListed ? new Set(blocks.flatMap(({ accountIds }) => accountIds ?? [])) : undefined,
  };
}
