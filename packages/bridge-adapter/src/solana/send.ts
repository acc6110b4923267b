import {
  ComputeBudgetProgram,
  Ed25519Program,
  Keypair,
  type PublicKey,
  TransactionInstruction,
  TransactionMessage,
  type VersionedMessage,
  VersionedTransaction,
} from "@solana/web3.js";
import bs58 from "bs58";
import { Buffer } from "buffer";
import { z } from "zod";
import type { SolanaSigner, SolanaTransaction } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import { poll, sleep } from "../http.ts";
import { amongPeers, type Peers } from "../sending/overlap.ts";
import { DroppedError } from "../sending/submission.ts";
import { parseKey } from "./addresses.ts";
import { explainFailure } from "./failures.ts";
import { spareBytes } from "./packet.ts";
import { type RpcErrorBody, type SolanaRpc, withContext } from "./rpc.ts";
import { addReference, fateOf, isDurable } from "./wallet-changes.ts";

/** Millionths of a lamport per compute unit. At an instruction's 200,000 units that is at most 0.00002 SOL. */
const MAX_UNIT_PRICE = 100_000;
const REBROADCAST_MS = 2_000;
/** Well past a blockhash's life, which is 150 blocks: a minute or two. */
const CONFIRM_TIMEOUT_MS = 180_000;

/** Time for our node to get the block that a wallet took its own blockhash from. */
const CATCH_UP_MS = 3_000;
const BLOCK_MS = 400;
const MAX_SIGNINGS = 10;

const positionSchema = z.object({ absoluteSlot: z.int(), blockHeight: z.int() });

export interface SendOptions {
  pollIntervalMs: number;
  onSent?: (hash: string) => void;
  /** The bridge's program, and how to find a transaction in which it acted that names an account. */
  bridge?: { program: PublicKey; find(account: PublicKey): Promise<string | null> };
}

/** A signer for the 64 bytes of a Solana keypair file. */
export function solanaKeySigner(secretKey: Uint8Array): Required<SolanaSigner> {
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
    // The library signs bare bytes only inside this instruction, whose data ends with the signature and the message.
    async signMessage(message) {
      const { data } = Ed25519Program.createInstructionWithPrivateKey({ privateKey: keypair.secretKey, message });
      return Uint8Array.from(data.subarray(-message.length - 64, data.length - message.length));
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

interface SignedTransaction {
  wire: Uint8Array;
  message: VersionedMessage;
  signature: string;
  /** What the wallet was given. */
  offered: Awaited<ReturnType<typeof getBlockhash>>;
}

async function sign(
  rpc: SolanaRpc,
  instructions: TransactionInstruction[],
  signer: SolanaSigner,
  peers: Peers,
): Promise<SignedTransaction> {
  for (let signing = 1; signing <= MAX_SIGNINGS; signing++) {
    const offered = await getBlockhash(rpc);
    const payerKey = parseKey(signer.address);
    const unsigned = new TransactionMessage({ payerKey, recentBlockhash: offered.blockhash, instructions });
    const wire = await signer.signTransaction(new VersionedTransaction(unsigned.compileToLegacyMessage()).serialize());
    const { message, signatures } = VersionedTransaction.deserialize(wire);
    const signature = bs58.encode(signatures[0] ?? []);
    if (peers.take(signature)) return { wire, message, signature, offered };
    // An equal call had no room for a reference, so only another blockhash sets this one apart.
    await sleep(BLOCK_MS);
  }
  throw new DroppedError("DROPPED", "The wallet keeps answering with another call's transaction.");
}

/**
 * Sends the same bytes until they are in a confirmed block or can no longer get into one, so that no retry can pay
 * twice. It polls, since many providers and proxies have no websockets.
 */
async function confirm(
  rpc: SolanaRpc,
  { wire, message, signature, offered }: SignedTransaction,
  { pollIntervalMs, onSent }: SendOptions,
): Promise<string> {
  const { slot } = offered;
  const isReplaced = message.recentBlockhash !== offered.blockhash;
  const lifetime = async (): Promise<number> => {
    if (isDurable(message)) return Infinity;
    return (isReplaced ? await getBlockhash(rpc) : offered).lastValidBlockHeight;
  };
  let lastHeight = await lifetime();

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

  let refusal = await broadcast();
  for (let waited = 0; isReplaced && waited < CATCH_UP_MS; waited += BLOCK_MS) {
    if (!JSON.stringify(refusal?.data ?? "").includes("BlockhashNotFound")) break;
    await sleep(BLOCK_MS);
    refusal = await broadcast();
    // Read once the node knows the wallet's blockhash, so that it is no older.
    lastHeight = await lifetime().catch(() => Infinity);
  }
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
      throw new DroppedError("TIMEOUT", "The Solana transaction expired before a block took it. Nothing was spent.");
    }
    if (overdue) await broadcast();
    return null;
  }
  const what = `Solana to confirm ${signature}, which may still have succeeded`;
  return poll(check, { intervalMs: pollIntervalMs, timeoutMs: CONFIRM_TIMEOUT_MS, what });
}

/** Resolves with the signature of the transaction that ran the instructions. */
export async function sendAndConfirm(
  rpc: SolanaRpc,
  transaction: SolanaTransaction,
  signer: SolanaSigner | undefined,
  options: SendOptions,
): Promise<string> {
  const keys = transaction.instructions.flatMap((instruction) => instruction.keys);
  const needed = [transaction.feePayer, ...keys.filter((key) => key.isSigner).map((key) => key.pubkey)];
  const missing = needed.find((address) => address !== signer?.address);
  if (!signer || missing) throw new BridgeError("NO_SIGNER", `This needs a signature from ${missing} on Solana.`);

  const { bridge, onSent, pollIntervalMs } = options;
  const instructions = await instructionsOf(rpc, transaction);
  const reference = bridge && addReference(instructions, bridge.program, parseKey(signer.address));
  const essential = instructions.filter(({ programId }) => !programId.equals(ComputeBudgetProgram.programId));
  return amongPeers(async (peers) => {
    const signed = await sign(rpc, instructions, signer, peers);
    const fate = fateOf(essential, signed.message);
    if (fate === "lost") {
      throw new BridgeError(
        "UNCONFIRMED",
        "The wallet signed something other than what it was given. We did not send it.",
      );
    }
    const signature = await confirm(rpc, signed, options);
    if (fate === "kept") return signature;
    const what = `the wallet to run what ${signature} handed to it, for which it may need more signatures`;
    if (!bridge || !reference) throw new BridgeError("TIMEOUT", `There is no way to wait for ${what}.`);
    const landed = await poll(() => bridge.find(reference), {
      intervalMs: pollIntervalMs,
      timeoutMs: CONFIRM_TIMEOUT_MS,
      what,
    });
    if (landed !== signature) onSent?.(landed);
    return landed;
  });
}
