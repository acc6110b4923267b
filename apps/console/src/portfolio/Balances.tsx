import { useQueries } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { useServices } from "../data/services.ts";
import { DollarNote } from "../dollars/Dollars.tsx";
import { dollarsOf, usePrices } from "../dollars/use-prices.ts";
import { formatUnits } from "../text/format.ts";
import { TokenName } from "../tokens/TokenName.tsx";
import type { Token, TokenBook } from "../tokens/token.ts";
import { balanceQuery } from "../tokens/use-tokens.ts";
import { Button } from "../ui/Button.tsx";
import { Card } from "../ui/Layout.tsx";
import { Notice } from "../ui/Notice.tsx";
import { Loading } from "../ui/States.tsx";
import { addressOn, useConnections } from "../wallets/connections.ts";
import { Counted } from "./Counted.tsx";

/** Each balance is a request, and anyone can add a token. Listed ones are always read. */
const UNLISTED_AT_ONCE = 40;
const BALANCES_REFRESH_MS = 30_000;

interface Balance {
  token: Token;
  amount: bigint;
  dollars: number | undefined;
}

function BalanceRow({ token, amount, dollars }: Balance): ReactNode {
  return (
    <li className="entry">
      <TokenName token={token} />
      <span className="lines figure">
        <strong>{formatUnits(amount, token.decimals)}</strong>
        <DollarNote dollars={dollars} />
      </span>
      <Link
        className="button soft compact"
        href={`/?from=${token.address}`}
        aria-label={`Swap ${token.label} on ${token.chainName}`}
      >
        Swap
      </Link>
      <Counted place="wallet" dollars={dollars} />
    </li>
  );
}

export function Balances({ book }: { book: TokenBook }): ReactNode {
  const { adapter } = useServices();
  const connections = useConnections();
  const prices = usePrices();
  const [unlisted, setUnlisted] = useState(UNLISTED_AT_ONCE);
  const reachable = book.all.filter((token) => addressOn(connections, token.chain));
  const tokens = reachable.slice(0, reachable.filter(({ listed }) => listed).length + unlisted);
  const reads = useQueries({
    queries: tokens.map((token) => ({
      ...balanceQuery(adapter, token, addressOn(connections, token.chain)),
      refetchInterval: BALANCES_REFRESH_MS,
    })),
  });

  const balances = tokens
    .flatMap((token, index): Balance[] => {
      const amount = reads[index]?.data;
      return amount ? [{ token, amount, dollars: dollarsOf(prices, token, amount) }] : [];
    })
    .sort((a, b) => (b.dollars ?? -1) - (a.dollars ?? -1));
  // An unlisted token may refuse to answer, which says nothing about its chain.
  const failed = new Set(
    tokens.filter(({ listed }, i) => listed && reads[i]?.isError).map(({ chainName }) => chainName),
  );
  const isLoading = reads.some(({ isFetched }) => !isFetched);
  return (
    <Card title="Balances" summary="The exchange's tokens in your wallets, on every connected chain.">
      {failed.size > 0 && (
        <Notice tone="warn" title={`Some balances on ${[...failed].join(" and ")} could not be read`}>
          They are missing or out of date here, and in the total.
        </Notice>
      )}
      {balances.length > 0 && (
        <ul className="entries">
          {balances.map((balance) => (
            <BalanceRow key={balance.token.address} {...balance} />
          ))}
        </ul>
      )}
      {isLoading && <Loading what="balances" />}
      {!isLoading && balances.length + failed.size === 0 && (
        <p className="small muted">Your wallets hold none of them.</p>
      )}
      {reachable.length > tokens.length && (
        <Button onClick={() => setUnlisted(unlisted + UNLISTED_AT_ONCE)}>Look for more unlisted tokens</Button>
      )}
    </Card>
  );
}
