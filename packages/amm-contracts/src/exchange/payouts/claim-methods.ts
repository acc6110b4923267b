// Pushing claims to their owners, and paying for their records.

import { call, near, view } from "near-sdk-js";
import { type ChainAddress, chainOf } from "../../interface/address.ts";
import { planClaimPart } from "../../interface/fees.ts";
import { EMPTY_LEAF, type ParkedRange } from "../../interface/parked-claims.ts";
import type { ClaimView, U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import { requireOneYocto } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { refundExcess } from "../../runtime/promises.ts";
import { accountId, amount, chainAddress, flag, list, natural, optional, refuse } from "../../runtime/readers.ts";
import { changeDeposits, loadAccount } from "../ledger/accounts.ts";
import { billCaller } from "../ledger/billing.ts";
import { config } from "../ledger/config.ts";
import { emit } from "../ledger/emit.ts";
import { pageIndexes } from "../ledger/paging.ts";
import { settings } from "../ledger/settings.ts";
import { changePrepaidClaims, tokenIdAt } from "../ledger/tokens.ts";
import { changeTotal } from "../ledger/totals.ts";
import { accountForNear } from "../ledger/treasury.ts";
import { CLAIM_COST } from "./claim-funding.ts";
import { addToClaim, type Claim, claimView, findClaim, removeClaim } from "./claims.ts";
import { feeCover } from "./fees.ts";
import { loadRange, unpark } from "./parked.ts";
import { pay } from "./pay.ts";
import { boundFields } from "./payout.ts";
import { exitRoute } from "./routes.ts";

/** A tree of 2^64 leaves is out of anyone's reach. */
const MAX_PROOF_LENGTH = 64;
const HASH = /^[0-9a-f]*$/;

function proofHash(value: unknown, name: string): string {
  const isHash = typeof value === "string" && (value === EMPTY_LEAF || value.length === 64) && HASH.test(value);
  return isHash ? value : refuse(value, name, "64 lower-case hex digits, or empty for a restored leaf");
}

function findClaimView(owner: ChainAddress, tokenId: string): ClaimView | null {
  const held = findClaim(owner, tokenId);
  return held && claimView(owner, tokenId, held);
}

/** What one transfer can carry of a claim, with its share of the bound. */
function nextPart(owner: ChainAddress, tokenId: string, whole: Claim): Claim {
  if (chainOf(owner) !== "sol") return whole;
  const plan = planClaimPart(whole.amount, exitRoute(tokenId, "sol"), whole);
  const carried = plan ? plan.delivered + plan.fee + plan.dust : whole.amount;
  return plan && carried < whole.amount ? { amount: carried, maxFee: plan.fee, firm: true } : whole;
}

/** Takes from the caller's deposit what the route's fee is above the claim's bound. It then belongs to the claim. */
function coverFee(tokenId: string, owner: ChainAddress, held: Claim, signed: bigint | undefined): Claim {
  requireOneYocto();
  const chain = chainOf(owner);
  if (chain === "near") return held;
  const cover = feeCover(tokenId, chain, held.maxFee, signed);
  if (cover > 0n) changeDeposits(loadAccount(near.predecessorAccountId()), [{ tokenId, delta: -cover }], "claim_fee");
  return { amount: held.amount + cover, maxFee: held.maxFee + cover, firm: held.firm || cover > 0n };
}

@NearBindgen({})
export class ClaimMethods {
  @call({ payableFunction: true })
  claim(input: Input): U128 {
    const args = input.fields();
    const token_id = accountId(args.token_id, "token_id");
    const owner = optional(args.owner, "owner", chainAddress) ?? `near:${near.predecessorAccountId()}`;
    const held = findClaim(owner, token_id) ?? fail("NO_CLAIM", `${owner} has no claim on ${token_id}`);

    removeClaim(owner, token_id, held);
    emit("claim_changed", { owner, token_id, delta: `${-held.amount}`, kind: "claim" });
    const maxCover = optional(args.max_cover, "max_cover", amount);
    const whole = optional(args.cover_fee, "cover_fee", flag) ? coverFee(token_id, owner, held, maxCover) : held;
    refundExcess(0n);

    const part = nextPart(owner, token_id, whole);
    const rest = { amount: whole.amount - part.amount, maxFee: whole.maxFee - part.maxFee, firm: whole.firm };
    changeTotal(token_id, "claims", rest.amount - held.amount);
    if (rest.amount > 0n) {
      addToClaim(owner, token_id, rest, null, held.funding);
      emit("claim_changed", { owner, token_id, delta: `${rest.amount}`, kind: "claim" });
    }
    // Whoever pushes a claim must not cost it its record. One that has none of its own may use the reserve.
    const record =
      held.funding === "reserve" || rest.amount > 0n ? { sender_id: config().bridgeId } : { funding: held.funding };
    pay({ token_id, recipient: owner, kind: "claim", amount: `${part.amount}`, ...boundFields(part), ...record });
    return `${held.amount - rest.amount}`;
  }

  @call({ payableFunction: true })
  restore_claim(input: Input): void {
    const args = input.fields();
    const owner = chainAddress(args.owner, "owner");
    const token_id = accountId(args.token_id, "token_id");
    const added = {
      amount: amount(args.amount, "amount"),
      maxFee: amount(args.max_fee, "max_fee"),
      firm: flag(args.firm, "firm"),
    };
    const parked = { index: natural(args.index, "index"), ...claimView(owner, token_id, added) };
    unpark(parked, list(args.proof, "proof", MAX_PROOF_LENGTH, proofHash));

    const held = findClaim(owner, token_id);
    addToClaim(owner, token_id, added, held, held?.funding ?? "prepaid");
    emit("claim_restored", parked);
    emit("claim_changed", { owner, token_id, delta: parked.amount, kind: "claim" });
    billCaller(held ? 0n : CLAIM_COST);
  }

  @call({ payableFunction: true })
  prepay_claims(input: Input): number {
    const tokenId = accountId(input.fields().token_id, "token_id");
    const count = near.attachedDeposit() / CLAIM_COST;
    if (count === 0n) fail("BAD_DEPOSIT", `a claim record costs ${CLAIM_COST} yoctoNEAR`);
    accountForNear(count * CLAIM_COST);
    refundExcess(count * CLAIM_COST);
    return changePrepaidClaims(tokenId, Number(count));
  }

  @view({})
  get_parked_range(): ParkedRange {
    return loadRange();
  }

  @view({})
  get_claim(input: Input): ClaimView | null {
    const args = input.fields();
    return findClaimView(chainAddress(args.owner, "owner"), accountId(args.token_id, "token_id"));
  }

  @view({})
  get_claims(input: Input): ClaimView[] {
    const args = input.fields();
    const owner = chainAddress(args.owner, "owner");
    return pageIndexes(args, settings().tokenCount)
      .map((index) => findClaimView(owner, tokenIdAt(index)))
      .filter((claim) => claim !== null);
  }
}
