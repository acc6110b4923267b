import { buildSwap, createBridgeAdapter, nativeCoinOf, quoteSwap } from "@estuary/bridge-adapter";
import { expect, onTestFinished, test, vi } from "vitest";
import { h, NEAR, USD } from "../test/world.ts";

const HOUR = 3_600;
const FIVE_MINUTES = 300;

function shiftClock(seconds) {
  const { now } = Date;
  const clock = vi.spyOn(Date, "now").mockImplementation(() => now() + seconds * 1000);
  onTestFinished(() => clock.mockRestore());
}

const fromEthereum = () => ({
  tokenIn: h.token("ethUsdc"),
  tokenOut: h.token("wnear"),
  amountIn: 10n * USD,
  sender: h.trader.on("eth"),
  recipient: h.trader.on("near"),
  deadlineSeconds: FIVE_MINUTES,
});

export function clocks() {
  test.each([HOUR, -HOUR])("being %i s off changes neither a deadline nor a new transfer's state", async (seconds) => {
    const source = await h.send(fromEthereum());
    const onNear = { tokenIn: nativeCoinOf("near"), tokenOut: h.token("ethUsdc", "near"), amountIn: NEAR };
    const before = (await h.adapter.rpc.block()).timestamp;
    shiftClock(seconds);
    for (const request of [fromEthereum(), { ...fromEthereum(), ...onNear, sender: h.trader.on("near") }]) {
      const quote = await quoteSwap(h.adapter, request);
      expect(quote.deadline - before).toBeGreaterThanOrEqual(FIVE_MINUTES);
      expect(quote.deadline - before).toBeLessThan(2 * FIVE_MINUTES);
      // A quote that was made on time has not expired either.
      await buildSwap(h.adapter, { ...quote, deadline: before + FIVE_MINUTES });
    }
    expect(await h.track(source)).toMatchObject({ state: "pending" });
  });

  test.each([
    ["eth", "ethUsdc"],
    ["sol", "sol"],
  ])("a NEAR node that is an hour behind does not make an order from %s expire on its way", async (chain, key) => {
    const { rpc, network } = h.adapter;
    const now = await rpc.block();
    const behind = { ...rpc, block: async () => ({ ...now, timestamp: now.timestamp - HOUR }) };
    await h.devnet.mint(h.token("ethUsdc"), h.trader.on("eth"), 1n);
    const request = { ...fromEthereum(), tokenIn: h.token(key), sender: h.trader.on(chain) };
    const { deadline } = await quoteSwap(createBridgeAdapter(network, { rpc: behind }), request);
    expect(deadline).toBeGreaterThan(now.timestamp);
  });
}
