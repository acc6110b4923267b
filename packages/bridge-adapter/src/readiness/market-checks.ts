// Whether there is anything to trade, and whether traders with no NEAR can.
import { allPools, getSolvency, isFunded, isRegistered } from "@estuary/amm-client";
import { STATE_VERSION, STORAGE_BYTES, storageCost } from "@estuary/amm-contracts";
import { worthOfNear } from "../route-fee.ts";
import { counted, describeNear, type Fault, NOTHING_LISTED, type Subject, type Verdict } from "./subject.ts";

const NEAR = 10n ** 24n;
/** About five registrations, or a resting order's record. */
const SPONSOR_FEE_IN_NEAR = (6n * NEAR) / 1000n;
const MIN_SPONSOR_BUDGET = 20n * storageCost(STORAGE_BYTES.order + STORAGE_BYTES.claim);
const SPONSOR_TOP_UP = 5n * NEAR;

export async function checkTrading({ adapter, market: { config }, listed }: Subject): Promise<Verdict> {
  const { bridge, wnear } = adapter.network.near;
  const faults: Fault[] = [];
  if (config.bridge_id !== bridge || config.wnear_id !== wnear) {
    faults.push({
      message: `It was deployed for the bridge ${config.bridge_id} and the wNEAR ${config.wnear_id}, but this network has ${bridge} and ${wnear}.`,
      advice: "Neither can be changed. Deploy another exchange with `estuary deploy`.",
    });
  }
  if (config.state_version < STATE_VERSION) {
    const advice = "Run `estuary admin upgrade announce`, and after the timelock `estuary admin upgrade apply`.";
    faults.push({
      message: `Its state is version ${config.state_version}, which has no bounded fees, kept fees or fee setter.`,
      advice,
    });
  }
  if (config.paused) faults.push({ message: "Trading is paused.", remedy: { kind: "resume" } });
  const books = await Promise.all(listed.map(({ token_id }) => getSolvency(adapter.exchange(), token_id)));
  for (const [i, { token_id: tokenId, paused }] of listed.entries()) {
    if (!books[i]?.solvent) {
      const message = `The exchange cannot show that it holds all the ${tokenId} that it owes.`;
      faults.push(paused ? { message, advice: "Keep it paused." } : { message, remedy: { kind: "pause", tokenId } });
    } else if (paused)
      faults.push({ message: `Trading in ${tokenId} is paused.`, remedy: { kind: "resume", tokenId } });
  }
  return { faults, otherwise: "It is open and solvent, and trusts this network's bridge." };
}

export async function checkListings({ adapter, exchangeId, listed }: Subject): Promise<Verdict> {
  const faults: Fault[] = listed.length === 0 ? [NOTHING_LISTED] : [];
  if (listed.length === 1) faults.push({ message: "A swap needs a second listed token.", remedy: { kind: "list" } });
  const registered = await Promise.all(listed.map(({ token_id }) => isRegistered(adapter.rpc, token_id, exchangeId)));
  for (const [i, { token_id: tokenId, decimals, prepaid_claims, pool_count }] of listed.entries()) {
    if (!registered[i]) {
      faults.push({ message: `The exchange is not registered on ${tokenId}.`, remedy: { kind: "list", tokenId } });
    }
    if (decimals === null) {
      faults.push({ message: `${tokenId} has not reported its decimals.`, remedy: { kind: "refresh", tokenId } });
    }
    // Its first pool brings some.
    if (prepaid_claims === 0 && pool_count > 0) {
      const message = `${tokenId} has no prepaid claim record left for a payout that fails.`;
      faults.push({ message, remedy: { kind: "prepay_claims", tokenId } });
    }
  }
  return { faults, otherwise: `${listed.length} tokens are listed.` };
}

export function checkPools({ market, listed, launching }: Subject): Verdict {
  // Anyone can pair a listed token with one of their own, which gives the operator's traders nothing to swap for.
  const pools = allPools(market).filter(({ tokens }) => tokens.every((id) => market.tokens.get(id)?.listed));
  const funded = pools.filter(isFunded);
  const faults = new Map<string, Fault>();
  // An auction opens its token's pool.
  const lacking = listed.filter(
    ({ token_id }) => !launching.includes(token_id) && !funded.some(({ tokens }) => tokens.includes(token_id)),
  );
  for (const { token_id: tokenId } of lacking) {
    const poolId = pools.find(({ tokens }) => tokens.includes(tokenId))?.id;
    const fault: Fault =
      poolId === undefined
        ? { message: `${tokenId} shares no pool with another listed token.`, remedy: { kind: "create_pool", tokenId } }
        : { message: `Pool ${poolId} is empty.`, remedy: { kind: "add_liquidity", poolId } };
    faults.set(fault.message, fault);
  }
  return {
    faults: listed.length === 0 ? [NOTHING_LISTED] : [...faults.values()],
    otherwise: `Every listed token trades, in ${counted(funded.length, "pool")}.`,
  };
}

export function checkSponsor({ adapter, market, listed }: Subject): Verdict {
  const budget = BigInt(market.config.sponsor_budget);
  const faults = listed
    .filter(({ sponsor_fee }) => sponsor_fee === "0")
    .map(({ token_id: tokenId }): Fault => {
      const fee = worthOfNear(market, adapter.network.near.wnear, tokenId, SPONSOR_FEE_IN_NEAR) || null;
      return {
        message: `${tokenId} has no sponsor fee: its orders cannot rest, and new recipients get a claim.`,
        remedy: { kind: "sponsor_fee", tokenId, fee },
      };
    });
  if (budget < MIN_SPONSOR_BUDGET) {
    faults.unshift({
      message: `The budget is ${describeNear(budget)}, too little for 20 resting orders.`,
      remedy: { kind: "fund_sponsor", amount: SPONSOR_TOP_UP },
    });
  }
  return { faults, otherwise: `It has ${describeNear(budget)}, and a fee in every listed token.` };
}
