// The bridge program's payment, as the instructions that it invokes. A node simulates them without any signature.
import { PublicKey, SystemProgram, Transaction, TransactionInstruction } from "@solana/web3.js";
import { b } from "@zorsh/zorsh";
import { Buffer } from "buffer";
import { z } from "zod";
import { BridgeError, quoted } from "../errors.ts";
import { ASSOCIATED_TOKEN_PROGRAM, type BridgeAccounts, deriveTokenAccount } from "./addresses.ts";
import { read, sign, write } from "./instructions.ts";
import type { Mint } from "./mints.ts";
import { refuseRecipient } from "./recipient.ts";
import { type SolanaRpc, withContext } from "./rpc.ts";

const TAG = { createIdempotent: 1, mintTo: 7, transferChecked: 12 };

const simulation = withContext(z.object({ err: z.unknown(), logs: z.array(z.string()).nullish() }));

export interface SolanaPayment {
  /** Null for SOL. */
  mint: Mint | null;
  recipient: PublicKey;
  amount: bigint;
  /** Stands in for the relayer, who pays the fee and the rent of a new token account. */
  payer: PublicKey;
}

function instructionsOf(
  bridge: BridgeAccounts,
  { mint, recipient, amount, payer }: SolanaPayment,
): TransactionInstruction[] {
  if (!mint) return [SystemProgram.transfer({ fromPubkey: bridge.solVault, toPubkey: recipient, lamports: amount })];
  const account = deriveTokenAccount(recipient, mint);
  const units = b.u64().serialize(amount);
  const open = new TransactionInstruction({
    programId: ASSOCIATED_TOKEN_PROGRAM,
    keys: [sign(payer), write(account), ...[recipient, mint.address, SystemProgram.programId, mint.program].map(read)],
    data: Buffer.of(TAG.createIdempotent),
  });
  const pay = mint.vault
    ? {
        keys: [write(mint.vault), read(mint.address), write(account), sign(bridge.authority)],
        data: Buffer.of(TAG.transferChecked, ...units, mint.decimals),
      }
    : { keys: [write(mint.address), write(account), sign(bridge.authority)], data: Buffer.of(TAG.mintTo, ...units) };
  return [open, new TransactionInstruction({ programId: mint.program, ...pay })];
}

/** @throws BridgeError `BAD_RECIPIENT` if the payment fails. */
export async function tryPayment(rpc: SolanaRpc, bridge: BridgeAccounts, payment: SolanaPayment): Promise<void> {
  const transaction = new Transaction().add(...instructionsOf(bridge, payment));
  transaction.feePayer = payment.payer;
  transaction.recentBlockhash = PublicKey.default.toBase58();
  const wire = transaction.serialize({ requireAllSignatures: false, verifySignatures: false }).toString("base64");
  const options = { encoding: "base64", commitment: "confirmed", sigVerify: false, replaceRecentBlockhash: true };
  const { err, logs } = (await rpc.call("simulateTransaction", [wire, options], simulation)).value;
  if (!err) return;
  // An error with no fields is about the transaction, such as its fee, and says nothing of the recipient.
  if (typeof err === "string") throw new BridgeError("BAD_RESPONSE", `its node answered ${quoted(err)}.`);
  const reason = logs?.findLast((line) => line.startsWith("Program log: "))?.slice("Program log: ".length);
  refuseRecipient(payment.recipient, `the bridge's payment fails with ${quoted(reason ?? JSON.stringify(err))}`);
}
