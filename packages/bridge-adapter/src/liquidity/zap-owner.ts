// Who will own a zap's position: what its record costs, and whether they could leave again.
import { type Market, viewExchange } from "@estuary/amm-client";
import {
  type ChainAddress,
  chainOf,
  exitRouteOf,
  isConcentratedPoolId,
  localAddressOf,
  MAX_PAGE_SIZE,
  positionFee,
  RANGE_BYTES,
  rangeFee,
  STORAGE_BYTES,
  storageCost,
  utcText,
} from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import { isOnNear } from "../address.ts";
import type { Lookups } from "../checks/lookups.ts";
import { checkPayee } from "../checks/payee.ts";
import { BridgeError } from "../errors.ts";
import { chainNameOf } from "../network.ts";
import { whyCannotSign } from "../signed/owner.ts";
import type { Parties } from "../swap/parties.ts";
import type { SwapWarning } from "../swap/types.ts";

export interface Holding {
  poolId: number;
  /** Undefined in a quote that names nobody yet. */
  owner: ChainAddress | undefined;
  homeAt: number | undefined;
}

async function hasRecord(adapter: BridgeAdapter, { poolId, owner, homeAt }: Holding): Promise<boolean> {
  if (!owner) return false;
  const exchange = adapter.exchange();
  if (isOnNear(owner))
    return viewExchange(exchange, "mft_has_registered", { token_id: `:${poolId}`, account_id: localAddressOf(owner) });
  // One that is past the first page is priced as new, which only understates the shares.
  const held = await viewExchange(exchange, "get_held_positions", { owner, limit: MAX_PAGE_SIZE });
  return held.some(({ pool_id, home_at }) => pool_id === poolId && home_at === (homeAt ?? null));
}

/** `fee` is in the input's units on NEAR. With `register`, a sender on NEAR pays in NEAR instead. */
export async function priceRecord(
  adapter: BridgeAdapter,
  market: Market,
  { from }: Parties,
  holding: Holding,
): Promise<{ fee: bigint; register: boolean }> {
  // A zap into a range always makes a new position.
  const isRange = isConcentratedPoolId(holding.poolId);
  if (!isRange && (await hasRecord(adapter, holding))) return { fee: 0n, register: false };
  const chain = holding.owner ? chainOf(holding.owner) : from.chain;
  const token = market.tokens.get(from.nearId);
  const sponsorFee = token?.listed ? BigInt(token.sponsor_fee) : 0n;
  const fee = isRange ? rangeFee(sponsorFee) : positionFee(sponsorFee, chain);
  const cost = storageCost(
    isRange ? RANGE_BYTES : chain === "near" ? STORAGE_BYTES.position : STORAGE_BYTES.heldPosition,
  );
  if (fee > 0n && BigInt(market.config.sponsor_budget) >= cost) return { fee, register: false };
  if (!isRange && chain === "near" && from.chain === "near") return { fee: 0n, register: true };
  throw new BridgeError(
    "CANNOT_REST",
    `A new position needs a record, and the exchange does not sponsor one for ${from.nearId} now. Zap another token.`,
  );
}

/** @throws BridgeError `CANNOT_SIGN` or `NO_BRIDGE_ROUTE` if the owner would have no way out at all. */
export async function checkOwner(
  lookups: Lookups,
  market: Market,
  { tokenIds, owner, homeAt, isSender }: Omit<Holding, "poolId"> & { tokenIds: string[]; isSender: boolean },
): Promise<SwapWarning[]> {
  if (!owner) return [];
  const { adapter } = lookups;
  const chain = chainOf(owner);
  const [ofAddress, keyless] = await Promise.all([
    checkPayee(lookups, { role: "recipient", payee: owner, isSender, amount: 0n }),
    whyCannotSign(adapter, owner, lookups.address),
  ]);
  if (chain === "near") return ofAddress;

  const name = chainNameOf(adapter.network, chain);
  const homeless = tokenIds.filter((tokenId) => {
    const token = market.tokens.get(tokenId);
    return !token || !exitRouteOf(token, chain);
  });
  const noRoute = `The exchange cannot pay ${homeless.join(" or ")} out on ${name}`;
  if (homeAt !== undefined && homeless.length > 0)
    throw new BridgeError("NO_BRIDGE_ROUTE", `${noRoute}, so the position could not be sent home on a date.`);
  const cannotSign = `The position's owner ${localAddressOf(owner)} ${keyless}, so it cannot sign to leave`;
  if (keyless && homeAt === undefined)
    throw new BridgeError("CANNOT_SIGN", `${cannotSign}. Name a time after which anyone may send its tokens home.`);

  const warnings = [...ofAddress];
  if (keyless && homeAt !== undefined) {
    const message = `${cannotSign}. Its tokens stay in the pool until ${utcText(homeAt)}, and then anyone can send them home.`;
    warnings.push({ code: "OWNER_CANNOT_SIGN", message, address: owner });
  }
  if (homeless.length > 0) {
    const message = `${noRoute}. You can leave by selling into one token that it can pay there. While trading is paused, ${homeless.length > 1 ? "those" : "that"} would be held for you as a claim.`;
    warnings.push({ code: "NO_ROUTE_HOME", message, address: owner });
  }
  return warnings;
}
