// Sets the exchange up as an operator and a liquidity provider would, with the client's own builders.
import {
  type AdminCall,
  batchTransactions,
  buildAddLiquidity,
  buildAddRange,
  buildAdminCall,
  buildCreatePool,
  buildDeployExchange,
  buildFundSponsor,
  createdPoolId,
  type Exchange,
  sendTransactions,
} from "@estuary/amm-client";
import { EXCHANGE_WASM_PATH } from "@estuary/amm-contracts/wasm";
import { snapTick, sqrtPriceOf, tickAt, tickSpacingFor, ticksInFactor } from "@estuary/amm-math";
import { accountNamed, KEEPER } from "../accounts.ts";
import { readBuilt } from "../assets.ts";
import { DEVNET_CHAINS } from "../local-chain.ts";
import { NEAR, type NearChain } from "../near/chain.ts";
import { NEAR_IDS } from "../near/ids.ts";
import { type CataloguePool, ROUTE_FEE_DOLLARS, SPONSOR_FEE_DOLLARS, type TokenKey, worth } from "./catalogue.ts";
import { entriesOf, type SeededPool, type SeededTokens } from "./seeded.ts";

const ROOT = "test.near";
const SPONSOR_BUDGET = 100n * NEAR;
const OPERATOR_BALANCE = 20n * NEAR;
const PROTOCOL_SHARE_BPS = 2_000;
/** Short enough to try an upgrade by hand. */
const TIMELOCK_SECONDS = 60;

export function exchangeOn({ rpc }: NearChain): Exchange {
  return { rpc, exchangeId: NEAR_IDS.exchange };
}

/** The exchange's account gets the operator's key, so that the operator can lock it. */
export async function deployExchange(near: NearChain): Promise<void> {
  const operator = accountNamed("operator").near;
  const deployment = await buildDeployExchange(near.rpc, {
    accountId: ROOT,
    exchangeId: NEAR_IDS.exchange,
    code: readBuilt(EXCHANGE_WASM_PATH),
    publicKey: operator.publicKey,
    operatorBalance: OPERATOR_BALANCE,
    init: {
      owner_id: operator.accountId,
      bridge_id: NEAR_IDS.bridge,
      wnear_id: NEAR_IDS.wnear,
      protocol_share_bps: PROTOCOL_SHARE_BPS,
      timelock_seconds: 0,
    },
  });
  await sendTransactions(near.signer(ROOT), deployment);
  const funding = await buildFundSponsor(exchangeOn(near), { accountId: ROOT, amount: SPONSOR_BUDGET });
  await sendTransactions(near.signer(ROOT), funding);
}

export async function operate(near: NearChain, calls: AdminCall[]): Promise<void> {
  const { accountId } = accountNamed("operator").near;
  const plans = await Promise.all(calls.map((call) => buildAdminCall(exchangeOn(near), { accountId, ...call })));
  await sendTransactions(near.signer(accountId), batchTransactions(plans.flat()));
}

/** Last of all, so that the fees set before it count as public from the start. */
export function startTimelock(near: NearChain): Promise<void> {
  return operate(near, [{ method: "set_timelock", args: { seconds: TIMELOCK_SECONDS } }]);
}

export function listTokens(near: NearChain, tokens: SeededTokens): Promise<void> {
  const ids = entriesOf(tokens).map(([, token]) => token.nearId);
  return operate(near, [{ method: "extend_whitelisted_tokens", args: { tokens: ids } }]);
}

export function nameFeeSetter(near: NearChain): Promise<void> {
  return operate(near, [{ method: "set_fee_setter", args: { account_id: accountNamed(KEEPER).near.accountId } }]);
}

/**
 * Sponsors each listed token, and opens a route to every chain that has it.
 * @param paidInNear Tokens whose routes keep their fee, for a keeper to pay the relayer.
 */
export async function openTokens(near: NearChain, tokens: SeededTokens, paidInNear: TokenKey[]): Promise<void> {
  const sponsorships = entriesOf(tokens).map(([key, { nearId }]): AdminCall => {
    return { method: "set_sponsorship", args: { token_id: nearId, fee: `${worth(key, SPONSOR_FEE_DOLLARS)}` } };
  });
  const routes = entriesOf(tokens).flatMap(([key, { nearId, addresses }]) =>
    DEVNET_CHAINS.filter((chain) => addresses[chain]).map((chain): AdminCall => {
      const fee = `${worth(key, ROUTE_FEE_DOLLARS[chain])}`;
      return { method: "confirm_route", args: { token_id: nearId, chain, fee, keep_fee: paidInNear.includes(key) } };
    }),
  );
  await Promise.all([operate(near, sponsorships), ...routes.map((route) => operate(near, [route]))]);
}

/** In order, so that pool ids are the same on every run. The provider must hold the tokens. */
export async function createPools(
  near: NearChain,
  tokens: SeededTokens,
  pools: CataloguePool[],
): Promise<SeededPool[]> {
  const exchange = exchangeOn(near);
  const { accountId } = accountNamed("provider").near;
  const signer = near.signer(accountId);
  const created: SeededPool[] = [];
  for (const { tokens: keys, feeBps, amp, ranges, dollars } of pools) {
    const ids = keys.map((key) => tokens[key]?.nearId ?? key);
    const amounts = keys.map((key) => worth(key, dollars));
    const sqrtPrice = ranges && sqrtPriceOf(amounts[1] as bigint, amounts[0] as bigint);
    const creation = await buildCreatePool(exchange, { accountId, tokens: ids, feeBps, amp, sqrtPrice });
    const poolId = createdPoolId(await sendTransactions(signer, creation), exchange.exchangeId);
    if (ranges && sqrtPrice) {
      const parts = amounts.map((amount) => amount / BigInt(ranges.length));
      const end = (factor: number): number =>
        snapTick(tickAt(sqrtPrice) + ticksInFactor(factor), tickSpacingFor(feeBps));
      for (const factor of ranges) {
        const range = { lowerTick: end(1 / factor), upperTick: end(factor) };
        await sendTransactions(signer, await buildAddRange(exchange, { accountId, poolId, range, amounts: parts }));
      }
    } else await sendTransactions(signer, await buildAddLiquidity(exchange, { accountId, poolId, amounts }));
    created.push({ id: poolId, kind: ranges ? "concentrated" : amp === undefined ? "simple" : "stable", tokens: ids });
  }
  return created;
}
