import { ATTACHED_GAS, type ExactInAction, type ExactOutAction, type SwapOptions } from "@estuary/amm-contracts";
import { checkAccountId, plusSlippage } from "../checks.ts";
import { RequestError } from "../errors.ts";
import type { NearRpc } from "../near/rpc.ts";
import type { UnsignedTransaction } from "../near/transaction.ts";
import type { Hop } from "../router/execute.ts";
import type { Quote } from "../router/quote.ts";
import type { Exchange } from "../views/exchange.ts";
import { callExchange, plan, type Signed } from "./call.ts";
import { checkDeposit } from "./deposits.ts";
import { checkIsWrappedNear, prepayClaim, transferToExchange } from "./funding.ts";
import { buildRegistration, checkRecipient, openDeposits } from "./registration.ts";

const DEFAULT_LIFETIME_SECONDS = 20 * 60;
/** Later than this (the year 5138), a time must be in milliseconds. */
const LATEST_DEADLINE = 99_999_999_999;

export interface SwapRequest extends Signed {
  quote: Quote;
  /** Default: the signer. */
  recipientId?: string;
  /** Unix seconds. Default: 20 minutes from now, on the chain's clock. */
  deadline?: number;
  referralId?: string;
  /** Pay with NEAR. What an exact-output swap does not spend comes back as wNEAR. */
  wrapNear?: boolean;
  /** Receive NEAR. */
  unwrapNear?: boolean;
  /** Trade the account's deposits. The output stays on deposit, unless it has a recipient or is unwrapped. */
  fromDeposits?: boolean;
}

export async function checkDeadline(rpc: NearRpc, deadline?: number): Promise<number> {
  const now = (await rpc.block()).timestamp;
  if (deadline === undefined) return now + DEFAULT_LIFETIME_SECONDS;
  if (!Number.isInteger(deadline) || deadline > LATEST_DEADLINE) {
    throw new RequestError("BAD_ARGUMENT", "The deadline must be a Unix time in whole seconds.");
  }
  if (deadline < now) throw new RequestError("DEADLINE", `The deadline passed ${now - deadline} seconds ago.`);
  return deadline;
}

function tradeOf(hop: Hop): { pool_id: number; token_in: string; token_out: string } {
  return { pool_id: hop.poolId, token_in: hop.tokenIn, token_out: hop.tokenOut };
}

/** The minimum is on the sum of the routes, so that one may make up for another. */
function exactInActions({ routes }: Quote): ExactInAction[] {
  return routes.flatMap(({ hops, amountIn }) =>
    hops.map((hop, i) => ({
      ...tradeOf(hop),
      ...(i === 0 && { amount_in: amountIn.toString() }),
      min_amount_out: "0",
    })),
  );
}

function exactOutActions({ routes, slippageBps }: Quote): ExactOutAction[] {
  return routes.flatMap(({ hops, amountIn, amountOut }) =>
    hops.toReversed().map((hop, i) => ({
      ...tradeOf(hop),
      ...(i === 0 && { amount_out: amountOut.toString() }),
      ...(i === hops.length - 1 && { max_amount_in: plusSlippage(amountIn, slippageBps).toString() }),
    })),
  );
}

function depositSwapCall(
  exchange: Exchange,
  { accountId, quote }: SwapRequest,
  options: SwapOptions,
  description: string,
): UnsignedTransaction {
  const call = { gas: ATTACHED_GAS.swap, description };
  return quote.kind === "exactIn"
    ? callExchange(exchange, accountId, "swap", { ...options, actions: exactInActions(quote) }, call)
    : callExchange(exchange, accountId, "swap_by_output", { ...options, actions: exactOutActions(quote) }, call);
}

/** Carries out a quote within its limits. The signer pays to register the recipient, so the whole output arrives. */
export async function buildSwap(exchange: Exchange, request: SwapRequest): Promise<UnsignedTransaction[]> {
  const { rpc, exchangeId } = exchange;
  const { accountId, quote, recipientId, referralId, wrapNear, unwrapNear, fromDeposits } = request;
  const { tokenIn, tokenOut, maxAmountIn } = quote;
  checkAccountId(accountId, "account");
  if (referralId !== undefined) checkAccountId(referralId, "referrer");
  if (wrapNear && fromDeposits)
    throw new RequestError("BAD_ARGUMENT", "A swap from deposits cannot be paid with NEAR.");
  if (recipientId === exchangeId || recipientId === tokenOut) {
    throw new RequestError("BAD_RECIPIENT", `Tokens sent to ${recipientId} would be lost. Choose another recipient.`);
  }

  const [deadline] = await Promise.all([
    checkDeadline(rpc, request.deadline),
    recipientId !== undefined && checkRecipient(rpc, recipientId),
    unwrapNear && checkIsWrappedNear(exchange, tokenOut),
  ]);
  const options: SwapOptions = {
    deadline,
    ...(quote.kind === "exactIn" && { min_amount_out: quote.minAmountOut.toString() }),
    ...(recipientId !== undefined && { swap_out_recipient: recipientId }),
    ...(referralId !== undefined && { referral_id: referralId }),
    ...(unwrapNear && { skip_unwrap_near: false }),
  };
  const description = `Swap ${tokenIn} for ${tokenOut}`;

  const staysOnDeposit = fromDeposits && recipientId === undefined && !unwrapNear;
  const receive = staysOnDeposit
    ? openDeposits(exchange, accountId, [tokenOut])
    : unwrapNear
      ? []
      : buildRegistration(rpc, { accountId, contractId: tokenOut, forAccountId: recipientId });
  const record = prepayClaim(exchange, accountId, tokenOut, recipientId);
  if (fromDeposits) {
    const call = depositSwapCall(exchange, request, options, description);
    return plan(checkDeposit(exchange, accountId, tokenIn, maxAmountIn), receive, record, call);
  }

  const actions = quote.kind === "exactIn" ? exactInActions(quote) : exactOutActions(quote);
  const msg = JSON.stringify({ actions, ...options });
  const transfer = {
    accountId,
    tokenId: tokenIn,
    amount: maxAmountIn,
    msg,
    gas: ATTACHED_GAS.swap,
    description,
    wrapNear,
  };
  return plan(receive, record, transferToExchange(exchange, transfer));
}
