import { parseAmount } from "@estuary/amm-math";

/** Digits of a price kept beyond the output token's own, for tokens worth far less than one of its units. */
const EXTRA_PRICE_DECIMALS = 12;

/**
 * The `limitAmountOut` for a price as a person types it, in whole output tokens per whole input token. Rounded up.
 * @throws AmountError if the text is not a number.
 */
export function amountAtPrice(amountIn: bigint, price: string, decimals: { in: number; out: number }): bigint {
  const scale = 10n ** BigInt(decimals.in + EXTRA_PRICE_DECIMALS);
  return (amountIn * parseAmount(price, decimals.out + EXTRA_PRICE_DECIMALS) + scale - 1n) / scale;
}
