// Positions in concentrated pools.
import {
  buildAddRange,
  buildCollectFees,
  buildRemoveRange,
  changedRange,
  getConcentratedPool,
  getRangePosition,
  getRangePositions,
  previewRangeDeposit,
  previewRangeRemoval,
  type RangedPool,
  type RangePosition,
} from "@estuary/amm-client";
import { localAddressOf } from "@estuary/amm-contracts";
import { isInRange } from "@estuary/amm-math";
import { buildRangeExit, isOnNear, quoteRangeExit, sendRangeHomeRequest } from "@estuary/bridge-adapter";
import { describeRange, LIQUIDITY, readRange } from "../ranges.ts";
import { type Options, openSession, type Session } from "../session.ts";
import { readPart } from "../shares.ts";
import { submit, submitAndReport } from "../submit.ts";
import { submitSigned } from "../submit-signed.ts";
import { CliError } from "../terminal/errors.ts";
import { formatTime } from "../terminal/format.ts";
import { printResult, table } from "../terminal/output.ts";
import { openTokenBook, readAddress, type TokenBook } from "../token-book.ts";
import { followAndReport } from "../tracking.ts";
import { checkExitFlags, type ExitInput, exitOptionsOf, submitExit } from "./exit.ts";
import { describeAmounts } from "./pools.ts";

export interface AddRangeInput extends Options {
  range?: string;
  position?: number;
  /** In basis points. */
  slippage?: number;
  native?: boolean;
}

type Naming = Pick<ExitInput, "pool" | "owner" | "position">;

export function describeRanges(book: TokenBook, positions: RangePosition[]): string[] {
  const rows = positions.map((position) => {
    const { id, pool, inRange, amounts, fees, owner, homeAt } = position;
    return [
      ...[String(id), String(pool.id), describeRange(book, pool, position), inRange ? "in range" : "out of range"],
      ...[describeAmounts(book, pool, amounts), describeAmounts(book, pool, fees)],
      owner + (homeAt === null ? "" : `, home after ${formatTime(homeAt)}`),
    ];
  });
  return rows.length === 0 ? [] : table([["position", "pool", "range", "state", "worth", "fees", "owner"], ...rows]);
}

/** Without `--position`, the owner's only one in the pool. */
async function findRange({ adapter, keys }: Session, input: Naming): Promise<RangePosition> {
  const exchange = adapter.exchange();
  const named = input.owner === undefined ? undefined : readAddress(input.owner);
  if (input.position !== undefined) {
    const position = await getRangePosition(exchange, input.position);
    if (position.pool.id !== input.pool)
      throw CliError.usage(`Position ${position.id} is in pool ${position.pool.id}.`);
    if (named && named !== position.owner)
      throw CliError.usage(`Position ${position.id} belongs to ${position.owner}.`);
    return position;
  }
  const owner = named ?? (`near:${keys.accountId()}` as const);
  const [pool, all] = await Promise.all([
    getConcentratedPool(exchange, input.pool),
    getRangePositions(exchange, owner),
  ]);
  const [only, ...others] = all.filter((position) => position.pool.id === pool.id);
  if (!only) throw new CliError("NOTHING_TO_DO", `${owner} has no position in pool ${pool.id}.`);
  if (others.length === 0) return only;
  const ids = [only, ...others].map(({ id }) => id).join(", ");
  throw CliError.usage(`${owner} has positions ${ids} in pool ${pool.id}. Choose one with --position.`);
}

