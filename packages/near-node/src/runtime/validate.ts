// The checks on a list of actions that need no state. They apply to transactions and to a contract's promises alike.
import { ed25519 } from "@noble/curves/ed25519.js";
import { isValidAccountId } from "../protocol/account-id.ts";
import { limits, MAX_U64 } from "../protocol/config.ts";
import { deterministicAccountId } from "../protocol/encode.ts";
import { methodNamesBytes } from "../protocol/fees.ts";
import { toTagged } from "../protocol/keys.ts";
import type { AccessKey, Action, FunctionCallPermission, Json, StateInitAction } from "../protocol/types.ts";

const MAX_GAS_KEY_NONCES = 1024;

/** An `ActionsValidationError`, or undefined when all is well. */
type Problem = Json | undefined;

function over(name: string, field: string, value: number | bigint, limit: number): Problem {
  return value > limit ? { [name]: { [field]: Number(value), limit } } : undefined;
}

function first<T>(items: readonly T[], check: (item: T) => Problem): Problem {
  for (const item of items) {
    const problem = check(item);
    if (problem) return problem;
  }
  return undefined;
}

function canSignBlocks(publicKey: string): boolean {
  try {
    return publicKey.startsWith("ed25519:") && ed25519.Point.fromBytes(toTagged(publicKey).subarray(1)).isTorsionFree();
  } catch {
    return false;
  }
}

function checkPermission({ receiverId, methodNames }: FunctionCallPermission): Problem {
  if (!isValidAccountId(receiverId)) return { InvalidAccountId: { account_id: receiverId.slice(0, 128) } };
  return (
    first(methodNames, (name) =>
      over("AddKeyMethodNameLengthExceeded", "length", Buffer.byteLength(name), limits.max_length_method_name),
    ) ??
    over(
      "AddKeyMethodNamesNumberOfBytesExceeded",
      "total_number_of_bytes",
      methodNamesBytes(methodNames),
      limits.max_number_bytes_method_names,
    )
  );
}

function checkKey({ permission, gas }: AccessKey): Problem {
  const problem = permission === "FullAccess" ? undefined : checkPermission(permission);
  if (problem || !gas) return problem;
  if (permission !== "FullAccess" && permission.allowance !== null) return "GasKeyFunctionCallAllowanceNotAllowed";
  if (gas.nonceCount === 0 || gas.nonceCount > MAX_GAS_KEY_NONCES) {
    return { GasKeyInvalidNumNonces: { requested_nonces: gas.nonceCount, limit: MAX_GAS_KEY_NONCES } };
  }
  return gas.balance === 0n ? undefined : { AddGasKeyWithNonZeroBalance: { balance: `${gas.balance}` } };
}

function checkStateInit(action: StateInitAction, receiverId: string): Problem {
  const derived = deterministicAccountId(action);
  if (derived !== receiverId)
    return { InvalidDeterministicStateInitReceiver: { derived_id: derived, receiver_id: receiverId } };
  return first(
    action.data,
    ([key, value]) =>
      over("DeterministicStateInitKeyLengthExceeded", "length", key.length, limits.max_length_storage_key) ??
      over("DeterministicStateInitValueLengthExceeded", "length", value.length, limits.max_length_storage_value),
  );
}

function checkAction(action: Action, receiverId: string): Problem {
  switch (action.kind) {
    case "DeployContract":
    case "DeployGlobalContract":
      return over("ContractSizeExceeded", "size", action.code.length, limits.max_contract_size);
    case "FunctionCall":
      if (action.gas === 0n) return "FunctionCallZeroAttachedGas";
      return (
        over(
          "FunctionCallMethodNameLengthExceeded",
          "length",
          Buffer.byteLength(action.methodName),
          limits.max_length_method_name,
        ) ?? over("FunctionCallArgumentsLengthExceeded", "length", action.args.length, limits.max_arguments_length)
      );
    case "Stake":
      return canSignBlocks(action.publicKey) ? undefined : { UnsuitableStakingKey: { public_key: action.publicKey } };
    case "AddKey":
      return checkKey(action.accessKey);
    case "Delegate":
      return checkActions(action.actions, action.receiverId);
    case "DeterministicStateInit":
      return checkStateInit(action, receiverId);
    default:
      return undefined;
  }
}

function attachedGas(actions: Action[]): bigint {
  return actions.reduce((total, action) => {
    if (action.kind === "Delegate") return total + attachedGas(action.actions);
    return action.kind === "FunctionCall" ? total + action.gas : total;
  }, 0n);
}

export function checkActions(actions: Action[], receiverId: string): Problem {
  const count = (...kinds: Action["kind"][]): number => actions.filter((action) => kinds.includes(action.kind)).length;
  const gas = attachedGas(actions);
  return (
    over("TotalNumberOfActionsExceeded", "total_number_of_actions", actions.length, limits.max_actions_per_receipt) ??
    over(
      "TotalNumberOfDeployActionsExceeded",
      "number_of_deploy_actions",
      count("DeployContract", "DeployGlobalContract"),
      limits.max_deploy_actions_per_receipt,
    ) ??
    (actions.slice(0, -1).some((action) => action.kind === "DeleteAccount") ? "DeleteActionMustBeFinal" : undefined) ??
    (count("Delegate") > 1 ? "DelegateActionMustBeOnlyOne" : undefined) ??
    first(actions, (action) => checkAction(action, receiverId)) ??
    (gas > MAX_U64
      ? "IntegerOverflow"
      : over("TotalPrepaidGasExceeded", "total_prepaid_gas", gas, limits.max_total_prepaid_gas))
  );
}
