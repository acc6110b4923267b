// What the exchange would pay, by the contract's own rules for fees, so that a quote is exact.
import { isRegistered, type Market } from "@estuary/amm-client";
import {
  type BridgeOutTerms,
  type BridgeRouteView,
  type Chain,
  type ChainAddress,
  exitRouteOf,
  localAddressOf,
  splitBridgeOut,
  type TokenView,
} from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import { getHostedFee } from "../bridge-api.ts";
import { isNativeCoin, nativeCoinOf } from "../chain-kind.ts";
import { BridgeError } from "../errors.ts";
import { chainNameOf, exchangeOf } from "../network.ts";
import type { Parties } from "./parties.ts";
import type { SwapFee, SwapWarning } from "./types.ts";

export interface Payout {
  /** In the token's units on NEAR. */
  delivered: bigint;
  registerRecipient: boolean;
  fees: SwapFee[];
  warnings: SwapWarning[];
}

export function termsOf({ chain, address, fee, unit }: BridgeRouteView): BridgeOutTerms & { address: ChainAddress } {
  const prefixed = (address.includes(":") ? address : `${chain}:${address}`) as ChainAddress;
  return { chain, address: prefixed, fee: BigInt(fee), unit: BigInt(unit) };
}

/** The sponsor's fee for registering somebody on the token, or null if it would not. */
export function registrationFee({ config }: Market, token: TokenView): bigint | null {
  const isCovered =
    token.listed && token.sponsor_fee !== "0" && BigInt(config.sponsor_budget) >= BigInt(token.registration_deposit);
  return isCovered ? BigInt(token.sponsor_fee) : null;
}

/** A sender on NEAR registers the payee in their own transactions; from another chain only the sponsor can. */
export async function needsSponsor(
  adapter: BridgeAdapter,
  { from }: Parties,
  token: TokenView,
  payee?: ChainAddress,
): Promise<boolean> {
  return (
    from.chain !== "near" &&
    payee !== undefined &&
    !(await isRegistered(adapter.rpc, token.token_id, localAddressOf(payee)))
  );
}

/** The operator sets a route's fee, and the hosted relayer leaves a transfer that pays less than it asks. */
export async function checkRouteFee(
  { network }: BridgeAdapter,
  token: TokenView,
  { what, chain, payee, amount }: { what: "payout" | "refund"; chain: Chain; payee?: ChainAddress; amount: bigint },
): Promise<SwapWarning[]> {
  const route = exitRouteOf(token, chain);
  // A route that keeps its fee has a keeper pay the relayer, in NEAR.
  if (!network.bridgeApiUrl || !route || route.keep_fee) return [];
  const { tokenFee } = await getHostedFee(network.bridgeApiUrl, {
    sender: `near:${exchangeOf(network)}`,
    recipient: payee ?? nativeCoinOf(chain),
    token: `near:${token.token_id}`,
    amount,
  });
  if (tokenFee !== null && tokenFee <= BigInt(route.fee)) return [];
  const message = `The exchange pays less for ${what === "payout" ? "this payout" : "a refund"} than the hosted relayer asks now, so it may wait on NEAR until somebody relays it.`;
  return [{ code: "RELAYER_FEE_LOW", message }];
}

export async function pricePayout(
  adapter: BridgeAdapter,
  market: Market,
  parties: Parties,
  amount: bigint,
): Promise<Payout> {
  const { to, recipient } = parties;
  const token = market.tokens.get(to.nearId) as TokenView;
  const onNear: ChainAddress = `near:${to.nearId}`;
  const whole: Payout = { delivered: amount, registerRecipient: false, fees: [], warnings: [] };

  if (to.chain !== "near") {
    const name = chainNameOf(adapter.network, to.chain);
    // A closed route still takes refunds, but no new order's output.
    const open = token.routes.find(({ chain }) => chain === to.chain);
    if (!open) {
      throw new BridgeError(
        "NO_BRIDGE_ROUTE",
        `The exchange cannot pay ${to.nearId} out on ${name}: its operator has not confirmed that route.`,
      );
    }
    const route = termsOf(open);
    if (route.fee >= amount) {
      throw new BridgeError(
        "FEE_NOT_BELOW_AMOUNT",
        `The output would not cover the fee for bridging it to ${name}. Swap more.`,
      );
    }
    const split = splitBridgeOut(amount, route);
    if (!split) throw undeliverable(amount - route.fee, route.unit, name);
    const fees: SwapFee[] = [
      { kind: "bridge_out", token: onNear, amount: route.fee },
      { kind: "dust", token: onNear, amount: split.dust },
    ];
    return {
      ...whole,
      delivered: split.delivered,
      fees,
      warnings: await checkRouteFee(adapter, token, { what: "payout", chain: to.chain, payee: recipient, amount }),
    };
  }

  if (isNativeCoin(to.address) || !(await needsSponsor(adapter, parties, token, recipient))) return whole;
  const fee = registrationFee(market, token);
  if (fee === null) {
    const message = `The recipient is not registered on ${to.nearId}, and the exchange will not register them: the output will be held as their claim.`;
    return { ...whole, warnings: [{ code: "PAID_AS_CLAIM", message }] };
  }
  if (fee >= amount) {
    throw new BridgeError(
      "FEE_NOT_BELOW_AMOUNT",
      "The output would not cover the fee for registering the recipient. Swap more.",
    );
  }
  return {
    ...whole,
    delivered: amount - fee,
    registerRecipient: true,
    fees: [{ kind: "sponsor", token: onNear, amount: fee }],
  };
}

/** Why `splitBridgeOut` gave null for an amount that is net of its fee. */
export function undeliverable(amount: bigint, unit: bigint, chainName: string): BridgeError {
  return amount < unit
    ? new BridgeError(
        "AMOUNT_TOO_SMALL",
        `The amount is below the token's smallest unit on ${chainName}, so nothing would arrive.`,
      )
    : new BridgeError("BAD_AMOUNT", `The amount does not fit the 64 bits that ${chainName} has for it.`);
}
