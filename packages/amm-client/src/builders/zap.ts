// A zap from NEAR, and a NEAR account's way out of a pool in one call.

import {
  ATTACHED_GAS,
  chainOf,
  encodeOrder,
  type LeavePool,
  type LeaveRange,
  localAddressOf,
  type Order,
  STORAGE_BYTES,
  storageCost,
} from "@estuary/amm-contracts";
import { checkAccountId, checkAmount } from "../checks.ts";
import type { UnsignedTransaction } from "../near/transaction.ts";
import { getRangePosition } from "../views/concentrated.ts";
import type { Exchange } from "../views/exchange.ts";
import { getPool } from "../views/pools.ts";
import { callExchange, plan, type Signed } from "./call.ts";
import { prepayClaim, transferToExchange } from "./funding.ts";
import { registerPayee } from "./orders.ts";

export interface ZapOrderRequest extends Signed {
  tokenIn: string;
  amountIn: bigint;
  order: Order & Required<Pick<Order, "zap">>;
  /** Pay with NEAR. */
  wrapNear?: boolean;
  /** Pay for a NEAR owner's new position in NEAR first, where the sponsor would not do it in kind. */
  register?: boolean;
}

export async function buildZapOrder(exchange: Exchange, request: ZapOrderRequest): Promise<UnsignedTransaction[]> {
  const { accountId, tokenIn: tokenId, amountIn: amount, order, wrapNear } = request;
  checkAccountId(accountId, "account");
  checkAmount(amount);
  const { poolId } = order.zap;
  const holder = { token_id: `:${poolId}`, account_id: localAddressOf(order.recipient) };
  const record = { deposit: storageCost(STORAGE_BYTES.position), description: `Open a position in pool ${poolId}` };
  const transfer = {
    msg: encodeOrder(order),
    gas: ATTACHED_GAS.swap,
    description: `Zap ${tokenId} into pool ${poolId}`,
  };
  return plan(
    request.register ? callExchange(exchange, accountId, "mft_register", holder, record) : [],
    transferToExchange(exchange, { accountId, tokenId, amount, wrapNear, ...transfer }),
  );
}

/** What a NEAR account's exit needs first: its payees registered on what they are paid. */
export function prepareExit(
  exchange: Exchange,
  accountId: string,
  tokenIds: string[],
  into: LeavePool["into"],
): Promise<UnsignedTransaction[]> {
  if (!into)
    return plan(...tokenIds.map((tokenId) => registerPayee(exchange, accountId, tokenId, `near:${accountId}`)));
  const { token_id, recipient, unwrap } = into;
  return plan(
    unwrap ? [] : registerPayee(exchange, accountId, token_id, recipient),
    chainOf(recipient) === "near" ? prepayClaim(exchange, accountId, token_id, localAddressOf(recipient)) : [],
  );
}

/** For a payout on another chain the signer also needs a storage balance on the bridge, which the adapter arranges. */
export async function buildLeavePool(
  exchange: Exchange,
  { accountId, args }: Signed & { args: LeavePool },
): Promise<UnsignedTransaction[]> {
  checkAccountId(accountId, "account");
  const { tokens } = await getPool(exchange, args.pool_id);
  const options = { gas: ATTACHED_GAS.maximum, description: `Remove liquidity from pool ${args.pool_id}` };
  return plan(
    prepareExit(exchange, accountId, tokens, args.into),
    callExchange(exchange, accountId, "leave_pool", args, options),
  );
}

/** As `buildLeavePool`, for a position in a concentrated pool. */
export async function buildLeaveRange(
  exchange: Exchange,
  { accountId, args }: Signed & { args: LeaveRange },
): Promise<UnsignedTransaction[]> {
  checkAccountId(accountId, "account");
  const { pool } = await getRangePosition(exchange, args.position_id);
  const options = { gas: ATTACHED_GAS.maximum, description: `Pay out from position ${args.position_id}` };
  return plan(
    prepareExit(exchange, accountId, pool.tokens, args.into),
    callExchange(exchange, accountId, "leave_range", args, options),
  );
}
