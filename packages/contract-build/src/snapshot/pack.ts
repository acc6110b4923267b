// A call pays for every byte of the contract, but runs few of its functions. So a function ships as short records, and
// assembly/unpack.ts rebuilds QuickJS's structures when it is first called. Its code is run where it lies.
//
// | Record   | Bytes                                                                                                   |
// | bytecode | 3 of flags, the lowest bit set; the number of patches; 7 counts; the patches; the code. A patch is the  |
// |          | words to skip and a word. Once unpacked, the record starts with the structure's address                 |
// | function | Its template's number; 3 for its bytecode's record; 2 for the number of each variable that it captures  |
// | variable | A word in a table: the variable's address, or 4 times that of a function's record or a value, plus which |
// | template | A function object's first 8, its stub, its shape, and its properties                                    |
//
// A function that has not been called points to its record and to a stub: a bytecode with the right flags and no code.
import { FIELD, MEMORY, PACKING, TAG } from "../layout.ts";
import { concat } from "../wasm/bytes.ts";
import { type Machine, pointerOf, tagOf } from "./machine.ts";
import { countsOf, findPackable, nestedSlotsOf, type Packable, patchesOf, variablesOf } from "./packable.ts";
import { type Records, words } from "./records.ts";

const MOST_TEMPLATES = 256;

class Packer {
  private readonly bytecodeRecords = new Map<number, number>();
  private readonly variableNumbers = new Map<number, number>();
  private readonly templateNumbers = new Map<string, number>();
  private readonly templates: Uint8Array[] = [];
  /** The blocks that records have replaced. */
  private readonly replaced: number[] = [];

  constructor(
    private readonly machine: Machine,
    private readonly records: Records,
    private readonly packable: Packable,
  ) {}

  pack(): void {
    const { machine, records, packable } = this;
    const entries = new Map<number, number>();
    const staying = new Set(packable.functions);
    for (const variable of packable.variables) {
      const slot = variable + FIELD.VARIABLE_VALUE;
      const value = machine.value(slot);
      const object = pointerOf(value);
      const template = tagOf(value) === TAG.TAG_OBJECT && staying.has(object) ? this.templateOf(object) : undefined;
      if (template === undefined) {
        entries.set(variable, (records.share(machine.bytes.slice(slot, slot + 8)) << 2) | PACKING.PACKED_VALUE);
      } else {
        entries.set(variable, (this.addFunction(object, template) << 2) | PACKING.PACKED_FUNCTION);
        staying.delete(object);
        this.replaced.push(object, machine.word(object + FIELD.OBJECT_PROPERTIES));
        records.unpackedBytes += PACKING.OBJECT_SIZE + PACKING.TEMPLATE_PROPERTY_BYTES;
      }
      this.replaced.push(variable);
      records.unpackedBytes += PACKING.VARIABLE_SIZE;
    }
    for (const object of staying) {
      const [record, stub] = [this.addFunction(object, 0), this.stubOf(object)];
      machine.setWord(object + FIELD.OBJECT_DATA, stub);
      machine.setWord(object + FIELD.FUNCTION_CAPTURES, record);
      // Freeing it would take the record for a list of variables.
      machine.setWord(object, machine.word(object) + 1);
    }
    const table = Uint32Array.from(this.variableNumbers.keys(), (variable) => entries.get(variable) ?? variable);
    machine.setWord(MEMORY.PACKED_VARIABLES, records.add(new Uint8Array(table.buffer)));
    machine.setWord(MEMORY.PACKED_TEMPLATES, records.add(concat(this.templates)));
    for (const block of this.replaced) machine.heap.release(block);
  }

  private addBytecode(bytecode: number): number {
    const { machine, records } = this;
    const known = this.bytecodeRecords.get(bytecode);
    if (known !== undefined) return known;
    // A nested function's constant holds the complement of its record's address.
    const nested = new Map(
      nestedSlotsOf(machine, bytecode)
        .filter((slot) => this.packable.bytecodes.has(machine.word(slot)))
        .map((slot) => [slot, ~this.addBytecode(machine.word(slot))]),
    );
    const patches = patchesOf(machine, bytecode);
    const code = machine.word(bytecode + FIELD.BYTECODE_CODE);
    const record = records.add(
      concat([
        words(machine.word(bytecode + FIELD.BYTECODE_MODE) | (patches.length << 24)),
        countsOf(machine, bytecode),
        ...patches.flatMap(({ skip, address }) => [[skip], words(nested.get(address) ?? machine.word(address))]),
        machine.bytes.subarray(code, code + machine.word(bytecode + FIELD.BYTECODE_LENGTH)),
      ]),
    );
    this.bytecodeRecords.set(bytecode, record);
    this.replaced.push(bytecode);
    records.unpackedBytes += code - bytecode;
    return record;
  }

  private addFunction(object: number, template: number): number {
    const { machine, records, variableNumbers } = this;
    const numbers = Uint16Array.from(variablesOf(machine, object), (variable) => {
      if (!variableNumbers.has(variable)) variableNumbers.set(variable, variableNumbers.size);
      return variableNumbers.get(variable) as number;
    });
    const bytecode = this.addBytecode(machine.word(object + FIELD.OBJECT_DATA));
    this.replaced.push(machine.word(object + FIELD.FUNCTION_CAPTURES));
    records.unpackedBytes += numbers.length * 4;
    return records.share(concat([words(template | (bytecode << 8)), new Uint8Array(numbers.buffer)]));
  }

  /** QuickJS reads a function's flags and realm without calling it, as `new` does to tell a derived class. */
  private stubOf(object: number): number {
    const bytecode = this.machine.word(object + FIELD.OBJECT_DATA);
    const stub = new Uint8Array(PACKING.BYTECODE_SIZE);
    stub.set(words(1, PACKING.GC_BYTECODE));
    stub.set(words(this.machine.word(bytecode + FIELD.BYTECODE_MODE)), FIELD.BYTECODE_MODE);
    stub.set(words(MEMORY.CONTEXT), FIELD.BYTECODE_REALM);
    return this.records.share(stub);
  }

  /** Undefined unless one variable alone refers to the function, and a template says all there is to it. */
  private templateOf(object: number): number | undefined {
    const { machine, templates, templateNumbers } = this;
    const field = (offset: number): number => machine.word(object + offset);
    const [shape, properties] = [field(FIELD.OBJECT_SHAPE), field(FIELD.OBJECT_PROPERTIES)];
    const size = machine.heap.blocks.get(properties)?.size ?? 0;
    // `dropProperties` has added a reference to each function that it left without a shape.
    if (field(0) !== (shape ? 1 : 2) || size > PACKING.TEMPLATE_PROPERTY_BYTES) return undefined;
    if (field(FIELD.OBJECT_WEAK_COUNT) !== 0 || field(FIELD.FUNCTION_HOME) !== 0) return undefined;

    const template = new Uint8Array(PACKING.TEMPLATE_SIZE);
    template.set(
      concat([words(2, field(4), this.stubOf(object), shape), machine.bytes.subarray(properties, properties + size)]),
    );
    const key = template.join();
    if (!templateNumbers.has(key) && templates.length < MOST_TEMPLATES)
      templateNumbers.set(key, templates.push(template) - 1);
    return templateNumbers.get(key);
  }
}

/**
 * Replaces the functions in the heap with records. The machine cannot run afterwards.
 * @param all Everything that the collector tracked.
 */
export function packFunctions(machine: Machine, records: Records, all: number[]): void {
  new Packer(machine, records, findPackable(machine, all)).pack();
}
