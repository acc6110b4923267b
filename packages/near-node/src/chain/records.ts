// State records: how a genesis file and `sandbox_patch_state` describe state.
import * as z from "zod";
import { toBinary, ZERO_HASH } from "../protocol/bytes.ts";
import {
  accountIdSchema,
  amountSchema,
  bytesSchema,
  countSchema,
  hashSchema,
  publicKeySchema,
} from "../protocol/schemas.ts";
import type { AccessKey, Account } from "../protocol/types.ts";
import { keyRecordBytes, setKey } from "../runtime/access-keys.ts";
import { contractBytes, newAccount, storeCode } from "../runtime/accounts.ts";
import { ACCOUNTS, dataOf, keysOf, type State } from "../runtime/state.ts";
import { recordBytes } from "../vm/host/storage.ts";

const accountSchema = z
  .object({
    amount: amountSchema,
    locked: amountSchema,
    code_hash: hashSchema,
    storage_usage: countSchema,
    global_contract_hash: hashSchema.nullish(),
    global_contract_account_id: accountIdSchema.nullish(),
  })
  .transform((view): Account => {
    let contract: Account["contract"] = view.code_hash === ZERO_HASH ? null : { by: "local", id: view.code_hash };
    if (view.global_contract_hash) contract = { by: "hash", id: view.global_contract_hash };
    if (view.global_contract_account_id) contract = { by: "account", id: view.global_contract_account_id };
    return { amount: view.amount, locked: view.locked, storageUsage: view.storage_usage, contract };
  });

const functionCallSchema = z.object({
  allowance: amountSchema.nullish(),
  receiver_id: z.string(),
  method_names: z.array(z.string()),
});

const accessKeySchema = z
  .object({
    nonce: countSchema,
    permission: z.union(
      [z.literal("FullAccess"), z.object({ FunctionCall: functionCallSchema })],
      'expected "FullAccess" or a FunctionCall permission',
    ),
  })
  .transform(({ nonce, permission }): AccessKey => {
    if (permission === "FullAccess") return { nonce: BigInt(nonce), permission };
    const { allowance, receiver_id, method_names } = permission.FunctionCall;
    return {
      nonce: BigInt(nonce),
      permission: { allowance: allowance ?? null, receiverId: receiver_id, methodNames: method_names },
    };
  });

const account_id = accountIdSchema;
/** A dump lists a post-quantum key by its hash. */
const keyIdSchema = z.union(
  [z.templateLiteral(["ml-dsa-65-hash:", z.string().max(44)]), publicKeySchema],
  "not a public key",
);

export const recordSchema = z
  .strictObject({
    Account: z.object({ account_id, account: accountSchema }),
    AccessKey: z.object({ account_id, public_key: keyIdSchema, access_key: accessKeySchema }),
    Contract: z.object({ account_id, code: bytesSchema }),
    Data: z.object({ account_id, data_key: bytesSchema, value: bytesSchema }),
  })
  .partial()
  .refine((record) => Object.keys(record).length === 1, "expected one of Account, AccessKey, Contract and Data");

export type StateRecord = z.output<typeof recordSchema>;

/** Writes the records as they are. As in nearcore, an account's `storage_usage` does not follow. */
export function applyRecords(state: State, records: StateRecord[]): void {
  for (const { Account, AccessKey, Contract, Data } of records) {
    if (Account) state.set(ACCOUNTS, Account.account_id, Account.account);
    if (AccessKey) setKey(state, AccessKey.account_id, AccessKey.public_key, AccessKey.access_key);
    if (Data) state.set(dataOf(Data.account_id), toBinary(Data.data_key), new Uint8Array(Data.value));
    if (Contract) {
      const id = storeCode(state, new Uint8Array(Contract.code));
      const account = state.get(ACCOUNTS, Contract.account_id);
      if (account) state.set(ACCOUNTS, Contract.account_id, { ...account, contract: { by: "local", id } });
    }
  }
}

/** Works out every account's storage usage from what it holds, as is done at genesis. */
export function recountStorage(state: State): void {
  for (const [accountId, account] of [...state.entries(ACCOUNTS)]) {
    let storageUsage = newAccount().storageUsage + contractBytes(state, account.contract);
    for (const [publicKey, key] of state.entries(keysOf(accountId))) storageUsage += keyRecordBytes(publicKey, key);
    for (const [key, value] of state.entries(dataOf(accountId))) storageUsage += recordBytes(key, value);
    state.set(ACCOUNTS, accountId, { ...account, storageUsage });
  }
}
