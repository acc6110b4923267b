// A wallet may change what it signs: it adds fees and guards, takes another blockhash or fee payer, or wraps the
// instructions in a multisig's proposal.
import { PublicKey, SystemProgram, type TransactionInstruction, type VersionedMessage } from "@solana/web3.js";
import { Buffer } from "buffer";
import { spareBytes } from "./packet.ts";

/** The system program's instruction that opens a transaction with a durable nonce. */
const ADVANCE_NONCE = Buffer.from([4, 0, 0, 0]);

/**
 * Adds a random account to the program's instruction, if there is room, which the program ignores. Equal calls under
 * one blockhash would otherwise be one transaction, and a node can list whichever transaction ends up naming it.
 */
export function addReference(
  instructions: TransactionInstruction[],
  program: PublicKey,
  payer: PublicKey,
): PublicKey | undefined {
  const keys = instructions.find(({ programId }) => programId.equals(program))?.keys;
  const pubkey = new PublicKey(crypto.getRandomValues(new Uint8Array(32)));
  keys?.push({ pubkey, isSigner: false, isWritable: false });
  if (keys && spareBytes(instructions, payer) >= 0) return pubkey;
  keys?.pop();
  return undefined;
}

/** "wrapped": another program was handed them, and may run them now, later or never. */
export function fateOf(instructions: TransactionInstruction[], signed: VersionedMessage): "kept" | "wrapped" | "lost" {
  const calls = signed.compiledInstructions.map(({ programIdIndex, data }) => ({
    program: signed.staticAccountKeys[programIdIndex],
    data: Buffer.from(data),
  }));
  const isKept = ({ programId, data }: TransactionInstruction): boolean =>
    calls.some((call) => call.program?.equals(programId) && call.data.equals(data));
  if (instructions.every(isKept)) return "kept";
  return instructions.every(({ data }) => calls.some((call) => call.data.includes(data))) ? "wrapped" : "lost";
}

/** Such a transaction does not expire. */
export function isDurable({ compiledInstructions: [first], staticAccountKeys }: VersionedMessage): boolean {
  const program = first && staticAccountKeys[first.programIdIndex];
  return program?.equals(SystemProgram.programId) === true && ADVANCE_NONCE.equals(first?.data ?? Buffer.alloc(0));
}
