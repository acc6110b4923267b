import { hashOf } from "../protocol/bytes.ts";
import type { Applied } from "../runtime/apply.ts";
import type { Change } from "../runtime/state.ts";

/** A block with its one chunk, and everything that applying it did. This shape is stored. */
export interface Block extends Applied {
  height: number;
  hash: string;
  /** Heights are skipped by fast-forwarding. */
  prevHeight: number | null;
  prevHash: string;
  /** The latest final block when this one is the head: two blocks back, or three. */
  finalHeight: number;
  finalHash: string;
  /** Nanoseconds since 1970. */
  timestamp: bigint;
  /** Nanoseconds that the chain is ahead of the clock. */
  clockOffset: bigint;
  totalSupply: bigint;
  changes: Change[];
}

/** The things that a block can be found by. */
export type Lookup = "block" | "chunk" | "outcome" | "receipt";

export const chunkHash = (block: Block): string => hashOf(`chunk/${block.hash}`);

export function idsIn(block: Block, kind: Lookup): string[] {
  if (kind === "block") return [block.hash];
  if (kind === "chunk") return [chunkHash(block)];
  return (kind === "outcome" ? block.outcomes : [...block.local, ...block.outgoing]).map(({ id }) => id);
}
