import type { TokenView } from "@estuary/amm-contracts";
import { RequestError } from "./errors.ts";
import type { AnyPool } from "./views/concentrated.ts";

/**
 * A stable pool prices its tokens one for one, at the decimals that they had at its first deposit. If one has since
 * corrected its own, this is the refusal to trade there or add to it.
 */
export function mispricingOf(
  pool: AnyPool,
  tokenOf: (tokenId: string) => TokenView | null | undefined,
): RequestError | undefined {
  if (pool.kind !== "stable") return undefined;
  for (const [index, tokenId] of pool.tokens.entries()) {
    const fixed = pool.decimals[index];
    const now = tokenOf(tokenId)?.decimals ?? fixed;
    if (fixed === undefined || now === fixed) continue;
    return new RequestError(
      "DECIMALS_CHANGED",
      `Stable pool ${pool.id} counts ${tokenId} with ${fixed} decimals, but the token now has ${now}, so its price is wrong. Remove its liquidity, and open a new pool.`,
    );
  }
  return undefined;
}
