import { wasmConfig } from "../../protocol/config.ts";
import { sum } from "../../protocol/fees.ts";
import { F32, F64, FUNCREF, I32, I64, malformed, Reader, Writer } from "./binary.ts";
import { Frames, valueBytes } from "./frames.ts";
import { Meter } from "./meter.ts";
import { NO_RESULT, OP, PLAIN_OPS, type PlainOp, PREFIXED } from "./opcodes.ts";
import { type FunctionBody, type FunctionType, functionType, type Module } from "./parse.ts";

/** What the protocol reckons a call frame takes, before its parameters and locals. */
const FRAME_BASE_BYTES = 64;
/** Bulk instructions cost this, and one more op for each byte or element. */
const BULK_BASE_OPS = wasmConfig.linear_op_base_cost / wasmConfig.regular_op_cost;

/** Rewrites one valid function so that it counts its gas and stack. */
export class InstrumentedFunction {
  readonly out = new Writer();
  readonly frames = new Frames();
  readonly meter: Meter;
  blocks = 0;
  private readonly r: Reader;
  private readonly localTypes: number[];
  /** Where the current instruction starts. */
  private start = 0;

  constructor(
    private readonly module: Module,
    type: FunctionType,
    body: FunctionBody,
  ) {
    this.r = new Reader(body.code);
    this.localTypes = type.params.concat(body.locals.flatMap((group) => Array<number>(group.count).fill(group.type)));
    this.meter = new Meter(this.out, module.globals.length, this.localTypes.length);

    this.out.u32(body.locals.length + 1);
    for (const group of [...body.locals, { count: 1, type: I64 }]) this.out.u32(group.count).byte(group.type);

    const frameBytes = FRAME_BASE_BYTES + sum(this.localTypes, valueBytes);
    this.meter.enter(type.results[0] ?? 0, Math.ceil(frameBytes / 8));
    // The last byte is the function's `end`, which the meter writes.
    while (this.r.offset < body.code.length - 1) this.instruction();
    this.meter.leave(frameBytes + this.frames.peakBytes);
  }

  private count(ops = 1): void {
    if (!this.frames.current.dead) this.meter.count(this.frames.depth, ops);
  }

  private copy(): void {
    this.out.copy(this.r.bytes, this.start, this.r.offset);
  }

  /** Emits an instruction that always runs on to the next. Its immediates must have been read. */
  private pure(pops: number, result: number): void {
    this.count();
    this.copy();
    this.frames.apply(pops, result);
  }

  /** Emits an instruction that may trap, branch or call. */
  private effect(pops: number, result: number): void {
    this.pure(pops, result);
    this.meter.endRun();
  }

  private jump(): void {
    this.effect(0, 0);
    this.frames.current.dead = true;
  }

  private call(type: FunctionType, extraOperands: number): void {
    this.effect(type.params.length + extraOperands, type.results[0] ?? 0);
    this.meter.reload();
  }

  /** The index of the only memory, which must be written as one zero byte. */
  private memoryIndex(): void {
    if (this.r.byte() !== 0) malformed();
  }

  private plain(op: PlainOp): void {
    if (op.accessesMemory) {
      // A larger alignment field announces a memory index.
      if (this.r.u32() >= 64) malformed();
      this.r.u32();
    }
    if (op.traps) this.effect(op.pops, op.result);
    else this.pure(op.pops, op.result);
    if (op.makesNaN) this.meter.canonicaliseNaN(op.result);
  }

  private open(opcode: number): void {
    const { r } = this;
    // A block that names a type index needs multi-value, so `valueType` refuses it.
    const result = r.bytes[r.offset] === NO_RESULT ? r.byte() - NO_RESULT : r.valueType();
    this.blocks++;
    if (opcode === OP.if) this.effect(1, 0);
    else this.copy();
    this.frames.open({ result, isLoop: opcode === OP.loop, isTarget: opcode === OP.if });
    if (opcode === OP.loop) {
      // `loop` is paid inside, on every iteration.
      this.meter.endRun();
      this.count();
    }
  }

