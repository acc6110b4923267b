// Splices the handlers of assembly/interpreter.ts into JS_CallInternal. Names with numbers are that function's own.
import { FIELD } from "../layout.ts";
import { expand, withLocals } from "./inline.ts";
import { is, type List, type Node, parse, print, rewrite, walk } from "./wat.ts";

/** Each handler's opcodes. With `apart`, every opcode gets a copy, in which `n` is its place in the list. */
const HANDLERS: Record<string, { opcodes: number[]; apart?: true }> = {
  // QuickJS has no opcode 0.
  push_text: { opcodes: [0] },
  push_small: { opcodes: [178, 179, 180, 181, 182, 183, 184, 185, 186] },
  push_bigint: { opcodes: [176] },
  push_atom_value: { opcodes: [4] },
  push_nothing: { opcodes: [6, 7], apart: true },
  drop: { opcodes: [14] },
  dup: { opcodes: [17] },
  get_loc: { opcodes: [195, 196, 197, 198], apart: true },
  put_loc: { opcodes: [199, 200, 201, 202], apart: true },
  get_loc8: { opcodes: [192] },
  put_loc8: { opcodes: [193] },
  get_arg: { opcodes: [207, 208, 209, 210], apart: true },
  get_var_ref: { opcodes: [219, 220, 221, 222], apart: true },
  get_var: { opcodes: [56, 91, 100] },
  get_field: { opcodes: [61, 62], apart: true },
  get_length: { opcodes: [231] },
  get_array_el: { opcodes: [67] },
  set_name: { opcodes: [74] },
  define_field: { opcodes: [73] },
  copy_data_properties: { opcodes: [80] },
  array_from: { opcodes: [38] },
  for_of_next: { opcodes: [126] },
  if: { opcodes: [232, 233], apart: true },
  goto: { opcodes: [234] },
  is_nothing: { opcodes: [240, 241], apart: true },
  arithmetic: { opcodes: [152, 153, 155, 156] },
  equal: { opcodes: [167, 168, 169, 170] },
  call_few: { opcodes: [236, 237, 238, 239] },
  call: { opcodes: [34, 35, 36, 37], apart: true },
  return: { opcodes: [40, 41], apart: true },
};

/** The lengths of the two `br_table`s: ours starts at opcode 0 and QuickJS's at 1. Both end with a default. */
const FRONT_CASES = 245;
const QUICKJS_CASES = 244;

const VARIABLES: Record<string, string> = {
  $sp: "$19",
  $pc: "$21",
  $frame: "$25",
  $bytecode: "$28",
  $locals: "$29",
  $captures: "$30",
  $args: "$32",
};
const DISPATCH_LOOP = "$label4";

const JUMPS: Record<string, (result: Node) => List> = {
  $slow: () => ["br", "$slow"],
  $thrown: () => ["br", "$block227"],
  $finish: (result) => [
    "block",
    ["local.set", "$8", result],
    ["local.set", "$17", ["local.get", "$19"]],
    ["br", "$block46"],
  ],
  $exit: (result) => ["block", ["local.set", "$7", result], ["br", "$block"]],
};

function isDispatchLoop(node: Node | undefined): boolean {
  return is(node, "loop") && node[1] === DISPATCH_LOOP;
}

/**
 * The C compiler computes 14 values for rare opcodes ahead of the dispatch loop, on every call. This moves each back
 * to where it is used.
 */
function withoutHoistedValues(interpreter: List): List {
  const hoisted = new Map<Node | undefined, List>();
  const stripped = rewrite(interpreter, (list) => {
    if (!is(list, "then") || !isDispatchLoop(list.at(-1))) return undefined;
    for (const [, name, value] of list.slice(1, -1) as List[]) hoisted.set(name, value as List);
    return ["then", list.at(-1) as List];
  });
  return rewrite(stripped, ([head, name]) => {
    if (!hoisted.has(name) || !/^local\./.test(head as string)) return undefined;
    if (head !== "local.get") throw new Error(`The interpreter assigns to ${name} in two places`);
    return hoisted.get(name);
  });
}

/** Where a call first reads its function's bytecode, for the size of the stack, one with no code is unpacked. */
function withUnpacking(interpreter: List): List {
  const fetched = `(local.tee $28 (i32.load offset=${FIELD.OBJECT_DATA} (local.get $37)))`;
  const unpacked = parse(`(if (result i32) (i32.load offset=${FIELD.BYTECODE_CODE} ${fetched})
    (then (local.get $28)) (else (local.tee $28 (call $unpackFunction (local.get $37)))))`);
  let places = 0;
  const patched = rewrite(interpreter, (list) => {
    const [head, offset, address = ""] = list;
    if (head !== "i32.load16_u" || offset !== `offset=${FIELD.BYTECODE_STACK_SIZE}` || print(address) !== fetched)
      return undefined;
    places++;
    return [head, offset, unpacked];
  });
  if (places !== 1) throw new Error(`The interpreter fetches its bytecode in ${places} places`);
  return patched;
}

function hasSlowPath(handler: List): boolean {
  let found = false;
  walk(handler, (list) => {
    found ||= is(list, "call") && list[1] === "$slow";
  });
  return found;
}

export function spliceHandlers(interpreter: List, handlerOf: (name: string) => List): List {
  const targets: string[] = Array(FRONT_CASES).fill("$slow");
  const cases: [label: string, body: List][] = [];
  const locals: List[] = [];
  /** Opcodes for which QuickJS's own handler is now dead code. */
  const replaced = new Set<number>();
  for (const [name, { opcodes, apart }] of Object.entries(HANDLERS)) {
    const handler = handlerOf(`$op_${name}`);
    for (const [n, opcode] of opcodes.entries()) {
      targets[opcode] = `$${name}.${apart ? n : 0}`;
      if (opcode > 0 && !hasSlowPath(handler)) replaced.add(opcode);
      if (n > 0 && !apart) continue;
      const expansion = expand(handler, (parameter) => VARIABLES[parameter] ?? ["i32.const", String(n)]);
      locals.push(...expansion.locals);
      const body = rewrite(expansion.body, ([head, callee, result]) =>
        head === "call" ? JUMPS[callee as string]?.(result as Node) : undefined,
      );
      cases.push([targets[opcode], body]);
    }
  }
  let front: List = [["br_table", ...targets, ["i32.load8_u", ["local.get", VARIABLES.$pc as string]]]];
  for (const [label, body] of cases) front = [["block", label, ...front], body, ["br", DISPATCH_LOOP]];

  const spliced = rewrite(withUnpacking(withoutHoistedValues(interpreter)), (list) => {
    if (isDispatchLoop(list)) {
      const header = list.filter((part) => typeof part === "string" || is(part, "result"));
      return [...header, ["block", "$slow", ...front], ...list.slice(header.length)];
    }
    if (!is(list, "br_table") || list.length !== QUICKJS_CASES + 2) return undefined;
    return list.map((target, opcode) => (replaced.has(opcode) ? (list[QUICKJS_CASES] as string) : target));
  });
  return withLocals(spliced, locals);
}
