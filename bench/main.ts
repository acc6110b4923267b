// `npm run bench [-- gas|auction|router|quotes|price|startup|history|fill|throughput …]`. Each part loads on demand, so that none weighs on another's timing.
import { printTable, target } from "./report.ts";

const ms = (milliseconds: number): string => `${milliseconds.toFixed(1)} ms`;
const times = (ratio: number): string => `${ratio.toFixed(1)}×`;

async function reportRouter(): Promise<void> {
  const { oursMs, refMs, speedup, outputs, oursLargeMs, growth, concentratedMs, trades } = await (
    await import("./router.ts")
  ).measureRouter();
  const { larger, equal, smaller, onlyOurs } = outputs;
  printTable(
    ["Work", "Result", "Target"],
    [
      [
        "Best route among 1,000 pools",
        `${ms(oursMs)} against ${ms(refMs)}: ${times(speedup)} faster`,
        target("≥ 10×", speedup >= 10),
      ],
      [
        `Output over ${trades} trades`,
        `${larger} larger, ${equal} equal, ${smaller} smaller, ${onlyOurs} that only we route`,
        target("none smaller", smaller === 0),
      ],
      [
        "A fifth of 1,000 concentrated",
        `${ms(concentratedMs)}: ${times(concentratedMs / oursMs)} the time`,
        target("≤ 3×", concentratedMs <= 3 * oursMs),
      ],
      ["Among 10,000 pools", `${ms(oursLargeMs)}: ${times(growth)} the time`, target("≤ 12×", growth <= 12)],
    ],
  );
}

async function reportPrice(): Promise<void> {
  const { measureAmongManyPools, measureOnDevnet } = await import("./same-price.ts");
  const devnet = await (await import("../packages/devnet/src/index.ts")).startDevnet();
  const byChain = await measureOnDevnet(devnet).finally(() => devnet.stop());
  const percent = (bps: number): string => `${(bps / 100).toFixed(3)}%`;
  const cases = [...byChain].map(([chain, result]) => [`From ${chain}, on the devnet`, result] as const);
  printTable(
    ["Orders", "Trades", "Most below a swap on NEAR", "With one path", "Target"],
    [...cases, ["Among 1,000 pools", measureAmongManyPools()] as const].map(([name, result]) => [
      name,
      `${result.trades}`,
      percent(result.worstBps),
      percent(result.worstSinglePathBps),
      target("≤ 0.1%", result.worstBps <= 10),
    ]),
  );
}

async function reportStartup(): Promise<void> {
  const { firstSwapSeconds, runningSeconds, peakMegabytes } = await (await import("./startup.ts")).measureStartup();
  printTable(
    ["`npm start`", "Result", "Target"],
    [
      ["To the first bridged swap", `${firstSwapSeconds.toFixed(1)} s`, target("≤ 20 s", firstSwapSeconds <= 20)],
      ["To the console's URL", `${runningSeconds.toFixed(1)} s`, ""],
      ["Peak memory of all processes", `${peakMegabytes.toFixed(0)} MB`, target("≤ 2 GB", peakMegabytes <= 2000)],
    ],
  );
}

async function reportHistory(): Promise<void> {
  const { measureHistory } = await import("./history.ts");
  const { swaps, queries, indexing } = await measureHistory({ onProgress: console.error });
  printTable(
    ["Work", ...swaps.map((count) => `${count.toLocaleString("en")} swaps`), "Ratio", "Target"],
    [...queries, indexing].map(({ name, smallMs, largeMs, growth }) => [
      name,
      ms(smallMs),
      ms(largeMs),
      times(growth),
      name === indexing.name ? "" : target("≤ 2×", growth <= 2),
    ]),
  );
}

const PARTS: Record<string, () => Promise<void>> = {
  gas: async () => (await import("./gas/report.ts")).reportGas(),
  auction: async () => (await import("./gas/auction.ts")).reportAuction(),
  startup: reportStartup,
  router: reportRouter,
  quotes: async () => (await import("./quotes.ts")).reportQuotes(),
  price: reportPrice,
  history: reportHistory,
  fill: async () => (await import("./fill.ts")).reportFill(),
  throughput: async () => (await import("./throughput.ts")).reportThroughput(),
};

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}
for (const [name, report] of Object.entries(PARTS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  console.error(`\nMeasuring: ${name}…`);
  await report();
}
