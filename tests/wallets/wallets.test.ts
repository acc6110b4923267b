// One file, so that the suites share one devnet.
import { afterAll, beforeAll, describe } from "vitest";
import { BRIDGE, startHarness } from "../bridge/test/harness.ts";
import { atOnce } from "./suites/at-once.ts";
import { clocks } from "./suites/clocks.ts";
import { contractWallets } from "./suites/contract-wallets.ts";
import { nearAndSolana } from "./suites/near-and-solana.ts";
import { replacements } from "./suites/replacements.ts";
import { severalTransfers } from "./suites/several-transfers.ts";
import { h } from "./test/world.ts";

beforeAll(async () => {
  Object.assign(h, await startHarness({ chains: ["eth", "sol"] }));
});
afterAll(() => h.devnet?.stop());

describe(`on ${BRIDGE}`, () => {
  describe("a contract wallet", contractWallets);
  describe("a wallet that replaces a transaction", replacements);
  describe("a NEAR or Solana wallet", nearAndSolana);
  describe("equal calls at once from one key", atOnce);
  describe("a transaction with several transfers", severalTransfers);
  describe("the computer's clock", clocks);
});
