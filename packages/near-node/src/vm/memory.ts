import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { limits } from "../protocol/config.ts";

/** Each dead memory keeps the pages that its call touched, a megabyte or so, until a collection. */
const MEMORIES_PER_COLLECTION = 100;

setFlagsFromString("--expose-gc");
const collectGarbage: () => void = runInNewContext("gc");
let made = 0;

/**
 * A zeroed memory for one call. V8 counts an ordinary one as 64 MB of pressure and answers nearly each with a full
 * collection, which costs more than most calls. It does not count a shared one, so we collect in its place.
 */
export function freshMemory(): WebAssembly.Memory {
  if (++made % MEMORIES_PER_COLLECTION === 0) collectGarbage();
  return new WebAssembly.Memory({
    initial: limits.initial_memory_pages,
    maximum: limits.max_memory_pages,
    shared: true,
  });
}
