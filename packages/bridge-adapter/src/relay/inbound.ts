import {
  findFailures,
  getRegistrationCost,
  isRegistered,
  type TransactionOutcome,
  type UnsignedTransaction,
} from "@estuary/amm-client";
import { type ChainAddress, localAddressOf, MAX_REGISTRATION_DEPOSIT, storageCost } from "@estuary/amm-contracts";
import type { StorageDepositAction } from "@omni-bridge/near";
import { isOnNear } from "../address.ts";
import { nativeCoinOf } from "../chain-kind.ts";
import type { BridgeEvent } from "../chain-port.ts";
import { fillOf, getFiller } from "../fills/fill.ts";
import { checkInbound } from "../inbound-obstacle.ts";
import { describeExpiredTransfer, getLastDay } from "../light-client.ts";
import type { NearCalls } from "../near/calls.ts";
import { bridgeEvents, finalisationOf } from "../near/events.ts";
import { chainNameOf } from "../network.ts";
import { describeMissingProof, getProof } from "../proofs.ts";
import { lookUpOutcome } from "../tracking/lookup.ts";
import type { RelayContext } from "./context.ts";
import { outboundTransfersOf } from "./outbound-transfers.ts";
import type { InboundTransfer, OutboundTransfer, RelayResult } from "./types.ts";

export interface Finalised {
  /** Null if somebody else finalised it and their transaction cannot be found. */
  nearTxHash: string | null;
  /** What that transaction sent on: an order's payout or refund, or the transfer itself. A fill's are not here. */
  outbound: OutboundTransfer[];
}

interface Arrival {
  nearId: string;
  recipient: ChainAddress;
  /** Has advanced the tokens. The proof pays them the amount and the fees, and calls nobody. */
  filler: string | null;
}

/** The accounts that the bridge will pay, in the order it checks them, or why they cannot be registered. */
async function registrationsFor(
  { adapter, near }: RelayContext,
  event: BridgeEvent<"InitTransfer">,
  { nearId, recipient, filler }: Arrival,
): Promise<StorageDepositAction[] | string> {
  if (!isOnNear(recipient)) return [];
  const payees = [{ token_id: nearId, account_id: filler ?? localAddressOf(recipient) }];
  const feeRecipient = filler ?? near.accountId;
  if (event.fee > 0n) payees.push({ token_id: nearId, account_id: feeRecipient });
  if (event.nativeFee > 0n) {
    const coin = await adapter.bridge.getNearTokenId(nativeCoinOf(event.chain));
    if (!coin) return "The transfer has a native fee, and the bridge's DAO has not added that chain's coin.";
    payees.push({ token_id: coin, account_id: feeRecipient });
  }

  const actions: StorageDepositAction[] = [];
  for (const payee of payees) {
    const registered = await isRegistered(adapter.rpc, payee.token_id, payee.account_id);
    const cost = registered ? null : await getRegistrationCost(adapter.rpc, payee.token_id);
    // A token sets its own price, and the relayer would be the one to pay it.
    if (cost !== null && cost > MAX_REGISTRATION_DEPOSIT) {
      return `${payee.token_id} asks too much NEAR to register ${payee.account_id}. Register that account, and the transfer can go on.`;
    }
    actions.push({ ...payee, storage_deposit_amount: cost });
  }
  return actions;
}

/** The bridge's records are paid for by a deposit, since a balance there would be open to the recipient. */
async function submitProof(
  context: RelayContext,
  { message }: BridgeEvent<"InitTransfer">,
  { nearId: tokenId, recipient, filler }: Arrival,
  build: (calls: NearCalls, recordCost: bigint) => UnsignedTransaction,
): Promise<TransactionOutcome> {
  const { bridge, network } = context.adapter;
  const mark = await bridge.getRequiredBalance("fin_transfer");
  if (!isOnNear(recipient)) {
    // One that only passes through is kept whole until it is signed, and calls nobody.
    const record =
      (await bridge.getRequiredBalance("init_transfer")) + storageCost(new TextEncoder().encode(message).length);
    return context.call((calls) => build(calls, mark + record));
  }
  const hook = message === "" || filler ? undefined : { accountId: localAddressOf(recipient), message };
  await context.guard({ tokenId, hook });
  return context.call((calls) => build(calls, mark), {
    mayPayOut: hook !== undefined && hook.accountId === network.near.exchange,
  });
}

export async function finaliseOnNear(
  context: RelayContext,
  transfer: InboundTransfer,
): Promise<RelayResult<Finalised>> {
  const { adapter } = context;
  const { chain, txHash } = transfer;
  const id = { originChain: chain, originNonce: BigInt(transfer.originNonce) };
  const bridgeId = adapter.network.near.bridge;
  const done = (outcome: TransactionOutcome): RelayResult<Finalised> => {
    const nearTxHash = outcome.transaction.hash;
    return { status: "done", nearTxHash, outbound: outboundTransfersOf(bridgeEvents(outcome, bridgeId), nearTxHash) };
  };

  /** The bridge sets its mark before it calls the recipient and erases it on a refusal, so the mark alone is not enough. */
  async function doneAlready(): Promise<RelayResult<Finalised> | null> {
    if (!(await adapter.bridge.isTransferFinalised(id))) return null;
    const outcome = await lookUpOutcome(adapter, (index) => index.findFinalisation?.(id));
    if (outcome) return done(outcome);
    return (await adapter.bridge.isTransferFinalised(id)) ? { status: "done", nearTxHash: null, outbound: [] } : null;
  }

  const earlier = await doneAlready();
  if (earlier) return earlier;

  const name = chainNameOf(adapter.network, chain);
  const source = await (await adapter.port(chain)).getTransaction(txHash);
  if (source?.status !== "final") return { status: "waiting", reason: `The transaction is not final on ${name}.` };
  const event = source.events
    .filter((each) => each.kind === "InitTransfer")
    .find(({ originNonce }) => originNonce === id.originNonce);
  if (!event) return { status: "stalled", reason: `${txHash} has no transfer number ${id.originNonce}.` };

  if ((await getLastDay(adapter, chain, source))?.expired) {
    return { status: "stalled", reason: describeExpiredTransfer(adapter, chain) };
  }
  const checked = await checkInbound(adapter, event);
  if (checked.obstacle !== undefined) return { status: "stalled", reason: checked.obstacle };
  const proof = await getProof(adapter, event);
  if (!proof) return { status: "waiting", reason: describeMissingProof(adapter, event) };
  const fill = await fillOf(adapter, event);
  const readFiller = async (): Promise<string | null> => fill && getFiller(adapter.rpc, bridgeId, fill.key);
  const arrival = { ...checked, filler: await readFiller() };
  const registrations = await registrationsFor(context, event, arrival);
  if (typeof registrations === "string") return { status: "stalled", reason: registrations };

  const outcome = await submitProof(context, event, arrival, (calls, cost) =>
    calls.finTransfer(proof, registrations, cost),
  );
  const result = finalisationOf(outcome, bridgeId, id);
  if (result === "finalised") return done(outcome);
  const detail = findFailures(outcome)[0]?.message ?? "It gave no reason.";
  const reason = `${result ? "The recipient refused the tokens" : "The bridge did not finalise the transfer"}. ${detail}`;
  const finalised = await doneAlready();
  if (finalised) return finalised;
  return (await readFiller()) === arrival.filler
    ? { status: "stalled", reason }
    : { status: "waiting", reason: "A fill came or went while the proof was on its way." };
}
