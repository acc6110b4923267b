// What an owner signs to be paid the tokens that leave a pool of any kind, and what each payout comes to.
import { lessSlippage, type Market, orderPaths, type Quote, quoteSales, type Router } from "@estuary/amm-client";
import {
  type ChainAddress,
  chainOf,
  type ExitInto,
  type ExitPreview,
  encodePaths,
  exitRouteOf,
  isOwnAddress,
  type LeavePool,
  localAddressOf,
  maxFeeOn,
  type TokenView,
} from "@estuary/amm-contracts";
import { type BridgeAdapter, currentTime } from "../adapter.ts";
import { isOnNear, parseRecipient, parseTokenAddress } from "../address.ts";
import { isNativeCoin } from "../chain-kind.ts";
import { checkQuote } from "../checks/check-quote.ts";
import { startLookups } from "../checks/lookups.ts";
import { BridgeError } from "../errors.ts";
import { chainNameOf } from "../network.ts";
import { readAddresses, readParties } from "../swap/parties.ts";
import { checkRouteFee, termsOf } from "../swap/payout.ts";
import { checkImpact, routeListed } from "../swap/route.ts";
import type { SwapWarning } from "../swap/types.ts";
import { resolveToken } from "../tokens.ts";

/** As for a refund: a fair rise of a route's fee must still pay a relayer. */
const FEE_HEADROOM = 2n;
const DEADLINE_SECONDS = 20 * 60;

export interface ExitOptions {
  /** Sell everything for this token, on any chain. Left out: each token goes to the owner. */
  into?: string;
  /** With `into`. Default: the owner's address on that chain, which is all that a signature can pay. */
  recipient?: string;
  /** With `into`: the least to deliver, in its raw units, in place of the slippage. */
  minAmountOut?: bigint;
  /** Default 50. */
  slippageBps?: number;
}

export interface ExitPayout {
  /** On the chain where it is paid; on NEAR for a claim. Amounts are in its raw units. */
  token: ChainAddress;
  recipient: ChainAddress;
  amount: bigint;
  minAmount: bigint;
  /** The route's fee and any dust, in the token's units on NEAR. */
  fee: { token: ChainAddress; amount: bigint };
  /** It cannot be sent now, and is held whole for the owner. */
  asClaim: boolean;
}

export type ExitTerms = Pick<LeavePool, "min_amounts" | "max_fees" | "into" | "deadline">;

export interface PricedExit {
  terms: ExitTerms;
  payouts: ExitPayout[];
  /** The sales that `into` needs. */
  trades: Quote[];
  warnings: SwapWarning[];
}

export interface Leaving {
  owner: ChainAddress;
  tokenIds: string[];
  /** What leaves the pool now. */
  amounts: bigint[];
  /** For a range: the minimums to sign, and the fees that `amounts` includes and they do not. */
  bounds?: { minimums: bigint[]; earned: bigint[] };
  /** With those amounts taken out. */
  market: Market;
  /** The exchange's own answer for these terms. */
  preview(terms: ExitTerms): Promise<ExitPreview>;
}

type Previewed = Extract<ExitPreview, { ok: true }>["payouts"][number];

async function previewed({ preview }: Leaving, terms: ExitTerms): Promise<Previewed[]> {
  const answer = await preview(terms);
  if (answer.ok) return answer.payouts;
  const code =
    answer.code === "SLIPPAGE" ? "AMOUNT_TOO_SMALL" : answer.code === "NO_BRIDGE_ROUTE" ? answer.code : "BAD_OPTION";
  throw new BridgeError(code, `The exchange would refuse this: ${answer.detail}.`);
}

/** The checks of a plain transfer from NEAR, which is what a payout is. */
async function checkPayout(
  adapter: BridgeAdapter,
  owner: ChainAddress,
  token: TokenView,
  payout: ExitPayout,
): Promise<SwapWarning[]> {
  const { recipient, amount, minAmount } = payout;
  const request = { tokenIn: `near:${token.token_id}`, tokenOut: payout.token, amountIn: amount, recipient };
  const addresses = readAddresses(adapter, { ...request, ownAddresses: [owner] });
  const lookups = startLookups(adapter, addresses);
  const parties = await readParties(adapter, addresses);
  const warnings = await Promise.all([
    checkQuote(lookups, { parties, amountIn: amount, amountOut: amount, minAmountOut: minAmount }),
    checkRouteFee(adapter, token, { what: "payout", chain: chainOf(recipient), payee: recipient, amount }),
  ]);
  return warnings.flat();
}

