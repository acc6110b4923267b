import { expect, it } from "vitest";
import { createLogger, createScrub } from "./log.ts";

const near = { accountId: "relayer.near", secretKey: "ed25519:NearSecretKey" };
const scrub = createScrub({
  relayer: { near, evm: { privateKey: "0xEvmSecretKey" } },
  endpoints: { eth: "https://rpc.example/v2/PathApiKey", sol: "https://rpc.example/?api-key=QueryApiKey" },
  databaseUrl: "postgres://estuary:DatabasePassword@db.example/exchange",
});

it.each([
  ["fetch https://rpc.example:8545/v2/anything?key=1#x failed", "fetch https://rpc.example:8545 failed"],
  ["postgres://user:p@ss@db.example/name is down", "postgres://db.example is down"],
  ["bad key ed25519:NearSecretKey, 0xEvmSecretKey", "bad key ed25519:[hidden], 0x[hidden]"],
  ["PathApiKey and QueryApiKey expired; DatabasePassword", "[hidden] and [hidden] expired; [hidden]"],
  ["the exchange is paused", "the exchange is paused"],
])("logs %s as JSON, without its secrets", (reason, safe) => {
  const lines = [];
  createLogger({ write: (line) => lines.push(line) }, scrub).warn({ reason: `"${reason}"\n` }, "failing");
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { level: "warn", msg: "failing", reason: `"${safe}"\n` },
  ]);
});
