import {
  ATTACHED_GAS,
  type ConfigView,
  type ExchangeCalls,
  MAX_POOLS_PER_COLLECTION,
  PREPAID_CLAIMS,
  STORAGE_BYTES,
  storageCost,
} from "@estuary/amm-contracts";
import { checkAccountId, checkAmount } from "../checks.ts";
import { RequestError } from "../errors.ts";
import type { UnsignedTransaction } from "../near/transaction.ts";
import { getConcentratedStates } from "../views/concentrated.ts";
import { type Exchange, getConfig } from "../views/exchange.ts";
import { getPoolStates } from "../views/pools.ts";
import { checkRampPace } from "../views/ramps.ts";
import { getTokenMetadata } from "../views/token.ts";
import { type CallArguments, callContract, callExchange, ONE_YOCTO, plan, type Signed } from "./call.ts";
import { buildDeposit, getDeposit } from "./deposits.ts";
import { checkNearBalance } from "./funding.ts";
import { checkAddress, registerPayee } from "./orders.ts";
import { checkRecipient, registerOnTokens } from "./registration.ts";

interface Operation {
  description: string;
  /** Default: the owner. The owner may do whatever a guardian may. */
  role?: "guardian" | "fee setter" | "proposed owner" | "anyone";
  gas?: keyof typeof ATTACHED_GAS;
}

const OPERATIONS = {
  pause: { description: "Pause trading", role: "guardian" },
  resume: { description: "Resume trading" },
  propose_owner: { description: "Propose a new owner" },
  accept_ownership: { description: "Accept ownership", role: "proposed owner" },
  set_guardians: { description: "Set the guardians" },
  set_fee_setter: { description: "Name the fee setter" },
  extend_whitelisted_tokens: { description: "List tokens", gas: "withQueries" },
  remove_whitelisted_tokens: { description: "Delist tokens" },
  refresh_token: { description: "Read a token's metadata again", role: "anyone", gas: "withQueries" },
  set_sponsorship: { description: "Set a token's sponsor fee" },
  withdraw_sponsor: { description: "Withdraw from the sponsor budget" },
  withdraw_operator_balance: { description: "Withdraw from the operator's balance" },
  prepay_claims: { description: "Prepay claim records", role: "anyone" },
  set_protocol_share: { description: "Set the protocol's share of fees" },
  set_referrer: { description: "Set a referrer's share" },
  collect_fees: { description: "Collect pools' protocol fees", role: "anyone", gas: "payout" },
  withdraw_fees: { description: "Withdraw protocol fees", gas: "payout" },
  confirm_route: { description: "Confirm a bridge route", gas: "withQueries" },
  set_route_fee: { description: "Set a bridge route's fee", role: "fee setter" },
  remove_route: { description: "Close a bridge route" },
  return_stray: { description: "Return stray tokens", gas: "payout" },
  announce_recovery: { description: "Announce a recovery", gas: "maximum" },
  count_recovery: { description: "Go on measuring a recovery", gas: "maximum" },
  apply_recovery: { description: "Apply a recovery", gas: "maximum" },
  cancel_recovery: { description: "Cancel a recovery", role: "guardian" },
  add_one_sided_liquidity: { description: "Give one token to a pool" },
  ramp_amp: { description: "Ramp a pool's amplification" },
  stop_ramp: { description: "Stop a ramp" },
  set_timelock: { description: "Lengthen the timelock" },
  announce_upgrade: { description: "Announce an upgrade" },
  cancel_upgrade: { description: "Cancel the upgrade", role: "guardian" },
} satisfies { [Method in keyof ExchangeCalls]?: Operation };

export type AdminMethod = keyof typeof OPERATIONS;

/** A method with its wire arguments, which may be left out where it needs none. */
export type AdminCall = {
  [Method in AdminMethod]: { method: Method } & (Record<string, never> extends CallArguments<Method>
    ? { args?: CallArguments<Method> }
    : { args: CallArguments<Method> });
}[AdminMethod];

