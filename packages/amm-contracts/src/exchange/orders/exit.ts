// Paying out what has left a pool: each token to its owner, or all of them sold for one.

import { type ChainAddress, chainOf } from "../../interface/address.ts";
import { type FeeBound, planBridgeOut } from "../../interface/fees.ts";
import { MAX_ORDER_LENGTH, MAX_STABLE_POOL_TOKENS, MAX_SWAP_ACTIONS } from "../../interface/limits.ts";
import { decodePaths, hopCount } from "../../interface/order-fields.ts";
import { type ExitInto, isOwnAddress } from "../../interface/signed-actions.ts";
import type { ExitPreview } from "../../interface/views.ts";
import { fail } from "../../runtime/fail.ts";
import { requireGas } from "../../runtime/guards.ts";
import { accountId, amount, chainAddress, fields, flag, list, optional, textUpTo } from "../../runtime/readers.ts";
import { requirePayee } from "../ledger/access.ts";
import { config } from "../ledger/config.ts";
import { loadToken, routeOf } from "../ledger/tokens.ts";
import { BRIDGE_OUT_GAS } from "../payouts/bridge-out.ts";
import { outputFees } from "../payouts/fees.ts";
import { payForCaller, payOrHold, requireGasToDeliver } from "../payouts/pay.ts";
import { boundFields, type Payout } from "../payouts/payout.ts";
import { exitRoute } from "../payouts/routes.ts";
import type { Trade } from "../pools/index.ts";
import { resolvePaths, swapAlong } from "./paths.ts";
import { outputPayout } from "./quote.ts";

export interface Exit {
  payout: Payout;
  /** Null if it will be held as a claim. */
  delivered: bigint | null;
}

/** A transaction's gas covers two transfers over the bridge. Any more are held as claims, which anyone can push. */
const BRIDGED_AT_ONCE = 2;

export function readInto(value: unknown, name: string): ExitInto {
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
export function exitInto(
  trade: Trade,
  owner: ChainAddress,
  tokenIds: string[],
  amounts: bigint[],
  into: ExitInto,
): Exit {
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
export function exitHome(
  owner: ChainAddress,
  tokenIds: string[],
  amounts: bigint[],
  boundAt: (index: number) => FeeBound,
): Exit[] {
  const chain = chainOf(owner);
  const exits = tokenIds.map((token_id, i): Exit => {
    const [sent, bound] = [amounts[i] as bigint, boundAt(i)];
    const payout: Payout = { token_id, recipient: owner, amount: `${sent}`, kind: "withdrawal", ...boundFields(bound) };
    if (chain === "near") return { payout, delivered: sent };
    const plan = routeOf(loadToken(token_id), chain) && planBridgeOut(sent, exitRoute(token_id, chain), bound);
    return { payout, delivered: plan?.delivered ?? null };
  });
  return exits.filter(({ payout }) => payout.amount !== "0");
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
    for (const { payout } of exits) {
      requireGasToDeliver(payout);
      payForCaller({ ...payout, sender_id: owner.slice("near:".length) });
    }
    return;
  }
  // Whoever submits could otherwise starve the payouts into claims.
  requireGas(BRIDGE_OUT_GAS * BigInt(Math.min(exits.length, BRIDGED_AT_ONCE)) + BRIDGE_OUT_GAS / 8n);
  // Such an owner can attach no NEAR, so a claim's record is found as for a bridged order.
  for (const { payout } of exits) payOrHold({ ...payout, sender_id: config().bridgeId });
}
