import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { limits } from "../protocol/config.ts";

/** A dead memory keeps its address space, and the pages that its call touched, until a collection. */
const MAX_DEAD_MEMORIES = 100;
const MAX_GROWTH_BYTES = 256 * 2 ** 20;

setFlagsFromString("--expose-gc");
const collectGarbage: () => void = runInNewContext("gc");
let dead = 0;
let lowestResident = Number.POSITIVE_INFINITY;

/**
 * A zeroed memory for one call. V8 counts an ordinary one as 64 MB of pressure and answers nearly each with a full
 * collection, which costs more than most calls. It does not count a shared one, so we collect in its place.
 */
export function freshMemory(): WebAssembly.Memory {
  const resident = process.memoryUsage.rss();
  lowestResident = Math.min(lowestResident, resident);
  if (++dead >= MAX_DEAD_MEMORIES || resident - lowestResident > MAX_GROWTH_BYTES) {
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
