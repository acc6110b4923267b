import { VersionedTransaction } from "@solana/web3.js";
import bs58 from "bs58";
import { z } from "zod";
import type { History } from "../history.ts";
import type { Balances, TransactionRecord } from "../journal.ts";
import { tokenAmount } from "./account-methods.ts";
import {
  address,
  CODE,
  contextOptions,
  contextSlot,
  type Method,
  method,
  options,
  RpcError,
  signature,
  withContext,
} from "./method.ts";

const MAX_PAGE = 1000;
const MAX_STATUSES = 256;

const historyOptions = contextOptions.extend({
  commitment: contextOptions.shape.commitment.refine(
    (level) => level !== "processed",
    "Method does not support commitment below `confirmed`",
  ),
});
const pageOptions = historyOptions.extend({
  limit: z.int().min(1).max(MAX_PAGE).nullish(),
  before: signature.nullish(),
  until: signature.nullish(),
});
const transactionOptions = historyOptions.extend({
  encoding: z.enum(["json", "base64"]).nullish(),
  maxSupportedTransactionVersion: z.int().nullish(),
});

function statusOf(history: History, record: TransactionRecord): { confirmationStatus: string } {
  return { confirmationStatus: history.hasReached(record, "finalized") ? "finalized" : "confirmed" };
}

function resultOf({ error }: TransactionRecord): object {
  return { err: error, status: error ? { Err: error } : { Ok: null } };
}

function tokenBalances({ tokens }: Balances): object[] {
  return tokens.map(({ index, mint, owner, program, amount, decimals }) => ({
    accountIndex: index,
    mint,
    owner,
    programId: program,
    uiTokenAmount: tokenAmount(amount, decimals),
  }));
}

function describeMeta(record: TransactionRecord, { message }: VersionedTransaction): object {
  const { before, after } = record;
  const total = ({ lamports }: Balances): bigint => lamports.reduce((sum, held) => sum + held, 0n);
  const loaded = record.keys.slice(message.staticAccountKeys.length);
  const writableCount = message.addressTableLookups.flatMap((table) => table.writableIndexes).length;
  // A call's data can reach 10 KB, and @scure/base encodes at most 2 KB: hence bs58.
  const innerInstructions = record.inner
    .map((calls, index) => ({ index, instructions: calls.map((call) => ({ ...call, data: bs58.encode(call.data) })) }))
    .filter(({ instructions }) => instructions.length > 0);
  return {
    ...resultOf(record),
    fee: Number(total(before) - total(after)),
    preBalances: before.lamports.map(Number),
    postBalances: after.lamports.map(Number),
    preTokenBalances: tokenBalances(before),
    postTokenBalances: tokenBalances(after),
    innerInstructions,
    logMessages: record.logs,
    loadedAddresses: { writable: loaded.slice(0, writableCount), readonly: loaded.slice(writableCount) },
    computeUnitsConsumed: record.computeUnits,
    rewards: [],
  };
}

function describeTransaction({ message, signatures }: VersionedTransaction): object {
  return {
    signatures: signatures.map((bytes) => bs58.encode(bytes)),
    message: {
      header: message.header,
      accountKeys: message.staticAccountKeys,
      recentBlockhash: message.recentBlockhash,
      instructions: message.compiledInstructions.map(({ programIdIndex, accountKeyIndexes, data }) => ({
        programIdIndex,
        accounts: accountKeyIndexes,
        data: bs58.encode(data),
        stackHeight: 1,
      })),
      addressTableLookups: message.version === "legacy" ? undefined : message.addressTableLookups,
    },
  };
}

export const historyMethods: Record<string, Method> = {
  getSignatureStatuses: method(
    z.tuple([z.array(signature).max(MAX_STATUSES), options(z.object({}))]),
    ({ ledger }, [signatures]) => {
      const { history } = ledger;
      const statuses = signatures.map((text) => {
        const record = history.find(text);
        if (!record) return null;
        const confirmations = history.hasReached(record, "finalized") ? null : ledger.clock.slot - record.slot;
        return { slot: record.slot, confirmations, ...resultOf(record), ...statusOf(history, record) };
      });
      return withContext(ledger, { commitment: "processed" }, statuses);
    },
  ),

  /** Newest first. As on a validator, an unknown `before` gives an empty page and an unknown `until` is ignored. */
  getSignaturesForAddress: method(z.tuple([address, options(pageOptions)]), ({ ledger }, [key, given]) => {
    const { history } = ledger;
    const newest = contextSlot(ledger, given);
    const below = given.before ? (history.find(given.before, given.commitment)?.slot ?? 0) : newest + 1;
    const above = (given.until ? history.find(given.until, given.commitment)?.slot : undefined) ?? -1;
    return history
      .mentioning(key)
      .filter(({ slot }) => above < slot && slot < below)
      .slice(-(given.limit ?? MAX_PAGE))
      .reverse()
      .map((record) => {
        const { signature, slot, error, blockTime } = record;
        return { signature, slot, err: error, memo: null, blockTime, ...statusOf(history, record) };
      });
  }),

  getTransaction: method(z.tuple([signature, options(transactionOptions)]), ({ ledger }, [text, given]) => {
    const record = ledger.history.find(text, given.commitment);
    if (!record) return null;
    const transaction = VersionedTransaction.deserialize(record.wire);
    const knowsVersions = typeof given.maxSupportedTransactionVersion === "number";
    if (transaction.version !== "legacy" && !knowsVersions) {
      const message = `Transaction version (0) is not supported by the requesting client. Set "maxSupportedTransactionVersion": 0`;
      throw new RpcError(CODE.unsupportedVersion, message);
    }
    return {
      slot: record.slot,
      blockTime: record.blockTime,
      version: knowsVersions ? transaction.version : undefined,
      meta: describeMeta(record, transaction),
      transaction:
        given.encoding === "base64"
          ? [Buffer.from(record.wire).toString("base64"), "base64"]
          : describeTransaction(transaction),
    };
  }),
};
