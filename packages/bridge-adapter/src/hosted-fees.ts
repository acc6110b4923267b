// Whether the hosted relayer will carry a transfer for its fee, by the rule in that relayer's source, and the remedy.
import { functionCall, type UnsignedTransaction } from "@estuary/amm-client";
import { ATTACHED_GAS, type ChainAddress, type ForeignChain } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "./adapter.ts";
import { getHostedFee, type HostedFee } from "./bridge-api.ts";
import { nativeCoinOf } from "./chain-kind.ts";
import type { TransferId } from "./chain-port.ts";
import { readPendingFee, transferIdJson } from "./near/bridge.ts";
import { exchangeOf } from "./network.ts";
import type { RelayerFee } from "./swap/types.ts";

/** On top of what is lacking, so that the next small rise in the quote does not need another top-up. */
const TOP_UP_MARGIN_PERCENT = 10n;

/** A transfer and its fee, in the units of the chain that it began on. */
export interface OfferedTransfer extends RelayerFee {
  sender: ChainAddress;
  recipient: ChainAddress;
  token: ChainAddress;
}

/**
 * How much more of the source chain's coin the hosted relayer wants: 0 if the offer is enough, and null if no coin
 * would do. It takes a mixture, such as half of each of its two prices.
 */
export function feeShortfall({ nativeFee, tokenFee }: HostedFee, offer: RelayerFee): bigint | null {
  if (tokenFee && offer.fee >= tokenFee) return 0n;
  if (nativeFee === 0n) return tokenFee ? null : 0n;
  const paidInKind = tokenFee ? (nativeFee * offer.fee) / tokenFee : 0n;
  const shortfall = nativeFee - paidInKind - offer.nativeFee;
  return shortfall > 0n ? shortfall : 0n;
}

/** As `feeShortfall`, at the relayer's present quote. Zero on a network with no Bridge API. */
export async function getFeeShortfall({ network }: BridgeAdapter, transfer: OfferedTransfer): Promise<bigint | null> {
  if (!network.bridgeApiUrl) return 0n;
  const { sender, recipient, token } = transfer;
  return feeShortfall(await getHostedFee(network.bridgeApiUrl, { sender, recipient, token }), transfer);
}

/** The NEAR to add to an offer that lacks `shortfall`. */
export function withTopUpMargin(offer: RelayerFee, shortfall: bigint): bigint {
  return shortfall && shortfall + ((offer.nativeFee + shortfall) * TOP_UP_MARGIN_PERCENT) / 100n;
}

/** What the hosted relayer asks now for one of the exchange's payouts. Null on a network with no Bridge API. */
export async function getRouteQuote(
  { network }: BridgeAdapter,
  { tokenId, chain }: { tokenId: string; chain: ForeignChain },
): Promise<HostedFee | null> {
  if (!network.bridgeApiUrl) return null;
  const sender = `near:${exchangeOf(network)}` as const;
  // The relayer itself asks with no amount.
  return getHostedFee(network.bridgeApiUrl, { sender, recipient: nativeCoinOf(chain), token: `near:${tokenId}` });
}

/** What a transfer out of NEAR offers now. Null once its fee is claimed, or it is signed with none. */
export function getPendingFee({ rpc, network }: BridgeAdapter, id: TransferId): Promise<RelayerFee | null> {
  return readPendingFee(rpc, network.near.bridge, id);
}

export interface FeeTopUp {
  /** Who pays. It can be anyone. */
  accountId: string;
  /** Of a transfer that began on NEAR. */
  id: TransferId;
  /** From `getPendingFee`. If that has changed, the call fails and the NEAR comes back. */
  offer: RelayerFee;
  /** YoctoNEAR. Any amount also has the hosted relayer look at the transfer again. */
  amount: bigint;
}

/** Adds NEAR to the fee of a transfer that waits to leave NEAR. */
export function buildFeeTopUp({ network }: BridgeAdapter, topUp: FeeTopUp): UnsignedTransaction {
  const { accountId, id, offer, amount } = topUp;
  const fee = { Fee: { fee: String(offer.fee), native_fee: String(offer.nativeFee + amount) } };
  const args = { transfer_id: transferIdJson(id), fee };
  return {
    signerId: accountId,
    receiverId: network.near.bridge,
    actions: [functionCall("update_transfer_fee", args, ATTACHED_GAS.plain, amount)],
    description: "Add NEAR to the relayer's fee",
  };
}
