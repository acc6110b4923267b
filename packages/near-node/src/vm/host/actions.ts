// Appending actions to a promise. Each reads its arguments, pays the action's fees, and only then judges keys and names.
import { base58 } from "@scure/base";
import { asBuffer, decodeUtf8, fromBinary, toBinary } from "../../protocol/bytes.ts";
import { limits } from "../../protocol/config.ts";
import { actionCharges, charge } from "../../protocol/fees.ts";
import { EMPTY_PUBLIC_KEY, publicKeyFromTagged } from "../../protocol/keys.ts";
import type { AccessKey, Action, FunctionCallAction, GlobalContractId } from "../../protocol/types.ts";
import type { Call } from "../call.ts";
import type { PromisedReceipt } from "../context.ts";
import { hostError } from "../errors.ts";
import { type HostFunctions, procedure, query } from "./define.ts";
import { batchCreate, batchThen, promiseAt } from "./promises.ts";

const PREFIX = "promise_batch_action_";

function receiptAt(call: Call, index: bigint): PromisedReceipt {
  const promise = promiseAt(call, index);
  if (Array.isArray(promise)) throw hostError("CannotAppendActionToJointPromise");
  return promise;
}

/** @returns The action's index in its receipt. */
function append(call: Call, index: bigint, action: Action): number {
  const { receiverId, actions } = receiptAt(call, index);
  for (const part of actionCharges(action, receiverId, receiverId === call.context.accountId)) call.gas.payAction(part);
  return actions.push(action) - 1;
}

function appendWithKey(call: Call, index: bigint, key: Uint8Array, action: (publicKey: string) => Action): void {
  const publicKey = publicKeyFromTagged(key);
  append(call, index, action(publicKey ?? EMPTY_PUBLIC_KEY));
  if (!publicKey) throw hostError("InvalidPublicKey");
}

export function readMethodName(call: Call, length: bigint, pointer: bigint): Uint8Array {
  const name = call.read(length, pointer);
  if (name.length === 0) throw hostError("EmptyMethodName");
  return name;
}

/** A name that is not UTF-8 is paid for by its length before it is refused. */
const nameOrFiller = (name: Uint8Array): string => decodeUtf8(name) ?? "?".repeat(name.length);

function checkName(name: Uint8Array): void {
  if (decodeUtf8(name) === undefined) throw hostError("InvalidMethodName");
}

export interface PromisedCall {
  name: Uint8Array;
  args: Uint8Array;
  deposit: bigint;
  gas: bigint;
  weight: bigint;
}

/** @param reserve The gas still to be set aside. */
export function appendCall(call: Call, index: bigint, { name, weight, ...rest }: PromisedCall, reserve: bigint): void {
  const action: FunctionCallAction = { kind: "FunctionCall", methodName: nameOrFiller(name), ...rest };
  append(call, index, action);
  call.gas.reserve(reserve);
  // An account with no balance may still attach the one yoctoNEAR that token transfers ask for.
  if (action.deposit !== 1n || call.balance !== 0n) call.spend(action.deposit);
  checkName(name);
  if (weight > 0n) call.weightedCalls.push({ action, weight });
}

function functionCall(
  call: Call,
  index: bigint,
  nameLength: bigint,
  namePointer: bigint,
  argsLength: bigint,
  argsPointer: bigint,
  depositPointer: bigint,
  gas: bigint,
  weight: bigint,
): bigint {
  call.enter(`${PREFIX}function_call`);
  const deposit = call.readAmount(depositPointer);
  const name = readMethodName(call, nameLength, namePointer);
  appendCall(call, index, { name, args: call.read(argsLength, argsPointer), deposit, gas, weight }, gas);
  return index;
}

function deploy(name: string, action: (code: Uint8Array) => Action): HostFunctions {
  const run = procedure((call, index, length, pointer) => {
    call.enter(PREFIX + name);
    const code = call.read(length, pointer);
    const limit = limits.max_contract_size;
    if (code.length > limit) throw hostError("ContractSizeExceeded", { size: code.length, limit });
    append(call, index, action(code));
  });
  return { [PREFIX + name]: run };
}

