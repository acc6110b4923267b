import { decodeOrder } from "@estuary/amm-contracts";
import { addLiquidity } from "@estuary/amm-math";
import { fastForward } from "@estuary/near-node";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { story } from "../../../../tests/story.ts";
import { expectRefusal, methodsOf, NEAR, startDeployment } from "../../test/deployment.ts";
import * as client from "../index.ts";

const E6 = 10n ** 6n;
const E18 = 10n ** 18n;

let world;
let usdc;
let dai;
let eth;
let gem;
let alice;
let bob;
let simpleId;
let stableId;

const quote = async (request) => client.quoteSwap(await client.getMarket(world.exchange), request);

/** Runs the swap, and checks each hop against the exchange's events. */
async function swap(signer, request) {
  const outcomes = await world.run(signer, client.buildSwap, request);
  const swaps = client
    .exchangeEvents(outcomes.at(-1), world.exchange.exchangeId)
    .filter(({ event }) => event === "swap");
  const { kind, routes } = request.quote;
  const hops = routes.flatMap((route) => (kind === "exactIn" ? route.hops : route.hops.toReversed()));
  expect(swaps.map(({ data }) => [data.pool_id, BigInt(data.amount_in), BigInt(data.amount_out)])).toEqual(
    hops.map((hop) => [hop.poolId, hop.amountIn, hop.amountOut]),
  );
}

beforeAll(async () => {
  world = await startDeployment({ init: { protocol_share_bps: 2000 } });
  [usdc, dai, eth, gem] = await Promise.all(
    [
      ["usdc", 6],
      ["dai", 18],
      ["eth", 18],
      ["gem", 24],
    ].map(([name, decimals]) => world.createToken(name, decimals)),
  );
  [alice, bob] = await Promise.all(["alice", "bob"].map((name) => world.createAccount(name)));
  stableId = await world.createPool([usdc, dai], [1_000_000n * E6, 900_000n * E18], { amp: 100, feeBps: 5 });
  simpleId = await world.createPool([usdc, eth], [200_000n * E6, 100n * E18]);
  await world.createPool([eth, dai], [150n * E18, 300_000n * E18]);
  await world.createPool([eth, gem], [500n * E18, 50_000n * NEAR]);
  await Promise.all([world.give(usdc, alice, 1_000_000n * E6), world.give(eth, alice, 100n * E18)]);
});
afterAll(() => world?.sandbox.stop());

describe("swaps", () => {
  it("deliver exactly the quote over a split that shares a pool, to an account that was never registered", async () => {
    const quoted = await quote({ tokenIn: usdc, tokenOut: gem, amountIn: 40_000n * E6, slippageBps: 0 });
    expect(quoted.routes.map((route) => route.hops.length).sort()).toEqual([2, 3]);
    const request = { quote: quoted, recipientId: bob.accountId };
    expect(methodsOf(await world.build(alice, client.buildSwap, request))).toEqual([
      "storage_deposit",
      "ft_transfer_call",
    ]);
    await swap(alice, request);
    expect(await world.balance(gem, bob)).toBe(quoted.amountOut);
  });

  it("buy an exact output for exactly the quoted input, and return the rest", async () => {
    const before = await world.balance(usdc, alice);
    const quoted = await quote({ tokenIn: usdc, tokenOut: gem, amountOut: 1500n * NEAR });
    expect(quoted.routes).toHaveLength(2);
    expect(quoted.maxAmountIn).toBeGreaterThan(quoted.amountIn);
    await swap(alice, { quote: quoted });
    expect(await world.balance(gem, alice)).toBe(1500n * NEAR);
    expect(before - (await world.balance(usdc, alice))).toBe(quoted.amountIn);
  });

  it("report a missed price, although the transaction's status is success, and lose nothing", async () => {
    const quoted = await quote({ tokenIn: usdc, tokenOut: eth, amountIn: 1000n * E6, slippageBps: 0 });
    const stale = await world.build(alice, client.buildSwap, { quote: quoted });
    await swap(world.root, { quote: quoted });
    const before = await world.balance(usdc, alice);

    const error = await client.sendTransactions(alice, stale).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(client.TransactionFailedError);
    expect(error.code).toBe("SLIPPAGE");
    expect(error.message).toMatch(/^amm\.test\.near refused: the swap gives \d+ in all, below \d+\. The price moved\./);
    expect(client.returnValue(error.outcome)).toBe("0");
    expect(await world.balance(usdc, alice)).toBe(before);
  });

  it("trade deposits in both directions, which can then be withdrawn", async () => {
    await world.run(alice, client.buildDeposit, { tokenId: usdc, amount: 500n * E6 });
    const sell = await quote({ tokenIn: usdc, tokenOut: dai, amountIn: 100n * E6 });
    await swap(alice, { quote: sell, fromDeposits: true });
    const buy = await quote({ tokenIn: usdc, tokenOut: dai, amountOut: 50n * E18 });
    await swap(alice, { quote: buy, fromDeposits: true });
    const deposits = await client.getDeposits(world.exchange, alice.accountId);
    expect(deposits).toEqual(
      new Map([
        [usdc, 400n * E6 - buy.amountIn],
        [dai, sell.amountOut + 50n * E18],
      ]),
    );

    await world.run(alice, client.buildWithdraw, { tokenId: dai });
    expect(await world.balance(dai, alice)).toBe(deposits.get(dai));
    await world.run(alice, client.buildWithdraw, { tokenId: usdc, amount: deposits.get(usdc) });
  });

  it("are refused before signing, with the cause", async () => {
    const quoted = await quote({ tokenIn: usdc, tokenOut: eth, amountIn: 5n * E6 });
    const build = (signer, more) => world.build(signer, client.buildSwap, { quote: quoted, ...more });
    await expectRefusal(build(bob), "NOT_ENOUGH_BALANCE", "bob.test.near has 0 USDC in its wallet, and this needs 5.");
    await expectRefusal(build(alice, { fromDeposits: true }), "NOT_ENOUGH_BALANCE", "on deposit");
    await expectRefusal(build(alice, { recipientId: "bbo.test.near" }), "UNKNOWN_ACCOUNT", "bbo.test.near");
    await expectRefusal(build(alice, { recipientId: "Bob!" }), "BAD_ARGUMENT", "not a NEAR account id");
    await expectRefusal(build(alice, { recipientId: eth }), "BAD_RECIPIENT");
    await expectRefusal(build(alice, { deadline: 5 }), "DEADLINE");
    await expectRefusal(build(alice, { deadline: Date.now() }), "BAD_ARGUMENT", "seconds");
    await expectRefusal(build(alice, { wrapNear: true }), "BAD_ARGUMENT", "wNEAR");
    await expectRefusal(world.build(alice, client.buildWithdraw, { tokenId: usdc, amount: 0n }), "ZERO_AMOUNT");
    await expectRefusal(world.build(alice, client.buildWithdraw, { tokenId: usdc }), "NOT_ENOUGH_BALANCE");
  });
});

