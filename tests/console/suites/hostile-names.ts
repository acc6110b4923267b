import { expect, test } from "vitest";
import { DESKTOP, findProblems, PHONE } from "../inspect.ts";
import { made, open } from "../market.ts";
import { card, field, see, swapPath, world } from "../session.ts";

export function hostileNames() {
  test.each([
    ["light", PHONE],
    ["dark", DESKTOP],
  ])(
    "a hostile name stays text and in its box, and axe finds nothing serious: %s, %j",
    async (colorScheme, viewport) => {
      const { tokens } = world.devnet;
      const page = await open("/portfolio", "Issuer", { colorScheme, viewport });
      const quote = async () => {
        await field(page, "You pay").fill("100");
        await see(page, "Minimum received");
      };
      const screens = [
        ["/portfolio", () => see(card(page, "Balances"), "<b>WWW")],
        ["/pools", () => see(card(page, "All pools"), "<b>WWW")],
        [`/pools/${made.hostile.poolId}`, () => page.getByRole("slider").waitFor()],
        [swapPath(`near:${made.hostile.tokenId}`, tokens.baseEth.origin), quote],
        ["/auctions", () => see(page, "New tokens find their price")],
        ["/activity", () => see(card(page, "History"), "<b>WWW")],
        [`/operate/${world.exchange.exchangeId}/tokens`, () => see(card(page, "Dollar prices"), "<b>WWW")],
      ];
      const problems = [];
      for (const [path, ready] of screens) {
        await page.goto(path);
        await ready();
        problems.push(...(await findProblems(page)).map((problem) => `${path}: ${problem}`));
        expect(await page.locator("main b").count()).toBe(0);
        expect(await page.locator("body").innerText()).not.toContain("\u202e");
      }
      expect(problems).toEqual([]);
    },
  );
}
