import { ExecutionError, getTokenMetadata, RequestError } from "@estuary/amm-client";
import type { Reading } from "../quotes/quoter.ts";
import { labelOf, symbolOf } from "./pairs.ts";

/** For a token's refusal to answer. A node's failure is still thrown, as these sites ask only once. */
export function orNothing(error: unknown): undefined {
  if (error instanceof ExecutionError || error instanceof RequestError) return undefined;
  throw error;
}

/** The exchange keeps only symbols, so this asks the token. */
export async function readName({ rpc, market }: Reading, tokenId: string): Promise<string> {
  const metadata = await getTokenMetadata(rpc, tokenId).catch(orNothing);
  return labelOf(metadata?.name, symbolOf(market, tokenId), 60);
}
