// These suites share one devnet, one server and one browser. Each test passes alone.
import { describe } from "vitest";
import { describeConsole } from "./session.ts";
import { failures } from "./suites/failures.ts";
import { goLive } from "./suites/go-live.ts";
import { integrator } from "./suites/integrator.ts";
import { issuer } from "./suites/issuer.ts";
import { operator } from "./suites/operator.ts";
import { pages } from "./suites/pages.ts";
import { poolOwner } from "./suites/pool-owner.ts";
import { publishedCode } from "./suites/published-code.ts";
import { trader } from "./suites/trader.ts";
import { untrusted } from "./suites/untrusted.ts";
import { wallets } from "./suites/wallets.ts";
import { warnings } from "./suites/warnings.ts";
import { weather } from "./suites/weather.ts";

describeConsole("the console", () => {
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
});
