// What to bid for gas, in wei for each unit.
import type { EvmTerms } from "../chain-port.ts";
import type { EvmRpc } from "./rpc.ts";

export type Price = Pick<EvmTerms, "maxFeePerGas" | "maxPriorityFeePerGas">;

export interface Market {
  baseFee: bigint;
  tip: bigint;
}

/** How far a tip is raised above the going one, for a transaction that waits with no visible cause. */
const MAX_TIP_MULTIPLE = 4n;

const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);
/** Nodes take a replacement only if both of its fees are higher: by 10% in most, by 12.5% in some. */
const leastRaise = (fee: bigint): bigint => fee + fee / 8n + 1n;

export async function getMarket(rpc: EvmRpc): Promise<Market> {
  const [block, tip] = await Promise.all([
    rpc({ method: "eth_getBlockByNumber", params: ["latest", false] }),
    rpc({ method: "eth_maxPriorityFeePerGas" }),
  ]);
  return { baseFee: BigInt(block?.baseFeePerGas ?? 0), tip: BigInt(tip) };
}

/** The least that a block would take now. */
export function goingPrice({ baseFee, tip }: Market): bigint {
  return baseFee + tip;
}

export function isOutbid(price: Price, market: Market): boolean {
  return price.maxFeePerGas < goingPrice(market) || price.maxPriorityFeePerGas < market.tip;
}

export function mayRaiseTip(price: Price, market: Market): boolean {
  return price.maxPriorityFeePerGas < MAX_TIP_MULTIPLE * market.tip;
}

/**
 * A first bid, or one that nodes will take in place of `old`. It allows for the base fee to double, which takes six
 * blocks. Null if no bid up to `ceiling` would be taken.
 */
export function priceOf(market: Market, ceiling: bigint, old?: Price): Price | null {
  const tip = old ? max(market.tip, leastRaise(old.maxPriorityFeePerGas)) : market.tip;
  const least = max(goingPrice(market), old ? max(leastRaise(old.maxFeePerGas), tip) : 0n);
  if (least > ceiling) return null;
  const wanted = min(ceiling, max(least, 2n * market.baseFee + tip));
  // A bid just below the ceiling could never be raised to it.
  return { maxFeePerGas: leastRaise(wanted) > ceiling ? ceiling : wanted, maxPriorityFeePerGas: tip };
}
