// Bridged swaps from start to finish, made with the adapter as any program would make them.
import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { buildSwap as buildNearSwap, type NearSigner, sendTransactions } from "@estuary/amm-client";
import { type Chain, type ChainAddress, chainOf, localAddressOf } from "@estuary/amm-contracts";
import { formatAmount } from "@estuary/amm-math";
import {
  type BridgeAdapter,
  buildSwap,
  chainNameOf,
  createBridgeAdapter,
  createRelayer,
  getTokenDetails,
  quoteSwap,
  type Relayer,
  type Signers,
  type Step,
  sendSteps,
} from "@estuary/bridge-adapter";
import { accountNamed, addressOn, DEMO_RELAYER, type TestAccount } from "./accounts.ts";
import type { Devnet } from "./devnet.ts";
import { DevnetError } from "./errors.ts";
import type { DevnetChain } from "./local-chain.ts";
import { type TokenKey, worth } from "./seed/catalogue.ts";
import { signersOf } from "./signers.ts";

/** Amounts are decimal strings, in the smallest units of the token on its chain. */
export interface DemoSwap {
  from: Chain;
  to: Chain;
  amountIn: string;
  quoted: string;
  /** The change in the recipient's balance, read from the destination chain. */
  delivered: string;
  sourceTx: string;
}

export interface DemoRefund {
  from: Chain;
  amountIn: string;
  /** The change in the refund address's balance. */
  refunded: string;
  sourceTx: string;
}

export interface DemoResult {
  swaps: DemoSwap[];
  /** An order that missed its price. Absent with `only: "first"`. */
  refund?: DemoRefund;
}

export interface DemoOptions {
  /** Makes just the swap from Ethereum to NEAR. */
  only?: "first";
  signal?: AbortSignal;
}

type Side = [token: TokenKey, chain: DevnetChain | "near"];

const SWAPS: { from: Side; to: Side; dollars: number }[] = [
  { from: ["ethUsdc", "eth"], to: ["wnear", "near"], dollars: 250 },
  { from: ["sol", "sol"], to: ["solUsdc", "near"], dollars: 300 },
  { from: ["baseUsdc", "base"], to: ["solUsdc", "sol"], dollars: 500 },
  { from: ["wnear", "near"], to: ["ethUsdc", "eth"], dollars: 100 },
];
const MISSED_DOLLARS = 1_000;
const TIMEOUT_MS = 120_000;

interface Stage {
  devnet: Devnet;
  adapter: BridgeAdapter;
  /** Absent where the hosted relayer does the work. */
  relayer?: Relayer;
  /** New for each run, so it starts registered on no token. */
  user: TestAccount;
  signers: Signers;
  say(step: string): void;
  signal?: AbortSignal;
}

async function describe({ adapter }: Stage, token: ChainAddress, amount: bigint): Promise<string> {
  const { symbol, decimals } = await getTokenDetails(adapter, token);
  return `${formatAmount(amount, decimals, { maxDecimals: 6 })} ${symbol} on ${chainNameOf(adapter.network, chainOf(token))}`;
}

/** Sends the steps, relays, and returns how much of `token` the user gained by it. */
async function carry(stage: Stage, steps: Step[], token: ChainAddress): Promise<{ sourceTx: string; gained: bigint }> {
  const { devnet, adapter, relayer, signers, signal } = stage;
  const say = (step: string): void => stage.say(`  ${step}`);
  const balance = (): Promise<bigint> => devnet.balanceOf(token, addressOn(chainOf(token), stage.user));
  const before = await balance();

  signal?.throwIfAborted();
  const sourceTx = await sendSteps(adapter, steps, signers, (step, hash) => say(`${step.description}: ${hash}`));
  const chain = steps.at(-1)?.chain ?? "near";
  if (relayer) await relayer.relay({ chain, txHash: sourceTx }, { onProgress: say, signal, timeoutMs: TIMEOUT_MS });
  else say("Waiting for the hosted relayer");

  // Another relayer may have got there first, and still be at work.
  for (const deadline = Date.now() + TIMEOUT_MS; Date.now() < deadline; await sleep(50, undefined, { signal })) {
    const gained = (await balance()) - before;
    if (gained !== 0n) return { sourceTx, gained };
  }
  throw new DevnetError("DEMO_FAILED", `Nothing came of ${sourceTx}. See what \`estuary status\` says of it.`);
}

