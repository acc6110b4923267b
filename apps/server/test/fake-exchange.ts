import { expect, vi } from "vitest";
import { createApiClient } from "../src/api/index.ts";
import { startServer } from "../src/index.ts";
import { eventLog } from "./fake-chain.ts";
import { PATIENCE } from "./waiting.ts";

export const [A, B] = ["a.near", "b.near"];

export const poolLog = (pool_id, token_account_ids = [A, B]) =>
  eventLog("pool_created", {
    pool_id,
    creator_id: "lp.near",
    pool_kind: "SIMPLE_POOL",
    token_account_ids,
    total_fee: 30,
    amp: 0,
  });

/** Sells A for B, unless `changes` say otherwise. */
export const swapLog = (pool_id, amountIn, amountOut, changes = {}) =>
  eventLog("swap", {
    trader: "near:alice.near",
    pool_id,
    token_in: A,
    amount_in: `${amountIn}`,
    token_out: B,
    amount_out: `${amountOut}`,
    protocol_fee: "0",
    ...changes,
  });

/** A server on a fake chain. `indexed` waits until it has read the whole chain. */
export async function serveChain(chain, options = {}) {
  const logs = [];
  const log = { level: "debug" as const, write: (line) => logs.push(line) };
  const server = await startServer({ network: chain.network, port: 0, log, ...options });
  const api = createApiClient(server.url);
  const indexed = () =>
    vi.waitFor(async () => expect((await api.getHealth()).indexedHeight).toBe(chain.height), PATIENCE);
  return { ...server, api, logs, indexed };
}
