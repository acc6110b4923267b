// Checks a transaction and turns it into a receipt. Problems are thrown as the protocol's `InvalidTxError`.
import { base58 } from "@scure/base";
import { hashOf } from "../protocol/bytes.ts";
import { GAS_PRICE, GAS_PURCHASE_PRICE, limits, MAX_U128, NONCES_PER_BLOCK } from "../protocol/config.ts";
import { charge, receiptGas, sendFees, signatureFees, totalDeposit } from "../protocol/fees.ts";
import { verifySignature } from "../protocol/keys.ts";
import {
  type AccessKey,
  type Account,
  type Action,
  type ActionReceipt,
  type FunctionCallPermission,
  type GasKeyInfo,
  type Json,
  type Outcome,
  ProtocolError,
  type Transaction,
} from "../protocol/types.ts";
import { addToGasKey, getKey, nonceOf, setKey, withNonce } from "./access-keys.ts";
import { storageShortfall } from "./accounts.ts";
import { ACCOUNTS, type State, type StateReader } from "./state.ts";
import { checkActions } from "./validate.ts";

export function checkTransactionForm(tx: Transaction): void {
  const problem = checkActions(tx.actions, tx.receiverId);
  if (problem) throw new ProtocolError({ ActionsValidation: problem });
  const limit = limits.max_transaction_size;
  if (tx.size > limit) throw new ProtocolError({ TransactionSizeExceeded: { size: tx.size, limit } });
  if (!verifySignature(tx.signature, base58.decode(tx.hash), tx.publicKey)) throw new ProtocolError("InvalidSignature");
}

/** @returns The `InvalidAccessKeyError`, unless the key may sign these actions. */
export function checkPermission(
  permission: FunctionCallPermission,
  receiverId: string,
  actions: Action[],
): Json | undefined {
  const [action] = actions;
  if (actions.length !== 1 || action?.kind !== "FunctionCall") return "RequiresFullAccess";
  if (action.deposit > 0n) return "DepositWithFunctionCall";
  if (receiverId !== permission.receiverId)
    return { ReceiverMismatch: { tx_receiver: receiverId, ak_receiver: permission.receiverId } };
  const { methodNames } = permission;
  if (methodNames.length > 0 && !methodNames.includes(action.methodName))
    return { MethodNameMismatch: { method_name: action.methodName } };
  return undefined;
}

function checkNonce(tx: Transaction, key: AccessKey, height: number): void {
  const { nonce, nonceIndex } = tx;
  if (key.gas && (nonceIndex ?? key.gas.nonceCount) >= key.gas.nonceCount) {
    throw new ProtocolError({
      InvalidNonceIndex: { tx_nonce_index: nonceIndex ?? null, num_nonces: key.gas.nonceCount },
    });
  }
  const [current, upperBound] = [nonceOf(key, nonceIndex), BigInt(height) * NONCES_PER_BLOCK];
  if (tx.strictNonce ? nonce !== current + 1n : nonce <= current) {
    throw new ProtocolError({ InvalidNonce: { tx_nonce: Number(nonce), ak_nonce: Number(current) } });
  }
  if (nonce >= upperBound)
    throw new ProtocolError({ NonceTooLarge: { tx_nonce: Number(nonce), upper_bound: Number(upperBound) } });
}

interface Payer {
  account: Account;
  key: AccessKey;
}

function payFromAccount(tx: Transaction, { account, key }: Payer, cost: bigint): Payer {
  const signer_id = tx.signerId;
  if (account.amount < cost)
    throw new ProtocolError({ NotEnoughBalance: { signer_id, balance: `${account.amount}`, cost: `${cost}` } });
  let { permission } = key;
  if (permission !== "FullAccess" && permission.allowance !== null) {
    const detail = {
      account_id: signer_id,
      public_key: tx.publicKey,
      allowance: `${permission.allowance}`,
      cost: `${cost}`,
    };
    if (permission.allowance < cost) throw new ProtocolError({ InvalidAccessKeyError: { NotEnoughAllowance: detail } });
    permission = { ...permission, allowance: permission.allowance - cost };
  }
  const charged = { ...account, amount: account.amount - cost };
  const shortfall = storageShortfall(charged);
  if (shortfall) throw new ProtocolError({ LackBalanceForState: { signer_id, amount: `${shortfall}` } });
  return { account: charged, key: { ...key, permission } };
}