async function priceHome(adapter: BridgeAdapter, leaving: Leaving, slippageBps: number): Promise<PricedExit> {
  const { owner, tokenIds, amounts, market } = leaving;
  const chain = chainOf(owner);
  const tokens = tokenIds.map((tokenId) => market.tokens.get(tokenId) as TokenView);
  const routes = tokens.map((token) => exitRouteOf(token, chain));
  const minimums = leaving.bounds?.minimums ?? amounts.map((amount) => lessSlippage(amount, slippageBps));
  // With no route yet, the bound is what the exchange allows a refund that signed none.
  const maxFees = routes.map((route, i) => (route ? FEE_HEADROOM * BigInt(route.fee) : (amounts[i] as bigint) / 20n));
  const terms = { min_amounts: minimums.map(String), ...(chain !== "near" && { max_fees: maxFees.map(String) }) };

  const paid = (await previewed(leaving, terms)).map(async ({ token_id, amount, delivered }) => {
    const i = tokenIds.indexOf(token_id);
    const least = (minimums[i] as bigint) + (leaving.bounds?.earned[i] ?? 0n);
    const [route, onNear] = [routes[i], `near:${token_id}` as const];
    const fee = { token: onNear, amount: BigInt(amount) - BigInt(delivered ?? amount) };
    const held = {
      token: onNear,
      recipient: owner,
      amount: BigInt(amount),
      minAmount: least,
      fee,
      asClaim: delivered === null,
    };
    if (delivered === null) {
      const cause = route ? "its fee is over a quarter of it" : "it has no route there";
      const message = `${token_id} cannot be paid on ${chainNameOf(adapter.network, chain)} now, as ${cause}. It would be held as a claim until it can. Leaving into one token avoids that.`;
      return { payout: held, warnings: [{ code: "PAID_AS_CLAIM", message, address: onNear } as const] };
    }
    if (!route) return { payout: held, warnings: [] };
    const { address, unit } = termsOf(route);
    const most = maxFees[i] as bigint;
    const minAmount = (least - (most < maxFeeOn(least) ? most : maxFeeOn(least))) / unit;
    const payout = { ...held, token: address, amount: BigInt(delivered) / unit, minAmount };
    return { payout, warnings: await checkPayout(adapter, owner, tokens[i] as TokenView, payout) };
  });
  const all = await Promise.all(paid);
  return {
    terms,
    payouts: all.map(({ payout }) => payout),
    trades: [],
    warnings: all.flatMap<SwapWarning>(({ warnings }) => warnings),
  };
}

function recipientOf(
  { network }: BridgeAdapter,
  owner: ChainAddress,
  token: ChainAddress,
  named?: string,
): ChainAddress {
  const chain = chainOf(token);
  const [here, there] = [chainOf(owner), chain].map((each) => chainNameOf(network, each));
  const isSameKey = (address: ChainAddress): boolean =>
    address === owner || (isOwnAddress(owner, address) && chainOf(owner) !== "sol" && chain !== "sol");
  const own = `${chain}:${localAddressOf(owner)}` as const;
  const recipient = named === undefined ? own : parseRecipient(named, chain);
  if (isOnNear(owner) ? named !== undefined || chain === "near" : isSameKey(recipient)) return recipient;
  throw new BridgeError(
    "BAD_RECIPIENT",
    isOnNear(owner)
      ? `Name the address on ${there} that gets the tokens.`
      : `A signature pays only its owner's own address, so a position owned on ${here} leaves ${chainOf(owner) === "sol" ? "on Solana" : "on an EVM chain"}, to ${localAddressOf(owner)}.`,
  );
}

async function priceInto(
  adapter: BridgeAdapter,
  leaving: Leaving,
  options: ExitOptions,
  slippageBps: number,
): Promise<PricedExit> {
  const { owner, tokenIds, amounts, market } = leaving;
  const address = parseTokenAddress(options.into as string);
  const recipient = recipientOf(adapter, owner, address, options.recipient);
  if (market.config.paused || tokenIds.some((tokenId) => market.tokens.get(tokenId)?.paused))
    throw new BridgeError(
      "PAUSED",
      "Trading is paused, so nothing can be sold. Removing each token as it is still works.",
    );
  const { nearId, unit } = await resolveToken(adapter, address);

  const warnings: SwapWarning[] = [];
  const route: Router = (state, wanted) => {
    const routed = routeListed(state, wanted);
    warnings.push(...routed.warnings, ...checkImpact(routed.trade));
    return routed.trade;
  };
  const sales = quoteSales(market, { tokenIds, amounts, tokenOut: nearId }, route);
  const into: ExitInto = {
    token_id: nearId,
    recipient,
    min_delivered: "0",
    paths: sales.map((sale) => (sale ? encodePaths(orderPaths(sale)) : "")),
    ...(isOnNear(address) && isNativeCoin(address) && { unwrap: true }),
  };
  const [{ amount: bought, delivered }] = (await previewed(leaving, { into })) as [Previewed];
  const amount = BigInt(delivered ?? 0) / unit;
  const minAmount = options.minAmountOut ?? lessSlippage(amount, slippageBps);
  if (minAmount > amount)
    throw new BridgeError("PRICE_MISSED", "The minimum is above what the pools give now. Lower it.");

  const fee = { token: `near:${nearId}` as const, amount: BigInt(bought) - BigInt(delivered ?? 0) };
  const payout = { token: address, recipient, amount, minAmount, fee, asClaim: false };
  warnings.push(...(await checkPayout(adapter, owner, market.tokens.get(nearId) as TokenView, payout)));
  const terms = { into: { ...into, min_delivered: `${minAmount * unit}` } };
  return { terms, payouts: [payout], trades: sales.filter((sale) => sale !== null), warnings };
}

export async function priceExit(adapter: BridgeAdapter, leaving: Leaving, options: ExitOptions): Promise<PricedExit> {
  const { into, recipient, minAmountOut, slippageBps = 50 } = options;
  if (!Number.isInteger(slippageBps) || slippageBps < 0 || slippageBps > 5_000)
    throw new BridgeError("BAD_OPTION", "The slippage must be 0 to 5000 basis points.");
  if (into === undefined && (recipient ?? minAmountOut) !== undefined)
    throw new BridgeError("BAD_OPTION", "A recipient and a minimum are for leaving into one token. Name that token.");
  const [priced, now] = await Promise.all([
    into === undefined ? priceHome(adapter, leaving, slippageBps) : priceInto(adapter, leaving, options, slippageBps),
    currentTime(adapter),
  ]);
  const warnings = priced.warnings.filter(
    (each, i, all) => all.findIndex(({ message }) => message === each.message) === i,
  );
  // A signature has its own end.
  const deadline = isOnNear(leaving.owner) && { deadline: now + DEADLINE_SECONDS };
  return { ...priced, warnings, terms: { ...priced.terms, ...deadline } };
}
