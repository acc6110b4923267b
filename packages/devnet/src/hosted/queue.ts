// The hosted relayer's work queue: twenty workers, and a wait that quadruples with each retry. Its waits, of four
// seconds to sixteen hours, are shortened to suit the devnet's chains.
import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";

const WORKERS = 20;
const FIRST_RETRY_MS = 200;
const MAX_RETRY_MS = 3_000;
const MAX_AGE_MS = 96 * 3_600_000;
/** For finality and proofs, which the real one waits out by the clock. */
const WAIT_MS = 150;

/** "end" is final whether or not the job did its work: nothing that a chain has refused is tried again. */
export type Verdict = "end" | "retry" | "wait";

export interface JobQueue {
  /** An error is a node's failure to answer, and counts as "retry". */
  add(job: () => Promise<Verdict>): void;
}

export function createJobQueue(signal: AbortSignal): JobQueue {
  const workers = pLimit(WORKERS);
  const inTurn = (job: () => Promise<Verdict>): Promise<Verdict> =>
    workers(() => (signal.aborted ? "end" : job().catch((): Verdict => "retry")));

  async function run(job: () => Promise<Verdict>): Promise<void> {
    const giveUpAt = Date.now() + MAX_AGE_MS;
    for (let retries = 0; !signal.aborted && Date.now() < giveUpAt; ) {
      const verdict = await inTurn(job);
      if (verdict === "end") return;
      const ms = verdict === "wait" ? WAIT_MS : Math.min(MAX_RETRY_MS, FIRST_RETRY_MS * 4 ** retries++);
      await sleep(ms, undefined, { ref: false });
    }
  }

  return { add: (job) => void run(job) };
}
