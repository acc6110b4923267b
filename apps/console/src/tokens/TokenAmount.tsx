import { formatAmount } from "@estuary/amm-math";
import type { ReactNode } from "react";
import { Dollars } from "../dollars/Dollars.tsx";
import { Badge } from "../ui/Notice.tsx";
import { TokenIcon } from "./TokenIcon.tsx";
import { whereabouts } from "./TokenName.tsx";
import { formatToken, type Token } from "./token.ts";

interface TokenAmountProps {
  label: string;
  amount: bigint;
  token: Token;
  /** Shows every digit. */
  exact?: boolean;
}

/** One side of a swap, in large type. */
export function TokenAmount({ label, amount, token, exact }: TokenAmountProps): ReactNode {
  const digits = formatAmount(amount, token.decimals, { group: true });
  return (
    <div className="row between">
      <div className="lines">
        <span className="small muted">
          {label} on {whereabouts(token)} {!token.listed && <Badge tone="warn">Unlisted</Badge>}
        </span>
        <strong className="token-amount" title={digits}>
          {exact ? `${digits} ${token.symbol}` : formatToken(amount, token)}
        </strong>
        <Dollars amount={amount} token={token} />
      </div>
      <TokenIcon token={token} chain={token.chain} />
    </div>
  );
}
