import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { readExports } from "./exports.ts";
import { findRemovals, type Surface } from "./names.ts";
import { readSurface } from "./surface.ts";

const releases = fileURLToPath(new URL("releases", import.meta.url));
const recordOf = (file: string): Surface => JSON.parse(readFileSync(join(releases, file), "utf8"));

describe("this build", () => {
  let current: Surface;
  beforeAll(async () => {
    current = await readSurface(fileURLToPath(new URL("../..", import.meta.url)));
  });

  it.each(readdirSync(releases))("keeps everything in %s", (file) => {
    expect(findRemovals(recordOf(file), current), "Released, and now gone; see docs/compatibility.md").toEqual([]);
  });

  it.each([
    ["export @estuary/amm-math swapExactIn", "value"],
    ["export @estuary/bridge-adapter EvmSigner", "type"],
    ["@estuary/bridge-adapter BridgeAdapter", "port"],
    ["@estuary/amm-client NearRpc", "block"],
    ["@estuary/server/api ApiClient.getSwaps(0)", "pool"],
    ["exchange.wasm", "on_bridged"],
    ["token.wasm", "ft_transfer_call"],
    ["@estuary/amm-contracts ExchangeCalls.claim(0)", "cover_fee"],
    ["@estuary/amm-contracts TokenCalls.ft_transfer(0)", "memo"],
    ["@estuary/amm-contracts ExchangeEventData", "order_rested"],
    ["@estuary/amm-contracts ExchangeEventData.payout", "bridge_fee"],
    ["@estuary/amm-contracts ContractErrorCode", "'SLIPPAGE'"],
    ["command estuary admin", "pause"],
    ["command estuary swap", "<2:token-in>"],
    ["command estuary swap", "--slippage="],
    ["route /api/v1/pools/{}/candles", "GET"],
    ["metric estuary_relay_backlog", "{stage}"],
  ])("would fail if %s lost %s", (owner, name) => {
    const reduced = { ...current, [owner]: ` ${current[owner]} `.replace(` ${name} `, " ").trim() };
    expect(findRemovals(recordOf("51ce081.json"), reduced)).toContain(`${owner}: ${name}`);
  });
});

describe("a change to a library's source", () => {
  const folder = mkdtempSync(join(tmpdir(), "estuary surface "));
  const SOURCE = `
    export class Pool { quote(args: { amount: bigint; fee?: number }): bigint { return args.amount; } drain() {} }
    export interface Events { closed: { id: number; reason: "filled" | "expired" } }
    export const ADVICE = { PAUSED: "Wait." } as const;
    export type Amount = bigint;`;
  let recorded: Surface;

  function read(source: string): Surface {
    const file = join(folder, "index.ts");
    writeFileSync(file, source);
    return readExports([{ name: "lib", file }]);
  }
  beforeAll(() => {
    writeFileSync(join(folder, "moved.ts"), SOURCE);
    recorded = read(SOURCE);
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  it("is named for each thing that it removes", () => {
    const changed = `
      class Pool { quote(args: { amount: bigint }): bigint { return args.amount; } }
      export type { Pool };
      export interface Events { closed: { reason: "filled" } }
      export const ADVICE = {};`;
    expect(findRemovals(recorded, read(changed)).sort()).toEqual([
      "export lib Amount: type",
      "export lib Pool: value",
      "lib ADVICE: PAUSED",
      "lib Events.closed.reason: 'expired'",
      "lib Events.closed: id",
      "lib Pool.quote(0): fee",
      "lib Pool: drain",
    ]);
  });

  it("passes if it only adds, moves, rewords or names a type", () => {
    const changed = `
      export * from "./moved.ts";
      export interface Closed { id: number; reason: "filled" | "expired" | "cancelled"; by: string }
      export interface Events { closed: Closed; opened: { id: number } }
      export const ADVICE = { PAUSED: "Try later.", BUSY: "Wait." } as const;`;
    expect(findRemovals(recorded, read(changed))).toEqual([]);
  });

  it("is refused if a type in it does not compile", () => {
    expect(() => read("export interface Events { closed: Missing }")).toThrow("lib Events.closed does not compile");
  });
});
