export type MathErrorCode = "ZERO_AMOUNT" | "NO_LIQUIDITY" | "OVERFLOW" | "INVARIANT" | "NO_CONVERGENCE" | "BAD_POOL";

/** An operation that a pool cannot carry out. The message can be shown as it is. */
export class MathError extends Error {
  readonly code: MathErrorCode;

  constructor(code: MathErrorCode, message: string) {
    super(message);
    this.name = "MathError";
    this.code = code;
  }
}
