import { ContractError, type ContractErrorCode } from "../interface/errors.ts";

/** Aborts the call, unless a caller catches it. NEAR then drops every write and promise of the receipt. */
export function fail(code: ContractErrorCode, detail: string): never {
  throw new ContractError(code, detail);
}
