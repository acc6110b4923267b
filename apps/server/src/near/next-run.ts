import { setImmediate as nextTurn } from "node:timers/promises";

/**
 * Gives each caller the result of a run that began after their call. Runs never overlap, and all who call while one is
 * under way share the next. Joining the present one would be quicker, but it may have read before they called.
 */
export function shareNextRun<Result>(run: () => Promise<Result>): () => Promise<Result> {
  let idle: Promise<unknown> = Promise.resolve();
  let next: Promise<Result> | undefined;

  async function runAfter(previous: Promise<unknown>): Promise<Result> {
    await previous;
    // Requests that arrived together are handled in one turn of the event loop.
    await nextTurn();
    next = undefined;
    return run();
  }

  return () => {
    if (!next) {
      next = runAfter(idle);
      idle = next.catch(() => undefined);
    }
    return next;
  };
}
