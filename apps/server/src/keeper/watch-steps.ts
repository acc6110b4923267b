// Follows a transfer that somebody else carries. Each look leaves a reason, which is reported once it is overdue.
import { chainOf, type ForeignChain } from "@estuary/amm-contracts";
import {
  buildFeeTopUp,
  chainConfigOf,
  chainNameOf,
  getFeeShortfall,
  getPendingFee,
  type OutboundTransfer,
  trackTransfer,
  withTopUpMargin,
} from "@estuary/bridge-adapter";
import type { Context } from "../context.ts";
import { recordDelivery } from "../indexer/record-bridge.ts";
import type { Task } from "../tasks/queue.ts";
import type { Step } from "../tasks/workers.ts";
import { inNear } from "./budget.ts";
import { LOOK_AGAIN_POLLS, type Purse, type Refusal } from "./purse.ts";

/** In polls. The relayer usually delivers within this of signing, and NEAR added meanwhile would be a gift. */
const DELIVERY_GRACE_POLLS = 60;
const MIN_LOOK_MS = 1_000;

export const READ = "read";
const ARRIVE = "await_arrival";
const CONFIRM = "confirm";
export const DELIVER = "await_delivery";

const ARRIVING = "The transfer is arriving on NEAR.";

export interface WatchedInbound {
  txHash: string;
  /** Which of its transaction's transfers it is. */
  transferIndex?: number;
}

export interface Watch {
  context: Context;
  purse: Purse;
  maxTopUp: bigint;
  stallSeconds: number;
}

const halfStallMs = (stallSeconds: number): number => (stallSeconds * 1000) / 2;

/** Nothing here hurries a transfer, so it is looked at less often than a relayer would. */
function waiting({ waitedMs }: Task<unknown>, reason: string): Refusal {
  return { status: "waiting", reason, retryMs: waitedMs < 4 * MIN_LOOK_MS ? MIN_LOOK_MS : undefined };
}

export function watchInbound({ context: { adapter }, stallSeconds }: Watch): Step<WatchedInbound> {
  // Tracking would otherwise repeat this task's last reason.
  const unprompted = { ...adapter, index: { ...adapter.index, findStall: undefined } };

  return async (task) => {
    const { key, stage, data, waitedMs } = task;
    const [originChain, nonce] = key.split(":") as [ForeignChain, string];
    const id = { originChain, originNonce: BigInt(nonce) };
    if (await adapter.index?.findFinalisation?.(id)) return { status: "done" };
    const isSlow = waitedMs > halfStallMs(stallSeconds);
    if (await adapter.bridge.isTransferFinalised(id)) {
      if (stage !== CONFIRM) return { status: "next", stage: CONFIRM, data, patienceSeconds: stallSeconds };
      // A refusal erases the mark. One that lasts, and that the index lacks, is older than the index.
      return isSlow ? { status: "done" } : waiting(task, ARRIVING);
    }

    if (stage !== ARRIVE) {
      const transaction = await (await adapter.port(originChain)).getTransaction(data.txHash);
      const transfers = (transaction?.events ?? []).filter((each) => each.kind === "InitTransfer");
      const transferIndex = transfers.findIndex(({ originNonce }) => originNonce === id.originNonce);
      if (transferIndex < 0)
        return waiting(task, `The ${chainNameOf(adapter.network, originChain)} node lacks the transaction.`);
      const patienceSeconds = stallSeconds + chainConfigOf(adapter.network, originChain).finalitySeconds;
      return { status: "next", stage: ARRIVE, data: { ...data, transferIndex }, patienceSeconds };
    }
    if (!isSlow) return waiting(task, "No relayer has yet finalised the transfer on NEAR.");
    const options = { transferIndex: data.transferIndex, stallAfterSeconds: Number.POSITIVE_INFINITY };
    const { state, summary } = await trackTransfer(unprompted, data.txHash, options);
    return waiting(task, state === "pending" || state === "stalled" ? summary : ARRIVING);
  };
}

