import { base58 } from "@scure/base";
import { accountType, isDirectSubAccount, SYSTEM } from "../protocol/account-id.ts";
import { NONCES_PER_BLOCK, runtimeConfig } from "../protocol/config.ts";
import type { AccessKey, Action } from "../protocol/types.ts";
import { contractBytes, keyRecordBytes, newAccount, storeCode, withContract } from "./accounts.ts";
import { delegate } from "./delegate.ts";
import { type Execution, fail } from "./execution.ts";
import { functionCall } from "./function-call.ts";
import { adoptGlobalContract, initDeterministicAccount, publishGlobalContract } from "./global-contracts.ts";
import { stake } from "./staking.ts";
import { dataOf, keysOf } from "./state.ts";

/** An account with more state than this, its code aside, cannot be deleted. */
const MAX_DELETED_BYTES = 10_000;
/** The actions that anyone may send to an account. The others need the account's own authority. */
const OPEN_ACTIONS = new Set<Action["kind"]>([
  "CreateAccount",
  "FunctionCall",
  "Transfer",
  "Delegate",
  "DeterministicStateInit",
]);

function createAccount(x: Execution): void {
  const [account_id, predecessor_id] = [x.accountId, x.receipt.predecessorId];
  if (x.exists) fail("AccountAlreadyExists", { account_id });
  if (accountType(account_id) !== "named") fail("OnlyImplicitAccountCreationAllowed", { account_id });
  const { min_allowed_top_level_account_length, registrar_account_id } = runtimeConfig.account_creation_config;
  if (account_id.includes(".") || account_id === SYSTEM) {
    if (!isDirectSubAccount(account_id, predecessor_id))
      fail("CreateAccountNotAllowed", { account_id, predecessor_id });
  } else if (account_id.length < min_allowed_top_level_account_length && predecessor_id !== registrar_account_id) {
    fail("CreateAccountOnlyByRegistrar", { account_id, registrar_account_id, predecessor_id });
  }
  x.account = newAccount();
  x.actorId = account_id;
}

function addKey(x: Execution, publicKey: string, permission: AccessKey["permission"]): void {
  const { account, accountId } = x;
  if (x.state.get(keysOf(accountId), publicKey))
    fail("AddKeyAlreadyExists", { account_id: accountId, public_key: publicKey });
  const key = { nonce: BigInt(x.block.height - 1) * NONCES_PER_BLOCK, permission };
  x.state.set(keysOf(accountId), publicKey, key);
  x.account = { ...account, storageUsage: account.storageUsage + keyRecordBytes(publicKey, key) };
}

function deleteKey(x: Execution, publicKey: string): void {
  const { account, accountId } = x;
  const key =
    x.state.get(keysOf(accountId), publicKey) ??
    fail("DeleteKeyDoesNotExist", { account_id: accountId, public_key: publicKey });
  x.state.set(keysOf(accountId), publicKey, undefined);
  x.account = { ...account, storageUsage: Math.max(0, account.storageUsage - keyRecordBytes(publicKey, key)) };
}

function transfer(x: Execution, deposit: bigint): void {
  const { state, receipt, accountId } = x;
  const isRefund = receipt.predecessorId === SYSTEM;
  const type = accountType(accountId);
  // Only a lone transfer creates an implicit account, or the rest of the batch could take it over.
  if (!x.exists && type !== "named" && !isRefund && receipt.actions.length === 1) {
    x.account = newAccount();
    if (type === "near-implicit") addKey(x, `ed25519:${base58.encode(Buffer.from(accountId, "hex"))}`, "FullAccess");
  }
  x.account = { ...x.account, amount: x.account.amount + deposit };

  const key =
    isRefund && receipt.signerId === accountId ? state.get(keysOf(accountId), receipt.signerPublicKey) : undefined;
  if (key && key.permission !== "FullAccess" && key.permission.allowance !== null) {
    const permission = { ...key.permission, allowance: key.permission.allowance + deposit };
    state.set(keysOf(accountId), receipt.signerPublicKey, { ...key, permission });
  }
}

function deleteAccount(x: Execution, beneficiaryId: string): void {
  const { state, account, accountId } = x;
  if (account.locked > 0n) fail("DeleteAccountStaking", { account_id: accountId });
  if (account.storageUsage - contractBytes(state, account.contract) > MAX_DELETED_BYTES) {
    fail("DeleteAccountWithLargeState", { account_id: accountId });
  }
  for (const table of [keysOf(accountId), dataOf(accountId)]) {
    for (const [key] of [...state.entries<unknown>(table)]) state.set<unknown>(table, key, undefined);
  }
  x.account = undefined;
  x.actorId = x.receipt.predecessorId;
  x.refund(beneficiaryId, account.amount);
}

function dispatch(x: Execution, action: Action, index: number): unknown {
  switch (action.kind) {
    case "CreateAccount":
      return createAccount(x);
    case "DeployContract":
      x.account = withContract(x.state, x.account, { by: "local", id: storeCode(x.state, action.code) });
      return;
    case "FunctionCall":
      return functionCall(x, action, index);
    case "Transfer":
      return transfer(x, action.deposit);
    case "Stake":
      return stake(x, action.stake, action.publicKey);
    case "AddKey":
      return addKey(x, action.publicKey, action.accessKey.permission);
    case "DeleteKey":
      return deleteKey(x, action.publicKey);
    case "DeleteAccount":
      return deleteAccount(x, action.beneficiaryId);
    case "Delegate":
      return delegate(x, action);
    case "DeployGlobalContract":
      return publishGlobalContract(x, action.code, action.by);
    case "UseGlobalContract":
      return adoptGlobalContract(x, action.contract);
    case "DeterministicStateInit":
      return initDeterministicAccount(x, action);
  }
}

/** Throws the protocol's `ActionErrorKind`. */
export function applyAction(x: Execution, action: Action, index: number): void {
  const { accountId: account_id, actorId: actor_id } = x;
  const mayCreate =
    action.kind === "CreateAccount" || action.kind === "Transfer" || action.kind === "DeterministicStateInit";
  if (!mayCreate && !x.exists) fail("AccountDoesNotExist", { account_id });
  if (!OPEN_ACTIONS.has(action.kind) && actor_id !== account_id) fail("ActorNoPermission", { account_id, actor_id });
  x.result = new Uint8Array();
  dispatch(x, action, index);
}
