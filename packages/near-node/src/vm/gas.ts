import { type HostCost, limits, wasmConfig } from "../protocol/config.ts";
import type { Charge } from "../protocol/fees.ts";
import type { GasProfile } from "../protocol/types.ts";
import { hostError } from "./errors.ts";

const U64_RANGE = 2 ** 64;

/** Counts one call's gas. Sums past 2^53 are inexact, but by then every limit has been passed. */
export class GasMeter {
  burnt = 0;
  /** Set aside for the promises that the call has made. */
  private reserved = 0;

  profile: GasProfile = { host: {}, action: {} };

  constructor(readonly prepaid: number) {}

  get used(): number {
    return this.burnt + this.reserved;
  }

  /** How many more wasm operations the call can afford. */
  get affordableOps(): number {
    const left = Math.min(limits.max_gas_burnt, this.prepaid - this.reserved) - this.burnt;
    return (left - (left % wasmConfig.regular_op_cost)) / wasmConfig.regular_op_cost;
  }

  payOps(ops: number): void {
    this.deduct(ops * wasmConfig.regular_op_cost, 0, this.profile.host, "wasm_instruction");
  }

  pay(cost: HostCost, units: number | bigint = 1): void {
    this.deduct(wasmConfig.ext_costs[cost] * Number(units), 0, this.profile.host, cost);
  }

  payAction({ cost, send, exec }: Charge): void {
    this.deduct(send, exec, this.profile.action, cost);
  }

  /** Sets gas aside for a promised call. */
  reserve(gas: number | bigint): void {
    this.deduct(0, Number(gas), this.profile.action, "");
  }

  waive(): void {
    this.burnt = 0;
    this.profile = { host: {}, action: {} };
  }

  private deduct(burn: number, reserve: number, ledger: Record<string, number>, cost: string): void {
    const burnt = this.burnt + burn;
    const used = burnt + this.reserved + reserve;
    if (used >= U64_RANGE) throw hostError("IntegerOverflow");

    const clamped = Math.min(burnt, this.prepaid, limits.max_gas_burnt);
    if (clamped > this.burnt) ledger[cost] = (ledger[cost] ?? 0) + clamped - this.burnt;
    this.burnt = clamped;
    this.reserved = Math.min(used, this.prepaid) - clamped;

    if (burnt > limits.max_gas_burnt) throw hostError("GasLimitExceeded");
    if (used > this.prepaid) throw hostError("GasExceeded");
  }
}
