// Removes the built-ins that a contract cannot reach, so that their objects, names and code need not ship.
import { CLASS, FIELD, MEMORY, TAG } from "../layout.ts";
import { OPCODE, tracked } from "./inspect.ts";
import { type Machine, pointerOf, tagged, tagOf, type Value } from "./machine.ts";
import type { Usage } from "./usage.ts";

const CLASS_ITERATOR = 39;

/** Classes that stand or fall together. */
export interface Family {
  classes: number[];
  /** Further fields of the context that hold one of the family's objects. */
  fields?: number[];
  /** Whether the engine makes instances although the script holds no constructor. */
  isImplied?: (usage: Usage) => boolean;
}

function usesOpcode(...opcodes: number[]): (usage: Usage) => boolean {
  return (usage) => opcodes.some((opcode) => usage.opcodes.has(opcode));
}

/** Only through these can a script hold an iterator, and so call its `map`, `filter` and the like. */
function seesIterators(usage: Usage): boolean {
  const isHeld = [...usage.classes].some((id) => id >= 39 && id <= 48);
  return isHeld || usage.takesIterators || usage.opcodes.has(OPCODE.INITIAL_YIELD);
}

export const PROMISES: Family = {
  // Promises, their resolvers, async functions and async generators.
  classes: [51, 52, 53, 54, 55, 56, 57, 58, 59],
  fields: [FIELD.CONTEXT_PROMISE, FIELD.CONTEXT_ASYNC_ITERATOR_PROTOTYPE],
  isImplied: usesOpcode(OPCODE.RETURN_ASYNC, OPCODE.FOR_AWAIT_OF_START),
};

export const FAMILIES: Family[] = [
  PROMISES,
  // RegExp, whose prototype the context also holds through a shape, so only the constructor can go.
  { classes: [], fields: [FIELD.CONTEXT_REGEXP], isImplied: ({ hasRegExps }) => hasRegExps },
  // Generators, iterator helpers, and the iterator of matchAll.
  { classes: [16, 48], isImplied: usesOpcode(OPCODE.INITIAL_YIELD) },
  { classes: [39, 40, 41, 42], fields: [FIELD.CONTEXT_ITERATOR], isImplied: seesIterators },
  { classes: [47], isImplied: ({ names }) => names.has("matchAll") },
  // Map and Set, with their iterators.
  { classes: [35, 43] },
  { classes: [36, 44] },
  // Date, SharedArrayBuffer, the typed arrays but Uint8Array, DataView, and the four weak classes.
  ...[10, 20, 21, 22, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 37, 38, 60, 61].map((id) => ({ classes: [id] })),
];

/** Runs in QuickJS. Lists every built-in property, and by reading it makes QuickJS create those that it would put off. */
const LIST_BUILTINS = `(...roots) => {
  const owners = new Map();
  const visit = (owner) => {
    if (Object(owner) !== owner || owners.has(owner)) return;
    owners.set(owner, Reflect.ownKeys(owner));
    visit(Object.getPrototypeOf(owner));
    for (const key of owners.get(owner)) {
      const { value, get, set } = Object.getOwnPropertyDescriptor(owner, key);
      [value, get, set].forEach(visit);
    }
  };
  [globalThis, ...roots].forEach(visit);
  return [[...owners.keys()], [...owners.values()]];
}`;

