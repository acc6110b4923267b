import { createWriteStream } from "node:fs";
import { parseArgs } from "node:util";
import { startDevnet } from "@estuary/devnet";
import { FILL_FINALITY_MS } from "./fills.ts";
import { MIN_TRANSFERS, runSoak } from "./soak.ts";

/** The devnet's trader can afford no more. */
const MAX_TRANSFERS = 4_000;
const USAGE = `Usage: npm run soak -- [--transfers 1000] [--postgres] [--hosted | --fill] [--seed TEXT] [--log FILE]

  --transfers  From ${MIN_TRANSFERS} to ${MAX_TRANSFERS}.
  --postgres   Two servers, in a new database on the server that TEST_DATABASE_URL names.
  --hosted     The model of the hosted relayer carries them, at fees that move. The servers run only a keeper.
  --fill       The servers fill transfers from Ethereum and Base ahead of finality, and reorganisations undo some.
  --seed       Chooses the workload and the faults.
  --log        Keeps the servers' logs.`;

function refuse(problem: string): never {
  console.error(`${problem}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  try {
    return parseArgs({
      options: {
        transfers: { type: "string", default: "1000" },
        postgres: { type: "boolean", default: false },
        hosted: { type: "boolean", default: false },
        fill: { type: "boolean", default: false },
        seed: { type: "string", default: "1" },
        log: { type: "string" },
        help: { type: "boolean" },
      },
    }).values;
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const { postgres, hosted, fill, seed, log, help, ...given } = readArguments();
const transfers = Number(given.transfers);
if (help) {
  console.log(USAGE);
  process.exit(0);
}
if (!Number.isInteger(transfers) || transfers < MIN_TRANSFERS || transfers > MAX_TRANSFERS)
  refuse("--transfers is out of range.");
if (postgres && !process.env.TEST_DATABASE_URL) refuse("--postgres needs TEST_DATABASE_URL.");
if (hosted && fill) refuse("--fill needs the servers' own relayer, so it cannot go with --hosted.");

const logFile = log ? createWriteStream(log) : undefined;
const devnet = await startDevnet({
  hosted,
  ...(fill && { filler: true, finalityMs: FILL_FINALITY_MS }),
  onProgress: console.error,
});
try {
  const onLog = (line: object): unknown => logFile?.write(`${JSON.stringify(line)}\n`);
  const report = await runSoak(devnet, { transfers, postgres, seed, onProgress: console.error, onLog });
  console.error("Every other transfer ended exactly once, and supply is conserved.");
  console.log(JSON.stringify(report, null, 2));
} catch (error) {
  console.error(`The soak failed. ${(error as Error).message}`);
  process.exitCode = 1;
} finally {
  await devnet.stop();
}
// After a failure, the senders may still be waiting.
process.exit();
