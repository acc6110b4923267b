import {
  ATTACHED_GAS,
  type ChainAddress,
  CONTRACT_ERRORS,
  ContractError,
  type ContractErrorCode,
  chainOf,
  decodeOrder,
  encodeOrder,
  isConcentratedPoolId,
  localAddressOf,
  type Order,
  orderHead,
  parseChainAddress,
  type RestingOrderView,
} from "@estuary/amm-contracts";
import { checkAccountId, checkAmount } from "../checks.ts";
import { RequestError } from "../errors.ts";
import { printable } from "../near/errors.ts";
import type { UnsignedTransaction } from "../near/transaction.ts";
import { getAnyPool } from "../views/concentrated.ts";
import { type Exchange, getConfig, getToken, viewExchange } from "../views/exchange.ts";
import { findFill, gasToEnd } from "../views/resting-orders.ts";
import { callExchange, plan, type Signed } from "./call.ts";
import { prepayClaim, transferToExchange } from "./funding.ts";
import { buildRegistration, checkRecipient } from "./registration.ts";
import { checkDeadline } from "./swap.ts";

export interface OrderRequest extends Signed {
  tokenIn: string;
  amountIn: bigint;
  order: Order;
  /** Pay with NEAR. */
  wrapNear?: boolean;
}

export interface RestingOrderRequest extends Signed {
  orderNumber: number;
}

/** The refusals with which an order that may wait rests instead. */
const MISSED_PRICE: ContractErrorCode[] = ["SLIPPAGE", "TWAP", "ZERO_AMOUNT"];

const VERSION_2_FIELDS = [
  "maxRefundFee",
  "splits",
  "parts",
  "leastFill",
  "maxAverageLossBps",
  "integrator",
  "zap",
] as const;

/** Leaves room in the transaction for registering and wrapping NEAR first, at `ATTACHED_GAS.plain` each. */
const COSTLY_ORDER_GAS = 240_000_000_000_000n;

/** A payout over the bridge reserves most of a swap's gas. The rest is too little for many hops, or many ticks. */
function gasToOrder({ route, splits }: Order): bigint {
  const isCostly = !!splits?.length || route.some(({ poolId }) => isConcentratedPoolId(poolId));
  return isCostly ? COSTLY_ORDER_GAS : ATTACHED_GAS.swap;
}

function refusal({ code, detail }: { code: ContractErrorCode; detail: string }): RequestError {
  return new RequestError(code, `The order would be refused: ${detail}. ${CONTRACT_ERRORS[code]}`);
}

/** Registers a payee on NEAR. One on another chain needs nothing here. */
export async function registerPayee(
  { rpc }: Exchange,
  accountId: string,
  tokenId: string,
  payee: ChainAddress,
): Promise<UnsignedTransaction[]> {
  if (chainOf(payee) !== "near") return [];
  return buildRegistration(rpc, { accountId, contractId: tokenId, forAccountId: localAddressOf(payee) });
}

async function outputToken(exchange: Exchange, { route }: Order): Promise<string> {
  const last = route.at(-1);
  const tokenId = last && (await getAnyPool(exchange, last.poolId)).tokens[last.outIndex];
  if (!tokenId) throw new RequestError("BAD_ROUTE", "The order's last hop names no token of its pool.");
  return tokenId;
}

/**
 * A limit order, or a swap that is paid out on another chain. For the second, the signer also needs a storage
 * balance on the bridge, which the bridge adapter arranges.
 */
