import { TransactionPendingError } from "@estuary/amm-client";
import { formatAmount } from "@estuary/amm-math";
import { numberToHex, type RpcTransactionReceipt } from "viem";
import type { EvmSigner, EvmTransaction, Hex } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import { poll } from "../http.ts";
import type { EvmContext } from "./events.ts";
import { EvmRpcError, getBlockNumber } from "./rpc.ts";

const INCLUSION_TIMEOUT_MS = 10 * 60_000;

/** Finds a revert or a lack of gas money before a wallet opens or any gas is spent. */
async function simulate({ rpc, config }: EvmContext, { to, data, value }: EvmTransaction, from: Hex): Promise<void> {
  const [balance, gasPrice] = await Promise.all([
    rpc({ method: "eth_getBalance", params: [from, "latest"] }).then(BigInt),
    rpc({ method: "eth_gasPrice" }).then(BigInt),
  ]);
  const tooPoor = new BridgeError(
    "INSUFFICIENT_GAS",
    `${from} has ${formatAmount(balance, 18)} ${config.nativeSymbol} on ${config.name}, too little for this transaction and its gas.`,
  );
  if (balance <= value) throw tooPoor;
  const gas = await rpc({ method: "eth_estimateGas", params: [{ from, to, data, value: numberToHex(value) }] }).catch(
    (error: unknown) => {
      throw error instanceof EvmRpcError && /insufficient funds|exceeds allowance/i.test(error.nodeMessage)
        ? tooPoor
        : error;
    },
  );
  if (balance < value + BigInt(gas) * gasPrice) throw tooPoor;
}

/** Base gives receipts before their block is sealed, when the next step would not yet see an approval. */
async function getSealedReceipt({ rpc }: EvmContext, hash: Hex): Promise<RpcTransactionReceipt | null> {
  const receipt = await rpc({ method: "eth_getTransactionReceipt", params: [hash] });
  if (!receipt?.blockNumber) return null;
  return Number(receipt.blockNumber) <= (await getBlockNumber(rpc, "latest")) ? receipt : null;
}

export async function sendAndWait(
  context: EvmContext,
  transaction: EvmTransaction,
  signer: EvmSigner,
  options: { pollIntervalMs: number; onSent?: (hash: string) => void },
): Promise<Hex> {
  const { config } = context;
  await simulate(context, transaction, signer.address);
  const hash = await signer.sendTransaction(transaction).catch((error: unknown) => {
    if (error instanceof TransactionPendingError) options.onSent?.(error.hash);
    throw error;
  });
  options.onSent?.(hash);
  const receipt = await poll(() => getSealedReceipt(context, hash), {
    intervalMs: options.pollIntervalMs,
    timeoutMs: INCLUSION_TIMEOUT_MS,
    what: `${hash} to enter a block on ${config.name}, where it or a wallet's replacement may still run`,
  });
  if (receipt.status !== "0x1") throw new BridgeError("TRANSACTION_FAILED", `${hash} reverted on ${config.name}.`);
  return hash;
}
