import { type Logger, reasonOf, type Scrub } from "./log.ts";
import type { Metrics } from "./metrics.ts";

const MAX_FAILURE_WAIT_MS = 15_000;
/** One failure is ordinary on public nodes. This many in a row are reported. */
const FAILURES_TO_REPORT = 3;

/** "more": run again at once. "worked": look again soon. "idle": wait longer than last time. */
export type Progress = "more" | "worked" | "idle";

export interface Pace {
  minMs: number;
  /** The wait once it has been idle for a while. */
  maxMs: number;
}

export interface Loop {
  /** Runs it as soon as its shortest wait allows. A loop that is failing keeps to its backoff. */
  wake(): void;
}

/** Background work that repeats until the server stops, and outlives any failure. */
export interface Loops {
  readonly signal: AbortSignal;
  start(name: string, pace: Pace, run: () => Promise<Progress>): Loop;
  problems(): { part: string; message: string }[];
  /** Resolves once the runs in progress have ended. */
  stop(): Promise<void>;
}

export function createLoops({ log, metrics, scrub }: { log: Logger; metrics: Metrics; scrub: Scrub }): Loops {
  const stopping = new AbortController();
  const { signal } = stopping;
  const problems = new Map<string, string>();
  const started: { cancel(): void; running(): Promise<void> | undefined }[] = [];

  function start(part: string, { minMs, maxMs }: Pace, run: () => Promise<Progress>): Loop {
    let timer: NodeJS.Timeout | undefined;
    let running: Promise<void> | undefined;
    let waitMs = minMs;
    let failures = 0;
    let woken = false;
    let endedAt = 0;

    function schedule(ms: number): void {
      clearTimeout(timer);
      if (signal.aborted) return;
      timer = setTimeout(() => {
        running = turn();
      }, ms);
    }

    async function attempt(): Promise<number> {
      try {
        const progress = await run();
        if (problems.delete(part)) log.info({ part }, "recovered");
        failures = 0;
        waitMs = progress === "idle" && !woken ? Math.min(waitMs * 1.5, Math.max(minMs, maxMs)) : minMs;
        return progress === "more" ? 0 : waitMs;
      } catch (error) {
        if (signal.aborted) return 0;
        const reason = reasonOf(error, scrub);
        metrics.failures.inc({ part });
        const isNews = ++failures >= FAILURES_TO_REPORT && problems.get(part) !== reason;
        log[isNews ? "warn" : "debug"]({ part, reason, failures }, "failing");
        if (isNews) problems.set(part, reason);
        return Math.min(MAX_FAILURE_WAIT_MS, Math.min(minMs, 1_000) * 2 ** failures) * (0.75 + Math.random() / 2);
      }
    }

    async function turn(): Promise<void> {
      woken = false;
      const ms = await attempt();
      running = undefined;
      endedAt = performance.now();
      schedule(ms);
    }

    started.push({ cancel: () => clearTimeout(timer), running: () => running });
    schedule(0);
    return {
      wake() {
        if (woken || failures > 0) return;
        woken = true;
        waitMs = minMs;
        if (!running) schedule(Math.max(0, endedAt + minMs - performance.now()));
      },
    };
  }

  return {
    signal,
    start,
    problems: () => [...problems].map(([part, message]) => ({ part, message })),
    async stop() {
      stopping.abort();
      for (const loop of started) loop.cancel();
      await Promise.all(started.map((loop) => loop.running()));
    },
  };
}
