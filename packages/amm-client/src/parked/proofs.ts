// Proofs of parked claims. Each is checked against the exchange's own peaks, so no source of events has to be trusted.
import {
  type ChainAddress,
  EMPTY_LEAF,
  type ExchangeEvent,
  mountainOf,
  type ParkedClaim,
  type ParkedRange,
  parkedLeaf,
  peakOver,
} from "@estuary/amm-contracts";
import { RequestError } from "../errors.ts";
import { type Exchange, getConfig, viewExchange } from "../views/exchange.ts";
import { createParkedTree, hashText } from "./tree.ts";

/** The arguments of `restore_claim`. The proof holds until another claim joins or leaves its tree. */
export interface ProvenClaim extends ParkedClaim {
  proof: string[];
}

/** Empty for an exchange that is too old to park claims. */
export async function getParkedRange(exchange: Exchange): Promise<ParkedRange> {
  const { parked_claim_count } = await getConfig(exchange);
  return parked_claim_count ? viewExchange(exchange, "get_parked_range") : { count: 0, peaks: [] };
}

function leadsToPeak(leaf: string, { index, proof }: ProvenClaim, { count, peaks }: ParkedRange): boolean {
  if (index >= count) return false;
  const { place, height } = mountainOf(index, count);
  return proof.length === height && peakOver(leaf, index, proof, hashText) === peaks[place];
}

/** Whether the exchange would accept it. */
export function isProven(claim: ProvenClaim, range: ParkedRange): boolean {
  return leadsToPeak(parkedLeaf(claim, hashText), claim, range);
}

/** Restoring a claim changes one node in the proof of each other claim of its tree: the one above its own leaf. */
export function proofAfter(restored: ProvenClaim, { index, proof }: ProvenClaim): string[] {
  return proof.map((node, height) => {
    const [theirs, ours] = [Math.floor(restored.index / 2 ** height), Math.floor(index / 2 ** height)];
    const isSibling = theirs !== ours && Math.floor(theirs / 2) === Math.floor(ours / 2);
    return isSibling ? peakOver(EMPTY_LEAF, restored.index, restored.proof.slice(0, height), hashText) : node;
  });
}

function describeGap(index: number, count: number, known: Set<number>): string {
  if (index >= count) return `the exchange has parked only ${count} claims`;
  const { firstIndex, height } = mountainOf(index, count);
  const last = firstIndex + 2 ** height - 1;
  let missing = firstIndex;
  while (missing <= last && known.has(missing)) missing++;
  return missing <= last
    ? `its proof needs the events of parked claims ${firstIndex} to ${last}, and the first that is missing is ${missing}`
    : `a claim_restored of one of parked claims ${firstIndex} to ${last} is missing, or an event is not this exchange's`;
}

/**
 * The claims that are parked still, oldest first, with proofs for the chain as it is now.
 * @param events In any order. Those that are neither `claim_parked` nor `claim_restored` are passed over.
 * @throws RequestError `BAD_PROOF` if the events do not account for a wanted claim's whole tree.
 */
export async function proveParkedClaims(
  exchange: Exchange,
  events: ExchangeEvent[],
  wanted: { owner?: ChainAddress; tokenId?: string } = {},
): Promise<ProvenClaim[]> {
  const range = await getParkedRange(exchange);
  const parked = events.flatMap(({ event, data }) => (event === "claim_parked" ? [data] : []));
  const restored = new Set(events.flatMap(({ event, data }) => (event === "claim_restored" ? [data.index] : [])));
  const tree = createParkedTree();
  for (const claim of parked) tree.park(claim);
  for (const index of restored) tree.restore(index);

  return [...new Map(parked.map((claim) => [claim.index, claim])).values()]
    .filter(({ index }) => !restored.has(index))
    .filter(({ owner, token_id }) => owner === (wanted.owner ?? owner) && token_id === (wanted.tokenId ?? token_id))
    .sort((a, b) => a.index - b.index)
    .flatMap(({ index, owner, token_id, amount, max_fee, firm }) => {
      const proof = tree.prove(index, range.count);
      const claim = proof && { index, owner, token_id, amount, max_fee, firm, proof };
      if (claim && isProven(claim, range)) return [claim];
      // It has been restored since the events were gathered.
      if (claim && leadsToPeak(EMPTY_LEAF, claim, range)) return [];
      const gap = describeGap(index, range.count, new Set([...restored, ...parked.map((each) => each.index)]));
      throw new RequestError("BAD_PROOF", `Parked claim ${index} cannot be proven: ${gap}.`);
    });
}
