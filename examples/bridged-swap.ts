// Swaps 100 USDC on Ethereum for wNEAR on NEAR. A relayer, here the one in `estuary dev`, carries the order.
import { setTimeout as sleep } from "node:timers/promises";
import { parseAmount } from "@estuary/amm-math";
import { buildSwap, listTokens, quoteSwap, sendSteps, trackTransfer } from "@estuary/bridge-adapter";
import { adapter, signersOf } from "./devnet.ts";

const signers = signersOf("trader");
const usdc = (await listTokens(adapter)).find(
  ({ chain, symbol, listed }) => chain === "eth" && symbol === "USDC" && listed,
);
if (!usdc) throw new Error("The exchange does not list Ethereum's USDC.");

const quote = await quoteSwap(adapter, {
  tokenIn: usdc.address,
  tokenOut: `near:${adapter.network.near.wnear}`,
  amountIn: parseAmount("100", usdc.decimals),
  sender: signers.evm.address,
  recipient: signers.near.accountId,
});
const sourceTx = await sendSteps(adapter, await buildSwap(adapter, quote), signers);

let status = await trackTransfer(adapter, sourceTx);
while (status.state === "pending") {
  await sleep(500);
  status = await trackTransfer(adapter, sourceTx);
}

console.log(`Quoted ${quote.amountOut} and ${status.state} ${status.output?.amount} units, from ${sourceTx}.`);
