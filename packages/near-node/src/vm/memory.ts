import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { limits } from "../protocol/config.ts";

/** A dead memory keeps its address space, and the pages that its call touched, until a collection. */
const MAX_DEAD_MEMORIES = 400;
const MAX_GROWTH_BYTES = 256 * 2 ** 20;
/** Reading the resident size takes a fifth as long as a small call. */
const CALLS_PER_READING = 8;

setFlagsFromString("--expose-gc");
const collectGarbage: () => void = runInNewContext("gc");
let dead = 0;
let lowestResident = Number.POSITIVE_INFINITY;

function hasGrown(): boolean {
  const resident = process.memoryUsage.rss();
  lowestResident = Math.min(lowestResident, resident);
  return resident - lowestResident > MAX_GROWTH_BYTES;
}

/**
 * A zeroed memory for one call. V8 counts an ordinary one as 64 MB of pressure and answers nearly each with a full
 * collection, which costs more than most calls. It does not count a shared one, so we collect in its place.
 */
export function freshMemory(): WebAssembly.Memory {
  if (++dead >= MAX_DEAD_MEMORIES || (dead % CALLS_PER_READING === 1 && hasGrown())) {
    collectGarbage();
    dead = 0;
    lowestResident = Number.POSITIVE_INFINITY;
  }
  return new WebAssembly.Memory({
    initial: limits.initial_memory_pages,
    maximum: limits.max_memory_pages,
    shared: true,
  });
}
