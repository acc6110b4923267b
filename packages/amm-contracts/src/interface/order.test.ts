import { base58 } from "@scure/base";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  decodeOrder,
  decodeOrderOwner,
  encodeOrder,
  MAX_ORDER_LENGTH,
  orderHead,
  parseChainAddress,
  parseContractError,
  splitBridgeOut,
} from "./index.ts";

const SEED = { seed: 7, numRuns: 500 };
const ETH = `eth:0x${"ab".repeat(20)}`;
const order = {
  id: "a1",
  refundTo: ETH,
  recipient: "near:bob.near",
  route: [{ poolId: 12, outIndex: 1 }],
  minDelivered: 5n,
  deadline: 1_800_000_000,
};

test("version 1 of the format is fixed", () => {
  const text = `e1|a1|${ETH}|near:bob.near|12:1,0:3|5|1800000000|wru|50`;
  const route = [...order.route, { poolId: 0, outIndex: 3 }];
  const full = { ...order, route, mayRest: true, registerRecipient: true, unwrapNear: true, maxTwapDeviationBps: 50 };
  expect(encodeOrder(full)).toBe(text);
  expect(decodeOrder(text)).toEqual(full);
  expect(encodeOrder({ ...order, recipient: `eth:0x${"AB".repeat(20)}` })).toBe(`e1|a1|${ETH}||12:1|5|1800000000||`);
});

test("version 2's optional fields are fixed", () => {
  const head = `e1|a1|${ETH}|near:bob.near|12:1|5|1800000000`;
  const splits = [2500, 1].map((shareBps) => ({ shareBps, route: [{ poolId: 3, outIndex: 0 }] }));
  const parts = { parts: { count: 4, everySeconds: 60 }, maxAverageLossBps: 80, integrator: { number: 2, feeBps: 10 } };
  for (const [fields, text] of [
    [{ mayRest: true, maxRefundFee: 7n, splits, ...parts }, `${head}|w||f7|s2500=3:0;1=3:0|p4x60|a80|i2:10`],
    [{ mayRest: true, leastFill: 9000n }, `${head}|w||m9000`],
    [{ recipient: ETH, route: [], zap: { poolId: 4 }, homeAt: 19 }, `e1|a1|${ETH}|||5|1800000000|||z4|h19`],
  ]) {
    expect(encodeOrder({ ...order, ...fields })).toBe(text);
    expect(decodeOrder(text)).toMatchObject({ ...order, ...fields });
  }
});

test("round amounts get an exponent when room is short, and a resting order's head has none", () => {
  const splits = Array(5).fill({ shareBps: 1000, route: Array(2).fill({ poolId: 123, outIndex: 0 }) });
  const long = { ...order, splits, minDelivered: 995n * 10n ** 30n, maxRefundFee: 10n ** 30n };
  const message = encodeOrder(long);
  expect(message).toContain("|995e30|1800000000|||f1e30|");
  expect(decodeOrder(message)).toMatchObject(long);
  expect(decodeOrderOwner(message).maxRefundFee).toBe(10n ** 30n);
  expect(orderHead(message)).toBe(encodeOrder({ ...order, minDelivered: long.minDelivered }));
});

test.each([
  ["5e3|1800000000||", "exponent only"],
  ["5e39|1800000000|||f1", "fits 128 bits"],
  ["5|1800000000|||", "only known optional"],
  ["5|1800000000|||q1", "only known optional"],
  ["5|1800000000|||f1|f2", "given twice"],
  ["5|1800000000|||s5000=1:0;5000=2:0", "share of a path"],
  ["5|1800000000|||s1:0", "share of a path"],
  ["5|1800000000|||s11", "route must be"],
  [`5|1800000000|||s${Array(3).fill("1=1:0,1:1,1:0,1:1").join(";")}`, "12 hops in all"],
  ["5|1800000000|||p2x5|a1", "flag w"],
  ["5|1800000000|w||p2x5", "need a bound"],
  ["5|1800000000|w||p1x5|a1", "2 to 999"],
  ["5|1800000000|w||p2|a1", "seconds between"],
  ["5|1800000000|w||p2x5|a1|m1", "exclude each other"],
  ["5|1800000000|w||m0", "above zero"],
  ["5|1800000000|||i1:101", "1 to 100"],
  ["5|1800000000|w||z1", "cannot rest"],
  ["5|1800000000|||z1|h5", "another chain"],
])("the ending %s is refused, and still names its owner", (ending, reason) => {
  const message = `e1|a1|${ETH}|near:bob.near|12:1|${ending}`;
  expect(() => decodeOrder(message)).toThrow(reason);
  expect(decodeOrderOwner(message)).toMatchObject({ refundTo: ETH });
});

