import { type Chain, chainOf, isForeignChain } from "@estuary/amm-contracts";
import {
  amountAtPrice,
  buildSwap,
  parseAddress,
  quoteExactOutput,
  quoteSwap,
  requireNoNewWarnings,
  type SwapQuote,
  type SwapRequest,
} from "@estuary/bridge-adapter";
import { describeQuote } from "../quote-lines.ts";
import { type Options, openSession, type Session } from "../session.ts";
import { ifKeyed } from "../settings/keyring.ts";
import { ownAddress } from "../signers.ts";
import { submit } from "../submit.ts";
import { CliError, messageOf } from "../terminal/errors.ts";
import { printResult } from "../terminal/output.ts";
import { isAttended, stopIfStrict, warningLines } from "../terminal/warnings.ts";
import { openTokenBook, readAmount, type Token } from "../token-book.ts";
import { followAndReport } from "../tracking.ts";

interface QuoteInput extends Options {
  amount: string;
  tokenIn: string;
  tokenOut: string;
  exactOut?: boolean;
  to?: string;
  from?: string;
  refundTo?: string;
  /** In whole input tokens. */
  maxRefundFee?: string;
  /** In basis points, as is `maxTwapDeviation`. */
  slippage?: number;
  limit?: string;
  rest?: boolean;
  /** In seconds. */
  deadline?: number;
  maxTwapDeviation?: number;
  parts?: number;
  /** In seconds. */
  every?: number;
  /** In whole input tokens. */
  leastFill?: string;
  integrator?: number;
  /** In basis points, as is `maxAverageLoss`. */
  integratorFee?: number;
  maxAverageLoss?: number;
  fill?: boolean;
  feeInToken?: boolean;
  /** In basis points. */
  relayerMargin?: number;
}

/** The user's own addresses on the chains where one was typed, so that typing one's own is not warned of. */
async function ownAddresses(
  session: Session,
  { to, refundTo }: QuoteInput,
  source: Chain,
  destination: Chain,
): Promise<string[]> {
  const prefix = refundTo?.trim().toLowerCase().split(":")[0] ?? "";
  const refundChain = prefix === "near" || isForeignChain(prefix) ? prefix : source;
  const chains = [...(to ? [destination] : []), ...(refundTo ? [refundChain] : [])];
  // The command needs no key there, so one that is missing or unreadable is no error.
  const found = await Promise.allSettled(chains.map(async (chain) => `${chain}:${await ownAddress(session, chain)}`));
  return found.flatMap((each) => (each.status === "fulfilled" ? [each.value] : []));
}

function readInputAmount(flag: string, text: string | undefined, tokenIn: Token): bigint | undefined {
  try {
    return text === undefined ? undefined : readAmount(text, tokenIn);
  } catch (error) {
    throw CliError.usage(`${flag} is an amount of ${tokenIn.symbol}. ${messageOf(error)}`);
  }
}

async function price(session: Session, input: QuoteInput): Promise<{ quote: SwapQuote; lines: string[] }> {
  const { adapter, network } = session;
  if (input.limit !== undefined && input.slippage !== undefined) {
    throw CliError.usage("--limit and --slippage both set the minimum. Give one of them.");
  }
  if (input.limit !== undefined && input.exactOut) {
    throw CliError.usage("--limit and --exact-out both set the minimum. Give one of them.");
  }
  if ((input.parts === undefined) !== (input.every === undefined)) {
    throw CliError.usage("--parts and --every go together, as in --parts 10 --every 15m.");
  }
  const book = await openTokenBook(adapter);
  const [tokenIn, tokenOut] = [await book.find(input.tokenIn), await book.find(input.tokenOut)];
  const [source, destination] = [chainOf(tokenIn.address), chainOf(tokenOut.address)];
  const amount = readAmount(input.amount, input.exactOut ? tokenOut : tokenIn);
  const decimals = { in: tokenIn.decimals, out: tokenOut.decimals };
  const sender = input.from ?? (await ifKeyed(() => ownAddress(session, source)));
  const terms: Omit<SwapRequest, "amountIn"> = {
    tokenIn: tokenIn.address,
    tokenOut: tokenOut.address,
    sender,
    recipient: input.to ?? (source === destination ? sender : await ifKeyed(() => ownAddress(session, destination))),
    refundTo: input.refundTo,
    maxRefundFee: readInputAmount("--max-refund-fee", input.maxRefundFee, tokenIn),
    parts: input.parts,
    everySeconds: input.every,
    leastFill: readInputAmount("--least-fill", input.leastFill, tokenIn),
    maxAverageLossBps: input.maxAverageLoss,
    integrator: input.integrator,
    integratorFeeBps: input.integratorFee,
    ownAddresses: await ownAddresses(session, input, source, destination),
    slippageBps: input.slippage,
    limitAmountOut: input.limit === undefined ? undefined : amountAtPrice(amount, input.limit, decimals),
    mayRest: input.rest,
    deadlineSeconds: input.deadline,
    maxTwapDeviationBps: input.maxTwapDeviation,
    fill: input.fill,
    relayerFee: input.feeInToken ? "token" : undefined,
    relayerMarginBps: input.relayerMargin,
  };
  const quote = await (input.exactOut
    ? quoteExactOutput(adapter, { ...terms, amountOut: amount })
    : quoteSwap(adapter, { ...terms, amountIn: amount }));
  return { quote, lines: await describeQuote(network, book, quote) };
}

export async function quote(input: QuoteInput): Promise<void> {
  const priced = await price(await openSession(input), input);
  const { warnings } = priced.quote;
  stopIfStrict(input, warnings);
  printResult(input, priced.quote, [...priced.lines, ...warningLines(warnings)]);
}

/** A refund goes to the sender by default, so an order must not name one sender and be signed by another. */
async function checkParties(session: Session, { tokenIn, tokenOut, sender, recipient }: SwapQuote): Promise<void> {
  const { dryRun, export: exported } = session.options;
  const source = chainOf(tokenIn);
  if (!sender || !(dryRun || exported)) {
    const signer = parseAddress(await ownAddress(session, source), source);
    if (signer !== sender) throw CliError.usage(`--from is ${sender}, but the signer is ${signer}.`);
  }
  if (!recipient) throw CliError.usage(`Give --to: the address on ${chainOf(tokenOut)} that gets the tokens.`);
}

export async function swap(input: QuoteInput & { wait: boolean }): Promise<void> {
  const session = await openSession(input);
  const { quote, lines } = await price(session, input);
  await checkParties(session, quote);
  const build = (): ReturnType<typeof buildSwap> => buildSwap(session.adapter, quote);
  async function recheck(): Promise<void> {
    await build();
    if (isAttended()) requireNoNewWarnings(quote, (await price(session, input)).quote);
  }
  const sent = await submit(session, {
    summary: lines,
    steps: await build(),
    details: { quote },
    warnings: quote.warnings,
    recheck,
  });
  await followAndReport(session, sent, { quote }, input.wait);
}
