import { readFile } from "node:fs/promises";
import { EXCHANGE_ABI_PATH, TOKEN_ABI_PATH } from "@estuary/amm-contracts/wasm";
import { z } from "zod";
import { text } from "../api/fields.ts";
import { type Route, route } from "../http/route.ts";

const abiSchema = z.object({
  schema_version: text,
  metadata: z.object({
    name: text,
    version: text,
    wasm_hash: text.describe("Of this server's build. Compare it with the deployed contract's code hash"),
  }),
  body: z.record(text, z.unknown()),
});

export function abiRoutes(): Route[] {
  return Object.entries({ exchange: EXCHANGE_ABI_PATH, token: TOKEN_ABI_PATH }).map(([name, file]) =>
    route({
      path: `/abi/${name}.json`,
      summary: `The ${name}'s NEAR ABI`,
      parameters: {},
      response: abiSchema,
      cacheSeconds: 300,
      answer: async () => JSON.parse(await readFile(file, "utf8")),
    }),
  );
}
