import type { NearAccount } from "near-workspaces";
import { poolCreationCost, TGAS } from "../../packages/amm-contracts/src/interface/index.ts";
import { NEAR } from "../../packages/amm-contracts/test/chain.ts";
import { measure } from "./compare.ts";
import type { Venue } from "./venue.ts";
import { WORKS, type Work } from "./works.ts";

/** Calls per transaction: two for each new pool and account, within the 1,000 Tgas that one may carry. */
const BATCH = 50;

/** Adds pools and accounts by real calls until the exchange has `count` of each. */
async function growTo({ chain, exchange, tokens }: Venue, payer: NearAccount, count: number): Promise<void> {
  const pool = { tokens: tokens.slice(0, 2).map((token) => token.accountId), fee: 30 };
  let made: number = await chain.view(exchange, "get_number_of_pools");
  while (made < count) {
    const batch = payer.batch(exchange);
    for (const end = Math.min(made + BATCH, count); made < end; made++) {
      const gas = 9n * TGAS;
      batch.functionCall("add_simple_pool", pool, { attachedDeposit: poolCreationCost(2, 0), gas });
      batch.functionCall("storage_deposit", { account_id: `user-${made}.near` }, { attachedDeposit: NEAR / 100n, gas });
    }
    const { failures } = await chain.transact(batch);
    if (failures.length > 0) throw new Error(`Could not add pools: ${failures[0]}`);
  }
}

/** Execution gas of a one-hop swap with 10 pools and accounts, then with 10,000. */
export async function measureScale(venue: Venue): Promise<{ few: number; many: number }> {
  const payer = await venue.chain.account("payer.near");
  const swapAt = async (count: number): Promise<number> => {
    await growTo(venue, payer, count);
    return (await measure(venue, WORKS[0] as Work)).execution;
  };
  // The first swap of a pool writes shorter numbers than any later one.
  await swapAt(10);
  return { few: await swapAt(10), many: await swapAt(10_000) };
}
