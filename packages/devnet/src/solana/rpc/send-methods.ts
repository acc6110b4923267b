import { PACKET_DATA_SIZE, VersionedTransaction } from "@solana/web3.js";
import bs58 from "bs58";
import { z } from "zod";
import { signatureOf } from "../ledger.ts";
import { withWrites } from "../runtime/accounts.ts";
import type { Outcome } from "../runtime/execute.ts";
import { hasValidSignatures, isWellFormed } from "../runtime/transaction.ts";
import { describeTransactionError } from "../runtime/transaction-error.ts";
import { encodeAccount } from "./account-methods.ts";
import { address, CODE, contextOptions, type Method, method, options, RpcError, withContext } from "./method.ts";

const encoding = z.enum(["base58", "base64"]).nullish();
const sendOptions = z.object({ encoding, skipPreflight: z.boolean().nullish() });
const simulateOptions = contextOptions.extend({
  encoding,
  sigVerify: z.boolean().nullish(),
  replaceRecentBlockhash: z.boolean().nullish(),
  accounts: z.object({ addresses: z.array(address), encoding: z.enum(["base64", "jsonParsed"]).nullish() }).nullish(),
});

function decode(text: string, given: z.infer<typeof encoding>): VersionedTransaction {
  const tooLarge = new RpcError(CODE.invalidParams, `transaction too large (max: ${PACKET_DATA_SIZE} bytes)`);
  // Decoding base58 takes quadratic time.
  if (text.length > 2 * PACKET_DATA_SIZE) throw tooLarge;
  const wire = given === "base64" ? Buffer.from(text, "base64") : (bs58.decodeUnsafe(text) ?? new Uint8Array());
  if (wire.length > PACKET_DATA_SIZE) throw tooLarge;

  let transaction: VersionedTransaction;
  try {
    transaction = VersionedTransaction.deserialize(wire);
  } catch {
    throw new RpcError(CODE.invalidParams, "failed to deserialize the transaction");
  }
  if (transaction.version === 1) throw new RpcError(CODE.invalidParams, "this node takes legacy and version 0 only");
  if (isWellFormed(transaction.message)) return transaction;
  throw new RpcError(CODE.invalidParams, "invalid transaction: its header or account indexes are out of range");
}

function checkSignatures(transaction: VersionedTransaction): void {
  if (!hasValidSignatures(transaction)) {
    throw new RpcError(CODE.badSignature, "Transaction signature verification failure");
  }
}

function describeSimulation({ error, logs, computeUnits, returnData }: Outcome): object {
  return {
    err: error,
    logs,
    accounts: null,
    unitsConsumed: computeUnits,
    returnData: returnData
      ? { ...returnData, data: [Buffer.from(returnData.data).toString("base64"), "base64"] }
      : null,
  };
}

export const sendMethods: Record<string, Method> = {
  /** Without preflight the answer is the signature, even for a transaction that no block will hold. */
  sendTransaction: method(z.tuple([z.string(), options(sendOptions)]), async ({ ledger }, [text, given]) => {
    const transaction = decode(text, given.encoding);
    if (given.skipPreflight) {
      if (hasValidSignatures(transaction)) await ledger.submit(transaction, { onlyIfSuccessful: false });
      return signatureOf(transaction);
    }
    checkSignatures(transaction);
    const outcome = await ledger.submit(transaction, { onlyIfSuccessful: true });
    if (!outcome.error) return signatureOf(transaction);
    const message = `Transaction simulation failed: ${describeTransactionError(outcome.error)}`;
    throw new RpcError(CODE.preflightFailure, message, describeSimulation(outcome));
  }),

  simulateTransaction: method(z.tuple([z.string(), options(simulateOptions)]), async ({ ledger }, [text, given]) => {
    const transaction = decode(text, given.encoding);
    if (given.sigVerify && given.replaceRecentBlockhash) {
      throw new RpcError(CODE.invalidParams, "sigVerify may not be used with replaceRecentBlockhash");
    }
    if (given.sigVerify) checkSignatures(transaction);
    const replacementBlockhash = given.replaceRecentBlockhash ? ledger.clock.latestBlockhash() : null;
    if (replacementBlockhash) transaction.message.recentBlockhash = replacementBlockhash.blockhash;

    const outcome = await ledger.simulate(transaction);
    const after = withWrites(ledger, outcome.writes);
    const format = { encoding: given.accounts?.encoding ?? "base64" };
    const accounts = given.accounts?.addresses.map((key) => (outcome.error ? null : encodeAccount(after, key, format)));
    return withContext(ledger, given, {
      ...describeSimulation(outcome),
      accounts: accounts ?? null,
      replacementBlockhash,
    });
  }),
};
