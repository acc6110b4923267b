// Paying out what has left a pool: each token to its owner, or all of them sold for one.

import { near } from "near-sdk-js";
import { type ChainAddress, chainOf } from "../../interface/address.ts";
import { type FeeBound, planBridgeOut } from "../../interface/fees.ts";
import { MAX_ORDER_LENGTH, MAX_STABLE_POOL_TOKENS, MAX_SWAP_ACTIONS } from "../../interface/limits.ts";
import { decodePaths, hopCount } from "../../interface/order-fields.ts";
import { type ExitInto, isOwnAddress, type LeavePool, type Signed } from "../../interface/signed-actions.ts";
import type { ExitPreview } from "../../interface/views.ts";
import { fail } from "../../runtime/fail.ts";
import { requireGas, requireNoPayment, requireOneYocto } from "../../runtime/guards.ts";
import {
  accountId,
  amount,
  chainAddress,
  type Fields,
  fields,
  flag,
  list,
  optional,
  textUpTo,
  unixSeconds,
} from "../../runtime/readers.ts";
import { requirePayee } from "../ledger/access.ts";
import { now, requireBeforeDeadline } from "../ledger/clock.ts";
import { config } from "../ledger/config.ts";
import { readSigned } from "../ledger/signatures.ts";
import { loadToken, routeOf } from "../ledger/tokens.ts";
import { BRIDGE_OUT_GAS } from "../payouts/bridge-out.ts";
import { carriedBound, outputFees, refundBound } from "../payouts/fees.ts";
import { payForCaller, payOrHold } from "../payouts/pay.ts";
import { boundFields, type Payout } from "../payouts/payout.ts";
import { exitRoute } from "../payouts/routes.ts";
import { type AnyPool, amountPerToken, type Trade } from "../pools/index.ts";
import { resolvePaths, swapAlong } from "./paths.ts";
import { outputPayout } from "./quote.ts";

export interface Exit {
  payout: Payout;
  /** Null if it will be held as a claim. */
  delivered: bigint | null;
}

/** A transaction's gas covers two transfers over the bridge. Any more are held as claims, which anyone can push. */
const BRIDGED_AT_ONCE = 2;

function readInto(value: unknown, name: string): ExitInto {
  const given = fields(value, name);
  const readPaths = (paths: unknown, itemName: string): string => textUpTo(paths, itemName, MAX_ORDER_LENGTH);
  return {
    token_id: accountId(given.token_id, `${name}.token_id`),
    recipient: requirePayee(chainAddress(given.recipient, `${name}.recipient`)),
    min_delivered: `${amount(given.min_delivered, `${name}.min_delivered`)}`,
    paths: list(given.paths, `${name}.paths`, MAX_STABLE_POOL_TOKENS, readPaths),
    register: optional(given.register, `${name}.register`, flag),
    unwrap: optional(given.unwrap, `${name}.unwrap`, flag),
  };
}

/** Sells the amounts within the trade, which the caller commits. A pause refuses it, as it does any swap. */
function exitInto(trade: Trade, owner: ChainAddress, tokenIds: string[], amounts: bigint[], into: ExitInto): Exit {
  const { token_id, recipient } = into;
  if (chainOf(owner) !== "near" && !isOwnAddress(owner, recipient))
    fail("BAD_RECIPIENT", `a signature can pay only the address of ${owner}`);
  if (into.paths.length !== tokenIds.length)
    fail("BAD_ARGUMENT", `into.paths must have ${tokenIds.length}, one per token`);
  const routes = into.paths.map(decodePaths);
  if (routes.reduce((sum, paths) => sum + hopCount(paths), 0) > MAX_SWAP_ACTIONS)
    fail("TOO_LARGE", `into.paths have more than ${MAX_SWAP_ACTIONS} hops in all`);

  let total = 0n;
  for (const [i, route] of routes.entries()) {
    const paths = resolvePaths(trade, route, tokenIds[i] as string);
    if (paths.tokenOut !== token_id) fail("BAD_ROUTE", `into.paths[${i}] ends in ${paths.tokenOut}, not ${token_id}`);
    if (amounts[i]) total += swapAlong(trade, paths, amounts[i]);
  }
  const delivery = {
    recipient,
    minDelivered: BigInt(into.min_delivered),
    registerRecipient: into.register,
    unwrapNear: into.unwrap,
  };
  // It is an exit, so a closed route will do.
  const fees = outputFees(delivery, token_id, true)(total);
  return { payout: outputPayout(delivery, token_id, total, fees), delivered: fees.delivered };
}

