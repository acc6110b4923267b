import { buildRegistration, getAuction, getToken } from "@estuary/amm-client";
import { type Chain, chainOf } from "@estuary/amm-contracts";
import { type BidQuote, buildBid, chainNameOf, parseAddress, quoteBid } from "@estuary/bridge-adapter";
import { type Options, openSession, type Session } from "../../session.ts";
import { ifKeyed } from "../../settings/keyring.ts";
import { ownAddress } from "../../signers.ts";
import { submit } from "../../submit.ts";
import { CliError } from "../../terminal/errors.ts";
import { formatTime, formatToken } from "../../terminal/format.ts";
import { note, table } from "../../terminal/output.ts";
import { openTokenBook, readAddress, readAmount, type TokenBook } from "../../token-book.ts";
import { followAndReport } from "../../tracking.ts";

interface BidInput extends Options {
  id: number;
  amount: string;
  token: string;
  maxPrice: string;
  to?: string;
  from?: string;
  refundTo?: string;
  feeInToken?: boolean;
  wait: boolean;
}

async function describeBid({ network }: Session, book: TokenBook, quote: BidQuote): Promise<string[]> {
  const [tokenIn, tokenOut] = await Promise.all([book.at(quote.tokenIn), book.at(quote.tokenOut)]);
  const fees = await Promise.all(
    quote.fees.map(async ({ amount, token }) => formatToken(amount, await book.at(token))),
  );
  const { refund } = quote;
  const way = refund.asClaim ? "held as a claim" : `refunded on ${chainNameOf(network, refund.chain)}`;
  return table([
    ["Bid", `${formatToken(quote.amountIn, tokenIn)} on ${chainNameOf(network, chainOf(quote.tokenIn))}`],
    ["Top price", `${quote.topPrice} each, the highest of the auction's prices within yours`],
    ["If filled whole", `at least ${formatToken(quote.minAmountOut, tokenOut)}`],
    quote.recipient && ["Recipient", quote.recipient],
    fees.length > 0 && ["Fees", fees.join(" + ")],
    ["If outbid", `${formatToken(refund.amount, await book.at(refund.token))} is ${way}`],
    ["Held until", `${formatTime(quote.terms.deadline)}; a bid cannot be cancelled`],
  ]);
}

/** The user's account on NEAR, if the token cannot be paid on the chain that they bid from. */
async function fallbackAccount(session: Session, tokenId: string, source: Chain): Promise<string | undefined> {
  const routes = (await getToken(session.adapter.exchange(), tokenId))?.routes ?? [];
  if (source === "near" || routes.some(({ chain }) => chain === source)) return undefined;
  const accountId = await ifKeyed(() => ownAddress(session, "near"));
  if (accountId)
    note(`${tokenId} has no route to ${chainNameOf(session.network, source)}, so it goes to ${accountId}.`);
  return accountId;
}

export async function bid(input: BidInput): Promise<void> {
  const session = await openSession(input);
  const { adapter } = session;
  const [book, { tokenId }] = await Promise.all([openTokenBook(adapter), getAuction(adapter.exchange(), input.id)]);
  const tokenIn = await book.find(input.token);
  const source = chainOf(tokenIn.address);
  const signer = input.from && (input.dryRun || input.export) ? input.from : await ownAddress(session, source);
  if (input.from && parseAddress(input.from, source) !== parseAddress(signer, source))
    throw CliError.usage(`--from is ${input.from}, but the signer is ${signer}.`);

  const accountId = input.to === undefined ? await fallbackAccount(session, tokenId, source) : undefined;
  const named = input.to ?? accountId;
  const quote = await quoteBid(adapter, {
    auctionId: input.id,
    tokenIn: tokenIn.address,
    amountIn: readAmount(input.amount, tokenIn),
    maxPrice: input.maxPrice,
    sender: signer,
    recipient: named && readAddress(named),
    refundTo: input.refundTo,
    ownAddresses: accountId ? [`near:${accountId}`] : [],
    relayerFee: input.feeInToken ? "token" : undefined,
  });
  // With a key on NEAR, the user can register there, and their tokens need not be held as a claim.
  const registration = accountId ? await buildRegistration(adapter.rpc, { accountId, contractId: tokenId }) : [];
  const sent = await submit(session, {
    summary: await describeBid(session, book, quote),
    steps: [...registration, ...(await buildBid(adapter, quote))],
    details: { quote },
    warnings: quote.warnings.filter(({ code }) => !accountId || code !== "PAID_AS_CLAIM"),
    recheck: () => buildBid(adapter, quote),
  });
  await followAndReport(session, sent, { auctionId: input.id, quote }, input.wait);
}
