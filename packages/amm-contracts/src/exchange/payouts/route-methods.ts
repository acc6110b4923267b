// Opening and closing bridge routes, and setting their fees.

import { call, near } from "near-sdk-js";
import { FOREIGN_CHAINS, type ForeignChain, isForeignChain } from "../../interface/address.ts";
import { GAS } from "../../interface/gas.ts";
import { FEE_RISE_SECONDS, MAX_MESSAGE_LENGTH } from "../../interface/limits.ts";
import type { BridgeRouteView, U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import { requireGas } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { parseBoundedJson } from "../../runtime/json.ts";
import { callContract, promiseText, thenCallBack } from "../../runtime/promises.ts";
import {
  accountId,
  amount,
  type Fields,
  fields,
  flag,
  integerIn,
  optional,
  refuse,
  textUpTo,
} from "../../runtime/readers.ts";
import { requireOwner, requireRole } from "../ledger/access.ts";
import { billOperator } from "../ledger/budgets.ts";
import { now } from "../ledger/clock.ts";
import { config } from "../ledger/config.ts";
import { emit } from "../ledger/emit.ts";
import { roles } from "../ledger/roles.ts";
import { settings } from "../ledger/settings.ts";
import { loadToken, routeOf, updateToken } from "../ledger/tokens.ts";
import { feeTermsOf, recordFeeChange, updateFeeTerms } from "./fee-terms.ts";
import { askTokenAddress, feeCeiling, feeFloor, openRoute } from "./routes.ts";

interface RouteRequest {
  token_id: string;
  chain: ForeignChain;
  fee: U128;
  keep_fee?: true;
}

const ROUTE_BYTES = 200;
const MAX_ADDRESS_LENGTH = 64;
/** A larger unit would not fit 128 bits. */
const MAX_DECIMALS_LOST = 38;

function readRoute({ token_id, chain }: Fields): Pick<RouteRequest, "token_id" | "chain"> {
  if (typeof chain !== "string" || !isForeignChain(chain))
    refuse(chain, "chain", `one of ${FOREIGN_CHAINS.join(", ")}`);
  return { token_id: accountId(token_id, "token_id"), chain };
}

function bridgeAnswer({ token_id, chain }: RouteRequest): unknown {
  const answer = parseBoundedJson(
    promiseText() ?? "null",
    MAX_MESSAGE_LENGTH,
    "NO_BRIDGE_ROUTE",
    "the bridge's answer",
  );
  return answer ?? fail("NO_BRIDGE_ROUTE", `the bridge does not know ${token_id} on ${chain}; register it there first`);
}

function saveRoute(token_id: string, route: BridgeRouteView, keep_fee: true | undefined): void {
  const token = loadToken(token_id);
  const replaced = routeOf(token, route.chain);
  if (!replaced) billOperator(ROUTE_BYTES);
  recordFeeChange(token_id, route.chain, replaced ? BigInt(replaced.fee) : null);
  updateFeeTerms(token_id, route.chain, { closed: undefined, keepsFee: keep_fee });
  const routes = replaced ? token.routes.map((each) => (each === replaced ? route : each)) : [...token.routes, route];
  updateToken(token_id, { routes });
  emit("route_confirmed", { token_id, ...route, keep_fee });
}

@NearBindgen({})
export class RouteMethods {
  @call({ payableFunction: true })
  confirm_route(input: Input): void {
    requireOwner();
    const args = input.fields();
    const keep_fee = optional(args.keep_fee, "keep_fee", flag) || undefined;
    const request: RouteRequest = { ...readRoute(args), fee: `${amount(args.fee, "fee")}`, keep_fee };
    if (!loadToken(request.token_id).listed) fail("UNKNOWN_TOKEN", `list ${request.token_id} first`);

    const callbackGas = GAS.query + 2n * (GAS.callback + GAS.schedule);
    requireGas(GAS.query + callbackGas + 2n * GAS.schedule);
    const query = askTokenAddress(request.token_id, request.chain, GAS.query);
    near.promiseReturn(thenCallBack(query, "on_route_address", request, callbackGas));
  }

  // These two callbacks may throw, as no tokens are in flight: the failure is the owner's answer.
  @call({ privateFunction: true })
  on_route_address(input: Input): void {
    const request = input.own<RouteRequest>();
    const address = textUpTo(bridgeAnswer(request), "the token's address", MAX_ADDRESS_LENGTH);
    const query = callContract(config().bridgeId, "get_token_decimals", { address }, 0n, GAS.query);
    near.promiseReturn(thenCallBack(query, "on_route_decimals", { ...request, address }, GAS.callback));
  }

  @call({ privateFunction: true })
  on_route_decimals(input: Input): BridgeRouteView {
    const request = input.own<RouteRequest & { address: string }>();
    const { token_id, chain, address, fee, keep_fee } = request;
    const answer = fields(bridgeAnswer(request), "the bridge's answer");
    const there = integerIn(answer.decimals, "decimals", 0, 255);
    const here = integerIn(answer.origin_decimals, "origin_decimals", there, there + MAX_DECIMALS_LOST);

    const route = { chain, address, fee, unit: `${10n ** BigInt(here - there)}` };
    saveRoute(token_id, route, keep_fee);
    return { ...route, keep_fee };
  }

  @call({ payableFunction: true })
  set_route_fee(input: Input): void {
    const { ownerId } = settings();
    const caller = requireRole("the owner or the fee setter", [ownerId, roles().feeSetterId]);
    const args = input.fields();
    const { token_id, chain } = readRoute(args);
    const fee = amount(args.fee, "fee");
    const current = openRoute(token_id, chain).fee;
    const terms = feeTermsOf(token_id, chain);
    const ceiling = feeCeiling(terms, current);
    if (caller !== ownerId && fee > current && fee > ceiling)
      fail("FEE_TOO_HIGH", `the fee setter can raise this fee to ${ceiling} at most`);
    if (caller !== ownerId && fee < current) {
      const floor = feeFloor(terms, current);
      if (fee < floor) refuse(fee, "fee", `at least ${floor}, as the fee setter can only halve a fee in an hour`);
      updateFeeTerms(token_id, chain, { floor: [`${floor}`, now() + FEE_RISE_SECONDS] });
    }

    const route = routeOf(loadToken(token_id), chain) as BridgeRouteView;
    saveRoute(token_id, { ...route, fee: `${fee}` }, terms.keepsFee);
  }

  @call({ payableFunction: true })
  remove_route(input: Input): void {
    requireOwner();
    const { token_id, chain } = readRoute(input.fields());
    if (routeOf(loadToken(token_id), chain)) updateFeeTerms(token_id, chain, { closed: true });
    emit("route_removed", { token_id, chain });
  }
}
