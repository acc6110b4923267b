import { type DollarPrices, dollarValue } from "@estuary/amm-client";
import { useQuery } from "@tanstack/react-query";
import { REFRESH_MS } from "../data/query-client.ts";
import { useIsIndexed, useServices } from "../data/services.ts";
import { formatNear } from "../text/format.ts";
import { formatToken, type Token } from "../tokens/token.ts";
import { formatDollarPrice, withDollars } from "./format.ts";

const NONE: DollarPrices = new Map();
const PRICES_REFRESH_MS = 30_000;

/** From the server, for display alone. Empty while it has none or does not answer: an old price is not shown. */
export function usePrices(): DollarPrices {
  const { api } = useServices();
  const { data, isError } = useQuery({
    queryKey: ["dollar-prices"],
    queryFn: async (): Promise<DollarPrices> =>
      new Map((await api.getPrices()).items.map((price) => [price.tokenId, price])),
    enabled: useIsIndexed(),
    staleTime: PRICES_REFRESH_MS,
    // A server that has just started has none for a few seconds.
    refetchInterval: ({ state }) => (state.data?.size ? PRICES_REFRESH_MS : REFRESH_MS),
    // Every amount on a page asks, and each would otherwise try again as it appears.
    retryOnMount: false,
  });
  return (!isError && data) || NONE;
}

/** Of an amount in the token's units on its own chain. */
export function dollarsOf(prices: DollarPrices, token: Token, amount: bigint | string): number | undefined {
  return dollarValue(prices.get(token.nearId), BigInt(amount), token.chain === "near" ? undefined : token.decimals);
}

export type AmountText = (amount: bigint | string, token: Token, rounding?: "down" | "up") => string;

/** For an amount in a sentence: "1.5 NEAR ($7.50)". */
export function useAmountText(): AmountText {
  const prices = usePrices();
  return (amount, token, rounding) =>
    withDollars(formatToken(amount, token, rounding), dollarsOf(prices, token, amount));
}

/** It needs no token list, so it serves a network that has no exchange yet. */
export function useNearDollars(): (yocto: bigint | string) => number | undefined {
  const price = usePrices().get(useServices().network.near.wnear);
  return (yocto) => dollarValue(price, BigInt(yocto));
}

/** As `useAmountText`, for yoctoNEAR. */
export function useNearText(): (yocto: bigint | string, rounding?: "down" | "up") => string {
  const inDollars = useNearDollars();
  return (yocto, rounding) => withDollars(formatNear(yocto, rounding), inDollars(yocto));
}

/**
 * A price that is given in another token, in dollars.
 * @param price In whole `quote` tokens, as it is shown: commas only group its digits.
 */
export function dollarPriceOf(prices: DollarPrices, quote: Token, price: string): number | undefined {
  const dollars = Number(price.replaceAll(",", "")) * (prices.get(quote.nearId)?.dollars ?? 0);
  return dollars > 0 && Number.isFinite(dollars) ? dollars : undefined;
}

/** For a price in a sentence: "0.5 wNEAR ($2.50)". */
export function usePriceText(): (price: string, quote: Token) => string {
  const prices = usePrices();
  return (price, quote) =>
    withDollars(`${price} ${quote.symbol}`, dollarPriceOf(prices, quote, price), formatDollarPrice);
}
