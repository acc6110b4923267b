// A market with dollar prices, on a second server whose operator has named stablecoins and logos.
import { readFile } from "node:fs/promises";
import {
  buildAddLiquidity,
  buildAdminCall,
  buildCreatePool,
  buildCreateToken,
  createdPoolId,
} from "@estuary/amm-client";
import { TOKEN_WASM_PATH } from "@estuary/amm-contracts/wasm";
import { buildSwap, quoteSwap, sendSteps } from "@estuary/bridge-adapter";
import { displayOf, signersOf } from "@estuary/devnet";
import { createApiClient } from "@estuary/server/api";
import { afterAll, beforeAll, vi } from "vitest";
import { PATIENCE, sendAs, visit, world } from "./session.ts";

export const USD = 1_000_000n;
const HOSTILE = "<b>WWWWWWWWWWWWWWWW</b>\u202e";

export const dollarsIn = (text) => {
  const [, sign, digits, unit] = /(−?)\$([\d,.]+)(M?)/.exec(text) ?? [];
  return (sign ? -1 : 1) * Number(digits?.replaceAll(",", "")) * (unit ? 1e6 : 1);
};
export const shown = async (locator) => dollarsIn(await locator.innerText());
export const cell = (row, title) => row.locator(`td[data-label="${title}"]`);
export const rowOf = (table, poolId) => table.locator("tbody tr").filter({ hasText: new RegExp(`Pool ${poolId} ·`) });

/** Filled in before the first test: `hostile` and `fake` (a token and its pool), `dust` (a pool), and the server's `prices`. */
export const made = {};
let server;

export const open = (path, account, options) => visit(path, account, { baseURL: server.url, ...options });
export const onNear = (key) => `near:${world.devnet.tokens[key].nearId}`;

async function launch(name, symbol, amounts) {
  const { issuer } = world.devnet.accounts;
  const { accountId } = issuer.near;
  const tokenId = `${name}.${accountId}`;
  const metadata = { decimals: 6, name: symbol, symbol };
  const request = { accountId, tokenId, code: await readFile(TOKEN_WASM_PATH), totalSupply: 10n ** 15n, metadata };
  await sendAs(issuer, buildCreateToken(world.adapter.rpc, request));
  return { tokenId, poolId: await fill([tokenId, world.devnet.tokens.ethUsdc.nearId], amounts) };
}

async function fill(tokens, amounts) {
  const { issuer } = world.devnet.accounts;
  const { accountId } = issuer.near;
  const outcomes = await sendAs(issuer, buildCreatePool(world.exchange, { accountId, tokens, feeBps: 30 }));
  const poolId = createdPoolId(outcomes, world.exchange.exchangeId);
  await sendAs(issuer, buildAddLiquidity(world.exchange, { accountId, poolId, amounts }));
  return poolId;
}

export async function swapAs(role, request) {
  const account = world.devnet.accounts[role];
  const quote = await quoteSwap(world.adapter, { sender: account.near.accountId, ...request });
  await sendSteps(world.adapter, await buildSwap(world.adapter, quote), await signersOf(world.devnet.network, account));
  return quote;
}

export function useMarket() {
  beforeAll(async () => {
    const { devnet } = world;
    const { tokens, accounts } = devnet;
    await devnet.mint(onNear("ethUsdc"), `near:${accounts.issuer.near.accountId}`, 100_000n * USD);
    made.hostile = await launch("wide", HOSTILE, [10_000n * USD, 20_000n * USD]);
    made.fake = await launch("imitation", "USDC", [USD, 100n * USD]);
    const listing = { method: "extend_whitelisted_tokens", args: { tokens: [made.fake.tokenId] } };
    await sendAs(
      accounts.operator,
      buildAdminCall(world.exchange, { accountId: accounts.operator.near.accountId, ...listing }),
    );
    // A dust pool that puts a SOL at a million dollars.
    await devnet.mint(onNear("sol"), `near:${accounts.issuer.near.accountId}`, 10n ** 9n);
    made.dust = await fill([tokens.sol.nearId, tokens.ethUsdc.nearId], [10n ** 3n, USD]);
    await devnet.advanceTime(3_700);

    // The imitation's pool has had its price for an hour, and only now gets the depth to go with it.
    const deposit = { accountId: accounts.issuer.near.accountId, poolId: made.fake.poolId };
    await sendAs(
      accounts.issuer,
      buildAddLiquidity(world.exchange, { ...deposit, amounts: [100n * USD, 10_000n * USD] }),
    );
    const [usdc, hostile] = [onNear("ethUsdc"), `near:${made.hostile.tokenId}`];
    for (let round = 0; round < 2; round++) {
      const { amountOut } = await swapAs("issuer", { tokenIn: usdc, tokenOut: hostile, amountIn: 500n * USD });
      await devnet.advanceTime(60);
      await swapAs("issuer", { tokenIn: hostile, tokenOut: usdc, amountIn: amountOut });
    }
    server = await world.serve(displayOf(devnet));
    const api = createApiClient(server.url);
    await vi.waitUntil(async () => (await api.getSwaps({ pool: made.hostile.poolId })).items.length === 4, PATIENCE);
    made.prices = new Map((await api.getPrices()).items.map((price) => [price.tokenId, price.dollars]));
  }, 300_000);
  afterAll(() => server?.stop());
}
