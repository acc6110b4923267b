import { EVM_CHAINS } from "@estuary/amm-contracts";
import { z } from "zod";
import { BridgeError } from "../errors.ts";

const hex = z.templateLiteral(["0x", z.string().regex(/^[0-9a-fA-F]*$/)]);
const natural = z.int().nonnegative();

export const submissionSchema = z.object({
  chain: z.enum(EVM_CHAINS),
  sender: hex,
  /** What the wallet answered with. For a batch whose id is no hash, the hash of that id. */
  hash: hex,
  batchId: z.string().optional(),
  /** The last call, which is the one that counts. `value` is in wei. */
  call: z.object({ to: hex, data: hex, value: z.string().regex(/^\d+$/) }),
  /** It is in no earlier block. */
  fromBlock: natural,
  /** Whether the wallet is a contract, whose answer a node is not expected to know. */
  isContract: z.boolean(),
  /** The sender's nonce that it has, once a node has shown it. */
  nonce: natural.optional(),
  /** The nonce that it was likely to get. */
  likelyNonce: natural.optional(),
  /** A key's gas limit, which tells its transaction from an equal one. */
  gas: hex.optional(),
  /** For a Safe: how many of its transactions have to run from `fromBlock` before this one can. */
  safeQueue: natural.optional(),
});

/** What was handed to an EVM wallet, as plain JSON: enough to find it under whatever hash it lands. */
export type Submission = z.infer<typeof submissionSchema>;

export type Whereabouts =
  /** `hash` is that of the transaction in the block. */
  | { state: "landed"; hash: string }
  | { state: "failed"; hash: string; reason: string }
  /** It can never run. */
  | { state: "dropped"; reason: string }
  /**
   * "queued": a node or a contract wallet has it. "unseen": nobody shows it. "overtaken": nor that, and the sender has
   * since used the nonce that it was likely to get.
   */
  | { state: "queued" | "unseen" | "overtaken"; reason: string };

/** The transaction was signed but can never run, so nothing moved and it is safe to send again. */
export class DroppedError extends BridgeError {
  override name = "DroppedError";
}

/** The wait ended, but the transaction may still run. */
export class UnconfirmedError extends BridgeError {
  override name = "UnconfirmedError";
}
