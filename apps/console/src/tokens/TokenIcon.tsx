import { getTokenMetadata } from "@estuary/amm-client";
import type { Chain } from "@estuary/amm-contracts";
import { isNativeCoin } from "@estuary/bridge-adapter";
import { useQuery } from "@tanstack/react-query";
import type { CSSProperties, ReactNode } from "react";
import { READ_ONCE } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import { inlineImage } from "../text/untrusted.ts";
import { ChainIcon } from "./ChainIcon.tsx";
import type { Token } from "./token.ts";
import "./tokens.css";

const COLORS = ["#2563c9", "#0d7d62", "#b4481c", "#7c4dd1", "#b52f66", "#0b7490", "#8a6408", "#4b56c4"];

function colorOf(symbol: string): string | undefined {
  return COLORS[[...symbol].reduce((hash, letter) => (hash * 13 + letter.charCodeAt(0)) % 9973, 2) % COLORS.length];
}

/** Only a listed token is drawn with its own icon or colour: any other could copy them from the one it imitates. */
function Face({ token, size }: { token: Token; size: number }): ReactNode {
  const { adapter, network } = useServices();
  const { data: icon } = useQuery({
    ...READ_ONCE,
    queryKey: ["icon", token.nearId],
    queryFn: async () => inlineImage((await getTokenMetadata(adapter.rpc, token.nearId)).icon) ?? null,
    enabled: token.listed,
  });
  if (icon && token.listed) return <img src={icon} alt="" />;
  if (token.nearId === network.near.wnear) return <ChainIcon chain="near" size={size} round />;
  if (isNativeCoin(token.origin)) {
    return <ChainIcon chain={token.symbol === "ETH" ? "eth" : token.originChain} size={size} round />;
  }
  if (!token.listed) return <span className="monogram unlisted" data-letter="?" />;
  const letter = token.symbol.startsWith("USD") ? "$" : [...token.symbol][0];
  return <span className="monogram" style={{ background: colorOf(token.symbol) }} data-letter={letter} />;
}

/** `chain` adds that chain's mark in the corner. */
export function TokenIcon({ token, size = 36, chain }: { token: Token; size?: number; chain?: Chain }): ReactNode {
  return (
    <span className="token-icon" style={{ "--size": `${size}px` } as CSSProperties} aria-hidden>
      <Face token={token} size={size} />
      {chain && (
        <span className="corner">
          <ChainIcon chain={chain} size={Math.round(size * 0.42)} />
        </span>
      )}
    </span>
  );
}

export function TokenIcons({ tokens, size = 30 }: { tokens: Token[]; size?: number }): ReactNode {
  return (
    <span className="token-icons">
      {tokens.map((token) => (
        <TokenIcon key={token.address} token={token} size={size} />
      ))}
    </span>
  );
}
