import { toBinary } from "../../protocol/bytes.ts";
import { limits, storageUsageConfig } from "../../protocol/config.ts";
import type { Call } from "../call.ts";
import { hostError } from "../errors.ts";
import { I64 } from "../wasm/binary.ts";
import { type HostFunction, type HostFunctions, query } from "./define.ts";

/** nearcore charges a write for each trie node on the key's path. There is no trie here, so the depth is fixed. */
const TRIE_NODES_PER_WRITE = 10;
/** Larger values are stored apart from their key, and cost a surcharge to read. */
const INLINE_VALUE_BYTES = 4000;

function readKey(call: Call, length: bigint, pointer: bigint): string {
  const key = call.read(length, pointer);
  const limit = limits.max_length_storage_key;
  if (key.length > limit) throw hostError("KeyLengthExceeded", { length: key.length, limit });
  return toBinary(key);
}

/** @returns Whether the key had a value, which is then in the register. */
function replace(call: Call, key: string, value: Uint8Array | undefined, register: bigint): boolean {
  const old = call.context.storage.get(key);
  if (!call.context.storage.isFlat) {
    if (old) call.gas.pay(value ? "storage_write_evicted_byte" : "storage_remove_ret_value_byte", old.length);
    call.gas.pay("touching_trie_node", TRIE_NODES_PER_WRITE);
  }
  if (old || value) call.context.storage.set(key, value);
  call.storageUsage += recordBytes(key, value) - recordBytes(key, old);
  if (old) call.writeRegister(register, old);
  return old !== undefined;
}

export function recordBytes(key: string, value: Uint8Array | undefined): number {
  return value ? key.length + value.length + storageUsageConfig.num_extra_bytes_record : 0;
}

/** Still links, and fails when called. */
const deprecated = (method_name: string, paramCount: number): HostFunction => ({
  params: Array<number>(paramCount).fill(I64),
  results: [I64],
  run: () => {
    throw hostError("Deprecated", { method_name });
  },
});

export const storage: HostFunctions = {
  storage_write: query((call, keyLength, keyPointer, valueLength, valuePointer, register) => {
    call.enter("storage_write");
    call.gas.pay("storage_write_base");
    const key = readKey(call, keyLength, keyPointer);
    const value = call.read(valueLength, valuePointer);
    const limit = limits.max_length_storage_value;
    if (value.length > limit) throw hostError("ValueLengthExceeded", { length: value.length, limit });
    call.gas.pay("storage_write_key_byte", key.length);
    call.gas.pay("storage_write_value_byte", value.length);
    return replace(call, key, value, register);
  }),
  storage_remove: query((call, keyLength, keyPointer, register) => {
    call.enter("storage_remove");
    call.gas.pay("storage_remove_base");
    const key = readKey(call, keyLength, keyPointer);
    call.gas.pay("storage_remove_key_byte", key.length);
    return replace(call, key, undefined, register);
  }),
  storage_read: query((call, keyLength, keyPointer, register) => {
    call.gas.pay("base");
    call.gas.pay("storage_read_base");
    const key = readKey(call, keyLength, keyPointer);
    call.gas.pay("storage_read_key_byte", key.length);
    const value = call.context.storage.get(key);
    if (!value) return false;
    call.gas.pay("storage_read_value_byte", value.length);
    if (value.length > INLINE_VALUE_BYTES) {
      call.gas.pay("storage_large_read_overhead_base");
      call.gas.pay("storage_large_read_overhead_byte", value.length);
    }
    call.writeRegister(register, value);
    return true;
  }),
  storage_has_key: query((call, keyLength, keyPointer) => {
    call.gas.pay("base");
    call.gas.pay("storage_has_key_base");
    const key = readKey(call, keyLength, keyPointer);
    call.gas.pay("storage_has_key_byte", key.length);
    return call.context.storage.get(key) !== undefined;
  }),
  storage_iter_prefix: deprecated("storage_iter_prefix", 2),
  storage_iter_range: deprecated("storage_iter_range", 4),
  storage_iter_next: deprecated("storage_iter_next", 3),
};
