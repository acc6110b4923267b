import { chainOf, type EvmChain, localAddressOf } from "@estuary/amm-contracts";
import { bytesToHex, encodeFunctionData, erc20Abi, maxUint256 } from "viem";
import { parseRecipient, parseTokenAddress } from "../address.ts";
import { isNativeCoin } from "../chain-kind.ts";
import type { EvmTransaction, Hex, MetadataPayload, TransferParams } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import { checkTransferParams } from "../transfer-checks.ts";
import { BRIDGE_ABI, SHORT_FINALIZATION_ABI } from "./abi.ts";

export interface EvmBuilderConfig {
  chain: EvmChain;
  chainId: number;
  bridge: Hex;
  /** Wormhole's `messageFee()`, on the chains that it proves. Every bridge call must carry exactly that. */
  messageFee?: bigint;
}

export interface EvmTransferPayload {
  destinationNonce: bigint;
  /** A `ChainKind` byte. */
  originChain: number;
  originNonce: bigint;
  tokenAddress: Hex;
  amount: bigint;
  recipient: Hex;
  feeRecipient: string;
  /** Leave it out for a contract whose `finTransfer` has no such field. One that has it needs at least "0x". */
  message?: Hex;
}

/** The methods and arguments of `@omni-bridge/evm`'s builder. Signatures are 65 bytes, with a v of 27 or 28. */
export interface EvmBuilder {
  readonly chainId: number;
  readonly bridgeAddress: Hex;
  buildTransfer(transfer: { params: TransferParams }): EvmTransaction;
  buildApproval(token: Hex, amount: bigint): EvmTransaction;
  buildMaxApproval(token: Hex): EvmTransaction;
  buildLogMetadata(token: Hex): EvmTransaction;
  buildDeployToken(signature: Uint8Array, metadata: MetadataPayload): EvmTransaction;
  buildFinalization(payload: EvmTransferPayload, signature: Uint8Array): EvmTransaction;
}

export function createEvmBuilder({ chain, chainId, bridge, messageFee = 0n }: EvmBuilderConfig): EvmBuilder {
  const abi = BRIDGE_ABI;
  // viem refuses upper-case addresses, which are valid.
  const lower = (address: string): Hex => localAddressOf(parseTokenAddress(address, chain)) as Hex;
  const bridgeCall = (data: Hex, value = 0n): EvmTransaction => ({
    chain,
    chainId,
    to: lower(bridge),
    data,
    value: value + messageFee,
  });
  const buildApproval = (token: Hex, amount: bigint): EvmTransaction => {
    const data = encodeFunctionData({ abi: erc20Abi, functionName: "approve", args: [lower(bridge), amount] });
    return { chain, chainId, to: lower(token), data, value: 0n };
  };

  return {
    chainId,
    bridgeAddress: bridge,
    buildApproval,
    buildMaxApproval: (token) => buildApproval(token, maxUint256),

    buildTransfer({ params }) {
      const token = parseTokenAddress(params.token, chain);
      // The contract does not look at the recipient, and NEAR can never finalise a malformed one.
      const recipient = parseRecipient(params.recipient);
      if (chainOf(recipient) === chain) {
        throw new BridgeError("BAD_RECIPIENT", "The recipient is on the chain that the transfer leaves.");
      }
      checkTransferParams({ ...params, token });
      const { amount, fee, nativeFee, message = "" } = params;
      const args = [lower(token), amount, fee, nativeFee, recipient, message] as const;
      const value = nativeFee + (isNativeCoin(token) ? amount : 0n);
      return bridgeCall(encodeFunctionData({ abi, functionName: "initTransfer", args }), value);
    },

    buildLogMetadata: (token) =>
      bridgeCall(encodeFunctionData({ abi, functionName: "logMetadata", args: [lower(token)] })),

    buildDeployToken: (signature, metadata) =>
      bridgeCall(encodeFunctionData({ abi, functionName: "deployToken", args: [bytesToHex(signature), metadata] })),

    buildFinalization(payload, signature) {
      const { tokenAddress, recipient, message } = payload;
      const transfer = { ...payload, tokenAddress: lower(tokenAddress), recipient: lower(recipient) };
      const signed = bytesToHex(signature);
      return bridgeCall(
        message === undefined
          ? encodeFunctionData({ abi: SHORT_FINALIZATION_ABI, args: [signed, transfer] })
          : encodeFunctionData({ abi, functionName: "finTransfer", args: [signed, { ...transfer, message }] }),
      );
    },
  };
}
