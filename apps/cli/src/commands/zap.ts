import { type AnyPool, getAnyPool } from "@estuary/amm-client";
import { chainOf } from "@estuary/amm-contracts";
import {
  buildZap,
  chainNameOf,
  parseAddress,
  quoteZap,
  requireNoNewWarnings,
  type ZapQuote,
} from "@estuary/bridge-adapter";
import { describeCosts, describeRoutes } from "../quote-lines.ts";
import { describeRange, readRange } from "../ranges.ts";
import { type Options, openSession, type Session } from "../session.ts";
import { sharesOf } from "../shares.ts";
import { ownAddress } from "../signers.ts";
import { submit } from "../submit.ts";
import { CliError } from "../terminal/errors.ts";
import { formatPercent, formatTime, formatToken } from "../terminal/format.ts";
import { table } from "../terminal/output.ts";
import { isAttended } from "../terminal/warnings.ts";
import { openTokenBook, readAddress, readAmount, type TokenBook } from "../token-book.ts";
import { followAndReport } from "../tracking.ts";
import { describeAmounts } from "./pools.ts";

interface ZapInput extends Options {
  pool: number;
  amount: string;
  token: string;
  range?: string;
  owner?: string;
  from?: string;
  refundTo?: string;
  minShares?: string;
  /** In basis points, as is `maxTwapDeviation`. */
  slippage?: number;
  maxTwapDeviation?: number;
  /** In seconds, as is `deadline`. */
  homeAfter?: number;
  deadline?: number;
  feeInToken?: boolean;
  wait: boolean;
}

async function describeZap({ network }: Session, book: TokenBook, pool: AnyPool, quote: ZapQuote): Promise<string[]> {
  const shares = sharesOf(pool);
  const range = quote.terms.zap?.range;
  return table([
    [
      "Pay",
      `${formatToken(quote.amountIn, await book.at(quote.tokenIn))} on ${chainNameOf(network, chainOf(quote.tokenIn))}`,
    ],
    ["Receive", `${formatToken(quote.shares, shares)} of pool ${pool.id}`],
    ["At least", formatToken(quote.minShares, shares)],
    pool.kind === "concentrated" && range && ["Range", describeRange(book, pool, range)],
    ["Deposit", describeAmounts(book, pool, quote.amounts)],
    quote.owner && ["Owner", quote.owner],
    quote.homeAt !== null && ["Anyone may send it home", `after ${formatTime(quote.homeAt)}`],
    ...describeRoutes(book, quote.trade),
    ["Price impact", formatPercent(quote.priceImpactBps)],
    ...(await describeCosts(network, book, quote, { sponsor: "Position's record" })),
  ]);
}

export async function zap(input: ZapInput): Promise<void> {
  if (input.minShares !== undefined && input.slippage !== undefined)
    throw CliError.usage("--min-shares and --slippage both set the minimum. Give one of them.");
  const session = await openSession(input);
  const { adapter } = session;
  const [book, pool] = await Promise.all([openTokenBook(adapter), getAnyPool(adapter.exchange(), input.pool)]);
  if (pool.kind !== "concentrated" && input.range !== undefined)
    throw CliError.usage(`--range is for a concentrated pool, which pool ${pool.id} is not.`);
  const token = await book.find(input.token);
  const source = chainOf(token.address);
  if (input.from !== undefined && !input.dryRun && !input.export) {
    const signer = parseAddress(await ownAddress(session, source), source);
    if (signer !== parseAddress(input.from, source))
      throw CliError.usage(`--from is ${input.from}, but the signer is ${signer}.`);
  }
  const request = {
    poolId: pool.id,
    range: pool.kind === "concentrated" ? await readRange(book, pool, input.range) : undefined,
    tokenIn: token.address,
    amountIn: readAmount(input.amount, token),
    sender: input.from ?? (await ownAddress(session, source)),
    owner: input.owner === undefined ? undefined : readAddress(input.owner),
    refundTo: input.refundTo,
    slippageBps: input.slippage,
    minShares: input.minShares === undefined ? undefined : readAmount(input.minShares, sharesOf(pool)),
    maxTwapDeviationBps: input.maxTwapDeviation,
    homeAfterSeconds: input.homeAfter,
    deadlineSeconds: input.deadline,
    relayerFee: input.feeInToken ? ("token" as const) : undefined,
  };
  const quote = await quoteZap(adapter, request);
  const sent = await submit(session, {
    summary: await describeZap(session, book, pool, quote),
    steps: await buildZap(adapter, quote),
    details: { quote },
    warnings: quote.warnings,
    async recheck() {
      await buildZap(adapter, quote);
      if (isAttended()) requireNoNewWarnings(quote, await quoteZap(adapter, request));
    },
  });
  await followAndReport(session, sent, { quote }, input.wait);
}
