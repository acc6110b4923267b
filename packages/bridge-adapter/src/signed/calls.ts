// Calls that anyone may submit for an owner on another chain, because they can pay only that owner.
import { functionCall, RequestError, type UnsignedTransaction, viewExchange } from "@estuary/amm-client";
import {
  ATTACHED_GAS,
  type ChainAddress,
  CONTRACT_ERRORS,
  type Preview,
  parseChainAddress,
  type SignedAction,
} from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import { BridgeError } from "../errors.ts";
import { buildBridgeStorage } from "../near/storage.ts";
import { exchangeOf } from "../network.ts";

type Arguments = Record<string, unknown>;

interface OpenMethod {
  /** False where a date gives the authority. */
  needsSignature: boolean;
  /** What the call changes, in one spelling however the arguments were written. Asked only of a call that would run. */
  subjectOf(args: Arguments): string;
}

function positionOf({ owner, pool_id, home_at }: Arguments): string {
  return `position ${parseChainAddress(String(owner))} ${Number(pool_id)} ${Number(home_at ?? 0)}`;
}

function rangeOf({ position_id }: Arguments): string {
  return `range ${Number(position_id)}`;
}

/** Each has a view `preview_<method>` with the same arguments, which lists its `payouts` unless it ends an order. */
export const OPEN_METHODS = {
  cancel_order: { needsSignature: true, subjectOf: ({ order_number }) => `order ${Number(order_number)}` },
  leave_pool: { needsSignature: true, subjectOf: positionOf },
  send_position_home: { needsSignature: false, subjectOf: positionOf },
  leave_range: { needsSignature: true, subjectOf: rangeOf },
  send_range_home: { needsSignature: false, subjectOf: rangeOf },
} satisfies Record<string, OpenMethod>;

export interface OpenCall {
  method: keyof typeof OPEN_METHODS;
  /** As the contract takes them, with `signed` where it needs that. */
  args: Arguments;
}

/** An open call before it is signed. */
export interface OwnerRequest extends OpenCall {
  owner: ChainAddress;
  /** What the owner signs, to make `args.signed`. Absent if the method needs no signature. */
  action?: SignedAction;
}

/**
 * Asks the exchange whether the call would run, and resolves with the tokens that it would pay out.
 * @throws RequestError with the exchange's reason.
 */
export async function previewOpenCall(adapter: BridgeAdapter, { method, args }: OpenCall): Promise<string[]> {
  // Without one, a preview only quotes.
  if (OPEN_METHODS[method].needsSignature && !args.signed)
    throw new BridgeError("NO_SIGNER", `${method} needs the owner's signature, as \`signed\`.`);
  const exchange = adapter.exchange();
  type Answer = Preview<{ payouts?: { token_id: string }[] }>;
  const preview = await exchange.rpc.view<Answer>(exchange.exchangeId, `preview_${method}`, args);
  if (!preview.ok) {
    const { code, detail } = preview;
    throw new RequestError(code, `The exchange would refuse this: ${detail}. ${CONTRACT_ERRORS[code]}`);
  }
  if (preview.payouts) return preview.payouts.map(({ token_id }) => token_id);
  const order = await viewExchange(exchange, "get_order", { order_number: Number(args.order_number) });
  if (!order) throw new RequestError("UNKNOWN_ORDER", "The order has just ended.");

  return order.progress ? [order.token_id, order.progress.token_out] : [order.token_id];
}

/** The call alone. It attaches no deposit, so it carries none of its signer's authority. */
export function openTransaction({ network }: BridgeAdapter, signerId: string, call: OpenCall): UnsignedTransaction {
  const actions = [functionCall(call.method, call.args, ATTACHED_GAS.maximum)];
  return { signerId, receiverId: exchangeOf(network), actions, description: `Submit ${call.method} for its owner` };
}

/** For any NEAR account to send, where no server does. @throws RequestError if the exchange would refuse it. */
export async function buildOpenCall(
  adapter: BridgeAdapter,
  accountId: string,
  call: OpenCall,
): Promise<UnsignedTransaction[]> {
  const transfers = (await previewOpenCall(adapter, call)).length;
  return [...(await buildBridgeStorage(adapter, { accountId, transfers })), openTransaction(adapter, accountId, call)];
}
