// How a check ends: with a refusal, with warnings, or by saying that it could not be made.
import type { Chain } from "@estuary/amm-contracts";
import { BridgeError, isOutage } from "../errors.ts";
import { chainNameOf, type Network } from "../network.ts";
import type { SwapWarning } from "../swap/types.ts";

/** One request's own limit. A quote does not wait out the retries of a node that hangs. */
const PATIENCE_MS = 15_000;

/** Marks a request that is sent ahead and may never be awaited, so that its failure alone is no crash. */
export function ahead<T>(request: Promise<T>): Promise<T> {
  request.catch(() => {});
  return request;
}

/** The chain was not reached, or what answered is of no use. */
function isUnanswered(error: unknown): error is Error {
  return isOutage(error) || (error instanceof BridgeError && ["BAD_RESPONSE", "BAD_NETWORK"].includes(error.code));
}

export function incomplete(network: Network, what: string, chain: Chain, reason: string): SwapWarning {
  return {
    code: "CHECK_INCOMPLETE",
    message: `Could not check ${what} on ${chainNameOf(network, chain)}: ${reason}`,
  };
}

/** Resolves with the check's warnings, or with one that says why it could not be made. A refusal is thrown. */
export async function attempt(
  network: Network,
  { what, chain }: { what: string; chain: Chain },
  check: () => Promise<SwapWarning[]>,
): Promise<SwapWarning[]> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => {
    const giveUp = (): void => reject(new BridgeError("SERVICE_UNAVAILABLE", "its node did not answer in time."));
    timer = setTimeout(giveUp, PATIENCE_MS);
  });
  try {
    return await Promise.race([check(), late]);
  } catch (error) {
    if (!isUnanswered(error)) throw error;
    return [incomplete(network, what, chain, error.message)];
  } finally {
    clearTimeout(timer);
  }
}
