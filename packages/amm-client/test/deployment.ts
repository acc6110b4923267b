// An exchange on a fresh node, set up through this package alone.
import { readFileSync } from "node:fs";
import { EXCHANGE_WASM_PATH, TOKEN_WASM_PATH } from "@estuary/amm-contracts/wasm";
import { startSandbox } from "@estuary/near-node";
import { generateKey } from "near-kit";
import { expect } from "vitest";
import * as client from "../src/index.ts";
import { createKeySigner } from "../src/near-kit.ts";

export const NEAR = 10n ** 24n;
export const EXCHANGE_CODE = readFileSync(EXCHANGE_WASM_PATH);
export const TOKEN_CODE = readFileSync(TOKEN_WASM_PATH);

export const methodsOf = (transactions) =>
  transactions.map(({ actions }) => actions.map((action) => action.methodName ?? action.type).join("+"));

export async function expectRefusal(promise, code, message = "") {
  await expect(promise).rejects.toMatchObject({ code, message: expect.stringContaining(message) });
}

export async function startNetwork() {
  const sandbox = await startSandbox();
  const rpc = client.createNearRpc({ url: sandbox.rpcUrl });
  const root = createKeySigner({ rpc, accountId: sandbox.rootAccountId, secretKey: sandbox.rootSecretKey });

  async function createAccount(name, balance = 100n * NEAR) {
    const key = generateKey();
    const accountId = `${name}.${root.accountId}`;
    const actions = [
      { type: "CreateAccount" },
      { type: "Transfer", deposit: balance },
      { type: "AddKey", publicKey: key.publicKey.toString() },
    ];
    await client.sendTransaction(root, { signerId: root.accountId, receiverId: accountId, actions });
    return createKeySigner({ rpc, accountId, secretKey: key.secretKey });
  }

  async function createToken(name, decimals) {
    const tokenId = `${name}.${root.accountId}`;
    const metadata = { name, symbol: name.toUpperCase(), decimals };
    const request = { accountId: root.accountId, tokenId, code: TOKEN_CODE, metadata, totalSupply: 10n ** 36n };
    await client.sendTransactions(root, await client.buildCreateToken(rpc, request));
    return tokenId;
  }

  return { sandbox, rpc, root, createAccount, createToken };
}

/** `root` owns the exchange and holds every token's supply. */
export async function startDeployment({ init = {}, publicKey } = {}) {
  const network = await startNetwork();
  const { rpc, root } = network;
  const exchange = { rpc, exchangeId: `amm.${root.accountId}` };
  const deployment = await client.buildDeployExchange(rpc, {
    accountId: root.accountId,
    exchangeId: exchange.exchangeId,
    code: EXCHANGE_CODE,
    publicKey,
    init: { owner_id: root.accountId, bridge_id: "bridge.test.near", ...init },
  });
  await client.sendTransactions(root, deployment);

  const build = (signer, builder, request) => builder(exchange, { accountId: signer.accountId, ...request });
  const run = async (signer, builder, request) =>
    client.sendTransactions(signer, await build(signer, builder, request));

  return {
    ...network,
    exchange,
    build,
    run,
    admin: (method, args) => run(root, client.buildAdminCall, { method, args }),
    balance: (tokenId, { accountId }) => client.getTokenBalance(rpc, tokenId, accountId),
    async give(tokenId, { accountId: receiverId }, amount) {
      const request = { accountId: root.accountId, tokenId, receiverId, amount };
      await client.sendTransactions(root, await client.buildTokenTransfer(rpc, request));
    },
    async createPool(tokens, amounts, settings = {}) {
      const outcomes = await run(root, client.buildCreatePool, { tokens, feeBps: 30, ...settings });
      const poolId = client.createdPoolId(outcomes, exchange.exchangeId);
      await run(root, client.buildAddLiquidity, { poolId, amounts });
      return poolId;
    },
  };
}
