// Calls that overlap in one process. Other processes are out of sight, so each chain's sender also checks the chain.

/** A wallet can keep a request open for days, so nobody waits longer than this for their turn. */
const MAX_TURN_MS = 120_000;

const lastTurns = new Map<string, Promise<unknown>>();

/** Runs tasks with one key one after another. */
export function inTurn<T>(key: string, task: () => Promise<T>): Promise<T> {
  const started = lastTurns.get(key) ?? Promise.resolve();
  const result = started.then(task);
  const turn: Promise<unknown> = started.then(async () => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const overdue = new Promise((resolve) => {
      timer = setTimeout(resolve, MAX_TURN_MS);
    });
    await Promise.race([result.catch(() => undefined), overdue]);
    clearTimeout(timer);
    if (lastTurns.get(key) === turn) lastTurns.delete(key);
  });
  lastTurns.set(key, turn);
  return result;
}

/** Keeps two equal calls from both counting one transaction, or one transfer, as their own. */
export interface Peers {
  isTaken(id: string): boolean;
  /** False if an overlapping call already has it. */
  take(id: string): boolean;
}

const running = new Set<{ own: Set<string>; taken: Set<string> }>();

export async function amongPeers<T>(task: (peers: Peers) => Promise<T>): Promise<T> {
  const call = { own: new Set<string>(), taken: new Set([...running].flatMap(({ own }) => [...own])) };
  running.add(call);
  try {
    return await task({
      isTaken: (id) => call.taken.has(id),
      take(id) {
        if (call.taken.has(id)) return false;
        call.own.add(id);
        for (const other of running) if (other !== call) other.taken.add(id);
        return true;
      },
    });
  } finally {
    running.delete(call);
  }
}
