// Whether a filler would advance an order's tokens ahead of finality, and what that adds to the first crossing's fee.
import type { ChainAddress } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import { isNativeCoin } from "../chain-kind.ts";
import { type FillTerms, fillFeeOf } from "../fills/terms.ts";
import { sleep } from "../http.ts";
import { isVouchedFor } from "../near/strangers.ts";
import { chainConfigOf, chainNameOf } from "../network.ts";
import type { Parties } from "./parties.ts";
import type { RelayerFee, SwapRequest } from "./types.ts";

/** A quote does not wait longer for a filler's terms. */
const TERMS_TIMEOUT_MS = 10_000;
/** The terms come from a server, so a larger share of the amount is paid only by a request that asks for a fill. */
const MAX_UNASKED_BPS = 100n;

export type FillOffer =
  /** The order waits for finality, and pays nothing for a fill. */
  | { offered: false; reason: string }
  | {
      offered: true;
      /** Whether the quote pays for it. Its amounts and `seconds` are then those with the fill. */
      taken: boolean;
      /** What it adds to the cost, in raw units of `token`, the input. If no fill comes, the relayer earns it. */
      fee: bigint;
      token: ChainAddress;
      /** Until the tokens reach NEAR: with the fill, and without. */
      seconds: number;
      slowSeconds: number;
    };

/** Null if there is no filler, and undefined if it did not answer. */
export async function askFillTerms({ fillTerms }: BridgeAdapter): Promise<FillTerms | null | undefined> {
  if (!fillTerms) return null;
  const answered = new AbortController();
  const late = sleep(TERMS_TIMEOUT_MS, answered.signal).then(() => undefined);
  return Promise.race([fillTerms(), late])
    .catch(() => undefined)
    .finally(() => answered.abort());
}

/** @param paid The fee that the order has already. A filler earns that too, so only what it lacks is added. */
export async function offerFill(
  adapter: BridgeAdapter,
  { from, to }: Parties,
  { amountIn, fill: wanted, relayerFee }: SwapRequest,
  { terms, paid }: { terms: FillTerms | null | undefined; paid: RelayerFee },
): Promise<FillOffer> {
  const none = (reason: string): FillOffer => ({ offered: false, reason });
  if (!terms) return none(terms === null ? "No filler is known." : "The filler did not answer.");
  const name = chainNameOf(adapter.network, from.chain);
  const { seconds } = terms.chains.find(({ chain }) => chain === from.chain) ?? {};
  if (seconds === undefined || from.chain === "near") return none(`The filler does not serve ${name}.`);
  const slowSeconds = chainConfigOf(adapter.network, from.chain).finalitySeconds;
  if (seconds >= slowSeconds) return none(`${name} is final as soon as a fill would come.`);
  const price = terms.tokens.find(({ tokenId }) => tokenId === from.nearId);
  if (!price) return none("The filler does not hold this token.");
  if (amountIn * from.unit > price.maxAmount) return none("The amount is more than the filler would advance now.");
  if (!(await isVouchedFor(adapter, to.nearId))) return none("The filler does not buy tokens that are not listed.");

  const asked = (fillFeeOf(price, amountIn * from.unit) + from.unit - 1n) / from.unit;
  if (asked >= amountIn) return none("The amount does not cover the filler's fee.");
  // A chain's own coin can carry no fee in the token. Its native fee reaches the filler as the same token.
  const inKind = isNativeCoin(from.address) ? paid.nativeFee : paid.fee;
  const fee = asked > inKind ? asked - inKind : 0n;
  const isModest = fee * 10_000n <= amountIn * MAX_UNASKED_BPS;
  // Amounts that the request fixes are not added to.
  const taken = fee === 0n || (typeof relayerFee !== "object" && (wanted ?? isModest));
  return { offered: true, taken, fee, token: from.address, seconds, slowSeconds };
}
