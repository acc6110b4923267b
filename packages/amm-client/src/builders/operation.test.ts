import { poolCreationCost } from "@estuary/amm-contracts";
import { fastForward } from "@estuary/near-node";
import { generateKey } from "near-kit";
import { afterAll, beforeAll, expect, it } from "vitest";
import { EXCHANGE_CODE, expectRefusal, methodsOf, NEAR, startDeployment, TOKEN_CODE } from "../../test/deployment.ts";
import * as client from "../index.ts";
import { createKeySigner } from "../near-kit.ts";

const exchangeKey = generateKey();
let world;
let guardian;
let tokens;

const warningCodes = async (build) => (await client.getHealth(world.exchange, build)).warnings.map(({ code }) => code);

beforeAll(async () => {
  const init = { timelock_seconds: 1000, guardians: ["guardian.test.near"] };
  world = await startDeployment({ init, publicKey: exchangeKey.publicKey.toString() });
  guardian = await world.createAccount("guardian");
  tokens = await Promise.all(["aa", "bb", "cc", "dd", "ee"].map((name) => world.createToken(name, 6)));
  await world.createPool(tokens.slice(0, 2), [10n ** 9n, 10n ** 9n]);
});
afterAll(() => world?.sandbox.stop());

it("deploys in one transaction, for no more than the cost that it shows", async () => {
  const { rpc } = world;
  const { accountId } = guardian;
  const request = {
    accountId,
    exchangeId: `dex.${accountId}`,
    code: EXCHANGE_CODE,
    operatorBalance: 0n,
    init: { owner_id: accountId, bridge_id: "bridge.near" },
  };
  const transactions = await client.buildDeployExchange(rpc, request);
  expect(methodsOf(transactions)).toEqual(["CreateAccount+Transfer+DeployContract+new_subaccount"]);

  const { deposit, gasReserve } = client.transactionCost(transactions);
  const before = await client.getNearBalance(rpc, accountId);
  await client.sendTransactions(guardian, transactions, { waitUntil: "FINAL" });
  const spent = before - (await client.getNearBalance(rpc, accountId));
  expect(spent).toBeGreaterThan(deposit);
  expect(spent).toBeLessThan(deposit + gasReserve);

  const exchange = { rpc, exchangeId: request.exchangeId };
  expect(await client.getHealth(exchange, { code: EXCHANGE_CODE })).toMatchObject({ matchesBuild: true, locked: true });
  // With no operator's balance, the builder attaches what a listing costs.
  const listing = { accountId, method: "extend_whitelisted_tokens", args: { tokens } };
  await client.sendTransactions(guardian, await client.buildAdminCall(exchange, listing));
  expect((await client.getTokens(exchange)).map((token) => [token.listed, token.decimals])).toEqual(
    Array(5).fill([true, 6]),
  );

  const refused = (change) =>
    client.buildDeployExchange(rpc, { ...request, exchangeId: `new.${accountId}`, ...change });
  await expectRefusal(refused({ exchangeId: request.exchangeId }), "ACCOUNT_EXISTS");
  await expectRefusal(refused({ exchangeId: "dex.near" }), "BAD_ARGUMENT", `name.${accountId}`);
  await expectRefusal(refused({ code: new TextEncoder().encode("<html>") }), "BAD_ARGUMENT", "WebAssembly");
  await expectRefusal(refused({ init: { ...request.init, owner_id: "typo.near" } }), "UNKNOWN_ACCOUNT");
  await expectRefusal(refused({ operatorBalance: 1000n * NEAR }), "NOT_ENOUGH_BALANCE");
  const error = await refused({ publicKey: exchangeKey.secretKey }).catch((thrown) => thrown);
  expect(error.code).toBe("BAD_ARGUMENT");
  expect(error.message).not.toContain(exchangeKey.secretKey.slice(8));
});

