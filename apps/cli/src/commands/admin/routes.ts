// Where tokens may be paid out, and for what fee.
import { getToken, getTokens } from "@estuary/amm-client";
import { type ForeignChain, isForeignChain, MAX_FEE_RISE_FACTOR } from "@estuary/amm-contracts";
import { adviseRouteFee, foreignChainsOf, type RouteFeeAdvice } from "@estuary/bridge-adapter";
import type { Options } from "../../session.ts";
import { CliError, messageOf } from "../../terminal/errors.ts";
import { formatToken } from "../../terminal/format.ts";
import { listing, note, printResult } from "../../terminal/output.ts";
import { type NearToken, readAmount } from "../../token-book.ts";
import { requireAccounts } from "./control.ts";
import { type Operator, openOperator } from "./operator.ts";

type RouteInput = Options & { token: string; chain: string };

interface Terms {
  fee: bigint;
  keepFee: boolean;
}

function readChain({ session }: Operator, text: string): ForeignChain {
  const chain = text.trim().toLowerCase();
  if (isForeignChain(chain)) return chain;
  throw CliError.usage(`A route leads to one of ${foreignChainsOf(session.network).join(", ")}, not to "${text}".`);
}

function warnOfTerms(token: NearToken, { fee, keepFee }: Terms, advice: RouteFeeAdvice): void {
  if (advice.keepFee && !keepFee) {
    note(`warning: The hosted relayer does not take ${token.symbol}. Give --keep-fee, and run a keeper.`);
  } else if (advice.cost !== null && fee < advice.cost) {
    note(`warning: With the hosted relayer, a payout costs ${formatToken(advice.cost, token)} now.`);
  }
}

export async function confirm(input: RouteInput & { fee?: string; keepFee?: boolean }): Promise<void> {
  const operator = await openOperator(input);
  const [chain, token] = [readChain(operator, input.chain), await operator.token(input.token)];
  const advising = adviseRouteFee(operator.session.adapter, { tokenId: token.nearId, chain });
  let terms: Terms;
  if (input.fee === undefined) {
    const { fee = null, keepFee = false } = (await advising) ?? {};
    if (fee === null) throw CliError.usage(`Give --fee: there is no quote of a hosted relayer in ${token.symbol}.`);
    terms = { fee, keepFee: input.keepFee ?? keepFee };
  } else {
    // An operator who names the fee can go on while the Bridge API is down.
    const advice = await advising.catch((error: unknown) => note(`warning: ${messageOf(error)}`));
    const view = await getToken(operator.exchange, token.nearId);
    const present = [...(view?.routes ?? []), ...(view?.closed_routes ?? [])].find((route) => route.chain === chain);
    terms = { fee: readAmount(input.fee, token), keepFee: input.keepFee ?? present?.keep_fee ?? false };
    if (advice) warnOfTerms(token, terms, advice);
  }
  const { fee, keepFee } = terms;
  const kept = keepFee ? ", which it keeps while the keeper pays the relayer in NEAR" : "";
  await operator.call(`pay ${token.symbol} out on ${chain}, for a fee of ${formatToken(fee, token)}${kept}`, {
    method: "confirm_route",
    args: { token_id: token.nearId, chain, fee: String(fee), keep_fee: keepFee || undefined },
  });
}

export async function setFee(input: RouteInput & { amount: string }): Promise<void> {
  const operator = await openOperator(input);
  const [chain, token] = [readChain(operator, input.chain), await operator.token(input.token)];
  const fee = String(readAmount(input.amount, token));
  await operator.call(`pay ${token.symbol} out on ${chain} for a fee of ${formatToken(fee, token)}`, {
    method: "set_route_fee",
    args: { token_id: token.nearId, chain, fee },
  });
}

export async function list(input: Options): Promise<void> {
  const operator = await openOperator(input);
  const [book, tokens] = await Promise.all([operator.book(), getTokens(operator.exchange)]);
  const routes = tokens.flatMap(({ token_id, routes: open, closed_routes: closed = [] }) =>
    [...open, ...closed].map((route) => ({ token_id, ...route, open: open.includes(route) })),
  );
  const rows = routes.map(({ token_id, chain, open, fee, keep_fee }) => {
    const token = book.onNear(token_id);
    return [token.symbol, chain, open ? "open" : "closed", formatToken(fee, token), keep_fee ? "exchange" : "relayer"];
  });
  printResult(input, { routes }, listing(["token", "chain", "state", "fee", "paid to"], rows, "It has no routes yet."));
}

export async function remove(input: RouteInput): Promise<void> {
  const operator = await openOperator(input);
  const [chain, token] = [readChain(operator, input.chain), await operator.token(input.token)];
  const summary =
    operator.config.state_version >= 2
      ? `close the route of ${token.symbol} to ${chain} to new orders; refunds, claims and resting orders still use it`
      : `turn payouts of ${token.symbol} on ${chain} into claims`;
  await operator.call(summary, { method: "remove_route", args: { token_id: token.nearId, chain } });
}

export async function setSetter(input: Options & { setter?: string; none?: boolean }): Promise<void> {
  const { setter = null, none = false } = input;
  if (none !== (setter === null)) throw CliError.usage("Name the keeper's account, or give --none.");
  const operator = await openOperator(input);
  if (setter !== null) await requireAccounts(operator.exchange, [setter]);
  const summary =
    setter === null
      ? "let only the owner move route fees"
      : `let ${setter} move each route's fee, up or down, by a factor of ${MAX_FEE_RISE_FACTOR} in an hour`;
  await operator.call(summary, { method: "set_fee_setter", args: { account_id: setter } });
}
