import { Call } from "./call.ts";
import type { CallContext } from "./context.ts";
import { hostError, methodError, trap, VmError } from "./errors.ts";
import type { HostFunction } from "./host/define.ts";
import { freshMemory } from "./memory.ts";
import { type Code, prepare } from "./prepare.ts";
import { recording } from "./recording.ts";
import { METHOD_PREFIX } from "./wasm/instrument.ts";

/** A folder into which every call is written. */
const RECORDINGS = process.env.NEAR_NODE_RECORDINGS;

/** What instrumentation adds to a module's exports. */
interface Exports extends Record<string, unknown> {
  ops: { value: bigint };
  stack: { value: number };
  scratchI32: { value: number };
  table?: WebAssembly.Table;
  start?: () => void;
}

function classifyTrap(error: unknown, exports: Exports | undefined): unknown {
  if (error instanceof RangeError && /call stack/.test(error.message)) return trap("StackOverflow");
  if (!(error instanceof WebAssembly.RuntimeError)) return error;
  if (exports && exports.stack.value < 0) return hostError("MemoryAccessViolation");
  // V8 tells traps apart only in words.
  const { message } = error;
  if (/unreachable/.test(message)) return trap("Unreachable");
  if (/by zero|unrepresentable/.test(message)) return trap("IllegalArithmetic");
  if (!/signature|null function/.test(message)) return trap("MemoryOutOfBounds");
  const target = exports?.table?.get(exports.scratchI32.value);
  return trap(target ? "IncorrectCallIndirectSignature" : "IndirectCallToNull");
}

function execute(call: Call, module: WebAssembly.Module, imports: Map<string, HostFunction>): void {
  let exports: Exports | undefined;
  // The module counts down the operations it was granted. The meter catches up whenever the host gets control.
  let granted: number | undefined;
  const grant = (): void => {
    granted = call.gas.affordableOps;
    if (exports) exports.ops.value = BigInt(granted);
  };
  const settle = (): void => {
    const spent = granted === undefined || !exports ? 0 : granted - Number(exports.ops.value);
    granted = undefined;
    call.gas.payOps(spent);
  };

  const env: WebAssembly.ModuleImports = {};
  for (const [name, host] of imports) {
    env[name] = (...args: (bigint | number)[]): unknown => {
      settle();
      const result = host.run(
        call,
        ...args.map((arg) => (typeof arg === "bigint" ? BigInt.asUintN(64, arg) : BigInt(arg >>> 0))),
      );
      grant();
      return result;
    };
  }

  try {
    call.memory = freshMemory();
    exports = new WebAssembly.Instance(module, { env, runner: { memory: call.memory } }).exports as unknown as Exports;
    grant();
    exports.start?.();
    (exports[METHOD_PREFIX + call.context.method] as () => void)();
  } catch (error) {
    // Running out of gas looks like any other trap until the meter has caught up.
    settle();
    throw classifyTrap(error, exports);
  }
  settle();
}

/** Shares out the gas that is left among the calls that asked for it by weight. */
function distributeGas({ gas, weightedCalls }: Call): void {
  const last = weightedCalls.at(-1);
  if (!last) return;
  const unused = BigInt(gas.prepaid - gas.used);
  const totalWeight = weightedCalls.reduce((total, { weight }) => total + weight, 0n);
  let remainder = unused;
  for (const { action, weight } of weightedCalls) {
    const share = (unused * weight) / totalWeight;
    action.gas += share;
    remainder -= share;
  }
  last.action.gas += remainder;
  gas.reserve(unused);
}

function load(call: Call, code: Code): void {
  const { method } = call.context;
  if (method === "") throw methodError("MethodEmptyName");
  const prepared = prepare(code);
  if (prepared instanceof VmError) throw prepared;
  const { module, imports, methods } = prepared;

  call.gas.pay("contract_loading_bytes", code.bytes.length);
  call.gas.pay("contract_loading_base");
  if (imports instanceof VmError) throw imports;
  if (!methods.get(method)) {
    // In this protocol version a call to a missing method must afford the loading fee, and then does not pay it.
    call.gas.waive();
    throw methodError(methods.has(method) ? "MethodInvalidSignature" : "MethodNotFound");
  }
  execute(call, module, imports);
}

function run(code: Code, context: CallContext): { call: Call; error?: VmError } {
  const call = new Call(context);
  try {
    load(call, code);
    distributeGas(call);
    return { call };
  } catch (error) {
    if (error instanceof VmError) return { call, error };
    throw error;
  }
}

/** Runs one method in a fresh instance. After an error the caller must discard everything but gas and logs. */
export function runContract(code: Code, context: CallContext): { call: Call; error?: VmError } {
  return RECORDINGS ? recording(RECORDINGS, code, context, (watched) => run(code, watched)) : run(code, context);
}