it("creates a keyless token with a large icon and a name that is not ASCII", async () => {
  const { rpc, root } = world;
  const metadata = {
    name: "Złoty 💧",
    symbol: "PLN",
    decimals: 2,
    icon: `data:image/png;base64,${"A".repeat(15_000)}`,
  };
  const request = {
    accountId: root.accountId,
    tokenId: "pln.test.near",
    code: TOKEN_CODE,
    metadata,
    totalSupply: 500n,
    ownerId: guardian.accountId,
  };
  await client.sendTransactions(root, await client.buildCreateToken(rpc, request));
  expect(await client.getTokenMetadata(rpc, request.tokenId)).toMatchObject(metadata);
  expect(await world.balance(request.tokenId, guardian)).toBe(500n);
  expect(await rpc.accessKeys(request.tokenId)).toEqual([]);

  const refused = (change) =>
    client.buildCreateToken(rpc, { ...request, tokenId: "new.test.near", metadata: { ...metadata, ...change } });
  await expectRefusal(refused({ icon: metadata.icon.repeat(2) }), "TOO_LARGE");
  await expectRefusal(refused({ icon: "javascript:alert(1)" }), "BAD_ARGUMENT");
  await expectRefusal(refused({ symbol: " " }), "BAD_ARGUMENT");
});

it("reads every page of pools at one block", async () => {
  const { exchange, root, rpc } = world;
  const before = await client.pinExchange(exchange);
  const pools = await client.getPools(before);
  const call = client.functionCall(
    "add_simple_pool",
    { tokens: tokens.slice(0, 2), fee: 5 },
    10n ** 13n,
    poolCreationCost(2, 0),
  );
  const batches = client.batchTransactions(
    Array(104).fill({ signerId: root.accountId, receiverId: exchange.exchangeId, actions: [call] }),
  );
  expect(batches).toHaveLength(4);
  await Promise.all(batches.map((batch) => client.sendTransaction(root, batch)));

  expect((await client.getPools(exchange)).map((pool) => pool.id)).toEqual([...Array(pools.length + 104).keys()]);
  expect(await client.getPools(before)).toEqual(pools);
  const solvency = await client.getSolvency(exchange, tokens[0]);
  expect(solvency).toMatchObject({
    owed: pools[0].reserves[0],
    balance: await client.getTokenBalance(rpc, tokens[0], exchange.exchangeId),
  });
});

it("lets a guardian pause, and only the owner resume", async () => {
  const request = { tokenIn: tokens[0], tokenOut: tokens[1], amountIn: 1000n };
  await world.run(guardian, client.buildAdminCall, { method: "pause", args: { token_id: tokens[1] } });
  const market = await client.getMarket(world.exchange);
  expect(() => client.quoteSwap(market, request)).toThrow(`Trading in ${tokens[1]} is paused`);
  await expectRefusal(world.build(world.root, client.buildAddLiquidity, { poolId: 0, amounts: [99n, 99n] }), "PAUSED");
  await expectRefusal(
    world.build(guardian, client.buildAdminCall, { method: "resume" }),
    "FORBIDDEN",
    "Only the owner, test.near,",
  );
  expect(await warningCodes()).toContain("PAUSED");
  await world.admin("resume", { token_id: tokens[1] });
});

it("gives one token to a pool from the owner's wallet", async () => {
  const [first, second] = (await client.getPool(world.exchange, 0)).reserves;
  await world.admin("add_one_sided_liquidity", { pool_id: 0, token_id: tokens[0], amount: "5" });
  expect((await client.getPool(world.exchange, 0)).reserves).toEqual([first + 5n, second]);
});

it("shows tokens sent with no hook as a surplus, then recovers and returns them", async () => {
  const { exchange } = world;
  await world.give(tokens[0], { accountId: exchange.exchangeId }, 77n);
  expect((await client.getSolvency(exchange, tokens[0])).surplus).toBe(77n);
  await world.admin("announce_recovery", { token_id: tokens[0], amount: "77" });
  await fastForward(world.sandbox.rpcUrl, 3000);
  await world.admin("apply_recovery", { token_id: tokens[0] });
  expect(await warningCodes()).toContain("STRAYS");
  await world.admin("return_stray", { token_id: tokens[0], amount: "77", recipient: `near:${guardian.accountId}` });
  expect(await world.balance(tokens[0], guardian)).toBe(77n);
});