export type AdminRequest = Signed &
  AdminCall & {
    /** YoctoNEAR to attach. Default: what the call needs. An owner's deposit joins the operator's balance. */
    deposit?: bigint;
  };

/** Each listed token is asked for its metadata, and one call has gas for this many. */
const LISTINGS_PER_CALL = 4;
/** More than any one setting adds: ten guardians, or a bridge route. */
const SETTING_BYTES = 1_000;
/** A token's record, its place in the list and its prepaid claims. */
const LISTING_BYTES = STORAGE_BYTES.token + 100 + PREPAID_CLAIMS * STORAGE_BYTES.claim;

export function checkRole(config: ConfigView, accountId: string, method: string, role?: Operation["role"]): void {
  if (role === "anyone") return;
  const deputies = role === "fee setter" ? [config.fee_setter_id] : role ? config.guardians : [];
  const allowed = role === "proposed owner" ? [config.pending_owner_id] : [config.owner_id, ...deputies];
  if (allowed.includes(accountId)) return;
  const deputy = role === "fee setter" ? " or the fee setter" : role ? " or a guardian" : "";
  const who = role === "proposed owner" ? "the proposed owner" : `the owner, ${config.owner_id},${deputy}`;
  throw new RequestError("FORBIDDEN", `Only ${who} can call ${method}, and the signer is ${accountId}.`);
}

/** The deposit with which the operator's balance covers `cost`. */
export function operatorTopUp(config: ConfigView, cost: bigint): bigint {
  const shortfall = cost - BigInt(config.operator_balance);
  return shortfall > 0n ? shortfall : ONE_YOCTO;
}

function chunks<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}

/** Fees stay with their pools until they are collected, and only collected fees can be withdrawn. */
async function collectFees(exchange: Exchange, accountId: string, tokenId: string): Promise<UnsignedTransaction[]> {
  const states = await Promise.all([getPoolStates(exchange), getConcentratedStates(exchange)]);
  const owing = states
    .flat()
    .filter((pool) => (pool.protocol_fees[pool.token_account_ids.indexOf(tokenId)] ?? "0") !== "0");
  const { description, gas } = OPERATIONS.collect_fees;
  const options = { description, gas: ATTACHED_GAS[gas], deposit: 0n };
  return chunks(owing, MAX_POOLS_PER_COLLECTION).map((pools) =>
    callExchange(exchange, accountId, "collect_fees", { pool_ids: pools.map((pool) => pool.id) }, options),
  );
}

/** An exchange of state version 1 lacks these methods, and would ignore `keep_fee`. */
function checkVersion({ exchangeId }: Exchange, config: ConfigView, request: AdminCall): void {
  const keepsFee = request.method === "confirm_route" && request.args.keep_fee === true;
  const isNew = keepsFee || ["set_fee_setter", "set_route_fee", "count_recovery"].includes(request.method);
  if (!isNew || config.state_version >= 2) return;
  const what = keepsFee ? "keep a route's fee" : OPERATIONS[request.method].description.toLowerCase();
  throw new RequestError("BAD_ARGUMENT", `${exchangeId} has state version 1, and needs an upgrade to ${what}.`);
}

