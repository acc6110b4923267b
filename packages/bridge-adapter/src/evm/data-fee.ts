// A rollup charges for publishing a transaction on Ethereum, which can cost more than running it.
import { concatHex, keccak256, numberToHex, parseAbi, sliceHex } from "viem";
import type { Hex } from "../chain-port.ts";
import type { EvmContext } from "./events.ts";
import { readContract } from "./rpc.ts";

/** The same on every chain of each family. Arbitrum's has no code, and answers only `eth_call`. */
const OP_GAS_PRICE_ORACLE = "0x420000000000000000000000000000000000000F";
const ARBITRUM_NODE_INTERFACE = "0x00000000000000000000000000000000000000C8";

const abi = parseAbi([
  "function getL1FeeUpperBound(uint256 unsignedTxSize) view returns (uint256)",
  "function gasEstimateL1Component(address to, bool contractCreation, bytes data) view returns (uint64 gasEstimateForL1, uint256 baseFee, uint256 l1BaseFeeEstimate)",
]);

/** An unsigned transaction's bytes besides its calldata, at most. */
const ENVELOPE_BYTES = 80;

/** Arbitrum prices data after compressing it, so a stand-in for real data must not compress. */
function noise(bytes: number): Hex {
  const words = Array.from({ length: Math.floor(bytes / 32) + 1 }, (_, index) => keccak256(numberToHex(index)));
  return sliceHex(concatHex(words), 0, bytes);
}

/**
 * In wei, for calldata of this size: the part of the data fee that `eth_estimateGas` leaves out. Base takes it from the
 * balance beside the gas.
 */
export async function getDataSurcharge({ chain, rpc }: EvmContext, bytes: number): Promise<bigint> {
  if (chain !== "base") return 0n;
  const args = [BigInt(bytes + ENVELOPE_BYTES)] as const;
  return (await readContract(rpc, OP_GAS_PRICE_ORACLE, { abi, functionName: "getL1FeeUpperBound", args })) ?? 0n;
}

/** In wei, for calldata of this size: the whole data fee. Arbitrum charges it as extra gas. 0 if there is none. */
export async function getDataFee(context: EvmContext, bytes: number): Promise<bigint> {
  if (context.chain !== "arb") return getDataSurcharge(context, bytes);
  const args = [context.config.bridge.toLowerCase() as Hex, false, noise(bytes)] as const;
  const call = { abi, functionName: "gasEstimateL1Component", args } as const;
  const [gas, price] = (await readContract(context.rpc, ARBITRUM_NODE_INTERFACE, call)) ?? [0n, 0n];
  return gas * price;
}
