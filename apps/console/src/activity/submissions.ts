// A wallet can take days over a transaction, and land it under another hash than the one that it gave. What it was
// handed is kept here, so that the transfer is found even if the page was closed meanwhile.
import {
  type BridgeAdapter,
  locateSubmission,
  type Submission,
  submissionSchema,
  type TransferStatus,
} from "@estuary/bridge-adapter";
import { z } from "zod";
import { createSavedStore } from "../data/store.ts";
import { currentSigners } from "../wallets/connections.ts";

const MAX_KEPT = 50;

const store = createSavedStore("submissions", z.array(submissionSchema.extend({ landed: z.string().optional() })), []);

export function rememberSubmission(submission: Submission & { landed?: string }): void {
  store.set([submission, ...store.get().filter(({ hash }) => hash !== submission.hash)].slice(0, MAX_KEPT));
}

/** For a hash that no chain knows: the hash under which it landed, or else what has become of it, if it is ours. */
export async function findSubmitted(adapter: BridgeAdapter, hash: string): Promise<string | TransferStatus | null> {
  const saved = store.get().find((each) => each.hash === hash);
  if (!saved || !adapter.network.evm[saved.chain]) return null;
  if (saved.landed) return saved.landed;
  const submission = { ...saved };
  const found = await locateSubmission(adapter, submission, currentSigners());
  if (found.state === "landed") {
    rememberSubmission({ ...submission, landed: found.hash });
    return found.hash;
  }
  const state =
    found.state === "queued" ? "pending" : "hash" in found || found.state === "dropped" ? "failed" : "unknown";
  return { state, summary: found.reason, steps: [] };
}
