// Each record, at the largest it can be, fits the bytes that are billed for it.
import { afterAll, beforeAll, expect } from "vitest";
import { story } from "../../../../../tests/story.ts";
import { NEAR, PUPPET_WASM, YOCTO } from "../../../test/chain.ts";
import { hop, startExchange } from "../../../test/exchange.ts";
import {
  MAX_GUARDIANS,
  MAX_ORDER_LENGTH,
  PREPAID_CLAIMS,
  poolCreationCost,
  RESERVED_CLAIMS,
  STORAGE_BYTES,
  storageCost,
} from "../../interface/index.ts";
import { KEY } from "../ledger/keys.ts";

const HUGE = 10n ** 38n;
const long = (label) => label.padEnd(64, "z");
let w, user, x, y;

/** Bytes by which the exchange's storage grows. */
async function growth(act) {
  const before = await w.storageUsage(w.exchange);
  await act();
  return (await w.storageUsage(w.exchange)) - before;
}

/** Bytes that the operator is billed, less the growth. */
async function operatorMargin(act) {
  const balance = async () => BigInt((await w.get("get_config")).operator_balance);
  const before = await balance();
  const bytes = await growth(act);
  return Number((before - (await balance())) / storageCost(1)) - bytes;
}

beforeAll(async () => {
  w = await startExchange({ protocol_share_bps: 5000 });
  const options = { listed: false, code: PUPPET_WASM, supply: 3n * HUGE };
  [x, y, user] = [await w.token(long("x"), options), await w.token(long("y"), options), await w.account(long("user"))];
  const metadata = { returns: JSON.stringify({ symbol: "\u0001".repeat(99), decimals: 24 }) };
  for (const token of [x, y]) await w.script(token, "ft_metadata", metadata);
});
afterAll(() => w?.stop());

const step = story();

step("an account, its deposits, a pool and a position", async () => {
  expect(
    await growth(() => w.call(user, w.exchange, "storage_deposit", {}, { deposit: 9000n * NEAR })),
  ).toBeLessThanOrEqual(STORAGE_BYTES.account);

  const bytes = await growth(async () => {
    await w.call(
      user,
      w.exchange,
      "add_stable_swap_pool",
      { tokens: [x, y], fee: 1000, amp_factor: 1_000_000 },
      { deposit: NEAR },
    );
    for (const token of [x, y]) await w.deposit(user, token, 2n * HUGE);
    await w.call(
      user,
      w.exchange,
      "add_stable_liquidity",
      { pool_id: 0, amounts: [HUGE / 2n, HUGE / 2n], min_shares: 0n },
      YOCTO,
    );
    for (const [from, to] of [
      [x, y],
      [y, x],
      [x, y],
    ]) {
      await w.wait(1700);
      await w.call(user, w.exchange, "swap", { actions: [hop(0, from, to, { amount_in: HUGE / 2n })] }, YOCTO);
    }
  });
  const { deposit, position, claim } = STORAGE_BYTES;
  const billed = Number(poolCreationCost(2, 2) / storageCost(1)) - 2 * PREPAID_CLAIMS * claim + 2 * deposit + position;
  expect(bytes).toBeLessThanOrEqual(billed);
});

step("the operator's settings", async () => {
  expect(await operatorMargin(() => w.admin("extend_whitelisted_tokens", { tokens: [x] }))).toBeGreaterThanOrEqual(0);
  expect(
    await operatorMargin(() => w.admin("set_referrer", { account_id: user, share_bps: 10_000 })),
  ).toBeGreaterThanOrEqual(0);
  await w.script(w.bridge, "get_token_address", { returns: `"${long("base:")}"` });
  await w.script(w.bridge, "get_token_decimals", { returns: '{"decimals":0,"origin_decimals":38}' });
  expect(
    await operatorMargin(() => w.admin("confirm_route", { token_id: x, chain: "base", fee: HUGE })),
  ).toBeGreaterThanOrEqual(0);
});

