// @ref-finance/ref-sdk, unchanged, against our exchange. Its signing functions bind a public RPC when it is
// imported and ignore the URL that it is given, so they are never called: we sign what it builds.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import * as client from "@estuary/amm-client";
import { createKeySigner } from "@estuary/amm-client/near-kit";
import { EXCHANGE_WASM_PATH, TOKEN_WASM_PATH } from "@estuary/amm-contracts/wasm";
import { parseAmount, parseRange, parseSqrtPrice } from "@estuary/amm-math";
import { patchAccount, startSandbox } from "@estuary/near-node";
import { afterAll, beforeAll, expect, it } from "vitest";

const sdk = createRequire(import.meta.url)("@ref-finance/ref-sdk");

/** The SDK has one contract id per environment. */
const EXCHANGE_ID = "ref-finance-101.testnet";
const TRADER = "trader.test.near";
const TOKENS = { usdc: 6, dai: 18, eth: 18, gem: 24 };
const idOf = (name) => `${name}.test.near`;

let sandbox;
let indexer;
let rpc;
let trader;

async function startExchange() {
  const signerFor = (accountId) => createKeySigner({ rpc, accountId, secretKey: sandbox.rootSecretKey });
  const root = signerFor(sandbox.rootAccountId);
  const { accountId, publicKey } = root;
  const run = async (building) => client.sendTransactions(root, await building);
  const exchange = { rpc, exchangeId: EXCHANGE_ID };

  await patchAccount(sandbox.rpcUrl, { accountId: EXCHANGE_ID, publicKey, code: readFileSync(EXCHANGE_WASM_PATH) });
  await patchAccount(sandbox.rpcUrl, { accountId: TRADER, publicKey });
  const init = client.functionCall("new", { owner_id: accountId, bridge_id: "bridge.test.near" }, 10n ** 14n);
  await client.sendTransaction(signerFor(EXCHANGE_ID), {
    signerId: EXCHANGE_ID,
    receiverId: EXCHANGE_ID,
    actions: [init],
  });

  const code = readFileSync(TOKEN_WASM_PATH);
  for (const [name, decimals] of Object.entries(TOKENS)) {
    const metadata = { name, symbol: name, decimals };
    await run(
      client.buildCreateToken(rpc, { accountId, tokenId: idOf(name), code, metadata, totalSupply: 10n ** 36n }),
    );
  }
  const pools = [
    [{ usdc: 200_000, eth: 100 }],
    [{ usdc: 100_000, eth: 50 }],
    [{ eth: 400, gem: 8000 }],
    [{ usdc: 500_000, dai: 400_000 }, 240],
  ];
  // The SDK knows no such pool. Being the first, it would shift every id if it were listed.
  const tokens = ["usdc", "eth"].map(idOf);
  const decimals = [TOKENS.usdc, TOKENS.eth];
  const sqrtPrice = parseSqrtPrice("0.0005", decimals);
  const created = await run(client.buildCreatePool(exchange, { accountId, tokens, feeBps: 5, sqrtPrice }));
  await run(
    client.buildAddRange(exchange, {
      accountId,
      poolId: client.createdPoolId(created, EXCHANGE_ID),
      range: parseRange("0.0004", "0.0006", decimals, 10),
      amounts: [10n ** 10n, 10n ** 19n],
    }),
  );
  for (const [poolId, [reserves, amp]] of pools.entries()) {
    const amounts = Object.entries(reserves).map(([name, count]) => parseAmount(`${count}`, TOKENS[name]));
    await run(
      client.buildCreatePool(exchange, {
        accountId,
        tokens: Object.keys(reserves).map(idOf),
        feeBps: amp ? 5 : 30,
        amp,
      }),
    );
    await run(client.buildAddLiquidity(exchange, { accountId, poolId, amounts }));
  }
  const funds = client.buildTokenTransfer(rpc, {
    accountId,
    tokenId: idOf("usdc"),
    receiverId: TRADER,
    amount: 10n ** 12n,
  });
  await client.sendTransactions(root, await funds, { waitUntil: "FINAL" });
  trader = signerFor(TRADER);
}

beforeAll(async () => {
  sandbox = await startSandbox();
  rpc = client.createNearRpc({ url: sandbox.rpcUrl });
  // An indexer that knows nothing, so that the SDK reads everything from the chain.
  indexer = createServer((_, response) => response.end("{}"));
  await new Promise((resolve) => indexer.listen(0, "127.0.0.1", resolve));
  sdk.init_env("testnet", `http://127.0.0.1:${indexer.address().port}`, sandbox.rpcUrl);
  await startExchange();
});

afterAll(async () => {
  indexer?.close().closeAllConnections();
  await sandbox?.stop();
});

it("lists our pools with shares by their ids, beside a concentrated one", async () => {
  const { simplePools, unRatedPools, ratedPools } = await sdk.fetchAllPools();
  expect(simplePools.map((pool) => pool.id)).toEqual([0, 1, 2]);
  expect(simplePools[0]).toMatchObject({
    fee: 30,
    supplies: { [idOf("usdc")]: "200000000000", [idOf("eth")]: `${10n ** 20n}` },
  });
  expect(ratedPools).toEqual([]);
  expect(await sdk.getStablePools(unRatedPools)).toMatchObject([
    { id: 3, amp: 240, decimals: [6, 18], c_amounts: [`${5n * 10n ** 23n}`, `${4n * 10n ** 23n}`] },
  ]);
});

it.each([
  ["through a stable pool", "dai", [3]],
  ["split over two pools", "eth", [0, 1]],
  ["over two hops", "gem", [0, 2]],
])("builds a swap %s that delivers its estimate", async (_, name, poolIds) => {
  const { simplePools, unRatedPools: stablePools } = await sdk.fetchAllPools();
  const options = { enableSmartRouting: true, stablePools, stablePoolsDetail: await sdk.getStablePools(stablePools) };
  const [tokenIn, tokenOut] = await Promise.all(["usdc", name].map((token) => sdk.ftGetTokenMetadata(idOf(token))));
  const swap = { tokenIn, tokenOut, amountIn: "9000" };
  const swapTodos = await sdk.estimateSwap({ ...swap, simplePools, options });
  expect(swapTodos.map((step) => Number(step.pool.id))).toEqual(expect.arrayContaining(poolIds));

  const built = await sdk.instantSwap({ ...swap, swapTodos, slippageTolerance: 0.1, AccountId: TRADER });
  const transactions = built.map(({ receiverId, functionCalls }) => ({
    signerId: TRADER,
    receiverId,
    actions: functionCalls.map((call) =>
      client.functionCall(
        call.methodName,
        call.args,
        BigInt(call.gas),
        parseAmount(call.amount.replaceAll(",", ""), 24),
      ),
    ),
  }));
  await client.sendTransactions(trader, transactions, { waitUntil: "FINAL" });

  // The SDK estimates in floats.
  const delivered = Number(await client.getTokenBalance(rpc, tokenOut.id, TRADER)) / 10 ** tokenOut.decimals;
  expect(delivered / Number(sdk.getExpectedOutputFromSwapTodos(swapTodos, tokenOut.id))).toBeCloseTo(1, 6);
});
