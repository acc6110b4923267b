// The bridge lets any contract in a transaction spend the signer's balance there. This says when a transaction calls a
// contract that nobody has vouched for, and has the balance taken back first.
import {
  type FunctionCallAction,
  getAnyPool,
  getRangePosition,
  getToken,
  type Market,
  RequestError,
  type UnsignedTransaction,
  viewExchange,
} from "@estuary/amm-client";
import { ContractError, decodeOrder } from "@estuary/amm-contracts";
import { z } from "zod";
import type { BridgeAdapter } from "../adapter.ts";
import { crossingOf } from "./send.ts";
import { buildBridgeWithdrawal } from "./storage.ts";

const PAYS_POOLS_TOKENS = /^(leave_pool|send_position_home)$/;
const PAYS_RANGES_TOKENS = /^(leave_range|send_range_home)$/;
const TOKEN_METHOD = /^(ft|storage)_/;

/** The arguments by which the exchange's and the bridge's methods name a token that they go on to call. */
const argumentsSchema = z
  .object({
    token_id: z.string(),
    tokens: z.array(z.string()),
    order_number: z.number(),
    pool_id: z.number(),
    position_id: z.number(),
    into: z.object({ token_id: z.string() }),
    receiver_id: z.string(),
    msg: z.string(),
  })
  .partial()
  .catch({});
const swapMessageSchema = z.object({ actions: z.array(z.object({ token_out: z.string() })) });

export async function isVouchedFor(adapter: BridgeAdapter, tokenId: string): Promise<boolean> {
  const { exchange, wnear } = adapter.network.near;
  if (tokenId === wnear || (await adapter.bridge.isDeployedToken(tokenId))) return true;
  return exchange !== undefined && (await getToken(adapter.exchange(), tokenId))?.listed === true;
}

/** Undefined for a message that the exchange would only refund or keep. The tokens between hops are never called. */
export async function outputOf(adapter: BridgeAdapter, order: string): Promise<string | undefined> {
  try {
    const hop = decodeOrder(order).route.at(-1);
    return hop && (await getAnyPool(adapter.exchange(), hop.poolId)).tokens[hop.outIndex];
  } catch (error) {
    if (error instanceof ContractError || error instanceof RequestError) return undefined;
    throw error;
  }
}

async function tokensCalledBy(
  adapter: BridgeAdapter,
  receiverId: string,
  { methodName, args }: FunctionCallAction,
): Promise<(string | undefined)[]> {
  const { bridge, exchange } = adapter.network.near;
  const {
    token_id,
    tokens = [],
    order_number,
    pool_id,
    position_id,
    into,
    receiver_id,
    msg,
  } = argumentsSchema.parse(args);
  if (receiverId === bridge) return [token_id];
  if (receiverId === exchange) {
    const order = order_number !== undefined && (await viewExchange(adapter.exchange(), "get_order", { order_number }));
    if (order) return [order.token_id, await outputOf(adapter, order.message)];
    if (into) return [into.token_id];
    if (pool_id !== undefined && PAYS_POOLS_TOKENS.test(methodName))
      return (await getAnyPool(adapter.exchange(), pool_id)).tokens;
    if (position_id !== undefined && PAYS_RANGES_TOKENS.test(methodName))
      return (await getRangePosition(adapter.exchange(), position_id)).pool.tokens;
    // There, a `token_id` is a pool's.
    return methodName.startsWith("mft_") ? [] : [token_id, ...tokens];
  }
  if (!TOKEN_METHOD.test(methodName)) return [];
  if (!msg || receiver_id !== exchange) return [receiverId];
  if (!msg.startsWith("{")) return [receiverId, await outputOf(adapter, msg)];
  const hops = swapMessageSchema.safeParse(JSON.parse(msg)).data?.actions ?? [];
  return [receiverId, ...hops.map(({ token_out }) => token_out)];
}

/** A delisted token can still leave by a closed route, and its payout then needs storage. */
async function canLeave(adapter: BridgeAdapter, tokenId: string): Promise<boolean> {
  const token = adapter.network.near.exchange ? await getToken(adapter.exchange(), tokenId) : null;
  return token !== null && token.routes.length + (token.closed_routes?.length ?? 0) > 0;
}

/**
 * What to send before these transactions, which have one signer: nothing, or a withdrawal from the bridge if they call
 * an unlisted token. It leaves what they need to cross the bridge themselves, and is empty if they already have one.
 * @param market Saves asking the bridge when it lists every token that they call.
 */
export async function buildBridgeGuard(
  adapter: BridgeAdapter,
  transactions: UnsignedTransaction[],
  market?: Market,
): Promise<UnsignedTransaction[]> {
  const accountId = transactions[0]?.signerId;
  const calls = transactions
    .filter(({ actions }) => actions.every(({ type }) => type === "FunctionCall"))
    .flatMap(({ receiverId, actions }) => (actions as FunctionCallAction[]).map((call) => ({ receiverId, call })));
  const isGuarded = calls.some(
    ({ receiverId, call }) =>
      receiverId === adapter.network.near.bridge && /^storage_(withdraw|unregister)$/.test(call.methodName),
  );
  if (!accountId || calls.length === 0 || isGuarded) return [];
  const readCalled = async (): Promise<(string | undefined)[]> =>
    (await Promise.all(calls.map(({ receiverId, call }) => tokensCalledBy(adapter, receiverId, call)))).flat();
  if (market && (await readCalled()).every((tokenId) => !tokenId || market.tokens.get(tokenId)?.listed)) return [];
  if (!(await adapter.bridge.getStorageBalance(accountId))) return [];

  const strangers: string[] = [];
  for (const tokenId of new Set(await readCalled())) {
    if (tokenId && !(await isVouchedFor(adapter, tokenId))) strangers.push(tokenId);
  }
  if (strangers.length === 0) return [];

  const crossing = transactions.map((transaction) => crossingOf(adapter, transaction)).find(Boolean);
  const leaves = crossing || (await Promise.all(strangers.map((tokenId) => canLeave(adapter, tokenId)))).includes(true);
  const keep = leaves ? (await adapter.bridge.getRequiredBalance("init_transfer")) + (crossing?.nativeFee ?? 0n) : 0n;
  return buildBridgeWithdrawal(adapter, { accountId, keep });
}
