import { hashOf } from "../protocol/bytes.ts";
import { STORAGE_PRICE_PER_BYTE, storageUsageConfig, ZERO_BALANCE_ACCOUNT_BYTES } from "../protocol/config.ts";

import { globalIdBytes } from "../protocol/fees.ts";
import type { Account, GlobalContractId } from "../protocol/types.ts";
import type { Code } from "../vm/prepare.ts";
import { CODE, GLOBAL_CONTRACTS, type State, type StateReader } from "./state.ts";

export function newAccount(amount = 0n): Account {
  return { amount, locked: 0n, storageUsage: storageUsageConfig.num_bytes_account, contract: null };
}

/** How much more the account would need to cover its storage. */
export function storageShortfall({ amount, locked, storageUsage }: Account): bigint {
  const missing = BigInt(storageUsage) * STORAGE_PRICE_PER_BYTE - amount - locked;
  return missing > 0n && storageUsage > ZERO_BALANCE_ACCOUNT_BYTES ? missing : 0n;
}

export const globalKey = ({ by, id }: GlobalContractId): string => `${by}/${id}`;

export function codeOf(state: StateReader, contract: Account["contract"]): Code | undefined {
  if (!contract) return undefined;
  const hash = contract.by === "local" ? contract.id : state.get(GLOBAL_CONTRACTS, globalKey(contract));
  const bytes = hash && state.get(CODE, hash);
  return hash && bytes ? { hash, bytes } : undefined;
}

/** @returns The code's hash. */
export function storeCode(state: State, bytes: Uint8Array): string {
  const hash = hashOf(bytes);
  if (!state.get(CODE, hash)) state.set(CODE, hash, bytes);
  return hash;
}

/** The storage that an account pays for its contract: the code, or only the name of a global one. */
export function contractBytes(state: StateReader, contract: Account["contract"]): number {
  if (contract && contract.by !== "local") return globalIdBytes(contract);
  return codeOf(state, contract)?.bytes.length ?? 0;
}

export function withContract(state: StateReader, account: Account, contract: Account["contract"]): Account {
  const others = Math.max(0, account.storageUsage - contractBytes(state, account.contract));
  return { ...account, contract, storageUsage: others + contractBytes(state, contract) };
}
