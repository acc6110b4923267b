import fc from "fast-check";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { E18, expectRefusal, NEAR, YOCTO } from "../../../test/chain.ts";
import { nearAddress, startExchange } from "../../../test/exchange.ts";
import { DEFAULT_TIMELOCK_SECONDS, TGAS, TWAP_PERIOD_SECONDS } from "../../interface/index.ts";

const SPONSOR_FEE = 10n ** 15n;
const BRIDGE_FEE = 3n * 10n ** 15n;
const ETH = `eth:0x${"ab".repeat(20)}`;
const BASE = `base:0x${"cd".repeat(20)}`;
const SOL = "sol:9xQeWvG816bUx9EPjHmaT23yvVM2ZWbrrpZb9PusVFin";
const MISS = 10n * E18;
let w, a, b, alice, keeper, me;

const budget = async () => BigInt((await w.get("get_config")).sponsor_budget);
const arrive = async (fields, amount = E18) => w.bridged(a, amount, await w.order(fields));
const keep = (method, args, options) => w.send(keeper, w.exchange, method, args, options);

beforeAll(async () => {
  w = await startExchange();
  [a, b] = [await w.token("a.near", { sponsorFee: SPONSOR_FEE }), await w.token("b.near", { sponsorFee: SPONSOR_FEE })];
  await w.pool([a, b], [1000n * E18, 1000n * E18]);
  await w.route(a, "eth", BRIDGE_FEE);
  await w.route(b, "sol", BRIDGE_FEE, 9);
  await w.wait(DEFAULT_TIMELOCK_SECONDS);
  await w.call(w.owner, w.exchange, "fund_sponsor", {}, { deposit: NEAR });
  [alice, keeper] = [await w.account("alice.near"), await w.account("keeper.near")];
  me = nearAddress(alice);
  for (const token of [a, b]) await w.give(token, alice, 10_000n * E18);
});
afterEach(() => w.audit());
afterAll(() => w?.stop());

describe("when the price holds", () => {
  test("a new NEAR account gets exactly the preview, and the minimum counts the sponsor's fee", async () => {
    const delivered = (await w.quote(0, a, E18, b)) - SPONSOR_FEE;
    const order = { refundTo: me, recipient: "near:new.near", registerRecipient: true, minDelivered: delivered };
    const preview = (minDelivered) =>
      w
        .order({ ...order, minDelivered })
        .then((message) => w.get("preview_order", { token_id: a, amount: E18, message }));
    expect(await preview(delivered)).toMatchObject({ ok: true, token_out: "b.near", delivered: `${delivered}` });
    expect(await preview(delivered + 1n)).toMatchObject({ ok: false, code: "SLIPPAGE" });

    const outcome = await arrive(order);
    expect(await w.balance(b, "new.near")).toBe(delivered);
    for (const name of ["order_received", "swap", "payout"])
      expect(outcome.events(name)).toMatchObject([{ order_id: "test" }]);
  });

  test("another chain gets what survives its decimals, and the dust stays in the books", async () => {
    const net = (await w.quote(0, a, E18, b)) - BRIDGE_FEE;
    const [dust, before] = [net % 10n ** 9n, await w.balance(b, w.bridge)];
    const outcome = await arrive({ refundTo: ETH, recipient: SOL, minDelivered: net - dust });
    expect(outcome.events("payout")).toMatchObject([
      { recipient: SOL, amount: `${net - dust}`, bridge_fee: `${BRIDGE_FEE}` },
    ]);
    expect(outcome.events("fees_changed")).toMatchObject([{ delta: `${dust}`, reason: "dust" }]);
    expect((await w.balance(b, w.bridge)) - before).toBe(net - dust + BRIDGE_FEE);
  });

  test("a transfer that the bridge refuses becomes a claim, which a stranger can push", async () => {
    await w.script(w.bridge, "ft_on_transfer", { panic: "paused" });
    const out = await w.quote(0, a, E18, b);
    await arrive({ refundTo: ETH, recipient: SOL });
    await keep("claim", { token_id: b, owner: SOL });
    expect(await w.claimOf(SOL, b)).toBe(out);
    await w.script(w.bridge, "ft_on_transfer", null);
    expect((await keep("claim", { token_id: b, owner: SOL })).events("payout")).toMatchObject([
      { recipient: SOL, kind: "claim" },
    ]);
  });

  test("a relayer who attaches too little gas leaves a claim", async () => {
    const outcome = await w.bridged(a, E18, await w.order({ refundTo: ETH, recipient: SOL }), 60n * TGAS);
    expect(outcome.events("claim_changed")).toMatchObject([{ owner: SOL, kind: "swap" }]);
  });
});