describe("liquidity", () => {
  const step = story();

  step("takes from the wallet only what the pool will use, and mints the previewed shares", async () => {
    const amounts = [2000n * E6, 50n * E18];
    const preview = addLiquidity(await client.getPool(world.exchange, simpleId), amounts);
    const before = await world.balance(eth, alice);
    await world.run(alice, client.buildAddLiquidity, { poolId: simpleId, amounts, slippageBps: 0 });
    expect(before - (await world.balance(eth, alice))).toBe(preview.amounts[1] + 1n);
    expect(await client.getPositions(world.exchange, alice.accountId)).toMatchObject([
      { poolId: simpleId, shares: preview.shares },
    ]);
  });

  step("moves to an account new to the exchange, which removes it straight to its wallet", async () => {
    const [{ shares, amounts }] = await client.getPositions(world.exchange, alice.accountId);
    await world.run(alice, client.buildTransferShares, { poolId: simpleId, receiverId: bob.accountId, shares });
    await expectRefusal(
      world.build(alice, client.buildRemoveLiquidity, { poolId: simpleId, shares }),
      "NOT_ENOUGH_BALANCE",
    );
    await world.run(bob, client.buildRemoveLiquidity, { poolId: simpleId, shares, slippageBps: 0 });
    expect([await world.balance(usdc, bob), await world.balance(eth, bob)]).toEqual(amounts);
  });

  step("goes into a stable pool as one token, and comes out as another", async () => {
    await world.run(bob, client.buildAddLiquidity, { poolId: stableId, amounts: [1000n * E6, 0n], slippageBps: 0 });
    await world.run(bob, client.buildRemoveLiquidity, { poolId: stableId, amounts: [0n, 900n * E18], slippageBps: 0 });
    expect(await world.balance(dai, bob)).toBe(900n * E18);
  });

  it("refuses pools that the exchange would", async () => {
    const create = (request) => world.build(alice, client.buildCreatePool, { feeBps: 30, ...request });
    await expectRefusal(create({ tokens: [usdc, usdc] }), "BAD_POOL");
    await expectRefusal(create({ tokens: [usdc, dai, eth] }), "BAD_POOL");
    await expectRefusal(create({ tokens: [usdc, dai], feeBps: 0.3 }), "BAD_ARGUMENT", "basis points");
    await expectRefusal(create({ tokens: [usdc, bob.accountId] }), "NO_CONTRACT", bob.accountId);
    await expectRefusal(create({ tokens: [usdc, world.exchange.exchangeId] }), "NOT_A_TOKEN");
    await expectRefusal(client.getPool(world.exchange, 99), "UNKNOWN_POOL");
    await expectRefusal(
      world.build(alice, client.buildAddLiquidity, { poolId: simpleId, amounts: [E6, 0n] }),
      "ZERO_AMOUNT",
    );
  });
});

