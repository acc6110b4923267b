import { type ChainAddress, type EvmChain, localAddressOf } from "@estuary/amm-contracts";
import { bytesToHex, encodeEventTopics, erc20Abi, numberToHex, zeroAddress } from "viem";
import { CHAIN_KINDS, isNativeCoin } from "../chain-kind.ts";
import type { ChainPort, EvmTransaction, Hex } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import type { EvmChainConfig } from "../network.ts";
import { BRIDGE_ABI, WORMHOLE_ABI } from "./abi.ts";
import { getAccountKind } from "./account.ts";
import { approvalsFor, sendWithAllowance } from "./allowance.ts";
import { createEvmBuilder, type EvmBuilder } from "./builder.ts";
import { getDataFee } from "./data-fee.ts";
import { getTransaction } from "./events.ts";
import { refuseRecipient } from "./inspect-address.ts";
import { createEvmInspector } from "./inspector.ts";
import { locate } from "./locate.ts";
import { searchBack } from "./logs.ts";
import { createEvmRpc, EvmRpcError, readContract } from "./rpc.ts";
import { getLatestCursor, scanTransfers } from "./scan.ts";
import { WalletHashes } from "./wallet-hashes.ts";

/** Round figures, for showing a cost before there is a transaction to estimate. A transfer's includes its approval. */
const TYPICAL_GAS = { transfer: 200_000n, logMetadata: 100_000n, deployToken: 1_000_000n, delivery: 200_000n };
/** Calldata, likewise. A transfer's is that of the longest order, with an approval and its envelope. */
const TYPICAL_BYTES = { transfer: 900, logMetadata: 36, deployToken: 650, delivery: 650 };

const PAUSED = { initTransfer: 1n, finTransfer: 2n };

const hex = (address: ChainAddress): Hex => localAddressOf(address) as Hex;

/** `ecrecover` takes a v of 27 or 28. */
function withEvmV(signature: Uint8Array): Uint8Array {
  return signature.map((byte, index) => (index === 64 ? byte + 27 : byte));
}

