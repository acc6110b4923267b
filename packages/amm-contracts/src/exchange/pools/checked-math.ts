import { MathError } from "@estuary/amm-math";
import { fail } from "../../runtime/fail.ts";

/** Runs pool maths, and gives its refusals the contract's error form. */
export function checked<T>(compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    if (error instanceof MathError) fail(error.code, error.message);
    throw error;
  }
}
