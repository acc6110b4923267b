import type { EvmChain } from "@estuary/amm-contracts";
import { numberToHex, type RpcBlock } from "viem";
import type { Hex } from "../chain-port.ts";
import type { EvmChainConfig } from "../network.ts";
import { NoHistoryError } from "../no-history.ts";
import { createEvmRpc } from "./rpc.ts";

/** The chain's pace is measured over this many blocks. */
const SAMPLE_BLOCKS = 1_000;
/** How many blocks are opened in search of a transaction whose receipt can be asked for. */
const RECEIPT_SEARCH_BLOCKS = 8;

/** Asks for a block of this age, its logs and its receipts, and throws the first refusal. */
export async function probeEvm(chain: EvmChain, config: EvmChainConfig, ageSeconds: number): Promise<void> {
  const rpc = createEvmRpc({ ...config, chain });
  function lacks(what: string): never {
    throw new NoHistoryError(chain, `${config.name}'s node has no ${what}.`);
  }
  const getBlock = async (number: number): Promise<RpcBlock> =>
    (await rpc({ method: "eth_getBlockByNumber", params: [numberToHex(number), false] })) ?? lacks(`block ${number}`);

  const final = await rpc({ method: "eth_getBlockByNumber", params: ["finalized", false] });
  if (!final) return;
  const head = Number(final.number);
  const sample = await getBlock(Math.max(0, head - SAMPLE_BLOCKS));
  const sampleSeconds = Math.max(1, Number(final.timestamp) - Number(sample.timestamp));
  const depth = Math.ceil((ageSeconds * (head - Number(sample.number))) / sampleSeconds);
  const old = Math.min(head, Math.max(config.firstBlock ?? 0, head - depth));

  const logsOf = (address: Hex, block: Hex): Promise<unknown[]> =>
    rpc({ method: "eth_getLogs", params: [{ address, fromBlock: block, toBlock: block }] });
  await logsOf(config.bridge, numberToHex(old));
  for (let number = old; number <= Math.min(head, old + RECEIPT_SEARCH_BLOCKS); number++) {
    const hash = (await getBlock(number)).transactions.at(-1) as Hex | undefined;
    if (!hash) continue;
    const receipt =
      (await rpc({ method: "eth_getTransactionReceipt", params: [hash] })) ?? lacks(`receipts of block ${number}`);
    // Some nodes answer for pruned logs with an empty list.
    const [log] = receipt.logs;
    if (log && (await logsOf(log.address, receipt.blockNumber)).length === 0) lacks(`logs of block ${number}`);
    if (config.proof.kind !== "receipt") return;
    const receipts = await rpc({ method: "eth_getBlockReceipts", params: [receipt.blockNumber] });
    if (!receipts?.length) lacks(`receipts of block ${number}`);
    return;
  }
}