export async function buildOrder(exchange: Exchange, request: OrderRequest): Promise<UnsignedTransaction[]> {
  const { accountId, tokenIn, amountIn, order, wrapNear } = request;
  checkAccountId(accountId, "account");
  checkAccountId(tokenIn, "input token");
  checkAmount(amountIn);
  let msg: string;
  try {
    msg = encodeOrder(order);
  } catch (error) {
    throw error instanceof ContractError ? refusal(error) : error;
  }

  const [option] = VERSION_2_FIELDS.filter((field) => order[field] !== undefined);
  if (option && orderHead(msg) !== msg && (await getConfig(exchange)).state_version < 2) {
    throw new RequestError("BAD_VERSION", `${exchange.exchangeId} cannot read ${option} until it is upgraded.`);
  }

  const onNear = [order.recipient, order.refundTo].filter((address) => chainOf(address) === "near");
  const [preview, token] = await Promise.all([
    viewExchange(exchange, "preview_order", { token_id: tokenIn, amount: amountIn.toString(), message: msg }),
    getToken(exchange, tokenIn),
    checkDeadline(exchange.rpc, order.deadline),
    ...onNear.map((address) => checkRecipient(exchange.rpc, localAddressOf(address))),
  ]);
  if (!preview.ok) {
    if (!order.mayRest || !MISSED_PRICE.includes(preview.code)) throw refusal(preview);
    if (token?.sponsor_fee === "0") throw refusal({ code: "CANNOT_REST", detail: "its price is not met now" });
  }

  const tokenOut = await outputToken(exchange, order);
  const description = `Order ${tokenOut} for ${tokenIn}`;
  return plan(
    order.unwrapNear ? [] : registerPayee(exchange, accountId, tokenOut, order.recipient),
    chainOf(order.recipient) === "near"
      ? prepayClaim(exchange, accountId, tokenOut, localAddressOf(order.recipient))
      : [],
    order.mayRest && order.refundTo !== `near:${accountId}`
      ? registerPayee(exchange, accountId, tokenIn, order.refundTo)
      : [],
    transferToExchange(exchange, {
      accountId,
      tokenId: tokenIn,
      amount: amountIn,
      msg,
      gas: gasToOrder(order),
      description,
      wrapNear,
    }),
  );
}

async function getRestingOrder(exchange: Exchange, orderNumber: number): Promise<RestingOrderView> {
  const resting = await viewExchange(exchange, "get_order", { order_number: orderNumber });
  if (resting) return resting;
  throw new RequestError(
    "UNKNOWN_ORDER",
    `Order ${orderNumber} is not open. It was filled, cancelled or expired, or never existed.`,
  );
}

export async function buildCancelOrder(
  exchange: Exchange,
  request: RestingOrderRequest,
): Promise<UnsignedTransaction[]> {
  const { accountId, orderNumber } = request;
  const resting = await getRestingOrder(exchange, orderNumber);
  const { refundTo } = decodeOrder(resting.message);
  if (refundTo !== `near:${accountId}`) {
    throw new RequestError(
      "FORBIDDEN",
      `Order ${orderNumber} belongs to ${refundTo}. Only they can cancel it${chainOf(refundTo) === "near" ? "" : ", by a signature"}.`,
    );
  }
  const options = { gas: gasToEnd(resting), description: `Cancel order ${orderNumber}` };
  return plan(
    registerPayee(exchange, accountId, resting.token_id, refundTo),
    callExchange(exchange, accountId, "cancel_order", { order_number: orderNumber }, options),
  );
}

/** Anyone may fill an order whose price holds: all of it, its next part, or as much as its least fill allows. */
export async function buildFillOrder(exchange: Exchange, request: RestingOrderRequest): Promise<UnsignedTransaction[]> {
  const { accountId, orderNumber } = request;
  const fill = await findFill(exchange, await getRestingOrder(exchange, orderNumber));
  if (!fill.ok) throw new RequestError(fill.code, `Order ${orderNumber} cannot be filled now: ${fill.detail}.`);
  const options = { gas: fill.gas, deposit: 0n, description: `Fill order ${orderNumber}` };
  return [callExchange(exchange, accountId, "fill_order", fill.args, options)];
}

/** Anyone may refund an order that has expired. */
export async function buildExpireOrder(
  exchange: Exchange,
  request: RestingOrderRequest,
): Promise<UnsignedTransaction[]> {
  const { accountId, orderNumber } = request;
  const [resting, block] = await Promise.all([getRestingOrder(exchange, orderNumber), exchange.rpc.block()]);
  if (block.timestamp <= resting.expires_at) {
    const time = new Date(resting.expires_at * 1000).toISOString();
    throw new RequestError("NOT_EXPIRED", `Order ${orderNumber} is open until ${time}.`);
  }
  const options = { gas: gasToEnd(resting), deposit: 0n, description: `Refund expired order ${orderNumber}` };
  return [callExchange(exchange, accountId, "expire_order", { order_number: orderNumber }, options)];
}

export function checkAddress(address: string, role: string): ChainAddress {
  const parsed = parseChainAddress(address);
  if (parsed) return parsed;
  throw new RequestError(
    "BAD_ARGUMENT",
    `The ${role} "${printable(address)}" is not an address such as near:alice.near or eth:0x….`,
  );
}
