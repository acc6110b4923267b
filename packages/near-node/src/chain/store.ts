import { existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { State, type Tables } from "../runtime/state.ts";
import { type Block, idsIn, type Lookup } from "./block.ts";
import { Segment } from "./segment.ts";

export interface Retention {
  /** Bytes of blocks in a file before the next file is begun. */
  segmentBytes: number;
  /** Older files are deleted, as a node that is not archival forgets old blocks. */
  segments: number;
}

export const RECENT: Retention = { segmentBytes: 32 * 2 ** 20, segments: 16 };
export const ARCHIVE: Retention = { ...RECENT, segments: Number.POSITIVE_INFINITY };
const CACHED_BLOCKS = 256;
const LOOKUPS: Lookup[] = ["block", "chunk", "outcome", "receipt"];

/** 30 bits. Two ids may share a tag, so a hit is checked against the block. */
const tagOf = (kind: Lookup, id: string): number => crc32(kind + id) >>> 2;

interface Latest {
  state: State;
  head: Block;
}

function segmentPaths(directory: string): string[] {
  const names = existsSync(directory) ? readdirSync(directory).filter((name) => /^\d{16}\.chain$/.test(name)) : [];
  return names.sort().map((name) => join(directory, name));
}

function replay(segment: Segment): Latest {
  const state = new State(segment.read<Tables>(0));
  let head = segment.read<Block>(1);
  for (let position = 2; position < segment.heights.length; position++) {
    head = segment.read<Block>(position);
    for (const { table, key, after } of head.changes) {
      // Bytes are read as views of their whole record, which they would keep in memory.
      state.write(table, key, after instanceof Uint8Array ? new Uint8Array(after) : after);
    }
  }
  return { state, head };
}

/** The chain's history, on disk. Memory holds only an index and the blocks used last. */
export class Store {
  private readonly segments: Segment[];
  private readonly cache = new Map<number, Block>();

  constructor(
    private readonly directory: string,
    private readonly retention: Retention,
  ) {
    mkdirSync(directory, { recursive: true });
    this.segments = segmentPaths(directory).map((path) => new Segment(path));
  }

  /** Reads the latest state without writing anything, so a node may be using the directory. */
  static peek(directory: string): Latest | undefined {
    const path = segmentPaths(directory).at(-1);
    if (!path) return undefined;
    const segment = new Segment(path, "r");
    try {
      return replay(segment);
    } finally {
      segment.close();
    }
  }

  /** @returns Undefined if there are no blocks yet. */
  restore(): Latest | undefined {
    const segment = this.segments.at(-1);
    return segment && replay(segment);
  }

  /** @param state The state after the block. */
  append(block: Block, state: State): void {
    const tags = LOOKUPS.flatMap((kind) => idsIn(block, kind).map((id) => tagOf(kind, id)));
    const last = this.segments.at(-1);
    if (last && last.size - last.snapshotSize < this.retention.segmentBytes) last.append(block.height, tags, block);
    else {
      const path = join(this.directory, `${String(block.height).padStart(16, "0")}.chain`);
      this.segments.push(Segment.create(path, state.tables, block.height, tags, block));
      for (const old of this.segments.splice(0, this.segments.length - this.retention.segments)) {
        old.close();
        rmSync(old.path);
      }
    }
    this.remember(block);
  }

  private remember(block: Block): Block {
    this.cache.delete(block.height);
    this.cache.set(block.height, block);
    if (this.cache.size > CACHED_BLOCKS) this.cache.delete(this.cache.keys().next().value ?? -1);
    return block;
  }

  private load(segment: Segment, position: number): Block {
    return this.remember(this.cache.get(segment.heights[position] ?? -1) ?? segment.read<Block>(position));
  }

  get earliestHeight(): number {
    return this.segments[0]?.heights[1] ?? 0;
  }

  at(height: number): Block | undefined {
    const segment = this.segments.findLast(({ heights }) => (heights[1] ?? 0) <= height);
    const position = segment?.positionOf(height);
    return segment && position ? this.load(segment, position) : undefined;
  }

  find(kind: Lookup, id: string): Block | undefined {
    const tag = tagOf(kind, id);
    for (const segment of this.segments.toReversed()) {
      for (const position of segment.withTag(tag)) {
        const block = this.load(segment, position);
        if (idsIn(block, kind).includes(id)) return block;
      }
    }
    return undefined;
  }

  close(): void {
    for (const segment of this.segments) segment.close();
  }
}
