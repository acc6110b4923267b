import { createHash } from "node:crypto";

export interface Random {
  /** From 0 up to, but not including, 1. */
  fraction(): number;
  int(below: number): number;
  chance(probability: number): boolean;
  pick<Item>(items: Item[]): Item;
}

export function seededRandom(seed: number): Random {
  let counter = 0;
  const fraction = (): number => createHash("sha256").update(`${seed} ${counter++}`).digest().readUInt32BE() / 2 ** 32;
  const int = (below: number): number => Math.floor(fraction() * below);
  return {
    fraction,
    int,
    chance: (probability) => fraction() < probability,
    pick: <Item>(items: Item[]) => items[int(items.length)] as Item,
  };
}
