import type { Chain } from "@estuary/amm-contracts";
import { BridgeError } from "./errors.ts";

/** Names the setting that gives a chain another node. */
export function changeNodeAdvice(chain: Chain): string {
  return `Set endpoints.${chain} in the config, or the network's rpcUrl, to a node that keeps its history.`;
}

/** The node is up, but will not serve something as old as was asked for. It counts as an outage: another node can. */
export class NoHistoryError extends BridgeError {
  readonly chain: Chain;
  /** The two halves of the message. */
  readonly problem: string;
  readonly fix: string;
  /** From a scan: a cursor that the node can serve. Going on from it leaves out transfers, so keep the old one too. */
  readonly resumeAt: string | undefined;

  constructor(chain: Chain, problem: string, resumeAt?: string) {
    super("SERVICE_UNAVAILABLE", `${problem} ${changeNodeAdvice(chain)}`);
    this.chain = chain;
    this.problem = problem;
    this.fix = changeNodeAdvice(chain);
    this.resumeAt = resumeAt;
  }
}

/** For what is worth having but not needed: null if the node no longer serves it. */
export function ifKept<T>(request: Promise<T>): Promise<T | null> {
  return request.catch((error: unknown) => {
    if (error instanceof NoHistoryError) return null;
    throw error;
  });
}
