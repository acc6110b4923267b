// The token and chain pairs on which the exchange may bridge out.

import { call, near } from "near-sdk-js";
import { FOREIGN_CHAINS, type ForeignChain, isForeignChain } from "../../interface/address.ts";
import { GAS } from "../../interface/gas.ts";
import { MAX_MESSAGE_LENGTH } from "../../interface/limits.ts";
import type { BridgeRouteView, U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import { requireGas } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { parseBoundedJson } from "../../runtime/json.ts";
import { callContract, type PromiseIndex, promiseText, thenCallBack } from "../../runtime/promises.ts";
import { accountId, amount, type Fields, fields, integerIn, refuse, textUpTo } from "../../runtime/readers.ts";
import { requireOwner } from "../ledger/access.ts";
import { billOperator } from "../ledger/budgets.ts";
import { config } from "../ledger/config.ts";
import { emit } from "../ledger/emit.ts";
import { loadToken, updateToken } from "../ledger/tokens.ts";

interface RouteRequest {
  token_id: string;
  chain: ForeignChain;
  fee: U128;
}

const ROUTE_BYTES = 200;
const MAX_ADDRESS_LENGTH = 64;
/** A larger unit would not fit 128 bits. */
const MAX_DECIMALS_LOST = 38;

function readRoute({ token_id, chain }: Fields): Omit<RouteRequest, "fee"> {
  if (typeof chain !== "string" || !isForeignChain(chain))
    refuse(chain, "chain", `one of ${FOREIGN_CHAINS.join(", ")}`);
  return { token_id: accountId(token_id, "token_id"), chain };
}

function askBridge(method: string, args: object): PromiseIndex {
  return callContract(config().bridgeId, method, args, 0n, GAS.query);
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

function replaceRoute(tokenId: string, chain: ForeignChain, replacement: BridgeRouteView[]): void {
  const before = loadToken(tokenId).routes;
  const routes = [...before.filter((route) => route.chain !== chain), ...replacement];
  billOperator((routes.length - before.length) * ROUTE_BYTES);
  updateToken(tokenId, { routes });
}

@NearBindgen({})
export class RouteMethods {
  @call({ payableFunction: true })
  confirm_route(input: Input): void {
    requireOwner();
    const args = input.fields();
    const request: RouteRequest = { ...readRoute(args), fee: `${amount(args.fee, "fee")}` };
    if (!loadToken(request.token_id).listed) fail("UNKNOWN_TOKEN", `list ${request.token_id} first`);

    const callbackGas = GAS.query + 2n * (GAS.callback + GAS.schedule);
    requireGas(GAS.query + callbackGas + 2n * GAS.schedule);
    const chain_kind = request.chain.charAt(0).toUpperCase() + request.chain.slice(1);
    const query = askBridge("get_token_address", { chain_kind, token: request.token_id });
    near.promiseReturn(thenCallBack(query, "on_route_address", request, callbackGas));
  }

  // These two callbacks may throw, as no tokens are in flight: the failure is the owner's answer.
  @call({ privateFunction: true })
  on_route_address(input: Input): void {
    const request = input.own<RouteRequest>();
    const address = textUpTo(bridgeAnswer(request), "the token's address", MAX_ADDRESS_LENGTH);
    const query = askBridge("get_token_decimals", { address });
    near.promiseReturn(thenCallBack(query, "on_route_decimals", { ...request, address }, GAS.callback));
  }

  @call({ privateFunction: true })
  on_route_decimals(input: Input): BridgeRouteView {
    const request = input.own<RouteRequest & { address: string }>();
    const { token_id, chain, address, fee } = request;
    const answer = fields(bridgeAnswer(request), "the bridge's answer");
    const there = integerIn(answer.decimals, "decimals", 0, 255);
    const here = integerIn(answer.origin_decimals, "origin_decimals", there, there + MAX_DECIMALS_LOST);

    const route = { chain, address, fee, unit: `${10n ** BigInt(here - there)}` };
    replaceRoute(token_id, chain, [route]);
    emit("route_confirmed", { token_id, ...route });
    return route;
  }

  @call({ payableFunction: true })
  remove_route(input: Input): void {
    requireOwner();
    const { token_id, chain } = readRoute(input.fields());
    replaceRoute(token_id, chain, []);
    emit("route_removed", { token_id, chain });
  }
}
