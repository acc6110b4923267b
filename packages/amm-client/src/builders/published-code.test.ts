import { afterAll, beforeAll, expect, it } from "vitest";
import { EXCHANGE_CODE, expectRefusal, methodsOf, NEAR, startNetwork, TOKEN_CODE } from "../../test/deployment.ts";
import * as client from "../index.ts";

let network;
beforeAll(async () => {
  network = await startNetwork();
});
afterAll(() => network?.sandbox.stop());

/** Checks that the signer spends no less than the cost on show, and no more than that with its gas. */
async function send(signer, transactions) {
  const { deposit, gasReserve } = client.transactionCost(transactions);
  const before = await client.getNearBalance(network.rpc, signer.accountId);
  await client.sendTransactions(signer, transactions, { waitUntil: "FINAL" });
  const spent = before - (await client.getNearBalance(network.rpc, signer.accountId));
  expect(spent).toBeGreaterThan(deposit);
  expect(spent).toBeLessThan(deposit + gasReserve);
  return spent;
}

it("publishes the token's code once, after which a stranger's token carries none and costs little", async () => {
  const { rpc, root } = network;
  const issuer = await network.createAccount("issuer", NEAR);
  const { accountId } = issuer;
  const tokenId = `gold.${accountId}`;
  const metadata = { name: "Gold", symbol: "GOLD", decimals: 6 };
  const request = { accountId, tokenId, code: TOKEN_CODE, metadata, totalSupply: 500n, published: true };
  await expectRefusal(client.buildCreateToken(rpc, request), "BAD_ARGUMENT", "not published");
  await expectRefusal(client.buildPublishCode(rpc, { accountId, code: TOKEN_CODE }), "NOT_ENOUGH_BALANCE");

  const publication = { accountId: root.accountId, code: TOKEN_CODE };
  await send(root, await client.buildPublishCode(rpc, publication));
  await expectRefusal(client.buildPublishCode(rpc, publication), "BAD_ARGUMENT", "published already");

  const creation = await client.buildCreateToken(rpc, request);
  expect(methodsOf(creation)).toEqual(["CreateAccount+Transfer+UseGlobalContract+new"]);
  expect(JSON.parse(client.exportTransactions(creation)).transactions[0].actions[2]).toEqual({
    type: "UseGlobalContract",
    code_hash: await client.codeHash(TOKEN_CODE),
  });
  expect(await send(issuer, creation)).toBeLessThan(NEAR / 25n);
  const transfer = { accountId, tokenId, receiverId: root.accountId, amount: 7n };
  await client.sendTransactions(issuer, await client.buildTokenTransfer(rpc, transfer));
  expect(await client.getTokenBalance(rpc, tokenId, root.accountId)).toBe(7n);
});

it("upgrades an exchange from published code at its owner's cost, and not out of the sponsor budget", async () => {
  const { rpc, root } = network;
  const { accountId } = root;
  const exchange = { rpc, exchangeId: `amm.${accountId}` };
  const request = { accountId, code: EXCHANGE_CODE };
  await send(root, await client.buildPublishCode(rpc, request));
  const init = { owner_id: accountId, bridge_id: "bridge.near", timelock_seconds: 0 };
  await send(root, await client.buildDeployExchange(rpc, { ...request, ...exchange, init, published: true }));
  expect((await client.getHealth(exchange, request)).matchesBuild).toBe(true);

  await client.sendTransactions(root, await client.buildFundSponsor(exchange, { accountId, amount: 10n * NEAR }));
  await client.sendTransactions(root, await client.buildAnnounceUpgrade(exchange, request));
  await client.sendTransactions(root, await client.buildApplyUpgrade(exchange, request));
  const { storage, sponsor, config } = await client.getHealth(exchange);
  expect(config.upgrade).toBeNull();
  expect(storage.usedBytes).toBeGreaterThan(EXCHANGE_CODE.length);
  expect(storage.balance).toBeGreaterThanOrEqual(storage.staked + storage.operatorBalance + sponsor.budget);
});
