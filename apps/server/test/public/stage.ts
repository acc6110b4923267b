import { readFileSync } from "node:fs";
import * as client from "@estuary/amm-client";
import { chainOf } from "@estuary/amm-contracts";
import { TOKEN_WASM_PATH } from "@estuary/amm-contracts/wasm";
import { buildSwap, buildZap, createBridgeAdapter, quoteSwap, quoteZap, sendSteps } from "@estuary/bridge-adapter";
import { addressOn, displayOf, signersOf, startDevnet } from "@estuary/devnet";
import { afterAll, beforeAll, expect, vi } from "vitest";
import { createApiClient } from "../../src/api/index.ts";
import { startServer } from "../../src/index.ts";
import { documentedApi } from "../openapi.ts";
import { PATIENCE } from "../waiting.ts";

export const NEAR = 10n ** 24n;
export const USDC = 10n ** 6n;

async function openStage() {
  const devnet = await startDevnet({ seed: "history" });
  const { network, accounts } = devnet;
  const adapter = createBridgeAdapter(network);
  const signers = {};
  for (const role of ["trader", "provider", "issuer", "operator"])
    signers[role] = await signersOf(network, accounts[role]);
  const servers = [];

  async function serve(options = {}) {
    const server = await startServer({ network, port: 0, log: { level: "error" }, ...displayOf(devnet), ...options });
    servers.push(server);
    const get = await documentedApi(server.url);
    /** Resolves with the latest block, once it is past everything that has been sent, its own call included. */
    async function caughtUp() {
      const latest = () => fetch(`${server.url}/api/v1/dexscreener/latest-block`).then((answer) => answer.json());
      // Empty blocks are recorded only now and then, so something is made to happen.
      const actions = [client.functionCall("fund_sponsor", {}, 30n * 10n ** 12n, 1n)];
      const { near } = signers.operator;
      const sent = await client.sendTransaction(near, {
        signerId: near.accountId,
        receiverId: network.near.exchange,
        actions,
      });
      const { height } = await adapter.rpc.at({ hash: sent.receipts_outcome[0].block_hash }).block();
      await vi.waitFor(
        async () => expect((await latest()).block?.blockNumber).toBeGreaterThanOrEqual(height),
        PATIENCE,
      );
      return (await get("/dexscreener/latest-block")).block;
    }
    return { ...server, api: createApiClient(server.url), get, caughtUp };
  }

  async function run(role, builder, request, on = adapter.exchange()) {
    const { near } = signers[role];
    return client.sendTransactions(near, await builder(on, { accountId: near.accountId, ...request }));
  }

  const me = (chain) => addressOn(chain, accounts.trader);
  return {
    devnet,
    adapter,
    signers,
    serve,
    run,
    me,
    server: await serve({ relayer: accounts.relayer, keeper: accounts.relayer }),
    async swap(request) {
      const quote = await quoteSwap(adapter, { sender: me(chainOf(request.tokenIn)), ...request });
      return sendSteps(adapter, await buildSwap(adapter, quote), signers.trader);
    },
    /** From Ethereum, for a position that is owned there. */
    async zap(poolId, amountIn) {
      const request = { poolId, amountIn, tokenIn: devnet.tokens.ethUsdc.origin, sender: me("eth") };
      return sendSteps(adapter, await buildZap(adapter, await quoteZap(adapter, request)), signers.trader);
    },
    /** The issuer's new token, against 50 NEAR. */
    async launch(name, metadata, amount) {
      const tokenId = `${name}.${accounts.issuer.near.accountId}`;
      const token = { tokenId, code: readFileSync(TOKEN_WASM_PATH), metadata, totalSupply: amount * 10n };
      await run("issuer", client.buildCreateToken, token, adapter.rpc);
      const created = await run("issuer", client.buildCreatePool, {
        tokens: [tokenId, network.near.wnear],
        feeBps: 100,
      });
      const poolId = client.createdPoolId(created, network.near.exchange);
      await run("issuer", client.buildAddLiquidity, { poolId, amounts: [amount, 50n * NEAR] });
      return { tokenId, poolId };
    },
    async stop() {
      for (const server of servers) await server.stop();
      await devnet.stop();
    },
  };
}

export type Stage = Awaited<ReturnType<typeof openStage>>;

/** Filled in before the first test. */
export function useStage(): Stage {
  const stage = {} as Stage;
  beforeAll(async () => void Object.assign(stage, await openStage()), 400_000);
  afterAll(() => stage.stop?.());
  return stage;
}
