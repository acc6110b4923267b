/** @ref-finance/ref-sdk's smart routing on a generated market. */
import { createServer } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import type { ExchangePool } from "@estuary/amm-client";
import { formatAmount, MathError, swapExactIn } from "@estuary/amm-math";
import type { BenchMarket, BenchToken, BenchTrade } from "./router-market.ts";

interface RefStep {
  pool: { id: number | string; partialAmountIn?: string };
  inputToken: string;
  outputToken: string;
}

interface RefSdk {
  init_env(env: string, indexerUrl: string, nodeUrl: string): void;
  estimateSwap(params: object): Promise<RefStep[]>;
}

export interface RefRouter {
  /** Empty when the SDK finds no route. */
  route(trade: BenchTrade, pools?: RefPools): Promise<RefStep[]>;
  close(): Promise<void>;
}

type RefPools = ReturnType<typeof toRefPools>;

const toMetadata = ({ id, decimals }: BenchToken): object => ({ id, decimals, name: id, symbol: id, icon: "" });

/** As `fetchAllPools` and `getStablePools` return them. */
export function toRefPools(pools: ExchangePool[]): {
  simplePools: object[];
  stablePools: object[];
  stablePoolsDetail: object[];
} {
  const summary = (pool: ExchangePool): object => ({
    id: pool.id,
    tokenIds: pool.tokens,
    supplies: Object.fromEntries(pool.tokens.map((token, i) => [token, String(pool.reserves[i])])),
    fee: pool.feeBps,
    shareSupply: String(pool.shares),
    pool_kind: pool.kind === "simple" ? "SIMPLE_POOL" : "STABLE_SWAP",
  });
  const stable = pools.filter((pool) => pool.kind === "stable");
  return {
    simplePools: pools.filter((pool) => pool.kind === "simple").map(summary),
    stablePools: stable.map(summary),
    stablePoolsDetail: stable.map((pool) => ({
      id: pool.id,
      pool_kind: "STABLE_SWAP",
      token_account_ids: pool.tokens,
      decimals: pool.decimals,
      amounts: pool.reserves.map(String),
      c_amounts: pool.reserves.map((reserve, i) => String(reserve * 10n ** BigInt(18 - (pool.decimals[i] as number)))),
      total_fee: pool.feeBps,
      shares_total_supply: String(pool.shares),
      amp: Number(pool.amp),
      rates: pool.tokens.map(() => String(10n ** 18n)),
    })),
  };
}

/** The SDK asks an indexer for token metadata on every quote. This serves it on loopback, and is its node URL too. */
export async function startRefRouter({ market, tokens }: BenchMarket): Promise<RefRouter> {
  const tokenList = JSON.stringify(Object.fromEntries(tokens.map((token) => [token.id, toMetadata(token)])));
  const server = createServer((_, response) => response.setHeader("connection", "close").end(tokenList));
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  // Loading the SDK replaces the global `fetch` with one that viem cannot read, which later benchmarks need.
  const { fetch } = globalThis;
  const sdk: RefSdk = createRequire(import.meta.url)("@ref-finance/ref-sdk");
  sdk.init_env("testnet", url, url);
  const allPools = toRefPools(market.pools);

  return {
    async route({ tokenIn, tokenOut, amountIn }, { simplePools, ...stable } = allPools) {
      try {
        return await sdk.estimateSwap({
          tokenIn: toMetadata(tokenIn),
          tokenOut: toMetadata(tokenOut),
          amountIn: formatAmount(amountIn, tokenIn.decimals),
          simplePools,
          options: { enableSmartRouting: true, ...stable },
        });
      } catch (error) {
        if (error instanceof Error && /no pool/i.test(error.message)) return [];
        throw error;
      }
    },
    close() {
      globalThis.fetch = fetch;
      return new Promise((resolve) => server.close(() => resolve()));
    },
  };
}

/** What the SDK's route delivers when the pools run it. Its own estimates are floats, and are not comparable. */
export function deliveredBy(steps: RefStep[], { tokenIn, tokenOut }: BenchTrade, pools: ExchangePool[]): bigint {
  const traded = new Map<number, ExchangePool>();
  let carried = 0n;
  let delivered = 0n;
  for (const step of steps) {
    const id = Number(step.pool.id);
    const pool = traded.get(id) ?? (pools[id] as ExchangePool);
    const amount = step.inputToken === tokenIn.id ? BigInt(step.pool.partialAmountIn ?? 0) : carried;
    try {
      const swap = swapExactIn(
        pool,
        pool.tokens.indexOf(step.inputToken),
        pool.tokens.indexOf(step.outputToken),
        amount,
        0,
      );
      traded.set(id, { ...pool, reserves: swap.reserves });
      carried = swap.amountOut;
    } catch (error) {
      if (!(error instanceof MathError && error.code === "ZERO_AMOUNT")) throw error;
      carried = 0n;
    }
    if (step.outputToken === tokenOut.id) delivered += carried;
  }
  return delivered;
}
