import type { EvmChain } from "@estuary/amm-contracts";
import { createMerkleProof, MerklePatriciaTrie } from "@ethereumjs/mpt";
import { bytesToHex, concatBytes, hexToBytes, keccak256, type RpcLog, type RpcTransactionReceipt, toRlp } from "viem";
import type { Hex } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import type { EvmChainConfig } from "../network.ts";
import { createEvmRpc } from "./rpc.ts";

/** Omni Bridge's `EvmProof`, with the block that it is anchored in. */
export interface ReceiptProof {
  blockNumber: bigint;
  blockHash: Hex;
  proof: {
    log_index: bigint;
    log_entry_data: Uint8Array;
    receipt_index: bigint;
    receipt_data: Uint8Array;
    header_data: Uint8Array;
    proof: Uint8Array[];
  };
}

/** A header's fields in RLP order, up to the Amsterdam fork. Those from `baseFeePerGas` on are absent before their fork. */
const HEADER_FIELDS = {
  parentHash: "bytes",
  sha3Uncles: "bytes",
  miner: "bytes",
  stateRoot: "bytes",
  transactionsRoot: "bytes",
  receiptsRoot: "bytes",
  logsBloom: "bytes",
  difficulty: "integer",
  number: "integer",
  gasLimit: "integer",
  gasUsed: "integer",
  timestamp: "integer",
  extraData: "bytes",
  mixHash: "bytes",
  nonce: "bytes",
  baseFeePerGas: "integer",
  withdrawalsRoot: "bytes",
  blobGasUsed: "integer",
  excessBlobGas: "integer",
  parentBeaconBlockRoot: "bytes",
  requestsHash: "bytes",
  blockAccessListHash: "bytes",
  slotNumber: "integer",
} as const;

/** RLP's integers have no leading zeros, so zero is empty. */
function integer(value: string | number): Hex {
  const digits = BigInt(value).toString(16);
  return digits === "0" ? "0x" : `0x${digits.length % 2 ? "0" : ""}${digits}`;
}

function encodeHeader(block: object): Uint8Array {
  const values = block as Record<string, Hex | null | undefined>;
  const fields = Object.entries(HEADER_FIELDS).flatMap(([name, type]) => {
    const value = values[name];
    return value ? [type === "integer" ? integer(value) : value] : [];
  });
  return toRlp(fields, "bytes");
}

function logFields(log: RpcLog): [Hex, Hex[], Hex] {
  return [log.address, log.topics, log.data];
}

/** EIP-2718: every type but the legacy one is its type byte and then the same list. */
function encodeReceipt(receipt: RpcTransactionReceipt): Uint8Array {
  const { status, cumulativeGasUsed, logsBloom, logs, type } = receipt;
  const list = toRlp([integer(status), integer(cumulativeGasUsed), logsBloom, logs.map(logFields)], "bytes");
  return concatBytes([hexToBytes(integer(type ?? 0)), list]);
}

/**
 * Proves a log against its block's header. The header and the trie are rebuilt and checked here, because NEAR keeps
 * the deposit of a call whose proof fails. Null if the transaction is in no block up to `lastBlock`.
 */
export async function buildReceiptProof(
  config: EvmChainConfig & { chain: EvmChain },
  { txHash, logIndex, lastBlock }: { txHash: Hex; logIndex: number; lastBlock: bigint },
): Promise<ReceiptProof | null> {
  const rpc = createEvmRpc(config);
  const receipt = await rpc({ method: "eth_getTransactionReceipt", params: [txHash] });
  const log = receipt?.logs[logIndex];
  if (!receipt || !log || BigInt(receipt.blockNumber) > lastBlock) return null;
  const [block, receipts] = await Promise.all([
    rpc({ method: "eth_getBlockByNumber", params: [receipt.blockNumber, false] }),
    rpc({ method: "eth_getBlockReceipts", params: [receipt.blockNumber] }),
  ]);
  if (block?.hash !== receipt.blockHash || !receipts) return null;

  const keyOf = ({ transactionIndex }: RpcTransactionReceipt): Uint8Array => toRlp(integer(transactionIndex), "bytes");
  const trie = new MerklePatriciaTrie();
  for (const each of receipts) await trie.put(keyOf(each), encodeReceipt(each));
  const header = encodeHeader(block);
  if (bytesToHex(trie.root()) !== block.receiptsRoot) {
    throw new BridgeError("BAD_RESPONSE", `The receipts of block ${Number(block.number)} do not match its header.`);
  }
  if (keccak256(header) !== block.hash) {
    const problem = `The header of block ${Number(block.number)} does not hash to its id: a fork may have added fields.`;
    throw new BridgeError("BAD_RESPONSE", problem);
  }

  return {
    blockNumber: BigInt(receipt.blockNumber),
    blockHash: receipt.blockHash,
    proof: {
      log_index: BigInt(logIndex),
      log_entry_data: toRlp(logFields(log), "bytes"),
      receipt_index: BigInt(receipt.transactionIndex),
      receipt_data: encodeReceipt(receipt),
      header_data: header,
      proof: await createMerkleProof(trie, keyOf(receipt)),
    },
  };
}
