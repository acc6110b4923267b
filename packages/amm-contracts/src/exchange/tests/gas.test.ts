// Pins the execution gas of every method. After a deliberate change, run this file with UPDATE_GAS=1.
import { readFileSync, writeFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { auctionTerms, bidMessage } from "../../../test/auctions.ts";
import { E18, EXCHANGE_WASM, NEAR, PUPPET_WASM, REGISTRATION, TOKEN_WASM, toJson } from "../../../test/chain.ts";
import { codeHashOf, hop, startExchange } from "../../../test/exchange.ts";
import { Outcome } from "../../../test/outcome.ts";
import { evmWallet, signAction, signLeave } from "../../../test/wallets.ts";
import { ATTACHED_GAS, cancelOrderAction, FIRST_CONCENTRATED_POOL_ID, GAS } from "../../interface/index.ts";
import { EXCHANGE_ABI_PATH, TOKEN_ABI_PATH } from "../../wasm.ts";

const SNAPSHOT = new URL("../../../gas-snapshot.json", import.meta.url);
/** Gas is exact for given inputs, but block times follow the clock, and their digits are inputs. */
const TOLERANCE = 0.01;
const CALLBACK_MARGIN = 3;
const ETH = `eth:0x${"ab".repeat(20)}`;

const signer = evmWallet("gas");
const measured = {};
let w;
let costliestCallback = 0;

beforeAll(async () => {
  w = await startExchange({ wnear_id: "wrap.near", protocol_share_bps: 2000, timelock_seconds: 0 });
});
afterAll(() => w?.stop());

/** Runs a call with four fifths of the gas that clients attach to it, and records it in Ggas. */
async function record(label, budget, signer, contract, method, args, deposit, subject = w.exchange) {
  await w.wait(2);
  const outcome = await w.send(signer, contract, method, args, { deposit, gas: (ATTACHED_GAS[budget] * 4n) / 5n });
  const receipts = outcome.receiptsOf(subject);
  expect(
    [outcome.succeeded, ...receipts.map(({ status }) => !status.Failure)],
    `${label} ${outcome.failures}`,
  ).not.toContain(false);
  measured[label] = Math.round(outcome.executionGas(subject) / 1e9);
  if (subject === w.exchange)
    costliestCallback = Math.max(costliestCallback, ...receipts.slice(1).map((receipt) => Outcome.gasOf(receipt)));
  return outcome;
}

/** The methods that change state, but for callbacks, which count towards the call that schedules them. */
function callsIn(abiPath) {
  const { functions } = JSON.parse(readFileSync(abiPath, "utf8")).body;
  return functions
    .filter(({ kind, modifiers }) => kind === "call" && !modifiers?.includes("private"))
    .map(({ name }) => name);
}

test("every method stays at its pinned gas, within the gas that clients attach", async () => {
  const [a, b] = [await w.token("a.near", { sponsorFee: 1000n }), await w.token("b.near", { sponsorFee: 1000n })];
  const wnear = await w.token("wrap.near", { code: PUPPET_WASM });
  const [user, receiver, c] = [w.owner, await w.puppet("receiver.near"), await w.token("c.near", { listed: false })];
  const call = (label, args = {}, budget = "plain", deposit = 1n) =>
    record(label, budget, user, w.exchange, label.split(",")[0], args, deposit);
  const send = (label, from, message, budget = "swap") => {
    const args = { receiver_id: w.exchange, amount: E18, msg: typeof message === "string" ? message : toJson(message) };
    return record(`ft_on_transfer, ${label}`, budget, from, a, "ft_transfer_call", args, 1n);
  };
  const onToken = (method, args, budget, deposit = 1n) =>
    record(`token ${method}`, budget, a, a, method, args, deposit, a);
  const ending = async (name, outcome) => expect((await outcome).events(name), name).not.toEqual([]);

  await onToken("storage_deposit", { account_id: receiver }, "plain", REGISTRATION);
  await onToken("ft_transfer", { receiver_id: receiver, amount: E18 }, "plain");
  await onToken("ft_transfer_call", { receiver_id: receiver, amount: E18, msg: "" }, "deposit");

  await call("storage_deposit", {}, "plain", NEAR);
  await call("storage_unregister");
  await w.join(user);
  await call("storage_withdraw", { amount: 1000n });
  await call("register_tokens", { token_ids: [wnear] });
  await call("unregister_tokens", { token_ids: [wnear] });
  for (const token of [a, b, wnear]) await w.deposit(user, token, 10_000n * E18);
  for (const holder of [user, w.bridge]) await w.give(a, holder, 1000n * E18);
  await send("deposit", user, "", "deposit");

  const amounts = [1000n * E18, 1000n * E18];
  await call("extend_whitelisted_tokens", { tokens: [c] }, "withQueries");
  await call("remove_whitelisted_tokens", { tokens: [c] });
  await call("refresh_token", { token_id: c }, "withQueries", 0n);
  await call("add_simple_pool", { tokens: [a, b], fee: 30 }, "withQueries", NEAR);
  await call("add_stable_swap_pool", { tokens: [a, wnear], fee: 4, amp_factor: 100 }, "withQueries", NEAR);
  await call("add_liquidity", { pool_id: 0, amounts });
  await call("add_stable_liquidity", { pool_id: 1, amounts, min_shares: 0n });
  await call("remove_liquidity", { pool_id: 0, shares: E18, min_amounts: [0n, 0n] });
  await call("remove_liquidity_by_tokens", { pool_id: 1, amounts: [E18, 0n], max_burn_shares: 2n * E18 });
  await call("add_one_sided_liquidity", { pool_id: 0, token_id: a, amount: E18 });
  await call("mft_register", { token_id: ":0", account_id: receiver });
  await call("mft_transfer", { token_id: ":0", receiver_id: receiver, amount: E18 });
  await call("mft_transfer_call", { token_id: ":0", receiver_id: receiver, amount: E18, msg: "" }, "deposit");
  await w.call(user, w.exchange, "mft_register", { token_id: ":1", account_id: receiver }, { deposit: NEAR });
  await record("mft_unregister", "plain", receiver, w.exchange, "mft_unregister", { token_id: ":1" }, 1n);

  await call("fund_sponsor", {}, "plain", NEAR);
  await call("withdraw_sponsor", { amount: 1000n });
  await call("withdraw_operator_balance", { amount: 1000n });
  await call("set_sponsorship", { token_id: b, fee: 1000n });
  await call("set_referrer", { account_id: user, share_bps: 100 });
  await call("set_protocol_share", { share_bps: 2000 });
  await call("prepay_claims", { token_id: a }, "plain", NEAR / 100n);
  await w.route(a, "eth", 1000n);
  await call("confirm_route", { token_id: b, chain: "eth", fee: 1000n }, "withQueries");

  await send("swap", user, { actions: [hop(0, a, b)] });
  await ending(
    "payout",
    send("stable swap paid as NEAR", user, { actions: [hop(1, a, wnear)], skip_unwrap_near: false }),
  );
  await ending(
    "claim_changed",
    send("NEAR for no account", user, {
      actions: [hop(1, a, wnear)],
      skip_unwrap_near: false,
      swap_out_recipient: "ghost.near",
    }),
  );
  await ending(
    "payout",
    send("swap to a new account", user, { actions: [hop(0, a, b)], swap_out_recipient: "new.near" }),
  );
  await ending(
    "claim_changed",
    send("swap that ends as a claim", user, { actions: [hop(1, a, wnear)], swap_out_recipient: "late.near" }),
  );
  await w.register(wnear, "late.near");
  await ending("payout", call("claim", { token_id: wnear, owner: "near:late.near" }, "payout", 0n));
  await call("swap", { actions: [hop(0, a, b, { amount_in: E18 })] }, "swap");
  await call("swap_by_output", { actions: [{ pool_id: 0, token_in: a, token_out: b, amount_out: E18 }] }, "swap");
  await ending("payout", call("withdraw", { token_id: a, amount: E18 }, "payout"));
  await call("collect_fees", { pool_ids: [0, 1] }, "plain", 0n);
  await ending("payout", call("withdraw_fees", { token_id: a }, "payout"));

  const order = (fields) => w.order({ refundTo: ETH, ...fields });
  const waiting = { minDelivered: 9n * E18, mayRest: true };
  await ending("payout", send("bridged order to another chain", w.bridge, await order({})));
  await ending("payout", send("bridged order refunded", w.bridge, await order({ deadline: 1 })));
  await w.script(w.bridge, "ft_on_transfer", { panic: "no" });
  await ending("claim_changed", send("bridged order that ends as a claim", w.bridge, await order({})));
  await w.script(w.bridge, "ft_on_transfer", null);
  await ending(
    "order_rested",
    send("bridged order that rests", w.bridge, await order({ ...waiting, deadline: (await w.now()) + 600 })),
  );
  await w.transfer(user, a, E18, await order({ ...waiting, refundTo: "near:owner.near" }));
  await w.transfer(user, a, E18, await order({ ...waiting, minDelivered: E18 }));
  await w.call(user, w.exchange, "swap", { actions: [hop(0, b, a, { amount_in: 100n * E18 })] }, { deposit: 1n });
  await w.wait(600);
  await ending("payout", call("expire_order", { order_number: 0 }, "payout", 0n));
  await ending("payout", call("cancel_order", { order_number: 1 }, "payout"));
  await ending("payout", call("fill_order", { order_number: 2 }, "swap", 0n));
  await send("stray", w.bridge, "?");
  await ending("payout", call("return_stray", { token_id: a, amount: E18, recipient: ETH }, "payout"));

  await call("register_integrator", { max_fee_bps: 10 }, "plain", NEAR);
  const splits = [{ shareBps: 5000, route: [{ poolId: 0, outIndex: 1 }] }];
  await ending(
    "integrator_paid",
    send("bridged order that splits", w.bridge, await order({ splits, integrator: { number: 0, feeBps: 10 } })),
  );
  const inParts = {
    parts: { count: 2, everySeconds: 60 },
    maxAverageLossBps: 9000,
    mayRest: true,
    refundTo: signer.address,
  };
  await ending("order_rested", send("bridged order in parts", w.bridge, await order(inParts)));
  await ending("order_part_filled", call("fill_order, a part", { order_number: 3 }, "swap", 0n));
  const signed = await signAction(w, signer, cancelOrderAction(3, "test"));
  await ending("payout", call("cancel_order, signed and partly filled", { order_number: 3, signed }, "maximum", 0n));
  const zapped = { route: [], zap: { poolId: 0 }, refundTo: signer.address };
  await ending("liquidity_added", send("bridged zap", w.bridge, await order(zapped)));
  await ending("payout", call("leave_pool, signed", await signLeave(w, signer), "maximum", 0n));
  await w.transfer(w.bridge, a, E18, await order({ ...zapped, homeAt: 1 }));
  await ending("payout", call("send_position_home", { pool_id: 0, owner: signer.address, home_at: 1 }, "maximum", 0n));

  await call("add_concentrated_pool", { tokens: [a, b], fee: 5, sqrt_price: 2n ** 96n }, "withQueries", NEAR);
  const [poolId, position_id] = [FIRST_CONCENTRATED_POOL_ID, 1];
  await call("open_range", { pool_id: poolId, lower_tick: -1000, upper_tick: 1000, amounts }, "plain", NEAR);
  await call("add_to_range", { position_id, amounts });
  await send("concentrated swap", user, { actions: [hop(poolId, a, b)] });
  await call("collect_range_fees", { position_id });
  await call("remove_from_range", { position_id, liquidity: E18 });
  const zap = { poolId, range: { lowerTick: -500, upperTick: 500 } };
  await ending("range_changed", send("bridged zap into a range", w.bridge, await order({ route: [], zap, homeAt: 1 })));
  await ending("payout", call("send_range_home", { position_id: 2 }, "maximum", 0n));
  await ending("payout", call("leave_range", { position_id }, "maximum"));

  const terms = await auctionTerms(w, b, a, { supply: E18, levels: [E18 / 2n, E18], lock_seconds: 0 });
  const auction_id = 0;
  await call("create_auction", terms, "withQueries", NEAR);
  await call("prepay_bids", { auction_id }, "plain", NEAR / 10n);
  await ending("bid_placed", send("bridged bid", w.bridge, bidMessage(auction_id, 0, ETH)));
  await w.wait(3600);
  await call("settle_auction", { auction_id }, "plain", 0n);
  await ending("payout", call("claim_bid", { auction_id, bid_number: 0 }, "maximum", 0n));
  await ending("payout", call("claim_proceeds", { auction_id }, "maximum", 0n));

  await w.call(a, a, "ft_transfer", { receiver_id: w.exchange, amount: E18 }, { deposit: 1n });
  await call("announce_recovery", { token_id: a, amount: E18 });
  await call("count_recovery", { token_id: a }, "maximum");
  await call("cancel_recovery", { token_id: a });
  await w.admin("announce_recovery", { token_id: a, amount: E18 });
  await call("apply_recovery", { token_id: a }, "maximum");
  await call("set_fee_setter", { account_id: receiver });
  await call("set_route_fee", { token_id: a, chain: "eth", fee: 2000n });

  await w.admin("withdraw_sponsor", { amount: (await w.get("get_config")).sponsor_budget });
  await w.script(w.bridge, "ft_on_transfer", { panic: "no" });
  const refund = (number) => order({ refundTo: `eth:0x${`${number}`.padStart(40, "0")}`, deadline: 1 });
  for (let i = 1; w.replay.parked.length === 0; i++) await w.transfer(w.bridge, a, E18 / 2n, await refund(i));
  await ending("claim_parked", send("bridged order that takes a place in the reserve", w.bridge, await refund(99)));
  await ending("claim_restored", call("restore_claim", w.restoreArgs(0), "plain", NEAR));
  await call("remove_route", { token_id: a, chain: "eth" });
  await call("ramp_amp", { pool_id: 1, amp_factor: 200, ends_at: (await w.now()) + 100_000 });
  await call("stop_ramp", { pool_id: 1 });
  await call("pause");
  await call("resume");
  await call("set_guardians", { guardians: [receiver] });
  await call("propose_owner", { owner_id: user });
  await call("accept_ownership");
  const upgrade = { code_hash: codeHashOf(EXCHANGE_WASM) };
  await call("announce_upgrade", upgrade);
  await call("cancel_upgrade");
  await w.admin("announce_upgrade", upgrade);
  await call("apply_upgrade", EXCHANGE_WASM, "maximum");
  await call("set_timelock", { seconds: 60 });

  const create = async (label, accountId, code, args, parent) => {
    const fresh = await w.account(accountId, code);
    await record(label, "plain", parent ?? fresh, fresh, label.split(" ").at(-1), args, 0n, fresh);
  };
  const roles = { owner_id: user, bridge_id: w.bridge };
  await create("new", "one.near", EXCHANGE_WASM, roles);
  await create("new_subaccount", "two.owner.near", EXCHANGE_WASM, roles, user);
  const metadata = { spec: "ft-1.0.0", name: "Fresh", symbol: "FRESH", decimals: 18 };
  await create("token new", "fresh.near", TOKEN_WASM, { owner_id: user, total_supply: E18, metadata });

  await w.register("fresh.near", receiver);
  for (const method of ["storage_withdraw", "storage_unregister"])
    await record(`token ${method}`, "plain", receiver, "fresh.near", method, {}, 1n, "fresh.near");

  const methods = [...callsIn(EXCHANGE_ABI_PATH), ...callsIn(TOKEN_ABI_PATH).map((name) => `token ${name}`)];
  const covered = Object.keys(measured).map((label) => label.split(",")[0]);
  expect(methods.filter((method) => !covered.includes(method))).toEqual([]);
  expect(costliestCallback * CALLBACK_MARGIN).toBeLessThanOrEqual(Number(GAS.callback));
  if (process.env.UPDATE_GAS) writeFileSync(SNAPSHOT, `${JSON.stringify(measured, null, 2)}\n`);
  const pinned = JSON.parse(readFileSync(SNAPSHOT, "utf8"));
  expect(Object.keys(measured)).toEqual(Object.keys(pinned));
  const moved = Object.entries(measured).filter(([label, gas]) => Math.abs(gas / pinned[label] - 1) > TOLERANCE);
  expect(moved.map(([label, gas]) => `${label}: ${pinned[label]} → ${gas} Ggas`)).toEqual([]);
});
