import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { createMetrics } from "./metrics.ts";

const pathOf = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));
const rules = readFileSync(pathOf("alerts.yml"), "utf8").split("- alert: ").slice(1);
const namesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);
const hasPromtool = spawnSync("promtool", ["--version"]).status === 0;

it.each(rules.map((rule) => [rule.split("\n")[0], rule]))("%s names only metrics and labels that exist", (_, rule) => {
  const { registry } = createMetrics();
  const [expression] = namesIn(rule, /^ +expr: (.+)$/gm);
  // Whatever is not a selector, a range, a function or an operator.
  const bare = expression.replace(/\{.*?\}|\[.*?\]|ignoring\(.*?\)|\w+\(|\b(or|and|unless)\b/g, " ");
  const names = namesIn(bare, /\b([a-z_]\w*)/gi);
  expect(names).not.toEqual([]);
  // Prometheus itself adds `up` and `job`.
  for (const name of names.filter((each) => each !== "up")) {
    expect(registry.getSingleMetric(name), name).toBeDefined();
    const labels = [...namesIn(expression, /[{,] ?(\w+)[=!]/g), ...namesIn(rule, /\$labels\.(\w+)/g)];
    expect(registry.getSingleMetric(name).labelNames).toEqual(expect.arrayContaining(labels));
  }
});

it.skipIf(!hasPromtool)("each rule fires as alerts.test.yml says (needs promtool on PATH)", () => {
  const tested = namesIn(readFileSync(pathOf("test/alerts.test.yml"), "utf8"), /alertname="(\w+)"/g);
  expect([...new Set(tested)].sort()).toEqual(rules.map((rule) => rule.split("\n")[0]).sort());
  const { status, stdout, stderr } = spawnSync("promtool", ["test", "rules", pathOf("test/alerts.test.yml")]);
  expect(status, `${stdout}${stderr}`).toBe(0);
});