step("a resting order and a claim", async () => {
  await w.admin("set_sponsorship", { token_id: x, fee: HUGE / 1000n });
  await w.call(w.owner, w.exchange, "fund_sponsor", {}, { deposit: NEAR });
  const order = {
    id: "i".repeat(11),
    refundTo: `near:${long("a")}`,
    recipient: `near:${long("b")}`,
    minDelivered: HUGE,
    mayRest: true,
    registerRecipient: true,
    unwrapNear: true,
    maxTwapDeviationBps: 9999,
  };
  const message = await w.order({
    ...order,
    route: [
      { poolId: 0, outIndex: 1 },
      { poolId: 0, outIndex: 0 },
      { poolId: 0, outIndex: 1 },
      { poolId: 0, outIndex: 0 },
    ],
  });
  expect(message.length).toBeGreaterThan(MAX_ORDER_LENGTH - 5);

  const rest = async () => expect((await w.bridged(x, HUGE / 10n, message)).events("order_rested")).toHaveLength(1);
  expect(await growth(rest)).toBeLessThanOrEqual(STORAGE_BYTES.order);

  const refund = await w.order({ ...order, mayRest: false });
  await w.call(x, x, "ft_transfer", { receiver_id: w.bridge, amount: HUGE / 2n }, YOCTO);
  await w.script(x, "ft_transfer", { panic: "no" });
  const hold = async () =>
    expect((await w.transfer(w.bridge, x, HUGE / 2n, refund)).events("claim_changed")).toHaveLength(1);
  expect(await growth(hold)).toBeLessThanOrEqual(STORAGE_BYTES.claim);
});

step("a fee's history, a recovery's tally and guardians who are leaving", async () => {
  await w.admin("set_fee_setter", { account_id: user });
  const changes = [
    ...[1n, 2n, 3n, 4n].map((step) => () => w.admin("set_route_fee", { token_id: x, chain: "base", fee: HUGE + step })),
    () => w.call(user, w.exchange, "set_route_fee", { token_id: x, chain: "base", fee: HUGE }, YOCTO),
    () => w.admin("announce_recovery", { token_id: y, amount: HUGE }),
  ];
  for (const change of changes) expect(await operatorMargin(change)).toBeGreaterThanOrEqual(0);

  const team = (name) => Array.from({ length: MAX_GUARDIANS }, (_, i) => long(`${name}${i}`));
  await w.admin("set_guardians", { guardians: team("old") });
  expect(await operatorMargin(() => w.admin("set_guardians", { guardians: team("new") }))).toBeGreaterThanOrEqual(0);
});

step("a full reserve fits the records that its listing prepaid", async () => {
  await w.admin("withdraw_sponsor", { amount: (await w.get("get_config")).sponsor_budget });
  const refund = async (i) =>
    w.transfer(w.bridge, x, HUGE / 100n, await w.order({ refundTo: `near:${long(`r${i}`)}`, deadline: 1 }));
  await w.script(x, "ft_transfer", null);
  await w.call(x, x, "ft_transfer", { receiver_id: w.bridge, amount: HUGE / 5n }, YOCTO);
  await w.script(x, "ft_transfer", { panic: "no" });
  for (let i = 0; i < PREPAID_CLAIMS + RESERVED_CLAIMS; i++) await refund(i);

  const record = (await w.exchange.viewStateRaw(KEY.reserve(x.accountId)))[0].value;
  const entries = JSON.parse(Buffer.from(record, "base64").toString());
  expect(entries).toHaveLength(RESERVED_CLAIMS);
  // The widest entry is a NEAR owner's, whose bound is 0, or a Solana owner's with a bound as long as the amount.
  const widest = Math.max(
    ...[
      [`near:${long("r")}`, `${HUGE}`, "0", 0],
      [`sol:${"z".repeat(44)}`, `${HUGE}`, `${HUGE}`, 1],
    ].map((entry) => JSON.stringify(entry).length),
  );
  expect(JSON.stringify(entries[0]).length).toBeLessThanOrEqual(widest);
  expect(40 + 65 + RESERVED_CLAIMS * (widest + 1) + 1).toBeLessThanOrEqual(PREPAID_CLAIMS * STORAGE_BYTES.claim);
});
