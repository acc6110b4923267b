import { buildSwap, quoteSwap, sendSteps } from "@estuary/bridge-adapter";
import { addressOn, signersOf } from "@estuary/devnet";
import { createTestClient, http, publicActions } from "viem";
import { expect, onTestFinished, test } from "vitest";
import { card, fact, PATIENCE, see, visit, world } from "../session.ts";

export function weather() {
  test("a transfer from Ethereum shows its last day until it arrives", async () => {
    const { adapter, devnet } = world;
    const { trader } = devnet.accounts;
    const hold = devnet.withholdProof("eth");
    onTestFinished(hold.release);
    const quote = await quoteSwap(adapter, {
      tokenIn: devnet.tokens.ethUsdc.origin,
      tokenOut: devnet.tokens.wnear.origin,
      amountIn: 5_000_000n,
      sender: addressOn("eth", trader),
      recipient: addressOn("near", trader),
    });
    const hash = await sendSteps(adapter, await buildSwap(adapter, quote), await signersOf(devnet.network, trader));
    const page = await visit(`/activity/${hash}`);
    await see(page, /Last day: \w+ \d+/);
    await hold.sourceTx;
    await hold.release();
    await see(page, "Delivered to");
    expect(await page.getByText(/Last day/).count()).toBe(0);
  });

  test("the operator is told that the relayer's wallet is empty, and where to send more", async () => {
    const { network, accounts } = world.devnet;
    const { address } = accounts.relayer.evm;
    const base = createTestClient({ mode: "anvil", transport: http(network.evm.base.rpcUrl) }).extend(publicActions);
    const value = await base.getBalance({ address });
    onTestFinished(() => base.setBalance({ address, value }));
    await base.setBalance({ address, value: 0n });

    const relayer = card(await visit(`/operate/${network.near.exchange}/health`), "Relayer");
    await see(relayer.getByRole("alert"), new RegExp(`has 0 ETH on Base, too little for one step.*${address}`, "i"));
    await expect.poll(() => fact(relayer, "The relayer's gas money on Base").innerText(), PATIENCE).toBe("0 steps");
  });
}
