import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CONSOLE_DIR } from "./dist.ts";

const sections = readFileSync(join(CONSOLE_DIR, "licences.txt"), "utf8")
  .split(/^==== /m)
  .slice(1);
const sectionOf = (start) => sections.find((section) => section.startsWith(start));

test("the built console credits its font, its logos and its charts", () => {
  expect(sectionOf("@fontsource-variable/inter ")).toMatch(/Copyright.*Inter.*OPEN FONT LICENSE/s);
  expect(sectionOf("@web3icons/core ")).toMatch(/\(MIT\)\nSource: \S+web3icons.*By 0xa3k5/s);
  expect(sectionOf("lightweight-charts ")).toContain("TradingView");
});

test("a package that brings no licence file has its licence's text at the end", () => {
  const bare = sections.filter((section) => section.includes("The package has no licence file."));
  expect(bare.length).toBeGreaterThan(0);
  for (const section of bare) expect(sectionOf(`The text of ${/\((.*)\)/.exec(section)[1]}\n`), section).toBeDefined();
});