/** Each token that is above zero goes to the owner. No pause or missing route refuses it. */
function exitHome(
  owner: ChainAddress,
  tokenIds: string[],
  amounts: bigint[],
  boundAt: (index: number) => FeeBound,
): Exit[] {
  const chain = chainOf(owner);
  let sendable = 0;
  const exits = tokenIds.map((token_id, i): Exit => {
    const [sent, bound] = [amounts[i] as bigint, boundAt(i)];
    const payout: Payout = { token_id, recipient: owner, amount: `${sent}`, kind: "withdrawal", ...boundFields(bound) };
    if (chain === "near") return { payout, delivered: sent };
    const plan = routeOf(loadToken(token_id), chain) && planBridgeOut(sent, exitRoute(token_id, chain), bound);
    return { payout, delivered: plan && sendable++ < BRIDGED_AT_ONCE ? plan.delivered : null };
  });
  return exits.filter(({ payout }) => payout.amount !== "0");
}

/** What an owner asks of an exit, whatever the kind of pool. */
export interface ExitTerms {
  minimums: bigint[];
  /** As the owner signs them. */
  asked: Pick<LeavePool, "min_amounts" | "max_fees" | "into">;
  signed: Signed | undefined;
  /** Sells within the trade if the owner asked for one token. */
  exitsOf(trade: Trade, amounts: bigint[]): Exit[];
}

export function readExitTerms(args: Fields, owner: ChainAddress, pool: AnyPool): ExitTerms {
  const { tokenIds } = pool;
  const perToken = (value: unknown, name: string): bigint[] => amountPerToken(value, name, pool);
  const minimums = optional(args.min_amounts, "min_amounts", perToken);
  const maxFees = optional(args.max_fees, "max_fees", perToken);
  const into = optional(args.into, "into", readInto);
  const signed = optional(args.signed, "signed", readSigned);
  const deadline = optional(args.deadline, "deadline", unixSeconds);
  if (deadline !== undefined) requireBeforeDeadline(deadline);
  if (into && (minimums || maxFees))
    fail("BAD_ARGUMENT", "into has its own minimum: leave out min_amounts and max_fees");

  const exitsOf = (trade: Trade, amounts: bigint[]): Exit[] =>
    into
      ? [exitInto(trade, owner, tokenIds, amounts, into)]
      : exitHome(owner, tokenIds, amounts, (i) =>
          refundBound(tokenIds[i] as string, owner, amounts[i] as bigint, maxFees?.[i]),
        );
  const asked = { min_amounts: minimums?.map(String), max_fees: maxFees?.map(String), into };
  return { minimums: minimums ?? [], asked, signed, exitsOf };
}

/** The caller must be the owner, or bring a signature for the plan to check. */
export function requireOwnerOrSigned(owner: ChainAddress, args: Fields): void {
  if (owner === `near:${near.predecessorAccountId()}`) requireOneYocto();
  else if (args.signed) requireNoPayment();
  else fail("FORBIDDEN", `the position belongs to ${owner}, whose signature it needs`);
}

export function requireDue(homeAt: number): void {
  if (homeAt === 0) fail("FORBIDDEN", "a position with no date leaves only by its owner's signature");
  if (now() <= homeAt) fail("NOT_DUE", `the position can be sent home in ${homeAt - now() + 1} seconds`);
}

/** As `exitHome`, at the fees that were fixed with a position's date. */
export function exitOnDate(owner: ChainAddress, tokenIds: string[], amounts: bigint[], homeFees: bigint[]): Exit[] {
  return exitHome(owner, tokenIds, amounts, (i) =>
    carriedBound(tokenIds[i] as string, owner, amounts[i] as bigint, { maxFee: homeFees[i] as bigint, firm: true }),
  );
}

export function describeExits(exits: Exit[]): Omit<Extract<ExitPreview, { ok: true }>, "ok"> {
  const payouts = exits.map(({ payout: { token_id, amount }, delivered }) => ({
    token_id,
    amount,
    delivered: delivered === null ? null : `${delivered}`,
  }));
  return { payouts };
}

export function payExits(owner: ChainAddress, exits: Exit[]): void {
  if (chainOf(owner) === "near") {
    for (const { payout } of exits) payForCaller({ ...payout, sender_id: owner.slice("near:".length) });
    return;
  }
  // Whoever submits could otherwise starve the payouts into claims.
  requireGas(BRIDGE_OUT_GAS * BigInt(Math.min(exits.length, BRIDGED_AT_ONCE)) + BRIDGE_OUT_GAS / 8n);
  // Such an owner can attach no NEAR, so a claim's record is found as for a bridged order.
  for (const { payout } of exits) payOrHold({ ...payout, sender_id: config().bridgeId });
}
