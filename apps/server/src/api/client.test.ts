import { parseNetwork, testnet } from "@estuary/bridge-adapter";
import { afterEach, expect, it, vi } from "vitest";
import { createApiClient } from "./client.ts";

afterEach(() => vi.unstubAllGlobals());

function answering(body) {
  vi.stubGlobal("fetch", async () => Response.json(body));
  return createApiClient("http://127.0.0.1:1");
}

it("reads the values and fields that a later server adds", async () => {
  const pool = { id: 0, kind: "weighted", tokenIds: [], feeBps: 1, swaps24h: 0, volume24h: [], fees24h: [] };
  expect(await answering({ ...pool, weights: [1] }).getPool(0)).toEqual(pool);
});

it("still refuses an answer of the wrong shape", async () => {
  await expect(answering({ id: 0, kind: 1 }).getPool(0)).rejects.toMatchObject({ code: "BAD_RESPONSE" });
});

it("gives a network that this release can use, though the server's has more fields and chains", async () => {
  const { near, evm } = testnet;
  const network = { ...testnet, fills: true, near: { ...near, shards: 9 }, evm: { ...evm, newchain: evm.base } };
  const config = await answering({ network, relayer: false, keeper: false }).getConfig();
  expect(parseNetwork(config.network)).toEqual(testnet);
});
