import { configDefaults, defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** These replace modules, or load Ref's SDK, which keeps its settings in a global. Each needs a process of its own. */
const ALONE = [
  "apps/server/src/http/clients.test.ts",
  "packages/bridge-adapter/src/swap/hosted.test.ts",
  "tests/ref-*.test.ts",
];

/** Longest first. Vitest would start with the largest files, and the longest suites are small ones that join others. */
const LONG = [
  /\/console\.test\.ts$/,
  /\/markets\.test\.ts$/,
  /\/tests\/(soak|cli|console|bridge|fills|orders|wallets)\//,
  /\/(fuzz|public-api|sdk-bundling)\.test\.ts$/,
];

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => [...LONG, /./].findIndex((long) => long.test(moduleId));
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  test: {
    // Most suites wait on child processes (nodes, chains, browsers), so the limits allow for a busy machine.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    // One more than two cores can run, to fill those waits.
    maxWorkers: 3,
    // With both cores busy, fewer collections on one thread cost least.
    execArgv: ["--min-semi-space-size=16", "--single-threaded-gc"],
    sequence: { sequencer: LongestFirst },
    projects: [
      {
        extends: true,
        test: {
          name: "shared",
          include: ["{apps,packages,tests,bench,examples}/**/*.test.{ts,tsx}"],
          exclude: [...configDefaults.exclude, ...ALONE],
          isolate: false,
          setupFiles: ["tests/fresh-file.ts"],
        },
      },
      { extends: true, test: { name: "alone", include: ALONE } },
    ],
  },
});