  private close(opcode: number): void {
    const frame = this.frames.close();
    if (frame.isTarget) this.meter.endRun();
    this.copy();
    if (opcode === OP.else) this.frames.open(frame);
    else this.frames.apply(0, frame.result);
  }

  private instruction(): void {
    const { r, module, frames } = this;
    this.start = r.offset;
    const opcode = r.byte();
    const plain = PLAIN_OPS[opcode];
    if (plain) {
      this.plain(plain);
      return;
    }
    switch (opcode) {
      case OP.localGet:
        this.pure(0, this.localTypes[r.u32()] ?? malformed());
        break;
      case OP.globalGet:
        this.pure(0, module.globals[r.u32()] ?? malformed());
        break;
      case OP.localSet:
      case OP.globalSet:
      case OP.localTee:
        r.u32();
        this.pure(opcode === OP.localTee ? 0 : 1, 0);
        break;
      case OP.i32Const:
      case OP.i64Const:
        r.skipInteger();
        this.pure(0, opcode === OP.i32Const ? I32 : I64);
        break;
      case OP.f32Const:
      case OP.f64Const:
        r.take(opcode === OP.f32Const ? 4 : 8);
        this.pure(0, opcode === OP.f32Const ? F32 : F64);
        break;
      case OP.block:
      case OP.loop:
      case OP.if:
        this.open(opcode);
        break;
      case OP.else:
      case OP.end:
        this.close(opcode);
        break;
      case OP.unreachable:
        this.jump();
        break;
      case OP.br:
        frames.branchTo(r.u32());
        this.jump();
        break;
      case OP.brIf:
        frames.branchTo(r.u32());
        this.effect(1, 0);
        break;
      case OP.brTable:
        for (let labels = r.u32() + 1; labels > 0; labels--) frames.branchTo(r.u32());
        this.jump();
        break;
      case OP.return:
        // Leaves through `$body`, so that the stack is released.
        this.count();
        this.meter.endRun();
        this.out.byte(OP.br).u32(frames.depth);
        frames.current.dead = true;
        break;
      case OP.call:
        this.call(functionType(module, r.u32()), 0);
        break;
      case OP.callIndirect: {
        const type = module.types[r.u32()] ?? malformed();
        r.u32();
        this.meter.rememberOperand();
        this.call(type, 1);
        break;
      }
      case OP.typedSelect:
        r.list(() => r.valueType());
        this.pure(2, 0);
        break;
      case OP.tableGet:
        r.u32();
        this.effect(1, FUNCREF);
        break;
      case OP.tableSet:
        r.u32();
        this.effect(2, 0);
        break;
      case OP.memorySize:
        this.memoryIndex();
        this.pure(0, I32);
        break;
      case OP.memoryGrow:
        this.memoryIndex();
        this.chargeAsBulk();
        this.effect(1, I32);
        break;
      case OP.refNull:
        this.pure(0, r.valueType());
        break;
      case OP.refFunc:
        r.u32();
        this.pure(0, FUNCREF);
        break;
      case OP.prefixed:
        this.prefixed(r.u32());
        break;
      default:
        malformed();
    }
  }

  private prefixed(code: number): void {
    const { r } = this;
    if (code > PREFIXED.tableFill) malformed();
    if (code < PREFIXED.memoryInit) {
      this.pure(1, code < 4 ? I32 : I64);
      return;
    }
    r.u32();
    if (code === PREFIXED.dataDrop || code === PREFIXED.elemDrop) this.pure(0, 0);
    else if (code === PREFIXED.tableSize) this.pure(0, I32);
    else {
      const grows = code === PREFIXED.tableGrow;
      if (!grows && code !== PREFIXED.memoryFill && code !== PREFIXED.tableFill) r.u32();
      this.chargeAsBulk();
      this.effect(grows ? 2 : 3, grows ? I32 : 0);
    }
  }

  /** A base price, less the op that every instruction pays, and one op for each byte, element or page asked for. */
  private chargeAsBulk(): void {
    this.meter.endRun();
    this.meter.takeOperand();
    this.count(BULK_BASE_OPS - 1);
  }
}
