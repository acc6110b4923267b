import { setTimeout as sleep } from "node:timers/promises";
import type { Finding } from "../api/responses.ts";
import type { Context } from "../context.ts";
import { reasonOf } from "../log.ts";
import { retryDelayMs, type TaskStatus } from "./backoff.ts";
import { openTaskQueue, type Stage, type Task, type TaskQueue } from "./queue.ts";

/** Steps of one queue in flight on one server. Each chain has its own queues, so an outage holds up only those. */
const DEFAULT_CONCURRENCY = 16;
const MIN_FETCH_MS = 20;
/** How soon a server notices work that another one queued. */
const MAX_FETCH_MS = 2_000;
/** One error is ordinary on public nodes. This many in a row, of one task, are reported. */
const ERRORS_TO_REPORT = 3;
/** Longer than a waiting task's retry. After this, the task has gone on with another server. */
const ERROR_MEMORY_MS = 3 * 60_000;

export type StepResult<Data> =
  { status: "done" } | ({ status: "next" } & Stage<Data>) | { status: TaskStatus; reason: string; retryMs?: number };

/** Takes a task one stage on. It may be repeated, even at the same time; an error counts as waiting. */
export type Step<Data> = (task: Task<Data>) => Promise<StepResult<Data>>;

export interface Workers {
  queue: TaskQueue;
  /** Runs a queue's tasks on this server. Call the result after adding some. */
  work<Data>(name: string, step: Step<Data>, concurrency?: number): Promise<() => void>;
  /** The queues that have a step which keeps ending in an error. */
  problems(): Finding[];
  /** Call it after the loops have been told to stop. Tasks still running after `graceMs` are handed back. */
  drain(graceMs: number): Promise<void>;
}

export async function startWorkers(context: Context, leaseSeconds: number): Promise<Workers> {
  const { database, loops, hints, log, metrics, scrub } = context;
  const { pollIntervalMs } = context.adapter.network;
  const queue = await openTaskQueue(database, leaseSeconds);
  const running = new Map<Task<unknown>, Promise<void>>();
  const wakers = new Map<string, () => void>();
  const errors = new Map<string, { queue: string; reason: string; count: number; at: number }>();

  function noteError({ queue, key }: Task<unknown>, reason: string | undefined): void {
    const id = `${queue} ${key}`;
    if (reason === undefined) errors.delete(id);
    else errors.set(id, { queue, reason, count: (errors.get(id)?.count ?? 0) + 1, at: performance.now() });
  }

  function problems(): Finding[] {
    const reasons = new Map<string, string>();
    for (const [id, { queue, reason, count, at }] of errors) {
      if (performance.now() - at > ERROR_MEMORY_MS) errors.delete(id);
      else if (count >= ERRORS_TO_REPORT) reasons.set(queue, reason);
    }
    return [...reasons].map(([queue, message]) => ({ part: `steps of ${queue}`, message }));
  }

  /** Resolves with the wait until the task is next due, if it goes on. */
  async function runStep<Data>(task: Task<Data>, step: Step<Data>): Promise<number | undefined> {
    const about = { queue: task.queue, key: task.key, stage: task.stage };
    let failed = false;
    const result = await step(task).catch((error: unknown): StepResult<Data> => {
      failed = true;
      return { status: "waiting", reason: reasonOf(error, scrub) };
    });
    metrics.steps.inc({ queue: task.queue, stage: task.stage, result: failed ? "error" : result.status });
    noteError(task, failed && result.status === "waiting" ? result.reason : undefined);

    if (result.status === "done" || result.status === "next") {
      await (result.status === "done" ? queue.finish(task) : queue.advance(task, result));
      log[result.status === "done" ? "info" : "debug"](about, result.status === "done" ? "finished" : "advanced");
      return undefined;
    }
    // An outage in between must not restart the backoff of a step that spends gas.
    const status = failed ? task.status : result.status;
    const reason = reasonOf(result.reason, scrub);
    const attempts = status === task.status ? task.attempts : 0;
    const delayMs = result.retryMs ?? retryDelayMs(status, { attempts, waitedMs: task.waitedMs, pollIntervalMs });
    await queue.postpone(task, { status, reason }, delayMs);
    const level = status === "stalled" && attempts === 0 ? "warn" : failed || status !== task.status ? "info" : "debug";
    log[level]({ ...about, reason }, failed ? "will retry" : status);
    return delayMs;
  }

  async function work<Data>(name: string, step: Step<Data>, concurrency = DEFAULT_CONCURRENCY): Promise<() => void> {
    await queue.create([name]);
    // A restart may follow a change of keys or limits. And in an embedded database, whoever held a lease is dead.
    await queue.releaseAll(name, database.embedded ? ["waiting", "stalled", "declined"] : ["stalled", "declined"]);
    const busy = new Set<string>();

    function begin(task: Task<Data>): void {
      busy.add(task.jobId);
      const run = runStep(task, step)
        .then((delayMs) => {
          if (delayMs !== undefined && delayMs < MAX_FETCH_MS * 4) setTimeout(loop.wake, delayMs).unref();
        })
        // Its lease will end, and it will run again.
        .catch((error: unknown) => {
          if (!loops.signal.aborted)
            log.error({ key: task.key, reason: reasonOf(error, scrub) }, "cannot record a step");
        })
        .finally(() => {
          busy.delete(task.jobId);
          running.delete(task);
          loop.wake();
        });
      running.set(task, run);
    }

    const loop = loops.start(`queue ${name}`, { minMs: MIN_FETCH_MS, maxMs: MAX_FETCH_MS }, async () => {
      const tasks = busy.size < concurrency ? await queue.take<Data>(name, concurrency - busy.size) : [];
      // A step that outlasts its lease comes round again.
      for (const task of tasks) if (!busy.has(task.jobId)) begin(task);
      return tasks.length > 0 ? "worked" : "idle";
    });
    wakers.set(name, loop.wake);
    return loop.wake;
  }

  const leaseCheckMs = (leaseSeconds * 1000) / 4;
  let settingsChanged = false;
  const upkeep = loops.start("leases", { minMs: Math.min(leaseCheckMs, 1_000), maxMs: leaseCheckMs }, async () => {
    await queue.expireLeases();
    if (!settingsChanged) return "idle";
    settingsChanged = false;
    for (const [name, wake] of wakers) await queue.releaseAll(name, ["stalled", "declined"]).then(wake);
    return "worked";
  });
  hints.on("settings", () => {
    settingsChanged = true;
    upkeep.wake();
  });

  return {
    queue,
    work,
    problems,
    async drain(graceMs) {
      await Promise.race([Promise.all(running.values()), sleep(graceMs, undefined, { ref: false })]);
      for (const task of [...running.keys()]) await queue.release(task.queue, [task.jobId]);
      await queue.close();
    },
  };
}
