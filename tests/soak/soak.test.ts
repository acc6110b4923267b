import { startDevnet } from "@estuary/devnet";
import { afterAll, beforeAll, expect, it } from "vitest";
import { POSTGRES, skipsPostgres } from "../../apps/server/test/postgres.ts";
import { MIN_TRANSFERS, runSoak } from "./soak.ts";

const TIMEOUT_MS = 600_000;
let devnet;

beforeAll(async () => {
  devnet = await startDevnet();
});
afterAll(() => devnet?.stop());

async function soak(postgres) {
  const report = await runSoak(devnet, { transfers: MIN_TRANSFERS, postgres, seed: "short" });
  expect(report).toMatchObject({ delivered: 9, refunded: 2, stalled: 1, kills: 2, reorganisations: 2 });
  expect(Object.keys(report.faults).length).toBeGreaterThanOrEqual(5);
}

it("ends each transfer once through kills, faults and reorganisations", () => soak(false), TIMEOUT_MS);
it.skipIf(skipsPostgres)(`does the same with two servers on ${POSTGRES}`, () => soak(true), TIMEOUT_MS);