describe("orders", () => {
  async function limitOrder(premiumBps, lifetime = 3600) {
    const quoted = await quote({ tokenIn: usdc, tokenOut: eth, amountIn: 100n * E6, split: false });
    const owner = `near:${alice.accountId}`;
    const minDelivered = (quoted.amountOut * (10_000n + premiumBps)) / 10_000n;
    const order = {
      id: "limit",
      refundTo: owner,
      recipient: owner,
      route: client.orderRoute(quoted),
      minDelivered,
      deadline: quoted.block.timestamp + lifetime,
      mayRest: true,
    };
    return { tokenIn: usdc, amountIn: 100n * E6, order };
  }

  const step = story();

  step("cannot rest until the token is sponsored", async () => {
    await expectRefusal(world.build(alice, client.buildOrder, await limitOrder(100n)), "CANNOT_REST");
    await world.admin("extend_whitelisted_tokens", { tokens: [usdc] });
    await world.admin("set_sponsorship", { token_id: usdc, fee: "1000" });
    await world.run(world.root, client.buildFundSponsor, { amount: NEAR });
  });

  step("rest, and are filled, cancelled or expired", async () => {
    for (const request of [await limitOrder(100n), await limitOrder(9000n), await limitOrder(9000n, 600)]) {
      await world.run(alice, client.buildOrder, request);
    }
    const [first, second, third] = (await client.getOrders(world.exchange)).map((order) => ({
      orderNumber: order.order_number,
    }));
    await expectRefusal(world.build(bob, client.buildFillOrder, first), "SLIPPAGE");
    await expectRefusal(world.build(bob, client.buildCancelOrder, second), "FORBIDDEN");
    await expectRefusal(world.build(bob, client.buildExpireOrder, third), "NOT_EXPIRED");

    await swap(world.root, { quote: await quote({ tokenIn: eth, tokenOut: usdc, amountIn: 20n * E18 }) });
    const [usdcBefore, ethBefore] = [await world.balance(usdc, alice), await world.balance(eth, alice)];
    const { route } = decodeOrder((await client.getOrders(world.exchange))[0].message);
    const rested = 100n * E6 - 1000n;
    const expected = client.quoteRoute(await client.getMarket(world.exchange), {
      tokenIn: usdc,
      amountIn: rested,
      route,
    });
    await world.run(bob, client.buildFillOrder, first);
    await world.run(alice, client.buildCancelOrder, second);
    await fastForward(world.sandbox.rpcUrl, 2000);
    await world.run(bob, client.buildExpireOrder, third);

    expect((await world.balance(eth, alice)) - ethBefore).toBe(expected.amountOut);
    expect((await world.balance(usdc, alice)) - usdcBefore).toBe(2n * rested);
    await expectRefusal(world.build(bob, client.buildFillOrder, first), "UNKNOWN_ORDER");
  });
});

it("pushes a claim to an owner who has still to be registered", async () => {
  const carol = await world.createAccount("carol");
  const quoted = await quote({ tokenIn: usdc, tokenOut: dai, amountIn: E6 });
  const [, withoutRegistration] = await world.build(alice, client.buildSwap, {
    quote: quoted,
    recipientId: carol.accountId,
  });
  await expectRefusal(client.sendTransaction(alice, withoutRegistration), "NOT_REGISTERED");
  const owner = `near:${carol.accountId}`;
  expect(await client.getClaims(world.exchange, owner)).toMatchObject([
    { token_id: dai, amount: `${quoted.amountOut}` },
  ]);

  await world.run(bob, client.buildClaim, { tokenId: dai, owner });
  expect(await world.balance(dai, carol)).toBe(quoted.amountOut);
  await expectRefusal(world.build(carol, client.buildClaim, { tokenId: dai }), "NO_CLAIM");
});

it("withdraws the protocol's fees from every pool, leaving each token's books exact", async () => {
  await swap(alice, { quote: await quote({ tokenIn: eth, tokenOut: gem, amountIn: E18 }) });
  const dave = await world.createAccount("dave");
  const { liabilities } = await client.getSolvency(world.exchange, eth);
  expect(liabilities.fees).toBeGreaterThan(0n);
  await world.admin("withdraw_fees", { token_id: eth, receiver_id: dave.accountId });
  expect(await world.balance(eth, dave)).toBe(liabilities.fees);

  const { solvency } = await client.getHealth(world.exchange);
  expect(solvency.map(({ solvent, surplus }) => [solvent, surplus])).toEqual(Array(4).fill([true, 0n]));
});
