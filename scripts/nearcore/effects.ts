// What a call did and paid, in one form for both VMs.
import { toBase64, toBinary } from "../../packages/near-node/src/protocol/bytes.ts";
import { EMPTY_PUBLIC_KEY } from "../../packages/near-node/src/protocol/keys.ts";
import type { CallContext, PromisedReceipt } from "../../packages/near-node/src/vm/context.ts";
import type { Code } from "../../packages/near-node/src/vm/prepare.ts";
import { encodeStorage, type RecordedCall } from "../../packages/near-node/src/vm/recording.ts";
import { runContract } from "../../packages/near-node/src/vm/run.ts";
import type { Answer } from "./vm.ts";

interface Receipt {
  to: string;
  /** The positions of the receipts that it waits for. */
  after: number[];
  actions: Record<string, unknown>[];
}

/** A call that aborts has only the first four. */
export interface Effects {
  abort: string | undefined;
  logs: string[];
  burntGas: number;
  gasByCost: Record<string, number>;
  usedGas?: number;
  /** A value, or the position of the receipt that stands for it. */
  result?: string | number;
  receipts?: Receipt[];
  storage?: Record<string, string>;
  storageUsage?: number;
  balance?: string;
}

const decode = (base64: string): Buffer => Buffer.from(base64, "base64");

function contextOf(call: RecordedCall, code: Code, storage: Map<string, Uint8Array | undefined>): CallContext {
  const { caller } = call;
  let dataIds = 0;
  return {
    accountId: call.account,
    account: {
      amount: BigInt(call.balance),
      locked: 0n,
      storageUsage: call.storage_usage,
      contract: { by: "local", id: code.hash },
    },
    method: call.method,
    input: decode(call.input),
    deposit: BigInt(call.deposit),
    prepaidGas: call.prepaid_gas,
    block: {
      // The mock in nearcore's VM always answers this.
      chainId: "test",
      height: call.height,
      timestamp: BigInt(call.timestamp),
      epochHeight: call.epoch,
      stakes: new Map(),
    },
    randomSeed: decode(call.random_seed),
    storage: { get: (key) => storage.get(key), set: (key, value) => storage.set(key, value), isFlat: true },
    caller: caller && {
      signerId: caller.signer,
      signerPublicKey: EMPTY_PUBLIC_KEY,
      predecessorId: caller.predecessor,
      refundTo: caller.predecessor,
      promiseResults: caller.promise_results.map((result) => (result === null ? null : decode(result))),
      resultReceivers: caller.result_receivers,
      newDataId: () => `${dataIds++}`,
      openYield: () => true,
      findYield: () => undefined,
    },
  };
}

function plain(value: unknown): unknown {
  if (value instanceof Uint8Array) return toBase64(value);
  return typeof value === "bigint" ? `${value}` : value;
}

function receiptOf({ receiverId, inputDataIds, actions }: PromisedReceipt, all: PromisedReceipt[]): Receipt {
  return {
    to: receiverId,
    after: inputDataIds.map((id) =>
      all.findIndex((one) => one.outputDataReceivers.some(({ dataId }) => dataId === id)),
    ),
    actions: actions.map((action) =>
      Object.fromEntries(Object.entries(action).map(([key, value]) => [key, plain(value)])),
    ),
  };
}

/** Runs the call again on the embedded VM, on storage that charges as the mock in nearcore's VM does. */
export function embeddedEffects(recorded: RecordedCall, code: Code): Effects {
  const storage = new Map(
    Object.entries(recorded.storage).map(([key, value]) => [toBinary(decode(key)), decode(value)]),
  );
  const { call, error } = runContract(code, contextOf(recorded, code, storage));
  const { gas, logs, receipts, result } = call;
  const paid = {
    abort: error?.debug,
    logs,
    burntGas: gas.burnt,
    gasByCost: { ...gas.profile.host, ...gas.profile.action },
  };
  if (error) return paid;
  return {
    ...paid,
    usedGas: gas.used,
    result: result instanceof Uint8Array ? toBase64(result) : receipts.indexOf(result),
    receipts: receipts.map((receipt) => receiptOf(receipt, receipts)),
    storage: encodeStorage(storage),
    storageUsage: call.storageUsage,
    balance: `${call.balance}`,
  };
}

/** The mock only lists actions. This makes receipts of them, and shares out spare gas as nearcore's runtime does. */
export function nearcoreEffects({ prepaid_gas }: RecordedCall, answer: Answer): Effects {
  const paid = { abort: answer.abort?.debug, logs: answer.logs, burntGas: answer.burnt_gas, gasByCost: answer.profile };
  if (answer.abort) return paid;
  const receipts = new Map<unknown, Receipt>();
  const position = (index: unknown): number => [...receipts.keys()].indexOf(index);
  const weighted: { action: { gas: string }; weight: bigint }[] = [];
  for (const [index, [kind, { receipt_index, ...fields }]] of answer.actions.flatMap(Object.entries).entries()) {
    if (kind === "CreateReceipt") {
      receipts.set(index, { to: fields.receiver_id, after: fields.receipt_indices.map(position), actions: [] });
      continue;
    }
    const { method, weight, ...rest } = fields;
    const action =
      kind === "FunctionCall" ? { kind, ...rest, methodName: method, gas: `${rest.gas}` } : { kind, ...fields };
    receipts.get(receipt_index)?.actions.push(action);
    if (weight) weighted.push({ action, weight: BigInt(weight) });
  }
  const spare = BigInt(prepaid_gas - answer.used_gas);
  const total = weighted.reduce((sum, { weight }) => sum + weight, 0n);
  let left = spare;
  for (const [index, { action, weight }] of weighted.entries()) {
    const share = index === weighted.length - 1 ? left : (spare * weight) / total;
    action.gas = `${BigInt(action.gas) + share}`;
    left -= share;
  }
  return {
    ...paid,
    usedGas: weighted.length > 0 ? prepaid_gas : answer.used_gas,
    result: answer.result.value ?? position(answer.result.receipt_index),
    receipts: [...receipts.values()],
    storage: answer.storage,
    storageUsage: answer.storage_usage,
    balance: answer.balance,
  };
}
