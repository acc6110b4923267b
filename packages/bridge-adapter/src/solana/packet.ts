import { PACKET_DATA_SIZE, type PublicKey, type TransactionInstruction } from "@solana/web3.js";

/** How many bytes Solana's compact encoding gives to a list's length. */
function lengthSize(length: number): number {
  return length < 0x80 ? 1 : length < 0x4000 ? 2 : 3;
}

/**
 * The bytes left in a signed legacy transaction of these instructions, negative if it does not fit. Counted here
 * because @solana/web3.js cannot serialise one that is too large, and so cannot say by how much.
 */
export function spareBytes(instructions: TransactionInstruction[], payer: PublicKey): number {
  const metas = instructions.flatMap(({ keys }) => keys);
  const count = (keys: PublicKey[]): number => new Set([payer, ...keys].map(String)).size;
  const signers = count(metas.filter((meta) => meta.isSigner).map((meta) => meta.pubkey));
  const keys = count([...metas.map((meta) => meta.pubkey), ...instructions.map(({ programId }) => programId)]);
  const calls = instructions.reduce(
    (sum, { keys, data }) => sum + 1 + lengthSize(keys.length) + keys.length + lengthSize(data.length) + data.length,
    lengthSize(instructions.length),
  );
  const headerAndBlockhash = 3 + 32;
  const size = lengthSize(signers) + 64 * signers + headerAndBlockhash + lengthSize(keys) + 32 * keys + calls;
  return PACKET_DATA_SIZE - size;
}
