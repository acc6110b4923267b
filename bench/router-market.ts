/** A seeded market shaped like a large exchange's: a few hub tokens, a long tail, duplicate pairs and stale prices. */
import type { ExchangePool, Market, RangedPool } from "@estuary/amm-client";
import { snapTick, sqrtPriceOf, tickAt, tickSpacingFor } from "@estuary/amm-math";
import { seededRandom } from "../packages/amm-contracts/test/random.ts";
import { concentratedPool, type RangeSpec } from "../packages/amm-math/test/concentrated.ts";

export interface BenchToken {
  id: string;
  decimals: number;
  /** Dollars per whole token. */
  price: number;
}

export interface BenchTrade {
  tokenIn: BenchToken;
  tokenOut: BenchToken;
  amountIn: bigint;
}

export interface BenchMarket {
  market: Market;
  tokens: BenchToken[];
  trades: BenchTrade[];
}

const DOLLARS = 4;
const HUBS = 8;
const POOLS_PER_TOKEN = 4;
const POOLS_PER_STABLE_POOL = 100;

function worth(token: BenchToken, dollars: number): bigint {
  return BigInt(Math.ceil((dollars / token.price) * 10 ** token.decimals));
}

export function generateMarket(poolCount: number, tradeCount: number, seed: number): BenchMarket {
  const { fraction: random, pick } = seededRandom(seed);
  const between = (low: number, high: number): number => low * (high / low) ** random();

  const tokens = Array.from({ length: poolCount / POOLS_PER_TOKEN }, (_, i): BenchToken => {
    const id = `token-${i}.bench.near`;
    return i < DOLLARS
      ? { id, decimals: i % 2 ? 18 : 6, price: 1 }
      : { id, decimals: pick([6, 8, 18, 18, 24]), price: between(0.001, 1000) };
  });
  const hubs = tokens.slice(0, HUBS);
  const pair = (first: BenchToken[], second: BenchToken[]): [BenchToken, BenchToken] => {
    const [a, b] = [pick(first), pick(second)];
    return a === b ? pair(first, second) : [a, b];
  };

  const pools = Array.from({ length: poolCount }, (_, id): ExchangePool => {
    const shares = 10n ** 24n;
    if (id % POOLS_PER_STABLE_POOL === 0) {
      const members =
        random() < 0.5 ? pair(hubs.slice(0, DOLLARS), hubs.slice(0, DOLLARS)) : hubs.slice(0, pick([3, 4]));
      const depth = between(1e4, 1e7);
      const reserves = members.map((token) => worth(token, depth * between(0.7, 1.4)));
      const decimals = members.map((token) => token.decimals);
      return {
        kind: "stable",
        id,
        tokens: members.map((token) => token.id),
        reserves,
        decimals,
        amp: 240n,
        feeBps: 5,
        shares,
      };
    }
    const kind = random();
    const members = kind < 0.08 ? pair(hubs, hubs) : kind < 0.8 ? pair(hubs, tokens) : pair(tokens, tokens);
    const depth = kind < 0.08 ? between(1e3, 1e7) : between(1e2, 1e6);
    const reserves = members.map((token) => worth(token, depth * between(0.997, 1.003)));
    return {
      kind: "simple",
      id,
      tokens: members.map((token) => token.id),
      reserves,
      feeBps: pick([5, 20, 30, 30, 100]),
      shares,
    };
  });

  // Each end is a hub or any pooled token, so that the trades cover all four combinations.
  const pooledIds = new Set(pools.flatMap((pool) => pool.tokens));
  const pooled = tokens.filter((token) => pooledIds.has(token.id));
  const trades = Array.from({ length: tradeCount }, (_, i): BenchTrade => {
    const [tokenIn, tokenOut] = pair(i % 2 ? hubs : pooled, i % 4 < 2 ? hubs : pooled);
    return { tokenIn, tokenOut, amountIn: worth(tokenIn, between(10, 50_000)) };
  });

  const block = { height: 1, hash: "", timestamp: 0, gasPrice: 0n };
  const config = { paused: false, protocol_share_bps: 0 } as Market["config"];
  return { market: { block, config, pools, tokens: new Map() }, tokens, trades };
}

/** Every fifth pool becomes a concentrated one, with the same pair, fee and price, and 5 to 60 ranges around it. */
export function withConcentratedPools(bench: BenchMarket, seed: number): BenchMarket {
  const { int } = seededRandom(seed);
  const isChosen = ({ id }: ExchangePool): boolean => id % 5 === 1;
  const concentratedPools = bench.market.pools.filter(isChosen).map(({ tokens, reserves, feeBps }, i): RangedPool => {
    const [x, y] = reserves as [bigint, bigint];
    const [tick, spacing] = [tickAt(sqrtPriceOf(y, x)), tickSpacingFor(feeBps)];
    const count = 5 + int(56);
    const positions = Array.from({ length: count }, (): RangeSpec => {
      const width = 2 * spacing + int(10 ** (2 + int(3)));
      const lower = snapTick(tick + width / 4 - int(1.5 * width), spacing);
      // Together the ranges hold about what the simple pool did.
      const liquidity = (Math.sqrt(Number(x) * Number(y)) * 40_000) / width / count;
      return [lower, snapTick(lower + width, spacing), BigInt(Math.ceil(liquidity))];
    });
    return { ...concentratedPool(feeBps, tick, positions), id: 1_000_000 + i, tokens };
  });
  const pools = bench.market.pools.filter((pool) => !isChosen(pool));
  return { ...bench, market: { ...bench.market, pools, concentratedPools } };
}
