import { localAddressOf } from "@estuary/amm-contracts";
import type { ReactNode } from "react";
import { shorten } from "../text/format.ts";
import { Badge } from "../ui/Notice.tsx";
import { TokenIcon } from "./TokenIcon.tsx";
import type { Token } from "./token.ts";

export function whereabouts({ chain, chainName, originChain, originName }: Token): string {
  return chain === originChain ? chainName : `${chainName}, from ${originName}`;
}

/** All that identifies a token: symbol, chain, origin and address, and whether it is listed. */
export function TokenName({ token }: { token: Token }): ReactNode {
  return (
    <span className="row grow token-name">
      <TokenIcon token={token} chain={token.chain} />
      <span className="lines">
        <span className="row">
          <strong className="clip">{token.symbol}</strong> {!token.listed && <Badge tone="warn">Unlisted</Badge>}
          {token.paused && <Badge tone="bad">Paused</Badge>}
        </span>{" "}
        <span className="small muted clip" title={token.address}>
          {whereabouts(token)} · {token.isNativeCoin ? "native coin" : shorten(localAddressOf(token.address))}
        </span>
      </span>
    </span>
  );
}
