import { ATTACHED_GAS, type ConfigView, STORAGE_BYTES, storageCost } from "@estuary/amm-contracts";
import { addLiquidity, removeLiquidity, sharesForAmounts } from "@estuary/amm-math";
import {
  checkAccountId,
  checkAmount,
  checkSlippage,
  DEFAULT_SLIPPAGE_BPS,
  lessSlippage,
  plusSlippage,
  withPoolMaths,
} from "../checks.ts";
import { RequestError } from "../errors.ts";
import { mispricingOf } from "../mispriced-pool.ts";
import type { UnsignedTransaction } from "../near/transaction.ts";
import type { AnyPool } from "../views/concentrated.ts";
import { type Exchange, getConfig, getDeposits, getToken, viewExchange } from "../views/exchange.ts";
import { type ExchangePool, getPool } from "../views/pools.ts";
import { callExchange, ONE_YOCTO, plan, type Signed } from "./call.ts";
import { transferToDeposit, withdrawCall } from "./deposits.ts";
import { checkRecipient, openDeposits, registerOnTokens } from "./registration.ts";

interface InPool extends Signed {
  poolId: number;
}

export interface AddLiquidityRequest extends InPool {
  /** The most to add of each token, in the pool's order. A simple pool takes only what fits its proportion. */
  amounts: bigint[];
  /** Default 50. It applies to the pool as it is when the transactions are built. */
  slippageBps?: number;
  /** Overrides the minimum, to hold the signer to a preview made earlier. */
  minShares?: bigint;
  /** Pay the pool's wNEAR with NEAR. */
  wrapNear?: boolean;
}

export type RemoveLiquidityRequest = InPool & {
  /** Default 50. */
  slippageBps?: number;
  /** Leave the tokens on deposit. Otherwise the account's whole deposits of them are withdrawn. */
  keepDeposited?: boolean;
  /** Receive the pool's wNEAR as NEAR. */
  unwrapNear?: boolean;
} & (
    | { shares: bigint /** Overrides the minimums. */; minAmounts?: bigint[]; amounts?: undefined }
    /** Exact amounts, from a stable pool. */
    | { amounts: bigint[]; shares?: undefined }
  );

export interface TransferSharesRequest extends InPool {
  receiverId: string;
  shares: bigint;
}

const POSITION_COST = storageCost(STORAGE_BYTES.position);

function hasPosition(exchange: Exchange, poolId: number, accountId: string): Promise<boolean> {
  return viewExchange(exchange, "mft_has_registered", { token_id: `:${poolId}`, account_id: accountId });
}

async function checkShares(exchange: Exchange, { poolId, accountId }: InPool, needs: bigint): Promise<[]> {
  const has = BigInt(await viewExchange(exchange, "get_pool_shares", { pool_id: poolId, account_id: accountId }));
  if (has >= needs) return [];
  throw new RequestError(
    "NOT_ENOUGH_BALANCE",
    `${accountId} has ${has} shares of pool ${poolId}, and this needs ${needs}.`,
  );
}

/** Checked before any token moves: deposits stay open during a pause, and only the last step would fail. */
export async function checkOpen(exchange: Exchange, pool: AnyPool, exchangePaused: boolean): Promise<void> {
  if (pool.kind === "stable" && pool.decimals.length === 0) {
    throw new RequestError(
      "NO_METADATA",
      `The exchange does not know the decimals of pool ${pool.id}'s tokens. Call refresh_token.`,
    );
  }
  const tokens = await Promise.all(pool.tokens.map((tokenId) => getToken(exchange, tokenId)));
  const mispricing = mispricingOf(pool, (tokenId) => tokens[pool.tokens.indexOf(tokenId)]);
  if (mispricing) throw mispricing;
  const paused = tokens.find((token) => token?.paused);
  if (exchangePaused || paused) {
    throw new RequestError(
      "PAUSED",
      `${paused?.token_id ?? "The exchange"} is paused. Liquidity can be removed, but not added.`,
    );
  }
}

/** Brings the account's deposits up to these amounts, from its wallet. */
export async function fundDeposits(
  exchange: Exchange,
  config: ConfigView,
  { accountId, wrapNear }: Pick<AddLiquidityRequest, "accountId" | "wrapNear">,
  tokenIds: string[],
  amounts: bigint[],
): Promise<UnsignedTransaction[]> {
  const deposits = await getDeposits(exchange, accountId);
  const transfers = tokenIds.flatMap((tokenId, i) => {
    const amount = (amounts[i] as bigint) - (deposits.get(tokenId) ?? 0n);
    const request = { accountId, tokenId, amount, wrapNear: wrapNear && tokenId === config.wnear_id };
    return amount > 0n ? [transferToDeposit(exchange, request)] : [];
  });
  return (await Promise.all([openDeposits(exchange, accountId, tokenIds), ...transfers])).flat();
}

