// The allocator of a call. Blocks are never split or merged: each size has its list of free blocks, and fresh ones
// come from the top. The word before a block holds the address of its list.
import { copy } from "./memory";
import { fail } from "./messages";

/** Up to this size there is a list for each multiple of 8, and above it for each power of two. */
const SMALL: usize = 512;
/** The list for capacity `n` is at LISTS + n, so it needs no arithmetic; large lists follow the small ones. */
const LISTS: usize = FREE_LISTS;
const LARGE_LISTS: usize = LISTS + SMALL + 8;

let top: usize = HEAP_START;
let end: usize = INITIAL_BYTES;

function grow(): void {
  if (top > MAXIMUM_BYTES || memory.grow(<i32>((top - end + 0xffff) >> 16)) < 0) fail("out of memory");
  end = memory.size() << 16;
}

function fresh(list: usize, capacity: usize): usize {
  const block = top + 4;
  top = block + capacity;
  if (top > end) grow();
  store<usize>(block - 4, list);
  return block;
}

function allocateLarge(size: usize): usize {
  if (size > MAXIMUM_BYTES) fail("out of memory");
  const bits: usize = 32 - clz<u32>(<u32>size - 1);
  const list = LARGE_LISTS + (bits << 2);
  const block = load<usize>(list);
  if (!block) return fresh(list, 1 << bits);
  store<usize>(list, load<usize>(block));
  return block;
}

/** Never returns null: running out of memory ends the call. */
export function allocate(size: usize): usize {
  if (size > SMALL) return allocateLarge(size);
  // An empty block must still have room for its link in the free list.
  size = (size + 7) & ~7 || 8;
  const block = load<usize>(size, LISTS);
  if (!block) return fresh(size + LISTS, size);
  store<usize>(size, load<usize>(block), LISTS);
  return block;
}

/** Null and the blocks of the snapshot lie below the heap, and are left alone. */
export function release(block: usize): void {
  if (block > HEAP_START) {
    const list = load<usize>(block - 4);
    store<usize>(block, load<usize>(list));
    store<usize>(list, block);
  }
}

/** Bytes that the block can hold, or 0 for a block of the snapshot, which has no header. */
export function capacityOf(block: usize): usize {
  if (block < HEAP_START) return 0;
  const list = load<usize>(block - 4);
  return list < LARGE_LISTS ? list - LISTS : 1 << ((list - LARGE_LISTS) >> 2);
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
