import {
  buildAddLiquidity,
  buildRemoveLiquidity,
  buildWithdraw,
  getAnyPool,
  getDeposits,
  getOwnedPositions,
  getPool,
  getRangePositions,
  viewExchange,
} from "@estuary/amm-client";
import { type Chain, type ChainAddress, isConcentratedPoolId, localAddressOf } from "@estuary/amm-contracts";
import { addLiquidity, LOCKED_SHARES, removeLiquidity } from "@estuary/amm-math";
import { isOnNear, parseAddress } from "@estuary/bridge-adapter";
import { type Options, openSession, type Session } from "../session.ts";
import { readPart, sharesOf } from "../shares.ts";
import { ownAddress } from "../signers.ts";
import { submitAndReport } from "../submit.ts";
import { CliError } from "../terminal/errors.ts";
import { formatPercent, formatTime, formatToken } from "../terminal/format.ts";
import { listing, printResult } from "../terminal/output.ts";
import { openTokenBook, readAddress, readAmount } from "../token-book.ts";
import { type ExitInput, leave, sendHome as sendSharesHome } from "./exit.ts";
import { describeAmounts } from "./pools.ts";
import { type AddRangeInput, addRange, describeRanges, removeRange, sendRangeHome } from "./ranges.ts";

function refuseRangeFlags({
  pool,
  range,
  position,
}: { pool: number } & Pick<AddRangeInput, "range" | "position">): void {
  if ((range ?? position) !== undefined)
    throw CliError.usage(`--range and --position are for a concentrated pool, which pool ${pool} is not.`);
}

/** Those for which there is a key. One that is missing or unreadable is no error. */
async function ownersOf(session: Session): Promise<ChainAddress[]> {
  const { evm, sol } = session.network;
  const chains = ["near", ...Object.keys(evm), ...(sol ? ["sol"] : [])] as Chain[];
  const found = await Promise.allSettled(
    chains.map(async (chain) => parseAddress(await ownAddress(session, chain), chain)),
  );
  const owners = found.flatMap((each) => (each.status === "fulfilled" ? [each.value] : []));
  if (owners.length > 0) return owners;
  throw CliError.usage("Say whose positions to list, with --owner, --account or a key.");
}

export async function listPositions(input: Options & { owner?: string }): Promise<void> {
  const session = await openSession(input);
  const exchange = session.adapter.exchange();
  const owners = input.owner === undefined ? await ownersOf(session) : [readAddress(input.owner)];
  const [first] = owners as [ChainAddress];
  const accountId = isOnNear(first) ? localAddressOf(first) : null;
  const [book, held, ranged, deposited] = await Promise.all([
    openTokenBook(session.adapter),
    Promise.all(owners.map((owner) => getOwnedPositions(exchange, owner))),
    Promise.all(owners.map((owner) => getRangePositions(exchange, owner))),
    accountId === null ? [] : getDeposits(exchange, accountId),
  ]);
  const rows = held
    .flat()
    .map(({ pool, shares, amounts, owner, homeAt }) => [
      String(pool.id),
      formatToken(shares, sharesOf(pool)),
      formatPercent(Number((shares * 10_000n) / pool.shares)),
      describeAmounts(book, pool, amounts),
      owner + (homeAt === null ? "" : `, home after ${formatTime(homeAt)} (--home-at ${homeAt})`),
    ]);
  const deposits = [...deposited].filter(([, amount]) => amount > 0n);
  // `positions` are those of the NEAR account, where there is one.
  const [positions, others] = accountId === null ? [held.flat(), []] : [held[0], held.slice(1).flat()];
  const ranges = ranged.flat();
  const shown =
    rows.length === 0 && ranges.length > 0
      ? []
      : listing(
          ["pool", "shares", "part", "worth", "owner"],
          rows,
          `${accountId ?? first} has no liquidity in any pool.`,
        );
  const result = { accountId, positions, positionsElsewhere: others, ranges, deposits: Object.fromEntries(deposits) };
  printResult(input, result, [
    ...shown,
    ...describeRanges(book, ranges),
    ...deposits.map(([tokenId, amount]) => `On deposit, in no pool: ${formatToken(amount, book.onNear(tokenId))}`),
  ]);
}

export async function add(input: AddRangeInput & { pool: number; amounts: string[] }): Promise<void> {
  const session = await openSession(input);
  const exchange = session.adapter.exchange();
  const [book, pool] = await Promise.all([openTokenBook(session.adapter), getAnyPool(exchange, input.pool)]);
  const tokens = await Promise.all(pool.tokens.map((tokenId) => book.at(`near:${tokenId}`)));
  if (input.amounts.length !== tokens.length) {
    const names = tokens.map(({ symbol }) => symbol).join(", ");
    throw CliError.usage(`Pool ${pool.id} needs ${tokens.length} amounts, in this order: ${names}.`);
  }
  const amounts = tokens.map((token, i) => readAmount(input.amounts[i] ?? "", token));
  if (pool.kind === "concentrated") return addRange(session, book, pool, amounts, input);
  refuseRangeFlags(input);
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

export async function remove(input: ExitInput): Promise<void> {
  if (isConcentratedPoolId(input.pool)) return removeRange(input);
  refuseRangeFlags(input);
  const owner = input.owner === undefined ? undefined : readAddress(input.owner);
  const isPlain = (input.into ?? input.to ?? input.min ?? input.homeAt) === undefined;
  if (!isPlain || (owner && !isOnNear(owner))) return leave(input);
  const session = await openSession(input);
  const [exchange, accountId] = [session.adapter.exchange(), owner ? localAddressOf(owner) : session.keys.accountId()];
  const [book, pool] = await Promise.all([openTokenBook(session.adapter), getPool(exchange, input.pool)]);
  const held = BigInt(await viewExchange(exchange, "get_pool_shares", { pool_id: pool.id, account_id: accountId }));
  if (held === 0n)
    throw new CliError(
      "NOTHING_TO_DO",
      `${accountId} has no shares of pool ${pool.id}. For a position owned on another chain, give --owner.`,
    );

  const shares = readPart(input.shares, sharesOf(pool), held);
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

export function sendHome(input: ExitInput & { owner: string }): Promise<void> {
  if (isConcentratedPoolId(input.pool)) return sendRangeHome(input);
  refuseRangeFlags(input);
  return sendSharesHome(input);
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
