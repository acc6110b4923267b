// The released exchange, in the middle of a working day, is upgraded to this build, and then everyone leaves.
import { expect, test } from "vitest";
import { E18, EXCHANGE_WASM, expectRefusal, NEAR, YOCTO } from "../../../test/chain.ts";
import { codeHashOf } from "../../../test/exchange.ts";
import { HAS_RELEASE, releasedExchangeWasm } from "../../../test/release.ts";
import { AMOUNT, ethAddress, FEE, OUTPUT, startScenario, TIMELOCK, TRADER } from "../../../test/scenario.ts";
import { windDown } from "../../../test/wind-down.ts";
import { STATE_VERSION } from "../../interface/index.ts";

const MISSED = 999n * E18;
const NO_ROUTE = ethAddress(1).replace("eth", "base");

test.skipIf(!HAS_RELEASE)("orders, claims and payouts in flight all end as they were signed", async () => {
  const w = await startScenario(await releasedExchangeWasm());
  const { a, b, promises } = w;
  await w.admin("announce_upgrade", { code_hash: codeHashOf(EXCHANGE_WASM) });
  await w.wait(TIMELOCK);
  expect((await w.get("get_config")).state_version).toBe(1);

  let serial = 1;
  /** Signs for exactly what the order would deliver now, unless told otherwise. */
  async function sign({ refundTo = ethAddress(++serial), recipient = refundTo, ...fields } = {}) {
    const order = { id: `o${++serial}`, refundTo, recipient, ...fields };
    const preview = await w.get("preview_order", { token_id: a, amount: AMOUNT, message: await w.order(order) });
    const minimum = fields.minDelivered ?? BigInt(preview.delivered ?? 1);
    // The release allowed a refund twice the fee of its day.
    const terms = { refundFee: 2n * FEE, restingFee: FEE, mayWait: refundTo === NO_ROUTE };
    promises.sign({ ...order, tokenIn: "a.near", tokenOut: "b.near", amount: AMOUNT, minimum, ...terms });
    return { ...order, minDelivered: minimum };
  }
  async function inFlight(method, fields) {
    const order = await sign(fields);
    w.runUpTo(await w.held(() => w.arrive(order)), method);
  }

  for (const refundTo of [ethAddress(0xa), "near:lp.near"])
    await w.arrive(await sign({ refundTo, minDelivered: MISSED, mayRest: true }));
  await w.arrive(await sign({ refundTo: NO_ROUTE, deadline: 1 }));
  await w.arrive(await sign({ recipient: "near:absent.near" }));
  await w.pauseBridge(true);
  await w.arrive(await sign());
  await w.arrive(await sign({ deadline: 1 }));
  await inFlight("on_bridged");
  await inFlight("on_bridged", { deadline: 1 });
  await w.pauseBridge(false);
  await inFlight("on_bridged");
  await inFlight("ft_transfer_call");
  await inFlight("on_transfer", { recipient: "near:lp.near" });
  await inFlight("on_transfer", { recipient: "near:new.near", registerRecipient: true });
  await inFlight("on_sponsored_transfer", { recipient: "near:newer.near", registerRecipient: true });
  await w.deposit(w.lp, b, E18);
  w.runUpTo(await w.held(() => w.as(w.lp, "withdraw", { token_id: b, amount: E18 / 2n })), "on_transfer");
  expect(await w.liabilities(a)).toMatchObject({ orders: 2n * (AMOUNT - FEE), claims: 2n * AMOUNT });

  await w.call(w.owner, w.exchange, "apply_upgrade", EXCHANGE_WASM, YOCTO);
  expect((await w.get("get_config")).state_version).toBe(STATE_VERSION);
  expect(w.runtime.pending.length).toBeGreaterThanOrEqual(8);
  // The owner turns on the users before the old payouts have landed.
  await w.admin("pause");
  for (const token_id of [a, b]) {
    await w.route(token_id, "eth", 20n * E18);
    await w.admin("remove_route", { token_id, chain: "eth" });
  }
  w.runtime.settle();

  // A twentieth was all that the release allowed a refund with no route, and it covered no fee that the owner had set.
  await w.route(a, "base", 6n * E18);
  expectRefusal(await w.pushClaim(NO_ROUTE, a), "FEE_TOO_HIGH");
  await w.route(a, "base", FEE);

  const stuck = await windDown(w, [w.lp]);
  promises.check(stuck);
  expect([[...stuck], [...promises.findings]]).toEqual([[], []]);
  expect([...promises.orders.values()].filter((order) => order.arrived)).toHaveLength(13);
  await w.audit();
});

test.skipIf(!HAS_RELEASE).each([
  ["an output whose fee was over an eighth of it", {}, 20n * E18, 30n * E18],
  ["a refund of forty times its fee", { deadline: 1 }, AMOUNT / 40n, AMOUNT / 10n],
  ["an output whose route is removed for the upgrade", {}, FEE, 2n * FEE, true],
])("%s pays the fee of its day after the upgrade", async (_, fields, fee, raised, isRemoved = false) => {
  const w = await startScenario(await releasedExchangeWasm());
  const [token, held] = fields.deadline ? [w.a, AMOUNT] : [w.b, OUTPUT];
  await w.admin("announce_upgrade", { code_hash: codeHashOf(EXCHANGE_WASM) });
  await w.route(token, "eth", fee);
  await w.pauseBridge(true);
  await w.arrive(fields);
  await w.pauseBridge(false);
  await w.wait(TIMELOCK);
  if (isRemoved) await w.admin("remove_route", { token_id: token, chain: "eth" });
  await w.call(w.owner, w.exchange, "apply_upgrade", EXCHANGE_WASM, YOCTO);

  for (const next of [fee + 1n, raised]) await w.route(token, "eth", next);
  await w.pushClaim(TRADER, token);
  expect(w.paid(TRADER, token)).toBe(held - fee);
});

test.skipIf(!HAS_RELEASE)("an operator with no balance keeps the old code until they attach NEAR", async () => {
  const w = await startScenario(await releasedExchangeWasm());
  await w.admin("announce_upgrade", { code_hash: codeHashOf(EXCHANGE_WASM) });
  await w.admin("withdraw_operator_balance", { amount: (await w.get("get_config")).operator_balance });
  await w.wait(TIMELOCK);
  expectRefusal(await w.as(w.owner, "apply_upgrade", EXCHANGE_WASM), "NOT_ENOUGH_STORAGE");
  expect((await w.get("get_config")).state_version).toBe(1);
  await w.call(w.owner, w.exchange, "apply_upgrade", EXCHANGE_WASM, { deposit: NEAR });
  expect((await w.get("get_config")).state_version).toBe(STATE_VERSION);
});
