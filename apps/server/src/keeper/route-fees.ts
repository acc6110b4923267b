// Keeps each route's fee near what the hosted relayer asks, if the owner has made the keeper the fee setter.
import {
  buildAdminCall,
  getConfig,
  getMarket,
  getTokens,
  type Market,
  type NearSigner,
  RequestError,
  sendTransactions,
  TransactionFailedError,
} from "@estuary/amm-client";
import type { BridgeRouteView } from "@estuary/amm-contracts";
import { adviseRouteFee, BridgeError, type RouteFeeAdvice } from "@estuary/bridge-adapter";
import type { Context } from "../context.ts";

/** A minute on a public network. */
const POLLS_BETWEEN_LOOKS = 20;
const MIN_LOOK_MS = 3_000;

/**
 * Null to leave it. A fee from the cost to half as much again stays, since a rise can refund orders on their way. Any
 * other moves as far towards the advice as the contract lets a fee setter move it now.
 */
export function nextRouteFee(route: BridgeRouteView, { cost, fee: advised }: RouteFeeAdvice): bigint | null {
  const fee = BigInt(route.fee);
  if (!cost || !advised) return null;
  if (2n * fee > 3n * cost) {
    const floor = BigInt(route.fee_floor ?? fee);
    return floor >= fee ? null : advised > floor ? advised : floor;
  }
  const ceiling = BigInt(route.fee_ceiling ?? fee);
  if (fee >= cost || ceiling <= fee) return null;
  return advised < ceiling ? advised : ceiling;
}

export function startRouteFees({ adapter, loops, log }: Context, signer: NearSigner): void {
  const { bridgeApiUrl, pollIntervalMs } = adapter.network;
  if (!bridgeApiUrl) return;
  const exchange = adapter.exchange();
  const { accountId } = signer;
  const ms = Math.max(MIN_LOOK_MS, POLLS_BETWEEN_LOOKS * pollIntervalMs);

  loops.start("keeper of route fees", { minMs: ms, maxMs: ms }, async () => {
    if ((await getConfig(exchange)).fee_setter_id !== accountId) return "idle";
    let market: Promise<Market> | undefined;
    const readMarket = (): Promise<Market> => (market ??= getMarket(exchange));
    for (const { token_id, routes } of await getTokens(exchange)) {
      for (const route of routes) {
        const { chain } = route;
        // A route that the API will not quote must not keep the others from their turn.
        const advice = await adviseRouteFee(adapter, { tokenId: token_id, chain }, readMarket).catch(
          (error: unknown) => {
            if (error instanceof BridgeError && error.code !== "SERVICE_UNAVAILABLE") return null;
            throw error;
          },
        );
        const fee = advice && nextRouteFee(route, advice);
        if (!fee || loops.signal.aborted) continue;
        const args = { token_id, chain, fee: String(fee) };
        try {
          await sendTransactions(signer, await buildAdminCall(exchange, { accountId, method: "set_route_fee", args }));
          log.info({ ...args, was: route.fee }, "set a route's fee");
        } catch (error) {
          // The owner or another server can move the fee, and with it the limits, after they were read.
          if (!(error instanceof TransactionFailedError || error instanceof RequestError)) throw error;
          log.warn({ ...args, reason: error.message }, "a route's fee was refused");
        }
      }
    }
    return "idle";
  });
}
