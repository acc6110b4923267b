import { functionCall, type UnsignedTransaction } from "@estuary/amm-client";
import { ATTACHED_GAS } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import { CHAIN_KINDS } from "../chain-kind.ts";
import type { Fill, SourceTransfer } from "./fill.ts";

/**
 * Advances a transfer's tokens out of `accountId`'s balance. That account must be a trusted relayer with a balance
 * on the bridge for the record, and the recipient must be registered with the token. If the source is reorganised
 * away, nobody repays it.
 */
export function buildFill(
  { network }: BridgeAdapter,
  { accountId, source, fill }: { accountId: string; source: SourceTransfer; fill: Fill },
): UnsignedTransaction {
  const FastFinTransfer = {
    transfer_id: { origin_chain: CHAIN_KINDS[source.chain].name, kind: { Nonce: Number(source.originNonce) } },
    recipient: fill.recipient,
    // In the source chain's units, which the bridge scales itself.
    amount: String(source.amount),
    fee: { fee: String(source.fee), native_fee: String(source.nativeFee) },
    msg: source.message,
    storage_deposit_amount: null,
    relayer: accountId,
  };
  const args = {
    receiver_id: network.near.bridge,
    amount: String(fill.amount - fill.fee),
    msg: JSON.stringify({ FastFinTransfer }),
  };
  return {
    signerId: accountId,
    receiverId: fill.tokenId,
    actions: [functionCall("ft_transfer_call", args, ATTACHED_GAS.maximum, 1n)],
    description: "Advance a transfer's tokens",
  };
}
