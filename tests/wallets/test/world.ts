import { buildSwap, quoteSwap, sendSteps } from "@estuary/bridge-adapter";
import { evmWalletSigner } from "@estuary/bridge-adapter/evm";
import { expect } from "vitest";

export const USD = 1_000_000n;
export const NEAR = 10n ** 24n;

/** The bridge suites' harness, filled in before the first test. */
export const h = {};

export const ethereum = () => h.adapter.network.evm.eth;
export const until = (ask) => expect.poll(ask, { timeout: 60_000, interval: 20 }).toBeTruthy();

/** 10 USDC from Ethereum for wNEAR, unless `changes` say otherwise. */
export function quoteFrom(address, changes) {
  const request = { tokenIn: h.token("ethUsdc"), tokenOut: h.token("wnear"), amountIn: 10n * USD };
  return quoteSwap(h.adapter, { ...request, sender: address, recipient: h.provider.on("near"), ...changes });
}

/** Gives the wallet 100 USDC. */
export async function funded(making) {
  const wallet = await making;
  await h.devnet.mint(h.token("ethUsdc"), `eth:${wallet.address}`, 100n * USD);
  return wallet;
}

/** Swaps with an EIP-1193 wallet. `hashes` gets each hash that the transfer is given. */
export async function swapWith(wallet, { hashes = [], ...changes } = {}) {
  const evm = evmWalletSigner(h.adapter.network, wallet, wallet.address);
  const steps = await buildSwap(h.adapter, await quoteFrom(wallet.address, changes), await evm.getCapabilities("eth"));
  return sendSteps(h.adapter, steps, { evm }, (step, hash) => step.data === steps.at(-1).data && hashes.push(hash));
}

export const usdcOf = (wallet) => h.devnet.balanceOf(h.token("ethUsdc"), `eth:${wallet.address}`);

/** The error of a promise that is to fail later. */
export const failureOf = (promise) =>
  promise.then(
    (value) => ({ succeededWith: value }),
    (error) => error,
  );
