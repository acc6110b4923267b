import type { Chain, EvmChain } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import { BridgeError } from "../errors.ts";
import type { SourceTransfer } from "../fills/fill.ts";
import { findFill } from "../fills/find.ts";
import { poll } from "../http.ts";
import { bridgeEvents } from "../near/events.ts";
import type { Signers } from "../transactions.ts";
import { createRelayContext, type RelayerSettings } from "./context.ts";
import type { GasStatus } from "./fee-limits.ts";
import { type Finalised, finaliseOnNear } from "./inbound.ts";
import { claimFee, deliver, signTransfer } from "./outbound.ts";
import { outboundTransfersOf, toOutbound } from "./outbound-transfers.ts";
import type { InboundTransfer, OutboundTransfer, RelayResult } from "./types.ts";

const DEFAULT_TIMEOUT_MS = 60 * 60_000;

export interface RelayOptions {
  /** Gets a sentence for each step that is done. */
  onProgress?: (message: string) => void;
  /** For each step; an hour by default. */
  timeoutMs?: number;
  signal?: AbortSignal;
  /** True by default. */
  claimFees?: boolean;
}

/**
 * The steps that carry a transfer. Each reads the chains first and does only what is left, so it is safe to repeat,
 * and to race against another relayer: the loser spends some gas and reports the winner's result.
 * The NEAR signer must be one of the bridge's trusted relayers.
 */
export interface Relayer {
  /**
   * Deposits one transfer's storage on the bridge, for a fill, expiry or claim that may pay another chain.
   * `sendAndFundPayouts` does without that balance, and the relayer's own steps need none.
   */
  ensureStorage(): Promise<void>;
  finaliseOnNear(transfer: InboundTransfer): Promise<RelayResult<Finalised>>;
  /** `signTxHash` is null if the transfer has been delivered without us. */
  signTransfer(transfer: OutboundTransfer): Promise<RelayResult<{ signTxHash: string | null }>>;
  /** Done only when the delivery is final. `txHash` is null if it is too old to find. */
  deliver(transfer: OutboundTransfer, signTxHash: string | null): Promise<RelayResult<{ txHash: string | null }>>;
  /** `nearTxHash` is null if there was nothing for this relayer to claim. */
  claimFee(
    transfer: OutboundTransfer,
    deliveryTxHash: string | null,
  ): Promise<RelayResult<{ nearTxHash: string | null }>>;
  /**
   * Runs every step for the transfers of one transaction, on any chain, and waits for them.
   * @throws BridgeError `STALLED` or `TIMEOUT`, with the reason.
   */
  relay(source: { chain: Chain; txHash: string }, options?: RelayOptions): Promise<void>;
}

/** A relayer that prices its own deliveries on EVM chains, where its signer has `signTransaction`. */
export interface BiddingRelayer extends Relayer {
  /** Raises the price of deliveries that have waited too long for a block. `deliver` does so too. */
  reviewBids(chain: EvmChain): Promise<void>;
  /** Null if the signer chooses its own prices, or there is none. */
  getGasStatus(chain: EvmChain): Promise<GasStatus | null>;
}

/** What a transfer's fill sent on, in place of its proof. Null if it was not filled. */
async function sentByFill(
  adapter: BridgeAdapter,
  source: SourceTransfer,
  { nearTxHash }: Finalised,
): Promise<OutboundTransfer[] | null> {
  const { bridge } = adapter.network.near;
  const filled = await findFill(adapter, source, nearTxHash ? await adapter.rpc.transaction(nearTxHash, bridge) : null);
  if (!filled) return null;
  const { outcome, sentOn } = filled;
  const { hash } = outcome.transaction;
  return sentOn ? [toOutbound(sentOn, hash)] : outboundTransfersOf(bridgeEvents(outcome, bridge), hash);
}

async function relayTransaction(
  adapter: BridgeAdapter,
  relayer: Relayer,
  { chain, txHash }: { chain: Chain; txHash: string },
  { onProgress, timeoutMs = DEFAULT_TIMEOUT_MS, signal, claimFees = true }: RelayOptions,
): Promise<void> {
  const { pollIntervalMs: intervalMs, near } = adapter.network;
  const waiting = { intervalMs, timeoutMs, signal, what: `transaction ${txHash}` };

  async function complete<Done>(step: () => Promise<RelayResult<Done>>): Promise<Done> {
    let reason = "";
    const attempt = async (): Promise<Done | null> => {
      const result = await step();
      if (result.status === "done") return result;
      if (result.status === "stalled") throw new BridgeError("STALLED", result.reason);
      reason = result.reason;
      return null;
    };
    return poll(attempt, waiting).catch((error: unknown) => {
      const isTimeout = error instanceof BridgeError && error.code === "TIMEOUT";
      throw isTimeout ? new BridgeError("TIMEOUT", `${error.message} ${reason}`.trim(), { cause: error }) : error;
    });
  }

  const outbound: OutboundTransfer[] = [];
  if (chain === "near") {
    const outcome = await poll(() => adapter.rpc.transaction(txHash, near.bridge, "FINAL"), waiting);
    outbound.push(...outboundTransfersOf(bridgeEvents(outcome, near.bridge), txHash));
  } else {
    const port = await adapter.port(chain);
    const { events } = await poll(async () => {
      const transaction = await port.getTransaction(txHash);
      if (transaction?.status === "failed") throw new BridgeError("TRANSACTION_FAILED", `${txHash} failed.`);
      return transaction?.status === "final" ? transaction : null;
    }, waiting);
    for (const event of events.filter((each) => each.kind === "InitTransfer")) {
      const { originNonce } = event;
      const finalised = await complete(() =>
        relayer.finaliseOnNear({ chain, txHash, originNonce: String(originNonce) }),
      );
      onProgress?.(`Proved and finalised on NEAR in ${finalised.nearTxHash ?? "an earlier transaction"}`);
      outbound.push(...((await sentByFill(adapter, event, finalised)) ?? finalised.outbound));
    }
  }

  for (const transfer of outbound) {
    const { signTxHash } = await complete(() => relayer.signTransfer(transfer));
    if (signTxHash) onProgress?.(`Signed by the bridge's MPC key in ${signTxHash}`);
    const delivery = await complete(() => relayer.deliver(transfer, signTxHash));
    onProgress?.(`Delivered to ${transfer.recipient} in ${delivery.txHash ?? "an earlier transaction"}`);
    const claim = claimFees ? await complete(() => relayer.claimFee(transfer, delivery.txHash)) : null;
    if (claim?.nearTxHash) onProgress?.(`Claimed the relayer's fee in ${claim.nearTxHash}`);
  }
}

/** `signers.near` is required; the others only to deliver on their chains. */
export function createRelayer(adapter: BridgeAdapter, signers: Signers, settings?: RelayerSettings): BiddingRelayer {
  const context = createRelayContext(adapter, signers, settings);
  const relayer: BiddingRelayer = {
    reviewBids: context.dispatch.review,
    getGasStatus: context.dispatch.getGasStatus,
    ensureStorage: context.ensureStorage,
    finaliseOnNear: (transfer) => finaliseOnNear(context, transfer),
    signTransfer: (transfer) => signTransfer(context, transfer),
    deliver: (transfer, signTxHash) => deliver(context, transfer, signTxHash),
    claimFee: (transfer, deliveryTxHash) => claimFee(context, transfer, deliveryTxHash),
    relay: (source, options = {}) => relayTransaction(adapter, relayer, source, options),
  };
  return relayer;
}
