// Which transfers are worth the relayer's gas. Anyone can send the exchange dust for a fraction of what it costs to
// relay, so a transfer either pays its way or draws on an hourly allowance, which bounds what strangers can spend.
import { getToken } from "@estuary/amm-client";
import type { ChainAddress } from "@estuary/amm-contracts";
import type { Context } from "../context.ts";
import type { RelayerOptions } from "../options.ts";
import { NOW } from "../store/database.ts";

const DEFAULT_FREE_PER_HOUR = 600;
const ALLOWANCE_RETRY_MS = 5 * 60_000;

export interface Refusal {
  status: "declined";
  reason: string;
  retryMs?: number;
}

export interface Policy {
  /** Amounts are in the source chain's units. Null admits the transfer, and may use up allowance. */
  admitInbound(transfer: { token: ChainAddress; amount: bigint; fee: bigint }): Promise<Refusal | null>;
  admitOutbound(transfer: { fee: bigint }): Promise<Refusal | null>;
}

export function createPolicy(
  { adapter, database }: Pick<Context, "adapter" | "database">,
  options: RelayerOptions,
): Policy {
  if (options.serve === "all") return { admitInbound: async () => null, admitOutbound: async () => null };
  const minAmounts = new Map(Object.entries(options.minAmounts ?? {}));
  const minFees = new Map(Object.entries(options.minFees ?? {}));
  const { freePerHour = DEFAULT_FREE_PER_HOUR } = options;
  const decline = (reason: string): Refusal => ({ status: "declined", reason: `The relayer declined it: ${reason}.` });

  async function drawAllowance(): Promise<Refusal | null> {
    const drawn = await database.query(
      `INSERT INTO estuary.free_relays AS old SELECT floor(${NOW} / 3600), 1 WHERE $1::int > 0
       ON CONFLICT (hour) DO UPDATE SET used = old.used + 1 WHERE old.used < $1::int RETURNING used`,
      [freePerHour],
    );
    if (drawn.length > 0) return null;
    if (freePerHour === 0) return decline("its fee does not pay for relaying it");
    const reason = "its fee does not pay for relaying it, and this hour's free transfers are used up";
    return { ...decline(reason), retryMs: ALLOWANCE_RETRY_MS };
  }

  return {
    async admitInbound({ token, amount, fee }) {
      const [nearId, decimals] = await Promise.all([
        adapter.bridge.getNearTokenId(token),
        adapter.bridge.getDecimals(token),
      ]);
      if (!nearId || !decimals) return decline(`the bridge does not know the token ${token}`);
      const minFee = minFees.get(nearId);
      if (minFee !== undefined && fee * decimals.unit >= minFee) return null;

      // Anyone can pool a worthless token, so only the operator's word counts.
      const listing = await getToken(adapter.exchange(), nearId);
      const minAmount = minAmounts.get(nearId) ?? (listing?.listed ? BigInt(listing.sponsor_fee) : undefined);
      if (minAmount === undefined) return decline(`${nearId} is not listed on the exchange`);
      const delivered = (amount - fee) * decimals.unit;
      if (delivered < minAmount) return decline(`${delivered} units of ${nearId} are below its minimum, ${minAmount}`);
      return drawAllowance();
    },
    // The exchange's payouts carry the fee that its operator set for the route.
    admitOutbound: async ({ fee }) => (fee > 0n ? null : drawAllowance()),
  };
}
