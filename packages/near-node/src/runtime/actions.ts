import { base58 } from "@scure/base";
import { accountType, isDirectSubAccount, SYSTEM } from "../protocol/account-id.ts";
import { runtimeConfig } from "../protocol/config.ts";
import type { Action } from "../protocol/types.ts";
import { addKey, burnGasKeys, deleteKey, fundGasKey, refundKey } from "./access-keys.ts";
import { contractBytes, newAccount, storeCode, withContract } from "./accounts.ts";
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
  "TransferToGasKey",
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

function transfer(x: Execution, deposit: bigint): void {
  const { receipt, accountId } = x;
  const isRefund = receipt.predecessorId === SYSTEM;
  const type = accountType(accountId);
  // Only a lone transfer creates an implicit account, or the rest of the batch could take it over.
  if (!x.exists && type !== "named" && !isRefund && receipt.actions.length === 1) {
    x.account = newAccount();
    if (type === "near-implicit")
      addKey(x, `ed25519:${base58.encode(Buffer.from(accountId, "hex"))}`, { nonce: 0n, permission: "FullAccess" });
  }
  const { account } = x;
  const isGasRefund = isRefund && receipt.signerId === accountId;
  const credited = isGasRefund ? refundKey(x, receipt.signerPublicKey, deposit) : deposit;
  x.account = { ...account, amount: account.amount + credited };
}

function deleteAccount(x: Execution, beneficiaryId: string): void {
  const { state, account, accountId } = x;
  if (account.locked > 0n) fail("DeleteAccountStaking", { account_id: accountId });
  if (account.storageUsage - contractBytes(state, account.contract) > MAX_DELETED_BYTES) {
    fail("DeleteAccountWithLargeState", { account_id: accountId });
  }
  burnGasKeys(
    x,
    [...state.entries(keysOf(accountId))].map(([, key]) => key),
    null,
  );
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
      return addKey(x, action.publicKey, action.accessKey);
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
    case "TransferToGasKey":
      return fundGasKey(x, action.publicKey, action.deposit);
    case "WithdrawFromGasKey":
      x.account = { ...x.account, amount: x.account.amount + action.amount };
      return fundGasKey(x, action.publicKey, -action.amount);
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