export function createEvmPort(chain: EvmChain, config: EvmChainConfig, options: { pollIntervalMs: number }): ChainPort {
  const rpc = createEvmRpc({ ...config, chain });
  const context = { chain, config, rpc };
  const { chainId, name: chainName, proof } = config;
  const bridge = config.bridge.toLowerCase() as Hex;
  const abi = BRIDGE_ABI;
  const walletHashes = new WalletHashes(context);
  const inspector = createEvmInspector(rpc, config);

  function answered<T>(value: T | null, contract = "bridge"): T {
    if (value !== null) return value;
    throw new BridgeError("BAD_NETWORK", `There is no ${contract} at the address configured for ${chainName}.`);
  }
  function notAToken(token: ChainAddress): never {
    throw new BridgeError("NOT_A_TOKEN", `There is no ERC-20 token at ${hex(token)} on ${chainName}.`);
  }
  async function getMessageFee(): Promise<bigint> {
    if (proof.kind !== "wormhole") return 0n;
    const fee = await readContract(rpc, proof.core, { abi: WORMHOLE_ABI, functionName: "messageFee" });
    return answered(fee, "Wormhole core");
  }
  async function getBuilder(): Promise<EvmBuilder> {
    return createEvmBuilder({ chain, chainId, bridge, messageFee: await getMessageFee() });
  }
  async function isBridgeToken(token: ChainAddress): Promise<boolean> {
    return answered(await readContract(rpc, bridge, { abi, functionName: "isBridgeToken", args: [hex(token)] }));
  }
  /** Whether the bridge runs this call, or refuses it for a reason. A node's trouble is thrown. */
  async function isUnderstood({ to, data, value }: EvmTransaction, from: Hex): Promise<boolean> {
    try {
      await rpc({ method: "eth_call", params: [{ from, to, data, value: numberToHex(value) }, "latest"] });
      return true;
    } catch (error) {
      // Sending explains a lack of funds.
      if (error instanceof EvmRpcError && (error.reverted || /funds/i.test(error.nodeMessage))) return error.hasReason;
      throw error;
    }
  }

  return {
    chain,
    inspector,
    getMessageFee,
    isBridgeToken,

    async getTokenDetails(token) {
      if (isNativeCoin(token)) return { name: config.nativeSymbol, symbol: config.nativeSymbol, decimals: 18 };
      const [name, symbol, decimals] = await Promise.all([
        readContract(rpc, hex(token), { abi: erc20Abi, functionName: "name" }),
        readContract(rpc, hex(token), { abi: erc20Abi, functionName: "symbol" }),
        readContract(rpc, hex(token), { abi: erc20Abi, functionName: "decimals" }),
      ]);
      if (decimals === null) return notAToken(token);
      if (name === null || symbol === null) {
        throw new BridgeError(
          "UNSUPPORTED_TOKEN",
          `The bridge needs name() and symbol() to return strings; ${token}'s do not.`,
        );
      }
      return { name, symbol, decimals };
    },

    async getBalance(token, owner) {
      if (isNativeCoin(token)) return BigInt(await rpc({ method: "eth_getBalance", params: [hex(owner), "latest"] }));
      const call = { abi: erc20Abi, functionName: "balanceOf", args: [hex(owner)] } as const;
      return (await readContract(rpc, hex(token), call)) ?? notAToken(token);
    },

    async getDeployedToken(nearTokenId) {
      const address = answered(
        await readContract(rpc, bridge, { abi, functionName: "nearToEthToken", args: [nearTokenId] }),
      );
      return address === zeroAddress ? null : `${chain}:${address.toLowerCase()}`;
    },

    async isTransferFinalised(nonce) {
      return answered(await readContract(rpc, bridge, { abi, functionName: "completedTransfers", args: [nonce] }));
    },

    async getPauses() {
      const flags = answered(await readContract(rpc, bridge, { abi, functionName: "pausedFlags" }));
      return { sending: (flags & PAUSED.initTransfer) !== 0n, delivering: (flags & PAUSED.finTransfer) !== 0n };
    },

    async checkRecipient(recipient, token, amount) {
      const [kind, inspection] = await Promise.all([
        inspector.inspectAddress(recipient),
        inspector.inspectToken(token),
      ]);
      if (kind === "token") refuseRecipient(config, hex(recipient), "it is a token's contract");
      await inspection.tryPayment(recipient, amount);
    },

    async estimateCost(step) {
      const [gasPrice, dataFee, messageFee] = await Promise.all([
        rpc({ method: "eth_gasPrice" }),
        getDataFee(context, TYPICAL_BYTES[step]),
        getMessageFee(),
      ]);
      return TYPICAL_GAS[step] * BigInt(gasPrice) + dataFee + messageFee;
    },

    async prepareTransfer(params) {
      const { token, sender, amount } = params;
      const builder = await getBuilder();
      const transfer = builder.buildTransfer({ params });
      if (isNativeCoin(token)) return [transfer];
      return [...(await approvalsFor(context, { token: hex(token), owner: hex(sender), amount })), transfer];
    },

    prepareLogMetadata: async (token) => (await getBuilder()).buildLogMetadata(hex(token)),

    prepareDeployToken: async ({ payload, signature }) =>
      (await getBuilder()).buildDeployToken(withEvmV(signature), payload),

    async prepareFinalization({ payload, signature }, payer) {
      const transfer = {
        destinationNonce: payload.destinationNonce,
        originChain: CHAIN_KINDS[payload.transferId.originChain].byte,
        originNonce: payload.transferId.originNonce,
        tokenAddress: hex(payload.token),
        amount: payload.amount,
        recipient: hex(payload.recipient),
        feeRecipient: payload.feeRecipient ?? "",
      };
      const builder = await getBuilder();
      const full = builder.buildFinalization(
        { ...transfer, message: bytesToHex(payload.message) },
        withEvmV(signature),
      );
      if (payload.message.length > 0) return full;
      // Which form a bridge has depends on when it was last upgraded, and no view tells.
      const short = builder.buildFinalization(transfer, withEvmV(signature));
      return (await isUnderstood(short, hex(payer))) ? short : full;
    },

    async send(transaction, { evm }, onSent, onSubmitted) {
      if (transaction.chain !== chain)
        throw new BridgeError("UNKNOWN_CHAIN", `The transaction is not for ${chainName}.`);
      if (!evm) throw new BridgeError("NO_SIGNER", `This step needs a wallet or key for ${chainName}.`);
      let given = "";
      const txHash = await sendWithAllowance(context, transaction, evm, {
        ...options,
        onSent,
        onSubmitted(submission) {
          given = submission.hash;
          onSubmitted?.(submission);
        },
      });
      walletHashes.remember(given, txHash);
      return txHash;
    },

    locate: (submission, signer) => locate(context, submission, { signer }),
    findWalletRequest: (hash) => walletHashes.find(hash as Hex),
    hasGasPayer: async (account) => (await getAccountKind(rpc, hex(account))) !== "key",
    getTime: async () =>
      Number((await rpc({ method: "eth_getBlockByNumber", params: ["latest", false] }))?.timestamp ?? 0),

    getTransaction: (hash) => getTransaction(context, hash as Hex),
    scanTransfers: (cursor) => scanTransfers(context, cursor),
    getLatestCursor: () => getLatestCursor(context),

    async findLogMetadata(token) {
      const topics = encodeEventTopics({ abi, eventName: "LogMetadata", args: { tokenAddress: hex(token) } });
      const events = await searchBack(context, topics);
      return events.filter((event) => event.kind === "LogMetadata").find((event) => event.token === token) ?? null;
    },

    async findDeployToken(token) {
      const topics = encodeEventTopics({ abi, eventName: "DeployToken", args: { tokenAddress: hex(token) } });
      const events = await searchBack(context, topics);
      return events.filter((event) => event.kind === "DeployToken").find((event) => event.token === token) ?? null;
    },

    async findFinTransfer({ originChain, originNonce }) {
      const args = { originChain: CHAIN_KINDS[originChain].byte, originNonce };
      const events = await searchBack(context, encodeEventTopics({ abi, eventName: "FinTransfer", args }));
      const found = events
        .filter((event) => event.kind === "FinTransfer")
        .find(({ transferId }) => transferId.originChain === originChain && transferId.originNonce === originNonce);
      return found ?? null;
    },
  };
}
