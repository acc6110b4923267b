import type { Chain } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "./adapter.ts";
import { getProofSeconds } from "./light-client.ts";
import { chainConfigOf, chainNameOf, foreignChainsOf } from "./network.ts";
import { changeNodeAdvice, NoHistoryError } from "./no-history.ts";

/** Enough to catch up after a day's outage. Where proofs expire, a node must serve them for as long as they last. */
const HISTORY_SECONDS = 24 * 3_600;
/** Public networks begin far above this height, so a node that reaches below it has a local chain whole. */
const SHORT_CHAIN_START = 1_000_000;

export interface NodeProbe {
  chain: Chain;
  /** What was checked, as in "Base's node keeps history". */
  name: string;
  ok: boolean;
  /** Untrusted text. */
  problem: string | null;
  fix: string | null;
}

async function probeNear({ rpc }: BridgeAdapter): Promise<void> {
  type Sync = { earliest_block_height?: number; earliest_block_time?: string; latest_block_time: string };
  const { sync_info: sync } = await rpc.request<{ sync_info: Sync }>("status", []);
  if (!sync.earliest_block_time || (sync.earliest_block_height ?? 0) < SHORT_CHAIN_START) return;
  const seconds = (Date.parse(sync.latest_block_time) - Date.parse(sync.earliest_block_time)) / 1000;
  if (seconds < HISTORY_SECONDS) {
    throw new NoHistoryError("near", `NEAR's node keeps only its last ${Math.floor(seconds / 3_600)} hours.`);
  }
}

async function probe(adapter: BridgeAdapter, chain: Chain): Promise<void> {
  if (chain === "near") return probeNear(adapter);
  if (chain === "sol") {
    return (await import("./solana/probe.ts")).probeSolana(chainConfigOf(adapter.network, chain), HISTORY_SECONDS);
  }
  // NEAR's node being down is for its own probe to report.
  const proofSeconds = await getProofSeconds(adapter, chain).catch(() => null);
  const { probeEvm } = await import("./evm/probe.ts");
  return probeEvm(chain, chainConfigOf(adapter.network, chain), Math.max(proofSeconds ?? 0, HISTORY_SECONDS));
}

/** Asks each chain's node for the history that scans, proofs and tracking need. It reports failures, and never throws. */
export function probeNodes(
  adapter: BridgeAdapter,
  chains: readonly Chain[] = ["near", ...foreignChainsOf(adapter.network)],
): Promise<NodeProbe[]> {
  return Promise.all(
    chains.map(async (chain): Promise<NodeProbe> => {
      const about = { chain, name: `${chainNameOf(adapter.network, chain)}'s node keeps history` };
      try {
        await probe(adapter, chain);
        return { ...about, ok: true, problem: null, fix: null };
      } catch (error) {
        const problem = error instanceof NoHistoryError ? error.problem : (error as Error).message;
        return { ...about, ok: false, problem, fix: changeNodeAdvice(chain) };
      }
    }),
  );
}
