import type { Chain } from "@estuary/amm-contracts";
import { createStore, type Store } from "../data/store.ts";
import type { StepStatus } from "../ui/Steps.tsx";
import { hasCode } from "./failure.ts";

/** One transaction. It stands or falls by itself, whatever happens to the steps after it. */
export interface Step<Result = unknown> {
  label: string;
  chain: Chain;
  /** Throws if the wallet should not be asked. */
  check?(): Promise<void>;
  /** Calls `onSent` as soon as the hash is known, and resolves once the transaction has succeeded. */
  send(onSent: (hash: string) => void): Promise<Result>;
}

export interface StepProgress<Result> {
  status: StepStatus;
  hash?: string;
  result?: Result;
}

export interface RunState<Result> {
  /**
   * Only a step that was never sent, or can never run ("unsent"), can be tried again. One that "failed" on chain may have done part of
   * its work, and an "unknown" one may have done all of it.
   */
  phase: "ready" | "running" | "done" | "unsent" | "failed" | "unknown";
  steps: StepProgress<Result>[];
  error?: unknown;
}

export interface Runner<Result> extends Store<RunState<Result>> {
  /** Sends the steps that are not done, in order, until one fails. Does nothing while a run is under way. */
  run(): Promise<void>;
  /** Asks the wallet for nothing more. A transaction that it already has goes ahead. */
  stop(): void;
}

function phaseAfter(error: unknown, hasHash: boolean): "unsent" | "failed" | "unknown" {
  if (hasCode(error, "DroppedError")) return "unsent";
  if (hasCode(error, "PENDING", "UNCONFIRMED")) return "unknown";
  if (hasCode(error, "TRANSACTION_FAILED", "TransactionFailedError")) return "failed";
  return hasHash && !hasCode(error, "TransactionRejectedError") ? "unknown" : "unsent";
}

export function createRunner<Result>(steps: Step<Result>[]): Runner<Result> {
  const store = createStore<RunState<Result>>({ phase: "ready", steps: steps.map(() => ({ status: "waiting" })) });
  let stopped = false;

  function update(index: number, progress: StepProgress<Result>, rest?: Partial<RunState<Result>>): void {
    store.set({ ...store.get(), steps: store.get().steps.with(index, progress), ...rest });
  }

  async function send(step: Step<Result>, index: number): Promise<boolean> {
    let hash: string | undefined;
    update(index, { status: "active" });
    try {
      await step.check?.();
      if (stopped) {
        update(index, { status: "waiting" }, { phase: "ready" });
        return false;
      }
      const result = await step.send((sent) => {
        hash = sent;
        update(index, { status: "active", hash });
      });
      update(index, { status: "done", hash, result });
      return true;
    } catch (error) {
      const phase = phaseAfter(error, hash !== undefined);
      if (hasCode(error, "DroppedError")) hash = undefined;
      update(index, { status: phase === "unknown" ? "unknown" : "failed", hash }, { phase, error });
      return false;
    }
  }

  return {
    ...store,
    async run() {
      const { phase, steps: progress } = store.get();
      if (phase !== "ready" && phase !== "unsent") return;
      stopped = false;
      store.set({ phase: "running", steps: progress });
      for (const [index, step] of steps.entries()) {
        if (progress[index]?.status === "done") continue;
        if (!(await send(step, index))) return;
      }
      store.set({ ...store.get(), phase: "done" });
    },
    stop() {
      stopped = true;
    },
  };
}
