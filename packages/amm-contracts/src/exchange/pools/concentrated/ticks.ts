// The ticks at which a pool's ranges end. Each has a record, and a sorted list for each word says which of its
// slots are taken. One more list, which swaps never read, says which words exist.
import { indexAbove, MAX_TICK, type TickSource, WORD_SIZE, wordOf } from "@estuary/amm-math";
import { near } from "near-sdk-js";
import type { TickView } from "../../../interface/concentrated.ts";
import { KEY } from "../../ledger/keys.ts";
import type { RangedPool } from "./record.ts";

export interface Tick {
  key: string;
  /** The positions that end here. At 0 the record is removed. */
  positions: number;
  liquidityNet: bigint;
  /** Per token, the pool's fee growth while its price was on the other side of this tick, plus a constant. */
  outside: bigint[];
}

type TickRecord = [positions: string, liquidityNet: string, outsideFirst: string, outsideSecond: string];

/** The lists hold small numbers with no sign, which parse in a seventh of the gas. This lifts a word's above zero. */
const WORD_OFFSET = 512;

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
  const { tickSpacing } = pool.math;
  const word = wordOf(tick, tickSpacing);
  if (toggle(pool, KEY.tickWord(pool.id, word), tick / tickSpacing - word * WORD_SIZE)) {
    toggle(pool, KEY.tickWords(pool.id), word + WORD_OFFSET);
  }
}

/** Changes to it are stored when the pool is. */
export function tickOf(pool: RangedPool, tick: number): Tick {
  let found = pool.ticks[tick + MAX_TICK];
  if (!found) {
    const key = KEY.tick(pool.id, tick);
    const record = (near.storageRead(key) ?? "0|0|0|0").split("|") as TickRecord;
    found = {
      key,
      positions: +record[0],
      liquidityNet: BigInt(record[1]),
      outside: [BigInt(record[2]), BigInt(record[3])],
    };
    pool.ticks[tick + MAX_TICK] = found;
  }
  return found;
}

export function saveTicks({ ticks, lists, changedLists }: RangedPool): void {
  for (const key of changedLists) {
    if (lists[key]?.length) near.storageWrite(key, `[${lists[key]}]`);
    else near.storageRemove(key);
  }
  for (const { key, positions, liquidityNet, outside } of Object.values(ticks)) {
    if (positions > 0) near.storageWrite(key, `${positions}|${liquidityNet}|${outside[0]}|${outside[1]}`);
    else near.storageRemove(key);
  }
}

export function tickSourceOf(pool: RangedPool): TickSource {
  const { tickSpacing } = pool.math;
  return {
    nearest(tick, down, word) {
      const slots = listOf(pool, KEY.tickWord(pool.id, word));
      const slot = slots[indexAbove(slots, Math.floor(tick / tickSpacing) - word * WORD_SIZE) - (down ? 1 : 0)];
      return slot === undefined ? slot : (word * WORD_SIZE + slot) * tickSpacing;
    },
    liquidityNet: (tick) => tickOf(pool, tick).liquidityNet,
  };
}

/** Up to `count` ticks, nearest first: those above `from`, or with `down` those at or below it. */
export function ticksFrom(pool: RangedPool, from: number, down: boolean, count: number): TickView[] {
  const inOrder = (list: number[]): number[] => (down ? list.slice().reverse() : list);
  const { tickSpacing } = pool.math;
  const first = wordOf(from, tickSpacing);
  const found: TickView[] = [];
  for (const lifted of inOrder(listOf(pool, KEY.tickWords(pool.id)))) {
    const word = lifted - WORD_OFFSET;
    if (down ? word > first : word < first) continue;
    for (const slot of inOrder(listOf(pool, KEY.tickWord(pool.id, word)))) {
      const tick = (word * WORD_SIZE + slot) * tickSpacing;
      if (tick <= from === down && found.push([tick, `${tickOf(pool, tick).liquidityNet}`]) === count) return found;
    }
  }
  return found;
}
