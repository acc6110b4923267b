// The built `estuary swap`, timed from outside, on a devnet whose source chains make it wait.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { printTable, target } from "./report.ts";

const COMMAND = fileURLToPath(new URL("../apps/cli/dist/estuary.mjs", import.meta.url));
const FINALITY_SECONDS = 120;
const SWAP = ["swap", "250", "eth:USDC", "NEAR"];
const RUNS = 5;

/** Seconds for each run. @throws if a swap is not delivered as quoted. */
async function measureFills(): Promise<number[]> {
  const home = mkdtempSync(join(tmpdir(), "estuary-bench-"));
  const { ESTUARY_NETWORK: _, ...inherited } = process.env;
  const env = { ...inherited, ESTUARY_HOME: home };
  const dev = [COMMAND, "dev", "--finality", `${FINALITY_SECONDS}s`, "--fill", "--port", "0", "--json"];
  const child = spawn(process.execPath, dev, { env, stdio: ["ignore", "pipe", "ignore"] });
  const ended = once(child, "close");
  try {
    if ((await createInterface(child.stdout)[Symbol.asyncIterator]().next()).done)
      throw new Error("estuary dev ended before it was running.");
    const seconds: number[] = [];
    while (seconds.length < RUNS) {
      const began = performance.now();
      const { stdout } = await promisify(execFile)(process.execPath, [COMMAND, ...SWAP, "--json"], { env });
      seconds.push((performance.now() - began) / 1000);
      const { quote, status } = JSON.parse(stdout);
      if (status.state !== "delivered" || status.output.amount !== quote.amountOut)
        throw new Error(
          `The swap was quoted ${quote.amountOut}, and ended ${status.state} with ${status.output?.amount}.`,
        );
    }
    return seconds;
  } finally {
    child.kill("SIGINT");
    await ended;
    rmSync(home, { recursive: true, force: true });
  }
}

export async function reportFill(): Promise<void> {
  const seconds = await measureFills();
  const ratio = Math.max(...seconds) / FINALITY_SECONDS;
  printTable(
    ["Whole command, delivered as quoted", "Each run", `Slowest, of ${FINALITY_SECONDS} s of finality`, "Target"],
    [
      [
        `\`estuary ${SWAP.join(" ")}\``,
        `${seconds.map((each) => each.toFixed(1)).join(", ")} s`,
        `${ratio.toFixed(3)}×`,
        target("≤ 0.1×", ratio <= 0.1),
      ],
    ],
  );
  console.error(`Load average: ${loadavg()[0]?.toFixed(1)}`);
}
