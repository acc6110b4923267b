// Checks a transaction and turns it into a receipt. Problems are thrown as the protocol's `InvalidTxError`.
import { base58 } from "@scure/base";
import { hashOf } from "../protocol/bytes.ts";
import { GAS_PRICE, GAS_PURCHASE_PRICE, limits, MAX_U128, NONCES_PER_BLOCK } from "../protocol/config.ts";
import { charge, receiptGas, sendFees, totalDeposit } from "../protocol/fees.ts";
import { verifySignature } from "../protocol/keys.ts";
import {
  type AccessKey,
  type Account,
  type Action,
  type ActionReceipt,
  type FunctionCallPermission,
  type Json,
  type Outcome,
  ProtocolError,
  type Transaction,
} from "../protocol/types.ts";
import { storageShortfall } from "./accounts.ts";
import { ACCOUNTS, keysOf, type State, type StateReader } from "./state.ts";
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

function chargeKey(tx: Transaction, { permission }: AccessKey, cost: bigint): AccessKey {
  if (permission === "FullAccess" || permission.allowance === null) return { nonce: tx.nonce, permission };
  if (permission.allowance < cost) {
    const detail = {
      account_id: tx.signerId,
      public_key: tx.publicKey,
      allowance: `${permission.allowance}`,
      cost: `${cost}`,
    };
    throw new ProtocolError({ InvalidAccessKeyError: { NotEnoughAllowance: detail } });
  }
  return { nonce: tx.nonce, permission: { ...permission, allowance: permission.allowance - cost } };
}

/** Works out the signer's account and key after paying for the transaction at this height. Changes nothing. */
export function chargeTransaction(
  state: StateReader,
  tx: Transaction,
  height: number,
): { account: Account; key: AccessKey; gasBurnt: number } {
  const { signerId, receiverId, publicKey, actions } = tx;
  const toSelf = signerId === receiverId;
  const gasBurnt = charge("new_action_receipt", toSelf).send + sendFees(actions, receiverId, toSelf);
  const cost =
    BigInt(gasBurnt) * GAS_PRICE + BigInt(receiptGas(actions, receiverId)) * GAS_PURCHASE_PRICE + totalDeposit(actions);
  if (cost > MAX_U128) throw new ProtocolError("CostOverflow");

  const signer = state.get(ACCOUNTS, signerId);
  if (!signer) throw new ProtocolError({ SignerDoesNotExist: { signer_id: signerId } });
  const oldKey = state.get(keysOf(signerId), publicKey);
  if (!oldKey)
    throw new ProtocolError({
      InvalidAccessKeyError: { AccessKeyNotFound: { account_id: signerId, public_key: publicKey } },
    });

  const tx_nonce = Number(tx.nonce);
  if (tx.nonce <= oldKey.nonce) throw new ProtocolError({ InvalidNonce: { tx_nonce, ak_nonce: Number(oldKey.nonce) } });
  const upperBound = BigInt(height) * NONCES_PER_BLOCK;
  if (tx.nonce >= upperBound) throw new ProtocolError({ NonceTooLarge: { tx_nonce, upper_bound: Number(upperBound) } });

  if (signer.amount < cost)
    throw new ProtocolError({
      NotEnoughBalance: { signer_id: signerId, balance: `${signer.amount}`, cost: `${cost}` },
    });
  const account = { ...signer, amount: signer.amount - cost };
  const key = chargeKey(tx, oldKey, cost);
  const shortfall = storageShortfall(account);
  if (shortfall) throw new ProtocolError({ LackBalanceForState: { signer_id: signerId, amount: `${shortfall}` } });
  const refusal = key.permission !== "FullAccess" && checkPermission(key.permission, receiverId, actions);
  if (refusal) throw new ProtocolError({ InvalidAccessKeyError: refusal });
  return { account, key, gasBurnt };
}

export function convertTransaction(
  state: State,
  tx: Transaction,
  height: number,
): { receipt: ActionReceipt; outcome: Outcome } {
  const { account, key, gasBurnt } = chargeTransaction(state, tx, height);
  state.set(ACCOUNTS, tx.signerId, account);
  state.set(keysOf(tx.signerId), tx.publicKey, key);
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
