import { near } from "near-sdk-js";
import { equal, toHex } from "../shared/bytes.ts";
import { check, panic } from "../shared/host.ts";
import { rlpBytes, rlpList } from "./rlp.ts";

const INVALID = "ERR_INVALID_PROOF";
const BRANCH_ITEMS = 17;

/**
 * Walks a Merkle Patricia proof from the root and returns the value at `key`, given in hex digits (one a nibble).
 * Every node is found by hash: only nodes under 32 bytes are inlined, and a receipt alone is ten times that.
 */
export function provenValue(root: Uint8Array, key: string, nodes: Uint8Array[]): Uint8Array {
  let expected = root;
  let rest = key;
  for (const node of nodes) {
    check(equal(near.keccak256(node), expected), INVALID);
    const items = rlpList(node);
    if (items.length === BRANCH_ITEMS) {
      check(rest !== "", INVALID);
      expected = rlpBytes(items[Number.parseInt(rest.charAt(0), 16)]);
      rest = rest.slice(1);
      continue;
    }

    // The first nibble says whether this is a leaf (2) and whether the path has an odd length (1).
    const packed = toHex(rlpBytes(items[0]));
    const flags = Number(packed.charAt(0));
    const path = packed.slice(flags & 1 ? 1 : 2);
    check(rest.startsWith(path), INVALID);
    rest = rest.slice(path.length);
    expected = rlpBytes(items[1]);
    if (flags & 2) return rest === "" ? expected : panic(INVALID);
  }
  return panic(INVALID);
}
