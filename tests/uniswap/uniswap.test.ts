// The exchange's wasm against Uniswap v3's contracts, to the unit. `npm run uniswap` runs 10,000 sequences;
// UNISWAP_SEQUENCES and UNISWAP_SEED, the first sequence's number, vary it.
import { MAX_CROSSINGS } from "@estuary/amm-contracts";
import { expect, onTestFinished, test } from "vitest";
import { runSequence, startOurs } from "./sequence.ts";
import { startUniswap } from "./uniswap.ts";

const SEQUENCES = Number(process.env.UNISWAP_SEQUENCES ?? (import.meta.env.MODE === "long" ? 10_000 : 100));
const FIRST = Number(process.env.UNISWAP_SEED ?? 0);
const PER_EXCHANGE = 25;
const PROTOCOL_SHARES = [0, 2500, 2000, 1000, 1250];
const SEQUENCES_PER_REPORT = 500;

/** Uniswap makes what part of a swap it can. Ours refuses it whole, and must have had that reason. */
function expectRefusalFounded({ code, amount, down, tick, ticks }, [x, y, , tickAfter], spacing, label) {
  const [paid, got] = down ? [x, -y] : [y, -x];
  const isPartial = amount > 0n ? paid < amount : got < -amount;
  const mostStops = ticks + Math.ceil(Math.abs(Number(tickAfter) - tick) / (256 * spacing)) + 1;
  if (code === "ZERO_AMOUNT") expect(got, label).toBe(0n);
  else if (code === "SLIPPAGE") expect(isPartial || mostStops > MAX_CROSSINGS, label).toBe(true);
  else expect(paid, `${label}: ${code}`).toBeGreaterThan(2n ** 125n);
}

test(`${SEQUENCES} sequences give the amounts that Uniswap v3 gives`, {
  timeout: 60_000 + SEQUENCES * 2_000,
}, async () => {
  const uniswap = await startUniswap();
  onTestFinished(uniswap.stop);
  const counts = { mints: 0, burns: 0, collects: 0, withFees: 0, exactIn: 0, exactOut: 0, refused: 0 };
  let ours;
  for (let seed = FIRST; seed < FIRST + SEQUENCES; seed++) {
    if (!ours || seed % PER_EXCHANGE === 0) {
      ours = await startOurs(PROTOCOL_SHARES[Math.floor(seed / PER_EXCHANGE) % PROTOCOL_SHARES.length]);
    }
    const sequence = await runSequence(ours, seed);
    const rows = await uniswap.run(sequence);
    for (const [i, step] of sequence.steps.entries()) {
      const { kind, amount, row } = step;
      const label = `sequence ${seed}, step ${i}`;
      if (kind === "refused") expectRefusalFounded(step, rows[i], sequence.spacing, label);
      else expect(row, label).toEqual(rows[i].slice(0, row.length));

      if (kind === "change") counts[amount > 0n ? "mints" : amount < 0n ? "burns" : "collects"]++;
      else counts[kind === "refused" ? kind : amount > 0n ? "exactIn" : "exactOut"]++;
      if (kind === "change" && row[2] + row[3] > 0n) counts.withFees++;
    }
    expect(sequence.end, `sequence ${seed}`).toEqual(rows.at(-1));
    const lastSwap = rows[sequence.steps.findLastIndex(({ kind }) => kind === "swap")];
    if (lastSwap) expect(sequence.tick, `sequence ${seed}`).toBe(Number(lastSwap[3]));
    if ((seed + 1) % SEQUENCES_PER_REPORT === 0) console.log(`${seed + 1 - FIRST} sequences`, JSON.stringify(counts));
  }
  for (const [name, count] of Object.entries(counts)) expect(count, name).toBeGreaterThan(SEQUENCES / 10);
  expect(counts.refused).toBeLessThan((counts.exactIn + counts.exactOut) / 2);
});
