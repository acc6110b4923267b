import type { EvmChain } from "@estuary/amm-contracts";
import { BridgeError } from "../errors.ts";

/** Far above each chain's usual price, so that they stop only a spike or a node that lies. */
export const DEFAULT_MAX_FEE_GWEI: Readonly<Record<EvmChain, number>> = {
  eth: 200,
  base: 20,
  arb: 20,
  bnb: 20,
  pol: 5_000,
};

/** Five of Ethereum's blocks. */
const DEFAULT_REPLACE_AFTER_SECONDS = 60;

export interface FeeLimits {
  /** The most that a delivery bids for a unit of gas, by chain. While gas costs more, deliveries there wait. */
  maxFeeGwei?: Partial<Record<EvmChain, number>>;
  /** How long a delivery may wait for a block before its price is reviewed; 60 by default. */
  replaceAfterSeconds?: number;
}

export interface GasStatus {
  /** Wei for a unit of gas: the base fee and the going tip, and the most that the relayer bids. */
  price: bigint;
  cap: bigint;
  /** Deliveries that are in no block after five reviews' time. */
  stuck: number;
}

/** @throws BridgeError `BAD_OPTION`. */
export function limitsOn(chain: EvmChain, limits: FeeLimits): { cap: bigint; replaceAfterSeconds: number } {
  const gwei = limits.maxFeeGwei?.[chain] ?? DEFAULT_MAX_FEE_GWEI[chain];
  const { replaceAfterSeconds = DEFAULT_REPLACE_AFTER_SECONDS } = limits;
  for (const [name, value] of Object.entries({ [`maxFeeGwei.${chain}`]: gwei, replaceAfterSeconds })) {
    if (!(Number.isFinite(value) && value > 0)) throw new BridgeError("BAD_OPTION", `${name} must be above zero.`);
  }
  return { cap: BigInt(Math.round(gwei * 1e9)), replaceAfterSeconds };
}
