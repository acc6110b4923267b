import { ExecutionError, type TransactionOutcome } from "@estuary/amm-client";
import type { BridgeAdapter } from "../adapter.ts";
import type { TransferId } from "../chain-port.ts";
import { transferIdJson } from "../near/bridge.ts";
import { type NearTransfer, nearTransferSchema } from "../near/events.ts";
import { orMissing } from "../near/history.ts";
import { lookUpOutcome } from "../tracking/lookup.ts";
import { fillOf, type SourceTransfer, wasFilledIn } from "./fill.ts";

export interface FoundFill {
  outcome: TransactionOutcome;
  /** For a recipient on a third chain. Null if it is too old to read. */
  sentOn?: NearTransfer | null;
}

/** Whether a transaction called a transfer's recipient, which a proof that only repays a filler does not. */
export function reachedRecipient({ recipient }: SourceTransfer, { receipts_outcome }: TransactionOutcome): boolean {
  return receipts_outcome.some(({ outcome }) => `near:${outcome.executor_id}` === recipient);
}

/** The bridge logs only the id of a transfer that a fill sends on, and forgets the rest once it is carried. */
export async function readSentOn(
  { rpc, network }: BridgeAdapter,
  id: TransferId,
  blockHash: string | undefined,
): Promise<NearTransfer | null> {
  const node = blockHash ? rpc.at({ hash: blockHash }) : rpc;
  const reading = node.view(network.near.bridge, "get_transfer_message", { transfer_id: transferIdJson(id) });
  const message = await orMissing(reading).catch((error: unknown) => {
    if (error instanceof ExecutionError) return null;
    throw error;
  });
  return nearTransferSchema.safeParse(message).data ?? null;
}

/**
 * The transaction in which a filler delivered exactly this transfer. One that was refused, or that differs from its
 * source in any field, does not count: the proof then delivers the transfer as usual.
 * @param proved The transaction that finalised the transfer, if there is one yet.
 */
export async function findFill(
  adapter: BridgeAdapter,
  source: SourceTransfer,
  proved: TransactionOutcome | null,
): Promise<FoundFill | null> {
  if (proved && source.message !== "" && reachedRecipient(source, proved)) return null;
  const fill = await fillOf(adapter, source);
  if (!fill) return null;
  const before = proved?.transaction_outcome.block_hash;
  const outcome = await lookUpOutcome(adapter, (index) => index.findFill?.(fill, before));
  const made = outcome && wasFilledIn(outcome, adapter.network.near.bridge, fill.key);
  if (!outcome || !made) return null;
  const { sentOnAs } = made.fill;
  return { outcome, ...(sentOnAs && { sentOn: await readSentOn(adapter, sentOnAs, made.receipt.block_hash) }) };
}