/** A call that credits these amounts to the account's deposits, with what it takes to get them to its wallet. */
export async function withdrawAfter(
  exchange: Exchange,
  { accountId, keepDeposited, unwrapNear }: Pick<RemoveLiquidityRequest, "accountId" | "keepDeposited" | "unwrapNear">,
  call: UnsignedTransaction,
  tokenIds: string[],
  amounts: bigint[],
): Promise<UnsignedTransaction[]> {
  const { wnear_id } = await getConfig(exchange);
  const withdrawals = tokenIds
    .filter((_, i) => !keepDeposited && (amounts[i] as bigint) > 0n)
    .map((tokenId) => ({ accountId, tokenId, unwrapNear: unwrapNear && tokenId === wnear_id }));
  const paidAsTokens = withdrawals.filter((withdrawal) => !withdrawal.unwrapNear).map(({ tokenId }) => tokenId);
  return plan(
    registerOnTokens(exchange.rpc, accountId, paidAsTokens, accountId),
    openDeposits(exchange, accountId, tokenIds),
    call,
    withdrawals.map((withdrawal) => withdrawCall(exchange, withdrawal)),
  );
}

/** Uses the account's deposits first, and moves the rest from its wallet. */
export async function buildAddLiquidity(
  exchange: Exchange,
  request: AddLiquidityRequest,
): Promise<UnsignedTransaction[]> {
  const { accountId, poolId, slippageBps = DEFAULT_SLIPPAGE_BPS } = request;
  checkAccountId(accountId, "account");
  checkSlippage(slippageBps);
  const [pool, config, positioned] = await Promise.all([
    getPool(exchange, poolId),
    getConfig(exchange),
    hasPosition(exchange, poolId, accountId),
  ]);
  await checkOpen(exchange, pool, config.paused);

  const preview = withPoolMaths(() => addLiquidity(pool, request.amounts));
  // Only what the pool will take leaves the wallet. A simple pool holds one unit back before it counts shares.
  const amounts = preview.amounts.map((taken, i) => (taken < (request.amounts[i] as bigint) ? taken + 1n : taken));

  const min_shares = (request.minShares ?? lessSlippage(preview.shares, slippageBps)).toString();
  const args = { pool_id: poolId, amounts: amounts.map(String), min_shares };
  // Shares alone do not bound a simple pool's price: whoever deposits first decides what one is worth.
  const min_amounts = preview.amounts.map((amount) => lessSlippage(amount, slippageBps).toString());
  const options = { deposit: positioned ? ONE_YOCTO : POSITION_COST, description: `Add liquidity to pool ${poolId}` };
  return plan(
    fundDeposits(exchange, config, request, pool.tokens, amounts),
    pool.kind === "simple"
      ? callExchange(exchange, accountId, "add_liquidity", { ...args, min_amounts }, options)
      : callExchange(exchange, accountId, "add_stable_liquidity", args, options),
  );
}

function removal(
  exchange: Exchange,
  pool: ExchangePool,
  request: RemoveLiquidityRequest,
): { shares: bigint; amounts: bigint[]; call: UnsignedTransaction } {
  const { accountId, slippageBps = DEFAULT_SLIPPAGE_BPS } = request;
  checkSlippage(slippageBps);
  const options = { description: `Remove liquidity from pool ${pool.id}` };
  if (request.amounts === undefined) {
    const { shares } = request;
    checkAmount(shares, "number of shares");
    const amounts = withPoolMaths(() => removeLiquidity(pool, shares));
    const minimums = request.minAmounts ?? amounts.map((amount) => lessSlippage(amount, slippageBps));
    const args = { pool_id: pool.id, shares: shares.toString(), min_amounts: minimums.map(String) };
    return { shares, amounts, call: callExchange(exchange, accountId, "remove_liquidity", args, options) };
  }

  const { amounts } = request;
  if (pool.kind !== "stable")
    throw new RequestError("BAD_POOL", "Only a stable pool pays chosen amounts. Give shares instead.");
  const shares = withPoolMaths(() => sharesForAmounts(pool, amounts));
  const args = {
    pool_id: pool.id,
    amounts: amounts.map(String),
    max_burn_shares: plusSlippage(shares, slippageBps).toString(),
  };
  return { shares, amounts, call: callExchange(exchange, accountId, "remove_liquidity_by_tokens", args, options) };
}

export async function buildRemoveLiquidity(
  exchange: Exchange,
  request: RemoveLiquidityRequest,
): Promise<UnsignedTransaction[]> {
  checkAccountId(request.accountId, "account");
  const pool = await getPool(exchange, request.poolId);
  const { shares, amounts, call } = removal(exchange, pool, request);
  await checkShares(exchange, request, shares);
  return withdrawAfter(exchange, request, call, pool.tokens, amounts);
}

export async function buildTransferShares(
  exchange: Exchange,
  request: TransferSharesRequest,
): Promise<UnsignedTransaction[]> {
  const { accountId, poolId, receiverId, shares } = request;
  checkAmount(shares, "number of shares");
  if (receiverId === accountId || receiverId === exchange.exchangeId) {
    throw new RequestError("BAD_RECIPIENT", "Shares cannot be sent to their owner or to the exchange.");
  }
  await Promise.all([checkRecipient(exchange.rpc, receiverId), checkShares(exchange, request, shares)]);

  const token_id = `:${poolId}`;
  const register = {
    gas: ATTACHED_GAS.plain,
    deposit: POSITION_COST,
    description: `Register ${receiverId} in pool ${poolId}`,
  };
  const transfer = { token_id, receiver_id: receiverId, amount: shares.toString() };
  return plan(
    (await hasPosition(exchange, poolId, receiverId))
      ? []
      : callExchange(exchange, accountId, "mft_register", { token_id, account_id: receiverId }, register),
    callExchange(exchange, accountId, "mft_transfer", transfer, {
      description: `Send shares of pool ${poolId} to ${receiverId}`,
    }),
  );
}
