// `estuary claim`: pays out what the exchange holds for an owner, in records or parked.
import { ClientError, getParkedRange, proveParkedClaims, readParkedEvents } from "@estuary/amm-client";
import type { ChainAddress } from "@estuary/amm-contracts";
import { buildHoldingsPayout, getHoldings, type Holding, MAX_RESTORED_AT_ONCE } from "@estuary/bridge-adapter";
import { ApiError, type FoundParkedClaims, findParkedClaims } from "@estuary/server/api";
import { type Options, openSession, type Session } from "../session.ts";
import { readList } from "../settings/list-file.ts";
import { submitAndReport } from "../submit.ts";
import { formatToken } from "../terminal/format.ts";
import { note, printResult } from "../terminal/output.ts";
import { openTokenBook, readAddress, type TokenBook } from "../token-book.ts";

type Input = Options & { token?: string; owner?: string; coverFee?: boolean; parkedFrom?: string };

/** A proof goes stale if another claim is parked or restored before it is used. */
const MAX_TRIES = 3;
const WITHOUT_SERVER = "Give --parked-from a list of the transactions that parked or restored claims.";

/** A server that fails must not keep an owner from their recorded claims. */
async function findParked(
  { api, adapter }: Session,
  { parkedFrom }: Input,
  owner: ChainAddress,
  tokenId: string | undefined,
): Promise<FoundParkedClaims> {
  const exchange = adapter.exchange();
  if (parkedFrom !== undefined) {
    const events = await readParkedEvents(exchange, readList(parkedFrom));
    const told = new Set(events.flatMap(({ data }) => ("index" in data ? data.index : []))).size;
    const { count } = await getParkedRange(exchange);
    if (told < count) note(`The list tells of ${told} of the ${count} claims ever parked. Others may be ${owner}'s.`);
    return { proven: await proveParkedClaims(exchange, events, { owner, tokenId }), unproven: [] };
  }
  let cause = "No server is configured to list them.";
  try {
    if (api) return await findParkedClaims(api, exchange, { owner, token: tokenId });
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    cause = `The server did not list them. ${error.message}`;
  }
  if ((await getParkedRange(exchange)).count > 0) {
    note(`This exchange has parked claims, and some may be ${owner}'s. ${cause} ${WITHOUT_SERVER}`);
  }
  return { proven: [], unproven: [] };
}

function describe({ claim, parked, parts }: Holding, book: TokenBook): string[] {
  const show = (amount: bigint | string): string => formatToken(amount, book.onNear(claim.token_id));
  const fee = parts.reduce((sum, part) => sum + part.fee, 0n);
  return [
    `Pay ${show(claim.amount)} to ${claim.owner}`,
    ...parked.map(
      ({ index, amount }) => `  ${show(amount)} of it is parked as number ${index}, and is restored first.`,
    ),
    ...(parked.length === MAX_RESTORED_AT_ONCE ? ["  More may be parked: claim again afterwards."] : []),
    ...(parts.length > 1 ? [`  It goes in ${parts.length} parts, as it is more than one transfer can carry.`] : []),
    ...(fee > 0n ? [`  The bridge's fee is ${show(fee)}.`] : []),
  ];
}

async function payOut(session: Session, input: Input): Promise<void> {
  const { adapter, keys } = session;
  const { coverFee } = input;
  const owner: ChainAddress = input.owner ? readAddress(input.owner) : `near:${keys.accountId()}`;
  const book = await openTokenBook(adapter);
  const only = input.token === undefined ? undefined : await book.findOnNear(input.token);
  const { proven, unproven } = await findParked(session, input, owner, only?.nearId);
  const all = (await getHoldings(adapter, { owner, parked: proven, coverFee })).filter(
    ({ claim }) => !only || claim.token_id === only.nearId,
  );
  for (const { index, amount, tokenId } of unproven) {
    const what = `${formatToken(amount, book.onNear(tokenId))} parked as number ${index}`;
    note(`The server lists ${what}, but has no proof that holds. Try again. Or: ${WITHOUT_SERVER}`);
  }

  const holdings = all.filter(({ hold }) => !hold);
  const held = all.flatMap(({ claim, hold }) => (hold ? { ...claim, ...hold } : []));
  const details = {
    claims: holdings.flatMap(({ recorded }) => recorded ?? []),
    parked: holdings.flatMap(({ parked }) => parked),
    held,
    unproven,
  };
  if (all.length === 0) {
    const none = `${owner} has no claim${only ? ` on ${only.symbol}` : "s"}${unproven.length > 0 ? " that can be proven" : ""}.`;
    return printResult(input, { ...details, transactions: [] }, [none]);
  }
  for (const { amount, token_id, message, shortfall } of held) {
    const remedy = shortfall === undefined ? "" : " Add --cover-fee to pay that.";
    note(`${formatToken(amount, book.onNear(token_id))} is held. ${message}${remedy}`);
  }
  // If all are held, building them refuses with the first one's reason.
  const request = { accountId: keys.accountId(), holdings: holdings.length > 0 ? holdings : all, coverFee };
  const steps = await buildHoldingsPayout(adapter, request);
  await submitAndReport(session, { summary: holdings.flatMap((each) => describe(each, book)), steps, details });
}

export async function claim(input: Input): Promise<void> {
  const session = await openSession(input);
  // A list does not bring itself up to date, as a server does.
  for (let triesLeft = input.parkedFrom === undefined ? MAX_TRIES - 1 : 0; ; triesLeft--) {
    try {
      return await payOut(session, input);
    } catch (error) {
      if (triesLeft === 0 || !(error instanceof ClientError) || error.code !== "BAD_PROOF") throw error;
      note("Another claim was parked or restored meanwhile. Trying again with new proofs.");
    }
  }
}
