import type { ReactNode } from "react";
import { formatNear } from "../text/format.ts";
import { formatLabelled, formatToken, type Token } from "../tokens/token.ts";
import { formatDollarPrice, formatDollars } from "./format.ts";
import { dollarPriceOf, dollarsOf, useNearDollars, usePrices } from "./use-prices.ts";

interface DollarsProps {
  amount: bigint | string;
  token: Token;
}

/** Quiet text to stand beside an amount. Nothing where there is no value. */
export function DollarNote({ dollars, isPrice }: { dollars: number | undefined; isPrice?: boolean }): ReactNode {
  if (dollars === undefined) return null;
  return (
    <>
      {" "}
      <span className="dollars">{isPrice ? formatDollarPrice(dollars) : formatDollars(dollars)}</span>
    </>
  );
}

/** What an amount is worth. Nothing where no price can be trusted. */
export function Dollars({ amount, token }: DollarsProps): ReactNode {
  return <DollarNote dollars={dollarsOf(usePrices(), token, amount)} />;
}

/** An amount, its symbol, and what it is worth. */
export function Amount({ amount, token, rounding }: DollarsProps & { rounding?: "down" | "up" }): ReactNode {
  return (
    <>
      {formatToken(amount, token, rounding)}
      <Dollars amount={amount} token={token} />
    </>
  );
}

/** As `Amount`, where nothing else says which of the tokens with this symbol is meant. */
export function LabelledAmount({ amount, token }: DollarsProps): ReactNode {
  return (
    <>
      {formatLabelled(amount, token)}
      <Dollars amount={amount} token={token} />
    </>
  );
}

/** A price in whole `quote` tokens, their symbol, and what it comes to. */
export function Price({ price, quote }: { price: string; quote: Token }): ReactNode {
  return (
    <>
      {price} {quote.symbol}
      <DollarNote dollars={dollarPriceOf(usePrices(), quote, price)} isPrice />
    </>
  );
}

/** As `Amount`, for yoctoNEAR. */
export function NearAmount({ yocto, rounding }: { yocto: bigint | string; rounding?: "down" | "up" }): ReactNode {
  return (
    <>
      {formatNear(yocto, rounding)}
      <DollarNote dollars={useNearDollars()(yocto)} />
    </>
  );
}