describe("when it cannot be swapped", () => {
  test("the input goes to a NEAR refund address, whatever the cause", async () => {
    const good = await w.order({ refundTo: me });
    for (const [message, code] of [
      [await w.order({ refundTo: me, minDelivered: MISS }), "SLIPPAGE"],
      [await w.order({ refundTo: me, deadline: 1, mayRest: true }), "DEADLINE"],
      [await w.order({ refundTo: me, route: [{ poolId: 7, outIndex: 1 }], mayRest: true }), "UNKNOWN_POOL"],
      [await w.order({ refundTo: me, route: [{ poolId: 0, outIndex: 0 }] }), "BAD_ROUTE"],
      [await w.order({ refundTo: me, route: [{ poolId: 0, outIndex: 3 }] }), "BAD_ROUTE"],
      [await w.order({ refundTo: me, recipient: BASE, minDelivered: MISS, mayRest: true }), "NO_BRIDGE_ROUTE"],
      [await w.order({ refundTo: me, recipient: nearAddress(w.bridge) }), "BAD_RECIPIENT"],
      [good.replace("0:1", "zero"), "BAD_MESSAGE"],
      [good + "x".repeat(500), "TOO_LARGE"],
    ]) {
      const before = await w.balance(a, alice);
      expect((await w.bridged(a, E18, message)).events("order_refused")).toMatchObject([{ code }]);
      expect(await w.balance(a, alice)).toBe(before + E18);
    }
  });

  test.each([[{}], [{ token_id: "b.near" }]])("a pause %j refunds it over the bridge", async (scope) => {
    await w.admin("pause", scope);
    const outcome = await arrive({ refundTo: ETH, recipient: me, mayRest: true });
    await w.admin("resume", scope);
    expect(outcome.events("order_refused")).toMatchObject([{ code: "PAUSED" }]);
    expect(outcome.events("payout")).toMatchObject([{ recipient: ETH, amount: `${E18 - BRIDGE_FEE}`, kind: "refund" }]);
  });

  test("with no route home it is a claim, and the operator cannot take it with a high fee", async () => {
    await arrive({ refundTo: BASE, recipient: me, minDelivered: MISS });
    const claim = { token_id: a, owner: BASE };
    expectRefusal(await keep("claim", claim), "NO_BRIDGE_ROUTE");
    await w.route(a, "base", E18 / 10n);
    expectRefusal(await keep("claim", claim), "FEE_TOO_HIGH");
    await w.route(a, "base", BRIDGE_FEE);
    expect((await keep("claim", claim)).events("payout")).toMatchObject([{ amount: `${E18 - BRIDGE_FEE}` }]);
  });

  test("a refund too small for its fee is kept whole, until someone covers the difference", async () => {
    await arrive({ refundTo: ETH, recipient: me, minDelivered: MISS }, 3n * BRIDGE_FEE);
    expect(await w.claimOf(ETH, a)).toBe(3n * BRIDGE_FEE);
    const claim = { token_id: a, owner: ETH };
    expectRefusal(await keep("claim", claim), "FEE_TOO_HIGH");
    await w.join(keeper);
    await w.deposit(keeper, a, BRIDGE_FEE);
    expectRefusal(await keep("claim", { ...claim, cover_fee: true }), "BAD_DEPOSIT");
    const allowance = (3n * BRIDGE_FEE) / 4n;
    expect((await keep("claim", { ...claim, cover_fee: true }, YOCTO)).events("payout")).toMatchObject([
      { amount: `${3n * BRIDGE_FEE - allowance}` },
    ]);
    expect(await w.depositOf(keeper, a)).toBe(allowance);
  });

  test("an unreadable message is a stray, which the operator returns", async () => {
    const messages = [
      "",
      "hello",
      "[".repeat(100_000),
      '"'.repeat(30_000),
      "\u0000🌊".repeat(200),
      "e1|id|near:bridge.near||0:1|1|1||",
      "e1|id|near:cut",
    ];
    for (const message of messages) {
      expect((await w.bridged(a, E18, message)).events("strays_changed")).toMatchObject([
        { delta: `${E18}`, reason: "unreadable" },
      ]);
    }
    const total = BigInt(messages.length) * E18;
    const give = (amount, recipient) =>
      w.send(w.owner, w.exchange, "return_stray", { token_id: a, amount, recipient }, YOCTO);
    expectRefusal(await give(total + 1n, me), "NOT_ENOUGH_BALANCE");
    expect((await give(E18, ETH)).events("payout")).toMatchObject([{ amount: `${E18 - BRIDGE_FEE}` }]);
    await give(total - E18, me);
    expect((await w.liabilities(a)).strays).toBe(0n);
  });

  test("a token that is neither listed nor pooled is refused whole", async () => {
    const foreign = await w.token("foreign.near", { listed: false });
    await w.give(foreign, w.bridge, E18);
    const outcome = await w.transfer(w.bridge, foreign, E18, await w.order({ refundTo: me }));
    expectRefusal(outcome, "UNKNOWN_TOKEN");
    expect(outcome.value).toBe("0");
  });
});

