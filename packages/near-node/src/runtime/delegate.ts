import { NONCES_PER_BLOCK } from "../protocol/config.ts";
import { delegateHash } from "../protocol/encode.ts";
import { forwardingFees, receiptGas } from "../protocol/fees.ts";
import { verifySignature } from "../protocol/keys.ts";
import type { DelegateAction } from "../protocol/types.ts";
import { getKey, nonceOf, setKey, withNonce } from "./access-keys.ts";
import { type Execution, fail } from "./execution.ts";
import { checkPermission } from "./transaction.ts";

/** Sends a meta transaction's actions on in the name of their signer. The relayer has paid for everything. */
export function delegate(x: Execution, action: DelegateAction): void {
  const { senderId, receiverId, publicKey, actions, nonce, nonceIndex } = action;
  if (!verifySignature(action.signature, delegateHash(action), publicKey)) fail("DelegateActionInvalidSignature");
  if (x.block.height > action.maxBlockHeight) fail("DelegateActionExpired");
  if (senderId !== x.accountId)
    fail("DelegateActionSenderDoesNotMatchTxReceiver", { sender_id: senderId, receiver_id: x.accountId });

  const key =
    getKey(x.state, senderId, publicKey) ??
    fail("DelegateActionAccessKeyError", { AccessKeyNotFound: { account_id: senderId, public_key: publicKey } });
  if (key.gas && nonceIndex === undefined) fail("DelegateActionAccessKeyError", "DelegateActionRequiresNonGasKey");
  if (nonceIndex !== undefined) {
    if (!key.gas) fail("DelegateActionAccessKeyError", "DelegateActionRequiresGasKey");
    if (nonceIndex >= key.gas.nonceCount)
      fail("DelegateActionInvalidNonceIndex", { nonce_index: nonceIndex, num_nonces: key.gas.nonceCount });
  }
  const current = nonceOf(key, nonceIndex);
  const delegate_nonce = Number(nonce);
  if (nonce <= current) fail("DelegateActionInvalidNonce", { delegate_nonce, ak_nonce: Number(current) });
  const upperBound = BigInt(x.block.height) * NONCES_PER_BLOCK;
  if (nonce >= upperBound) fail("DelegateActionNonceTooLarge", { delegate_nonce, upper_bound: Number(upperBound) });
  const refusal = key.permission !== "FullAccess" && checkPermission(key.permission, receiverId, actions);
  if (refusal) fail("DelegateActionAccessKeyError", refusal);
  setKey(x.state, senderId, publicKey, withNonce(key, nonceIndex, nonce));

  x.gasBurnt += forwardingFees([action]);
  x.gasForwarded += receiptGas(actions, receiverId);
  x.send({ receiverId, actions, inputDataIds: [], outputDataReceivers: [] });
}
