import { NONCES_PER_BLOCK } from "../protocol/config.ts";
import { delegateHash } from "../protocol/encode.ts";
import { forwardingFees, receiptGas } from "../protocol/fees.ts";
import { verifySignature } from "../protocol/keys.ts";
import type { DelegateAction } from "../protocol/types.ts";
import { type Execution, fail } from "./execution.ts";
import { keysOf } from "./state.ts";
import { checkPermission } from "./transaction.ts";

/** Sends a meta transaction's actions on in the name of their signer. The relayer has paid for everything. */
export function delegate(x: Execution, action: DelegateAction): void {
  const { senderId, receiverId, publicKey, actions, nonce } = action;
  if (!verifySignature(action.signature, delegateHash(action), publicKey)) fail("DelegateActionInvalidSignature");
  if (x.block.height > action.maxBlockHeight) fail("DelegateActionExpired");
  if (senderId !== x.accountId)
    fail("DelegateActionSenderDoesNotMatchTxReceiver", { sender_id: senderId, receiver_id: x.accountId });

  const key =
    x.state.get(keysOf(senderId), publicKey) ??
    fail("DelegateActionAccessKeyError", { AccessKeyNotFound: { account_id: senderId, public_key: publicKey } });
  const delegate_nonce = Number(nonce);
  if (nonce <= key.nonce) fail("DelegateActionInvalidNonce", { delegate_nonce, ak_nonce: Number(key.nonce) });
  const upperBound = BigInt(x.block.height) * NONCES_PER_BLOCK;
  if (nonce >= upperBound) fail("DelegateActionNonceTooLarge", { delegate_nonce, upper_bound: Number(upperBound) });
  const refusal = key.permission !== "FullAccess" && checkPermission(key.permission, receiverId, actions);
  if (refusal) fail("DelegateActionAccessKeyError", refusal);
  x.state.set(keysOf(senderId), publicKey, { ...key, nonce });

  x.gasBurnt += forwardingFees([action]);
  x.gasForwarded += receiptGas(actions, receiverId);
  x.send({ receiverId, actions, inputDataIds: [], outputDataReceivers: [] });
}