/** The two functions that name a global contract, in one of the two ways to name it. */
function globalContractUsers(suffix: string, by: GlobalContractId["by"]): HostFunctions {
  const readId = (call: Call, length: bigint, pointer: bigint): GlobalContractId => {
    if (by === "account") return { by, id: call.readAccountId(length, pointer) };
    const hash = call.read(length, pointer);
    if (hash.length !== 32) throw hostError("ContractCodeHashMalformed");
    return { by, id: base58.encode(hash) };
  };
  const [use, init] = [`${PREFIX}use_global_contract${suffix}`, `${PREFIX}state_init${suffix}`];
  return {
    [use]: procedure((call, index, length, pointer) => {
      call.enter(use);
      append(call, index, { kind: "UseGlobalContract", contract: readId(call, length, pointer) });
    }),
    [init]: query((call, index, length, pointer, depositPointer) => {
      call.enter(init);
      const [contract, deposit] = [readId(call, length, pointer), call.readAmount(depositPointer)];
      const actionIndex = append(call, index, { kind: "DeterministicStateInit", contract, data: [], deposit });
      call.spend(deposit);
      return actionIndex;
    }),
  };
}

/** Reads the allowance, receiver and comma-separated method names of a function-call key, and adds the key. */
function addFunctionCallKey(
  call: Call,
  index: bigint,
  key: Uint8Array,
  base: Omit<AccessKey, "permission">,
  args: bigint[],
): void {
  const [allowancePointer = 0n, idLength = 0n, idPointer = 0n, namesLength = 0n, namesPointer = 0n] = args;
  const allowance = call.readAmount(allowancePointer) || null;
  const receiverId = call.readAccountId(idLength, idPointer);
  const list = toBinary(call.read(namesLength, namesPointer));
  const names = list === "" ? [] : list.split(",").map(fromBinary);
  if (names.some((name) => name.length === 0)) throw hostError("EmptyMethodName");
  const accessKey = { ...base, permission: { allowance, receiverId, methodNames: names.map(nameOrFiller) } };
  appendWithKey(call, index, key, (publicKey) => ({ kind: "AddKey", publicKey, accessKey }));
  names.forEach(checkName);
}

/** The two functions that add one kind of key. @param fourth Makes the key from their fourth argument. */
function keyAdders(kind: "key" | "gas_key", fourth: (value: bigint) => Omit<AccessKey, "permission">): HostFunctions {
  const [full, limited] = [`${PREFIX}add_${kind}_with_full_access`, `${PREFIX}add_${kind}_with_function_call`];
  return {
    [full]: procedure((call, index, length, pointer, value) => {
      call.enter(full);
      const key = call.read(length, pointer);
      const accessKey: AccessKey = { ...fourth(value), permission: "FullAccess" };
      appendWithKey(call, index, key, (publicKey) => ({ kind: "AddKey", publicKey, accessKey }));
    }),
    [limited]: procedure(
      (call, index, length, pointer, value, allowance, idLength, idPointer, namesLength, namesPointer) => {
        call.enter(limited);
        addFunctionCallKey(call, index, call.read(length, pointer), fourth(value), [
          allowance,
          idLength,
          idPointer,
          namesLength,
          namesPointer,
        ]);
      },
    ),
  };
}

