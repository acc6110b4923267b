// Has the views of NEAR's Ethereum light client, but takes its own account's word for which blocks are final.
import { input } from "@estuary/amm-contracts/internal/runtime/input";
import { near } from "near-sdk-js";
import { option, parse, u64 } from "../shared/borsh.ts";
import { fromHex } from "../shared/bytes.ts";
import { check, requireSelf, table } from "../shared/host.ts";

const hashes = table<string>("hash");
const heights = table<number>("height");

/** `blocks` are [number, hash without 0x]; `last` is the newest final block, whether listed or not. */
export function add_blocks(): void {
  requireSelf();
  const { last, blocks } = input.own<{ last: number; blocks: [number, string][] }>();
  for (const [number, hash] of blocks) {
    check((hashes.get(`${number}`) ?? hash) === hash, `Final block ${number} cannot change`);
    hashes.set(`${number}`, hash);
  }
  heights.set("last", Math.max(last, heights.get("last") ?? 0));
}

export function last_block_number(): void {
  near.valueReturnRaw(u64(heights.get("last") ?? 0));
}

export function block_hash_safe(): void {
  const number = parse(near.inputRaw(), (r) => r.u64());
  near.valueReturnRaw(option(hashes.get(`${number}`), fromHex));
}
