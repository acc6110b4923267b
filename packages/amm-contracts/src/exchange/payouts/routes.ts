// The token and chain pairs on which the exchange may bridge out. A route is never forgotten, only closed.

import type { ForeignChain } from "../../interface/address.ts";
import type { BridgeOutTerms } from "../../interface/fees.ts";
import { MAX_FEE_RISE_FACTOR } from "../../interface/limits.ts";
import type { TokenView } from "../../interface/views.ts";
import { fail } from "../../runtime/fail.ts";
import { callContract, type PromiseIndex } from "../../runtime/promises.ts";
import { now } from "../ledger/clock.ts";
import { config } from "../ledger/config.ts";
import { loadToken, routeOf, type Token } from "../ledger/tokens.ts";
import { lowestFee } from "./fee-history.ts";
import { allFeeTerms, type FeeTerms, feeTermsOf } from "./fee-terms.ts";

export interface RouteTerms extends BridgeOutTerms {
  closed: boolean;
  keepsFee: boolean;
}

/** For tokens that the exchange already holds, which may leave by a closed route too. */
export function exitRoute(tokenId: string, chain: ForeignChain): RouteTerms {
  const route = routeOf(loadToken(tokenId), chain) ?? fail("NO_BRIDGE_ROUTE", `${tokenId} has no route to ${chain}`);
  const { closed, keepsFee } = feeTermsOf(tokenId, chain);
  return { chain, fee: BigInt(route.fee), unit: BigInt(route.unit), closed: !!closed, keepsFee: !!keepsFee };
}

export function openRoute(tokenId: string, chain: ForeignChain): RouteTerms {
  const route = exitRoute(tokenId, chain);
  return route.closed ? fail("NO_BRIDGE_ROUTE", `the route of ${tokenId} to ${chain} is closed`) : route;
}

export function feeCeiling(terms: FeeTerms, fee: bigint): bigint {
  return BigInt(MAX_FEE_RISE_FACTOR) * lowestFee(terms.recent, fee);
}

/** Refunds are bound by the lowest fee of a timelock, so a fee that no relayer accepts would strand them for that long. */
export function feeFloor({ floor }: FeeTerms, fee: bigint): bigint {
  const factor = BigInt(MAX_FEE_RISE_FACTOR);
  const ofFee = (fee + factor - 1n) / factor;
  const held = floor && now() < floor[1] ? BigInt(floor[0]) : 0n;
  if (held > fee) return fee;
  return held > ofFee ? held : ofFee;
}

export function routeViews(tokenId: string, token: Token): Pick<TokenView, "routes" | "closed_routes"> {
  const all = allFeeTerms(tokenId);
  const views = token.routes.map((route) => {
    const terms = all[route.chain] ?? {};
    const fee = BigInt(route.fee);
    const limits = { fee_floor: `${feeFloor(terms, fee)}`, fee_ceiling: `${feeCeiling(terms, fee)}` };
    return { ...route, keep_fee: terms.keepsFee, ...limits, public_fee: `${lowestFee(terms.past, fee)}` };
  });
  return {
    routes: views.filter((route) => !all[route.chain]?.closed),
    closed_routes: views.filter((route) => all[route.chain]?.closed),
  };
}

/** Ends with the token's address on that chain, or null if the bridge has none. */
export function askTokenAddress(tokenId: string, chain: ForeignChain, gas: bigint): PromiseIndex {
  const chain_kind = chain.charAt(0).toUpperCase() + chain.slice(1);
  return callContract(config().bridgeId, "get_token_address", { chain_kind, token: tokenId }, 0n, gas);
}
