import { createHash } from "node:crypto";

export function seededRandom(seed) {
  let counter = 0;
  const fraction = () => createHash("sha256").update(`${seed} ${counter++}`).digest().readUInt32BE() / 2 ** 32;
  const int = (below) => Math.floor(fraction() * below);
  return { int, chance: (probability) => fraction() < probability, pick: (items) => items[int(items.length)] };
}