export function watchOutbound({ context, purse, maxTopUp, stallSeconds }: Watch): Step<OutboundTransfer> {
  const { adapter, database } = context;
  const { bridgeApiUrl, pollIntervalMs } = adapter.network;

  async function isOurRelayerOnIt(key: string): Promise<boolean> {
    const select = "SELECT FROM estuary.tasks WHERE key = $1 AND queue LIKE 'relay-%' AND status = 'waiting'";
    return (await database.query(select, [key])).length > 0;
  }

  return async (task) => {
    const { key, stage, data: transfer, waitedMs } = task;
    const id = { originChain: transfer.originChain, originNonce: BigInt(transfer.originNonce) };
    const chain = chainOf(transfer.recipient) as ForeignChain;
    if (await (await adapter.port(chain)).isTransferFinalised(BigInt(transfer.destinationNonce))) {
      // Until it is final, a reorganisation can undo it, and the relayer then weighs the fee again.
      const { finalitySeconds } = chainConfigOf(adapter.network, chain);
      const retryMs = finalitySeconds * 1000 - waitedMs;
      if (stage !== CONFIRM) {
        await recordDelivery(database, key, null);
        return { status: "next", stage: CONFIRM, data: transfer, patienceSeconds: stallSeconds + finalitySeconds };
      }
      return retryMs > 0 ? { status: "waiting", reason: "The delivery is not final.", retryMs } : { status: "done" };
    }
    if (stage !== DELIVER) return { status: "next", stage: DELIVER, data: transfer, patienceSeconds: stallSeconds };

    const name = chainNameOf(adapter.network, chain);
    const offer = await getPendingFee(adapter, id);
    const isSigned = !offer || Boolean(await adapter.index?.findSignature?.(id, transfer.nearTxHash));
    const unmoved = waiting(
      task,
      isSigned
        ? `The transfer is signed, but not delivered on ${name}. Anyone with gas money there can deliver it.`
        : `No relayer has carried the transfer on to ${name}. Any of the bridge's trusted relayers can.`,
    );
    const isTooSoon = isSigned && waitedMs < DELIVERY_GRACE_POLLS * pollIntervalMs;
    if (!offer || !bridgeApiUrl || isTooSoon || (await isOurRelayerOnIt(key))) return unmoved;

    const add = async (purpose: string, amount: bigint): Promise<Refusal> => {
      const topUp = buildFeeTopUp(adapter, { accountId: purse.accountId, id, offer, amount });
      const refusal = await purse.pay(`${purpose} ${key}`, topUp, "The hosted relayer's fee");
      // The bridge refuses a top-up that comes after another, or after the delivery, and neither is a fault.
      return refusal && (await getPendingFee(adapter, id))?.nativeFee === offer.nativeFee ? refusal : unmoved;
    };
    const shortfall = await getFeeShortfall(adapter, { ...transfer, ...offer });
    if (shortfall === null)
      return waiting(
        task,
        "The hosted relayer asks more of the token than the transfer offers, and takes no NEAR for it.",
      );
    if (shortfall === 0n) {
      // The relayer drops a transfer at its first failure, and takes it up again only if the fee changes.
      const reminder = Math.floor(Math.log2(waitedMs / halfStallMs(stallSeconds)));
      return reminder >= 0 ? add(`reminder ${reminder}`, 1n) : unmoved;
    }
    const room = maxTopUp - offer.nativeFee;
    if (shortfall > room) {
      const reason = `The hosted relayer asks ${inNear(shortfall)} more, and the keeper adds at most ${inNear(maxTopUp)} to one transfer. Anyone can pay it.`;
      return { status: "stalled", reason, retryMs: LOOK_AGAIN_POLLS * pollIntervalMs };
    }
    const wanted = withTopUpMargin(offer, shortfall);
    return add(`top-up from ${offer.nativeFee}`, wanted < room ? wanted : room);
  };
}
