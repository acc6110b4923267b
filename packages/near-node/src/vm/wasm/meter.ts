// Emits the code that counts gas and stack. Both counters run down and trap below zero, and the runner reads them to
// tell why. So nothing is imported, and no function changes its index.
import { F32, F64, I32, I64, type Writer } from "./binary.ts";
import { NO_RESULT, OP } from "./opcodes.ts";

/** The globals appended to a module, in order. The scratch ones spare every function a local of each type. */
export const ADDED_GLOBALS = [
  { name: "ops", type: I64 },
  { name: "stack", type: I32 },
  { name: "scratchI32", type: I32 },
  { name: "scratchF32", type: F32 },
  { name: "scratchF64", type: F64 },
] as const;
const [OPS, STACK, SCRATCH_I32, SCRATCH_F32, SCRATCH_F64] = [0, 1, 2, 3, 4];

const CANONICAL_NAN_F32 = [OP.f32Const, 0, 0, 0xc0, 0x7f];
const CANONICAL_NAN_F64 = [OP.f64Const, 0, 0, 0, 0, 0, 0, 0xf8, 0x7f];

/**
 * Lays a function out as `block $exhausted (block $body …) release-stack return end unreachable`.
 * Gas is charged ahead for each run of instructions, and a run ends at anything that can branch or trap, so the
 * count is exact wherever execution stops.
 */
export class Meter {
  charges = 0;
  private runPosition = -1;
  private runOps = 0;
  private stackPosition = 0;

  /**
   * @param firstGlobal The index of the first added global.
   * @param opsLocal An added local that mirrors the gas counter, so that it can stay in a register.
   */
  constructor(
    private readonly out: Writer,
    private readonly firstGlobal: number,
    private readonly opsLocal: number,
  ) {}

  private get(global: number): Writer {
    return this.out.byte(OP.globalGet).u32(this.firstGlobal + global);
  }

  private set(global: number): Writer {
    return this.out.byte(OP.globalSet).u32(this.firstGlobal + global);
  }

  enter(result: number, frameOps: number): void {
    this.out.bytes([OP.block, NO_RESULT, OP.block, result || NO_RESULT]);
    this.stackPosition = this.get(STACK).byte(OP.i32Const).placeholder();
    this.out.byte(OP.i32Sub);
    this.set(STACK);
    this.get(STACK).bytes([OP.i32Const, 0, OP.i32LtS, OP.brIf, 1]);
    this.reload();
    this.count(0, frameOps);
    this.endRun();
  }

  leave(stackBytes: number): void {
    this.endRun();
    this.out.fill(this.stackPosition, stackBytes);
    this.out.byte(OP.end);
    this.out.fill(this.get(STACK).byte(OP.i32Const).placeholder(), stackBytes);
    this.out.byte(OP.i32Add);
    this.set(STACK).bytes([OP.return, OP.end, OP.unreachable, OP.end]);
  }

  /** Adds to the current run, starting one if need be. @param depth The label of `$body` here. */
  count(depth: number, ops = 1): void {
    if (this.runPosition < 0) {
      this.runPosition = this.out.byte(OP.localGet).u32(this.opsLocal).byte(OP.i64Const).placeholder();
      this.out.byte(OP.i64Sub).byte(OP.localTee).u32(this.opsLocal);
      this.set(OPS).byte(OP.localGet).u32(this.opsLocal).byte(OP.i64Const).byte(0).byte(OP.i64LtS);
      this.out.byte(OP.brIf).u32(depth + 1);
      this.charges++;
    }
    this.runOps += ops;
  }

  endRun(): void {
    if (this.runPosition >= 0) this.out.fill(this.runPosition, this.runOps);
    this.runPosition = -1;
    this.runOps = 0;
  }

  /** Takes one op for each unit of the operand on top. The next charge does the check. */
  takeOperand(): void {
    this.rememberOperand();
    this.out.byte(OP.localGet).u32(this.opsLocal);
    this.get(SCRATCH_I32).byte(OP.i64ExtendU).byte(OP.i64Sub).byte(OP.localSet).u32(this.opsLocal);
  }

  /** Copies the i32 on top to where the runner can read it after a trap. */
  rememberOperand(): void {
    this.set(SCRATCH_I32);
    this.get(SCRATCH_I32);
  }

  /** A callee has spent gas, so the local mirror is stale. */
  reload(): void {
    this.get(OPS).byte(OP.localSet).u32(this.opsLocal);
  }

  canonicaliseNaN(type: number): void {
    const scratch = type === F32 ? SCRATCH_F32 : SCRATCH_F64;
    this.set(scratch);
    this.get(scratch).bytes(type === F32 ? CANONICAL_NAN_F32 : CANONICAL_NAN_F64);
    this.get(scratch);
    this.get(scratch).bytes([type === F32 ? OP.f32Eq : OP.f64Eq, OP.select]);
  }
}
