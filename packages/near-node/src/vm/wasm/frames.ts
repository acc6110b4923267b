import { F32, I32, malformed } from "./binary.ts";

export const valueBytes = (type: number): number => (type === I32 || type === F32 ? 4 : 8);

export interface Frame {
  /** The block's result type, or 0. */
  result: number;
  isLoop: boolean;
  /** Whether control can arrive at the block's end other than by falling through. */
  isTarget: boolean;
  /** Operands below the block. */
  height: number;
  /** The rest of the block cannot run. */
  dead: boolean;
}

/** Follows the blocks and operands of a valid function, to find how many bytes of operands it holds at most. */
export class Frames {
  peakBytes = 0;
  current: Frame = { result: 0, isLoop: false, isTarget: false, height: 0, dead: false };
  private readonly outer: Frame[] = [];
  /** Running totals: the bytes held with each operand on top. */
  private readonly totals: number[] = [];

  /** The label of the function's own block. */
  get depth(): number {
    return this.outer.length;
  }

  /** @param result The type pushed, or 0. */
  apply(pops: number, result: number): void {
    if (this.current.dead) return;
    for (let left = pops; left > 0; left--) this.totals.pop();
    if (!result) return;
    const bytes = (this.totals.at(-1) ?? 0) + valueBytes(result);
    this.totals.push(bytes);
    this.peakBytes = Math.max(this.peakBytes, bytes);
  }

  open(block: Pick<Frame, "result" | "isLoop" | "isTarget">): void {
    this.outer.push(this.current);
    this.current = { ...block, height: this.totals.length, dead: this.current.dead };
  }

  close(): Frame {
    const closed = this.current;
    this.current = this.outer.pop() ?? malformed();
    this.totals.length = closed.height;
    return closed;
  }

  branchTo(label: number): void {
    const frame = (label === 0 ? this.current : this.outer[this.outer.length - label]) ?? malformed();
    if (!frame.isLoop) frame.isTarget = true;
  }
}