test("every order between two other chains fits, and reads back the same", () => {
  const bytes = (length) =>
    fc.uint8Array({ minLength: length, maxLength: length }).filter((value) => value.some(Boolean));
  const address = fc.oneof(
    bytes(20).map((value) => `base:0x${Buffer.from(value).toString("hex")}`),
    bytes(32).map((value) => `sol:${base58.encode(value)}`),
  );
  const orders = fc.record({
    id: fc.stringMatching(/^[\w-]{1,12}$/),
    refundTo: address,
    recipient: address,
    route: fc.array(fc.record({ poolId: fc.nat(999_999_999), outIndex: fc.nat(3) }), { minLength: 1, maxLength: 4 }),
    minDelivered: fc.bigInt(0n, 2n ** 128n - 1n),
    deadline: fc.integer({ min: 1, max: 9_999_999_999 }),
    mayRest: fc.boolean(),
    registerRecipient: fc.boolean(),
    unwrapNear: fc.boolean(),
    maxTwapDeviationBps: fc.nat(9999),
  });
  fc.assert(
    fc.property(orders, (given) => {
      const text = encodeOrder(given);
      expect(Buffer.byteLength(text)).toBeLessThanOrEqual(MAX_ORDER_LENGTH);
      expect(decodeOrder(text)).toEqual(given);
      expect(decodeOrderOwner(text)).toEqual({ id: given.id, refundTo: given.refundTo });
    }),
    SEED,
  );
});

test.each([
  [{ id: "a|b" }, "id must be"],
  [{ id: "" }, "id must be"],
  [{ recipient: "bob.near" }, "recipient is not"],
  [{ refundTo: `eth:0x${"0".repeat(40)}` }, "refund address is not"],
  [{ route: [] }, "route must be"],
  [{ route: Array(5).fill(order.route[0]) }, "more than 4 hops"],
  [{ minDelivered: -1n }, "minimum must be"],
  [{ minDelivered: 2n ** 128n }, "minimum must be"],
  [{ deadline: 1_800_000_000_000 }, "in seconds"],
  [{ maxTwapDeviationBps: 10_000 }, "0 to 9999"],
  [
    {
      id: "x".repeat(12),
      refundTo: `near:${"a".repeat(64)}`,
      recipient: `near:${"b".repeat(64)}`,
      minDelivered: 10n ** 38n,
      route: Array(4).fill({ poolId: 99_999, outIndex: 1 }),
    },
    "the limit is 230",
  ],
])("an order that the exchange could not read is not encoded (%#)", (change, reason) => {
  expect(() => encodeOrder({ ...order, ...change })).toThrow(reason);
});

test("a Solana address is any 32 bytes but zeros", () => {
  const padded = fc
    .tuple(fc.nat(33), fc.uint8Array({ minLength: 29, maxLength: 34 }))
    .map(([zeros, value]) => value.fill(0, 0, zeros));
  fc.assert(
    fc.property(padded, (value) => {
      expect(parseChainAddress(`sol:${base58.encode(value)}`) !== null).toBe(
        value.length === 32 && value.some(Boolean),
      );
    }),
    SEED,
  );
});

test("the bridge is sent only what it can deliver", () => {
  const terms = { chain: "sol", fee: 5n, unit: 10n };
  expect(splitBridgeOut(38n, terms)).toEqual({ delivered: 30n, dust: 3n });
  expect([14n, 5n, 0n, 10n * 2n ** 64n + 5n].map((amount) => splitBridgeOut(amount, terms))).toEqual([
    null,
    null,
    null,
    null,
  ]);
});

test("only catalogued errors are recognised", () => {
  expect(parseContractError("Smart contract panicked: ERR_PAUSED: a.near is paused")).toMatchObject({
    code: "PAUSED",
    detail: "a.near is paused",
  });
  expect(parseContractError("Smart contract panicked: ERR_TOKEN_EXISTS: no")).toBeNull();
});
