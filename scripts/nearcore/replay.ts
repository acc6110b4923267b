import { createReadStream, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { createInterface } from "node:readline";
import { isDeepStrictEqual } from "node:util";
import type { Code } from "../../packages/near-node/src/vm/prepare.ts";
import type { RecordedCall } from "../../packages/near-node/src/vm/recording.ts";
import { type Effects, embeddedEffects, nearcoreEffects } from "./effects.ts";
import type { Vm } from "./vm.ts";

const DIFFERENCES_SHOWN = 10;

/** The calls of one contract. */
export interface Tally {
  code: Code;
  methods: Set<string>;
  calls: number;
  aborted: number;
  differing: number;
}

async function* recordedCalls(directory: string): AsyncGenerator<RecordedCall> {
  for (const file of readdirSync(directory).filter((name) => name.endsWith(".jsonl"))) {
    for await (const line of createInterface({ input: createReadStream(join(directory, file)) }))
      yield JSON.parse(line);
  }
}

function differences(ours: Effects, theirs: Effects): string[] {
  const show = (value: unknown): string => `${JSON.stringify(value)}`.slice(0, 1000);
  return (Object.keys({ ...ours, ...theirs }) as (keyof Effects)[])
    .filter((name) => !isDeepStrictEqual(ours[name], theirs[name]))
    .map((name) => `  ${name}\n    embedded: ${show(ours[name])}\n    nearcore: ${show(theirs[name])}`);
}

/** Runs every call recorded in `directory` on both VMs, and prints the first that differ in anything. */
export async function replay(directory: string, vm: Vm): Promise<Tally[]> {
  const tallies = new Map<string, Tally>();
  let shown = 0;
  for await (const call of recordedCalls(directory)) {
    const tally = tallies.get(call.wasm) ?? {
      code: { hash: basename(call.wasm, ".wasm"), bytes: readFileSync(call.wasm) },
      ...{ methods: new Set<string>(), calls: 0, aborted: 0, differing: 0 },
    };
    tallies.set(call.wasm, tally);
    const answer = vm.run(call);
    const ours = embeddedEffects(call, tally.code);
    const found = differences(ours, nearcoreEffects(call, await answer));
    tally.methods.add(call.method);
    tally.calls++;
    if (ours.abort) tally.aborted++;
    if (found.length === 0) continue;
    tally.differing++;
    if (shown++ < DIFFERENCES_SHOWN) console.error(`${call.method} on ${call.account} differs in\n${found.join("\n")}`);
  }
  return [...tallies.values()];
}
