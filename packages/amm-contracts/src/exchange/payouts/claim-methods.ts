// Pushing claims to their owners, and paying for their records.

import { call, near, view } from "near-sdk-js";
import { type ChainAddress, chainOf } from "../../interface/address.ts";
import type { ClaimView, U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import { requireOneYocto } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { refundExcess } from "../../runtime/promises.ts";
import { accountId, chainAddress, flag, optional } from "../../runtime/readers.ts";
import { changeDeposits, loadAccount } from "../ledger/accounts.ts";
import { emit } from "../ledger/emit.ts";
import { pageIndexes } from "../ledger/paging.ts";
import { settings } from "../ledger/settings.ts";
import { changePrepaidClaims, tokenIdAt } from "../ledger/tokens.ts";
import { changeTotal } from "../ledger/totals.ts";
import { accountForNear } from "../ledger/treasury.ts";
import { bridgeTerms } from "./bridge-out.ts";
import { CLAIM_COST, findClaim, removeClaim } from "./claims.ts";
import { pay } from "./pay.ts";

function claimView(owner: ChainAddress, tokenId: string): ClaimView | null {
  const claim = findClaim(owner, tokenId);
  return claim && { owner, token_id: tokenId, amount: `${claim.amount}`, max_fee: `${claim.maxFee}` };
}

/** Takes from the caller's deposit what the route's fee is above the claim's allowance. It then belongs to the claim. */
function coverFee(tokenId: string, owner: ChainAddress, maxFee: bigint): bigint {
  requireOneYocto();
  const chain = chainOf(owner);
  const shortfall = chain === "near" ? 0n : bridgeTerms(tokenId, chain).fee - maxFee;
  if (shortfall <= 0n) return 0n;
  changeDeposits(loadAccount(near.predecessorAccountId()), [{ tokenId, delta: -shortfall }], "claim_fee");
  return shortfall;
}

@NearBindgen({})
export class ClaimMethods {
  @call({ payableFunction: true })
  claim(input: Input): U128 {
    const args = input.fields();
    const tokenId = accountId(args.token_id, "token_id");
    const owner = optional(args.owner, "owner", chainAddress) ?? `near:${near.predecessorAccountId()}`;
    const { amount, maxFee, funding } =
      findClaim(owner, tokenId) ?? fail("NO_CLAIM", `${owner} has no claim on ${tokenId}`);

    removeClaim(owner, tokenId);
    changeTotal(tokenId, "claims", -amount);
    emit("claim_changed", { owner, token_id: tokenId, delta: `${-amount}`, kind: "claim" });
    const gift = optional(args.cover_fee, "cover_fee", flag) ? coverFee(tokenId, owner, maxFee) : 0n;
    refundExcess(0n);
    const sums = { amount: `${amount + gift}`, max_fee: `${maxFee + gift}` };
    pay({ token_id: tokenId, recipient: owner, kind: "claim", funding, ...sums });
    return `${amount}`;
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
  get_claim(input: Input): ClaimView | null {
    const args = input.fields();
    return claimView(chainAddress(args.owner, "owner"), accountId(args.token_id, "token_id"));
  }

  @view({})
  get_claims(input: Input): ClaimView[] {
    const args = input.fields();
    const owner = chainAddress(args.owner, "owner");
    return pageIndexes(args, settings().tokenCount)
      .map((index) => claimView(owner, tokenIdAt(index)))
      .filter((claim) => claim !== null);
  }
}
