import { accountType } from "./account-id.ts";
import { runtimeConfig } from "./config.ts";
import { isPostQuantum, storedKeyBytes } from "./keys.ts";
import type { Action } from "./types.ts";

interface Fee {
  send_sir: number;
  send_not_sir: number;
  execution: number;
}

const costs = runtimeConfig.transaction_costs;
const actions = costs.action_creation_config;
const fee = (send_sir: number, send_not_sir: number, execution: number): Fee => ({ send_sir, send_not_sir, execution });

/** Keyed by the names that gas profiles use. The RPC's view of the parameters omits the ones written out here. */
const FEES = {
  new_action_receipt: costs.action_receipt_creation_config,
  new_data_receipt_base: costs.data_receipt_creation_config.base_cost,
  new_data_receipt_byte: costs.data_receipt_creation_config.cost_per_byte,
  create_account: actions.create_account_cost,
  deploy_contract_base: actions.deploy_contract_cost,
  deploy_contract_byte: actions.deploy_contract_cost_per_byte,
  function_call_base: actions.function_call_cost,
  function_call_byte: actions.function_call_cost_per_byte,
  transfer: actions.transfer_cost,
  stake: actions.stake_cost,
  add_full_access_key: actions.add_key_cost.full_access_cost,
  add_function_call_key_base: actions.add_key_cost.function_call_cost,
  add_function_call_key_byte: actions.add_key_cost.function_call_cost_per_byte,
  delete_key: actions.delete_key_cost,
  delete_account: actions.delete_account_cost,
  delegate: actions.delegate_cost,
  deploy_global_contract_base: fee(184_765_750_000, 184_765_750_000, 184_765_750_000),
  deploy_global_contract_byte: fee(6_812_999, 47_683_715, 70_000_000),
  use_global_contract_base: fee(184_765_750_000, 184_765_750_000, 184_765_750_000),
  use_global_contract_byte: fee(6_812_999, 47_683_715, 64_572_944),
  deterministic_state_init_base: fee(500_000_000_000, 500_000_000_000, 7_430_000_000_000),
  deterministic_state_init_entry: fee(0, 0, 200_000_000_000),
  deterministic_state_init_byte: fee(72_000_000, 72_000_000, 70_000_000),
  gas_key_transfer_base: fee(115_123_062_500, 115_123_062_500, 235_676_644_250),
  gas_key_byte: fee(59_357_464, 59_357_464, 101_435_400),
  gas_key_nonce_write_base: fee(0, 0, 64_196_736_000),
} satisfies Record<string, Fee>;

/** The encoded sizes of a gas key's balance and count, of the whole key, and of one nonce with its index. */
const [GAS_KEY_INFO_BYTES, GAS_KEY_BYTES, GAS_KEY_NONCE_BYTES] = [18, 27, 10];

export type ActionCost = keyof typeof FEES;

/** Gas burnt by the sender, and gas reserved for the receiver. */
export interface Charge {
  cost: ActionCost;
  send: number;
  exec: number;
}

/** @param toSelf Whether the sender is the receiver, which makes sending bytes cheaper. */
export function charge(cost: ActionCost, toSelf: boolean, units = 1): Charge {
  const { send_sir, send_not_sir, execution } = FEES[cost];
  return { cost, send: (toSelf ? send_sir : send_not_sir) * units, exec: execution * units };
}