async function swap(stage: Stage, tokenIn: ChainAddress, tokenOut: ChainAddress, amountIn: bigint): Promise<DemoSwap> {
  const { devnet, adapter, user, say } = stage;
  const [from, to] = [chainOf(tokenIn), chainOf(tokenOut)];
  const [sender, recipient] = [addressOn(from, user), addressOn(to, user)];
  await devnet.mint(tokenIn, sender, amountIn);

  const quote = await quoteSwap(adapter, { tokenIn, tokenOut, amountIn, sender, recipient });
  say(
    `Swapping ${await describe(stage, tokenIn, amountIn)}, quoted at ${await describe(stage, tokenOut, quote.amountOut)}`,
  );
  const { sourceTx, gained } = await carry(stage, await buildSwap(adapter, quote), tokenOut);
  say(`  ${localAddressOf(recipient)} received ${await describe(stage, tokenOut, gained)}`);
  return { from, to, amountIn: `${amountIn}`, quoted: `${quote.amountOut}`, delivered: `${gained}`, sourceTx };
}

/** The order allows no slippage, and the very same trade is made on NEAR just ahead of it. */
async function missPrice(stage: Stage, tokenIn: ChainAddress, onNear: ChainAddress): Promise<DemoRefund> {
  const { devnet, adapter, user, say } = stage;
  const amountIn = worth("ethUsdc", MISSED_DOLLARS);
  const [sender, recipient] = [addressOn("eth", user), addressOn("near", user)];
  await Promise.all([devnet.mint(tokenIn, sender, amountIn), devnet.mint(onNear, recipient, amountIn)]);

  const tokenOut = `near:${adapter.network.near.wnear}`;
  const request = { tokenIn, tokenOut, amountIn, sender, recipient, refundTo: recipient, slippageBps: 0 };
  const quote = await quoteSwap(adapter, request);
  const steps = await buildSwap(adapter, quote);
  if (!quote.trade) throw new DevnetError("DEMO_FAILED", "The order was quoted with no trade.");
  say(`Sending an order for ${await describe(stage, tokenIn, amountIn)} whose price moves before it lands`);
  const ahead = await buildNearSwap(adapter.exchange(), { accountId: user.near.accountId, quote: quote.trade });
  await sendTransactions(stage.signers.near as NearSigner, ahead);

  const { sourceTx, gained } = await carry(stage, steps, onNear);
  say(`  ${user.near.accountId}, the refund address, got back ${await describe(stage, onNear, gained)}`);
  return { from: "eth", amountIn: `${amountIn}`, refunded: `${gained}`, sourceTx };
}

/**
 * Swaps eth → near, sol → near, base → sol and near → eth, as far as those chains run, then lets an order miss its
 * price. It relays for itself, and can do so beside another relayer. On a hosted devnet it relays nothing, and payouts
 * need a keeper. `onStep` gets a line for each step; those that belong to the swap before them are indented.
 */
export async function runDemo(
  devnet: Devnet,
  onStep: (step: string) => void = () => {},
  { only, signal }: DemoOptions = {},
): Promise<DemoResult> {
  const { network, tokens } = devnet;
  const usdc = tokens.ethUsdc;
  if (!usdc) throw new DevnetError("BAD_ARGUMENT", 'The demo needs a devnet with Ethereum, seeded with "pools".');
  const adapter = createBridgeAdapter(network);
  const relayer = devnet.hosted
    ? undefined
    : createRelayer(adapter, await signersOf(network, accountNamed(DEMO_RELAYER)));
  const user = await devnet.createAccount(`demo-${randomBytes(4).toString("hex")}`);
  const stage = { devnet, adapter, relayer, user, signers: await signersOf(network, user), say: onStep, signal };

  const swaps: DemoSwap[] = [];
  for (const { from, to, dollars } of only ? SWAPS.slice(0, 1) : SWAPS) {
    const [tokenIn, tokenOut] = [from, to].map(([key, chain]) => tokens[key]?.addresses[chain]);
    if (tokenIn && tokenOut) swaps.push(await swap(stage, tokenIn, tokenOut, worth(from[0], dollars)));
  }
  return only ? { swaps } : { swaps, refund: await missPrice(stage, usdc.origin, `near:${usdc.nearId}`) };
}