describe("resting orders", () => {
  const rested = (outcome) => outcome.events("order_rested")[0].order_number;
  const sellB = (amount) =>
    w.transfer(alice, b, amount, { actions: [{ pool_id: 0, token_in: b, token_out: a, min_amount_out: 0n }] });

  test("anyone fills one once its price holds, and only once", async () => {
    const before = await budget();
    const minDelivered = ((await w.quote(0, a, E18, b)) * 11n) / 10n;
    const order = { order_number: rested(await arrive({ refundTo: ETH, recipient: me, minDelivered, mayRest: true })) };
    expect(await w.get("get_order", order)).toMatchObject({ amount: `${E18 - SPONSOR_FEE}` });
    expectRefusal(await keep("fill_order", order), "SLIPPAGE");
    expectRefusal(await keep("expire_order", order), "NOT_EXPIRED");
    expectRefusal(await w.send(alice, w.exchange, "cancel_order", order, YOCTO), "FORBIDDEN");

    await sellB(100n * E18);
    expectRefusal(await keep("fill_order", order, { gas: 50n * TGAS }), "NOT_ENOUGH_GAS");
    const [out, held] = [await w.quote(0, a, E18 - SPONSOR_FEE, b), await w.balance(b, alice)];
    const both = await Promise.all([keep("fill_order", order), w.send(w.lp, w.exchange, "fill_order", order)]);
    expect(both.map((outcome) => outcome.succeeded).sort()).toEqual([false, true]);
    expect([(await w.balance(b, alice)) - held, await budget()]).toEqual([out, before]);
  });

  test("a NEAR user's limit order rests, and they can cancel it during a pause", async () => {
    const place = async (more) =>
      w.transfer(alice, a, E18, await w.order({ refundTo: me, minDelivered: MISS, ...more }));
    const before = await w.balance(a, alice);
    expectRefusal(await place({}), "SLIPPAGE");
    const numbers = [];
    for (let i = 0; i < 3; i++) numbers.push(rested(await place({ mayRest: true })));

    await w.admin("pause");
    for (const [i, order_number] of numbers.entries()) {
      expect((await w.get("get_orders")).map((order) => order.order_number).sort()).toEqual(numbers.slice(i));
      await w.call(alice, w.exchange, "cancel_order", { order_number }, YOCTO);
    }
    await w.admin("resume");
    expect(await w.balance(a, alice)).toBe(before - 3n * SPONSOR_FEE);
  });

  test("one of which the sponsor's fee would take over 1% is refunded", async () => {
    const outcome = await arrive({ refundTo: me, minDelivered: MISS, mayRest: true }, 100n * SPONSOR_FEE - 1n);
    expect(outcome.events("order_refused")).toMatchObject([{ code: "CANNOT_REST" }]);
  });

  test("an expired one goes home, and the operator can neither skim it nor turn it into a stray", async () => {
    const deadline = (await w.now()) + 600;
    const owners = [ETH, `eth:0x${"ef".repeat(20)}`];
    const orders = [];
    for (const refundTo of owners)
      orders.push({
        order_number: rested(await arrive({ refundTo, recipient: me, minDelivered: MISS, mayRest: true, deadline })),
      });
    await w.wait(601);
    expectRefusal(await keep("fill_order", orders[0]), "DEADLINE");
    expect((await keep("expire_order", orders[0])).events("payout")).toMatchObject([
      { amount: `${E18 - SPONSOR_FEE - BRIDGE_FEE}` },
    ]);

    await w.route(a, "eth", E18 / 5n);
    await w.admin("withdraw_sponsor", { amount: await budget() });
    await w.script(w.bridge, "ft_on_transfer", { panic: "paused" });
    await keep("expire_order", orders[1]);
    await w.script(w.bridge, "ft_on_transfer", null);
    expect(await w.claimOf(owners[1], a)).toBe(E18 - SPONSOR_FEE);
    expect((await keep("claim", { token_id: a, owner: owners[1] })).events("payout")).toMatchObject([
      { amount: `${E18 - SPONSOR_FEE - BRIDGE_FEE}` },
    ]);
    await w.route(a, "eth", BRIDGE_FEE);
    await w.call(w.owner, w.exchange, "fund_sponsor", {}, { deposit: NEAR });
  });

  test("a bound on the average price waits out a sandwich", async () => {
    await w.wait(2 * TWAP_PERIOD_SECONDS);
    const order = { refundTo: me, maxTwapDeviationBps: 100 };
    const frontRun = await w.transfer(alice, a, 20n * E18, await w.order({ refundTo: me }));
    expect((await arrive(order)).events("order_refused")).toMatchObject([{ code: "TWAP" }]);
    const order_number = rested(await arrive({ ...order, mayRest: true }));

    await sellB(BigInt(frontRun.events("swap")[0].amount_out));
    expect((await keep("fill_order", { order_number })).events("order_closed")).toMatchObject([{ reason: "filled" }]);
  });
});

