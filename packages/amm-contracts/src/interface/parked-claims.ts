// A claim for whose record nobody has paid is parked: it becomes a leaf of a Merkle mountain range, of which the
// exchange stores only the peaks. Its details are in a `claim_parked` event, and anyone can prove them later.
// Restoring a claim empties its leaf, so nothing is stored for that either.
import type { ClaimView } from "./views.ts";

export interface ParkedClaim extends ClaimView {
  /** Its place among all claims that were ever parked. */
  index: number;
}

/** SHA-256 of ASCII text, in 64 lower-case hex digits. */
export type TextHash = (text: string) => string;

/** What a leaf becomes when its claim is restored. */
export const EMPTY_LEAF = "";

export function parkedLeaf(claim: ParkedClaim, hash: TextHash): string {
  return hash(`${claim.index}|${claim.owner}|${claim.token_id}|${claim.amount}|${claim.max_fee}|${claim.firm}`);
}

/** A leaf's text has five bars and a node's has none, so neither can pass for the other. */
export function parkedNode(left: string, right: string, hash: TextHash): string {
  return hash(`${left},${right}`);
}

export interface Mountain {
  /** Its place among the peaks, which run from the highest down. */
  place: number;
  firstIndex: number;
  height: number;
}

/** The tree that holds a leaf. There is one for each bit that is set in `count`, and `index` must be below that. */
export function mountainOf(index: number, count: number): Mountain {
  for (let place = 0, firstIndex = 0; ; place++) {
    let height = 0;
    let size = 1;
    for (; firstIndex + 2 * size <= count; size *= 2) height++;
    if (index < firstIndex + size) return { place, firstIndex, height };
    firstIndex += size;
  }
}

/** @param proof The leaf's sibling, then its parent's, and so on up. */
export function peakOver(leaf: string, index: number, proof: string[], hash: TextHash): string {
  let node = leaf;
  let position = index;
  for (const sibling of proof) {
    node = position % 2 === 0 ? parkedNode(node, sibling, hash) : parkedNode(sibling, node, hash);
    position = Math.floor(position / 2);
  }
  return node;
}

/** @param leaves Of every claim that was ever parked, in order. The proof holds until its tree changes. */
export function parkedProof(leaves: string[], index: number, hash: TextHash): string[] {
  const { firstIndex, height } = mountainOf(index, leaves.length);
  const proof: string[] = [];
  let level = leaves.slice(firstIndex, firstIndex + 2 ** height);
  for (let position = index - firstIndex; level.length > 1; position >>= 1) {
    const below = level;
    proof.push(below[position ^ 1] as string);
    level = Array.from({ length: below.length / 2 }, (_, i) =>
      parkedNode(below[2 * i] as string, below[2 * i + 1] as string, hash),
    );
  }
  return proof;
}

/** All that the exchange stores of parked claims. */
export interface ParkedRange {
  /** Restored ones included. */
  count: number;
  /** The root of each mountain, tallest first. */
  peaks: string[];
}
