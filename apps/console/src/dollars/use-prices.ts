import { type DollarPrices, dollarValue } from "@estuary/amm-client";
import { useQuery } from "@tanstack/react-query";
import { useIsIndexed, useServices } from "../data/services.ts";
import type { Token } from "../tokens/token.ts";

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
    refetchInterval: PRICES_REFRESH_MS,
    // Every amount on a page asks, and each would otherwise try again as it appears.
    retryOnMount: false,
  });
  return (!isError && data) || NONE;
}

/** Of an amount in the token's units on its own chain. */
export function dollarsOf(prices: DollarPrices, token: Token, amount: bigint | string): number | undefined {
  return dollarValue(prices.get(token.nearId), BigInt(amount), token.chain === "near" ? undefined : token.decimals);
}
