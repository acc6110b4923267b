import type { ReactNode } from "react";
import { Dollars } from "../dollars/Dollars.tsx";
import { formatUnits } from "../text/format.ts";
import { ChainIcon } from "../tokens/ChainIcon.tsx";
import { formatToken, type Token } from "../tokens/token.ts";
import { Fact } from "../ui/Layout.tsx";

interface AmountsProps {
  tokens: Token[];
  /** One for each token. */
  amounts: (bigint | string)[];
}

export function AmountLines({ tokens, amounts }: AmountsProps): ReactNode {
  return (
    <span className="lines small">
      {tokens.map((token, i) => (
        <span key={token.address} className="row amount-line" title={token.label}>
          {formatToken(amounts[i] ?? 0n, token)} <ChainIcon chain={token.originChain} size={13} />
        </span>
      ))}
    </span>
  );
}

export function AmountFacts({ tokens, amounts, rounding }: AmountsProps & { rounding?: "up" }): ReactNode {
  return tokens.map((token, i) => (
    <Fact key={token.address} label={token.label}>
      {formatUnits(BigInt(amounts[i] ?? 0n), token.decimals, rounding)}
      <Dollars amount={amounts[i] ?? 0n} token={token} />
    </Fact>
  ));
}
