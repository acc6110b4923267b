import { toNearKit } from "@estuary/amm-client/near-kit";
import { Near } from "near-kit";

function kitOf({ near: { rpcUrl, networkId } }, { accountId, secretKey }) {
  return new Near({ network: { rpcUrl, networkId }, privateKey: secretKey, defaultSignerId: accountId });
}

/** A wallet whose relayer signs and pays for each transaction. It answers as soon as the node has reached `waitUntil`. */
export function relayedWallet(adapter, user, relayer, waitUntil = "EXECUTED_OPTIMISTIC") {
  const [own, relaying] = [user, relayer].map((key) => kitOf(adapter.network, key));
  return {
    accountId: user.accountId,
    async signAndSend(transaction) {
      const { signedDelegateAction } = await toNearKit(own, transaction).delegate();
      const signed = await relaying.transaction(relayer.accountId).signedDelegateAction(signedDelegateAction).sign();
      const outcome = await adapter.rpc.sendSigned(signed.serialize(), waitUntil);
      return waitUntil === "INCLUDED" ? { transaction: { hash: signed.getHash() } } : outcome;
    },
  };
}
