import { getTokenMetadata } from "@estuary/amm-client";
import type { Chain } from "@estuary/amm-contracts";
import { useQuery } from "@tanstack/react-query";
import type { CSSProperties, ReactNode } from "react";
import { READ_ONCE } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import { inlineImage } from "../text/untrusted.ts";
import { ChainIcon } from "./ChainIcon.tsx";
import { logoNameOf, tokenLogo } from "./logos.ts";
import type { Token } from "./token.ts";
import "./tokens.css";

const COLORS = ["#2563c9", "#0d7d62", "#b4481c", "#7c4dd1", "#b52f66", "#0b7490", "#8a6408", "#4b56c4"];

function colorOf(symbol: string): string | undefined {
  return COLORS[[...symbol].reduce((hash, letter) => (hash * 13 + letter.charCodeAt(0)) % 9973, 2) % COLORS.length];
}

const NO_LOGOS = new Map<string, string>();

/** Only a listed token is drawn with its own icon or colour: any other could copy them from the one it imitates. */
function Face({ token }: { token: Token }): ReactNode {
  const { adapter, api, network } = useServices();
  const given = useQuery({
    ...READ_ONCE,
    queryKey: ["logos"],
    queryFn: async () => new Map(Object.entries((await api.getLogos()).logos)),
    retryOnMount: false,
  });
  const logo = logoNameOf(network, given.data ?? NO_LOGOS, token);
  const { data: icon } = useQuery({
    ...READ_ONCE,
    queryKey: ["icon", token.nearId],
    queryFn: async () => inlineImage((await getTokenMetadata(adapter.rpc, token.nearId)).icon) ?? null,
    enabled: token.listed && !logo && !given.isPending,
  });
  if (logo) return <span className="logo" data-logo={logo} style={tokenLogo(logo)} />;
  if (icon && token.listed) return <img src={icon} alt="" />;
  if (!token.listed) return <span className="monogram unlisted" data-letter="?" />;
  if (given.isPending) return <span className="monogram unlisted" />;
  const [letter] = token.symbol.replace("\u2068", "");
  return <span className="monogram" style={{ background: colorOf(token.symbol) }} data-letter={letter} />;
}

/** `chain` adds that chain's mark in the corner. */
export function TokenIcon({ token, size = 36, chain }: { token: Token; size?: number; chain?: Chain }): ReactNode {
  return (
    <span className="token-icon" style={{ "--size": `${size}px` } as CSSProperties} aria-hidden>
      <Face token={token} />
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
