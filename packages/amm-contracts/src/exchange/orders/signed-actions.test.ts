// Each test is a stranger who holds an owner's signature and wants more from it than was signed.
import fc from "fast-check";
import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { expectRefusal } from "../../../test/chain.ts";
import { AMOUNT, FEE, startScenario, TIMELOCK, units } from "../../../test/scenario.ts";
import { evmWallet, signAction, signLeave, solanaWallet } from "../../../test/wallets.ts";
import { actionText, cancelOrderAction, leavePoolAction, TGAS, utcText } from "../../interface/index.ts";

const SECP256K1_ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;
let s;

const submit = (method, args, options) => s.send(s.stranger, s.exchange, method, args, options);
const cancel = (order_number, signed) => submit("cancel_order", { order_number, signed });
async function rest(wallet) {
  const outcome = await s.arrive({ refundTo: wallet.address, minDelivered: 10n * AMOUNT, mayRest: true });
  const [{ order_number }] = outcome.events("order_rested");
  return { order_number, action: cancelOrderAction(order_number, "test") };
}
const zap = (wallet) => s.arrive({ refundTo: wallet.address, route: [], zap: { poolId: 0 } });

beforeAll(async () => {
  s = await startScenario();
  for (const token of [s.a, s.b]) for (const chain of ["sol", "base"]) await s.route(token, chain, FEE, 9);
  await s.wait(TIMELOCK);
});
afterEach(() => s.audit());

test("the text that owners sign is fixed", () => {
  const context = { exchangeId: "x.near", networkId: "mainnet", owner: "eth:0xab", validUntil: 1_800_000_000 };
  const head = "Exchange: x.near\nNetwork: mainnet\nOwner: eth:0xab";
  const end = "Valid until: 2027-01-15 08:00:00 UTC";
  const leave = (terms) => actionText(leavePoolAction({ pool_id: 3, shares: "50", ...terms }, ["a", "b"], 9), context);
  expect(actionText(cancelOrderAction(7, "k3"), context)).toBe(
    `Estuary: cancel an order\n${head}\nOrder: 7 (k3)\n${end}`,
  );
  expect(leave({ min_amounts: ["1", "2"], max_fees: ["3", "4"] })).toBe(
    `Estuary: remove liquidity\n${head}\nPool: 3\nShares: 50 units\n` +
      "Take out at least: 1 units of a, less a fee of at most 3\n" +
      `Take out at least: 2 units of b, less a fee of at most 4\nNonce: 9\n${end}`,
  );
  expect(leave({ into: { token_id: "b", recipient: "base:0xab", min_delivered: "5", paths: ["3:1", ""] } })).toContain(
    "Receive at least: 5 units of b\nPay to: base:0xab\nRoute for a: 3:1\nRoute for b: none\nNonce: 9",
  );
});

test("its date is the one that a calendar gives", () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 99_999_999_999 }), (seconds) => {
      expect(utcText(seconds)).toBe(new Date(seconds * 1000).toISOString().replace("T", " ").replace(".000Z", " UTC"));
    }),
    { seed: 1, numRuns: 500 },
  );
});

