// The allocator of a call. A call starts in the nursery, where blocks are cut from zeroed memory and nothing is freed,
// not even counted down, since nearly every call ends long before the nursery is full. A call that does fill it goes
// on with free lists and reference counts.
import { copy } from "./memory";
import { fail } from "./messages";

/** The nursery has this much slack at its end, so only one test is needed before cutting a block. */
const LARGEST_IN_NURSERY: usize = 1 << 20;
const NURSERY_END: usize = HEAP_START - 2 * LARGEST_IN_NURSERY;
/** Up to this size there is a free list for each multiple of 8, and above it for each power of two. */
const SMALL: usize = 512;
const LARGE_LISTS: usize = FREE_LISTS + SMALL + 8;

let nurseryTop: usize = NURSERY_START;
let heapTop: usize = HEAP_START;
/** Values from here up are counted down when dropped. In the nursery none is. */
export let firstCounted: u64 = -1;

export function inNursery(): bool {
  return nurseryTop < NURSERY_END;
}

export function leaveNursery(): void {
  nurseryTop = NURSERY_END;
  firstCounted = (<u64>TAG_BIGINT) << 32;
}

/** Zeroed bytes with no header, for use only while `inNursery()`. The size must be a small multiple of 4. */
export function reserve(size: usize): usize {
  const block = nurseryTop;
  nurseryTop = block + size;
  return block;
}

/** The word before a block of the heap holds the address of its free list. Blocks are never split or merged. */
function allocateInHeap(size: usize): usize {
  leaveNursery();
  if (size > MAXIMUM_BYTES) fail("out of memory");
  // An empty block must still have room for its link in the free list.
  let capacity = (size + 7) & ~7 || 8;
  let list = FREE_LISTS + capacity;
  if (size > SMALL) {
    const bits: usize = 32 - clz<u32>(<u32>size - 1);
    capacity = 1 << bits;
    list = LARGE_LISTS + (bits << 2);
  }
  let block = load<usize>(list);
  if (block) {
    store<usize>(list, load<usize>(block));
    return block;
  }
  block = heapTop + 4;
  heapTop = block + capacity;
  // The spare page lets word-wise loops read past the end of the last block.
  const missingPages = <i32>(heapTop >> 16) + 2 - memory.size();
  if (missingPages > 0 && (heapTop > MAXIMUM_BYTES || memory.grow(missingPages) < 0)) fail("out of memory");
  store<usize>(block - 4, list);
  return block;
}

/** Never returns null: running out of memory ends the call. The word before a nursery block holds its size. */
export function allocate(size: usize): usize {
  if (size > LARGEST_IN_NURSERY || !inNursery()) return allocateInHeap(size);
  store<usize>(nurseryTop, size);
  const block = nurseryTop + 4;
  nurseryTop = (block + size + 3) & ~3;
  return block;
}

function recycle(block: usize): void {
  const list = load<usize>(block - 4);
  store<usize>(block, load<usize>(list));
  store<usize>(list, block);
}

/** Null and the blocks of the snapshot and the nursery lie below the heap, and are left alone. */
export function release(block: usize): void {
  if (block > HEAP_START) recycle(block);
}

/** Bytes that the block can hold, or 0 for null and for a block of the snapshot, which has no header. */
function capacityOf(block: usize): usize {
  if (block < NURSERY_START) return 0;
  const header = load<usize>(block - 4);
  if (block < HEAP_START) return header;
  return header < LARGE_LISTS ? header - FREE_LISTS : 1 << ((header - LARGE_LISTS) >> 2);
}

export function reallocate(block: usize, size: usize): usize {
  if (!size) {
    release(block);
    return 0;
  }
  if (!block) return allocate(size);
  const capacity = capacityOf(block);
  if (size <= capacity) return block;
  const moved = allocate(size);
  // The size of a snapshot block is unknown. Copying past its end only fills bytes that are undefined anyway.
  copy(moved, block, capacity || size);
  release(block);
  return moved;
}
