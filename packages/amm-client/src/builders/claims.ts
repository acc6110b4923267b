// Sending claims to their owners, and bringing parked ones out.
import {
  ATTACHED_GAS,
  type BridgeOutPlan,
  type BridgeRouteView,
  type ChainAddress,
  type ClaimView,
  chainOf,
  exitRouteOf,
  planClaim,
  STORAGE_BYTES,
  storageCost,
} from "@estuary/amm-contracts";
import { RequestError } from "../errors.ts";
import { batchTransactions, type UnsignedTransaction } from "../near/transaction.ts";
import { getParkedRange, isProven, type ProvenClaim, proofAfter } from "../parked/proofs.ts";
import { type Exchange, getToken, viewExchange } from "../views/exchange.ts";
import { callExchange, ONE_YOCTO, plan, type Signed } from "./call.ts";
import { buildDeposit, getDeposit } from "./deposits.ts";
import { checkAddress, registerPayee } from "./orders.ts";

interface Sequenced extends Signed {
  /** Parked claims that the signer's earlier transactions will have restored, which changes the others' proofs. */
  restoredBefore?: ProvenClaim[];
}

export interface ClaimRequest extends Sequenced {
  tokenId: string;
  /** Default: the signer. */
  owner?: ChainAddress;
  /** Pay, in the signer's own tokens, what the route's fee is above the most that may be taken from the claim. */
  coverFee?: boolean;
  /** The owner's parked claims on this token, which are restored first and paid with the rest. */
  parked?: ProvenClaim[];
}

export interface RestoreRequest extends Sequenced {
  /** With proofs of one moment. */
  claims: ProvenClaim[];
}

/** Each is a transfer of its own. What is left after these stays a claim. */
const MAX_CLAIM_PARTS = 16;

/** The one claim that several of an owner's on a token become. */
export function mergeClaims(first: ClaimView, ...others: ClaimView[]): ClaimView {
  const all = [first, ...others];
  const sum = (field: "amount" | "max_fee"): string =>
    `${all.reduce((total, each) => total + BigInt(each[field]), 0n)}`;
  const { owner, token_id } = first;
  return { owner, token_id, amount: sum("amount"), max_fee: sum("max_fee"), firm: all.some(({ firm }) => firm) };
}

/** The transfers that would pay a claim now: one, several if it is past Solana's 64 bits, or none if it must wait. */
export function planClaimParts(claim: ClaimView, route: BridgeRouteView): BridgeOutPlan[] {
  const parts: BridgeOutPlan[] = [];
  let [amount, maxFee] = [BigInt(claim.amount), BigInt(claim.max_fee)];
  while (amount > 0n && parts.length < MAX_CLAIM_PARTS) {
    const part = planClaim({ ...claim, amount: `${amount}`, max_fee: `${maxFee}` }, route);
    if (!part) break;
    parts.push(part);
    amount -= part.delivered + part.fee + part.dust;
    maxFee -= part.fee;
  }
  return parts;
}

/**
 * Makes parked claims ordinary ones, which anyone may do. Each carries the price of a record, which comes back if its
 * owner has one already.
 * @throws RequestError `BAD_PROOF` if a proof does not hold now.
 */
export async function buildRestoreClaims(exchange: Exchange, request: RestoreRequest): Promise<UnsignedTransaction[]> {
  const { accountId, claims, restoredBefore = [] } = request;
  if (claims.length === 0) return [];
  let waiting = [...restoredBefore, ...claims];
  if (new Set(waiting.map(({ index }) => index)).size < waiting.length) {
    throw new RequestError("BAD_ARGUMENT", "A parked claim is given twice, and can be restored only once.");
  }
  const range = await getParkedRange(exchange);
  const stale = waiting.find((claim) => !isProven(claim, range));
  if (stale) {
    const cause = "another claim has been parked or restored since it was made, or it is not this claim's";
    throw new RequestError(
      "BAD_PROOF",
      `The proof of parked claim ${stale.index} does not hold: ${cause}. Get a new one.`,
    );
  }

  const calls: UnsignedTransaction[] = [];
  while (waiting.length > 0) {
    const [next, ...later] = waiting as [ProvenClaim, ...ProvenClaim[]];
    const { index, owner, token_id, amount, max_fee, firm, proof } = next;
    const options = {
      deposit: storageCost(STORAGE_BYTES.claim),
      description: `Restore parked claim ${index}`,
    };
    const args = { index, owner, token_id, amount, max_fee, firm, proof };
    calls.push(callExchange(exchange, accountId, "restore_claim", args, options));
    waiting = later.map((claim) => ({ ...claim, proof: proofAfter(next, claim) }));
  }
  return batchTransactions(calls.slice(restoredBefore.length));
}

/**
 * Sends a claim to its owner, in as many parts as it needs. For an owner on another chain, the signer needs a storage
 * balance on the bridge for each.
 */
export async function buildClaim(exchange: Exchange, request: ClaimRequest): Promise<UnsignedTransaction[]> {
  const { accountId, tokenId, parked = [], restoredBefore } = request;
  const owner = checkAddress(request.owner ?? `near:${accountId}`, "owner");
  const alien = parked.find((each) => each.owner !== owner || each.token_id !== tokenId);
  if (alien) throw new RequestError("BAD_ARGUMENT", `Parked claim ${alien.index} is not ${owner}'s on ${tokenId}.`);
  const args = { token_id: tokenId, owner };
  const recorded = await viewExchange(exchange, "get_claim", args);
  const [first, ...others] = recorded ? [recorded, ...parked] : parked;
  if (!first) throw new RequestError("NO_CLAIM", `${owner} has no claim on ${tokenId}.`);
  const claim = mergeClaims(first, ...others);

  const token = chainOf(owner) === "near" ? null : await getToken(exchange, tokenId);
  const route = token ? exitRouteOf(token, chainOf(owner)) : undefined;
  const gift = route && request.coverFee ? BigInt(route.fee) - BigInt(claim.max_fee) : 0n;
  const missing = gift > 0n ? gift - (await getDeposit(exchange, accountId, tokenId)) : 0n;
  const covered =
    gift > 0n ? mergeClaims(claim, { ...args, amount: `${gift}`, max_fee: `${gift}`, firm: true }) : claim;
  const count = Math.max(1, route ? planClaimParts(covered, route).length : 1);
  const pushes = Array.from({ length: count }, (_, part) => {
    const description = `Pay ${owner} ${count > 1 ? `part ${part + 1} of ` : ""}their claim on ${tokenId}`;
    const covers = gift > 0n && part === 0;
    const options = { gas: ATTACHED_GAS.payout, deposit: covers ? ONE_YOCTO : 0n, description };
    return callExchange(
      exchange,
      accountId,
      "claim",
      covers ? { ...args, cover_fee: true, max_cover: `${gift}` } : args,
      options,
    );
  });
  const transactions = await plan(
    // First, so that its proofs have the least time to go stale, and nothing else has been paid for if they do.
    buildRestoreClaims(exchange, { accountId, claims: parked, restoredBefore }),
    registerPayee(exchange, accountId, tokenId, owner),
    missing > 0n ? buildDeposit(exchange, { accountId, tokenId, amount: missing }) : [],
    pushes.slice(0, 1),
  );
  // Equal parts in one receipt would be the same transfer to the bridge, which holds one of a kind while it waits.
  return [...transactions, ...pushes.slice(1)];
}