describe.each([
  ["an EVM", evmWallet],
  ["a Solana", solanaWallet],
])("%s owner", (_, walletOf) => {
  test("cancels through a stranger, in a pause, once, and only they are paid", async () => {
    const wallet = walletOf("cancels");
    const { order_number, action } = await rest(wallet);
    const signed = await signAction(s, wallet, action);
    expectRefusal(await s.as(s.stranger, "cancel_order", { order_number }), "FORBIDDEN");
    expect(await s.get("preview_cancel_order", { order_number, signed })).toEqual({ ok: true });
    expectRefusal(await submit("cancel_order", { order_number, signed }, { gas: 60n * TGAS }), "NOT_ENOUGH_GAS");

    await s.admin("pause");
    expect((await cancel(order_number, signed)).events("order_closed")).toMatchObject([{ reason: "cancelled" }]);
    await s.admin("resume");
    expect(s.paid(wallet.address, s.a)).toBe(AMOUNT - 2n * FEE);
    expectRefusal(await cancel(order_number, signed), "UNKNOWN_ORDER");
  });

  test("is not bound by a signature for another exchange, network, chain, order or time, or by another key", async () => {
    const wallet = walletOf("replayed");
    const [{ order_number, action }, other] = [await rest(wallet), await rest(wallet)];
    const valid = await signAction(s, wallet, action);
    const replays = [
      await signAction(s, wallet, action, { exchangeId: "other.near" }),
      await signAction(s, wallet, action, { networkId: "testnet" }),
      await signAction(s, wallet, action, { owner: wallet.address.replace(/^\w+/, "base") }),
      await signAction(s, wallet, other.action),
      await signAction(s, walletOf("thief"), action, { owner: wallet.address }),
      { ...valid, valid_until: valid.valid_until + 1 },
      { ...valid, signature: valid.signature.slice(0, -2) },
      { ...valid, signature: "" },
      { ...valid, signature: valid.signature.replace(/[1-9a-f]/g, "0") },
      { ...valid, signature: `${"f".repeat(128)}${wallet.key ? "" : "1b"}` },
    ];
    for (const signed of replays) {
      expect(await s.get("preview_cancel_order", { order_number, signed })).toMatchObject({ code: "BAD_SIGNATURE" });
      expectRefusal(await cancel(order_number, signed), "BAD_SIGNATURE");
    }
    expectRefusal(await cancel(order_number, { ...valid, signature: "zz" }), "BAD_ARGUMENT");
    await s.wait(601);
    expectRefusal(await cancel(order_number, valid), "DEADLINE");
  });

  test("removes only the amount that they signed, on their terms, and once", async () => {
    const wallet = walletOf("leaves");
    const [{ shares }] = (await zap(wallet)).events("liquidity_added");
    const into = { token_id: "b.near", recipient: wallet.address, min_delivered: `${units(10)}`, paths: ["0:1", ""] };
    const args = await signLeave(s, wallet, { shares: BigInt(shares) / 3n, into });
    for (const change of [
      { shares },
      { into: undefined },
      { into: { ...into, min_delivered: "1" } },
      { into: { ...into, paths: ["0:1,0:0,0:1", ""] } },
      { into: { ...into, recipient: "near:stranger.near" } },
    ]) {
      expectRefusal(await submit("leave_pool", { ...args, ...change }), "BAD_SIGNATURE");
    }
    expectRefusal(await submit("leave_pool", { ...args, signed: undefined }), "FORBIDDEN");

    // A stranger's gift must not void the signature.
    await zap(wallet);
    const { payouts } = await s.get("preview_leave_pool", args);
    expect((await submit("leave_pool", args)).failures).toEqual([]);
    expect(s.paid(wallet.address, s.b)).toBe(BigInt(payouts[0].delivered));
    expectRefusal(await submit("leave_pool", args), "BAD_SIGNATURE");
  });

  test("cannot be made to leave a new position by the signature that closed an old one", async () => {
    const wallet = walletOf("returns");
    await zap(wallet);
    const args = await signLeave(s, wallet);
    expect((await submit("leave_pool", args)).failures).toEqual([]);
    await zap(wallet);
    await zap(wallet);
    expectRefusal(await submit("leave_pool", args), "BAD_SIGNATURE");
  });

  test("cannot be talked into paying an address that is not theirs", async () => {
    const wallet = walletOf("phished");
    await zap(wallet);
    for (const recipient of ["near:stranger.near", walletOf("thief").address]) {
      const into = { token_id: "b.near", recipient, min_delivered: "1", paths: ["0:1", ""] };
      expectRefusal(await submit("leave_pool", await signLeave(s, wallet, { into })), "BAD_RECIPIENT");
    }
  });
});

test("an EVM signature is refused when malleated, and taken with either form of its last byte", async () => {
  const wallet = evmWallet("malleated");
  const { order_number, action } = await rest(wallet);
  const signed = await signAction(s, wallet, action);
  const [r, low, v] = [signed.signature.slice(0, 66), signed.signature.slice(66, 130), signed.signature.slice(130)];
  const high = (SECP256K1_ORDER - BigInt(`0x${low}`)).toString(16).padStart(64, "0");
  for (const signature of [`${r}${high}${v === "1b" ? "1c" : "1b"}`, `${r}${low}1d`, `${r}${low}02`])
    expectRefusal(await cancel(order_number, { ...signed, signature }), "BAD_SIGNATURE");
  const signature = `${r}${low}${v === "1b" ? "00" : "01"}`;
  expect((await cancel(order_number, { ...signed, signature })).failures).toEqual([]);
});

test("a Solana signature is refused when the group's order is added to its s", async () => {
  const wallet = solanaWallet("malleated");
  const { order_number, action } = await rest(wallet);
  const signed = await signAction(s, wallet, action);
  const reversed = (hex) => Buffer.from(hex, "hex").reverse().toString("hex");
  const scalar =
    BigInt(`0x${reversed(signed.signature.slice(64))}`) + 2n ** 252n + 27742317777372353535851937790883648493n;
  const signature = signed.signature.slice(0, 64) + reversed(scalar.toString(16).padStart(64, "0"));
  expectRefusal(await cancel(order_number, { ...signed, signature }), "BAD_SIGNATURE");
});

test("a Ledger's envelope counts in both its layouts, and one for another application does not", async () => {
  const wallet = solanaWallet("ledger");
  const inEnvelope = (header) => ({
    ...wallet,
    sign(text) {
      const length = Buffer.alloc(2);
      length.writeUInt16LE(text.length);
      const parts = [[255], "solana offchain", [0], ...header, length, text];
      return wallet.sign(Buffer.concat(parts.map((part) => Buffer.from(part))));
    },
  });
  for (const [header, counts] of [
    [[[0]], true],
    [[[1]], true],
    [[Buffer.alloc(32), [0], [1], wallet.key], true],
    [[Buffer.alloc(32), [1], [1], wallet.key], true],
    [[Buffer.alloc(32, 7), [1], [1], wallet.key], false],
  ]) {
    const { order_number, action } = await rest(wallet);
    expect((await cancel(order_number, await signAction(s, inEnvelope(header), action))).succeeded).toBe(counts);
  }
});

test("no signature moves what a NEAR account owns", async () => {
  const { order_number, action } = await rest({ address: "near:lp.near" });
  const signed = await signAction(s, evmWallet("thief"), action, { owner: "near:lp.near" });
  expectRefusal(await cancel(order_number, signed), "FORBIDDEN");
  for (const proof of [signed, undefined, null, false])
    expectRefusal(
      await s.as(s.stranger, "leave_pool", { pool_id: 0, shares: 1000n, owner: "near:lp.near", signed: proof }),
      "FORBIDDEN",
    );
});
