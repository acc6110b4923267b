import { ContractBuildError } from "../errors.ts";
import { FIELD, MEMORY, TAG } from "../layout.ts";
import { StartupHeap } from "./heap.ts";

/** A JSValue: a tag above a pointer or a small payload. */
export type Value = bigint;

interface Exports {
  memory: WebAssembly.Memory;
  __wasm_call_ctors(): void;
  QTS_NewRuntime(): number;
  QTS_NewContext(runtime: number, intrinsics: number): number;
  QTS_Eval(context: number, code: number, length: number, file: number, detect: number, flags: number): number;
  JS_NewCFunction3(...parameters: [number, number, number, number, number, number, Value, number]): Value;
  JS_ToCStringLen2(context: number, lengthOut: number, value: Value, cesu8: number): number;
  JS_Call(context: number, callee: Value, self: Value, argc: number, argv: number): Value;
  JS_FreeValue(context: number, value: Value): void;
  JS_FreeAtom(context: number, atom: number): void;
  JS_RunGC(runtime: number, removeWeak: number): void;
  runJobs(): void;
  leaveNursery(): void;
}

const { RUNTIME, CONTEXT } = MEMORY;
const STRIP_DEBUG_INFO = 2;
const MOST_STEPS = 20_000_000;

export function tagOf(value: Value): number {
  return Number(BigInt.asIntN(32, value >> 32n));
}

export function pointerOf(value: Value): number {
  return Number(BigInt.asUintN(32, value));
}

export function tagged(tag: number, pointer: number): Value {
  return (BigInt(tag) << 32n) | BigInt(pointer);
}

/** QuickJS running under Node, with one context, and access to its memory. */
export class Machine {
  readonly heap: StartupHeap;
  readonly engine: Exports;
  private cachedView: DataView | undefined;

  constructor(module: WebAssembly.Module, survivors: ReadonlySet<number>) {
    const heap = new StartupHeap(() => this.engine.memory, survivors);
    const hostCall = (name: string, length: bigint, pointer: bigint): never => {
      if (name === "panic_utf8") throw this.startupError(this.utf8(Number(pointer), Number(length)));
      throw new ContractBuildError(
        `The contract's top-level code calls env.${name}. That code runs once, at build time, where there is no chain: move the call into a method.`,
      );
    };
    let steps = 0;
    this.heap = heap;
    this.engine = new WebAssembly.Instance(module, {
      env: new Proxy({}, { get: (_, name: string) => hostCall.bind(undefined, name) }),
      build: {
        js_poll_interrupts: (): number => {
          if (++steps > MOST_STEPS) throw this.startupError("it is still running after 20 million calls and jumps");
          return 0;
        },
        allocate: (size: number) => heap.allocate(size >>> 0),
        reallocate: (address: number, size: number) => heap.reallocate(address, size >>> 0),
        release: (address: number) => heap.release(address),
      },
    }).exports as unknown as Exports;

    this.engine.leaveNursery();
    this.engine.__wasm_call_ctors();
    heap.nextAddress = RUNTIME;
    this.engine.QTS_NewRuntime();
    this.view.setUint8(RUNTIME + FIELD.RUNTIME_STRIP_FLAGS, STRIP_DEBUG_INFO);
    heap.nextAddress = CONTEXT;
    this.engine.QTS_NewContext(RUNTIME, 0);
  }

  get view(): DataView {
    if (this.cachedView?.buffer !== this.engine.memory.buffer)
      this.cachedView = new DataView(this.engine.memory.buffer);
    return this.cachedView;
  }

  get bytes(): Uint8Array {
    return new Uint8Array(this.engine.memory.buffer);
  }

  word(address: number): number {
    return this.view.getUint32(address, true);
  }

  setWord(address: number, word: number): void {
    this.view.setUint32(address, word, true);
  }

  value(address: number): Value {
    return this.view.getBigInt64(address, true);
  }

  classOf(value: Value): number {
    return tagOf(value) === TAG.TAG_OBJECT ? this.view.getUint16(pointerOf(value) + FIELD.OBJECT_CLASS, true) : 0;
  }

  /** The elements of a dense array, borrowed from it. */
  elements(array: Value): Value[] {
    const first = this.word(pointerOf(array) + FIELD.ARRAY_ELEMENTS);
    const length = this.word(pointerOf(array) + FIELD.ARRAY_COUNT);
    return Array.from({ length }, (_, index) => this.value(first + index * 8));
  }

  text(value: Value): string {
    return this.withBlock(new Uint8Array(4), (lengthOut) => {
      const utf8 = this.engine.JS_ToCStringLen2(CONTEXT, lengthOut, value, 0);
      if (!utf8) return "an exception that cannot be shown";
      const text = this.utf8(utf8, this.word(lengthOut));
      this.free(tagged(TAG.TAG_STRING, utf8 - FIELD.STRING_CHARACTERS));
      return text;
    });
  }

  retain(value: Value): Value {
    const tag = tagOf(value);
    if (tag < 0 && tag >= TAG.TAG_BIGINT) this.setWord(pointerOf(value), this.word(pointerOf(value)) + 1);
    return value;
  }

  collectGarbage(): void {
    this.engine.JS_RunGC(RUNTIME, 1);
  }

  free(value: Value): void {
    this.engine.JS_FreeValue(CONTEXT, value);
  }

  evaluate(script: string): Value {
    const source = Buffer.from(`${script}\0`);
    const box = this.withBlock(source, (code) =>
      this.withBlock(Buffer.from("contract\0"), (file) =>
        this.guarded(() => this.engine.QTS_Eval(CONTEXT, code, source.length - 1, file, 0, 0)),
      ),
    );
    const result = this.value(box);
    this.heap.release(box);
    return this.unlessThrown(result);
  }

  /** Evaluates the source of a function and calls it. The arguments are freed. */
  run(source: string, ...values: Value[]): Value {
    const callee = this.evaluate(source);
    const result = this.withBlock(new Uint8Array(BigInt64Array.from(values).buffer), (argv) =>
      this.engine.JS_Call(CONTEXT, callee, tagged(TAG.TAG_UNDEFINED, 0), values.length, argv),
    );
    for (const value of [callee, ...values]) this.free(value);
    return this.unlessThrown(result);
  }

  newNativeFunction(name: string, pointer: number): Value {
    const prototype = this.value(CONTEXT + FIELD.CONTEXT_FUNCTION_PROTOTYPE);
    return this.withBlock(Buffer.from(`${name}\0`), (text) =>
      this.engine.JS_NewCFunction3(CONTEXT, pointer, text, 0, 0, 0, prototype, 0),
    );
  }

  /** Deep recursion can exhaust Node's stack before QuickJS's. */
  private guarded<T>(run: () => T): T {
    try {
      return run();
    } catch (error) {
      throw error instanceof RangeError ? this.startupError(error.message) : error;
    }
  }

  private utf8(address: number, length: number): string {
    return Buffer.from(this.engine.memory.buffer, address, length).toString();
  }

  private withBlock<T>(contents: Uint8Array, use: (address: number) => T): T {
    const address = this.heap.allocate(contents.length);
    this.bytes.set(contents, address);
    const result = use(address);
    this.heap.release(address);
    return result;
  }

  private unlessThrown(result: Value): Value {
    if (tagOf(result) !== TAG.TAG_EXCEPTION) return result;
    throw this.startupError(this.text(this.value(RUNTIME + FIELD.RUNTIME_EXCEPTION)));
  }

  private startupError(message: string): ContractBuildError {
    return new ContractBuildError(`The contract's top-level code failed: ${message}`);
  }
}
