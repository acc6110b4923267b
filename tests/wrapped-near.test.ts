// The client's builders where NEAR itself goes in or comes out, against the devnet's wNEAR.
import * as client from "@estuary/amm-client";
import { createKeySigner } from "@estuary/amm-client/near-kit";
import { startDevnet } from "@estuary/devnet";
import { afterAll, beforeAll, expect } from "vitest";
import { story } from "./story.ts";

const NEAR = 10n ** 24n;
/** More than the gas and storage of any one step here. */
const COSTS = NEAR / 10n;

let devnet;
let exchange;
let user;
let wnear;
let other;
let poolId;

/** Sends what the builder makes, and returns the change in the user's NEAR. */
async function run(builder, request) {
  const before = await client.getNearBalance(exchange.rpc, user.accountId);
  await client.sendTransactions(user, await builder(exchange, { accountId: user.accountId, ...request }), {
    waitUntil: "FINAL",
  });
  return (await client.getNearBalance(exchange.rpc, user.accountId)) - before;
}

function expectNear(change, amount) {
  expect(change).toBeLessThanOrEqual(amount);
  expect(change).toBeGreaterThan(amount - COSTS);
}

const balance = (tokenId) => client.getTokenBalance(exchange.rpc, tokenId, user.accountId);

beforeAll(async () => {
  devnet = await startDevnet({ chains: ["eth"] });
  const rpc = client.createNearRpc({ url: devnet.network.near.rpcUrl });
  exchange = { rpc, exchangeId: "estuary.test.near" };
  user = createKeySigner({ rpc, ...(await devnet.createAccount("wrapper")).near });
  wnear = devnet.tokens.wnear.nearId;
  const pool = devnet.pools.find(({ tokens }) => tokens.includes(wnear));
  poolId = pool.id;
  other = pool.tokens.find((token) => token !== wnear);
});
afterAll(() => devnet?.stop());

const step = story();

step("swaps from NEAR and back, for an account that is registered on nothing", async () => {
  const sell = client.quoteSwap(await client.getMarket(exchange), {
    tokenIn: wnear,
    tokenOut: other,
    amountIn: 4n * NEAR,
  });
  expectNear(await run(client.buildSwap, { quote: sell, wrapNear: true }), -4n * NEAR);
  expect(await balance(other)).toBe(sell.amountOut);

  const buy = client.quoteSwap(await client.getMarket(exchange), { tokenIn: other, tokenOut: wnear, amountOut: NEAR });
  expectNear(await run(client.buildSwap, { quote: buy, unwrapNear: true }), NEAR);
  expect(await balance(wnear)).toBe(0n);
});

step("adds liquidity with NEAR, and takes it back as NEAR", async () => {
  const { tokens } = await client.getPool(exchange, poolId);
  const held = await balance(other);
  const amounts = tokens.map((token) => (token === wnear ? NEAR : held));
  expectNear(await run(client.buildAddLiquidity, { poolId, amounts, wrapNear: true }), -NEAR + 2n);

  const [{ shares }] = await client.getPositions(exchange, user.accountId);
  expectNear(await run(client.buildRemoveLiquidity, { poolId, shares, unwrapNear: true }), NEAR);
  expect(await balance(wnear)).toBe(0n);
  expect(held - (await balance(other))).toBeLessThanOrEqual(1n);
});