/** What has to happen first, and the checks that the contract cannot make. */
async function prepare(exchange: Exchange, config: ConfigView, request: AdminRequest): Promise<UnsignedTransaction[]> {
  const { rpc } = exchange;
  const { accountId } = request;
  switch (request.method) {
    case "extend_whitelisted_tokens":
      for (const tokenId of request.args.tokens) checkAccountId(tokenId, "token");
      await Promise.all(request.args.tokens.map((tokenId) => getTokenMetadata(rpc, tokenId)));
      return registerOnTokens(rpc, accountId, request.args.tokens, exchange.exchangeId);
    case "confirm_route":
      return registerOnTokens(rpc, accountId, [request.args.token_id], config.bridge_id);
    case "withdraw_fees": {
      const { token_id, receiver_id = accountId } = request.args;
      await checkRecipient(rpc, receiver_id);
      return plan(
        registerOnTokens(rpc, accountId, [token_id], receiver_id),
        collectFees(exchange, accountId, token_id),
      );
    }
    case "return_stray": {
      const recipient = checkAddress(request.args.recipient, "recipient");
      if (recipient.startsWith("near:")) await checkRecipient(rpc, recipient.slice("near:".length));
      return registerPayee(exchange, accountId, request.args.token_id, recipient);
    }
    case "ramp_amp": {
      const { pool_id, amp_factor, ends_at } = request.args;
      if (config.state_version >= 2) await checkRampPace(exchange, pool_id, amp_factor, ends_at);
      return [];
    }
    case "add_one_sided_liquidity": {
      const tokenId = request.args.token_id;
      if (!/^\d{1,39}$/.test(request.args.amount))
        throw new RequestError("BAD_ARGUMENT", "The amount must be in raw units.");
      const amount = BigInt(request.args.amount) - (await getDeposit(exchange, accountId, tokenId));
      return amount > 0n ? buildDeposit(exchange, { accountId, tokenId, amount }) : [];
    }
    default:
      return [];
  }
}

function defaultDeposit(config: ConfigView, request: AdminRequest, role: Operation["role"]): bigint {
  if (request.method === "prepay_claims") return storageCost(PREPAID_CLAIMS * STORAGE_BYTES.claim);
  if (role === "anyone") return 0n;
  if (role === "guardian") return ONE_YOCTO;
  const listings = request.method === "extend_whitelisted_tokens" ? request.args.tokens.length : 0;
  return operatorTopUp(config, storageCost(SETTING_BYTES + listings * LISTING_BYTES));
}

function descriptionOf({ method, args }: AdminCall): string {
  const withdrawsOffer = method === "propose_owner" && args.owner_id === null;
  return withdrawsOffer ? "Withdraw the offer of ownership" : OPERATIONS[method].description;
}

function splitArguments(request: AdminRequest): object[] {
  if (request.method !== "extend_whitelisted_tokens") return [request.args ?? {}];
  return chunks(request.args.tokens, LISTINGS_PER_CALL).map((tokens) => ({ tokens }));
}

/** Any operator's method, with its gas, its deposit and the registrations that it depends on. */
export async function buildAdminCall(exchange: Exchange, request: AdminRequest): Promise<UnsignedTransaction[]> {
  const { accountId, method } = request;
  if (!Object.hasOwn(OPERATIONS, method))
    throw new RequestError("BAD_ARGUMENT", `${method} is not an operator's method.`);
  const { role, gas = "plain" }: Operation = OPERATIONS[method];
  const description = descriptionOf(request);
  const config = await getConfig(exchange);
  checkVersion(exchange, config, request);
  checkRole(config, accountId, method, role);

  const deposit = request.deposit ?? defaultDeposit(config, request, role);
  const calls = splitArguments(request).map((args, i) => {
    const options = { description, gas: ATTACHED_GAS[gas], deposit: i === 0 ? deposit : ONE_YOCTO };
    return callContract(accountId, exchange.exchangeId, method, args, options);
  });
  return plan(prepare(exchange, config, request), calls);
}

/** Anyone may add NEAR to the budget that registers recipients and stores bridged orders. */
export async function buildFundSponsor(
  exchange: Exchange,
  { accountId, amount }: Signed & { amount: bigint },
): Promise<UnsignedTransaction[]> {
  checkAmount(amount);
  await checkNearBalance(exchange.rpc, accountId, amount);
  return [
    callExchange(exchange, accountId, "fund_sponsor", {}, { deposit: amount, description: "Fund the sponsor budget" }),
  ];
}
