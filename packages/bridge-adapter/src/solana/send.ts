import {
  ComputeBudgetProgram,
  Keypair,
  type PublicKey,
  TransactionInstruction,
  TransactionMessage,
  VersionedTransaction,
} from "@solana/web3.js";
import bs58 from "bs58";
import { Buffer } from "buffer";
import { z } from "zod";
import type { SolanaSigner, SolanaTransaction } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import { poll } from "../http.ts";
import { parseKey } from "./addresses.ts";
import { explainFailure } from "./failures.ts";
import { spareBytes } from "./packet.ts";
import { type RpcErrorBody, type SolanaRpc, withContext } from "./rpc.ts";

/** Millionths of a lamport per compute unit. At an instruction's 200,000 units that is at most 0.00002 SOL. */
const MAX_UNIT_PRICE = 100_000;
const REBROADCAST_MS = 2_000;
/** Well past a blockhash's life, which is 150 blocks: a minute or two. */
const CONFIRM_TIMEOUT_MS = 180_000;

const positionSchema = z.object({ absoluteSlot: z.int(), blockHeight: z.int() });

export interface SendOptions {
  pollIntervalMs: number;
  onSent?: (hash: string) => void;
}

/** A signer for the 64 bytes of a Solana keypair file. */
export function solanaKeySigner(secretKey: Uint8Array): SolanaSigner {
  let keypair: Keypair;
  try {
    keypair = Keypair.fromSecretKey(secretKey);
  } catch {
    throw new BridgeError(
      "NO_SIGNER",
      "A Solana key has 64 bytes: the secret, then the public key that belongs to it.",
    );
  }
  return {
    address: keypair.publicKey.toBase58(),
    async signTransaction(bytes) {
      const transaction = VersionedTransaction.deserialize(bytes);
      transaction.sign([keypair]);
      return transaction.serialize();
    },
  };
}

export function toSolanaTransaction(instructions: TransactionInstruction[], payer: PublicKey): SolanaTransaction {
  return {
    chain: "sol",
    feePayer: payer.toBase58(),
    instructions: instructions.map(({ programId, keys, data }) => ({
      programId: programId.toBase58(),
      keys: keys.map((key) => ({ ...key, pubkey: key.pubkey.toBase58() })),
      data: Uint8Array.from(data),
    })),
  };
}

/** The median of what recent blocks asked of transactions that wrote these accounts. */
export async function getUnitPrice(rpc: SolanaRpc, written: PublicKey[]): Promise<number> {
  const { result } = await rpc.request("getRecentPrioritizationFees", [written]);
  // Not every provider serves this method, and a transaction can do without.
  const { data: recent = [] } = z.array(z.object({ prioritizationFee: z.int() })).safeParse(result);
  const prices = recent.map(({ prioritizationFee }) => prioritizationFee).sort((a, b) => a - b);
  return Math.min(prices[prices.length >> 1] ?? 0, MAX_UNIT_PRICE);
}

/** Adds a priority fee when the network asks for one and there is room. */
async function instructionsOf(rpc: SolanaRpc, transaction: SolanaTransaction): Promise<TransactionInstruction[]> {
  const payer = parseKey(transaction.feePayer);
  const instructions = transaction.instructions.map(
    ({ programId, keys, data }) =>
      new TransactionInstruction({
        programId: parseKey(programId),
        keys: keys.map((key) => ({ ...key, pubkey: parseKey(key.pubkey) })),
        data: Buffer.from(data),
      }),
  );
  const spare = spareBytes(instructions, payer);
  if (spare < 0) throw new BridgeError("MESSAGE_TOO_LONG", `The transaction is ${-spare} bytes too large for Solana.`);
  if (instructions.some(({ programId }) => programId.equals(ComputeBudgetProgram.programId))) return instructions;

  const written = instructions.flatMap(({ keys }) => keys.filter((key) => key.isWritable).map((key) => key.pubkey));
  const microLamports = await getUnitPrice(rpc, written);
  if (microLamports === 0) return instructions;
  const priced = [ComputeBudgetProgram.setComputeUnitPrice({ microLamports }), ...instructions];
  return spareBytes(priced, payer) >= 0 ? priced : instructions;
}