export async function addRange(
  session: Session,
  book: TokenBook,
  pool: RangedPool,
  offered: bigint[],
  input: AddRangeInput,
): Promise<void> {
  if (input.range !== undefined && input.position !== undefined)
    throw CliError.usage("A position keeps its range. Give --range or --position, and not both.");
  const exchange = session.adapter.exchange();
  const held =
    input.position === undefined ? undefined : await findRange(session, { pool: pool.id, position: input.position });
  const range = held ?? (await readRange(book, pool, input.range));
  const { amounts, liquidity, minAmounts } = previewRangeDeposit(pool, range, offered, input.slippage);
  const target = held ? { positionId: held.id } : { poolId: pool.id, range };
  const request = { accountId: session.keys.accountId(), amounts, minAmounts, wrapNear: input.native, ...target };
  const { lowerTick, upperTick } = range;
  const details = { poolId: pool.id, range: { lowerTick, upperTick }, expected: { amounts, liquidity } };
  const sent = await submit(session, {
    summary: [
      `Add ${describeAmounts(book, pool, amounts)} to pool ${pool.id}, over ${describeRange(book, pool, range)}`,
      ...(isInRange(pool, range)
        ? []
        : ["The price is outside that range, so it earns nothing until the price gets there."]),
      ...(pool.liquidity > 0n
        ? []
        : [`Nobody provides liquidity at the pool's price, so check it: estuary pools ${pool.id}`]),
    ],
    steps: await buildAddRange(exchange, request),
    details,
  });
  if (!sent) return;
  const { position_id: positionId } = changedRange(sent.outcomes, exchange.exchangeId);
  const done = `${held ? "Added to" : "Opened"} position ${positionId}. For its fees: estuary liquidity collect ${positionId}`;
  printResult(session.options, { ...details, positionId, transactions: sent.transactions }, [done]);
}

/** At a `liquidity` of 0 it collects the fees alone. */
async function takeOut(
  session: Session,
  position: RangePosition,
  liquidity: bigint,
  input: Omit<ExitInput, "pool" | "shares">,
): Promise<void> {
  const { adapter } = session;
  const { id: positionId, pool, owner, fees } = position;
  const book = await openTokenBook(adapter);
  const { amounts } = previewRangeRemoval(position, liquidity);
  const summary = [
    ...(liquidity > 0n ? [`Remove ${describeAmounts(book, pool, amounts)} from position ${positionId}`] : []),
    ...(fees.some(Boolean) ? [`Collect ${describeAmounts(book, pool, fees)}, the fees of position ${positionId}`] : []),
  ];
  if (isOnNear(owner) && (input.into ?? input.to ?? input.min) === undefined) {
    const accountId = input.owner === undefined ? session.keys.accountId() : localAddressOf(owner);
    const request = { accountId, positionId, unwrapNear: input.native };
    const steps = await (liquidity === 0n
      ? buildCollectFees(adapter.exchange(), request)
      : buildRemoveRange(adapter.exchange(), { ...request, liquidity, slippageBps: input.slippage }));
    const details = { poolId: pool.id, positionId, expected: { amounts, fees, liquidity } };
    return submitAndReport(session, { summary, steps, details });
  }
  checkExitFlags(input);
  const options = await exitOptionsOf(session, book, owner, input);
  const quote = await quoteRangeExit(adapter, { positionId, liquidity, ...options });
  const build = (): ReturnType<typeof buildRangeExit> => buildRangeExit(adapter, quote);
  await submitExit(session, book, { quote, summary, build, homeAt: position.homeAt, wait: input.wait });
}

export async function removeRange(input: ExitInput): Promise<void> {
  if (input.homeAt !== undefined) throw CliError.usage("In a concentrated pool, choose a position with --position.");
  const session = await openSession(input);
  const position = await findRange(session, input);
  const liquidity = readPart(input.shares, LIQUIDITY, position.liquidity);
  if (liquidity === 0n) throw CliError.usage("The part to remove must be above zero.");
  await takeOut(session, position, liquidity, input);
}

export async function collect(input: Omit<ExitInput, "pool" | "shares"> & { position: number }): Promise<void> {
  const session = await openSession(input);
  const position = await getRangePosition(session.adapter.exchange(), input.position);
  if (!position.fees.some(Boolean))
    throw new CliError("NOTHING_TO_DO", `Position ${position.id} has no fees to collect.`);
  await takeOut(session, position, 0n, input);
}

export async function sendRangeHome(input: Options & Naming & { wait: boolean }): Promise<void> {
  const session = await openSession(input);
  const [book, position] = await Promise.all([openTokenBook(session.adapter), findRange(session, input)]);
  const { id: positionId, pool, owner, homeAt, amounts, fees } = position;
  const all = amounts.map((amount, i) => amount + (fees[i] as bigint));
  const details = { poolId: pool.id, positionId, owner, homeAt };
  const summary = [`Send ${describeAmounts(book, pool, all)} home to ${owner}, less the routes' fees`];
  const sent = await submitSigned(session, { summary, details, request: sendRangeHomeRequest(position) });
  await followAndReport(session, sent, details, input.wait);
}
