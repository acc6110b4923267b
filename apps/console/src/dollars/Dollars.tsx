import { dollarValue } from "@estuary/amm-client";
import type { ReactNode } from "react";
import { useServices } from "../data/services.ts";
import { formatNear } from "../text/format.ts";
import { formatToken, type Token } from "../tokens/token.ts";
import { formatDollars } from "./format.ts";
import { dollarsOf, usePrices } from "./use-prices.ts";

interface DollarsProps {
  amount: bigint | string;
  token: Token;
}

/** Quiet text to stand beside an amount. Nothing where there is no value. */
export function DollarNote({ dollars }: { dollars: number | undefined }): ReactNode {
  if (dollars === undefined) return null;
  return (
    <>
      {" "}
      <span className="dollars">{formatDollars(dollars)}</span>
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

/** The same for yoctoNEAR. */
export function NearAmount({ yocto, rounding }: { yocto: bigint | string; rounding?: "down" | "up" }): ReactNode {
  const price = usePrices().get(useServices().network.near.wnear);
  return (
    <>
      {formatNear(yocto, rounding)}
      <DollarNote dollars={dollarValue(price, BigInt(yocto))} />
    </>
  );
}
