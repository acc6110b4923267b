// The ticks at which a pool's ranges end. Each has a record, and a sorted list for each word says which exist. One
// more list, which swaps never read, says which words do.
import { indexAbove, type TickSource, wordOf } from "@estuary/amm-math";
import { near } from "near-sdk-js";
import type { TickView } from "../../../interface/concentrated.ts";
import { KEY } from "../../ledger/keys.ts";
import type { RangedPool } from "./record.ts";

export interface Tick {
  /** The positions that end here. At 0 the record is removed. */
  positions: number;
  liquidityNet: bigint;
  /** Per token, the pool's fee growth while its price was on the other side of this tick, plus a constant. */
  outside: bigint[];
}

function listOf(pool: RangedPool, key: string): number[] {
  pool.lists[key] ??= JSON.parse(near.storageRead(key) ?? "[]") as number[];
  return pool.lists[key];
}

/** Adds a number that a sorted list lacks, or removes one that it has. True if the list was empty, or now is. */
function toggle(pool: RangedPool, key: string, value: number): boolean {
  const list = listOf(pool, key);
  const above = indexAbove(list, value);
  const isRemoval = list[above - 1] === value;
  if (isRemoval) list.splice(above - 1, 1);
  else list.splice(above, 0, value);
  if (!pool.changedLists.includes(key)) pool.changedLists.push(key);
  return list.length === (isRemoval ? 0 : 1);
}

/** Enters a tick in the index, or takes it out. */
export function toggleInIndex(pool: RangedPool, tick: number): void {
  const word = wordOf(tick, pool.math.tickSpacing);
  if (toggle(pool, KEY.tickWord(pool.id, word), tick)) toggle(pool, KEY.tickWords(pool.id), word);
}

/** Changes to it are stored when the pool is. */
export function tickOf(pool: RangedPool, tick: number): Tick {
  let found = pool.ticks[tick];
  if (!found) {
    const record = (near.storageRead(KEY.tick(pool.id, tick)) ?? "0|0|0|0").split("|") as [
      string,
      string,
      string,
      string,
    ];
    found = { positions: +record[0], liquidityNet: BigInt(record[1]), outside: [BigInt(record[2]), BigInt(record[3])] };
    pool.ticks[tick] = found;
  }
  return found;
}

export function saveTicks({ id, ticks, lists, changedLists }: RangedPool): void {
  for (const key of changedLists) {
    if (lists[key]?.length) near.storageWrite(key, `[${lists[key]}]`);
    else near.storageRemove(key);
  }
  for (const tick of Object.keys(ticks)) {
    const { positions, liquidityNet, outside } = ticks[+tick] as Tick;
    if (positions > 0)
      near.storageWrite(KEY.tick(id, +tick), `${positions}|${liquidityNet}|${outside[0]}|${outside[1]}`);
    else near.storageRemove(KEY.tick(id, +tick));
  }
}

export function tickSourceOf(pool: RangedPool): TickSource {
  return {
    inWord: (word) => listOf(pool, KEY.tickWord(pool.id, word)),
    liquidityNet: (tick) => tickOf(pool, tick).liquidityNet,
  };
}

/** Up to `count` ticks, nearest first: those above `from`, or with `down` those at or below it. */
export function ticksFrom(pool: RangedPool, from: number, down: boolean, count: number): TickView[] {
  const inOrder = (list: number[]): number[] => (down ? list.slice().reverse() : list);
  const first = wordOf(from, pool.math.tickSpacing);
  const found: TickView[] = [];
  for (const word of inOrder(listOf(pool, KEY.tickWords(pool.id)))) {
    if (down ? word > first : word < first) continue;
    for (const tick of inOrder(listOf(pool, KEY.tickWord(pool.id, word)))) {
      if (tick <= from === down && found.push([tick, `${tickOf(pool, tick).liquidityNet}`]) === count) return found;
    }
  }
  return found;
}
