// What happened, read from the node with none of the server's code.
import { getAllPools, viewExchange } from "@estuary/amm-client";
import { parseExchangeEvents } from "@estuary/amm-contracts";
import type { Stage } from "./stage.ts";

/** Every swap up to a block, oldest first. */
export async function readSwaps({ adapter }: Stage, lastHeight: number) {
  const { blocksUrl, exchange } = adapter.network.near;
  const swaps = [];
  for (let height = lastHeight; height; ) {
    const { block, shards } = await (await fetch(`${blocksUrl}/v0/block/${height}`)).json();
    const time = Number(BigInt(block.header.timestamp_nanosec) / 10n ** 9n);
    const inBlock = shards
      .flatMap((shard) => shard.receipt_execution_outcomes)
      .map(({ tx_hash, execution_outcome }) => ({ tx_hash, ...execution_outcome.outcome }))
      .filter(({ executor_id, status }) => executor_id === exchange && !status.Failure)
      .flatMap(({ tx_hash, logs }) => parseExchangeEvents(logs).map((event) => ({ ...event, tx_hash })))
      .filter(({ event }) => event === "swap");
    swaps.unshift(...inBlock.map(({ data, tx_hash }) => ({ ...data, tx_hash, height, time })));
    height = block.header.prev_height;
  }
  return swaps;
}

const exchangeAt = ({ adapter }: Stage, height: number) => ({ ...adapter.exchange(), rpc: adapter.rpc.at(height) });

export const poolsAt = (stage: Stage, height: number) => getAllPools(exchangeAt(stage, height));

/** What the exchange says that it owes in a token. */
export const liabilitiesAt = (stage: Stage, height: number, token_id: string) =>
  viewExchange(exchangeAt(stage, height), "get_liabilities", { token_id });
