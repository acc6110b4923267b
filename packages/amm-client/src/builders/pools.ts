import {
  ATTACHED_GAS,
  concentratedPoolCost,
  MAX_POOL_FEE_BPS,
  MAX_STABLE_POOL_TOKENS,
  poolCreationCost,
} from "@estuary/amm-contracts";
import { MAX_AMP, MAX_SQRT_PRICE, MAX_STABLE_DECIMALS, MIN_AMP, MIN_SQRT_PRICE } from "@estuary/amm-math";
import { checkAccountId, checkInteger } from "../checks.ts";
import { RequestError } from "../errors.ts";
import { exchangeEvents, type TransactionOutcome } from "../near/outcome.ts";
import type { UnsignedTransaction } from "../near/transaction.ts";
import { type Exchange, getConfig, getToken } from "../views/exchange.ts";
import { getTokenMetadata } from "../views/token.ts";
import { callExchange, plan, type Signed } from "./call.ts";
import { registerOnTokens } from "./registration.ts";

export interface CreatePoolRequest extends Signed {
  tokens: string[];
  feeBps: number;
  /** Makes it a stable pool. The higher it is, the longer the price stays near 1:1. */
  amp?: number;
  /** Makes it a concentrated pool, at this price of the first token in the second. See `parseSqrtPrice`. */
  sqrtPrice?: bigint;
}

function checkPool({ accountId, tokens, feeBps, amp, sqrtPrice }: CreatePoolRequest): void {
  checkAccountId(accountId, "account");
  for (const tokenId of tokens) checkAccountId(tokenId, "token");
  if (tokens.length < 2 || tokens.length > (amp === undefined ? 2 : MAX_STABLE_POOL_TOKENS)) {
    throw new RequestError(
      "BAD_POOL",
      `A simple or concentrated pool has 2 tokens, and a stable pool 2 to ${MAX_STABLE_POOL_TOKENS}.`,
    );
  }
  if (new Set(tokens).size < tokens.length) throw new RequestError("BAD_POOL", "A pool's tokens must all differ.");
  checkInteger(feeBps, 0, MAX_POOL_FEE_BPS, "fee in basis points");
  if (amp !== undefined) checkInteger(amp, MIN_AMP, MAX_AMP, "amplification");
  if (sqrtPrice === undefined) return;
  if (amp !== undefined) throw new RequestError("BAD_POOL", "A pool is stable or concentrated, and not both.");
  if (sqrtPrice < MIN_SQRT_PRICE || sqrtPrice >= MAX_SQRT_PRICE) {
    throw new RequestError("BAD_POOL", "A price in raw units must be between 2^-128 and 2^128.");
  }
}

/** Creates an empty pool, and registers the exchange on its tokens. `createdPoolId` reads its id from the outcomes. */
export async function buildCreatePool(exchange: Exchange, request: CreatePoolRequest): Promise<UnsignedTransaction[]> {
  checkPool(request);
  const { accountId, tokens, feeBps: fee, amp, sqrtPrice } = request;
  if (sqrtPrice !== undefined && (await getConfig(exchange)).concentrated_pool_count === undefined) {
    throw new RequestError("BAD_POOL", `${exchange.exchangeId} needs an upgrade to have concentrated pools.`);
  }
  const known = await Promise.all(
    tokens.map(async (tokenId) => {
      const [token, { decimals }] = await Promise.all([
        getToken(exchange, tokenId),
        getTokenMetadata(exchange.rpc, tokenId),
      ]);
      if (amp !== undefined && decimals > MAX_STABLE_DECIMALS) {
        throw new RequestError(
          "BAD_POOL",
          `${tokenId} has ${decimals} decimals; a stable pool takes up to ${MAX_STABLE_DECIMALS}.`,
        );
      }
      return token;
    }),
  );

  const newTokens = known.filter((token) => !token).length;
  const kind = sqrtPrice ? "concentrated" : amp === undefined ? "simple" : "stable";
  const options = {
    gas: ATTACHED_GAS.withQueries,
    deposit: sqrtPrice ? concentratedPoolCost(newTokens) : poolCreationCost(tokens.length, newTokens),
    description: `Create a ${kind} pool of ${tokens.join(", ")}`,
  };
  const create = sqrtPrice
    ? callExchange(exchange, accountId, "add_concentrated_pool", { tokens, fee, sqrt_price: `${sqrtPrice}` }, options)
    : amp === undefined
      ? callExchange(exchange, accountId, "add_simple_pool", { tokens, fee }, options)
      : callExchange(exchange, accountId, "add_stable_swap_pool", { tokens, fee, amp_factor: amp }, options);
  return plan(registerOnTokens(exchange.rpc, accountId, tokens, exchange.exchangeId), create);
}

export function createdPoolId(outcomes: TransactionOutcome[], exchangeId: string): number {
  for (const event of outcomes.flatMap((outcome) => exchangeEvents(outcome, exchangeId))) {
    if (event.event === "pool_created" || event.event === "concentrated_pool_created") return event.data.pool_id;
  }
  throw new RequestError("UNKNOWN_POOL", `None of these transactions created a pool on ${exchangeId}.`);
}
