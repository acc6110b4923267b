import { buildAdminCall, getHealth, getSolvency } from "@estuary/amm-client";
import { localAddressOf } from "@estuary/amm-contracts";
import type { Options } from "../../session.ts";
import { prepareToPay, submitAndReport } from "../../submit.ts";
import { CliError, messageOf } from "../../terminal/errors.ts";
import { formatTime, formatToken, shorten } from "../../terminal/format.ts";
import { listing, note, printResult, table } from "../../terminal/output.ts";
import { readAddress, readAmount } from "../../token-book.ts";
import { openOperator } from "./operator.ts";

type TokenInput = Options & { token: string };

const LATEST_CHANGES = 20;

export async function list(input: Options): Promise<void> {
  const operator = await openOperator(input);
  const [book, health, page] = await Promise.all([
    operator.book(),
    getHealth(operator.exchange),
    operator.session.api?.getStrays({ limit: LATEST_CHANGES }).catch((error) => note(`warning: ${messageOf(error)}`)),
  ]);
  const tokens = health.solvency
    .map(({ tokenId, liabilities, surplus }) => {
      const recovery = health.tokens.find(({ token_id }) => token_id === tokenId)?.recovery ?? null;
      return { tokenId, strays: liabilities.strays, surplus: surplus ?? 0n, recovery };
    })
    .filter(({ strays, surplus, recovery }) => strays > 0n || surplus > 0n || recovery);
  const changes = page?.items ?? [];

  const totals = tokens.map(({ tokenId, strays, surplus, recovery }) => {
    const token = book.onNear(tokenId);
    const pending = recovery ? `${formatToken(recovery.amount, token)} from ${formatTime(recovery.ready_at)}` : "";
    return [formatToken(strays, token), formatToken(surplus, token), pending];
  });
  const arrivals = changes.map(({ time, tokenId, delta, owner, sender, message }) => [
    formatTime(time),
    formatToken(delta, book.onNear(tokenId)),
    owner ?? sender ?? "",
    shorten(message ?? "", 60),
  ]);
  printResult(input, { tokens, changes }, [
    ...listing(["strays", "on nobody's books", "recovery"], totals, "There are no strays."),
    ...(arrivals.length > 0 ? ["", "Latest changes:", ...table(arrivals, "  ")] : []),
  ]);
}

export async function giveBack(input: TokenInput & { amount: string; recipient: string }): Promise<void> {
  const recipient = readAddress(input.recipient);
  const { session, exchange, accountId, token: find } = await openOperator(input);
  const token = await find(input.token);
  const { strays } = (await getSolvency(exchange, token.nearId)).liabilities;
  const amount = input.amount === "all" ? strays : readAmount(input.amount, token);
  if (strays === 0n || amount > strays)
    throw new CliError("NOTHING_TO_DO", `Only ${formatToken(strays, token)} is stray.`);

  const args = { token_id: token.nearId, amount: String(amount), recipient };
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
  const surplus = (await getSolvency(operator.exchange, token.nearId)).surplus ?? 0n;
  const amount = input.amount === undefined ? surplus : readAmount(input.amount, token);
  if (surplus <= 0n || amount > surplus) {
    throw new CliError("NOTHING_TO_DO", `Only ${formatToken(surplus, token)} is on nobody's books.`);
  }
  await operator.call(`announce that ${formatToken(amount, token)} will become strays`, {
    method: "announce_recovery",
    args: { token_id: token.nearId, amount: String(amount) },
  });
}

async function endRecovery(verb: "apply" | "cancel", input: TokenInput): Promise<void> {
  const operator = await openOperator(input);
  const { symbol, nearId } = await operator.token(input.token);
  await operator.call(`${verb} the recovery of ${symbol}`, { method: `${verb}_recovery`, args: { token_id: nearId } });
}

export function applyRecovery(input: TokenInput): Promise<void> {
  return endRecovery("apply", input);
}

export function cancelRecovery(input: TokenInput): Promise<void> {
  return endRecovery("cancel", input);
}
