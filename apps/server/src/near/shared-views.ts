import type { NearRpc } from "@estuary/amm-client";
import { shareNextRun } from "./next-run.ts";

/**
 * A connection on which those who ask a contract the same thing at about the same time share a request. Most of what a
 * relayer asks about a transfer is asked about every other in a burst. Nothing is cached: an answer always comes from
 * a request that was sent after the call. Each caller gets a copy, which it may change.
 */
export function shareViews(rpc: NearRpc): NearRpc {
  const open = new Map<string, { ask: () => Promise<unknown>; callers: number }>();

  async function view(contractId: string, method: string, args?: object): Promise<unknown> {
    const key = JSON.stringify([contractId, method, args]);
    const question = open.get(key) ?? { ask: shareNextRun(() => rpc.view(contractId, method, args)), callers: 0 };
    open.set(key, question);
    question.callers++;
    try {
      return structuredClone(await question.ask());
    } finally {
      if (--question.callers === 0) open.delete(key);
    }
  }

  return { ...rpc, view: view as NearRpc["view"] };
}
