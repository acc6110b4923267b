import { buildDeposit, buildSwap as buildNearSwap, sendTransactions } from "@estuary/amm-client";
import { buildSwap, quoteSwap, sendSteps } from "@estuary/bridge-adapter";
import { startServer } from "@estuary/server";
import { createApiClient } from "@estuary/server/api";
import { expect, onTestFinished, test } from "vitest";
import { createTerminal } from "../../cli/test/estuary.ts";
import { safeWallet } from "../test/evm-wallets.ts";
import { ethereum, funded, h, NEAR, quoteFrom, USD } from "../test/world.ts";

const TGAS = 10n ** 12n;
const summarise = ({ transfers }) => transfers.map(({ state, input }) => [state, input && BigInt(input.amount)]);

/** Sends the last call of each list of steps in one transaction, after the steps before them. */
async function sendTogether(lists, gas) {
  const { near } = h.trader.signers;
  const actions = lists.map((steps) => ({ ...steps.at(-1).actions.at(-1), gas }));
  await sendTransactions(near, lists[0].slice(0, -1));
  return (await near.signAndSend({ ...lists[0].at(-1), actions })).transaction.hash;
}

const onNear = (amountIn, changes) =>
  quoteSwap(h.adapter, {
    tokenIn: h.token("wnear"),
    tokenOut: h.token("ethUsdc", "near"),
    sender: h.trader.on("near"),
    amountIn,
    ...changes,
  });
const stepsOf = async (quote) => buildSwap(h.adapter, await quote);

export function severalTransfers() {
  test("from Ethereum, the library, the server and the command line show the second, which was refunded", async () => {
    const safe = await funded(safeWallet(ethereum()));
    const good = await stepsOf(quoteFrom(safe.address));
    const late = await quoteFrom(safe.address, { amountIn: 20n * USD });
    // The exchange's own check would refuse to build it, so its message is changed afterwards.
    const [approval, transfer] = await stepsOf(late);
    const hexOf = (deadline) => Buffer.from(String(deadline)).toString("hex");
    const expired = { ...transfer, data: transfer.data.replace(hexOf(late.deadline), hexOf(late.deadline - 86_400)) };
    const txHash = await (await safe.propose([...good, approval, expired])).run();

    const status = await h.settle({ chain: "eth", txHash });
    const expected = [
      ["delivered", 10n * USD],
      ["refunded", 20n * USD],
    ];
    expect(summarise(status)).toEqual(expected);
    expect(status.summary).toMatch(/2 transfers: 1 delivered, 1 refunded/);
    expect(await h.track({ txHash }, { transferIndex: 1 })).toEqual(status.transfers[1]);

    const server = await startServer({ network: h.adapter.network, port: 0, log: { level: "error" } });
    const terminal = createTerminal();
    onTestFinished(() => Promise.all([server.stop(), terminal.close()]));
    const api = createApiClient(server.url);
    expect(summarise(await api.getTransfer(txHash))).toEqual(expected);
    expect(await api.getTransfer(txHash, { index: 1 })).toMatchObject({
      state: "refunded",
      source: { transferIndex: 1 },
    });
    await expect(api.getTransfer(txHash, { index: 2 })).rejects.toThrow("has no transfer 2; it made 2");

    terminal.write("config.json", JSON.stringify({ version: 1, network: h.adapter.network }));
    const { code, stdout, stderr } = await terminal.run("status", txHash, "--network ./config.json");
    expect(code, stderr).toBe(0);
    expect(stdout).toMatch(
      /Transfer 1 of 2 \(--index 0\).*\ndelivered: .*Transfer 2 of 2 \(--index 1\).*\nrefunded: /s,
    );
  });

  test("from NEAR, each index gives its own order", async () => {
    const { amountOut } = await onNear(2n * NEAR);
    const orders = [onNear(NEAR, { limitAmountOut: 1n }), onNear(2n * NEAR, { limitAmountOut: 2n * amountOut })];
    const txHash = await sendTogether(await Promise.all(orders.map(stepsOf)), 150n * TGAS);
    const status = await h.track({ txHash });
    expect(summarise(status)).toEqual([
      ["delivered", NEAR],
      ["resting", 2n * NEAR],
    ]);
    expect(status.transfers[0].orderId).not.toBe(status.transfers[1].orderId);
    for (const transferIndex of [0, 1]) {
      expect(await h.track({ txHash }, { transferIndex })).toEqual(status.transfers[transferIndex]);
    }
    await expect(h.track({ txHash }, { transferIndex: 2 })).rejects.toMatchObject({ code: "BAD_OPTION" });
  });

  test("a swap that is refused is shown beside a transfer that is not", async () => {
    const quote = await onNear(NEAR);
    const refused = stepsOf({ ...quote, trade: { ...quote.trade, minAmountOut: 10n ** 20n } });
    const transfer = stepsOf(onNear(3n * NEAR, { tokenOut: h.token("wnear", "sol"), recipient: h.trader.on("sol") }));
    const txHash = await sendTogether([await transfer, await refused], 150n * TGAS);
    expect(summarise(await h.track({ txHash }))).toEqual([
      ["pending", 3n * NEAR],
      ["refunded", undefined],
    ]);
  });

  test("so are swaps from deposits, which share one receipt", async () => {
    const { accountId, signers } = h.trader;
    const exchange = h.adapter.exchange();
    const tokenId = h.devnet.tokens.wnear.nearId;
    await sendTransactions(signers.near, await buildDeposit(exchange, { accountId, tokenId, amount: 3n * NEAR }));
    const lists = [];
    for (const [amountIn, { accountId: recipientId }] of [
      [NEAR, h.provider],
      [2n * NEAR, h.issuer],
    ]) {
      const { trade: quote } = await onNear(amountIn);
      lists.push(await buildNearSwap(exchange, { accountId, quote, recipientId, fromDeposits: true }));
    }
    const { transfers } = await h.track({ txHash: await sendTogether(lists, 150n * TGAS) });
    expect(transfers).toMatchObject([
      { state: "delivered", input: { amount: String(NEAR) }, output: { owner: h.provider.on("near") } },
      { state: "delivered", input: { amount: String(2n * NEAR) }, output: { owner: h.issuer.on("near") } },
    ]);
  });

  test("and transfers from Solana", async () => {
    const request = { tokenIn: h.token("sol"), tokenOut: h.token("sol", "near"), sender: h.trader.on("sol") };
    const [[first], [second]] = await Promise.all(
      [1n, 2n].map((n) =>
        stepsOf(quoteSwap(h.adapter, { ...request, amountIn: n * USD, recipient: h.trader.on("near") })),
      ),
    );
    const both = { ...first, instructions: [...first.instructions, ...second.instructions] };
    const txHash = await sendSteps(h.adapter, [both], h.trader.signers);
    expect(summarise(await h.settle({ chain: "sol", txHash }))).toEqual([
      ["delivered", USD],
      ["delivered", 2n * USD],
    ]);
  });
}