/** The key pays for gas, and the account only for deposits. */
function payWithGasKey(
  tx: Transaction,
  { account, key }: Payer,
  gas: GasKeyInfo,
  gasCost: bigint,
  deposit: bigint,
): Payer {
  const signer_id = tx.signerId;
  if (gas.balance < gasCost)
    throw new ProtocolError({ NotEnoughGasKeyBalance: { signer_id, balance: `${gas.balance}`, cost: `${gasCost}` } });
  const charged = { ...account, amount: account.amount - deposit };
  if (charged.amount < 0n || storageShortfall(charged)) {
    const reason = charged.amount < 0n ? "NotEnoughBalance" : "LackBalanceForState";
    throw new ProtocolError({
      NotEnoughBalanceForDeposit: { signer_id, balance: `${account.amount}`, cost: `${deposit}`, reason },
    });
  }
  return { account: charged, key: addToGasKey(key, gas, -gasCost) };
}

/** Works out the signer's account and key after paying for the transaction at this height. Changes nothing. */
export function chargeTransaction(state: StateReader, tx: Transaction, height: number): Payer & { gasBurnt: number } {
  const { signerId, receiverId, publicKey, actions } = tx;
  const toSelf = signerId === receiverId;
  const gasBurnt =
    charge("new_action_receipt", toSelf).send +
    sendFees(actions, receiverId, toSelf) +
    signatureFees(publicKey, actions);
  const gasCost = BigInt(gasBurnt) * GAS_PRICE + BigInt(receiptGas(actions, receiverId)) * GAS_PURCHASE_PRICE;
  const deposit = totalDeposit(actions);
  if (gasCost + deposit > MAX_U128) throw new ProtocolError("CostOverflow");

  const [account, key] = [state.get(ACCOUNTS, signerId), getKey(state, signerId, publicKey)];
  if (!account) throw new ProtocolError({ SignerDoesNotExist: { signer_id: signerId } });
  if (!key || (tx.nonceIndex !== undefined && !key.gas)) {
    throw new ProtocolError({
      InvalidAccessKeyError: { AccessKeyNotFound: { account_id: signerId, public_key: publicKey } },
    });
  }
  checkNonce(tx, key, height);
  const payer = { account, key: withNonce(key, tx.nonceIndex, tx.nonce) };
  const paid = payer.key.gas
    ? payWithGasKey(tx, payer, payer.key.gas, gasCost, deposit)
    : payFromAccount(tx, payer, gasCost + deposit);
  const refusal = key.permission !== "FullAccess" && checkPermission(key.permission, receiverId, actions);
  if (refusal) throw new ProtocolError({ InvalidAccessKeyError: refusal });
  return { ...paid, gasBurnt };
}

export function convertTransaction(
  state: State,
  tx: Transaction,
  height: number,
): { receipt: ActionReceipt; outcome: Outcome } {
  const { account, key, gasBurnt } = chargeTransaction(state, tx, height);
  state.set(ACCOUNTS, tx.signerId, account);
  setKey(state, tx.signerId, tx.publicKey, key);
  state.commit({ type: "transaction_processing", tx_hash: tx.hash });

  const id = hashOf(`receipt/${tx.hash}/${height}`);
  return {
    receipt: {
      kind: "Action",
      txHash: tx.hash,
      id,
      predecessorId: tx.signerId,
      receiverId: tx.receiverId,
      signerId: tx.signerId,
      signerPublicKey: tx.publicKey,
      gasPrice: GAS_PURCHASE_PRICE,
      actions: tx.actions,
      inputDataIds: [],
      outputDataReceivers: [],
    },
    outcome: {
      id: tx.hash,
      executorId: tx.signerId,
      status: { SuccessReceiptId: id },
      logs: [],
      receiptIds: [id],
      gasBurnt,
      tokensBurnt: BigInt(gasBurnt) * GAS_PRICE,
    },
  };
}
