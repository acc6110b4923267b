// State that a release wrote must open in every later one. Each file of test/state holds one record of every kind
// and the views that they gave. Never regenerate a released one: a new version adds a file of its own.
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { EXCHANGE_WASM, NEAR, startChain, TOKEN_WASM, YOCTO } from "../../../test/chain.ts";
import { startSteppedChain } from "../../../test/stepped-chain.ts";
import { STATE_VERSION, STORAGE_BYTES, storageCost } from "../../interface/index.ts";
import { KEY } from "../ledger/keys.ts";

const fixture = (version) =>
  JSON.parse(readFileSync(new URL(`../../../test/state/v${version}.json`, import.meta.url), "utf8"));
const stored = fixture(1);
/** All that the migration may change. */
const MIGRATED = {
  get_config: (config) => ({
    ...config,
    state_version: STATE_VERSION,
    operator_balance: `${BigInt(config.operator_balance) - storageCost(STORAGE_BYTES.parkedClaims)}`,
  }),
  metadata: (metadata) => ({ ...metadata, version: `${STATE_VERSION}` }),
};
let chain;

beforeAll(async () => {
  chain = await startChain();
});
afterAll(() => chain?.stop());

async function restore(accountId, code, records, encoding) {
  const account = await chain.account(accountId, code);
  const base64 = (text, from) => Buffer.from(text, from).toString("base64");
  const data = Object.entries(records).map(([key, value]) => ({
    Data: { account_id: accountId, data_key: base64(key), value: base64(value, encoding) },
  }));
  await account.patchStateRecords({ records: data });
  return account;
}

test("version 1 opens whole, and its owners can take their tokens out", async () => {
  const exchange = await restore("estuary.near", EXCHANGE_WASM, stored.exchange);
  const token = await restore("a.near", TOKEN_WASM, stored.token, "hex");
  await chain.call(exchange, exchange, "migrate");
  for (const [contract, method, args, before] of stored.views) {
    const result = MIGRATED[method]?.(before) ?? before;
    expect({ [method]: await chain.view(contract, method, args) }).toMatchObject({ [method]: result });
  }

  const lp = await chain.account("lp.near");
  const before = await chain.balance(token, lp);
  await chain.call(lp, exchange, "cancel_order", { order_number: 0 }, YOCTO);
  await chain.call(lp, exchange, "remove_liquidity", { pool_id: 0, shares: 10n ** 20n, min_amounts: [1n, 1n] }, YOCTO);
  const withdrawn = await chain.call(lp, exchange, "withdraw", { token_id: token, amount: 0n }, YOCTO);
  expect(await chain.balance(token, lp)).toBe(before + BigInt(withdrawn.value) + 10n ** 18n - 1000n);
});

test("version 2 opens whole, and a parked claim comes out of it", async () => {
  const { now, exchange: records, views, parked } = fixture(2);
  // Fees and guardians depend on the time, which this chain lets us set.
  const { runtime, account, call, view } = startSteppedChain();
  const exchange = await account("estuary.near", EXCHANGE_WASM);
  runtime.now = now;
  for (const [key, value] of Object.entries(records)) runtime.patch("estuary.near", key, Buffer.from(value));
  await call(exchange, exchange, "migrate");
  for (const [method, args, result] of views)
    expect({ [method]: await view(exchange, method, args) }).toMatchObject({ [method]: result });

  await call(await account("anyone.near"), exchange, "restore_claim", parked, { deposit: NEAR });
  expect(await view(exchange, "get_claim", parked)).toMatchObject({ amount: parked.amount, max_fee: parked.max_fee });
});

test("the latest fixture has every kind of record, and no two kinds or splittings share a key", () => {
  const initials = Object.values(KEY).map((key) => (typeof key === "string" ? key : key("", "")).charAt(0));
  expect(new Set(Object.keys(fixture(STATE_VERSION).exchange).map((key) => key.charAt(0)))).toEqual(new Set(initials));
  expect(new Set(initials).size).toBe(initials.length);
  expect(KEY.position(1, "1x")).not.toBe(KEY.position(11, "x"));
  expect(KEY.claim("near:a", "bc")).not.toBe(KEY.claim("near:ab", "c"));
  expect(KEY.tokenPoolAt("a1", 1)).not.toBe(KEY.tokenPoolAt("a", 11));
});
