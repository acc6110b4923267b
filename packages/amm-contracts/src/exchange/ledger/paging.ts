import { MAX_PAGE_SIZE } from "../../interface/limits.ts";
import { fail } from "../../runtime/fail.ts";
import { type Fields, natural, optional } from "../../runtime/readers.ts";

/** The indexes that `from_index` and `limit` select among `count` items. */
export function pageIndexes(args: Fields, count: number, maxSize: number = MAX_PAGE_SIZE): number[] {
  const from = optional(args.from_index, "from_index", natural) ?? 0;
  const limit = optional(args.limit, "limit", natural) ?? maxSize;
  if (limit > maxSize) fail("TOO_LARGE", `limit: ${limit} items; a page holds at most ${maxSize}`);
  const indexes: number[] = [];
  for (let index = from; index < count && index - from < limit; index++) indexes.push(index);
  return indexes;
}
