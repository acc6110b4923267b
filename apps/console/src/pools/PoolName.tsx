import type { AnyPool } from "@estuary/amm-client";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { formatBps } from "../text/format.ts";
import { TokenIcons } from "../tokens/TokenIcon.tsx";
import type { Token, TokenBook } from "../tokens/token.ts";
import { Badge } from "../ui/Notice.tsx";
import { tokensOf } from "./pool-figures.ts";
import "./pools.css";

export function PoolBadges({ pool, tokens }: { pool: AnyPool; tokens: Token[] }): ReactNode {
  return (
    <>
      <Badge>{formatBps(pool.feeBps)}</Badge>
      {pool.kind === "stable" && <Badge tone="info">Stable</Badge>}
      {pool.kind === "concentrated" && <Badge tone="info">Concentrated</Badge>}
      {tokens.some((token) => !token.listed) && <Badge tone="warn">Unlisted</Badge>}
      {tokens.some((token) => token.paused) && <Badge tone="bad">Paused</Badge>}
    </>
  );
}

export function PoolName({ pool, book }: { pool: AnyPool; book: TokenBook }): ReactNode {
  const { tokens, name } = tokensOf(pool, book);
  return (
    <Link className="pool-name" href={`/pools/${pool.id}`}>
      <TokenIcons tokens={tokens} />
      <span className="lines">
        <span className="row wrap">
          <strong>{name}</strong> <PoolBadges pool={pool} tokens={tokens} />
        </span>{" "}
        <span className="small muted">
          Pool {pool.id} · from {[...new Set(tokens.map((token) => token.originName))].join(", ")}
        </span>
      </span>
    </Link>
  );
}
