// Each way of moving tokens, with every amount of gas up to what it needs. The audit finds any unit that is lost.
import { afterAll, beforeAll, expect, test } from "vitest";
import { E18, NEAR, PUPPET_WASM, YOCTO } from "../../../test/chain.ts";
import { hop, startExchange } from "../../../test/exchange.ts";
import { ATTACHED_GAS, TGAS } from "../../interface/index.ts";

const ETH = `eth:0x${"ab".repeat(20)}`;
let w, a, b, wnear, alice;
let serial = 0;

beforeAll(async () => {
  w = await startExchange({ wnear_id: "wrap.near" });
  [a, b] = [await w.token("a.near", { sponsorFee: 1000n }), await w.token("b.near", { sponsorFee: 1000n })];
  wnear = await w.token("wrap.near", { code: PUPPET_WASM });
  await w.pool([a, b], [1000n * E18, 1000n * E18]);
  await w.pool([a, wnear], [1000n * E18, 1000n * E18]);
  await w.route(b, "eth", 1000n);
  await w.call(w.owner, w.exchange, "fund_sponsor", {}, { deposit: 10n * NEAR });
  alice = await w.account("alice.near");
  await w.join(alice);
  for (const token of [a, b]) await w.deposit(alice, token, 1000n * E18);
  for (const holder of [alice, w.bridge]) await w.give(a, holder, 1000n * E18);
});
afterAll(() => w?.stop());

const stranger = () => `stranger${serial++}.near`;
const swap = (message, gas) => w.transfer(alice, a, E18, message, { gas });
const bridged = async (order, gas) => w.transfer(w.bridge, a, E18, await w.order({ refundTo: ETH, ...order }), { gas });

test.each([
  ["a deposit", "deposit", "deposit_changed", (gas) => w.transfer(alice, a, E18, "", { gas })],
  [
    "a withdrawal",
    "payout",
    "payout",
    (gas) => w.send(alice, w.exchange, "withdraw", { token_id: b, amount: E18 }, { ...YOCTO, gas }),
  ],
  [
    "a swap to a new account",
    "swap",
    "payout",
    (gas) => swap({ actions: [hop(0, a, b)], swap_out_recipient: stranger() }, gas),
  ],
  [
    "an unwrapping for no account",
    "swap",
    "claim_changed",
    (gas) => swap({ actions: [hop(1, a, wnear)], swap_out_recipient: "ghost.near", skip_unwrap_near: false }, gas),
  ],
  ["a bridged order to another chain", "swap", "payout", (gas) => bridged({}, gas)],
  [
    "a bridged order that rests",
    "swap",
    "order_rested",
    (gas) => bridged({ minDelivered: 9n * E18, mayRest: true }, gas),
  ],
])("%s", async (_, budget, ending, attempt) => {
  // Steps smaller than any receipt, so that each one is starved in turn.
  let gas = TGAS / 2n;
  for (; (await attempt(gas)).events(ending).length === 0; gas += (3n * TGAS) / 4n) {
    expect(gas).toBeLessThan(ATTACHED_GAS[budget]);
  }
  await w.audit();
  // A loss could hide in the audit only as a stray.
  for (const token of [a, b, wnear]) expect((await w.liabilities(token)).strays).toBe(0n);
});
