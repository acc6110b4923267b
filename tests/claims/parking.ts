// Makes claims on a devnet. Orders are handed over as the bridge does once it has a proof, which spares the wait for one.
import { buildAdminCall, exchangeEvents, functionCall, getToken, sendTransactions } from "@estuary/amm-client";
import { createKeySigner } from "@estuary/amm-client/near-kit";

/** Signs as any account, by giving it the operator's key. */
export async function signerFor(devnet, rpc, accountId) {
  const { publicKey, secretKey } = devnet.accounts.operator.near;
  const access_key = { nonce: 0, permission: "FullAccess" };
  await rpc.request("sandbox_patch_state", {
    records: [{ AccessKey: { account_id: accountId, public_key: publicKey, access_key } }],
  });
  return createKeySigner({ rpc, accountId, secretKey });
}

/** For one token that the bridge has made. */
export async function createParking(devnet, exchange, tokenId) {
  const { rpc, exchangeId } = exchange;
  const bridge = await signerFor(devnet, rpc, devnet.network.near.bridge);
  const operator = createKeySigner({ rpc, ...devnet.accounts.operator.near });
  let fillers = 0;

  /** An order that cannot be read, and so is refunded to `owner`. */
  async function refund(owner, amount) {
    const args = { account_id: exchangeId, amount: `${amount}`, msg: `e1|unreadable|${owner}|?` };
    const actions = [functionCall("mint", args, 280n * 10n ** 12n, 1n)];
    const outcome = await bridge.signAndSend({ signerId: bridge.accountId, receiverId: tokenId, actions });
    const parked = exchangeEvents(outcome, exchangeId).find(({ event }) => event === "claim_parked")?.data;
    return { txHash: outcome.transaction.hash, parked };
  }

  /** For a chain to which there is no route, so that nobody can pay it and free its record. */
  const fill = (amount) => refund(`arb:0x${String(++fillers).padStart(40, "a")}`, amount);

  return {
    refund,
    fill,
    /** Ends the token's sponsorship, and uses up its prepaid records. The reserve is left. */
    async usePrepaid() {
      const request = {
        accountId: operator.accountId,
        method: "set_sponsorship",
        args: { token_id: tokenId, fee: "0" },
      };
      await sendTransactions(operator, await buildAdminCall(exchange, request));
      const { prepaid_claims } = await getToken(exchange, tokenId);
      await Promise.all(Array.from({ length: prepaid_claims }, () => fill(1n)));
    },
    /** Fills the reserve, until one claim is parked. Those below `amount` are parked from then on. */
    async useReserve(amount) {
      for (;;) {
        const filled = await fill(amount);
        if (filled.parked) return filled;
      }
    },
  };
}
