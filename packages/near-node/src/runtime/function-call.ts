import { sha256 } from "../protocol/bytes.ts";
import { limits } from "../protocol/config.ts";
import type { Account, FunctionCallAction } from "../protocol/types.ts";
import type { Caller } from "../vm/context.ts";
import { codeDoesNotExist, type VmError } from "../vm/errors.ts";
import { runContract } from "../vm/run.ts";
import { codeOf } from "./accounts.ts";
import { type BlockContext, type Execution, fail } from "./execution.ts";
import { dataOf, type StateReader, YIELD_IDS, YIELDS } from "./state.ts";

function callerOf(x: Execution): Caller {
  const { state, receipt, accountId } = x;
  return {
    signerId: receipt.signerId,
    signerPublicKey: receipt.signerPublicKey,
    predecessorId: receipt.predecessorId,
    refundTo: x.refundTo,
    promiseResults: x.promiseResults,
    resultReceivers: [],
    newDataId: () => x.newId(),
    openYield(dataId, yieldId) {
      if (yieldId && state.get(YIELD_IDS, `${accountId}/${yieldId}`)) return false;
      if (yieldId) state.set(YIELD_IDS, `${accountId}/${yieldId}`, dataId);
      state.set(YIELDS, dataId, {
        accountId,
        yieldId,
        txHash: receipt.txHash,
        expiresAt: x.block.height + limits.yield_timeout_length_in_blocks,
      });
      return true;
    },
    findYield(by, id) {
      if (by === "yieldId") return state.get(YIELD_IDS, `${accountId}/${id}`);
      return state.get(YIELDS, id)?.accountId === accountId ? id : undefined;
    },
  };
}

export function functionCall(x: Execution, action: FunctionCallAction, index: number): void {
  const { state, receipt, block, accountId, account } = x;
  const code = codeOf(state, account.contract) ?? fail("FunctionCallError", codeDoesNotExist(accountId).outcome);
  const caller = callerOf(x);
  // Only the last action's result is delivered, so only it pays for delivery.
  if (index === receipt.actions.length - 1)
    caller.resultReceivers = receipt.outputDataReceivers.map(({ receiverId }) => receiverId);
  const table = dataOf(accountId);

  const { call, error } = runContract(code, {
    accountId,
    account,
    method: action.methodName,
    input: action.args,
    deposit: action.deposit,
    prepaidGas: Number(action.gas),
    block,
    randomSeed: sha256(`${block.randomValue}/${receipt.id}/${index}`),
    storage: { get: (key) => state.get(table, key), set: (key, value) => state.set(table, key, value) },
    caller,
  });
  x.addCodeGas(call.gas.burnt, call.gas.profile);
  x.logs.push(...call.logs);
  if (error) fail("FunctionCallError", error.outcome);

  x.gasForwarded += call.gas.used - call.gas.burnt;
  // A state patch can add records without counting them, so removing those could go below zero.
  x.account = { ...account, amount: call.balance, storageUsage: Math.max(0, call.storageUsage) };
  if (call.result instanceof Uint8Array) x.result = call.result;
  for (const promised of call.receipts) {
    const sent = x.send(promised);
    if (promised === call.result) x.result = sent;
  }
  for (const { dataId, data } of call.resumes) x.sendData(accountId, dataId, data, true);
}

export interface ViewCall {
  accountId: string;
  account: Account;
  method: string;
  input: Uint8Array;
}

export function viewCall(
  state: StateReader,
  block: BlockContext,
  view: ViewCall,
): { result: Uint8Array; logs: string[] } | VmError {
  const code = codeOf(state, view.account.contract);
  if (!code) return codeDoesNotExist(view.accountId);
  const { call, error } = runContract(code, {
    ...view,
    deposit: 0n,
    prepaidGas: limits.max_gas_burnt,
    block,
    randomSeed: sha256(block.randomValue),
    // Without a caller, the host refuses a write before it gets here.
    storage: { get: (key) => state.get(dataOf(view.accountId), key), set: () => {} },
  });
  return error ?? { result: call.result instanceof Uint8Array ? call.result : new Uint8Array(), logs: call.logs };
}