async function getBlockhash(
  rpc: SolanaRpc,
): Promise<{ blockhash: string; lastValidBlockHeight: number; slot: number }> {
  const schema = withContext(z.object({ blockhash: z.string(), lastValidBlockHeight: z.int() }));
  const { context, value } = await rpc.call("getLatestBlockhash", [{ commitment: "confirmed" }], schema);
  return { ...value, slot: context.slot };
}

/**
 * Signs once, then sends the same bytes until they are in a confirmed block or can no longer get into one, so that no
 * retry can pay twice. It polls, since many providers and proxies have no websockets.
 */
export async function sendAndConfirm(
  rpc: SolanaRpc,
  transaction: SolanaTransaction,
  signer: SolanaSigner | undefined,
  { pollIntervalMs, onSent }: SendOptions,
): Promise<string> {
  const keys = transaction.instructions.flatMap((instruction) => instruction.keys);
  const needed = [transaction.feePayer, ...keys.filter((key) => key.isSigner).map((key) => key.pubkey)];
  const missing = needed.find((address) => address !== signer?.address);
  if (!signer || missing) throw new BridgeError("NO_SIGNER", `This needs a signature from ${missing} on Solana.`);

  const instructions = await instructionsOf(rpc, transaction);
  const { blockhash, lastValidBlockHeight, slot } = await getBlockhash(rpc);
  const message = new TransactionMessage({
    payerKey: parseKey(signer.address),
    recentBlockhash: blockhash,
    instructions,
  });
  const wire = await signer.signTransaction(new VersionedTransaction(message.compileToLegacyMessage()).serialize());
  // A wallet may change what it signs, the blockhash included.
  const signed = VersionedTransaction.deserialize(wire);
  const signature = bs58.encode(signed.signatures[0] ?? []);
  const lastHeight =
    signed.message.recentBlockhash === blockhash
      ? lastValidBlockHeight
      : (await getBlockhash(rpc)).lastValidBlockHeight;

  const options = { encoding: "base64", preflightCommitment: "confirmed", minContextSlot: slot };
  let sentAt = 0;
  /** Resolves with the node's refusal. Without an answer the transaction may still have gone out. */
  async function broadcast(): Promise<RpcErrorBody | null | undefined> {
    sentAt = Date.now();
    const answer = await rpc
      .request("sendTransaction", [Buffer.from(wire).toString("base64"), options])
      .catch(() => null);
    return answer?.error;
  }

  const refusal = await broadcast();
  if (refusal && !/already been processed/.test(refusal.message)) throw explainFailure(refusal);
  onSent?.(signature);

  async function check(): Promise<string | null> {
    const overdue = Date.now() - sentAt >= REBROADCAST_MS;
    const final = overdue ? await rpc.call("getEpochInfo", [{ commitment: "finalized" }], positionSchema) : undefined;
    const { status, slot: seenUpTo } = await rpc.getStatus(signature);
    // The two answers may come from different nodes, so the second must have seen as much as the first.
    const expired = final && final.blockHeight > lastHeight && seenUpTo >= final.absoluteSlot;
    if (status && status.level !== "processed") {
      if (status.error) throw explainFailure({ message: `${signature} failed`, data: { err: status.error } });
      return signature;
    }
    if (expired && !status) {
      throw new BridgeError("TIMEOUT", "The Solana transaction expired before a block took it. Nothing was spent.");
    }
    if (overdue) await broadcast();
    return null;
  }
  const what = `Solana to confirm ${signature}, which may still have succeeded`;
  return poll(check, { intervalMs: pollIntervalMs, timeoutMs: CONFIRM_TIMEOUT_MS, what });
}