it("refuses a ramp that would rise more than tenfold in a day, as the exchange does", async () => {
  const { exchange, root, rpc } = world;
  const pool_id = await world.createPool(tokens.slice(2, 4), [10n ** 9n, 10n ** 9n], { amp: 10 });
  const ramp = async (amp_factor, days) => {
    const ends_at = (await rpc.block()).timestamp + days * 86_400 + 600;
    return { method: "ramp_amp", args: { pool_id, amp_factor, ends_at } };
  };
  await world.run(root, client.buildAdminCall, await ramp(100, 1));
  while ((await client.getRampLimits(exchange)).get(pool_id).amp < 20) await fastForward(world.sandbox.rpcUrl, 10_000);

  const steep = await ramp(200, 1);
  await expectRefusal(world.build(root, client.buildAdminCall, steep), "BAD_ARGUMENT", "may be 100 at most");
  const actions = [client.functionCall("ramp_amp", steep.args, 10n ** 14n, 1n)];
  const unchecked = client.sendTransaction(root, {
    signerId: root.accountId,
    receiverId: exchange.exchangeId,
    actions,
  });
  await expect(unchecked).rejects.toThrow("may be 100 at most");
  await world.run(root, client.buildAdminCall, await ramp(200, 3));
});

it("locks the account, and then upgrades it through the timelock", async () => {
  const { exchange, root, rpc } = world;
  expect(await warningCodes()).toContain("UNLOCKED");
  const self = createKeySigner({ rpc, accountId: exchange.exchangeId, secretKey: exchangeKey.secretKey });
  await client.sendTransactions(self, await client.buildLockAccount(exchange));
  await expectRefusal(client.buildLockAccount(exchange), "BAD_ARGUMENT", "locked already");

  // The same module with a 2^18-byte custom section: more than the operator's balance pays for.
  const code = Buffer.concat([EXCHANGE_CODE, Buffer.from([0, 0x80, 0x80, 0x10]), Buffer.alloc(2 ** 18)]);
  await expectRefusal(world.build(root, client.buildApplyUpgrade, { code }), "NOT_ANNOUNCED");
  await world.run(root, client.buildAnnounceUpgrade, { code });
  await expectRefusal(world.build(root, client.buildApplyUpgrade, { code }), "TIMELOCK");
  expect(await warningCodes({ code })).toEqual(["CODE_MISMATCH", "SPONSOR_LOW", "UPGRADE_PENDING"]);

  await fastForward(world.sandbox.rpcUrl, 3000);
  await world.run(root, client.buildApplyUpgrade, { code });
  expect(await client.getHealth(exchange, { code })).toMatchObject({
    matchesBuild: true,
    locked: true,
    config: { upgrade: null },
  });
});

it("warns while a removed guardian serves out the timelock", async () => {
  await world.admin("set_guardians", { guardians: [] });
  expect(await warningCodes()).toContain("GUARDIANS_LEAVING");
  await fastForward(world.sandbox.rpcUrl, 3000);
  expect(await warningCodes()).not.toContain("GUARDIANS_LEAVING");
});

it("hands over ownership in two steps", async () => {
  await expectRefusal(world.build(guardian, client.buildAdminCall, { method: "accept_ownership" }), "FORBIDDEN");
  await world.admin("propose_owner", { owner_id: guardian.accountId });
  const withdrawal = { method: "propose_owner", args: { owner_id: null } };
  expect(await world.build(world.root, client.buildAdminCall, withdrawal)).toMatchObject([
    { description: "Withdraw the offer of ownership" },
  ]);
  await world.run(guardian, client.buildAdminCall, { method: "accept_ownership" });
  expect((await client.getConfig(world.exchange)).owner_id).toBe(guardian.accountId);
  await world.run(guardian, client.buildAdminCall, {
    method: "propose_owner",
    args: { owner_id: world.root.accountId },
  });
  await world.admin("accept_ownership");
});
