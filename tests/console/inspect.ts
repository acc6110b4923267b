import axe from "axe-core";
import { expect } from "vitest";
import { PATIENCE } from "./session.ts";

export const PHONE = { width: 375, height: 700 };
export const DESKTOP = { width: 1280, height: 800 };

/** What axe finds serious on the screen on show, and whether anything is wider than its box. */
export async function findProblems(page) {
  await expect.poll(() => page.locator("[data-loading]").count(), PATIENCE).toBe(0);
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const { violations, overflow } = await page.evaluate(async () => ({
    violations: (await window.axe.run({ resultTypes: ["violations"] })).violations,
    overflow: [document.documentElement, ...document.querySelectorAll("dialog, .card, figure")].some(
      (box) => box.scrollWidth > box.clientWidth,
    ),
  }));
  const found = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  return overflow ? [...found, "wider than its box"] : found;
}
