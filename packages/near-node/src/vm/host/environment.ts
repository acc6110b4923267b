// Registers, and what a contract can ask about its call, its account and the chain.
import { base58 } from "@scure/base";
import { MAX_U64 } from "../../protocol/config.ts";
import { toTagged } from "../../protocol/keys.ts";
import type { Call } from "../call.ts";
import type { Caller } from "../context.ts";
import { type HostFunction, type HostFunctions, procedure, query, withU32Params } from "./define.ts";

const number = (value: (call: Call) => bigint | number): HostFunction =>
  query((call) => {
    call.gas.pay("base");
    return value(call);
  });

const amount = (value: (call: Call) => bigint): HostFunction =>
  procedure((call, pointer) => {
    call.gas.pay("base");
    call.writeAmount(pointer, value(call));
  });

const bytes = (value: (call: Call) => Uint8Array | string): HostFunction =>
  procedure((call, register) => {
    call.gas.pay("base");
    call.writeRegister(register, Buffer.from(value(call)));
  });

const callerBytes = (name: string, value: (caller: Caller) => Uint8Array | string): HostFunctions => ({
  [name]: bytes((call) => value(call.requireCaller(name))),
});

export const environment: HostFunctions = {
  read_register: procedure((call, register, pointer) => {
    call.gas.pay("base");
    call.writeMemory(pointer, call.readRegister(register));
  }),
  register_len: query((call, register) => {
    call.gas.pay("base");
    return call.registers.get(register)?.length ?? MAX_U64;
  }),
  write_register: procedure((call, register, length, pointer) => {
    call.gas.pay("base");
    call.writeRegister(register, call.readMemory(pointer, length));
  }),
  input: procedure((call, register) => {
    call.gas.pay("base");
    call.writeRegister(register, call.context.input, 0);
  }),

  current_account_id: bytes((call) => call.context.accountId),
  chain_id: bytes((call) => call.context.block.chainId),
  random_seed: bytes((call) => call.context.randomSeed),
  ...callerBytes("signer_account_id", (caller) => caller.signerId),
  ...callerBytes("signer_account_pk", (caller) => toTagged(caller.signerPublicKey)),
  ...callerBytes("predecessor_account_id", (caller) => caller.predecessorId),
  ...callerBytes("refund_to_account_id", (caller) => caller.refundTo),
  current_contract_code: query((call, register) => {
    call.gas.pay("base");
    const { contract } = call.context.account;
    if (!contract) return 0;
    call.writeRegister(register, contract.by === "account" ? Buffer.from(contract.id) : base58.decode(contract.id));
    return { local: 1, hash: 2, account: 3 }[contract.by];
  }),

  block_index: number((call) => call.context.block.height),
  block_timestamp: number((call) => call.context.block.timestamp),
  epoch_height: number((call) => call.context.block.epochHeight),
  storage_usage: number((call) => call.storageUsage),
  account_balance: amount((call) => call.balance),
  account_locked_balance: amount((call) => call.context.account.locked),
  attached_deposit: amount((call) => call.context.deposit),

  prepaid_gas: query((call) => {
    call.enter("prepaid_gas");
    return call.gas.prepaid;
  }),
  used_gas: query((call) => {
    call.enter("used_gas");
    return call.gas.used;
  }),
  gas: withU32Params(procedure((call, ops) => call.gas.payOps(Number(ops)))),

  validator_stake: procedure((call, length, pointer, stakePointer) => {
    call.gas.pay("base");
    const accountId = call.readAccountId(length, pointer);
    call.gas.pay("validator_stake_base");
    call.writeAmount(stakePointer, call.context.block.stakes.get(accountId) ?? 0n);
  }),
  validator_total_stake: amount((call) => {
    call.gas.pay("validator_total_stake_base");
    return [...call.context.block.stakes.values()].reduce((total, stake) => total + stake, 0n);
  }),
};
