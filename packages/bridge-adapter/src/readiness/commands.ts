import { formatAmount } from "@estuary/amm-math";
import type { Subject } from "./subject.ts";
import type { Remedy } from "./types.ts";

/** What follows `estuary`. Accounts need no quoting in a shell, and no text that a token chose is used. */
export function commandFor({ market }: Pick<Subject, "market">, remedy: Remedy): string {
  function amountOf({ tokenId, fee }: { tokenId: string; fee: bigint | null }): string {
    const decimals = market.tokens.get(tokenId)?.decimals ?? null;
    return fee === null || decimals === null ? "<amount>" : formatAmount(fee, decimals);
  }

  switch (remedy.kind) {
    case "resume":
    case "pause":
    case "refresh":
      return `admin ${remedy.kind} ${remedy.tokenId ?? ""}`.trim();
    case "list":
      return `admin list ${remedy.tokenId ?? "<tokens>"}`;
    case "register_token":
      return `token register ${remedy.tokenId} --to <chains>`;
    case "create_pool":
      return `pools create ${remedy.tokenId} <token>`;
    case "add_liquidity":
      return `liquidity add ${remedy.poolId} <amounts>`;
    case "confirm_route":
      return `admin route confirm ${remedy.tokenId} ${remedy.chain} --fee ${amountOf(remedy)}${remedy.keepFee ? " --keep-fee" : ""}`;
    case "sponsor_fee":
      return `admin sponsor fee ${remedy.tokenId} ${amountOf(remedy)}`;
    case "fund_sponsor":
      return `admin sponsor fund ${formatAmount(remedy.amount, 24)}`;
    case "prepay_claims":
      return `admin sponsor prepay ${remedy.tokenId}`;
    case "fee_setter":
      return `admin route setter ${remedy.accountId}`;
    case "guardians":
      return "admin guardians <accounts>";
    case "lock":
      return "admin lock";
    case "serve":
      return `serve ${remedy.flags} --account <account>`;
  }
}
