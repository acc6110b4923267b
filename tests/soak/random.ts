import { createHash } from "node:crypto";

export interface Random {
  /** From 0 up to, but not including, 1. */
  next(): number;
  between(min: number, max: number): number;
  pick<Item>(items: readonly Item[]): Item;
}

/** A seed fixes the workload and each stream of faults. Where they meet still depends on timing. */
export function createRandom(seed: string): Random {
  let drawn = 0;
  const next = (): number => createHash("sha256").update(`${seed} ${drawn++}`).digest().readUInt32BE() / 2 ** 32;
  const between = (min: number, max: number): number => min + Math.floor(next() * (max - min + 1));
  return { next, between, pick: (items) => items[between(0, items.length - 1)] };
}
