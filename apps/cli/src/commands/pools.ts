import { type AnyPool, buildCreatePool, createdPoolId, getAllPools, getAnyPool } from "@estuary/amm-client";
import { type PairDecimals, parseSqrtPrice, spotWeights } from "@estuary/amm-math";
import { type Options, openSession } from "../session.ts";
import { submit } from "../submit.ts";
import { CliError, messageOf } from "../terminal/errors.ts";
import { formatPercent, formatToken } from "../terminal/format.ts";
import { listing, printResult, table } from "../terminal/output.ts";
import { openTokenBook, type TokenBook } from "../token-book.ts";

const DEFAULT_FEE_BPS = 30;
/** Digits beyond a token's own, so that a price below its smallest unit still shows. */
const PRICE_DIGITS = 12;

export function describeAmounts(book: TokenBook, { tokens }: AnyPool, amounts: bigint[]): string {
  return tokens.map((tokenId, i) => formatToken(amounts[i] ?? 0n, book.onNear(tokenId))).join(" + ");
}

function kindOf(pool: AnyPool): string {
  return pool.kind === "stable" ? `stable, amp ${pool.amp}` : pool.kind;
}

/** Of the first token in each of the others, before fees. */
function describePrices(book: TokenBook, pool: AnyPool): string[][] {
  const [base, ...others] = pool.tokens.map(book.onNear);
  if (!base || (pool.kind !== "concentrated" && pool.reserves.includes(0n))) return [];
  const [baseWeight = 0n, ...weights] = spotWeights(pool);
  return others.map(({ symbol, decimals }, i) => {
    const price = (10n ** BigInt(base.decimals + PRICE_DIGITS) * baseWeight) / (weights[i] ?? 1n);
    return ["Price", `1 ${base.symbol} = ${formatToken(price, { symbol, decimals: decimals + PRICE_DIGITS })}`];
  });
}

export async function listPools(input: Options & { pool?: number }): Promise<void> {
  const { adapter } = await openSession(input);
  const exchange = adapter.exchange();
  const book = await openTokenBook(adapter);
  if (input.pool === undefined) {
    const pools = await getAllPools(exchange);
    const rows = pools.map((pool) => [
      String(pool.id),
      kindOf(pool),
      formatPercent(pool.feeBps),
      describeAmounts(book, pool, pool.reserves),
    ]);
    return printResult(input, { pools }, listing(["pool", "kind", "fee", "reserves"], rows, "There are no pools yet."));
  }

  const pool = await getAnyPool(exchange, input.pool);
  const reserves = pool.tokens.map((id, i) => ["Reserve", formatToken(pool.reserves[i] ?? 0n, book.onNear(id)), id]);
  const heading = `Pool ${pool.id}: ${kindOf(pool)}, fee ${formatPercent(pool.feeBps)}`;
  printResult(input, { pool }, [heading, ...table([...reserves, ...describePrices(book, pool)], "  ")]);
}

interface CreateInput extends Options {
  tokens: string[];
  fee?: number;
  amp?: number;
  concentrated?: boolean;
  price?: string;
}

function readPrice(text: string, tokens: { decimals: number }[]): bigint {
  try {
    return parseSqrtPrice(text, [tokens[0]?.decimals, tokens[1]?.decimals] as PairDecimals);
  } catch (error) {
    throw CliError.usage(`--price: ${messageOf(error)}`);
  }
}

export async function createPool(input: CreateInput): Promise<void> {
  const { concentrated = false, price } = input;
  if (concentrated !== (price !== undefined))
    throw CliError.usage("--concentrated and --price go together: the price is of the first token, in the second.");
  if (concentrated && (input.amp !== undefined || input.tokens.length !== 2))
    throw CliError.usage("A concentrated pool has two tokens, and no --amp.");
  const session = await openSession(input);
  const { fee: feeBps = DEFAULT_FEE_BPS, amp } = input;
  const exchange = session.adapter.exchange();
  const book = await openTokenBook(session.adapter);
  const tokens = await Promise.all(input.tokens.map(book.findOnNear));
  const request = { accountId: session.keys.accountId(), tokens: tokens.map(({ nearId }) => nearId), feeBps, amp };
  const sqrtPrice = price === undefined ? undefined : readPrice(price, tokens);
  const kind = concentrated ? "concentrated" : amp ? "stable" : "simple";
  const names = tokens.map(({ symbol }) => symbol).join(", ");
  const sent = await submit(session, {
    summary: [
      `Create a ${kind} pool of ${names}, with a fee of ${formatPercent(feeBps)}`,
      ...(price ? [`It starts at 1 ${tokens[0]?.symbol} = ${price.trim()} ${tokens[1]?.symbol}`] : []),
    ],
    steps: await buildCreatePool(exchange, { ...request, sqrtPrice }),
  });
  if (!sent) return;
  const poolId = createdPoolId(sent.outcomes, exchange.exchangeId);
  const next = `estuary liquidity add ${poolId}${" <amount>".repeat(tokens.length)}${concentrated ? " --range <low>..<high>" : ""}`;
  printResult(input, { poolId, transactions: sent.transactions }, [`Created pool ${poolId}. To fill it: ${next}`]);
}
