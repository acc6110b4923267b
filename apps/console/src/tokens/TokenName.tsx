import { localAddressOf } from "@estuary/amm-contracts";
import { isNativeCoin } from "@estuary/bridge-adapter";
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
  // People know a bridged token by its address at home, not by the account of its copy on NEAR.
  const address = token.chain === "near" && !token.isNativeCoin ? token.origin : token.address;
  return (
    <span className="row grow token-name">
      <TokenIcon token={token} chain={token.chain} />
      <span className="lines">
        <span className="row">
          <strong className="clip">{token.symbol}</strong> {!token.listed && <Badge tone="warn">Unlisted</Badge>}
          {token.paused && <Badge tone="bad">Paused</Badge>}
        </span>{" "}
        <span className="small muted clip" title={token.address}>
          {whereabouts(token)} · {isNativeCoin(address) ? "native coin" : shorten(localAddressOf(address))}
        </span>
      </span>
    </span>
  );
}