describe("any message from the bridge", () => {
  const address = fc.constantFrom(
    "near:alice.near",
    "near:nobody.near",
    "near:bridge.near",
    "near:estuary.near",
    ETH,
    BASE,
    SOL,
    `eth:0x${"0".repeat(40)}`,
    "",
  );
  const fields = fc.tuple(
    fc.constant("e1|id"),
    address,
    address,
    fc.constantFrom("0:1", "0:1", "0:1,0:0", "0:0", "5:1", "0:1,0:0,0:1,0:0,0:1"),
    fc.constantFrom("0", "1", `${MISS}`, "9".repeat(39)),
    fc.constantFrom("1", "99999999999", "99999999999"),
    fc.constantFrom("", "w", "r", "wru"),
    fc.constantFrom("", "", "0", "9999"),
  );
  const order = fields.map((parts) => parts.join("|"));
  const damaged = fc
    .tuple(order, fc.nat(120), fc.string({ unit: "binary", maxLength: 3 }))
    .map(([text, at, junk]) => text.slice(0, at) + junk + text.slice(at + 1));
  const message = fc.oneof(
    { weight: 5, arbitrary: order },
    { weight: 2, arbitrary: damaged },
    fc.string({ unit: "binary" }),
    fc.json(),
  );
  const amount = fc.constantFrom(1n, SPONSOR_FEE, E18, E18, 10n ** 30n);

  test.each(["running", "paused", "without a sponsor"])("is kept whole and accounted for: %s", async (state) => {
    await w.admin(state === "paused" ? "pause" : "resume");
    if (state === "without a sponsor") await w.admin("withdraw_sponsor", { amount: await budget() });
    for (const [text, units] of fc.sample(fc.tuple(message, amount), { seed: state.length, numRuns: 50 })) {
      const outcome = await w.bridged(a, units, text);
      const ours = outcome.receiptsOf(w.exchange);
      expect(
        ours.filter((receipt) => receipt.status.Failure),
        text,
      ).toEqual([]);
      const endings = ["payout", "order_rested", "claim_changed", "claim_parked", "strays_changed"]
        .flatMap(outcome.events)
        // Making room in the reserve moves an earlier claim.
        .filter((event) => !(event.owner && !event.order_id));
      expect(endings, text).toHaveLength(1);
    }
  });
});