/** Runs in QuickJS. A well-known symbol goes by its description, such as "Symbol.split". */
function removalSource(usage: Usage): string {
  const keepsIf = (condition: boolean, ...names: string[]): string[] => (condition ? names : []);
  const has = (name: string): boolean => usage.names.has(name);
  const kept = [
    ...usage.names,
    // What the engine itself looks up on any object.
    ...["constructor", "prototype", "name", "length", "message", "toString", "valueOf", "toJSON", "toISOString"],
    ...["next", "return", "throw", "then", "Symbol.iterator", "Symbol.asyncIterator", "Symbol.toPrimitive"],
    ...["Symbol.toStringTag", "Symbol.hasInstance", "Symbol.species"],
    ...keepsIf(has("unscopables"), "Symbol.unscopables"),
  ];
  const regExpKept = [
    ...["exec", "source", "flags", "global", "ignoreCase", "multiline", "dotAll", "sticky"],
    ...["unicode", "unicodeSets", "hasIndices"],
    ...["match", "matchAll", "search", "split", "replace"].filter(has).map((name) => `Symbol.${name}`),
    ...keepsIf(has("replaceAll"), "Symbol.replace"),
  ];
  const regExpNames = usage.hasRegExps ? `[...kept, ...${JSON.stringify(regExpKept)}]` : "[]";
  const iteratorNames = seesIterators(usage) ? "kept" : `["Symbol.iterator"]`;
  return `([owners, keys], objects, arrays, regExps, maps, sets, weakMaps, weakSets, promises, iterators) => {
    const kept = ${JSON.stringify(kept)};
    const setLike = ["size", "has", "keys"];
    const special = new Map([
      [arrays, [...kept, "join"]],
      [regExps, ${regExpNames}],
      [maps, [...kept, "set", ...setLike]],
      [sets, [...kept, "add", ...setLike]],
      [weakMaps, [...kept, "set"]],
      [weakSets, [...kept, "add"]],
      [promises.constructor, [...kept, "resolve"]],
      [Object.getPrototypeOf(Uint8Array.prototype), [...kept, "join"]],
      [iterators, ${iteratorNames}],
    ].map(([owner, names]) => [owner, new Set(names)]));
    const usual = new Set(kept);
    for (const [global, name] of kept.map((pair) => pair.split("."))) {
      for (let owner = name && globalThis[global]; owner; owner = Object.getPrototypeOf(owner)) {
        special.set(owner, new Set([...(special.get(owner) ?? usual), name]));
      }
    }
    const doomed = owners.flatMap((owner, index) =>
      owner === objects
        ? []
        : keys[index]
            .filter((key) => !(special.get(owner) ?? usual).has(key.description ?? key))
            .map((key) => [owner, key]),
    );
    const remove = Reflect.deleteProperty;
    for (const [owner, key] of doomed) remove(owner, key);
  }`;
}

function prototypeSlot(machine: Machine, classId: number): number {
  return machine.word(MEMORY.CONTEXT + FIELD.CONTEXT_CLASS_PROTOTYPES) + classId * 8;
}

/** The places where the context holds a family's objects. */
function slotsOf(machine: Machine, { classes, fields = [] }: Family): number[] {
  return [...classes.map((id) => prototypeSlot(machine, id)), ...fields.map((field) => MEMORY.CONTEXT + field)].filter(
    (slot) => tagOf(machine.value(slot)) === TAG.TAG_OBJECT,
  );
}

export class Builtins {
  readonly addresses: Set<number>;
  private readonly list: Value;

  /** Call before the contract's code runs. */
  constructor(private readonly machine: Machine) {
    const classCount = machine.word(MEMORY.RUNTIME + FIELD.RUNTIME_CLASS_COUNT);
    const ids = Array.from({ length: classCount }, (_, id) => id);
    this.list = machine.run(LIST_BUILTINS, ...ids.map((id) => this.prototypeOf(id)));
    machine.collectGarbage();
    this.addresses = new Set(tracked(machine));
  }

  /**
   * Deletes the properties that the contract never names, and lets go of the families that it does not imply, except
   * those to `spare`. Returns the families let go, each with whether something else still holds it.
   */
  prune(usage: Usage, spare: ReadonlySet<Family>): Map<Family, boolean> {
    const { machine } = this;
    if (usage.needsAllBuiltins) {
      machine.free(this.list);
      machine.collectGarbage();
      return new Map();
    }
    const { CLASS_OBJECT, CLASS_ARRAY, CLASS_REGEXP, CLASS_PROMISE } = CLASS;
    const owners = [CLASS_OBJECT, CLASS_ARRAY, CLASS_REGEXP, 35, 36, 37, 38, CLASS_PROMISE, CLASS_ITERATOR];
    machine.free(machine.run(removalSource(usage), this.list, ...owners.map((id) => this.prototypeOf(id))));

    const released = FAMILIES.filter((family) => !spare.has(family) && !family.isImplied?.(usage));
    const handles = released.map((family) => this.letGo(family));
    machine.collectGarbage();
    return new Map(released.map((family, index) => [family, handles[index]?.some((handle) => handle()) ?? false]));
  }

  private letGo(family: Family): (() => number | undefined)[] {
    const { machine } = this;
    // Every iterator inherits from Iterator.prototype, which therefore stays.
    const slots = slotsOf(machine, family).filter((slot) => slot !== prototypeSlot(machine, CLASS_ITERATOR));
    return slots.map((slot) => {
      const value = machine.value(slot);
      const handle = machine.heap.handleOf(pointerOf(value));
      machine.view.setBigInt64(slot, tagged(TAG.TAG_NULL, 0), true);
      machine.free(value);
      return handle;
    });
  }

  private prototypeOf(classId: number): Value {
    return this.machine.retain(this.machine.value(prototypeSlot(this.machine, classId)));
  }
}
