import type { ExecutionStatus } from "@estuary/amm-client";

/** A receipt that one of the watched accounts executed, and that succeeded. */
export interface Receipt {
  txHash: string;
  executorId: string;
  predecessorId: string;
  logs: string[];
}

export interface Block {
  height: number;
  hash: string;
  /** Null for the genesis block. */
  prevHeight: number | null;
  prevHash: string;
  /** Unix seconds. */
  time: number;
  /** In the order they ran. */
  receipts: Receipt[];
}

export interface BlockSource {
  /** The oldest block that it has. */
  firstHeight(): Promise<number>;
  /** The next final blocks after a height, oldest first and with none left out. `head` is a final block's height. */
  readAfter(height: number, head: number): Promise<Block[]>;
}

/** Blocks asked for at once. */
const WINDOW = 16;

export interface Header {
  height: number;
  hash: string;
  prev_height?: number | null | undefined;
  prev_hash: string;
  timestamp_nanosec: string;
}

export function blockOf(header: Header, receipts: Receipt[]): Block {
  const { height, hash, prev_height, prev_hash } = header;
  const time = Number(BigInt(header.timestamp_nanosec) / 1_000_000_000n);
  return { height, hash, prevHeight: prev_height ?? null, prevHash: prev_hash, time, receipts };
}

/** A failed receipt keeps its logs, but none of it happened. */
export function succeeded(status: ExecutionStatus): boolean {
  return typeof status === "object" && ("SuccessValue" in status || "SuccessReceiptId" in status);
}

type Linked = Pick<Block, "height" | "prevHeight">;

/** Gives one block, or null for a height that was skipped. */
type ReadBlock<B> = (height: number) => Promise<B | null>;

async function readWindow<B extends Linked>(at: ReadBlock<B>, after: number, head: number): Promise<B[]> {
  const heights = Array.from({ length: Math.min(WINDOW, head - after) }, (_, index) => after + 1 + index);
  const blocks: B[] = [];
  for (const answer of await Promise.allSettled(heights.map(at))) {
    const block = answer.status === "fulfilled" ? answer.value : null;
    const parent = block?.prevHeight ?? 0;
    const isOrphan = parent > Math.max(0, blocks.at(-1)?.height ?? after);
    // What came before a failure is kept, so that a source that limits requests still makes progress.
    if ((answer.status === "rejected" || isOrphan) && blocks.length > 0) break;
    if (answer.status === "rejected") throw answer.reason;
    if (isOrphan) throw new Error(`The block source lacks block ${parent}.`);
    if (block) blocks.push(block);
  }
  return blocks;
}

/** Makes `BlockSource.readAfter`. It crosses long runs of skipped heights, as a sandbox's fast-forward leaves. */
export function createLinkedReader<B extends Linked>(at: ReadBlock<B>): (after: number, head: number) => Promise<B[]> {
  /** From a block's height to its child's, as met ahead while bisecting. Each gap is then searched for only once. */
  const children = new Map<number, number>();

  async function crossGap(after: number, head: number): Promise<B> {
    let low = (children.get(after) ?? after + 1) - 1;
    let high = children.get(after) ?? [...children.keys()].reduce((least, height) => Math.min(least, height), head);
    for (let span = WINDOW; ; ) {
      // An empty height may be in this gap or a later one. Only a block's link to its parent is proof.
      const height = high - low > 1 ? Math.floor((low + high) / 2) : high;
      const block = await at(height);
      if (!block && height === high) throw new Error(`The block source lacks block ${height}.`);
      if (!block) {
        low = height;
        continue;
      }
      high = block.prevHeight ?? after;
      if (high <= after) return block;
      children.set(high, height);
      if (high > low) continue;
      // The blocks between two gaps are often few, so the search for their first starts near and widens.
      span = height - high > WINDOW ? WINDOW : span * 16;
      low = Math.max(after, high - span);
    }
  }

  return async (after, head) => {
    if (head <= after) return [];
    for (const height of children.keys()) if (height < after) children.delete(height);
    const isAtKnownGap = (children.get(after) ?? after) > after + WINDOW;
    const blocks = isAtKnownGap ? [] : await readWindow(at, after, head);
    return blocks.length > 0 ? blocks : [await crossGap(after, head)];
  };
}
