// Making and joining promises, their results, and the call's own result.
import { asBuffer } from "../../protocol/bytes.ts";
import { limits } from "../../protocol/config.ts";
import { charge, sum } from "../../protocol/fees.ts";
import type { Call } from "../call.ts";
import type { PromisedReceipt } from "../context.ts";
import { hostError } from "../errors.ts";
import { type HostFunctions, procedure, query } from "./define.ts";

export function promiseAt(call: Call, index: bigint): PromisedReceipt | PromisedReceipt[] {
  const promise = call.promises[Number(index)];
  if (!promise) throw hostError("InvalidPromiseIndex", { promise_idx: index });
  return promise;
}

function addPromise(call: Call, promise: PromisedReceipt | PromisedReceipt[]): bigint {
  const count = call.promises.push(promise);
  const limit = limits.max_promises_per_function_call_action;
  if (count > limit) throw hostError("NumberPromisesExceeded", { number_of_promises: count, limit });
  return BigInt(count - 1);
}

/**
 * @param sources Who will send the receipt the results that it waits for. Their data receipts are paid in full now.
 * @returns The promise's index.
 */
export function addReceipt(call: Call, receipt: PromisedReceipt, sources: string[]): bigint {
  const own = charge("new_action_receipt", receipt.receiverId === call.context.accountId);
  const data = sources.map((source) => charge("new_data_receipt_base", source === receipt.receiverId));
  call.gas.payAction({ ...own, send: own.send + sum(data, ({ send, exec }) => send + exec) });
  call.receipts.push(receipt);
  return addPromise(call, receipt);
}

export function batchCreate(call: Call, length: bigint, pointer: bigint): bigint {
  call.enter("promise_batch_create");
  const receiverId = call.readAccountId(length, pointer);
  return addReceipt(call, { receiverId, actions: [], inputDataIds: [], outputDataReceivers: [] }, []);
}

export function batchThen(call: Call, index: bigint, length: bigint, pointer: bigint): bigint {
  const caller = call.enter("promise_batch_then");
  const receiverId = call.readAccountId(length, pointer);
  const awaited = [promiseAt(call, index)].flat();
  const inputDataIds = awaited.map((receipt) => {
    const dataId = caller.newDataId();
    receipt.outputDataReceivers.push({ dataId, receiverId });
    return dataId;
  });
  const sources = awaited.map((receipt) => receipt.receiverId);
  return addReceipt(call, { receiverId, actions: [], inputDataIds, outputDataReceivers: [] }, sources);
}

export const promises: HostFunctions = {
  promise_batch_create: query(batchCreate),
  promise_batch_then: query(batchThen),
  promise_and: query((call, pointer, count) => {
    call.enter("promise_and");
    call.gas.pay("promise_and_base");
    // The protocol charges this per byte of the list, not per promise.
    call.gas.pay("promise_and_per_promise", count * 8n);
    const indices = asBuffer(call.readMemory(pointer, count * 8n));
    const joined: PromisedReceipt[] = [];
    const limit = limits.max_number_input_data_dependencies;
    for (let offset = 0; offset < indices.length; offset += 8) {
      const total = joined.push(...[promiseAt(call, indices.readBigUInt64LE(offset))].flat());
      if (total > limit)
        throw hostError("NumberInputDataDependenciesExceeded", { number_of_input_data_dependencies: total, limit });
    }
    return addPromise(call, joined);
  }),
  promise_set_refund_to: procedure((call, index, length, pointer) => {
    call.enter("promise_set_refund_to");
    const accountId = call.readAccountId(length, pointer);
    const promise = promiseAt(call, index);
    if (Array.isArray(promise)) throw hostError("CannotSetRefundToOnJointPromise");
    promise.refundTo = accountId;
  }),

  promise_results_count: query((call) => call.enter("promise_results_count").promiseResults.length),
  promise_result: query((call, index, register) => {
    const result = call.enter("promise_result").promiseResults[Number(index)];
    if (result === undefined) throw hostError("InvalidPromiseResultIndex", { result_idx: index });
    if (result === null) return 2;
    call.writeRegister(register, result, 0);
    return 1;
  }),

  promise_return: procedure((call, index) => {
    call.gas.pay("base");
    call.gas.pay("promise_return");
    call.requireCaller("promise_return");
    const promise = promiseAt(call, index);
    if (Array.isArray(promise)) throw hostError("CannotReturnJointPromise");
    call.result = promise;
  }),
  value_return: procedure((call, length, pointer) => {
    call.gas.pay("base");
    const value = call.read(length, pointer);
    const limit = limits.max_length_returned_data;
    if (value.length > limit) throw hostError("ReturnedValueLengthExceeded", { length: value.length, limit });
    const { accountId, caller } = call.context;
    const deliveries = (caller?.resultReceivers ?? []).map((id) =>
      charge("new_data_receipt_byte", id === accountId, value.length),
    );
    call.gas.payAction({
      cost: "new_data_receipt_byte",
      send: sum(deliveries, ({ send, exec }) => send + exec),
      exec: 0,
    });
    call.result = value;
  }),
};
