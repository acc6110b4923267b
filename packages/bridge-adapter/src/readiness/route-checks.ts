// Whether payouts and refunds can leave for other chains.
import { isRegistered } from "@estuary/amm-client";
import type { BridgeRouteView, ForeignChain, TokenView } from "@estuary/amm-contracts";
import { chainNameOf, foreignChainsOf } from "../network.ts";
import { adviseRouteFee, type RouteFeeAdvice } from "../route-fee.ts";
import { getTokenAddresses } from "../tokens.ts";
import {
  counted,
  describeAmount,
  describeNear,
  type Fault,
  NOTHING_LISTED,
  type Subject,
  type Verdict,
} from "./subject.ts";
import type { Remedy } from "./types.ts";

function advise({ adapter, market }: Subject, token: TokenView, chain: ForeignChain): Promise<RouteFeeAdvice | null> {
  return adviseRouteFee(adapter, { tokenId: token.token_id, chain }, async () => market);
}

/** With no hosted relayer there is no quote, and what the operator's own relayer is paid is the operator's choice. */
function confirmation(
  token: TokenView,
  chain: ForeignChain,
  advice: Pick<RouteFeeAdvice, "fee" | "keepFee"> | null,
): Remedy {
  const { fee = null, keepFee = false } = advice ?? {};
  return { kind: "confirm_route", tokenId: token.token_id, chain, fee, keepFee };
}

function openRoutes({ adapter, listed }: Subject): { token: TokenView; route: BridgeRouteView }[] {
  const chains = foreignChainsOf(adapter.network);
  return listed.flatMap((token) =>
    token.routes.filter(({ chain }) => chains.includes(chain)).map((route) => ({ token, route })),
  );
}

/** An order can come from any chain that has the token, and its refund needs the way back. */
export async function checkRoutes(subject: Subject): Promise<Verdict> {
  const { adapter, listed } = subject;
  const { network } = adapter;
  const open = openRoutes(subject);
  async function faultsOf(token: TokenView): Promise<Fault[]> {
    const addresses = await getTokenAddresses(adapter, token.token_id);
    // A route that the operator has closed still carries refunds.
    const known = [...token.routes, ...(token.closed_routes ?? [])].map(({ chain }) => chain);
    const missing = foreignChainsOf(network).filter((chain) => addresses[chain] && !known.includes(chain));
    return Promise.all(
      missing.map(async (chain) => ({
        message: `${token.token_id} cannot be paid out or refunded on ${chainNameOf(network, chain)}.`,
        remedy: confirmation(token, chain, await advise(subject, token, chain)),
      })),
    );
  }

  const faults = (await Promise.all(listed.map(faultsOf))).flat();
  const [first] = listed;
  if (!first) faults.push(NOTHING_LISTED);
  else if (faults.length + open.length === 0 && foreignChainsOf(network).length > 0) {
    faults.push({
      message: "No listed token can be paid out on another chain.",
      remedy: { kind: "register_token", tokenId: first.token_id },
    });
  }
  return {
    faults,
    otherwise: `Every listed token can be refunded on each chain that has it. Orders can use ${counted(open.length, "route")}.`,
  };
}

export async function checkRouteFees(subject: Subject): Promise<Verdict> {
  const { network } = subject.adapter;
  if (!network.bridgeApiUrl) return { faults: [], otherwise: "This network has no hosted relayer to quote a fee." };
  const routes = openRoutes(subject);
  const faults = routes.map(async ({ token, route }): Promise<Fault[]> => {
    const advice = await advise(subject, token, route.chain);
    if (!advice) return [];
    const remedy = confirmation(token, route.chain, advice);
    const name = chainNameOf(network, route.chain);
    const fee = BigInt(route.fee);
    if (advice.keepFee && !route.keep_fee) {
      const message = `The hosted relayer does not take ${token.token_id}, so the keeper must pay it in NEAR on the route to ${name}.`;
      return [{ message, remedy }];
    }
    if (advice.cost === null || fee >= advice.cost) return [];
    const message = `A payout on ${name} costs ${describeAmount(advice.cost, token)} now, and the route's fee is ${describeAmount(fee, token)}.`;
    return [{ message, remedy }];
  });
  return {
    faults: (await Promise.all(faults)).flat(),
    otherwise: routes.length === 0 ? "There is no route yet." : "Each covers the hosted relayer's quote.",
  };
}

/** Nobody keeps a balance on the bridge, since a stranger's token could spend it: each payout's record is paid for singly. */
export async function checkBridgeStorage(subject: Subject): Promise<Verdict> {
  const { adapter, server, relaying } = subject;
  const { bridge } = adapter.network.near;
  const oneEach = new Map(openRoutes(subject).map(({ token, route }) => [token, route]));
  const unregistered = [...oneEach].map(async ([token, route]): Promise<Fault[]> => {
    if (await isRegistered(adapter.rpc, token.token_id, bridge)) return [];
    const remedy = confirmation(token, route.chain, { fee: BigInt(route.fee), keepFee: route.keep_fee === true });
    return [{ message: `The bridge is not registered on ${token.token_id}, so it cannot take a payout.`, remedy }];
  });
  const faults = (await Promise.all(unregistered)).flat();

  const keeper = typeof server === "string" ? null : server.keeper;
  if (relaying) return { faults, otherwise: "The relayer pays for each payout's record." };
  if (!keeper) {
    faults.push({
      message: "Nobody pays the bridge for a payout's record, so payouts to other chains can become claims.",
      remedy: { kind: "serve", flags: "--keeper" },
    });
  } else if (keeper.spent >= keeper.budget) {
    faults.push({
      message: `The keeper has spent its ${describeNear(keeper.budget)} for the day.`,
      remedy: { kind: "serve", flags: "--keeper --keeper-budget <NEAR>" },
    });
  }
  return { faults, otherwise: "The keeper pays for each payout's record." };
}
