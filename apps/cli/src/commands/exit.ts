// Leaving a pool into one token, and leaving as an owner on another chain.
import { getOwnedPositions, type OwnedPosition, type UnsignedTransaction } from "@estuary/amm-client";
import { type ChainAddress, chainOf } from "@estuary/amm-contracts";
import {
  buildExit,
  chainNameOf,
  type ExitOptions,
  type ExitQuote,
  isOnNear,
  quoteExit,
  type RangeExitQuote,
  sendHomeRequest,
} from "@estuary/bridge-adapter";
import { describeRoutes } from "../quote-lines.ts";
import { type Options, openSession, type Session } from "../session.ts";
import { ifKeyed } from "../settings/keyring.ts";
import { readPart, sharesOf } from "../shares.ts";
import { ownAddress } from "../signers.ts";
import { submit } from "../submit.ts";
import { submitSigned } from "../submit-signed.ts";
import { CliError } from "../terminal/errors.ts";
import { formatTime, formatToken } from "../terminal/format.ts";
import { table } from "../terminal/output.ts";
import { openTokenBook, readAddress, readAmount, type TokenBook } from "../token-book.ts";
import { followAndReport } from "../tracking.ts";
import { describeAmounts } from "./pools.ts";

export interface ExitInput extends Options {
  pool: number;
  shares: string;
  owner?: string;
  homeAt?: number;
  /** In a concentrated pool. */
  position?: number;
  into?: string;
  to?: string;
  min?: string;
  /** In basis points. */
  slippage?: number;
  native?: boolean;
  wait: boolean;
}

/** With no date given: the one that has none, or else the largest. */
async function findPosition(
  { adapter }: Session,
  owner: ChainAddress,
  poolId: number,
  homeAt?: number,
): Promise<OwnedPosition> {
  const held = (await getOwnedPositions(adapter.exchange(), owner)).filter((each) => each.poolId === poolId);
  const largest = held.toSorted((a, b) => Number(b.shares - a.shares))[0];
  const found = held.find((each) => each.homeAt === (homeAt ?? null)) ?? (homeAt === undefined ? largest : undefined);
  if (found) return found;
  const dated = homeAt === undefined ? "" : " with that date";
  throw new CliError("NOTHING_TO_DO", `${owner} has no shares of pool ${poolId}${dated}.`);
}

/** What an exit from a pool of any kind pays. */
export async function describePayouts(
  { network }: Session,
  book: TokenBook,
  { payouts, trades }: Pick<ExitQuote, "payouts" | "trades">,
): Promise<string[]> {
  const rows = payouts.map(async ({ token: address, amount, minAmount, recipient, fee, asClaim }) => {
    const token = await book.at(address);
    const where = asClaim ? "held as a claim" : `on ${chainNameOf(network, chainOf(address))}`;
    return [
      ["Receive", `${formatToken(amount, token)} ${where}, for ${recipient}`],
      ["At least", formatToken(minAmount, token)],
      ...(fee.amount > 0n ? [["Payout fee", formatToken(fee.amount, await book.at(fee.token))]] : []),
    ];
  });
  return table([...(await Promise.all(rows)).flat(), ...trades.flatMap((trade) => describeRoutes(book, trade))]);
}

type ExitFlags = Omit<ExitInput, "pool" | "shares">;

export function checkExitFlags(input: ExitFlags): void {
  if (input.min !== undefined && input.slippage !== undefined)
    throw CliError.usage("--min and --slippage both set the minimum. Give one of them.");
  if (input.into === undefined && (input.min ?? input.to) !== undefined)
    throw CliError.usage("--min and --to need --into.");
  if (input.native) throw CliError.usage("--native is for a NEAR account that takes each token. Use --into NEAR.");
}

export async function exitOptionsOf(
  session: Session,
  book: TokenBook,
  owner: ChainAddress,
  input: ExitFlags,
): Promise<ExitOptions> {
  const into = input.into === undefined ? undefined : await book.find(input.into);
  const crosses = into && isOnNear(owner) && !isOnNear(into.address);
  return {
    into: into?.address,
    recipient: input.to ?? (crosses ? await ifKeyed(() => ownAddress(session, chainOf(into.address))) : undefined),
    minAmountOut: into && input.min !== undefined ? readAmount(input.min, into) : undefined,
    slippageBps: input.slippage,
  };
}

interface ExitProposal {
  quote: ExitQuote | RangeExitQuote;
  summary: string[];
  /** For a NEAR owner. */
  build(): Promise<UnsignedTransaction[]>;
  homeAt: number | null;
  wait: boolean;
}

export async function submitExit(session: Session, book: TokenBook, proposal: ExitProposal): Promise<void> {
  const { quote, homeAt } = proposal;
  const { request, warnings, ...shown } = quote;
  const details = { poolId: quote.poolId, quote: { ...shown, warnings } };
  const summary = [...proposal.summary, ...(await describePayouts(session, book, quote))];
  const otherwise = homeAt === null ? undefined : `After ${formatTime(homeAt)}, run \`estuary liquidity send-home\`.`;
  const sent = request
    ? await submitSigned(session, { summary, details, warnings, request, otherwise })
    : await submit(session, { summary, details, warnings, steps: await proposal.build() });
  await followAndReport(session, sent, details, proposal.wait);
}

export async function leave(input: ExitInput): Promise<void> {
  checkExitFlags(input);
  const session = await openSession(input);
  const { adapter, keys } = session;
  const owner = input.owner === undefined ? (`near:${keys.accountId()}` as const) : readAddress(input.owner);
  const [book, position] = await Promise.all([
    openTokenBook(adapter),
    findPosition(session, owner, input.pool, input.homeAt),
  ]);
  const { pool, homeAt } = position;
  const shares = readPart(input.shares, sharesOf(pool), position.shares);
  const quote = await quoteExit(adapter, { position, shares, ...(await exitOptionsOf(session, book, owner, input)) });
  const summary = [
    `Remove ${formatToken(shares, sharesOf(pool))} from pool ${pool.id}, for ${describeAmounts(book, pool, quote.amounts)}`,
  ];
  await submitExit(session, book, { quote, summary, build: () => buildExit(adapter, quote), homeAt, wait: input.wait });
}

export async function sendHome(
  input: Options & Pick<ExitInput, "pool" | "homeAt" | "wait"> & { owner: string },
): Promise<void> {
  const session = await openSession(input);
  const owner = readAddress(input.owner);
  const [book, held] = await Promise.all([
    openTokenBook(session.adapter),
    getOwnedPositions(session.adapter.exchange(), owner),
  ]);
  const [position] = held
    .filter(({ poolId, homeAt }) => poolId === input.pool && homeAt !== null && homeAt === (input.homeAt ?? homeAt))
    .sort((a, b) => (a.homeAt ?? 0) - (b.homeAt ?? 0));
  if (!position)
    throw new CliError("NOTHING_TO_DO", `${owner} has no such position with a date in pool ${input.pool}.`);
  const details = { poolId: position.poolId, owner, homeAt: position.homeAt };
  const summary = [
    `Send ${describeAmounts(book, position.pool, position.amounts)} home to ${owner}, less the routes' fees`,
  ];
  const sent = await submitSigned(session, { summary, details, request: sendHomeRequest(position) });
  await followAndReport(session, sent, details, input.wait);
}
