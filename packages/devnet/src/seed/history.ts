// Two days of trading, so that charts and volumes have something to show. NEAR's clock starts that far back, and
// catches up between the rounds.
import { buildDeposit, functionCall, sendTransactions } from "@estuary/amm-client";
import { ATTACHED_GAS, type ExactInAction } from "@estuary/amm-contracts";
import { accountNamed, secretFor, TREASURY } from "../accounts.ts";
import { NEAR, type NearChain } from "../near/chain.ts";
import { NEAR_IDS } from "../near/ids.ts";
import { allFinished } from "../teardown.ts";
import { type CataloguePool, type TokenKey, worth } from "./catalogue.ts";
import { exchangeOn } from "./exchange.ts";
import { entriesOf, type SeededPool, type SeededTokens } from "./seeded.ts";

const ROUNDS = 32;
const SECONDS_PER_ROUND = 5_400;
export const HISTORY_SECONDS = ROUNDS * SECONDS_PER_ROUND;

/** The most that trades take a pool's reserve from where it began, as a share of it. Prices move twice as far. */
const SWING = 0.008;
/** A concentrated pool is many times deeper than its reserves, so it takes larger trades to show any move. */
const CONCENTRATED_SWING = 0.15;
/** Of each token: out of what the treasury brought over the bridge beyond the wallets' and the pools' needs. */
const DEPOSIT_DOLLARS = 150_000;

/** Dollars of the pool's first token that trades have added by the end of a round: a slow wave and some noise. */
function imbalance(poolId: number, { dollars, ranges }: CataloguePool, round: number): number {
  if (round === 0) return 0;
  const noise = secretFor(`trade ${poolId} ${round}`).readInt8() / 128;
  const wave = Math.sin((Math.PI * round * (2 + (poolId % 3))) / ROUNDS) * (poolId % 2 === 0 ? 1 : -1);
  // The last round ends near the catalogue's prices, which the pools then agree on.
  return dollars * (ranges ? CONCENTRATED_SWING : SWING) * (0.7 * wave + (round === ROUNDS ? 0.02 : 0.3) * noise);
}

/** One trade in each pool, between its first token and, in turn, each of the others. */
function tradesOf(round: number, tokens: SeededTokens, pools: CataloguePool[], created: SeededPool[]): ExactInAction[] {
  const idOf = (key: TokenKey): string => tokens[key]?.nearId ?? key;
  return pools.map((pool, index) => {
    const poolId = (created[index] as SeededPool).id;
    const [first, ...others] = pool.tokens;
    const pair = [first, others[round % others.length]];
    const dollars = imbalance(poolId, pool, round) - imbalance(poolId, pool, round - 1);
    const [sold, bought] = (dollars > 0 ? pair : pair.toReversed()) as [TokenKey, TokenKey];
    const amount_in = `${worth(sold, Math.abs(dollars) + 1)}`;
    return { pool_id: poolId, token_in: idOf(sold), token_out: idOf(bought), amount_in, min_amount_out: "0" };
  });
}

/** The treasury trades from deposits, so that a round is one transaction. `created` is in step with `pools`. */
export async function tradeInPools(
  near: NearChain,
  tokens: SeededTokens,
  pools: CataloguePool[],
  created: SeededPool[],
): Promise<void> {
  const { accountId } = accountNamed(TREASURY).near;
  await near.send(accountId, NEAR_IDS.exchange, [functionCall("storage_deposit", {}, ATTACHED_GAS.plain, NEAR)]);
  const deposits = entriesOf(tokens).map(async ([key, { nearId: tokenId }]) => {
    const request = { accountId, tokenId, amount: worth(key, DEPOSIT_DOLLARS) };
    await sendTransactions(near.signer(accountId), await buildDeposit(exchangeOn(near), request));
  });
  await allFinished(deposits);

  // nearcore's sandbox cannot start in the past, so there the rounds follow each other at once.
  const inThePast = Date.now() / 1000 - (await near.rpc.block()).timestamp > HISTORY_SECONDS / 2;
  for (let round = 1; round <= ROUNDS; round++) {
    if (inThePast) await near.advanceTime(SECONDS_PER_ROUND);
    const actions = tradesOf(round, tokens, pools, created);
    const swap = functionCall("swap", { actions }, ATTACHED_GAS.swap, 1n);
    if (actions.length > 0) await near.send(accountId, NEAR_IDS.exchange, [swap]);
  }
}
