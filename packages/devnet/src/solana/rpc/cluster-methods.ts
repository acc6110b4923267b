import { VersionedMessage } from "@solana/web3.js";
import { z } from "zod";
import { rentExemptLamports } from "../runtime/accounts.ts";
import { transactionFee } from "../runtime/transaction.ts";
import {
  address,
  CODE,
  contextOptions,
  contextSlot,
  type Method,
  method,
  options,
  RpcError,
  withContext,
} from "./method.ts";

const SLOTS_PER_EPOCH = 432_000;
const contextOnly = z.tuple([options(contextOptions)]);

function decodeMessage(base64: string): VersionedMessage {
  try {
    return VersionedMessage.deserialize(Buffer.from(base64, "base64"));
  } catch {
    throw new RpcError(CODE.invalidParams, "failed to deserialize the message");
  }
}

export const clusterMethods: Record<string, Method> = {
  getHealth: () => "ok",
  getVersion: () => ({ "solana-core": "3.0.0", "feature-set": 0 }),
  getGenesisHash: ({ ledger }) => ledger.clock.blockhash(0, 0),
  getFirstAvailableBlock: () => 0,
  // No transaction ever competes with another here.
  getRecentPrioritizationFees: () => [],

  getSlot: method(contextOnly, ({ ledger }, [given]) => contextSlot(ledger, given)),
  getBlockHeight: method(contextOnly, ({ ledger }) => ledger.clock.height),

  getEpochInfo: method(contextOnly, ({ ledger }, [given]) => {
    const absoluteSlot = contextSlot(ledger, given);
    return {
      absoluteSlot,
      blockHeight: ledger.clock.height,
      epoch: Math.floor(absoluteSlot / SLOTS_PER_EPOCH),
      slotIndex: absoluteSlot % SLOTS_PER_EPOCH,
      slotsInEpoch: SLOTS_PER_EPOCH,
    };
  }),

  getLatestBlockhash: method(contextOnly, ({ ledger }, [given]) =>
    withContext(ledger, given, ledger.clock.latestBlockhash()),
  ),

  isBlockhashValid: method(z.tuple([address, options(contextOptions)]), ({ ledger }, [blockhash, given]) =>
    withContext(ledger, given, ledger.clock.isRecent(blockhash)),
  ),

  getFeeForMessage: method(z.tuple([z.base64(), options(contextOptions)]), ({ ledger }, [base64, given]) => {
    const message = decodeMessage(base64);
    const fee = ledger.clock.isRecent(message.recentBlockhash) ? Number(transactionFee(message)) : null;
    return withContext(ledger, given, fee);
  }),

  getMinimumBalanceForRentExemption: method(z.tuple([z.int().nonnegative(), options(contextOptions)]), (_, [size]) =>
    Number(rentExemptLamports(size)),
  ),

  requestAirdrop: method(
    z.tuple([address, z.int().nonnegative(), options(contextOptions)]),
    ({ faucet }, [owner, lamports]) => faucet.airdrop(owner, BigInt(lamports)),
  ),
};
