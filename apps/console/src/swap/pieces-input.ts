// The form's options for large and patient orders, and the integrator that a link names.
import { MAX_INTEGRATOR_FEE_BPS, MAX_ORDER_PARTS } from "@estuary/amm-contracts";
import type { SwapRequest } from "@estuary/bridge-adapter";
import { parseInteger, parsePositive, tryParse } from "../text/parse.ts";
import type { Token } from "../tokens/token.ts";

export interface PiecesInput {
  parts: string;
  everySeconds: number;
  /** Blank: a limit order is filled whole. */
  leastFill: string;
}

export const NO_PIECES: PiecesInput = { parts: "4", everySeconds: 600, leastFill: "" };

interface Read<Errors extends string> {
  options: Partial<Pick<SwapRequest, "parts" | "everySeconds" | "leastFill" | "integrator" | "integratorFeeBps">>;
  errors: Partial<Record<Errors, string>>;
}

export function readPieces(input: PiecesInput & { mode: string }, from: Token): Read<"parts" | "leastFill"> {
  if (input.mode === "parts") {
    const { value: parts, error } = tryParse(input.parts, (text) => parseInteger(text, 2, MAX_ORDER_PARTS));
    return { options: parts ? { parts, everySeconds: input.everySeconds } : {}, errors: { parts: error } };
  }
  const text = input.mode === "limit" ? input.leastFill : "";
  const { value: leastFill, error } = tryParse(text, (typed) => parsePositive(typed, from.decimals));
  return { options: leastFill ? { leastFill } : {}, errors: { leastFill: error } };
}

/** `?integrator=3&integratorFeeBps=25`. The quote shows the fee. */
export function readIntegrator(params: URLSearchParams): Read<"integrator"> {
  const read = (name: string, min: number, max: number): ReturnType<typeof tryParse<number>> =>
    tryParse(params.get(name) ?? "", (text) => parseInteger(text, min, max));
  const [number, fee] = [read("integrator", 0, 999_999_999), read("integratorFeeBps", 1, MAX_INTEGRATOR_FEE_BPS)];
  const error = number.error ?? fee.error;
  if (error) return { options: {}, errors: { integrator: `This link's integrator is left out. ${error}` } };
  return {
    options: number.value === undefined ? {} : { integrator: number.value, integratorFeeBps: fee.value },
    errors: {},
  };
}
