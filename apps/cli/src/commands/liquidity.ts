import {
  buildAddLiquidity,
  buildRemoveLiquidity,
  buildWithdraw,
  type ExchangePool,
  getDeposits,
  getPool,
  getPositions,
  viewExchange,
} from "@estuary/amm-client";
import { addLiquidity, LOCKED_SHARES, removeLiquidity } from "@estuary/amm-math";
import { type Options, openSession } from "../session.ts";
import { submitAndReport } from "../submit.ts";
import { CliError } from "../terminal/errors.ts";
import { formatPercent, formatToken, type Unit } from "../terminal/format.ts";
import { listing, printResult } from "../terminal/output.ts";
import { openTokenBook, readAmount } from "../token-book.ts";
import { describeAmounts } from "./pools.ts";

interface PoolInput extends Options {
  pool: number;
  /** In basis points. */
  slippage?: number;
  native?: boolean;
}

const BPS = 10_000n;

function sharesOf({ kind }: ExchangePool): Unit {
  return { symbol: "shares", decimals: kind === "stable" ? 18 : 24 };
}

export async function listPositions(input: Options): Promise<void> {
  const { adapter, keys } = await openSession(input);
  const [exchange, accountId] = [adapter.exchange(), keys.accountId()];
  const [book, positions, deposited] = await Promise.all([
    openTokenBook(adapter),
    getPositions(exchange, accountId),
    getDeposits(exchange, accountId),
  ]);
  const rows = positions.map(({ pool, shares, amounts }) => [
    String(pool.id),
    formatToken(shares, sharesOf(pool)),
    formatPercent(Number((shares * BPS) / pool.shares)),
    describeAmounts(book, pool, amounts),
  ]);
  const deposits = [...deposited].filter(([, amount]) => amount > 0n);
  printResult(input, { accountId, positions, deposits: Object.fromEntries(deposits) }, [
    ...listing(["pool", "shares", "part", "worth"], rows, `${accountId} has no liquidity in any pool.`),
    ...deposits.map(([tokenId, amount]) => `On deposit, in no pool: ${formatToken(amount, book.onNear(tokenId))}`),
  ]);
}

export async function add(input: PoolInput & { amounts: string[] }): Promise<void> {
  const session = await openSession(input);
  const exchange = session.adapter.exchange();
  const [book, pool] = await Promise.all([openTokenBook(session.adapter), getPool(exchange, input.pool)]);
  const tokens = await Promise.all(pool.tokens.map((tokenId) => book.at(`near:${tokenId}`)));
  if (input.amounts.length !== tokens.length) {
    const names = tokens.map(({ symbol }) => symbol).join(", ");
    throw CliError.usage(`Pool ${pool.id} needs ${tokens.length} amounts, in this order: ${names}.`);
  }
  const amounts = tokens.map((token, i) => readAmount(input.amounts[i] ?? "", token));
  const preview = addLiquidity(pool, amounts);
  const request = { accountId: session.keys.accountId(), poolId: pool.id, amounts, slippageBps: input.slippage };
  await submitAndReport(session, {
    summary: [
      `Add ${describeAmounts(book, pool, preview.amounts)} to pool ${pool.id}, for ${formatToken(preview.shares, sharesOf(pool))}`,
      ...(pool.shares <= LOCKED_SHARES ? ["The pool is empty, so these amounts set its price."] : []),
    ],
    steps: await buildAddLiquidity(exchange, { ...request, wrapNear: input.native }),
    details: { poolId: pool.id, expected: { amounts: preview.amounts, shares: preview.shares } },
  });
}

function readShares(text: string, pool: ExchangePool, held: bigint): bigint {
  const typed = text.trim().toLowerCase();
  if (typed === "all") return held;
  if (!typed.endsWith("%")) return readAmount(typed, sharesOf(pool));
  const bps = readAmount(typed.slice(0, -1), { decimals: 2 });
  if (bps > BPS) throw CliError.usage("At most 100% of a position can be removed.");
  return (held * bps) / BPS;
}

export async function remove(input: PoolInput & { shares: string }): Promise<void> {
  const session = await openSession(input);
  const [exchange, accountId] = [session.adapter.exchange(), session.keys.accountId()];
  const [book, pool] = await Promise.all([openTokenBook(session.adapter), getPool(exchange, input.pool)]);
  const held = BigInt(await viewExchange(exchange, "get_pool_shares", { pool_id: pool.id, account_id: accountId }));
  if (held === 0n) throw new CliError("NOTHING_TO_DO", `${accountId} has no shares of pool ${pool.id}.`);

  const shares = readShares(input.shares, pool, held);
  const request = { accountId, poolId: pool.id, shares, slippageBps: input.slippage, unwrapNear: input.native };
  const steps = await buildRemoveLiquidity(exchange, request);
  const amounts = removeLiquidity(pool, shares);
  await submitAndReport(session, {
    summary: [
      `Remove ${formatToken(shares, sharesOf(pool))} from pool ${pool.id}, for ${describeAmounts(book, pool, amounts)}`,
    ],
    steps,
    details: { poolId: pool.id, expected: { amounts, shares } },
  });
}

export async function withdraw(input: Options & { token?: string }): Promise<void> {
  const session = await openSession(input);
  const [exchange, accountId] = [session.adapter.exchange(), session.keys.accountId()];
  const [book, deposited] = await Promise.all([openTokenBook(session.adapter), getDeposits(exchange, accountId)]);
  const only = input.token === undefined ? undefined : await book.findOnNear(input.token);
  const deposits = [...deposited].filter(([tokenId, amount]) => amount > 0n && (!only || tokenId === only.nearId));
  if (deposits.length === 0) return printResult(input, { transactions: [] }, [`${accountId} has nothing to withdraw.`]);
  await submitAndReport(session, {
    summary: deposits.map(([tokenId, amount]) => `Withdraw ${formatToken(amount, book.onNear(tokenId))}`),
    steps: (await Promise.all(deposits.map(([tokenId]) => buildWithdraw(exchange, { accountId, tokenId })))).flat(),
  });
}
