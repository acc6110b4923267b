/** What an order from another chain is quoted, against a swap of the same amount on NEAR. Bridge fees are left out. */
import { getMarket, RequestError, quoteSwap as routeSwap } from "@estuary/amm-client";
import { MAX_ORDER_LENGTH } from "../packages/amm-contracts/src/interface/index.ts";
import { seededRandom } from "../packages/amm-contracts/test/random.ts";
import { BridgeError, createBridgeAdapter, quoteSwap } from "../packages/bridge-adapter/src/index.ts";
import { addressOn, type Devnet } from "../packages/devnet/src/index.ts";
import { TOKEN_KEYS, worth } from "../packages/devnet/src/seed/catalogue.ts";
import { generateMarket } from "./router-market.ts";

export interface Shortfalls {
  trades: number;
  /** The most that an order gave less than the swap, and that its best single path did. */
  worstBps: number;
  worstSinglePathBps: number;
}

const LEAST_DOLLARS = 5;
const MOST_DOLLARS = 1_000_000;
/** From Solana to Base, the longest message without a NEAR name, with a rounded minimum and a bound on the refund. */
const AROUND_PATHS = `e1|12345678|sol:${"3".repeat(44)}|base:0x${"4".repeat(40)}||123456e18|1800000000|||f12e16`;
/** Further paths have a field of their own, which takes a byte more than `encodePaths` does. */
const TIGHT_ROOM = { bytes: MAX_ORDER_LENGTH - AROUND_PATHS.length - 1 };

function record(sofar: Shortfalls | undefined, swap: bigint, order: bigint, single: bigint): Shortfalls {
  const { trades = 0, worstBps = 0, worstSinglePathBps = 0 } = sofar ?? {};
  const short = (output: bigint): number => (Number(swap - output) / Number(swap)) * 10_000;
  return {
    trades: trades + 1,
    worstBps: Math.max(worstBps, short(order)),
    worstSinglePathBps: Math.max(worstSinglePathBps, short(single)),
  };
}

/** By the chain that pays. Whole quotes with both addresses, to any chain, evenly spread over the orders of magnitude. */
export async function measureOnDevnet(
  devnet: Devnet,
  { trades = 200, seed = 1 } = {},
): Promise<Map<string, Shortfalls>> {
  const { fraction, pick } = seededRandom(seed);
  const adapter = createBridgeAdapter(devnet.network);
  const market = await getMarket(adapter.exchange());
  const chainOf = (address: string): "eth" => address.split(":")[0] as "eth";
  const tokens = TOKEN_KEYS.flatMap((key) => {
    const token = devnet.tokens[key];
    return token ? { key, ...token } : [];
  });
  const results = new Map<string, Shortfalls>();

  for (const chain of new Set(tokens.map(({ origin }) => chainOf(origin) as string))) {
    while (chain !== "near" && (results.get(chain)?.trades ?? 0) < trades) {
      const from = pick(tokens.filter(({ origin }) => chainOf(origin) === chain));
      const to = pick(tokens.filter((token) => token !== from));
      const tokenOut = pick([to.origin, `near:${to.nearId}`]);
      const request = {
        tokenIn: from.origin,
        tokenOut,
        amountIn: worth(from.key, LEAST_DOLLARS * (MOST_DOLLARS / LEAST_DOLLARS) ** fraction()),
        sender: addressOn(chainOf(from.origin), devnet.accounts.trader),
        recipient: addressOn(chainOf(tokenOut), devnet.accounts.trader),
      };
      const quote = await quoteSwap(adapter, request, market).catch((error: unknown) => {
        // The bridge holds too little of that token to pay it out.
        if (error instanceof BridgeError && error.code === "CANNOT_DELIVER") return undefined;
        throw error;
      });
      if (!quote?.trade) continue;
      const onNear = { tokenIn: from.nearId, tokenOut: to.nearId, amountIn: quote.trade.amountIn };
      const [swap, single] = [routeSwap(market, onNear), routeSwap(market, { ...onNear, split: false })];
      results.set(chain, record(results.get(chain), swap.amountOut, quote.trade.amountOut, single.amountOut));
    }
  }
  return results;
}

/** The router alone, on the router's benchmark. */
export function measureAmongManyPools({ trades = 200, seed = 1 } = {}): Shortfalls {
  const bench = generateMarket(1_000, trades, seed);
  let result: Shortfalls | undefined;
  for (const { tokenIn, tokenOut, amountIn } of bench.trades) {
    const output = (options: object): bigint =>
      routeSwap(bench.market, { tokenIn: tokenIn.id, tokenOut: tokenOut.id, amountIn, ...options }).amountOut;
    try {
      result = record(result, output({}), output({ orderRoom: TIGHT_ROOM }), output({ split: false }));
    } catch (error) {
      if (!(error instanceof RequestError && error.code === "NO_ROUTE")) throw error;
    }
  }
  return result as Shortfalls;
}
