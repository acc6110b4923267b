import { CliError, EXIT } from "./errors.ts";
import { note } from "./output.ts";

/** One Ctrl-C arrives up to three times within this: from the terminal, from npm and from the launcher. */
const ECHO_MS = 2_000;
const GRACE_MS = 30_000;

/**
 * Turns Ctrl-C and termination into an abort, so that the caller can stop in good order. A later Ctrl-C, or a stop
 * that hangs, ends the process at once; the chains' processes end with it.
 */
export function watchInterruption(): AbortSignal {
  const controller = new AbortController();
  const quit = (): never => process.exit(EXIT.interrupted);
  let firstAt = 0;
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(name, () => {
      if (controller.signal.aborted) return Date.now() - firstAt > ECHO_MS ? quit() : undefined;
      firstAt = Date.now();
      note("Stopping…");
      setTimeout(quit, GRACE_MS).unref();
      controller.abort(new CliError("INTERRUPTED", "Interrupted."));
    });
  }
  return controller.signal;
}

export function untilAborted(signal: AbortSignal): Promise<void> {
  if (signal.aborted) return Promise.resolve();
  return new Promise((resolve) => signal.addEventListener("abort", () => resolve(), { once: true }));
}
