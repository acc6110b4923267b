import type { Route } from "@estuary/amm-client";
import type { Chain } from "@estuary/amm-contracts";
import { chainNameOf, type SwapQuote } from "@estuary/bridge-adapter";
import { Fragment, type ReactNode } from "react";
import { useServices } from "../data/services.ts";
import { formatBps, formatShare } from "../text/format.ts";
import { ChainIcon } from "../tokens/ChainIcon.tsx";
import { TokenIcon } from "../tokens/TokenIcon.tsx";
import type { Token, TokenBook } from "../tokens/token.ts";

function Stop({ token }: { token: Token }): ReactNode {
  return (
    <span className="route-stop" title={token.label}>
      <TokenIcon token={token} size={26} chain={token.originChain === "near" ? undefined : token.originChain} />
      <span className="clip" aria-hidden>
        {token.symbol}
      </span>
      <span className="visually-hidden">{token.label}</span>
    </span>
  );
}

function Path({ route: { hops }, share, book }: { route: Route; share?: string; book: TokenBook }): ReactNode {
  return (
    <li className="route">
      {share && <span className="badge route-share">{share}</span>}
      {hops.map((hop, index) => (
        <Fragment key={`${hop.poolId}:${hop.tokenOut}`}>
          {index === 0 && <Stop token={book.onNear(hop.tokenIn)} />}
          <span className="route-leg" title={`Pool ${hop.poolId}`}>
            <span className="visually-hidden"> through pool {hop.poolId}, with a fee of </span>
            {formatBps(hop.feeBps)}
            <span className="visually-hidden">, to </span>
          </span>
          <Stop token={book.onNear(hop.tokenOut)} />
        </Fragment>
      ))}
    </li>
  );
}

function Crossing({ from, to }: { from: Chain; to: Chain }): ReactNode {
  const { network } = useServices();
  if (from === to) return null;
  return (
    <p className="route-crossing row">
      <ChainIcon chain={from} /> {chainNameOf(network, from)}
      <span className="route-leg">
        <span className="visually-hidden"> over the </span>bridge<span className="visually-hidden"> to </span>
      </span>
      <ChainIcon chain={to} /> {chainNameOf(network, to)}
    </p>
  );
}

/** The way in over the bridge, each path through the pools, and the way out. */
export function RoutePicture({ quote, book }: { quote: SwapQuote; book: TokenBook }): ReactNode {
  const { trade } = quote;
  return (
    <figure className="route-picture" aria-label="Route">
      <Crossing from={book.get(quote.tokenIn).chain} to="near" />
      {trade && (
        <ul>
          {trade.routes.map((route) => (
            <Path
              key={route.hops.map((hop) => `${hop.poolId}:${hop.tokenOut}`).join()}
              route={route}
              share={trade.routes.length > 1 ? formatShare(route.amountIn, trade.amountIn) : undefined}
              book={book}
            />
          ))}
        </ul>
      )}
      <Crossing from="near" to={book.get(quote.tokenOut).chain} />
    </figure>
  );
}
