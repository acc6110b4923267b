import pLimit from "p-limit";
import {
  type Client,
  createTestClient,
  encodeDeployData,
  getAddress,
  type Hex,
  http,
  type PublicActions,
  parseGwei,
  publicActions,
  type TestActions,
  type TransactionReceipt,
} from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { type EvmArtifact, type EvmContract, evmArtifact } from "../assets.ts";
import { DevnetError } from "../errors.ts";

export type EvmClient = Client & PublicActions & TestActions;

export function createEvmClient(rpcUrl: string): EvmClient {
  const transport = http(rpcUrl, { retryCount: 0, timeout: 60_000 });
  return createTestClient({ mode: "anvil", transport, cacheTime: 0 }).extend(publicActions) as unknown as EvmClient;
}

export interface EvmSender {
  /** Resolves once it is in a block. Without `to` it deploys. */
  send(transaction: { to?: Hex; data?: Hex; value?: bigint }): Promise<TransactionReceipt>;
  deploy(contract: EvmContract | EvmArtifact, args: unknown[]): Promise<Hex>;
}

/** Fixed, which saves three requests a transaction. */
const FEES = { gas: 8_000_000n, maxFeePerGas: parseGwei("100"), maxPriorityFeePerGas: parseGwei("1") };

export function createEvmSender(client: EvmClient, chainId: number, privateKey: Hex): EvmSender {
  const account = privateKeyToAccount(privateKey);
  const serial = pLimit(1);

  const send: EvmSender["send"] = (transaction) =>
    serial(async () => {
      // Asked each time, as a reorganisation can take nonces back.
      const nonce = await client.getTransactionCount({ address: account.address, blockTag: "pending" });
      const serializedTransaction = await account.signTransaction({ ...transaction, ...FEES, chainId, nonce });
      return client.sendRawTransactionSync({ serializedTransaction, throwOnReceiptRevert: true });
    });

  return {
    send,
    async deploy(contract, args) {
      const artifact = typeof contract === "string" ? evmArtifact(contract) : contract;
      const { contractAddress } = await send({ data: encodeDeployData({ ...artifact, args }) });
      if (!contractAddress) throw new DevnetError("CHAIN_FAILED", "A contract was not deployed.");
      return getAddress(contractAddress);
    },
  };
}
