// An app that builds orders can take a part of what they buy. It is paid into its deposits on the exchange.
import { MAX_INTEGRATOR_FEE_BPS, STORAGE_BYTES, storageCost } from "@estuary/amm-contracts";
import { checkAccountId, checkInteger } from "../checks.ts";
import { RequestError } from "../errors.ts";
import { exchangeEvents, type TransactionOutcome } from "../near/outcome.ts";
import type { UnsignedTransaction } from "../near/transaction.ts";
import { type Exchange, getConfig, getToken, viewExchange } from "../views/exchange.ts";
import { callExchange, plan, type Signed } from "./call.ts";
import { openDeposits } from "./registration.ts";

export interface Integrator {
  number: number;
  accountId: string;
  maxFeeBps: number;
  /** An order that buys any other token pays it nothing. */
  tokenIds: string[];
}

export interface RegisterIntegratorRequest extends Signed {
  /** 1 to 100. It can never be changed. */
  maxFeeBps: number;
  /** The tokens to be paid in. */
  tokenIds: string[];
}

async function requireIntegrators(exchange: Exchange): Promise<[]> {
  if ((await getConfig(exchange)).state_version >= 2) return [];
  throw new RequestError("BAD_VERSION", `${exchange.exchangeId} has no integrators until it is upgraded.`);
}

export async function getIntegrator(exchange: Exchange, number: number): Promise<Integrator | null> {
  const view = await viewExchange(exchange, "get_integrator", { number }).catch(async (error: unknown) => {
    await requireIntegrators(exchange);
    throw error;
  });
  if (!view) return null;
  const tokenIds = await viewExchange(exchange, "get_user_whitelisted_tokens", { account_id: view.account_id });
  return { number, accountId: view.account_id, maxFeeBps: view.max_fee_bps, tokenIds };
}

/** Lets an integrator be paid in further tokens. Empty if it already is. */
export async function buildIntegratorTokens(
  exchange: Exchange,
  { accountId, tokenIds }: Omit<RegisterIntegratorRequest, "maxFeeBps">,
): Promise<UnsignedTransaction[]> {
  checkAccountId(accountId, "account");
  const distinct = [...new Set(tokenIds)];
  for (const tokenId of distinct) checkAccountId(tokenId, "token");
  const unknown = distinct[(await Promise.all(distinct.map((id) => getToken(exchange, id)))).indexOf(null)];
  if (unknown) throw new RequestError("UNKNOWN_TOKEN", `${unknown} is not listed and has no pool.`);
  return plan(openDeposits(exchange, accountId, distinct));
}

export async function buildRegisterIntegrator(
  exchange: Exchange,
  request: RegisterIntegratorRequest,
): Promise<UnsignedTransaction[]> {
  const { accountId, maxFeeBps } = request;
  checkInteger(maxFeeBps, 1, MAX_INTEGRATOR_FEE_BPS, "integrator's fee, in basis points,");
  const options = { deposit: storageCost(STORAGE_BYTES.integrator), description: "Register as an integrator" };
  return plan(
    requireIntegrators(exchange),
    buildIntegratorTokens(exchange, request),
    callExchange(exchange, accountId, "register_integrator", { max_fee_bps: maxFeeBps }, options),
  );
}

/** The number that orders name, from the outcomes of `buildRegisterIntegrator`'s transactions. */
export function registeredIntegrator(outcomes: TransactionOutcome[], exchangeId: string): number {
  const events = outcomes.flatMap((outcome) => exchangeEvents(outcome, exchangeId));
  const registered = events.find((each) => each.event === "integrator_registered");
  if (registered) return registered.data.number;
  throw new RequestError("UNKNOWN_INTEGRATOR", `None of these transactions registered an integrator on ${exchangeId}.`);
}
