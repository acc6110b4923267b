// Ethereum's light client on NEAR keeps the hashes of its newest blocks only. A transaction in an older block cannot be
// proved, and the bridge has no way to give its tokens back.
import { ExecutionError } from "@estuary/amm-client";
import type { ForeignChain } from "@estuary/amm-contracts";
import { hex } from "@scure/base";
import type { BridgeAdapter } from "./adapter.ts";
import type { ChainTransaction, Hex } from "./chain-port.ts";
import { chainConfigOf, chainNameOf } from "./network.ts";

/** What its source prescribes for production: seven days. Used when it has no view that says. */
const USUAL_KEPT_BLOCKS = 51_000;
/** Ethereum's slot. A slot with no block only puts the last day off. */
const BLOCK_SECONDS = 12;

export interface LastDay {
  /** Unix seconds until which the transaction can surely be proved on NEAR. */
  lastDay: number;
  /** The light client has forgotten its block. */
  expired: boolean;
}

/** The light client's account, if the chain's events are proved by one. */
function lightClientOf({ network }: BridgeAdapter, chain: ForeignChain): string | undefined {
  const proof = chain === "sol" ? undefined : network.evm[chain]?.proof;
  return proof?.kind === "receipt" ? proof.lightClient : undefined;
}

async function getKeptBlocks({ rpc }: BridgeAdapter, lightClient: string): Promise<number> {
  try {
    const kept = (await rpc.view<{ hashes_gc_threshold?: unknown }>(lightClient, "get_config"))?.hashes_gc_threshold;
    return typeof kept === "number" && kept > 0 ? kept : USUAL_KEPT_BLOCKS;
  } catch (error) {
    if (error instanceof ExecutionError) return USUAL_KEPT_BLOCKS;
    throw error;
  }
}

/** The light client speaks Borsh: integers are little-endian, and an option is a flag byte and then the value. */
async function getLastBlock({ rpc }: BridgeAdapter, lightClient: string): Promise<number> {
  const tip = await rpc.viewBytes(lightClient, "last_block_number", new Uint8Array());
  return Number(new DataView(tip.buffer, tip.byteOffset).getBigUint64(0, true));
}

/** A block's hash as the light client has it. It answers alike for a block that is to come and for one that is gone. */
export async function readLightClient(
  adapter: BridgeAdapter,
  lightClient: string,
  blockNumber: number,
): Promise<{ hash: Hex | null; isForgotten: boolean }> {
  const depth = (await getLastBlock(adapter, lightClient)) - blockNumber;
  if (depth < 0) return { hash: null, isForgotten: false };
  const height = new Uint8Array(8);
  new DataView(height.buffer).setBigUint64(0, BigInt(blockNumber), true);
  const known = await adapter.rpc.viewBytes(lightClient, "block_hash_safe", height);
  if (known[0] === 1) return { hash: `0x${hex.encode(known.subarray(1))}`, isForgotten: false };
  // The two answers may come from nodes at different heights, so a gap near the tip proves nothing. Nor is the limit
  // exact: blocks are dropped before the tip moves, and raising the limit brings none back.
  const kept = depth > 0 ? Math.min(USUAL_KEPT_BLOCKS, await getKeptBlocks(adapter, lightClient)) : USUAL_KEPT_BLOCKS;
  return { hash: null, isForgotten: depth > kept / 2 };
}

/** Null on a chain whose proofs do not expire, and for a transaction that is in no block. */
export async function getLastDay(
  adapter: BridgeAdapter,
  chain: ForeignChain,
  { blockNumber, timestamp }: Pick<ChainTransaction, "blockNumber" | "timestamp">,
): Promise<LastDay | null> {
  const lightClient = lightClientOf(adapter, chain);
  if (!lightClient || blockNumber === undefined || timestamp === undefined) return null;
  const [seconds, { isForgotten }] = await Promise.all([
    getProofSeconds(adapter, chain),
    readLightClient(adapter, lightClient, blockNumber),
  ]);
  return { lastDay: timestamp + (seconds as number), expired: isForgotten };
}

/** For how long after its block a transaction can surely be proved. Null on a chain whose proofs do not expire. */
export async function getProofSeconds(adapter: BridgeAdapter, chain: ForeignChain): Promise<number | null> {
  const lightClient = lightClientOf(adapter, chain);
  return lightClient ? (await getKeptBlocks(adapter, lightClient)) * BLOCK_SECONDS : null;
}

/** How many of the chain's final blocks the light client has yet to get. Null on a chain that has none. */
export async function getLightClientLag(adapter: BridgeAdapter, chain: ForeignChain): Promise<number | null> {
  const lightClient = lightClientOf(adapter, chain);
  if (!lightClient || chain === "sol") return null;
  const { createEvmRpc, getBlockNumber } = await import("./evm/rpc.ts");
  const final = await getBlockNumber(createEvmRpc(chainConfigOf(adapter.network, chain)), "finalized");
  return Math.max(0, final - (await getLastBlock(adapter, lightClient)));
}

export function describeForgotten({ network }: BridgeAdapter, chain: ForeignChain): string {
  const name = chainNameOf(network, chain);
  return `The light client on NEAR has forgotten that ${name} block, so the transaction can no longer be proved.`;
}

export function describeExpiredTransfer(adapter: BridgeAdapter, chain: ForeignChain): string {
  const loss = "The tokens will not arrive, and the bridge cannot refund them: only its DAO can help.";
  return `The transfer's last day has passed. ${describeForgotten(adapter, chain)} ${loss}`;
}
