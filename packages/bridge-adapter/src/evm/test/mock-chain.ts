import { encodeAbiParameters, encodeEventTopics, numberToHex, pad, parseAbiParameters } from "viem";
import { Refusal, serve } from "../../../test/local-service.ts";
import { mainnet } from "../../presets.ts";
import { BRIDGE_ABI, WORMHOLE_ABI } from "../abi.ts";
import { createEvmPort } from "../port.ts";

export const config = mainnet.evm.base;
export const SENDER = `0x${"ab".repeat(20)}`;
export const TOKEN = `0x${"cd".repeat(20)}`;

export function transferLogs(nonce, address = config.bridge) {
  const message = {
    address: config.proof.core,
    topics: encodeEventTopics({ abi: WORMHOLE_ABI, eventName: "LogMessagePublished", args: { sender: address } }),
    data: encodeAbiParameters(parseAbiParameters("uint64, uint32, bytes, uint8"), [BigInt(500 + nonce), 0, "0x", 0]),
  };
  const args = { sender: SENDER, tokenAddress: TOKEN, originNonce: BigInt(nonce) };
  const transfer = {
    address,
    topics: encodeEventTopics({ abi: BRIDGE_ABI, eventName: "InitTransfer", args }),
    data: encodeAbiParameters(parseAbiParameters("uint128, uint128, uint128, string, string"), [
      9n,
      1n,
      0n,
      "near:a.near",
      "hi",
    ]),
  };
  return [message, transfer];
}

/**
 * A chain with one transaction in each of the given blocks, whose hash is that block's number. `overrides` may be a
 * function of the handlers that it replaces.
 */
export async function chainWith(
  logsByBlock,
  { finalized = 10_000, rangeLimit = 500, overrides = {}, ...settings } = {},
) {
  const receiptAt = (number) => {
    const where = {
      transactionHash: pad(numberToHex(number)),
      blockNumber: numberToHex(number),
      blockHash: pad(numberToHex(number)),
    };
    const logs = logsByBlock[number]?.map((log) => ({ ...log, ...where }));
    return logs ? { ...where, status: "0x1", logs } : null;
  };
  const handlers = {
    eth_chainId: () => numberToHex(config.chainId),
    eth_getBlockByNumber([tag]) {
      const number = numberToHex({ finalized, latest: finalized + 600 }[tag] ?? Number(tag));
      return { number, hash: pad(number), timestamp: "0x10" };
    },
    eth_getTransactionReceipt: ([hash]) => receiptAt(Number(hash)),
    eth_getTransactionByHash: () => null,
    eth_getLogs([{ address, topics, fromBlock, toBlock }]) {
      if (toBlock - fromBlock >= rangeLimit)
        throw new Refusal({ code: -32614, message: "eth_getLogs is limited to a 500 range" });
      return Object.keys(logsByBlock)
        .filter((number) => Number(number) >= Number(fromBlock) && Number(number) <= Number(toBlock))
        .flatMap((number) => receiptAt(Number(number)).logs)
        .filter((log) => log.address === address && topics.every((topic, i) => topic === log.topics[i]));
    },
  };
  const node = await serve({ ...handlers, ...(typeof overrides === "function" ? overrides(handlers) : overrides) });
  return { node, port: createEvmPort("base", { ...config, rpcUrl: node.url, ...settings }, { pollIntervalMs: 5 }) };
}

export async function scanAll(port, from) {
  const pages = [await port.scanTransfers(from)];
  while (!pages.at(-1).caughtUp) pages.push(await port.scanTransfers(pages.at(-1).cursor));
  return { cursor: pages.at(-1).cursor, transfers: pages.flatMap((page) => page.transfers) };
}

export function metadataLogs() {
  const metadata = {
    address: config.bridge,
    topics: encodeEventTopics({ abi: BRIDGE_ABI, eventName: "LogMetadata", args: { tokenAddress: TOKEN } }),
    data: encodeAbiParameters(parseAbiParameters("string, string, uint8"), ["A", "A", 6]),
  };
  return [transferLogs(1)[0], metadata];
}
