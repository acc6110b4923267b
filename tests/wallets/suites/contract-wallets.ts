import { buildSwap, createBridgeAdapter, nativeCoinOf, trackTransfer } from "@estuary/bridge-adapter";
import { expect, test } from "vitest";
import { plainWallet, safeWallet, startBundler } from "../test/evm-wallets.ts";
import { ethereum, failureOf, funded, h, quoteFrom, swapWith, USD, until, usdcOf } from "../test/world.ts";

/** As another process would, which has only the hash. */
const trackAfresh = (hash) => trackTransfer(createBridgeAdapter(h.adapter.network), hash);

export function contractWallets() {
  test("a Safe with no ETH swaps, and is tracked by the hash that it gave", async () => {
    const safe = await funded(safeWallet(ethereum()));
    expect(await h.devnet.balanceOf(nativeCoinOf("eth"), `eth:${safe.address}`)).toBe(0n);
    const hashes = [];
    const txHash = await swapWith(safe, { hashes });
    expect(hashes).toEqual([safe.queue[1].hash, txHash]);
    expect(await h.settle({ chain: "eth", txHash })).toMatchObject({ state: "delivered" });
    expect(await trackAfresh(hashes[0])).toMatchObject({
      state: "delivered",
      source: { txHash, sender: `eth:${safe.address}` },
    });
  });

  test("it can swap all its ETH, but must still have what the transfer carries", async () => {
    const safe = await funded(safeWallet(ethereum()));
    const relayerFee = { fee: 0n, nativeFee: 1n };
    await expect(swapWith(safe, { relayerFee })).rejects.toMatchObject({
      code: "INSUFFICIENT_GAS",
      message: expect.stringContaining("needs 0.000000000000000001 ETH more"),
    });
    await h.devnet.mint(nativeCoinOf("eth"), `eth:${safe.address}`, 10n ** 16n);
    await swapWith(safe, { tokenIn: nativeCoinOf("eth"), amountIn: 10n ** 16n });
    expect(await h.devnet.balanceOf(nativeCoinOf("eth"), `eth:${safe.address}`)).toBe(0n);
  });

  test("a plain account with no ETH is still refused", async () => {
    const wallet = await funded({ address: `0x${"5a".repeat(20)}` });
    await expect(buildSwap(h.adapter, await quoteFrom(wallet.address))).rejects.toMatchObject({
      code: "INSUFFICIENT_GAS",
    });
  });

  test("a transfer that the owners reject is reported as one that will never run, even behind another", async () => {
    const safe = await safeWallet(ethereum());
    await h.devnet.mint(nativeCoinOf("eth"), `eth:${safe.address}`, 10n ** 18n);
    safe.isHeld = true;
    // Equal plain transfers, so that only the Safe's hashes tell them apart. The first was asked for elsewhere.
    const transfer = { tokenIn: nativeCoinOf("eth"), tokenOut: h.token("eth", "near"), amountIn: 10n ** 16n };
    const earlier = await safe.propose(await buildSwap(h.adapter, await quoteFrom(safe.address, transfer)));
    const failure = failureOf(swapWith(safe, transfer));
    await until(() => safe.queue[0]);
    await earlier.run();
    const rejection = await safe.queue[0].reject();
    expect(await failure).toMatchObject({ code: "DROPPED", message: expect.stringContaining(rejection) });
  });

  test("a call that fails inside a transaction that succeeds is a failure", async () => {
    const safe = await funded(safeWallet(ethereum(), { batches: true }));
    // With a gas limit of its own, a Safe logs a failure in place of reverting.
    safe.safeTxGas = 500_000n;
    const { wallet_sendCalls: send } = safe.methods;
    safe.methods.wallet_sendCalls = ({ calls }) => send({ calls: calls.toReversed() });
    await expect(swapWith(safe)).rejects.toMatchObject({ code: "TRANSACTION_FAILED" });
    expect(safe.asked).toHaveLength(1);
    expect(await usdcOf(safe)).toBe(100n * USD);
  });

  test("with EIP-5792, a reset, an approval and a transfer are one confirmation, whatever the batch's id", async () => {
    const safe = await safeWallet(ethereum(), { batches: true });
    const usdt = h.token("ethUsdt");
    await h.devnet.mint(usdt, `eth:${safe.address}`, 10n * USD);
    const [small] = await buildSwap(h.adapter, await quoteFrom(safe.address, { tokenIn: usdt, amountIn: USD }));
    await (await safe.propose([small])).run();
    const { wallet_sendCalls: send } = safe.methods;
    let batch;
    safe.methods.wallet_sendCalls = async (request) => {
      batch = request;
      await send(request);
      return { id: "batch 1" };
    };
    const txHash = await swapWith(safe, { tokenIn: usdt });
    expect(safe.asked).toEqual(["wallet_sendCalls"]);
    expect(batch).toMatchObject({ version: "2.0.0", atomicRequired: true, calls: { length: 3 } });
    expect(await h.track({ txHash })).toMatchObject({ input: { token: usdt, amount: String(10n * USD) } });
  });

  test("a batch that the wallet gives up is reported, and one that it will not make is sent call by call", async () => {
    const wallet = await funded(plainWallet(ethereum()));
    Object.assign(wallet.methods, {
      wallet_getCapabilities: () => ({ "0x0": { atomic: { status: "ready" } } }),
      wallet_sendCalls: () => ({ id: "0x01" }),
      wallet_getCallsStatus: () => ({ status: 400 }),
    });
    await expect(swapWith(wallet)).rejects.toMatchObject({ code: "DROPPED" });

    wallet.methods.wallet_sendCalls = () => Promise.reject({ code: 4001, message: "User rejected the request." });
    await expect(swapWith(wallet)).rejects.toMatchObject({ code: 4001 });
    expect(wallet.requests).toEqual([]);

    wallet.methods.wallet_sendCalls = () => Promise.reject({ code: 5750, message: "The upgrade was declined." });
    await swapWith(wallet);
    expect([wallet.requests.length, await usdcOf(wallet)]).toEqual([2, 90n * USD]);
  });

  test("ERC-4337 accounts that are not deployed yet each find their own outcome in one bundle", async () => {
    const bundler = await startBundler(ethereum());
    const accounts = [];
    for (let i = 0; i < 3; i++) accounts.push(await funded(bundler.newAccount()));
    accounts[1].callGas = 60_000n;
    const hashes = accounts.map(() => []);
    const results = accounts.map((account, i) =>
      swapWith(account, { amountIn: BigInt(i + 1) * USD, hashes: hashes[i] }).catch((error) => error.code),
    );
    await until(() => bundler.pool.length === 3);
    const txHash = await bundler.bundle();
    expect(await Promise.all(results)).toEqual([txHash, "TRANSACTION_FAILED", txHash]);

    expect(await trackAfresh(hashes[1][0])).toMatchObject({ state: "failed", source: { txHash } });
    const third = await trackAfresh(hashes[2][0]);
    expect(third.source).toEqual({ chain: "eth", txHash, sender: `eth:${accounts[2].address}`, transferCount: 1 });
    expect(third.input.amount).toBe(String(3n * USD));
    expect((await trackAfresh(txHash)).transfers).toHaveLength(2);
  });
}
