import { chainOf } from "@estuary/amm-contracts";
import { buildBridgeStorage, buildSwap, nativeCoinOf, quoteSwap, sendSteps } from "@estuary/bridge-adapter";
import { addressOn } from "@estuary/devnet";
import { expect, test, vi } from "vitest";
import { plainWallet } from "../test/evm-wallets.ts";
import { ethereum, funded, h, NEAR, quoteFrom, swapWith, USD, usdcOf } from "../test/world.ts";

let accounts = 0;

/** A copy of the library that shares no memory with the others, as in another process. */
async function loadLibrary(account) {
  vi.resetModules();
  const library = await import("@estuary/bridge-adapter");
  const { createKeySigner } = await import("@estuary/amm-client/near-kit");
  const { evmKeySigner } = await import("@estuary/bridge-adapter/evm");
  const { solanaKeySigner } = await import("@estuary/bridge-adapter/solana");
  const adapter = library.createBridgeAdapter(h.adapter.network);
  const signers = {
    near: createKeySigner({ rpc: adapter.rpc, ...account.near }),
    evm: evmKeySigner(adapter.network, account.evm.privateKey),
    sol: solanaKeySigner(account.sol.secretKey),
  };
  return (steps) => library.sendSteps(adapter, steps, signers);
}

const CALLS = [
  ["ERC-20 swaps", "ethUsdc", "eth", "wnear", "near", 10n * USD],
  ["swaps of a token whose allowance must pass through zero", "ethUsdt", "eth", "wnear", "near", 10n * USD],
  ["plain transfers of ETH", "eth", "eth", "eth", "near", 10n ** 16n],
  ["plain transfers of SOL", "sol", "sol", "sol", "near", 10n ** 7n],
  ["swaps on NEAR", "wnear", "near", "ethUsdc", "near", NEAR],
  ["plain transfers from NEAR", "wnear", "near", "wnear", "sol", NEAR],
];

export function atOnce() {
  test.each(
    ["one process", "two processes"].flatMap((where) => CALLS.map(([what, ...rest]) => [what, where, ...rest])),
  )("two %s in %s each move their own tokens", async (_, where, keyIn, from, keyOut, to, amountIn) => {
    const account = await h.devnet.createAccount(`twice-${++accounts}`);
    const tokenIn = h.token(keyIn, from);
    const sender = addressOn(from, account);
    await h.devnet.mint(tokenIn, sender, 3n * amountIn);
    const first = await loadLibrary(account);
    const senders = [first, where === "one process" ? first : await loadLibrary(account)];
    if (from === "near") {
      // Enough on the bridge for one transfer, as an earlier one leaves it.
      const deposits = await buildBridgeStorage(h.adapter, { accountId: account.near.accountId });
      await first(deposits.map((deposit) => ({ ...deposit, chain: "near" })));
    }
    const request = { tokenIn, tokenOut: h.token(keyOut, to), amountIn, sender, recipient: h.provider.on(to) };
    const quote = await quoteSwap(h.adapter, request);
    const steps = [await buildSwap(h.adapter, quote), await buildSwap(h.adapter, quote)];
    const moved = await h.watch(tokenIn, sender);
    const hashes = await Promise.all(senders.map((send, i) => send(steps[i])));

    expect(hashes[0]).not.toBe(hashes[1]);
    // Gas in the same coin is less than one amount.
    expect(-(await moved()) / amountIn).toBe(2n);
    for (const txHash of hashes) {
      expect(await h.track({ txHash })).toMatchObject({
        source: { chain: chainOf(tokenIn), transferCount: 1 },
        input: { amount: String(amountIn) },
      });
    }
  });

  test("with tokens for one, the other is told so", async () => {
    const wallet = await funded(plainWallet(ethereum()));
    const steps = await buildSwap(h.adapter, await quoteFrom(wallet.address, { amountIn: 60n * USD }));
    const evm = { address: wallet.address, sendTransaction: (request) => wallet.sign(request) };
    const ends = await Promise.allSettled([1, 2].map(() => sendSteps(h.adapter, steps, { evm })));
    expect(ends.map(({ status, reason }) => reason?.code ?? status)).toEqual(["fulfilled", "INSUFFICIENT_BALANCE"]);
    expect(await usdcOf(wallet)).toBe(40n * USD);
  });

  test("a wallet that makes one transaction of two equal requests is asked again", async () => {
    const wallet = await plainWallet(ethereum());
    const { client } = wallet.key;
    let resolve;
    const both = new Promise((done) => {
      resolve = done;
    });
    wallet.methods.eth_sendTransaction = async (request) => {
      if (wallet.asked.length > 2) return wallet.sign(request);
      if (wallet.asked.length === 2) resolve(wallet.sign(request));
      return both;
    };
    const transfer = { tokenIn: nativeCoinOf("eth"), tokenOut: h.token("eth", "near"), amountIn: 10n ** 16n };
    const hashes = await Promise.all([1, 2].map(() => swapWith(wallet, transfer)));
    expect(new Set(hashes).size).toBe(2);
    expect(await client.getTransactionCount({ address: wallet.address })).toBe(2);
  });
}
