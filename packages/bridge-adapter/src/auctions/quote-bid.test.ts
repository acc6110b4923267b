import { expect, test } from "vitest";
import { mainnet } from "../presets.ts";
import { lastCallOf, requireInTime } from "./quote-bid.ts";

const auction = { id: 3, startsAt: 1_000, endsAt: 100_000 };

/** Only the chains' clocks. */
const adapterAt = (timestamp, elsewhere = timestamp) => ({
  network: mainnet,
  rpc: { block: async () => ({ timestamp }) },
  port: async () => ({ getTime: async () => elsewhere }),
});

test.each([
  ["eth", mainnet.evm.eth, "Ethereum"],
  ["base", mainnet.evm.base, "Base"],
  ["sol", mainnet.sol, "Solana"],
])("bids from %s stop while they can still arrive, and those from NEAR go on", async (chain, config, name) => {
  const lastCall = lastCallOf(mainnet, auction, chain);
  expect(auction.endsAt - lastCall).toBeGreaterThan(config.finalitySeconds);
  await requireInTime(adapterAt(lastCall), auction, chain);
  await requireInTime(adapterAt(lastCall + 1), auction, "near");

  const refusal = { code: "DEADLINE_TOO_SOON", message: expect.stringContaining(`from ${name} would come too late`) };
  for (const adapter of [adapterAt(lastCall + 1), adapterAt(lastCall, lastCall + 1)])
    await expect(requireInTime(adapter, auction, chain)).rejects.toMatchObject(refusal);
});

test("a bid before the start or after the end is refused as such", async () => {
  await expect(requireInTime(adapterAt(990), auction, "near")).rejects.toThrow("Auction 3 starts in 10 s.");
  await expect(requireInTime(adapterAt(100_000), auction, "near")).rejects.toThrow("Auction 3 has ended.");
});
