// An advance's two stages. The bridge takes one fill of a transfer and gives any other back, so a stage that is
// repeated after a crash pays nobody twice.
import { findFailures, functionCall, type NearSigner, sendTransaction } from "@estuary/amm-client";
import { type EvmChain, GAS } from "@estuary/amm-contracts";
import { chainConfigOf, createBridgeAdapter, sendAndFundPayouts } from "@estuary/bridge-adapter";
import {
  buildFill,
  type Fill,
  fillOf,
  getFiller,
  type SourceTransfer,
  wasFilledIn,
} from "@estuary/bridge-adapter/relay";
import type { Context } from "../context.ts";
import { reasonOf } from "../log.ts";
import type { Task } from "../tasks/queue.ts";
import type { Step, StepResult } from "../tasks/workers.ts";
import { type Advance, type AdvanceState, moveAdvance, noteSigned, readAdvance } from "./ledger.ts";

export const FILL = "fill";
const REPAY = "await_repayment";
/** The bridge may refuse for a passing cause, such as a storage balance that was just spent. */
const MAX_REFUSALS = 3;
const MIN_LOOK_MS = 500;
const MAX_LOOK_MS = 60_000;
/** By then no proof of the source is accepted, and no signed transaction is. */
const GIVE_UP_MS = 8 * 24 * 3_600_000;

/** A task's key is its fill's. */
export interface AdvanceData {
  chain: EvmChain;
  txHash: string;
  originNonce: string;
  tokenId: string;
  /** What is advanced. */
  amount: string;
}

export interface Filling {
  context: Context;
  signer: NearSigner;
  /** Tops up the balance on the bridge that pays for fills' records. */
  ensureStorage(): Promise<void>;
}

type Result = StepResult<AdvanceData>;

export function advanceStep({ context, signer, ensureStorage }: Filling): Step<AdvanceData> {
  const { adapter, database, hints, log, scrub } = context;
  const { bridge, wnear } = adapter.network.near;
  const { accountId } = signer;
  const finalityMs = (chain: EvmChain): number => chainConfigOf(adapter.network, chain).finalitySeconds * 1000;

  /** The transfer as its chain has it now. Null if a reorganisation has dropped or changed it. */
  async function readSource({
    key,
    data,
  }: Task<AdvanceData>): Promise<{ source: SourceTransfer; fill: Fill; isFinal: boolean } | null> {
    const transaction = await (await adapter.port(data.chain)).getTransaction(data.txHash);
    const source = transaction?.events
      .filter((event) => event.kind === "InitTransfer")
      .find(({ originNonce }) => String(originNonce) === data.originNonce);
    const fill = source && (await fillOf(adapter, source));
    return source && fill?.key === key ? { source, fill, isFinal: transaction?.status === "final" } : null;
  }

  /** A transaction that no node knows may still be on its way. */
  async function readAttempts(
    key: string,
    { hashes }: Advance,
  ): Promise<{ filled: boolean; refused: number; unknown: number }> {
    const outcomes = await Promise.all(hashes.map((hash) => adapter.rpc.transaction(hash, accountId, "FINAL")));
    const known = outcomes.filter((outcome) => outcome !== null);
    const filled = known.some((outcome) => wasFilledIn(outcome, bridge, key));
    return { filled, refused: known.length - Number(filled), unknown: hashes.length - known.length };
  }

  async function close(key: string, advance: Advance, to: AdvanceState, then: Result): Promise<Result> {
    const moved = await moveAdvance(database, key, advance, to);
    return moved ? then : { status: "waiting", reason: "Another run is dealing with it." };
  }

  async function send(task: Task<AdvanceData>): Promise<Result> {
    const { key, data } = task;
    const toRepay: Result = { status: "next", stage: REPAY, data, patienceSeconds: GIVE_UP_MS / 1000 };
    const advance = await readAdvance(database, key);
    if (advance.state !== "sending") return toRepay;
    const { filled, refused, unknown } = await readAttempts(key, advance);
    if (filled) return close(key, advance, "filled", toRepay);

    // Once it is final its proof may be on the way, and a fill that lands just after the proof is never repaid.
    const [found, filler] = await Promise.all([readSource(task), getFiller(adapter.rpc, bridge, key), ensureStorage()]);
    if (!found || found.isFinal || filler !== null || refused >= MAX_REFUSALS)
      return unknown > 0 ? toRepay : close(key, advance, "void", { status: "done" });

    const outcome = await sendAndFundPayouts(adapter, signer, buildFill(adapter, { accountId, ...found }), {
      waitUntil: "FINAL",
      onSigned: (hash) => noteSigned(database, key, hash),
    });
    hints.emit("poll");
    if (wasFilledIn(outcome, bridge, key)) return close(key, await readAdvance(database, key), "filled", toRepay);
    const reason = `The fill was refused. ${findFailures(outcome)[0]?.message ?? "The recipient took nothing."}`;
    log.warn({ key, reason: reasonOf(reason, scrub) }, "a fill came back");
    return { status: "waiting", reason };
  }

  /** The bridge repays wNEAR as NEAR. This runs at most once, since a second run would wrap the gas money. */
  async function wrapAgain(amount: bigint): Promise<void> {
    const actions = [functionCall("near_deposit", {}, GAS.wrap, amount)];
    await sendTransaction(signer, { signerId: accountId, receiverId: wnear, actions }).catch((error: unknown) =>
      log.warn({ reason: reasonOf(error, scrub) }, "a repayment stays as NEAR, outside the inventory"),
    );
  }

  async function awaitRepayment(task: Task<AdvanceData>): Promise<Result> {
    const { key, data, waitedMs } = task;
    const lateMs = waitedMs - finalityMs(data.chain);
    const retryMs = Math.max(MIN_LOOK_MS, Math.min(MAX_LOOK_MS, Math.abs(lateMs) / 4));
    const waiting: Result = { status: "waiting", reason: "Its proof has not come.", retryMs };
    const advance = await readAdvance(database, key);
    if (advance.state === "repaid" || advance.state === "void") return { status: "done" };

    // One block for both, since the proof sets its mark and erases the record together.
    const node = await adapter.rpc.at("final").pin();
    const id = { originChain: data.chain, originNonce: BigInt(data.originNonce) };
    const [isProved, filler] = await Promise.all([
      createBridgeAdapter(adapter.network, { rpc: node }).bridge.isTransferFinalised(id),
      getFiller(node, bridge, key),
    ]);
    const isOver = isProved || waitedMs > GIVE_UP_MS;
    if (advance.state === "sending") {
      if ((await readAttempts(key, advance)).filled || filler === accountId)
        return close(key, advance, "filled", waiting);
      return isOver ? close(key, advance, "void", { status: "done" }) : waiting;
    }
    if (isProved && filler === null) {
      const moved = await moveAdvance(database, key, advance, "repaid");
      if (moved && data.tokenId === wnear) await wrapAgain(BigInt(data.amount));
      return moved ? { status: "done" } : waiting;
    }

    if (!isOver && lateMs < 0) return waiting;
    // A dropped transaction can come back under the same number, so a loss stays open until that number is proved.
    const state = isOver || !(await readSource(task)) ? "lost" : "filled";
    const then: Result = isOver ? { status: "done" } : waiting;
    if (state === advance.state) return then;
    if (state === "lost") log.error({ key, ...data }, "a fill will not be repaid: its source was replaced");
    return close(key, advance, state, then);
  }

  return (task) => (task.stage === FILL ? send(task) : awaitRepayment(task));
}
