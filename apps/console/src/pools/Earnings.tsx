import { dollarTotal, type Position } from "@estuary/amm-client";
import type { ChainAddress } from "@estuary/amm-contracts";
import { type ApiClient, type LiquidityChange, MAX_PAGE_SIZE } from "@estuary/server/api";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { REFRESH_MS } from "../data/query-client.ts";
import { useIsIndexed, useServices } from "../data/services.ts";
import { formatDollarChange } from "../dollars/format.ts";
import { usePrices } from "../dollars/use-prices.ts";
import type { TokenBook } from "../tokens/token.ts";
import { type CostBasis, costBasisOf } from "./cost-basis.ts";
import { formatValue, tokensOf } from "./pool-figures.ts";
import { formatWorth } from "./pool-stats.ts";

/** A position with a longer history gets no figures. */
const MAX_CHANGES = 1_000;

interface EarningsProps {
  owner: ChainAddress;
  position: Position;
  book: TokenBook;
}

async function readChanges(api: ApiClient, account: string, pool: number): Promise<LiquidityChange[]> {
  const changes: LiquidityChange[] = [];
  let cursor: string | undefined;
  do {
    const page = await api.getLiquidity({ account, pool, cursor, limit: MAX_PAGE_SIZE });
    changes.push(...page.items);
    cursor = page.next ?? undefined;
  } while (cursor && changes.length < MAX_CHANGES);
  return cursor ? [] : changes.reverse();
}

function useCostBasis({ owner, position }: EarningsProps): CostBasis | undefined {
  const { api } = useServices();
  const { data } = useQuery({
    queryKey: ["liquidity-changes", owner, position.poolId, String(position.shares)],
    queryFn: () => readChanges(api, owner, position.poolId),
    enabled: useIsIndexed(),
    // The index is a few blocks behind a deposit. Once it has them all, they stay as they are.
    refetchInterval: ({ state }) => (state.data && costBasisOf(position, state.data)?.fees ? false : REFRESH_MS),
  });
  return data && costBasisOf(position, data);
}

function Unknown(): ReactNode {
  return <span title="The server's history does not account for these shares.">–</span>;
}

/** Fees stay in the pool, so this is a part of the position's value. */
export function FeesEarned(props: EarningsProps): ReactNode {
  const { pool } = props.position;
  const [prices, fees] = [usePrices(), useCostBasis(props)?.fees];
  if (!fees) return <Unknown />;
  const isPriced = pool.tokens.every((tokenId) => prices.has(tokenId));
  const dollars = isPriced ? dollarTotal(prices, pool.tokens, fees) : undefined;
  return formatWorth(dollars, pool, fees, tokensOf(pool, props.book).quote);
}

/** The position, fees included, less what its deposits would be worth now. */
export function AgainstHolding(props: EarningsProps): ReactNode {
  const { pool, amounts } = props.position;
  const [prices, basis] = [usePrices(), useCostBasis(props)];
  if (!basis) return <Unknown />;
  const [now, held] = [amounts, basis.held].map((each) => dollarTotal(prices, pool.tokens, each));
  if (now === undefined || held === undefined) {
    const gained = amounts.map((amount, index) => amount - (basis.held[index] ?? 0n));
    return formatValue(pool, gained, tokensOf(pool, props.book).quote);
  }
  const gain = now - held;
  return (
    <span className={gain >= 0.005 ? "good" : gain <= -0.005 ? "bad" : undefined}>{formatDollarChange(gain)}</span>
  );
}
