import { unsigned } from "./bytes.ts";
import { type Instruction, OP, opensBlock } from "./instructions.ts";

const UNREACHABLE: Instruction = { op: OP.UNREACHABLE, operand: 0, bytes: Uint8Array.of(OP.UNREACHABLE) };
const NEVER_CONTINUES: number[] = [OP.UNREACHABLE, OP.BR, OP.BR_TABLE, OP.RETURN];

export function branchTable(targets: number[]): Instruction {
  const bytes = Uint8Array.from([OP.BR_TABLE, ...unsigned(targets.length - 1), ...targets.flatMap(unsigned)]);
  return { op: OP.BR_TABLE, operand: 0, targets, bytes };
}

interface OpenBlock {
  op: number;
  /** Whether anything but falling off the end reaches the code after it. */
  isExited: boolean;
}

/** Drops the instructions that no path reaches, such as the cases that a `br_table` no longer names. */
export function withoutDeadCode(instructions: Instruction[]): Instruction[] {
  const kept: Instruction[] = [];
  const open: OpenBlock[] = [{ op: OP.BLOCK, isExited: false }];
  let isReached = true;
  let skippedBlocks = 0;
  for (const instruction of instructions) {
    const { op, operand, targets } = instruction;
    if (!isReached && (skippedBlocks > 0 || (op !== OP.END && op !== OP.ELSE))) {
      if (opensBlock(op)) skippedBlocks++;
      if (op === OP.END) skippedBlocks--;
      continue;
    }
    kept.push(instruction);
    if (opensBlock(op)) open.push({ op, isExited: false });
    else if (op === OP.ELSE) {
      const block = open.at(-1) as OpenBlock;
      block.op = OP.ELSE;
      block.isExited ||= isReached;
      isReached = true;
    } else if (op === OP.END) {
      const block = open.pop() as OpenBlock;
      // An `if` without `else` is passed by when its condition fails.
      isReached ||= block.isExited || block.op === OP.IF;
      if (!isReached && open.length > 0) kept.push(UNREACHABLE);
    } else {
      for (const depth of targets ?? (op === OP.BR || op === OP.BR_IF ? [operand] : [])) {
        const block = open.at(-1 - depth) as OpenBlock;
        block.isExited ||= block.op !== OP.LOOP;
      }
      isReached = !NEVER_CONTINUES.includes(op);
    }
  }
  return kept;
}
