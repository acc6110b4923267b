import { expect, test } from "vitest";
import { toCsv } from "./csv.ts";
import { formatDuration, formatPrice, formatUnits } from "./format.ts";
import { parseAccountIds, parseInteger, parsePercent, parseSubAccount } from "./parse.ts";
import { inlineImage, plainText } from "./untrusted.ts";

test.each([
  ["plain", "plain"],
  ['a,"b"\nc', '"a,""b""\nc"'],
  ["=1+1", "'=1+1"],
  [" @SUM(A1)", "' @SUM(A1)"],
  ["＝1", "'＝1"],
  ["x;-2", `"x;'-2"`],
])("the CSV cell %j stays text", (text, cell) => {
  expect(toCsv([[text]])).toBe(`\ufeff${cell}\r\n`);
});

test("a token's words cannot reorder, hide or flood the text around them", () => {
  expect(plainText("US\u200bDC\u202e\u3164", 24)).toBe("USDC");
  expect(plainText("a\n\u0007 b", 24)).toBe("a b");
  expect(plainText(`Z${"\u0301".repeat(500)}`, 24)).toBe("Z\u0301\u0301");
  expect(plainText("😀".repeat(100_000), 3)).toBe("😀😀…");
});

test("only a small inline image is an icon", () => {
  expect(inlineImage("data:image/png;base64,AA")).toBe("data:image/png;base64,AA");
  const others = ["https://example.com/a.png", "data:text/html,<b>", `data:image/png;base64,${"A".repeat(70_000)}`];
  expect(others.map(inlineImage)).toEqual([undefined, undefined, undefined]);
});

test("figures are rounded against the reader", () => {
  expect(formatUnits(1_234_567_891n, 6)).toBe("1,234.56");
  expect(formatUnits(1_234_561_000n, 6, "up")).toBe("1,234.57");
  expect(formatPrice({ amount: 2n * 10n ** 24n, decimals: 24 }, { amount: 10_500_000n, decimals: 6 })).toBe("5.25");
  expect([1, 90, 3600, 5400, 216_000, 604_800].map(formatDuration)).toEqual([
    "1 second",
    "90 seconds",
    "1 hour",
    "90 minutes",
    "2.5 days",
    "7 days",
  ]);
});

test("settings are read as people type them, or refused with the cause", () => {
  expect(["0.5", "0,5 %", ".05", "５"].map((text) => parsePercent(text, 5000))).toEqual([50, 50, 5, 500]);
  expect(() => parsePercent("0.005", 5000)).toThrow("at most two decimals");
  expect(() => parseInteger("1,000", 1, 5000)).toThrow("thousands or decimals");
  expect(() => parseInteger("1.5", 1, 5000)).toThrow("whole number");
  expect(parseAccountIds("a.near, near:b.near;a.near\n")).toEqual(["a.near", "b.near"]);
  expect(["x", "x.me.near"].map((text) => parseSubAccount(text, "me.near"))).toEqual(["x.me.near", "x.me.near"]);
  expect(() => parseSubAccount("x".repeat(60), "me.near")).toThrow("at most 64");
});
