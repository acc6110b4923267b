import { afterAll, expect, it } from "vitest";
import { createTerminal } from "./test/estuary.ts";

const terminal = createTerminal();
afterAll(terminal.close);

it.each(["demo", "demo --hosted"])(
  "%s prints only the JSON of four swaps that delivered their quotes",
  async (demo) => {
    const { code, stdout, stderr } = await terminal.run(`${demo} --json`);
    expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
    const result = JSON.parse(stdout);
    expect(Object.keys(result)).toEqual(["swaps"]);
    expect(result.swaps.map(({ from, to }) => `${from} ${to}`)).toEqual([
      "eth near",
      "sol near",
      "base sol",
      "near eth",
    ]);
    for (const swap of result.swaps) {
      expect(Object.keys(swap)).toEqual(["from", "to", "amountIn", "quoted", "delivered", "sourceTx"]);
      expect(swap.quoted).toMatch(/^[1-9]\d*$/);
      expect(swap.delivered).toBe(swap.quoted);
    }
  },
);
