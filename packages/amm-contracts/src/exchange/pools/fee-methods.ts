// Referrers, and collecting the protocol's part of pool fees.

import { call, view } from "near-sdk-js";
import { MAX_POOLS_PER_COLLECTION } from "../../interface/limits.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId, integerIn, list, natural } from "../../runtime/readers.ts";
import { requireOwner } from "../ledger/access.ts";
import { billOperator } from "../ledger/budgets.ts";
import { emit } from "../ledger/emit.ts";
import { changeFees } from "../ledger/totals.ts";
import { loadAnyPool, saveAnyPool } from "./kinds.ts";
import { REFERRER_BYTES, referralShareOf, saveReferralShare } from "./referrers.ts";

@NearBindgen({})
export class PoolFeeMethods {
  @call({ payableFunction: true })
  set_referrer(input: Input): void {
    requireOwner();
    const args = input.fields();
    const account_id = accountId(args.account_id, "account_id");
    const share_bps = integerIn(args.share_bps, "share_bps", 0, 10_000);
    billOperator((Math.sign(share_bps) - Math.sign(referralShareOf(account_id))) * REFERRER_BYTES);
    saveReferralShare(account_id, share_bps);
    emit("referrer_changed", { account_id, share_bps });
  }

  @view({})
  get_referrer(input: Input): { share_bps: number } | null {
    const share_bps = referralShareOf(accountId(input.fields().account_id, "account_id"));
    return share_bps > 0 ? { share_bps } : null;
  }

  @call({})
  collect_fees(input: Input): void {
    // Each pool is loaded in its turn, so that one named twice is not collected twice.
    for (const poolId of list(input.fields().pool_ids, "pool_ids", MAX_POOLS_PER_COLLECTION, natural)) {
      const pool = loadAnyPool(poolId);
      const amounts = pool.protocolFees;
      saveAnyPool({ ...pool, protocolFees: amounts.map(() => "0") });
      emit("pool_fees_collected", { pool_id: poolId, amounts });
      for (const [i, tokenId] of pool.tokenIds.entries()) changeFees(tokenId, BigInt(amounts[i] as string), "pool");
    }
  }
}
