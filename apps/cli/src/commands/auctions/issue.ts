// Opening an auction, settling it and paying it out.
import {
  buildCreateAuction,
  buildPrepayBids,
  createdAuctionId,
  exchangeEvents,
  getAuction,
  getBids,
  getToken,
  hasProceeds,
  outcomeOfBid,
  planAuction,
  RequestError,
} from "@estuary/amm-client";
import { formatAuctionPrice } from "@estuary/amm-math";
import { buildAuctionClaim, chainNameOf, foreignChainsOf } from "@estuary/bridge-adapter";
import { type Options, openSession, type Session } from "../../session.ts";
import { submit, submitAndReport } from "../../submit.ts";
import { CliError, EXIT } from "../../terminal/errors.ts";
import { formatDuration, formatNear, formatPercent, formatTime, formatToken } from "../../terminal/format.ts";
import { note, printResult, table } from "../../terminal/output.ts";
import { openTokenBook, readAmount } from "../../token-book.ts";
import { describeAuction, ownersOf, summaryOf } from "./show.ts";

/** Durations are in seconds, and percentages in basis points. */
interface CreateInput extends Options {
  token: string;
  supply: string;
  quoteToken: string;
  floor: string;
  duration: number;
  startsIn?: number;
  minRaise?: string;
  minBid?: string;
  poolShare?: number;
  poolFee?: number;
  lock?: number;
  prepaidBids?: number;
}

/** Bidders on a chain with no route need an account on NEAR for their tokens. */
async function describeReach({ adapter, network }: Session, tokenId: string): Promise<string[]> {
  const routes = (await getToken(adapter.exchange(), tokenId))?.routes ?? [];
  const missing = foreignChainsOf(network).filter((chain) => !routes.some((route) => route.chain === chain));
  if (missing.length === 0) return [];
  const names = missing.map((chain) => chainNameOf(network, chain)).join(", ");
  return [
    `Winners cannot be paid on ${names}. For that, register the token there (estuary token register), and have the operator open its routes (estuary admin route confirm).`,
  ];
}

export async function create(input: CreateInput): Promise<void> {
  const session = await openSession(input);
  const exchange = session.adapter.exchange();
  const book = await openTokenBook(session.adapter);
  const [token, quote] = [await book.findOnNear(input.token), await book.findOnNear(input.quoteToken)];
  const inQuote = (text?: string): bigint | undefined => (text === undefined ? undefined : readAmount(text, quote));
  const plan = await planAuction(exchange, {
    accountId: session.keys.accountId(),
    tokenId: token.nearId,
    supply: readAmount(input.supply, token),
    quoteId: quote.nearId,
    floor: input.floor,
    durationSeconds: input.duration,
    startsInSeconds: input.startsIn,
    minRaise: inQuote(input.minRaise),
    minBid: inQuote(input.minBid),
    poolShareBps: input.poolShare,
    poolFeeBps: input.poolFee,
    lockSeconds: input.lock,
    prepaidBids: input.prepaidBids,
  });
  const [floor, top] = [plan.levels[0], plan.levels.at(-1)].map((level) => formatAuctionPrice(level ?? 0n, plan));
  const summary = table([
    ["Sell", `${formatToken(plan.supply, token)}, for ${formatDuration(plan.durationSeconds)}`],
    ["Prices", `${floor} to ${top} ${quote.symbol} each`],
    ["Least raise", formatToken(plan.minRaise, quote)],
    ["Pool", `${formatPercent(plan.poolShareBps)} of the raise, locked for ${formatDuration(plan.lockSeconds)}`],
    ["Escrow", `${formatToken(plan.escrow, token)}, with the pool's reserve`],
    ["Storage", `${formatNear(plan.storageCost)} for ${plan.prepaidBids} bids; what is not used comes back`],
  ]);
  const steps = await buildCreateAuction(exchange, plan).catch((error: unknown) => {
    if (!(error instanceof RequestError) || error.code !== "NOT_ENOUGH_BALANCE") throw error;
    note(...summary);
    throw error;
  });
  const sent = await submit(session, { summary: [...summary, ...(await describeReach(session, token.nearId))], steps });
  if (!sent) return;
  const auction = await getAuction(exchange, createdAuctionId(sent.outcomes, exchange.exchangeId));
  const line = `Opened auction ${auction.id}, until ${formatTime(auction.endsAt)}. To watch it: estuary auction show ${auction.id}`;
  printResult(input, { ...summaryOf(auction), transactions: sent.transactions }, [line]);
}

