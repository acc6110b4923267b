// Follows a transfer that somebody else carries. Each look leaves a reason, which is reported once it is overdue.
import { type ChainAddress, chainOf, type ForeignChain } from "@estuary/amm-contracts";
import {
  buildFeeTopUp,
  chainConfigOf,
  chainNameOf,
  feeShortfall,
  getHostedFee,
  getPendingFee,
  type OutboundTransfer,
} from "@estuary/bridge-adapter";
import type { Context } from "../context.ts";
import { recordDelivery } from "../indexer/record-bridge.ts";
import type { Task } from "../tasks/queue.ts";
import type { Step } from "../tasks/workers.ts";
import { inNear } from "./budget.ts";
import { LOOK_AGAIN_POLLS, type Purse, type Refusal } from "./purse.ts";

/** On top of what is lacking, so that the next small rise in the quote does not need another top-up. */
const TOP_UP_MARGIN_PERCENT = 10n;
/** In polls. The relayer usually delivers within this of signing, and NEAR added meanwhile would be a gift. */
const DELIVERY_GRACE_POLLS = 60;
const MIN_LOOK_MS = 1_000;

export const READ = "read";
const ARRIVE = "await_arrival";
const CONFIRM = "confirm";
export const DELIVER = "await_delivery";

export interface WatchedInbound {
  txHash: string;
  /** Read once, since public nodes soon forget a transaction. Amounts are in the source chain's units. */
  offer?: { sender: ChainAddress; token: ChainAddress; fee: string; nativeFee: string };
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
  return async (task) => {
    const [originChain, nonce] = task.key.split(":") as [ForeignChain, string];
    const id = { originChain, originNonce: BigInt(nonce) };
    if (await adapter.index?.findFinalisation?.(id)) return { status: "done" };
    if (await adapter.bridge.isTransferFinalised(id)) {
      if (task.stage !== CONFIRM)
        return { status: "next", stage: CONFIRM, data: task.data, patienceSeconds: stallSeconds };
      // A refusal erases the mark. One that lasts, and that the index lacks, is older than the index.
      return task.waitedMs > halfStallMs(stallSeconds) ? { status: "done" } : waiting(task, "It is arriving on NEAR.");
    }

    const { txHash, offer } = task.data;
    if (!offer || task.stage !== ARRIVE) {
      const event = (await (await adapter.port(originChain)).getTransaction(txHash))?.events
        .filter((each) => each.kind === "InitTransfer")
        .find(({ originNonce }) => originNonce === id.originNonce);
      if (!event) return waiting(task, `The ${chainNameOf(adapter.network, originChain)} node lacks the transaction.`);
      const read = { sender: event.sender, token: event.token, fee: `${event.fee}`, nativeFee: `${event.nativeFee}` };
      const patienceSeconds = stallSeconds + chainConfigOf(adapter.network, originChain).finalitySeconds;
      return { status: "next", stage: ARRIVE, data: { txHash, offer: read }, patienceSeconds };
    }
    const otherwise =
      "No relayer has finalised the transfer on NEAR. The hosted one does not try again after a refusal, but any trusted relayer can.";
    return waiting(task, otherwise);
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
    const { key, data: transfer, waitedMs } = task;
    const id = { originChain: transfer.originChain, originNonce: BigInt(transfer.originNonce) };
    const chain = chainOf(transfer.recipient) as ForeignChain;
    if (await (await adapter.port(chain)).isTransferFinalised(BigInt(transfer.destinationNonce))) {
      await recordDelivery(database, key, null);
      return { status: "done" };
    }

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

    const add = (purpose: string, amount: bigint): Promise<Refusal | null> =>
      purse.pay(
        `${purpose} ${key}`,
        buildFeeTopUp(adapter, { accountId: purse.accountId, id, offer, amount }),
        "The hosted relayer's fee",
      );
    const shortfall = feeShortfall(
      await getHostedFee(bridgeApiUrl, {
        sender: transfer.sender,
        recipient: transfer.recipient,
        token: transfer.token,
      }),
      offer,
    );
    if (shortfall === null)
      return waiting(
        task,
        "The hosted relayer asks more of the token than the transfer offers, and takes no NEAR for it.",
      );
    if (shortfall === 0n) {
      // The relayer drops a transfer at its first failure, and takes it up again only if the fee changes.
      const reminder = Math.floor(Math.log2(waitedMs / halfStallMs(stallSeconds)));
      return (reminder >= 0 && (await add(`reminder ${reminder}`, 1n))) || unmoved;
    }
    const room = maxTopUp - offer.nativeFee;
    if (shortfall > room) {
      const reason = `The hosted relayer asks ${inNear(shortfall)} more, and the keeper adds at most ${inNear(maxTopUp)} to one transfer. Anyone can pay it.`;
      return { status: "stalled", reason, retryMs: LOOK_AGAIN_POLLS * pollIntervalMs };
    }
    const wanted = shortfall + ((offer.nativeFee + shortfall) * TOP_UP_MARGIN_PERCENT) / 100n;
    return (await add(`top-up from ${offer.nativeFee}`, wanted < room ? wanted : room)) ?? unmoved;
  };
}
