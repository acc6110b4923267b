// What may be traded.
import { buildAdminCall, getToken } from "@estuary/amm-client";
import { checkDecimals } from "@estuary/bridge-adapter";
import type { Options } from "../../session.ts";
import { submit } from "../../submit.ts";
import { printResult } from "../../terminal/output.ts";
import { openOperator } from "./operator.ts";

async function switchTrading(method: "pause" | "resume", input: Options & { token?: string }): Promise<void> {
  const operator = await openOperator(input);
  const token = input.token === undefined ? undefined : await operator.token(input.token);
  await operator.call(`${method} ${token?.symbol ?? "all trading"}`, { method, args: { token_id: token?.nearId } });
}

export function pause(input: Options & { token?: string }): Promise<void> {
  return switchTrading("pause", input);
}

export function resume(input: Options & { token?: string }): Promise<void> {
  return switchTrading("resume", input);
}

async function changeListing(verb: "list" | "delist", input: Options & { tokens: string[] }): Promise<void> {
  const operator = await openOperator(input);
  const tokens = await Promise.all(input.tokens.map(operator.token));
  await operator.call(`${verb} ${tokens.map(({ symbol }) => symbol).join(", ")}`, {
    method: verb === "list" ? "extend_whitelisted_tokens" : "remove_whitelisted_tokens",
    args: { tokens: tokens.map(({ nearId }) => nearId) },
  });
}

export function list(input: Options & { tokens: string[] }): Promise<void> {
  return changeListing("list", input);
}

export function delist(input: Options & { tokens: string[] }): Promise<void> {
  return changeListing("delist", input);
}

export async function refresh(input: Options & { token: string }): Promise<void> {
  const operator = await openOperator(input);
  const { nearId } = await operator.token(input.token);
  const { session, exchange, accountId } = operator;
  const [before, steps] = await Promise.all([
    getToken(exchange, nearId),
    buildAdminCall(exchange, { accountId, method: "refresh_token", args: { token_id: nearId } }),
  ]);
  const summary = [`${exchange.exchangeId}: read the metadata of ${nearId} again`];
  const sent = await submit(session, { summary, steps });
  if (!sent) return;

  // The call succeeds whatever the token answers, so only the exchange's record says what came of it.
  const { recorded, problems } = await checkDecimals(session.adapter, nearId);
  const previous = before?.decimals ?? null;
  const counts =
    recorded === previous
      ? `still counts it with ${recorded} decimals`
      : `now counts it with ${recorded} decimals${previous === null ? "" : `, not ${previous}`}`;
  const result = { transactions: sent.transactions, decimals: recorded, previousDecimals: previous, problems };
  printResult(input, result, [...(recorded === null ? [] : [`The exchange ${counts}.`]), ...problems]);
}
