// Health has to ask the chains, and is itself asked often. A watch keeps its last answer, and reads again when that is old.
import { setTimeout as sleep } from "node:timers/promises";
import type { Finding, GasMoney } from "../api/responses.ts";
import type { Context } from "../context.ts";
import { reasonOf } from "../log.ts";

/** How often a watch reads when nobody asks, so that its findings reach the log. */
const UNASKED_MS = 60_000;
/** An answer lasts this many of the network's poll intervals: a minute on the presets. */
const FRESH_POLLS = 20;
/** Load balancers give a health check a second. A slower node's answer serves the next one. */
const ANSWER_MS = 600;

export interface Findings {
  problems?: Finding[];
  warnings?: Finding[];
  gasMoney?: GasMoney[];
}

export interface Watch {
  name: string;
  read(): Promise<Findings>;
  /** For a reading that costs many requests, and seldom changes. */
  freshMs?: number;
}

export type ReadWatches = () => Promise<Required<Findings>>;

export function mergeFindings(all: Findings[]): Required<Findings> {
  return {
    problems: all.flatMap(({ problems = [] }) => problems),
    warnings: all.flatMap(({ warnings = [] }) => warnings),
    gasMoney: all.flatMap(({ gasMoney = [] }) => gasMoney),
  };
}

/** A watch that keeps failing is reported as any loop is. */
export function startWatches({ adapter, loops, log, scrub }: Context, watches: Watch[]): ReadWatches {
  const latest: Findings[] = watches.map(() => ({}));
  const safe = (finding: Finding): Finding => ({ ...finding, message: reasonOf(finding.message, scrub) });

  const refreshers = watches.map(({ name, read, freshMs = FRESH_POLLS * adapter.network.pollIntervalMs }, index) => {
    let reading: Promise<void> = Promise.resolve();
    let staleAt = 0;

    async function update(): Promise<void> {
      const { problems = [], warnings = [], gasMoney } = await read();
      const before = latest[index] ?? {};
      latest[index] = { problems: problems.map(safe), warnings: warnings.map(safe), gasMoney };
      for (const kind of ["problems", "warnings"] as const) {
        const isNews = ({ part }: Finding): boolean => !before[kind]?.some((old) => old.part === part);
        for (const { part, message } of latest[index][kind]?.filter(isNews) ?? []) {
          log.warn({ part, reason: message }, kind === "problems" ? "stops transfers" : "needs attention");
        }
      }
    }
    function refresh(): Promise<void> {
      if (performance.now() < staleAt) return reading;
      staleAt = Number.POSITIVE_INFINITY;
      reading = update().then(
        () => {
          staleAt = performance.now() + freshMs;
        },
        (error: unknown) => {
          staleAt = performance.now() + adapter.network.pollIntervalMs;
          throw error;
        },
      );
      return reading;
    }

    loops.start(name, { minMs: UNASKED_MS, maxMs: UNASKED_MS }, () => refresh().then(() => "idle"));
    return refresh;
  });

  return async () => {
    const refreshed = Promise.allSettled(refreshers.map((refresh) => refresh()));
    await Promise.race([refreshed, sleep(ANSWER_MS, undefined, { ref: false })]);
    return mergeFindings(latest);
  };
}
