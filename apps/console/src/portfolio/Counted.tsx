// Rows report their own worth, so the portfolio's totals are of exactly what it shows.
import { createContext, type ReactNode, use, useEffect, useId } from "react";
import type { Store } from "../data/store.ts";
import { dollarsOf, usePrices } from "../dollars/use-prices.ts";
import type { Token } from "../tokens/token.ts";

export interface Worth {
  /** "exchange" is whatever it holds outside pools: deposits, orders, bids and claims. */
  place: "wallet" | "pools" | "exchange";
  dollars: number | undefined;
}

export const TallyContext = createContext<Store<Record<string, Worth>> | undefined>(undefined);

/** Draws nothing, and does nothing outside the portfolio. */
export function Counted({ place, dollars }: Worth): ReactNode {
  const [tally, id] = [use(TallyContext), useId()];
  useEffect(() => {
    if (!tally) return;
    tally.set({ ...tally.get(), [id]: { place, dollars } });
    return () => {
      const { [id]: _, ...others } = tally.get();
      tally.set(others);
    };
  }, [tally, id, place, dollars]);
  return null;
}

/** For an amount of one token that the exchange holds. */
export function CountedAmount({ amount, token }: { amount: bigint | string; token: Token }): ReactNode {
  return <Counted place="exchange" dollars={dollarsOf(usePrices(), token, amount)} />;
}
