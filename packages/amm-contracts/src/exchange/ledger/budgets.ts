// The two pots of NEAR that the exchange may spend. All its other NEAR is staked for storage or belongs to users.
import { near } from "near-sdk-js";
import { storageCost } from "../../interface/storage-costs.ts";
import { fail } from "../../runtime/fail.ts";
import { emit } from "./emit.ts";
import { settings, updateSettings } from "./settings.ts";

export function sponsorBudget(): bigint {
  return BigInt(settings().sponsorBudget);
}

export function changeSponsorBudget(delta: bigint): void {
  const budget = sponsorBudget() + delta;
  if (budget < 0n) fail("NOT_ENOUGH_BALANCE", `the sponsor budget is ${sponsorBudget()} yoctoNEAR`);
  updateSettings({ sponsorBudget: `${budget}` });
  emit("sponsor_budget_changed", { budget: `${budget}` });
}

export function changeOperatorBalance(delta: bigint): void {
  const balance = BigInt(settings().operatorBalance) + delta;
  if (balance < 0n) fail("NOT_ENOUGH_STORAGE", `attach ${-balance} yoctoNEAR more to pay for storage`);
  updateSettings({ operatorBalance: `${balance}` });
  emit("operator_balance_changed", { balance: `${balance}` });
}

/** Negative bytes are a refund. */
export function billOperator(bytes: number): void {
  if (bytes !== 0) changeOperatorBalance(-storageCost(bytes));
}

/** Writes a record that only privileged calls change, and so is billed at the size that it has. */
export function writeAtOperatorsCost(key: string, value: object): void {
  const before = near.storageUsage();
  near.storageWrite(key, JSON.stringify(value));
  billOperator(Number(near.storageUsage() - before));
}
