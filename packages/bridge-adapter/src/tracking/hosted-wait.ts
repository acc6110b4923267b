// Why the hosted relayer has left a transfer, and what can be done. Its API reports no failures, so this applies its rule.
import type { ChainAddress } from "@estuary/amm-contracts";
import { formatAmount } from "@estuary/amm-math";
import type { BridgeAdapter } from "../adapter.ts";
import { BridgeError } from "../errors.ts";
import { getFeeShortfall, getPendingFee, type OfferedTransfer } from "../hosted-fees.ts";
import type { NearTransfer } from "../near/events.ts";

export const ANY_RELAYER = "Any of the bridge's trusted relayers can carry it, such as the operator's own.";

/** An explanation must not fail for want of the API. */
function shortfallIfKnown(adapter: BridgeAdapter, transfer: OfferedTransfer): Promise<bigint | null> {
  return getFeeShortfall(adapter, transfer).catch((error: unknown) => {
    if (error instanceof BridgeError) return 0n;
    throw error;
  });
}

/** For a transfer that began on another chain, where no fee can be raised. Null if the fee is not the cause. */
export async function explainInboundFee(
  adapter: BridgeAdapter,
  transfer: Omit<OfferedTransfer, "recipient"> & { recipient: string },
): Promise<string | null> {
  const recipient = transfer.recipient as ChainAddress;
  if ((await shortfallIfKnown(adapter, { ...transfer, recipient })) === 0n) return null;
  return transfer.fee + transfer.nativeFee === 0n
    ? `The transfer offers no fee, so the hosted relayer has dropped it. ${ANY_RELAYER}`
    : `The hosted relayer now asks more than the transfer offers, and that fee cannot be raised. It goes on if the quote falls within four days. ${ANY_RELAYER}`;
}

/** For a transfer that leaves NEAR. Null if the fee is not the cause. */
export async function explainOutboundFee(adapter: BridgeAdapter, transfer: NearTransfer): Promise<string | null> {
  const offer = adapter.network.bridgeApiUrl && (await getPendingFee(adapter, transfer.id));
  if (!offer) return null;
  if (transfer.id.originChain !== "near") return explainInboundFee(adapter, { ...transfer, ...offer });
  const shortfall = await shortfallIfKnown(adapter, { ...transfer, ...offer });
  if (shortfall === 0n) return null;
  if (shortfall === null)
    return `The hosted relayer asks more of the token than the transfer offers, and takes no NEAR for it. It goes on if the quote falls. ${ANY_RELAYER}`;
  const amount = formatAmount(shortfall, 24, { maxDecimals: 6 });
  const isPayout = transfer.sender === `near:${adapter.network.near.exchange}`;
  const payer = isPayout ? "The exchange's keeper adds that, and anyone else can" : "Anyone can add that";
  return `The hosted relayer asks ${amount} NEAR more than the transfer offers. ${payer}, with a top-up.`;
}
