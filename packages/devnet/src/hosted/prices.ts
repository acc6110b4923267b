// What the hosted relayer asks, and its rule for what is enough. The rule is that of its source (omni-relayer's
// utils/bridge_api.rs). The service that sets its prices is not public, so those are the devnet's own.
import { type ChainAddress, chainOf } from "@estuary/amm-contracts";
import type { RelayerFee } from "@estuary/bridge-adapter";
import { DevnetError } from "../errors.ts";
import { COINS, HOSTED_FEE_DOLLARS, OFF_ALLOWLIST, TOKENS } from "../seed/catalogue.ts";
import { entriesOf, type SeededTokens } from "../seed/seeded.ts";

/** Quotes swing this far to either side of their level, once in each period. */
const SWING = 0.04;
const PERIOD_MS = 60_000;
const MAX_LEVEL = 1_000;

export interface Quote {
  /** In the sender's chain's coin. */
  native: bigint;
  /** Null for a token that is not on the allowlist. */
  token: bigint | null;
  dollars: number;
}

export interface Prices {
  /** Null if either end is not a chain of the devnet. */
  quote(transfer: { sender: ChainAddress; recipient: ChainAddress; token: ChainAddress }): Quote | null;
  /** NEAR token ids. */
  allowlist: ReadonlySet<string>;
  setFeeLevel(level: number): void;
  setAllowlisted(nearId: string, isAllowlisted: boolean): void;
}

/** A fee may be part token and part coin, as long as the two parts of their prices add up to one. */
export function isEnough({ native, token }: Quote, offer: RelayerFee): boolean {
  if (!token) return offer.nativeFee >= native;
  if (native === 0n) return offer.fee >= token;
  return offer.fee * native + offer.nativeFee * token >= token * native;
}

function inUnits(dollars: number, price: number, decimals: number): bigint {
  return (BigInt(Math.ceil(dollars * 1e6)) * 10n ** BigInt(decimals)) / BigInt(price * 1e6);
}

/** @param unitOf Raw units on NEAR per raw unit of each seeded address. */
export function createPrices(tokens: SeededTokens, unitOf: ReadonlyMap<ChainAddress, bigint>): Prices {
  const seeded = entriesOf(tokens);
  const allowlist = new Set(seeded.flatMap(([key, { nearId }]) => (OFF_ALLOWLIST.includes(key) ? [] : nearId)));
  let level = 1;

  function inToken(dollars: number, address: ChainAddress): bigint | null {
    const [key, token] = seeded.find(([, { addresses }]) => Object.values(addresses).includes(address)) ?? [];
    if (!key || !token || !allowlist.has(token.nearId)) return null;
    return inUnits(dollars, TOKENS[key].dollars, token.decimals) / (unitOf.get(address) ?? 1n);
  }

  return {
    allowlist,
    quote({ sender, recipient, token }) {
      const [from, to] = [chainOf(sender), chainOf(recipient)] as (keyof typeof COINS)[];
      if (!from || !to || !Object.hasOwn(COINS, from) || !Object.hasOwn(COINS, to)) return null;
      const dollars = HOSTED_FEE_DOLLARS[to] * level * (1 + SWING * Math.sin((2 * Math.PI * Date.now()) / PERIOD_MS));
      const coin = TOKENS[COINS[from]];
      return { native: inUnits(dollars, coin.dollars, coin.decimals), token: inToken(dollars, token), dollars };
    },
    setFeeLevel(wanted) {
      if (!(wanted > 0 && wanted <= MAX_LEVEL))
        throw new DevnetError("BAD_ARGUMENT", `The fee level must be above zero and at most ${MAX_LEVEL}.`);
      level = wanted;
    },
    setAllowlisted(nearId, isAllowlisted) {
      if (!seeded.some(([, token]) => token.nearId === nearId))
        throw new DevnetError("BAD_ARGUMENT", `${nearId} is not a seeded token, so the relayer has no price for it.`);
      allowlist[isAllowlisted ? "add" : "delete"](nearId);
    },
  };
}
