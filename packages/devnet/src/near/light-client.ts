import { functionCall } from "@estuary/amm-client";
import { TGAS } from "@estuary/amm-contracts";
import type { NearChain } from "./chain.ts";
import { NEAR_IDS } from "./ids.ts";

export interface LightClient {
  /** `blocks` are numbers and 0x hashes; `last` is the newest final block. */
  add(blocks: [bigint, string][], last: bigint): Promise<void>;
  lastBlock(): Promise<bigint>;
}

/** As many as one call's gas is sure to cover. */
const BLOCKS_PER_CALL = 200;

export function connectLightClient(near: NearChain): LightClient {
  const id = NEAR_IDS.lightClient;
  return {
    async add(blocks, last) {
      const left = blocks.map(([number, hash]) => [Number(number), hash.slice(2)] as const);
      do {
        const batch = left.splice(0, BLOCKS_PER_CALL);
        // The height must not run ahead of the hashes: relayers take it to mean that proofs will pass.
        const args = { blocks: batch, last: left[0] ? left[0][0] - 1 : Number(last) };
        await near.send(id, id, [functionCall("add_blocks", args, 300n * TGAS)]);
      } while (left.length > 0);
    },

    async lastBlock() {
      return Buffer.from(await near.rpc.viewBytes(id, "last_block_number", new Uint8Array())).readBigUInt64LE();
    },
  };
}
