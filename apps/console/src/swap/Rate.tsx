import { ArrowLeftRight } from "lucide-react";
import type { ReactNode } from "react";
import { createStore, useStore } from "../data/store.ts";
import { DollarNote } from "../dollars/Dollars.tsx";
import { usePrices } from "../dollars/use-prices.ts";
import { formatPrice } from "../text/format.ts";
import type { Token } from "../tokens/token.ts";

type Side = Token & { amount: bigint };

/** Shared, so that the review shows the rate the way round that the form did. */
const flippedStore = createStore(false);

export function Rate({ paid, received }: { paid: Side; received: Side }): ReactNode {
  const flipped = useStore(flippedStore);
  const [base, quote] = flipped ? [received, paid] : [paid, received];
  const price = usePrices().get(base.nearId);
  return (
    <button type="button" className="rate" title="Flip the rate" onClick={() => flippedStore.set(!flipped)}>
      1 {base.symbol} = {formatPrice(base, quote)} {quote.symbol}
      <DollarNote dollars={price?.dollars} isPrice />
      <ArrowLeftRight size={13} role="img" aria-label="Flip the rate" />
    </button>
  );
}
