// Swaps 100 USDC on Ethereum for NEAR with nothing but `fetch` and a viem wallet. The key and the server are those of
// the running `estuary dev`; a page has the user's wallet instead.
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createWalletClient, type Hex, http, parseUnits, publicActions } from "viem";
import { privateKeyToAccount } from "viem/accounts";

const folder = join(process.env.ESTUARY_HOME || join(homedir(), ".estuary"), "devnet");
const read = (file: string): string => readFileSync(join(folder, file), "utf8").trim();
const { server } = JSON.parse(read("config.json"));

async function get<Answer>(path: string, query: Record<string, string> = {}): Promise<Answer> {
  const response = await fetch(`${server}/api/v1${path}?${new URLSearchParams(query)}`);
  const body = (await response.json()) as Answer & { error: { message: string } };
  if (!response.ok) throw new Error(body.error.message);
  return body;
}

type Token = { address: string; chain: string; symbol: string; decimals: number };
type Quote = {
  amountOut: string;
  warnings: { message: string }[];
  transactions: { to: Hex; data: Hex; value: string }[] | null;
  unbuilt?: { message: string };
};
type Status = { state: string; output?: { amount: string } };

const { network } = await get<{ network: { evm: { eth: { rpcUrl: string } } } }>("/config");
const wallet = createWalletClient({
  account: privateKeyToAccount(read("keys/trader.evm.txt") as Hex),
  transport: http(network.evm.eth.rpcUrl),
  pollingInterval: 250,
}).extend(publicActions);

const { tokens } = await get<{ tokens: Token[] }>("/token-lists/all.json");
const usdc = tokens.find(({ chain, symbol }) => chain === "eth" && symbol === "USDC");
const near = tokens.find(({ chain, symbol }) => chain === "near" && symbol === "NEAR");
if (!usdc || !near) throw new Error("The exchange does not list both tokens.");

const quote = await get<Quote>("/quote", {
  tokenIn: usdc.address,
  tokenOut: near.address,
  amountIn: `${parseUnits("100", usdc.decimals)}`,
  sender: wallet.account.address,
  recipient: JSON.parse(read("keys/trader.near.json")).account_id,
});
// An app shows these, and lets the user decide.
if (quote.warnings.length > 0) throw new Error(quote.warnings.map(({ message }) => message).join("\n"));
if (!quote.transactions) throw new Error(quote.unbuilt?.message);

let hash: Hex | undefined;
for (const { to, data, value } of quote.transactions) {
  hash = await wallet.sendTransaction({ chain: null, to, data, value: BigInt(value) });
  if ((await wallet.waitForTransactionReceipt({ hash })).status !== "success") throw new Error(`${hash} failed.`);
}

let status: Status;
do {
  await sleep(500);
  status = await get<Status>(`/transfers/${hash}`);
} while (status.state === "pending");

console.log(`Quoted ${quote.amountOut} and ${status.state} ${status.output?.amount} units, from ${hash}.`);
