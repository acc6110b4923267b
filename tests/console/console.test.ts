// One file, so that all the suites share one devnet, one server and one browser.

import { describe, test } from "vitest";
import { findChromium } from "./chromium.ts";
import { useWorld } from "./session.ts";
import { auctions } from "./suites/auctions.ts";
import { failures } from "./suites/failures.ts";
import { goLive } from "./suites/go-live.ts";
import { holdings } from "./suites/holdings.ts";
import { integrator } from "./suites/integrator.ts";
import { issuer } from "./suites/issuer.ts";
import { market } from "./suites/market.ts";
import { operator } from "./suites/operator.ts";
import { pages } from "./suites/pages.ts";
import { poolOwner } from "./suites/pool-owner.ts";
import { publishedCode } from "./suites/published-code.ts";
import { ranges } from "./suites/ranges.ts";
import { solanaOnly } from "./suites/solana-only.ts";
import { trader } from "./suites/trader.ts";
import { untrusted } from "./suites/untrusted.ts";
import { wallets } from "./suites/wallets.ts";
import { warnings } from "./suites/warnings.ts";
import { weather } from "./suites/weather.ts";

const chromiumPath = findChromium();
const MISSING = "no Chromium was found on PATH or in CHROMIUM_PATH";

if (chromiumPath) {
  describe("the console", { timeout: 300_000 }, () => {
    useWorld(chromiumPath);
    describe("for a trader", trader);
    describe("when something goes wrong", failures);
    describe("with wallets and clocks as they are", wallets);
    describe("in bad weather", weather);
    describe("for an issuer", issuer);
    describe("with a hostile token", untrusted);
    describe("on every page", pages);
    describe("for an operator", operator);
    describe("for a new operator", goLive);
    describe("for the owner of pools", poolOwner);
    describe("with a wallet that cannot carry code", publishedCode);
    describe("for an integrator", integrator);
    describe("before a mistake is signed", warnings);
    // Last, because they move the chains' clocks.
    describe("with tokens left on the exchange", holdings);
    describe("with only a Solana wallet", solanaOnly);
    describe("with dollar prices", market);
    describe("with a concentrated pool", ranges);
    describe("for a launch", auctions);
  });
} else {
  test("the console in a browser", ({ skip }) => {
    if (process.env.CI) throw new Error(`The browser tests must run in CI, but ${MISSING}.`);
    process.stderr.write(`Skipping the console's browser tests: ${MISSING}.\n`);
    skip(MISSING);
  });
}
