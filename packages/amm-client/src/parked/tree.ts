// The exchange stores only the peaks over its parked claims. This rebuilds the trees beneath them from its events.
import { EMPTY_LEAF, mountainOf, type ParkedClaim, parkedLeaf, parkedNode } from "@estuary/amm-contracts";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

export function hashText(text: string): string {
  return bytesToHex(sha256(utf8ToBytes(text)));
}

/** It may be told of claims in any order, and more than once. */
export interface ParkedTree {
  park(claim: ParkedClaim): void;
  restore(index: number): void;
  /**
   * Null if it has not been told of every claim in the same tree.
   * @param count How many claims had ever been parked at the time for which the proof is wanted.
   */
  prove(index: number, count: number): string[] | null;
}

/** Keeps the nodes that it has hashed, so only the first proof costs more than one path. */
export function createParkedTree(): ParkedTree {
  /** By height, then by position from the left. */
  const levels = Array.from({ length: 64 }, () => new Map<number, string>());

  function setLeaf(index: number, leaf: string): void {
    for (const [height, level] of levels.entries()) level.delete(Math.floor(index / 2 ** height));
    levels[0]?.set(index, leaf);
  }

  function nodeAt(height: number, position: number): string | null {
    const known = levels[height]?.get(position) ?? null;
    if (known !== null || height === 0) return known;
    const left = nodeAt(height - 1, 2 * position);
    const right = left === null ? null : nodeAt(height - 1, 2 * position + 1);
    if (left === null || right === null) return null;
    const node = parkedNode(left, right, hashText);
    levels[height]?.set(position, node);
    return node;
  }

  return {
    park(claim) {
      if (nodeAt(0, claim.index) !== EMPTY_LEAF) setLeaf(claim.index, parkedLeaf(claim, hashText));
    },
    restore: (index) => setLeaf(index, EMPTY_LEAF),
    prove(index, count) {
      if (index >= count) return null;
      const proof = Array.from({ length: mountainOf(index, count).height }, (_, height) => {
        const position = Math.floor(index / 2 ** height);
        return nodeAt(height, position % 2 === 0 ? position + 1 : position - 1);
      });
      return proof.every((node) => node !== null) ? proof : null;
    },
  };
}
