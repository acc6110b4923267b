import {
  buildIntegratorTokens,
  buildRegisterIntegrator,
  buildWithdraw,
  getDeposits,
  getIntegrator,
  getTokens,
  registeredIntegrator,
} from "@estuary/amm-client";
import { type Options, openSession, type Session } from "../session.ts";
import { submit, submitAndReport } from "../submit.ts";
import { CliError } from "../terminal/errors.ts";
import { formatPercent, formatToken } from "../terminal/format.ts";
import { printResult, table } from "../terminal/output.ts";
import { openTokenBook } from "../token-book.ts";

type TokensInput = Options & { tokens: string[] };

/** By default, every listed token. */
async function chooseTokens({ adapter }: Session, names: string[]): Promise<{ tokenIds: string[]; symbols: string }> {
  const book = await openTokenBook(adapter);
  const listed = async (): Promise<string[]> =>
    (await getTokens(adapter.exchange())).filter((token) => token.listed).map((token) => token.token_id);
  const tokenIds =
    names.length > 0
      ? await Promise.all(names.map(async (name) => (await book.findOnNear(name)).nearId))
      : await listed();
  return { tokenIds, symbols: tokenIds.map((id) => book.onNear(id).symbol).join(", ") };
}

export async function register(input: TokensInput & { maxFee: number }): Promise<void> {
  const session = await openSession(input);
  const exchange = session.adapter.exchange();
  const accountId = session.keys.accountId();
  const { tokenIds, symbols } = await chooseTokens(session, input.tokens);
  const sent = await submit(session, {
    summary: [`Register ${accountId} for at most ${formatPercent(input.maxFee)} of orders that buy ${symbols}`],
    steps: await buildRegisterIntegrator(exchange, { accountId, maxFeeBps: input.maxFee, tokenIds }),
  });
  if (!sent) return;
  const number = registeredIntegrator(sent.outcomes, exchange.exchangeId);
  const result = { number, accountId, maxFeeBps: input.maxFee, tokenIds, transactions: sent.transactions };
  printResult(input, result, [`You are integrator ${number}. Orders name you with --integrator ${number}.`]);
}

export async function addTokens(input: TokensInput): Promise<void> {
  const session = await openSession(input);
  const accountId = session.keys.accountId();
  const { tokenIds, symbols } = await chooseTokens(session, input.tokens);
  const steps = await buildIntegratorTokens(session.adapter.exchange(), { accountId, tokenIds });
  if (steps.length === 0) throw new CliError("NOTHING_TO_DO", `${accountId} is already paid in ${symbols}.`);
  await submitAndReport(session, { summary: [`Let ${accountId} be paid in ${symbols}`], steps });
}

export async function show(input: Options & { number: number }): Promise<void> {
  const { adapter } = await openSession(input);
  const [book, found] = await Promise.all([openTokenBook(adapter), getIntegrator(adapter.exchange(), input.number)]);
  if (!found) throw new CliError("NOTHING_TO_DO", `The exchange has no integrator ${input.number}.`);
  const held = await getDeposits(adapter.exchange(), found.accountId);
  const deposits = found.tokenIds.map((tokenId) => ({ tokenId, amount: held.get(tokenId) ?? 0n }));
  const rows = deposits.map(({ tokenId, amount }) => ["On deposit", formatToken(amount, book.onNear(tokenId))]);
  const lines = table([["Account", found.accountId], ["Largest fee", formatPercent(found.maxFeeBps)], ...rows]);
  printResult(input, { ...found, deposits }, lines);
}

export async function withdraw(input: TokensInput): Promise<void> {
  const session = await openSession(input);
  const exchange = session.adapter.exchange();
  const accountId = session.keys.accountId();
  const [book, held] = await Promise.all([openTokenBook(session.adapter), getDeposits(exchange, accountId)]);
  const named = input.tokens.length > 0 ? (await chooseTokens(session, input.tokens)).tokenIds : undefined;
  const owed = [...held].filter(([tokenId, amount]) => amount > 0n && (named?.includes(tokenId) ?? true));
  if (owed.length === 0) throw new CliError("NOTHING_TO_DO", `${accountId} has nothing of that on deposit.`);
  await submitAndReport(session, {
    summary: owed.map(([tokenId, amount]) => `Withdraw ${formatToken(amount, book.onNear(tokenId))}`),
    steps: (await Promise.all(owed.map(([tokenId]) => buildWithdraw(exchange, { accountId, tokenId })))).flat(),
  });
}
