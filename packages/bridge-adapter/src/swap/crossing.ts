// The cost and time of a transfer's first crossing: from the sender's chain to NEAR, or out of NEAR.
import type { Chain, ChainAddress } from "@estuary/amm-contracts";
import { U128_MAX } from "@estuary/amm-math";
import type { BridgeAdapter } from "../adapter.ts";
import { getHostedFee } from "../bridge-api.ts";
import { isNativeCoin, nativeCoinOf } from "../chain-kind.ts";
import { BridgeError } from "../errors.ts";
import { chainConfigOf, type Network } from "../network.ts";
import { checkTransferParams } from "../transfer-checks.ts";
import { askFillTerms, type FillOffer, offerFill } from "./fill.ts";
import type { Parties } from "./parties.ts";
import type { RelayerFee, SwapFee, SwapRequest } from "./types.ts";

/** A few blocks of receipts. */
const NEAR_SECONDS = 5;
/** Omni Bridge's figure for an MPC signature and the delivery. */
const OUTBOUND_SECONDS = 30;
/** Gas and coin prices move further in Ethereum's quarter of an hour than in Solana's seconds. */
const MARGIN_BPS = { slow: 2_500, fast: 1_000 };
const SLOW_FINALITY_SECONDS = 60;
const MAX_MARGIN_BPS = 100_000;

export interface Crossing {
  relayerFee: RelayerFee;
  fees: SwapFee[];
  /** What is left of the input, in its units on NEAR. */
  amountOnNear: bigint;
  /** For a swap from another chain. */
  fill?: FillOffer | undefined;
}

export function finalityOf(network: Network, chain: Chain): number {
  return chain === "near" ? 0 : chainConfigOf(network, chain).finalitySeconds;
}

export function usualSeconds(network: Network, { from, to }: Parties, fill?: FillOffer): number {
  const arrival = fill?.offered && fill.taken ? fill.seconds : finalityOf(network, from.chain);
  return arrival + NEAR_SECONDS + (to.chain === "near" ? 0 : OUTBOUND_SECONDS);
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

/** A fee cannot be raised once it has left another chain, and a transfer that falls short waits for the quote to fall. */
function marginOn(fee: RelayerFee, finalitySeconds: number, { relayerFee, relayerMarginBps }: SwapRequest): RelayerFee {
  const bps = relayerMarginBps ?? MARGIN_BPS[finalitySeconds > SLOW_FINALITY_SECONDS ? "slow" : "fast"];
  if (!Number.isInteger(bps) || bps < 0 || bps > MAX_MARGIN_BPS) {
    throw new BridgeError("BAD_OPTION", `The margin on the relayer's fee must be 0 to ${MAX_MARGIN_BPS} basis points.`);
  }
  const share = (amount: bigint): bigint =>
    typeof relayerFee === "object" ? 0n : (amount * BigInt(bps) + 9_999n) / 10_000n;
  return { fee: share(fee.fee), nativeFee: share(fee.nativeFee) };
}

export async function priceCrossing(
  adapter: BridgeAdapter,
  parties: Parties,
  request: SwapRequest,
  recipient: ChainAddress,
  { mayFill = false } = {},
): Promise<Crossing> {
  const { address, chain, nearId, unit } = parties.from;
  const [asked, messageFee, terms] = await Promise.all([
    chooseRelayerFee(adapter, parties, request, recipient),
    chain === "near" ? 0n : adapter.port(chain).then((port) => port.getMessageFee()),
    mayFill ? askFillTerms(adapter) : null,
  ]);
  const margin = marginOn(asked, finalityOf(adapter.network, chain), request);
  const paid = { fee: asked.fee + margin.fee, nativeFee: asked.nativeFee + margin.nativeFee };
  const fill = mayFill ? await offerFill(adapter, parties, request, { terms, paid }) : undefined;
  const fillFee = fill?.offered && fill.taken ? fill.fee : 0n;
  const relayerFee = isNativeCoin(address)
    ? { ...paid, nativeFee: paid.nativeFee + fillFee }
    : { ...paid, fee: paid.fee + fillFee };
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
    { kind: "relayer", token: address, amount: paid.fee, ...(margin.fee > 0n && { margin: margin.fee }) },
    {
      kind: "relayer",
      token: nativeCoinOf(chain),
      amount: paid.nativeFee,
      ...(margin.nativeFee > 0n && { margin: margin.nativeFee }),
    },
    { kind: "fill", token: address, amount: fillFee },
    { kind: "wormhole", token: nativeCoinOf(chain), amount: messageFee },
  ];
  return { relayerFee, fees, fill, amountOnNear: (request.amountIn - relayerFee.fee) * unit };
}
