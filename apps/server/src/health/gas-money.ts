import {
  type Chain,
  type ChainAddress,
  chainOf,
  localAddressOf,
  MAX_REGISTRATION_DEPOSIT,
  TGAS,
} from "@estuary/amm-contracts";
import { type BridgeAdapter, chainNameOf, getBalance, nativeCoinOf } from "@estuary/bridge-adapter";
import { gasMoneyPart } from "../api/health-checks.ts";
import type { Context } from "../context.ts";
import type { Watch } from "./watch.ts";

/** A balance is low when it pays for fewer steps than this. */
const LOW_STEPS = 50;
/** A transaction must be able to pay for all the gas that it attaches, though most comes back. */
const NEAR_STEP_GAS = 300n * TGAS;

async function getStepCost(adapter: BridgeAdapter, chain: Chain): Promise<bigint> {
  if (chain !== "near") return (await adapter.port(chain)).estimateCost("delivery");
  return NEAR_STEP_GAS * (await adapter.rpc.block()).gasPrice + MAX_REGISTRATION_DEPOSIT;
}

/** Counts a balance in steps at today's prices, since what is plenty on one chain or day is nothing on another. */
export function watchGasMoney(
  { adapter, metrics }: Context,
  { role, address }: { role: string; address: ChainAddress },
): Watch {
  const chain = chainOf(address);
  const part = gasMoneyPart({ role, chain });
  const name = chainNameOf(adapter.network, chain);
  const [decimals, symbol] =
    chain === "near" ? [24, "NEAR"] : chain === "sol" ? [9, "SOL"] : [18, adapter.network.evm[chain]?.nativeSymbol];
  const inCoins = (amount: bigint): number => Number(amount) / 10 ** decimals;
  const show = (amount: bigint): string =>
    `${inCoins(amount).toLocaleString("en", { maximumSignificantDigits: 3, useGrouping: false })} ${symbol}`;

  return {
    name: `${role}'s balance on ${chain}`,
    async read() {
      const [balance, cost] = await Promise.all([
        getBalance(adapter, nativeCoinOf(chain), address),
        getStepCost(adapter, chain),
      ]);
      const stepsLeft = Number(balance / (cost || 1n));
      metrics.gasMoney.set({ role, chain }, inCoins(balance));
      metrics.gasSteps.set({ role, chain }, stepsLeft);
      const low = stepsLeft < LOW_STEPS;
      const gasMoney = [{ role, chain, address, balance: String(balance), stepsLeft, low }];
      if (!low) return { gasMoney };

      const holds = `The ${role} has ${show(balance)} on ${name}`;
      const fix = `Send ${show(2n * BigInt(LOW_STEPS) * cost)} or more to ${localAddressOf(address)} on ${name}.`;
      return stepsLeft === 0
        ? { gasMoney, problems: [{ part, message: `${holds}, too little for one step.`, fix }] }
        : { gasMoney, warnings: [{ part, message: `${holds}, enough for about ${stepsLeft} more steps.`, fix }] };
    },
  };
}