export const actions: HostFunctions = {
  promise_create: query((call, idLength, idPointer, nameLength, namePointer, argsLength, argsPointer, deposit, gas) => {
    const index = batchCreate(call, idLength, idPointer);
    return functionCall(call, index, nameLength, namePointer, argsLength, argsPointer, deposit, gas, 0n);
  }),
  promise_then: query(
    (call, after, idLength, idPointer, nameLength, namePointer, argsLength, argsPointer, deposit, gas) => {
      const index = batchThen(call, after, idLength, idPointer);
      return functionCall(call, index, nameLength, namePointer, argsLength, argsPointer, deposit, gas, 0n);
    },
  ),
  promise_batch_action_function_call: procedure(
    (call, index, nameLength, namePointer, argsLength, argsPointer, deposit, gas) =>
      functionCall(call, index, nameLength, namePointer, argsLength, argsPointer, deposit, gas, 0n),
  ),
  promise_batch_action_function_call_weight: procedure(functionCall),

  promise_batch_action_create_account: procedure((call, index) => {
    call.enter(`${PREFIX}create_account`);
    append(call, index, { kind: "CreateAccount" });
  }),
  promise_batch_action_delete_account: procedure((call, index, length, pointer) => {
    call.enter(`${PREFIX}delete_account`);
    append(call, index, { kind: "DeleteAccount", beneficiaryId: call.readAccountId(length, pointer) });
  }),
  promise_batch_action_transfer: procedure((call, index, pointer) => {
    call.enter(`${PREFIX}transfer`);
    const deposit = call.readAmount(pointer);
    append(call, index, { kind: "Transfer", deposit });
    call.spend(deposit);
  }),
  promise_batch_action_stake: procedure((call, index, stakePointer, length, pointer) => {
    call.enter(`${PREFIX}stake`);
    const stake = call.readAmount(stakePointer);
    appendWithKey(call, index, call.read(length, pointer), (publicKey) => ({ kind: "Stake", stake, publicKey }));
  }),

  ...keyAdders("key", (nonce) => ({ nonce })),
  ...keyAdders("gas_key", (count) => {
    if (count > 0xffff) throw hostError("IntegerOverflow");
    return { nonce: 0n, gas: { balance: 0n, nonceCount: Number(count), nonces: [] } };
  }),
  promise_batch_action_transfer_to_gas_key: procedure((call, index, length, pointer, depositPointer) => {
    call.enter(`${PREFIX}transfer_to_gas_key`);
    const [key, deposit] = [call.read(length, pointer), call.readAmount(depositPointer)];
    appendWithKey(call, index, key, (publicKey) => ({ kind: "TransferToGasKey", publicKey, deposit }));
    call.spend(deposit);
  }),
  promise_batch_action_delete_key: procedure((call, index, length, pointer) => {
    call.enter(`${PREFIX}delete_key`);
    appendWithKey(call, index, call.read(length, pointer), (publicKey) => ({ kind: "DeleteKey", publicKey }));
  }),

  ...deploy("deploy_contract", (code) => ({ kind: "DeployContract", code })),
  ...deploy("deploy_global_contract", (code) => ({ kind: "DeployGlobalContract", code, by: "hash" })),
  ...deploy("deploy_global_contract_by_account_id", (code) => ({ kind: "DeployGlobalContract", code, by: "account" })),
  ...globalContractUsers("", "hash"),
  ...globalContractUsers("_by_account_id", "account"),
  set_state_init_data_entry: procedure((call, index, actionIndex, keyLength, keyPointer, valueLength, valuePointer) => {
    call.enter("set_state_init_data_entry");
    const receipt = receiptAt(call, index);
    const [key, value] = [call.read(keyLength, keyPointer), call.read(valueLength, valuePointer)];
    const toSelf = receipt.receiverId === call.context.accountId;
    call.gas.payAction(charge("deterministic_state_init_entry", toSelf));
    call.gas.payAction(charge("deterministic_state_init_byte", toSelf, key.length + value.length));
    const action = receipt.actions[Number(actionIndex)];
    if (action?.kind !== "DeterministicStateInit") {
      throw hostError("InvalidActionIndex", {
        receipt_index: call.receipts.indexOf(receipt),
        action_index: actionIndex,
      });
    }
    if (action.data.some(([other]) => asBuffer(other).equals(key))) throw hostError("DataEntryAlreadyExists");
    action.data.push([key, value]);
    action.data.sort(([a], [b]) => Buffer.compare(a, b));
  }),
};
