import {
  exchangeEvents,
  findFailures,
  findFill,
  functionCall,
  gasToEnd,
  getToken,
  isRegistered,
  type NearSigner,
  type TransactionOutcome,
  viewExchange,
} from "@estuary/amm-client";
import {
  ATTACHED_GAS,
  type ChainAddress,
  type ClaimView,
  chainOf,
  localAddressOf,
  type RestingOrderView,
} from "@estuary/amm-contracts";
import { getClaimOutlook, guardBridgeBalance, type Reach, sendAndFundPayouts } from "@estuary/bridge-adapter";
import type { Context } from "../context.ts";
import type { Step } from "../tasks/workers.ts";

export interface ClaimData {
  owner: ChainAddress;
  tokenId: string;
}

export interface KeeperSteps {
  order: Step<{ orderNumber: number }>;
  claim: Step<ClaimData>;
}

interface OrderAction {
  method: "fill_order" | "expire_order";
  args: object;
  gas: bigint;
}

/** What anyone may do with the order now. `now` is NEAR's time. */
export async function actionOn(
  { adapter }: Context,
  order: RestingOrderView,
  now: number,
): Promise<OrderAction | null> {
  const { order_number, expires_at, progress } = order;
  if (now > expires_at) return { method: "expire_order", args: { order_number }, gas: gasToEnd(order) };
  if (progress && now < progress.next_at) return null;
  const fill = await findFill(adapter.exchange(), order);
  return fill.ok ? { method: "fill_order", args: fill.args, gas: fill.gas } : null;
}

/** Why a push would fail or would not be worth its gas. Only views are spent on finding out. */
export async function obstacleTo({ adapter }: Context, claim: ClaimView): Promise<string | null> {
  const { owner, token_id, amount } = claim;
  const token = await getToken(adapter.exchange(), token_id);
  if (!token?.listed) return `${token_id} is not listed.`;
  if (chainOf(owner) === "near") {
    if (BigInt(amount) < BigInt(token.sponsor_fee)) return "The claim is smaller than the token's sponsor fee.";
    // An owner could unregister and keep the deposit, so the keeper pays none. They have a NEAR account to claim with.
    const registered = await isRegistered(adapter.rpc, token_id, localAddressOf(owner));
    return registered ? null : `${owner} is not registered on ${token_id}.`;
  }
  return (await getClaimOutlook(adapter, claim)).hold?.message ?? null;
}

export function createKeeperSteps(context: Context, signer: NearSigner): KeeperSteps {
  const { adapter, hints } = context;
  const exchange = adapter.exchange();
  const failure = (outcome: TransactionOutcome): string => findFailures(outcome)[0]?.message ?? "No reason was given.";

  async function call(method: string, args: object, gas: bigint, reach: Reach): Promise<TransactionOutcome> {
    await guardBridgeBalance(adapter, signer, reach);
    const actions = [functionCall(method, args, gas)];
    const outcome = await sendAndFundPayouts(adapter, signer, {
      signerId: signer.accountId,
      receiverId: exchange.exchangeId,
      actions,
    });
    hints.emit("poll");
    return outcome;
  }

  async function readDue(order_number: number): Promise<(OrderAction & { order: RestingOrderView }) | null> {
    const order = await viewExchange(exchange, "get_order", { order_number });
    const action = order && (await actionOn(context, order, (await adapter.rpc.block()).timestamp));
    return order && action && { ...action, order };
  }

  return {
    async order({ data: { orderNumber } }) {
      const due = await readDue(orderNumber);
      if (!due) return { status: "done" };
      const { method, args, gas, order } = due;
      const reach = { tokenId: order.token_id, hook: { accountId: exchange.exchangeId, message: order.message } };
      const outcome = await call(method, args, gas, reach);
      // If the price has moved away again, or a further piece is due, the next sweep that finds so makes a new task.
      const after = await readDue(orderNumber);
      if (after?.method !== method || after.order.amount !== order.amount) return { status: "done" };
      return { status: "stalled", reason: `${method} failed. ${failure(outcome)}` };
    },

    async claim({ data: { owner, tokenId } }) {
      const args = { owner, token_id: tokenId };
      const claim = await viewExchange(exchange, "get_claim", args);
      if (!claim) return { status: "done" };
      const obstacle = await obstacleTo(context, claim);
      if (obstacle) return { status: "waiting", reason: obstacle };
      const outcome = await call("claim", args, ATTACHED_GAS.payout, { tokenId });
      const isPaid = exchangeEvents(outcome, exchange.exchangeId).some(({ event }) => event === "payout");
      // What one part leaves of a claim is indexed as a claim again, and gets a new task.
      return isPaid ? { status: "done" } : { status: "stalled", reason: `The payout failed. ${failure(outcome)}` };
    },
  };
}
