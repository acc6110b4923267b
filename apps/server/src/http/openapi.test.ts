import { Validator } from "@seriousme/openapi-schema-validator";
import { afterAll, beforeAll, expect, it } from "vitest";
import { startFakeChain } from "../../test/fake-chain.ts";
import { poolLog, serveChain, swapLog } from "../../test/fake-exchange.ts";
import { documentedApi } from "../../test/openapi.ts";
import { renderReference } from "../../test/reference.ts";

let chain, server, document;

beforeAll(async () => {
  chain = await startFakeChain();
  chain.add([{ logs: [poolLog(0), swapLog(0, 5_000, 6_000)] }]);
  server = await serveChain(chain);
  await server.indexed();
  document = await (await fetch(`${server.url}/api/v1/openapi.json`)).json();
});
afterAll(async () => {
  await server?.stop();
  await chain?.stop();
});

it("is valid OpenAPI 3.1, with a name of its own for each operation", async () => {
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  const ids = Object.values(document.paths).flatMap((methods) => Object.values(methods).map((one) => one.operationId));
  expect(new Set(ids).size).toBe(ids.length);
});

it("describes parameters as they are read", () => {
  expect(document.paths["/pools/{pool}/candles"].get.parameters).toMatchObject([
    { name: "limit", in: "query", required: false, schema: { type: "integer", maximum: 1_000, default: 50 } },
    { name: "cursor", schema: { type: "string" } },
    { name: "pool", in: "path", required: true, schema: { type: "integer" } },
    { name: "base" },
    { name: "quote" },
    { name: "interval", schema: { enum: ["1m", "5m", "1h", "1d"], default: "1h" } },
  ]);
});

it("describes what the routes answer", async () => {
  const get = await documentedApi(server.url);
  for (const path of ["/config", "/health", "/pools/0", "/sponsor", "/relayer"]) await get(path);
  for (const path of ["/pools", "/swaps", "/pools/0/candles"]) expect((await get(path)).items).toHaveLength(1);
});

it("is what the manual's reference says", async () => {
  await expect(renderReference(document)).toMatchFileSnapshot("../../../../docs/http-reference.md");
});