/** What one action costs, in the order a contract pays it. A delegate's inner actions are not included. */
export function actionCharges(action: Action, receiverId: string, toSelf: boolean): Charge[] {
  const of = (cost: ActionCost, units = 1): Charge => charge(cost, toSelf, units);
  const gasKeyBytes = (sent: number, written: number): Charge => ({
    ...of("gas_key_byte", sent),
    exec: of("gas_key_byte", written).exec,
  });
  /** The length of a key's path in the state. */
  const pathBytes = (publicKey: string): number => 2 + receiverId.length + storedKeyBytes(publicKey);
  switch (action.kind) {
    case "CreateAccount":
      return [of("create_account")];
    case "DeployContract":
      return [of("deploy_contract_base"), of("deploy_contract_byte", action.code.length)];
    case "FunctionCall":
      return [
        of("function_call_base"),
        of("function_call_byte", Buffer.byteLength(action.methodName) + action.args.length),
      ];
    case "Transfer": {
      // A transfer to an implicit account pays for creating it, even if it exists.
      const type = accountType(receiverId);
      const parts = [of("transfer")];
      if (type !== "named") parts.push(of("create_account"));
      if (type === "near-implicit") parts.push(of("add_full_access_key"));
      return [{ cost: "transfer", send: sum(parts, (part) => part.send), exec: sum(parts, (part) => part.exec) }];
    }
    case "Stake":
      return [of("stake")];
    case "AddKey": {
      const { permission, gas } = action.accessKey;
      const own =
        permission === "FullAccess"
          ? [of("add_full_access_key")]
          : [
              of("add_function_call_key_base"),
              of("add_function_call_key_byte", methodNamesBytes(permission.methodNames)),
            ];
      if (!gas) return own;
      const written = gas.nonceCount * (pathBytes(action.publicKey) + GAS_KEY_NONCE_BYTES);
      return [...own, of("gas_key_nonce_write_base", gas.nonceCount), gasKeyBytes(GAS_KEY_INFO_BYTES, written)];
    }
    case "TransferToGasKey":
    case "WithdrawFromGasKey":
      return [
        of("gas_key_transfer_base"),
        gasKeyBytes(storedKeyBytes(action.publicKey), pathBytes(action.publicKey) + GAS_KEY_BYTES),
      ];
    case "DeleteKey":
      return [of("delete_key")];
    case "DeleteAccount":
      return [of("delete_account")];
    case "Delegate":
      return [of("delegate")];
    case "DeployGlobalContract":
      return [of("deploy_global_contract_base"), of("deploy_global_contract_byte", action.code.length)];
    case "UseGlobalContract":
      return [of("use_global_contract_base"), of("use_global_contract_byte", globalIdBytes(action.contract))];
    case "DeterministicStateInit":
      return [
        of("deterministic_state_init_base"),
        of("deterministic_state_init_entry", action.data.length),
        of(
          "deterministic_state_init_byte",
          sum(action.data, ([key, value]) => key.length + value.length),
        ),
      ];
  }
}

/** Each name counts with a terminating byte. */
export const methodNamesBytes = (names: string[]): number => sum(names, (name) => Buffer.byteLength(name) + 1);

export const globalIdBytes = (id: { by: "hash" | "account"; id: string }): number =>
  id.by === "hash" ? 32 : id.id.length;

export function sum<T>(items: readonly T[], value: (item: T) => number): number {
  return items.reduce((total, item) => total + value(item), 0);
}

export const RECEIPT_EXEC_FEE = FEES.new_action_receipt.execution;

export function execFee(action: Action, receiverId: string): number {
  return sum(actionCharges(action, receiverId, false), (part) => part.exec);
}

export function sendFees(list: Action[], receiverId: string, toSelf: boolean): number {
  return sum(list, (action) => {
    const own = sum(actionCharges(action, receiverId, toSelf), (part) => part.send);
    return action.kind === "Delegate" ? own + sendFees(action.actions, action.receiverId, toSelf) : own;
  });
}

/** The fees that a delegate action burns when it forwards its inner actions. */
export function forwardingFees(list: Action[]): number {
  return sum(list, (action) =>
    action.kind === "Delegate" ? sendFees(action.actions, action.receiverId, action.senderId === action.receiverId) : 0,
  );
}

/** All the gas that a receipt of these actions carries: execution fees, attached gas and forwarding. */
export function receiptGas(list: Action[], receiverId: string): number {
  const carried = sum(list, (action) => {
    if (action.kind === "FunctionCall") return Number(action.gas);
    return action.kind === "Delegate" ? receiptGas(action.actions, action.receiverId) : 0;
  });
  return RECEIPT_EXEC_FEE + sum(list, (action) => execFee(action, receiverId)) + forwardingFees(list) + carried;
}

/** Post-quantum signatures cost extra to check: the transaction's own, and that of a meta transaction in it. */
export function signatureFees(publicKey: string, list: Action[]): number {
  const signers = [publicKey, ...list.flatMap((action) => (action.kind === "Delegate" ? action.publicKey : []))];
  return signers.filter(isPostQuantum).length * costs.ml_dsa_65_verification_cost;
}

export function totalDeposit(list: Action[]): bigint {
  return list.reduce((total, action) => {
    if (action.kind === "Delegate") return total + totalDeposit(action.actions);
    return "deposit" in action ? total + action.deposit : total;
  }, 0n);
}