export async function prepay(input: Options & { id: number; count: number }): Promise<void> {
  const session = await openSession(input);
  const exchange = session.adapter.exchange();
  const { id: auctionId, endsAt, readAt } = await getAuction(exchange, input.id);
  if (readAt >= endsAt) throw CliError.usage(`Auction ${auctionId} has ended, and takes no more bids.`);
  const steps = buildPrepayBids(exchange, { accountId: session.keys.accountId(), auctionId, count: input.count });
  await submitAndReport(session, { summary: [`Prepay ${input.count} more bids`], steps });
}

/** A keeper races for the same calls. Losing to it is no failure, so what is left is looked at again. */
async function despiteKeeper(attempt: () => Promise<void>): Promise<void> {
  const MAX_TRIES = 5;
  for (let tried = 1; ; tried++) {
    try {
      return await attempt();
    } catch (error) {
      const isRace = error instanceof Error && /settled already|is paid out|nothing for its issuer/.test(error.message);
      if (!isRace || tried === MAX_TRIES) throw error;
      note("Someone else did that first.");
    }
  }
}

export async function settle(input: Options & { id: number }): Promise<void> {
  const session = await openSession(input);
  const { adapter, keys } = session;
  await despiteKeeper(async () => {
    const auction = await getAuction(adapter.exchange(), input.id);
    const steps = await buildAuctionClaim(adapter, { accountId: keys.accountId(), auction });
    const sent = steps.length > 0 ? await submit(session, { summary: [], steps }) : { transactions: [] };
    if (!sent) return;
    const settled = await getAuction(adapter.exchange(), input.id);
    const result = { ...summaryOf(settled), transactions: sent.transactions };
    printResult(input, result, describeAuction(settled, await openTokenBook(adapter)));
  });
}

export async function claim(input: Options & { id: number; owner?: string; all?: boolean }): Promise<void> {
  if (input.all && input.owner) throw CliError.usage("--all and --owner both choose the bids. Give one of them.");
  const session = await openSession(input);
  const { adapter, keys } = session;
  const exchange = adapter.exchange();
  const [owners, book] = await Promise.all([ownersOf(session, input.owner), openTokenBook(adapter)]);

  await despiteKeeper(async () => {
    const auction = await getAuction(exchange, input.id);
    const [token, quote] = [book.onNear(auction.tokenId), book.onNear(auction.quoteId)];
    const bids = (await getBids(exchange, auction)).filter(
      ({ owner, recipient }) => input.all || owners.includes(owner) || owners.includes(recipient),
    );
    const isIssuer = input.all || owners.includes(`near:${auction.issuerId}`);
    const proceeds = isIssuer && (auction.state === "ended" || hasProceeds(auction));
    const steps = await buildAuctionClaim(adapter, { accountId: keys.accountId(), auction, bids, proceeds });
    const details = {
      auctionId: auction.id,
      bids: bids.map((bid) => ({ bidNumber: bid.bid_number, ...outcomeOfBid(auction, bid) })),
    };
    if (steps.length === 0) {
      const none = `Auction ${auction.id} holds nothing to pay out now. A keeper may have sent it already.`;
      return printResult(input, { ...details, transactions: [] }, [none]);
    }

    const summary = details.bids.map(
      ({ bidNumber, tokens, refund }) =>
        `Bid ${bidNumber} wins ${formatToken(tokens, token)}, and gets ${formatToken(refund, quote)} back`,
    );
    const sent = await submit(session, { summary, steps, details });
    if (!sent) return;
    const events = sent.outcomes.flatMap((outcome) => exchangeEvents(outcome, exchange.exchangeId));
    const isHeld = events.some(({ event }) => event === "claim_changed" || event === "claim_parked");
    const line = isHeld ? "Some of it could not be sent, and is held for its owner: see estuary claim." : "Done.";
    printResult(input, { ...details, transactions: sent.transactions }, [line]);
    if (isHeld) process.exitCode = EXIT.attention;
  });
}
