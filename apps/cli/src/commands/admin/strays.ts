import { buildAdminCall, type Exchange, getHealth, getSolvency, getToken } from "@estuary/amm-client";
import { localAddressOf, type RecoveryView } from "@estuary/amm-contracts";
import { nativeCoinOf } from "@estuary/bridge-adapter";
import type { Options } from "../../session.ts";
import { prepareToPay, submitAndReport } from "../../submit.ts";
import { CliError, messageOf } from "../../terminal/errors.ts";
import { formatTime, formatToken, shorten, type Unit } from "../../terminal/format.ts";
import { listing, note, printResult, table } from "../../terminal/output.ts";
import { readAddress, readAmount } from "../../token-book.ts";
import { openOperator } from "./operator.ts";

type TokenInput = Options & { token: string };

const LATEST_CHANGES = 20;

function describeRecovery({ amount, ready_at, present }: RecoveryView, token: Unit): string {
  if (present === null) return `${formatToken(amount, token)}, not yet measured: run count-recovery`;
  const reach = present === undefined ? "" : `; ${formatToken(present, token)} was on nobody's books`;
  return `${formatToken(amount, token)} from ${formatTime(ready_at)}${reach}`;
}

export async function list(input: Options): Promise<void> {
  const operator = await openOperator(input);
  const [book, health, page] = await Promise.all([
    operator.book(),
    getHealth(operator.exchange),
    operator.session.api?.getStrays({ limit: LATEST_CHANGES }).catch((error) => note(`warning: ${messageOf(error)}`)),
  ]);
  const tokens = health.solvency
    .map(({ tokenId, liabilities, surplus }) => {
      const { recovery = null, locked_strays = 0 } = health.tokens.find(({ token_id }) => token_id === tokenId) ?? {};
      return { tokenId, strays: liabilities.strays, locked: BigInt(locked_strays), surplus: surplus ?? 0n, recovery };
    })
    .filter(({ strays, surplus, recovery }) => strays > 0n || surplus > 0n || recovery);
  const changes = page?.items ?? [];

  const totals = tokens.map(({ tokenId, strays, locked, surplus, recovery }) => {
    const token = book.onNear(tokenId);
    const pending = recovery ? describeRecovery(recovery, token) : "";
    return [formatToken(strays, token), formatToken(locked, token), formatToken(surplus, token), pending];
  });
  const arrivals = changes.map(({ time, tokenId, delta, owner, sender, message }) => [
    formatTime(time),
    formatToken(delta, book.onNear(tokenId)),
    owner ?? sender ?? "",
    shorten(message ?? "", 60),
  ]);
  printResult(input, { tokens, changes }, [
    ...listing(["strays", "of them locked", "on nobody's books", "recovery"], totals, "There are no strays."),
    ...(arrivals.length > 0 ? ["", "Latest changes:", ...table(arrivals, "  ")] : []),
  ]);
}

/** A surplus needs a recovery before it can be returned, as do the strays that state version 1 locked. */
async function readStrays(exchange: Exchange, tokenId: string): Promise<{ returnable: bigint; recoverable: bigint }> {
  const [{ liabilities, surplus }, view] = await Promise.all([
    getSolvency(exchange, tokenId),
    getToken(exchange, tokenId),
  ]);
  const locked = BigInt(view?.locked_strays ?? 0);
  return { returnable: liabilities.strays - locked, recoverable: locked + (surplus && surplus > 0n ? surplus : 0n) };
}

export async function giveBack(
  input: TokenInput & { amount: string; recipient: string; memo?: string },
): Promise<void> {
  const recipient = readAddress(input.recipient);
  const { session, exchange, accountId, token: find } = await openOperator(input);
  const token = await find(input.token);
  const { returnable } = await readStrays(exchange, token.nearId);
  const amount = input.amount === "all" ? returnable : readAmount(input.amount, token);
  if (returnable === 0n || amount > returnable) {
    throw new CliError(
      "NOTHING_TO_DO",
      `${formatToken(returnable, token)} can be returned now. See \`estuary admin strays list\`.`,
    );
  }

  const args = { token_id: token.nearId, amount: String(amount), recipient, memo: input.memo };
  const payout = buildAdminCall(exchange, { accountId, method: "return_stray", args });
  await submitAndReport(session, {
    summary: [`${exchange.exchangeId}: send ${formatToken(amount, token)} of strays to ${recipient}`],
    steps: (await Promise.all([prepareToPay(session, accountId, recipient), payout])).flat(),
    irreversible: {
      warning: "Tokens sent to the wrong address cannot be called back.",
      phrase: localAddressOf(recipient),
    },
  });
}

export async function announceRecovery(input: TokenInput & { amount?: string }): Promise<void> {
  const operator = await openOperator(input);
  const token = await operator.token(input.token);
  const named = await (await operator.book()).find(input.token);
  const native = named.address === nativeCoinOf("near") || undefined;
  if (native && input.amount === undefined) throw CliError.usage("Give the amount of NEAR to recover.");

  const { recoverable } = await readStrays(operator.exchange, token.nearId);
  const amount = input.amount === undefined ? recoverable : readAmount(input.amount, token);
  if (!native && (recoverable === 0n || amount > recoverable)) {
    throw new CliError("NOTHING_TO_DO", `${formatToken(recoverable, token)} is locked or on nobody's books.`);
  }
  await operator.call(`announce that ${formatToken(amount, native ? named : token)} will become returnable`, {
    method: "announce_recovery",
    args: { token_id: token.nearId, amount: String(amount), native },
  });
}

async function actOnRecovery(verb: "count" | "apply" | "cancel", input: TokenInput): Promise<void> {
  const operator = await openOperator(input);
  const { symbol, nearId } = await operator.token(input.token);
  await operator.call(`${verb} the recovery of ${symbol}`, { method: `${verb}_recovery`, args: { token_id: nearId } });
}

export function countRecovery(input: TokenInput): Promise<void> {
  return actOnRecovery("count", input);
}

export function applyRecovery(input: TokenInput): Promise<void> {
  return actOnRecovery("apply", input);
}

export function cancelRecovery(input: TokenInput): Promise<void> {
  return actOnRecovery("cancel", input);
}
