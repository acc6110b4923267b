import bs58 from "bs58";
import { z } from "zod";
import type { Faucet } from "../faucet.ts";
import type { Commitment } from "../history.ts";
import type { Ledger } from "../ledger.ts";

export const CODE = {
  parse: -32700,
  invalidRequest: -32600,
  methodNotFound: -32601,
  invalidParams: -32602,
  internal: -32603,
  preflightFailure: -32002,
  badSignature: -32003,
  unsupportedVersion: -32015,
  slotNotReached: -32016,
};

export class RpcError extends Error {
  readonly code: number;
  readonly data: unknown;

  constructor(code: number, message: string, data?: unknown) {
    super(message);
    this.code = code;
    this.data = data;
  }
}

export interface Chain {
  ledger: Ledger;
  faucet: Faucet;
}

export type Method = (chain: Chain, params: unknown) => unknown;

export function parseParams<T>(schema: z.ZodType<T>, params: unknown): T {
  const result = schema.safeParse(params ?? []);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new RpcError(CODE.invalidParams, `Invalid param ${issue?.path.join(".")}: ${issue?.message}`);
}

export function method<T>(schema: z.ZodType<T>, run: (chain: Chain, params: T) => unknown): Method {
  return (chain, params) => run(chain, parseParams(schema, params));
}

function base58(size: number): z.ZodString {
  const fits = (text: string): boolean => text.length <= size * 2 && bs58.decodeUnsafe(text)?.length === size;
  return z.string().refine(fits, `expected ${size} bytes in base58`);
}

export const address = base58(32);
export const signature = base58(64);
const commitment = z.enum(["processed", "confirmed", "finalized"]);

/** The options that most methods share. As on a validator, the default commitment is "finalized". */
export const contextOptions = z.object({
  commitment: commitment.nullish().transform((level) => level ?? "finalized"),
  minContextSlot: z.int().nullish(),
});

export interface ContextOptions {
  commitment: Commitment;
  minContextSlot?: number | null;
}

/** A trailing object of options, which may be null or left out. */
export function options<T>(schema: z.ZodType<T>): z.ZodType<T> {
  return z.preprocess((value) => value ?? {}, schema).prefault({});
}

export function contextSlot({ history, clock }: Ledger, { commitment, minContextSlot }: ContextOptions): number {
  const slot = history.slotAt(commitment, clock.slot);
  if (slot >= (minContextSlot ?? 0)) return slot;
  throw new RpcError(CODE.slotNotReached, "Minimum context slot has not been reached", { contextSlot: slot });
}

export function withContext(ledger: Ledger, given: ContextOptions, value: unknown): unknown {
  return { context: { slot: contextSlot(ledger, given) }, value };
}
