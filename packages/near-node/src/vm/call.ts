import { isValidAccountId } from "../protocol/account-id.ts";
import { decodeUtf8, u128FromBytes, u128ToBytes } from "../protocol/bytes.ts";
import { limits, MAX_U64 } from "../protocol/config.ts";
import type { FunctionCallAction } from "../protocol/types.ts";
import type { CallContext, Caller, PromisedReceipt } from "./context.ts";
import { hostError } from "./errors.ts";
import { GasMeter } from "./gas.ts";

/** The host's side of one contract call: what it has done so far, and paid access to its memory and registers. */
export class Call {
  readonly gas: GasMeter;
  balance: bigint;
  storageUsage: number;
  readonly logs: string[] = [];
  logBytes = 0;
  /** A value, or the receipt whose result stands for this call's. */
  result: Uint8Array | PromisedReceipt = new Uint8Array();
  readonly receipts: PromisedReceipt[] = [];
  /** By promise index. An array is a joint promise. */
  readonly promises: (PromisedReceipt | PromisedReceipt[])[] = [];
  readonly weightedCalls: { action: FunctionCallAction; weight: bigint }[] = [];
  readonly resumes: { dataId: string; data: Uint8Array }[] = [];
  readonly registers = new Map<bigint, Uint8Array>();
  memory: WebAssembly.Memory | undefined;
  private registerBytes = 0;

  constructor(readonly context: CallContext) {
    this.gas = new GasMeter(context.prepaidGas);
    this.balance = context.account.amount + context.deposit;
    this.storageUsage = context.account.storageUsage;
  }

  /** Pays the base cost of a host function that views may not use. */
  enter(method: string): Caller {
    this.gas.pay("base");
    return this.requireCaller(method);
  }

  requireCaller(method: string): Caller {
    if (!this.context.caller) throw hostError("ProhibitedInView", { method_name: method });
    return this.context.caller;
  }

  /** A window on the contract's memory, free of charge. */
  window(pointer: bigint, length: bigint | number): Uint8Array {
    const buffer = this.memory?.buffer;
    if (!buffer || Number(pointer) + Number(length) > buffer.byteLength) throw hostError("MemoryAccessViolation");
    return new Uint8Array(buffer, Number(pointer), Number(length));
  }

  readMemory(pointer: bigint, length: bigint | number): Uint8Array {
    this.gas.pay("read_memory_base");
    this.gas.pay("read_memory_byte", length);
    return this.window(pointer, length).slice();
  }

  writeMemory(pointer: bigint, bytes: Uint8Array): void {
    this.gas.pay("write_memory_base");
    this.gas.pay("write_memory_byte", bytes.length);
    this.window(pointer, bytes.length).set(bytes);
  }

  readRegister(id: bigint): Uint8Array {
    const bytes = this.registers.get(id);
    if (!bytes) throw hostError("InvalidRegisterId", { register_id: id });
    this.gas.pay("read_register_base");
    this.gas.pay("read_register_byte", bytes.length);
    return bytes;
  }

  /** @param paidBytes Zero for data that the host shares with the register instead of copying. */
  writeRegister(id: bigint, bytes: Uint8Array, paidBytes = bytes.length): void {
    this.gas.pay("write_register_base");
    this.gas.pay("write_register_byte", paidBytes);
    const old = this.registers.get(id);
    // Each register also counts its 8-byte id. At the limit, the protocol refuses even to overwrite one.
    this.registerBytes += old ? bytes.length - old.length : bytes.length + 8;
    if (
      bytes.length > limits.max_register_size ||
      this.registers.size >= limits.max_number_registers ||
      this.registerBytes > limits.registers_memory_limit
    ) {
      throw hostError("MemoryAccessViolation");
    }
    this.registers.set(id, bytes);
  }

  /** Reads an argument. A length of 2^64 - 1 means that the pointer is a register's id. */
  read(length: bigint, pointer: bigint): Uint8Array {
    return length === MAX_U64 ? this.readRegister(pointer) : this.readMemory(pointer, length);
  }

  readAccountId(length: bigint, pointer: bigint): string {
    const bytes = this.read(length, pointer);
    this.gas.pay("utf8_decoding_base");
    this.gas.pay("utf8_decoding_byte", bytes.length);
    const id = decodeUtf8(bytes);
    if (id === undefined) throw hostError("BadUTF8");
    if (!isValidAccountId(id)) throw hostError("InvalidAccountId");
    return id;
  }

  readAmount(pointer: bigint): bigint {
    return u128FromBytes(this.readMemory(pointer, 16));
  }

  writeAmount(pointer: bigint, amount: bigint): void {
    this.writeMemory(pointer, u128ToBytes(amount));
  }

  spend(amount: bigint): void {
    if (amount > this.balance) throw hostError("BalanceExceeded");
    this.balance -= amount;
  }
}
