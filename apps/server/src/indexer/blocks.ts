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

/** Bisects for the far side of a long run of skipped heights, as a sandbox's fast-forward leaves. */
async function crossGap<B extends Linked>(
  at: (height: number) => Promise<B | null>,
  after: number,
  head: number,
): Promise<B> {
  for (let [low, high] = [after, head]; ; ) {
    // An empty height may be in this gap or a later one. Only a block's link to its parent is proof.
    const height = high - low > 1 ? Math.floor((low + high) / 2) : high;
    const block = await at(height);
    if (block && (block.prevHeight ?? after) <= after) return block;
    if (block) [low, high] = [low < (block.prevHeight ?? 0) ? low : after, block.prevHeight ?? height];
    else if (height < high) low = height;
    else throw new Error(`The block source lacks block ${height}.`);
  }
}

/** `BlockSource.readAfter`, from a function that gives one block, or null for a height that was skipped. */
export async function readLinked<B extends Linked>(
  at: (height: number) => Promise<B | null>,
  after: number,
  head: number,
): Promise<B[]> {
  const heights = Array.from({ length: Math.min(WINDOW, head - after) }, (_, index) => after + 1 + index);
  const answers = await Promise.allSettled(heights.map(at));
  const blocks: B[] = [];
  for (const answer of answers) {
    const last = blocks.at(-1)?.height ?? after;
    const missing = answer.status === "fulfilled" && answer.value?.prevHeight;
    const problem =
      answer.status === "rejected"
        ? answer.reason
        : missing && missing > last && new Error(`The block source lacks block ${missing}.`);
    // What came before a failure is kept, so that a source that limits requests still makes progress.
    if (problem && blocks.length > 0) break;
    if (problem) throw problem;
    if (answer.status === "fulfilled" && answer.value) blocks.push(answer.value);
  }
  return blocks.length > 0 || heights.length === 0 ? blocks : [await crossGap(at, after, head)];
}
