// The chain's own coin that a sender needs besides the amount.
import { type Chain, type ChainAddress, chainOf, localAddressOf } from "@estuary/amm-contracts";
import { formatAmount } from "@estuary/amm-math";
import type { BridgeAdapter } from "../adapter.ts";
import { parseAddress, parseTokenAddress } from "../address.ts";
import { isNativeCoin, nativeCoinOf } from "../chain-kind.ts";
import { BridgeError } from "../errors.ts";
import { chainNameOf } from "../network.ts";
import { getBalance, getTokenDetails } from "../tokens.ts";
import { quoteSwap } from "./quote.ts";
import type { SwapQuote, SwapRequest } from "./types.ts";

/** 0.4 NEAR: the gas that a swap holds up front, and its registrations. Nearly all of it comes back. */
const NEAR_GAS_RESERVE = 400_000_000_000_000_000_000_000n;
/** Lamports for the priority fee that a Solana wallet adds by itself. */
const WALLET_PRIORITY_FEE = 100_000n;

export interface GasOptions {
  /** Somebody else pays the gas: a paymaster or a relayer. A deployed contract wallet is recognised without it. */
  sponsored?: boolean;
}

/**
 * How much of a chain's own coin to keep when swapping all the rest: gas, and on Solana the account's rent. A quote's
 * fees in that coin are extra.
 */
export async function getGasReserve(adapter: BridgeAdapter, chain: Chain): Promise<bigint> {
  if (chain === "near") return NEAR_GAS_RESERVE;
  const port = await adapter.port(chain);
  const [cost, rent = 0n] = await Promise.all([port.estimateCost("transfer"), port.getMinimumBalance?.()]);
  // Wallets bid about twice the current price.
  return 2n * cost + rent + (chain === "sol" ? WALLET_PRIORITY_FEE : 0n);
}

/** The most that the sender can swap. Of a chain's own coin, that leaves the gas reserve and the relayer's fee. */
export async function getMaxAmount(
  adapter: BridgeAdapter,
  request: Omit<SwapRequest, "amountIn" | "tokenOut"> & { sender: string; tokenOut?: string },
): Promise<bigint> {
  const token = parseTokenAddress(request.tokenIn);
  const chain = chainOf(token);
  const held = await getBalance(adapter, token, parseAddress(request.sender, chain));
  if (!isNativeCoin(token)) return held;
  const amountIn = held - (await getGasReserve(adapter, chain));
  const { tokenOut } = request;
  // A swap that cannot be quoted has no fee, and says why when it is asked for.
  const quote = tokenOut ? await quoteSwap(adapter, { ...request, tokenOut, amountIn }).catch(() => null) : null;
  const spare = amountIn - (quote?.relayerFee.nativeFee ?? 0n);
  return spare > 0n ? spare : 0n;
}

/** @throws BridgeError `INSUFFICIENT_GAS` if the sender's coin does not cover what the quote takes of it, and the gas. */
export async function checkGasMoney(
  adapter: BridgeAdapter,
  { tokenIn, amountIn, sender, fees }: SwapQuote & { sender: ChainAddress },
  { sponsored }: GasOptions,
): Promise<void> {
  const chain = chainOf(tokenIn);
  const coin = nativeCoinOf(chain);
  const port = chain === "near" ? undefined : await adapter.port(chain);
  const [coins, rent = 0n] = await Promise.all([getBalance(adapter, coin, sender), port?.getMinimumBalance?.()]);
  const inFees = fees.reduce((sum, fee) => sum + (fee.token === coin ? fee.amount : 0n), 0n);
  const left = coins - inFees - (tokenIn === coin ? amountIn : 0n);
  if (left > rent || (left >= 0n && (sponsored || (await port?.hasGasPayer?.(sender))))) return;

  const name = chainNameOf(adapter.network, chain);
  const { decimals, symbol } = await getTokenDetails(adapter, coin);
  const inCoin = (amount: bigint): string => `${formatAmount(amount, decimals)} ${symbol}`;
  const problem =
    left < 0n
      ? `needs ${inCoin(-left)} more on ${name} for the bridge's fees, which the transfer itself carries`
      : rent > 0n
        ? `must keep ${inCoin(rent)} of rent, and some for the fee`
        : `would have none of ${name}'s coin left to pay for gas`;
  throw new BridgeError("INSUFFICIENT_GAS", `${localAddressOf(sender)} ${problem}.`);
}
