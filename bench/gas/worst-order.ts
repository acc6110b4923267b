import type { NearAccount } from "near-workspaces";
import {
  encodeOrder,
  LEAST_AVERAGE_SECONDS,
  MAX_CROSSINGS,
  MAX_ORDER_HOPS,
  type Order,
  TGAS,
} from "../../packages/amm-contracts/src/interface/index.ts";
import { E18, NEAR, toJson, YOCTO } from "../../packages/amm-contracts/test/chain.ts";
import type { TickedPool } from "./concentrated.ts";
import type { Venue } from "./venue.ts";

export interface WorstOrder {
  /** Whole Tgas that the bridge must attach to the token's call for the order to be delivered. */
  bridgedOut: number;
  registered: number;
  /** Bridged out, over the most hops that an order can have, one of which crosses the most ticks. */
  crossing: number;
  /** The same paths as a zap into a range, which is worked out in full, misses, and is refunded over the bridge. */
  zapRefunded: number;
}

const PAID = { deposit: NEAR };
const ETH = `eth:0x${"ab".repeat(20)}` as const;

/** Stable pools of four tokens, far out of balance: the costliest kind to trade in and to price. */
export async function openCostlyPools({ chain, exchange, owner, tokens }: Venue): Promise<Order["route"]> {
  const route: Order["route"] = [];
  for (let hop = 0; hop < MAX_ORDER_HOPS; hop++) {
    const pool = { tokens: tokens.slice(0, 4), fee: 5, amp_factor: 5_000 };
    const poolId = (await chain.call(owner, exchange, "add_stable_swap_pool", pool, PAID)).value as number;
    const amounts = [10n ** 26n, 10n ** 26n, 10n ** 19n, 10n ** 12n];
    await chain.call(owner, exchange, "add_stable_liquidity", { pool_id: poolId, amounts, min_shares: "1" }, PAID);
    route.push({ poolId, outIndex: (hop + 1) % 2 });
  }
  return route;
}

/** The longest route with a bound on the average price, ending once over the bridge and once at a new account. */
export async function measureWorstOrder(venue: Venue, ticked: TickedPool): Promise<WorstOrder> {
  const { chain, exchange, owner } = venue;
  const token = venue.tokens[0] as NearAccount;
  const route = await openCostlyPools(venue);
  const bridge = await chain.puppet("bridge.near");
  await chain.give(token, bridge, 10n ** 30n);
  await chain.script(bridge, "get_token_address", { returns: toJson(ETH) });
  await chain.script(bridge, "get_token_decimals", { returns: toJson({ decimals: 9, origin_decimals: 18 }) });
  await chain.call(owner, exchange, "confirm_route", { token_id: token, chain: "eth", fee: 1_000n }, YOCTO);
  await chain.call(owner, exchange, "set_sponsorship", { token_id: token, fee: 1_000n }, YOCTO);
  await chain.call(owner, exchange, "fund_sponsor", {}, PAID);

  async function leastGas(
    recipient: (tgas: number) => Order["recipient"],
    paths: Partial<Order> = {},
    amount = 100n * E18,
  ): Promise<number> {
    let [short, enough] = [0, 300];
    while (enough - short > 1) {
      const tgas = (short + enough) >> 1;
      await chain.wait(60);
      const terms = { minDelivered: 1n, deadline: (await chain.now()) + 600, maxTwapDeviationBps: 9_999 };
      const order = { id: "worst", refundTo: ETH, recipient: recipient(tgas), route, registerRecipient: true };
      const args = { receiver_id: exchange, amount, msg: encodeOrder({ ...order, ...terms, ...paths }) };
      const outcome = await chain.send(bridge, token, "ft_transfer_call", args, { ...YOCTO, gas: BigInt(tgas) * TGAS });
      const ending = paths.zap
        ? /the zap mints.*"event":"payout",.*"kind":"refund"/
        : /"event":"payout",.*"kind":"swap"/;
      if (ending.test(outcome.logsOf(exchange).join())) enough = tgas;
      else short = tgas;
      await ticked.rewind();
    }
    return enough;
  }
  const widest = {
    route: route.with(0, { poolId: ticked.poolId, outIndex: 1 }),
    splits: [
      { shareBps: 1, route: await openCostlyPools(venue) },
      { shareBps: 1, route: await openCostlyPools(venue) },
    ],
  };
  await chain.call(owner, exchange, "register_integrator", { max_fee_bps: 100 }, PAID);
  await chain.wait(LEAST_AVERAGE_SECONDS);
  const extras = { integrator: { number: 0, feeBps: 1 }, maxAverageLossBps: 9_999 };
  // The paths return to the first token, and the range takes none of it, so all of it is sold across the ticks.
  const zap = { poolId: ticked.poolId, range: { lowerTick: -300_000, upperTick: -290_000 } };
  const missedZap = { splits: widest.splits, zap, minDelivered: 10n ** 38n };
  return {
    bridgedOut: await leastGas(() => ETH),
    registered: await leastGas((tgas) => `near:new-${tgas}.near`),
    crossing: await leastGas(() => ETH, { ...widest, ...extras }, ticked.toCross(MAX_CROSSINGS)),
    zapRefunded: await leastGas(() => ETH, missedZap, ticked.toCross(MAX_CROSSINGS)),
  };
}
