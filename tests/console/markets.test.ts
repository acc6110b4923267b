// The suites that move the chains' clocks have a devnet of their own. Each test passes alone.
import { describe } from "vitest";
import { useMarket } from "./market.ts";
import { describeConsole } from "./session.ts";
import { auctions } from "./suites/auctions.ts";
import { dollars } from "./suites/dollars.ts";
import { holdings } from "./suites/holdings.ts";
import { hostileNames } from "./suites/hostile-names.ts";
import { poolPages } from "./suites/pool-pages.ts";
import { portfolio } from "./suites/portfolio.ts";
import { ranges } from "./suites/ranges.ts";
import { solanaOnly } from "./suites/solana-only.ts";
import { swapForm } from "./suites/swap-form.ts";

describeConsole("the console", () => {
  describe("with tokens left on the exchange", holdings);
  describe("with only a Solana wallet", solanaOnly);
  describe("with dollar prices", () => {
    useMarket();
    describe("on amounts", dollars);
    describe("in the swap form", swapForm);
    describe("on the pools' pages", poolPages);
    describe("in the portfolio", portfolio);
    describe("and a hostile name", hostileNames);
  });
  describe("with a concentrated pool", ranges);
  describe("for a launch", auctions);
});
