// The cost and time of a transfer's first crossing: from the sender's chain to NEAR, or out of NEAR.
import type { Chain, ChainAddress } from "@estuary/amm-contracts";
import { U128_MAX } from "@estuary/amm-math";
import type { BridgeAdapter } from "../adapter.ts";
import { getHostedFee } from "../bridge-api.ts";
import { isNativeCoin, nativeCoinOf } from "../chain-kind.ts";
import { BridgeError } from "../errors.ts";
import { chainConfigOf, type Network } from "../network.ts";
import { checkTransferParams } from "../transfer-checks.ts";
import type { Parties } from "./parties.ts";
import type { RelayerFee, SwapFee, SwapRequest } from "./types.ts";

/** A few blocks of receipts. */
const NEAR_SECONDS = 5;
/** Omni Bridge's figure for an MPC signature and the delivery. */
const OUTBOUND_SECONDS = 30;

export interface Crossing {
  relayerFee: RelayerFee;
  fees: SwapFee[];
  /** What is left of the input, in its units on NEAR. */
  amountOnNear: bigint;
}

export function finalityOf(network: Network, chain: Chain): number {
  return chain === "near" ? 0 : chainConfigOf(network, chain).finalitySeconds;
}

export function usualSeconds(network: Network, { from, to }: Parties): number {
  return finalityOf(network, from.chain) + NEAR_SECONDS + (to.chain === "near" ? 0 : OUTBOUND_SECONDS);
}

async function chooseRelayerFee(
  { network }: BridgeAdapter,
  { from, sender }: Parties,
  { amountIn: amount, relayerFee = "coin" }: SwapRequest,
  recipient: ChainAddress,
): Promise<RelayerFee> {
  if (typeof relayerFee === "object") return relayerFee;
  if (!network.bridgeApiUrl) return { fee: 0n, nativeFee: 0n };
  const token = from.chain === "near" ? (`near:${from.nearId}` as const) : from.address;
  // The fee depends on the sender's chain only, so any address there will do until a wallet is connected.
  const transfer = { sender: sender ?? nativeCoinOf(from.chain), recipient, token, amount };
  const { nativeFee, tokenFee } = await getHostedFee(network.bridgeApiUrl, transfer);
  if (relayerFee === "coin" || isNativeCoin(token)) return { fee: 0n, nativeFee };
  if (tokenFee !== null) return { fee: tokenFee, nativeFee: 0n };
  throw new BridgeError(
    "UNSUPPORTED_TOKEN",
    "The hosted relayer does not take its fee in this token. Pay it in the chain's coin.",
  );
}

export async function priceCrossing(
  adapter: BridgeAdapter,
  parties: Parties,
  request: SwapRequest,
  recipient: ChainAddress,
): Promise<Crossing> {
  const { address, chain, nearId, unit } = parties.from;
  const [relayerFee, messageFee] = await Promise.all([
    chooseRelayerFee(adapter, parties, request, recipient),
    chain === "near" ? 0n : adapter.port(chain).then((port) => port.getMessageFee()),
  ]);
  checkTransferParams({
    token: chain === "near" ? `near:${nearId}` : address,
    amount: request.amountIn,
    ...relayerFee,
  });
  // The source chain would take such an amount, and NEAR could never finalise it.
  if (request.amountIn * unit > U128_MAX)
    throw new BridgeError("BAD_AMOUNT", "The amount does not fit 128 bits on NEAR.");
  if (relayerFee.nativeFee > 0n && chain !== "near" && !(await adapter.bridge.getNearTokenId(nativeCoinOf(chain)))) {
    const problem =
      "The bridge could not pay out a fee in this chain's coin, which its DAO has not added. Pay the relayer in the token.";
    throw new BridgeError("NATIVE_COIN_NEEDS_DAO", problem);
  }
  const fees: SwapFee[] = [
    { kind: "relayer", token: address, amount: relayerFee.fee },
    { kind: "relayer", token: nativeCoinOf(chain), amount: relayerFee.nativeFee },
    { kind: "wormhole", token: nativeCoinOf(chain), amount: messageFee },
  ];
  return { relayerFee, fees, amountOnNear: (request.amountIn - relayerFee.fee) * unit };
}
