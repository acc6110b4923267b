// Honest traders among a dishonest owner, keeper and stranger, who act between any two receipts. A run is repeatable
// from its seed. `npm run fuzz` makes 100,000 operations; FUZZ_OPERATIONS and FUZZ_SEED vary it.
import { expect, test } from "vitest";
import { fuzzRun } from "../../../test/fuzz/run.ts";
import { HAS_RELEASE, releasedExchangeWasm } from "../../../test/release.ts";

const OPERATIONS = Number(process.env.FUZZ_OPERATIONS ?? (import.meta.env.MODE === "long" ? 100_000 : 2_000));
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const PER_RUN = 500;
const RUNS_PER_SEED = 1_000_000;
const RUNS_PER_REPORT = 20;

test(`${OPERATIONS} random operations keep the books and every user's promise (seed ${SEED})`, {
  timeout: (OPERATIONS + 3_000) * 300,
}, async () => {
  const worked = new Map();
  const neverWorked = () => [...worked].flatMap(([name, hasWorked]) => (hasWorked ? [] : [name]));
  // A short test goes on a little if some operation has not worked yet.
  const goesOn = (done) => done < OPERATIONS || (neverWorked().length > 0 && done < OPERATIONS + 3_000);
  for (let run = 0; goesOn(run * PER_RUN); run++) {
    const findings = await fuzzRun(SEED * RUNS_PER_SEED + run, PER_RUN, worked).catch(
      (error) => new Map([["failed", error.stack]]),
    );
    // A long test reports a broken promise at once, and goes on to find others.
    if (findings.size > 0) console.log(`run ${run}`, findings);
    expect.soft(Object.fromEntries(findings), `run ${run}`).toEqual({});
    if ((run + 1) % RUNS_PER_REPORT === 0) console.log(`${(run + 1) * PER_RUN} operations`);
  }
  expect(neverWorked()).toEqual([]);
});

test.skipIf(!HAS_RELEASE)(
  "the fuzzer finds each way in which release 51ce081 failed a user",
  { timeout: 900_000 },
  async () => {
    const missing = new Set([
      "below the minimum: fee raised in flight",
      "below the minimum: fee raised on a claim",
      "refund past its bound",
      "made a stray",
      "recovered from a known owner",
      "locked in: NO_BRIDGE_ROUTE",
      "locked in: past 64 bits",
      "burnt by the bridge",
    ]);
    const code = await releasedExchangeWasm();
    // Between them the first three find every kind. The others are for when a change to the fuzzer has moved those.
    for (const run of new Set([0, 4, 8, ...Array(40).keys()])) {
      if (missing.size === 0) break;
      const found = await fuzzRun(run, PER_RUN, new Map(), code);
      for (const kind of found.keys()) missing.delete(kind);
    }
    expect([...missing]).toEqual([]);
  },
);
