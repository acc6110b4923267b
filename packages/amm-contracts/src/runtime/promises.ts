// Calls are scheduled through the SDK's low-level functions. A `NearPromise` that is neither returned nor built
// is dropped without a word; these take effect at once.
import { near, type PromiseIndex, str } from "near-sdk-js";
import { GAS } from "../interface/gas.ts";
import { requireGas } from "./guards.ts";
import { toU128 } from "./readers.ts";

export type { PromiseIndex };

/** The SDK only offers a wrapper that throws on failure and always copies the result. */
declare const env: { promise_result(index: bigint, register: number): bigint };
const SUCCESSFUL = 1n;

/** A quoted u128 and a little white space. */
const MAX_AMOUNT_RESULT_BYTES = 64;

/** Adds a call to a batch. With a weight, it also gets that share of the gas left at the end. */
export function addCall(
  batch: PromiseIndex,
  method: string,
  args: object,
  deposit: bigint,
  gas: bigint,
  weight = 0n,
): void {
  near.promiseBatchActionFunctionCallWeight(batch, method, JSON.stringify(args), deposit, gas, weight);
}

export function callContract(
  contractId: string,
  method: string,
  args: object,
  deposit: bigint,
  gas: bigint,
  weight = 0n,
): PromiseIndex {
  const batch = near.promiseBatchCreate(contractId);
  addCall(batch, method, args, deposit, gas, weight);
  return batch;
}

/** Calls one of this contract's private methods when `promise` ends, whether it succeeds or fails. */
export function thenCallBack(
  promise: PromiseIndex,
  method: string,
  args: object,
  gas: bigint,
  weight = 0n,
): PromiseIndex {
  const batch = near.promiseBatchThen(promise, near.currentAccountId());
  addCall(batch, method, args, 0n, gas, weight);
  return batch;
}

/** Calls a receiver's hook with all the gas that is left, and makes the resolver's result this call's. */
export function callHook(receiverId: string, hook: string, args: object, resolver: string, resolverArgs: object): void {
  requireGas(GAS.minHook + GAS.resolver + 2n * GAS.schedule);
  const call = callContract(receiverId, hook, args, 0n, GAS.minHook, 1n);
  near.promiseReturn(thenCallBack(call, resolver, resolverArgs, GAS.resolver));
}

export function sendNear(receiverId: string, yocto: bigint): PromiseIndex {
  const batch = near.promiseBatchCreate(receiverId);
  near.promiseBatchActionTransfer(batch, yocto);
  return batch;
}

/** Returns to the caller what was attached beyond `cost`. One yoctoNEAR is not worth a receipt. */
export function refundExcess(cost: bigint): void {
  const excess = near.attachedDeposit() - cost;
  if (excess > 1n) sendNear(near.predecessorAccountId(), excess);
}

/** Does not read the result, so another contract cannot use up a callback's gas with a large one. */
export function promiseSucceeded(index = 0): boolean {
  return env.promise_result(BigInt(index), 0) === SUCCESSFUL;
}

/** The result as text, or null if the call failed. */
export function promiseText(): string | null {
  return promiseSucceeded() ? near.promiseResult(0) : null;
}

/** The result if it is an amount in a JSON string, else null. Never parsed as JSON, which could trap. */
export function promiseAmount(index = 0): bigint | null {
  const result = promiseSucceeded(index) ? near.promiseResultRaw(index) : null;
  if (result === null || result.length > MAX_AMOUNT_RESULT_BYTES) return null;
  const quoted = str(result).trim();
  return quoted.startsWith('"') && quoted.endsWith('"') ? toU128(quoted.slice(1, -1)) : null;
}

/**
 * How much a receiver's hook gives back of `amount`, as NEP-141 settles it: everything if the hook failed or
 * answered nonsense, and never more than the receiver still holds.
 */
export function hookRefund(amount: bigint, receiverBalance: bigint): bigint {
  const unused = promiseAmount() ?? amount;
  const asked = unused < amount ? unused : amount;
  return asked < receiverBalance ? asked : receiverBalance;
}
