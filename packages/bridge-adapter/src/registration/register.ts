import { sendTransactions } from "@estuary/amm-client";
import { type ChainAddress, chainOf, isForeignChain } from "@estuary/amm-contracts";
import { z } from "zod";
import type { BridgeAdapter } from "../adapter.ts";
import { parseTokenAddress } from "../address.ts";
import { isNativeCoin } from "../chain-kind.ts";
import { checkRegistrable } from "../checks/token.ts";
import { BridgeError, quoted } from "../errors.ts";
import { poll, sleep } from "../http.ts";
import { bridgeEvents } from "../near/events.ts";
import { findRecentCall } from "../near/history.ts";
import { buildBridgeGuard } from "../near/strangers.ts";
import { chainConfigOf, chainNameOf } from "../network.ts";
import type { SwapWarning } from "../swap/types.ts";
import { getTokenAddresses, getTokenDetails } from "../tokens.ts";
import { type Signers, type Step, sendStep, signerAddressOn } from "../transactions.ts";
import { type Subject, signedMetadataIn, survey, type Task } from "./survey.ts";
import type { RegistrationPlan, RegistrationRequest, RegistrationStep } from "./types.ts";

/** Beyond three times the usual wait, for a light client or guardians that have fallen behind. */
const EXTRA_WAIT_MS = 30 * 60_000;
/** For a step that succeeded to show in the node's views. */
const SETTLE_MS = 30_000;

export const registrationRecordSchema = z.strictObject({
  version: z.literal(1),
  sent: z.record(z.string(), z.string().regex(/^\w{43,88}$/, "expected a transaction's hash")),
});

export interface RegisterOptions extends RegistrationRequest {
  signers: Signers;
  /** Called as each step starts, when it has a hash, and with no step at the end. Keep `plan.record` from each call. */
  onProgress?: (plan: RegistrationPlan, active?: RegistrationStep) => void;
  /** Stops before the next step, or during a wait. */
  signal?: AbortSignal;
}

/** A registration being planned or run, with what does not change between readings of the chains. */
interface Session extends Subject {
  costs: Map<string, bigint>;
  warnings: SwapWarning[];
  /** The account whose transactions have yet to be searched. */
  unsearched: string | undefined;
}

async function refuseUnregistrable(adapter: BridgeAdapter, token: ChainAddress): Promise<void> {
  const chain = chainOf(token);
  if (chain === "near" || (await adapter.bridge.getNearTokenId(token))) return;
  const name = chainNameOf(adapter.network, chain);
  if (isNativeCoin(token)) {
    const problem = `${name}'s own coin has no contract whose metadata could be logged: only the bridge's DAO can add it.`;
    throw new BridgeError("NATIVE_COIN_NEEDS_DAO", problem);
  }
  if (await (await adapter.port(chain)).isBridgeToken(token)) {
    const problem = `${token} is the bridge's copy of another token, and is not bound yet. Register the original for ${name}.`;
    throw new BridgeError("UNSUPPORTED_TOKEN", problem);
  }
}

async function open(adapter: BridgeAdapter, request: RegistrationRequest): Promise<Session> {
  const token = parseTokenAddress(request.token);
  const targets = [...new Set(request.chains)]
    .filter((chain) => chain !== "near")
    .filter((chain) => chain !== chainOf(token));
  for (const chain of targets) {
    if (!isForeignChain(chain)) throw new BridgeError("UNKNOWN_CHAIN", `There is no chain ${quoted(chain)}.`);
    chainConfigOf(adapter.network, chain);
  }
  const record = registrationRecordSchema.safeParse(request.record ?? { version: 1, sent: {} });
  if (!record.success) {
    throw new BridgeError("BAD_OPTION", `The registration's record cannot be read: ${z.prettifyError(record.error)}`);
  }
  const [details] = await Promise.all([getTokenDetails(adapter, token), refuseUnregistrable(adapter, token)]);
  if (targets.length > 0 && !(details.name && details.symbol)) {
    throw new BridgeError("UNSUPPORTED_TOKEN", "The bridge makes copies only of tokens that have a name and a symbol.");
  }
  const subject = { adapter, token, targets, details, record: record.data, sentNow: new Set<string>() };
  const warnings = await checkRegistrable(adapter, token);
  return { ...subject, warnings, costs: new Map(), unsearched: request.nearAccountId };
}

/** A signature is only a log, so without a record it can be found only among its buyer's transactions. */
async function recoverSignature(session: Session, nearId: string, accountId: string): Promise<boolean> {
  const bridgeId = session.adapter.network.near.bridge;
  const outcome = await findRecentCall(session.adapter.rpc, accountId, {
    receiverId: bridgeId,
    methods: ["log_metadata"],
    matches: (candidate) => signedMetadataIn(bridgeEvents(candidate, bridgeId), nearId) !== undefined,
  });
  if (outcome) session.record.sent["log:near"] = outcome.transaction.hash;
  return outcome !== null;
}

async function review(session: Session): Promise<{ plan: RegistrationPlan; next: Task | undefined }> {
  const { adapter, token, details, costs, record, unsearched, warnings } = session;
  const { nearId, tasks } = await survey(session);
  session.unsearched = undefined;
  const needsSignature = tasks.some(({ id, done }) => id === "log:near" && !done);
  if (nearId && unsearched && needsSignature && (await recoverSignature(session, nearId, unsearched))) {
    return review(session);
  }

  const steps = await Promise.all(
    tasks.map(async ({ estimate, wait: _wait, prepare: _prepare, ...step }): Promise<RegistrationStep> => {
      const cost = step.done ? 0n : (costs.get(step.id) ?? (await estimate()));
      if (!step.done) costs.set(step.id, cost);
      // Saves the next reading its search.
      if (step.done && step.txHash) record.sent[step.id] = step.txHash;
      return { ...step, cost };
    }),
  );
  const addresses = nearId ? await getTokenAddresses(adapter, nearId) : { [chainOf(token)]: token };
  const next = tasks.find(({ done }) => !done);
  return {
    plan: { token: details, addresses, steps, complete: !next, warnings, record: structuredClone(record) },
    next,
  };
}

/** Reads the chains to see what is done and what the rest would cost. Signs nothing. */
export async function planRegistration(
  adapter: BridgeAdapter,
  request: RegistrationRequest,
): Promise<RegistrationPlan> {
  return (await review(await open(adapter, request))).plan;
}

/**
 * Makes a token bridgeable between its own chain, NEAR and `chains`. It can be stopped at any point and called again,
 * by anybody: steps that are done are not repeated.
 */
export async function registerToken(adapter: BridgeAdapter, options: RegisterOptions): Promise<RegistrationPlan> {
  const { signers, onProgress, signal } = options;
  const session = await open(adapter, { nearAccountId: signers.near?.accountId, ...options });
  const waiting = { intervalMs: adapter.network.pollIntervalMs, signal };
  let current = await review(session);
  // A missing signer is reported before anything has been paid for.
  for (const { done, kind, chain } of current.plan.steps) {
    if (!done && kind !== "proof") signerAddressOn(adapter, signers, chain);
  }

  for (let task = current.next; task; task = current.next) {
    const { id, chain, description, seconds, wait, prepare } = task;
    const { plan } = current;
    const active = plan.steps.find((step) => step.id === id) as RegistrationStep;
    onProgress?.(plan, active);
    signal?.throwIfAborted();
    const what = `the step "${description}". Run the registration again to go on`;

    if (wait || !prepare) {
      await poll(async () => (await wait?.()) || null, {
        ...waiting,
        what,
        timeoutMs: 3_000 * seconds + EXTRA_WAIT_MS,
      });
      current = await review(session);
      // A node behind a load balancer can disagree with itself for a while.
      if (current.next?.id === id) await sleep(waiting.intervalMs, signal);
      continue;
    }

    const moved = async (): Promise<typeof current | null> => {
      const latest = await review(session);
      return latest.next?.id === id && !latest.next.wait ? null : latest;
    };
    try {
      const step = { chain, ...(await prepare(signerAddressOn(adapter, signers, chain))), description } as Step;
      if (step.chain === "near" && signers.near)
        await sendTransactions(signers.near, await buildBridgeGuard(adapter, [step]));
      await sendStep(adapter, step, signers, (txHash) => {
        session.record.sent[id] = txHash;
        session.sentNow.add(txHash);
        const sent = { ...active, txHash };
        const steps = plan.steps.map((each) => (each === active ? sent : each));
        onProgress?.({ ...plan, steps, record: structuredClone(session.record) }, sent);
      });
    } catch (error) {
      signal?.throwIfAborted();
      // Somebody else may have done the step meanwhile.
      const latest = await moved().catch(() => null);
      if (!latest) throw error;
      current = latest;
      continue;
    }
    current = await poll(moved, { ...waiting, what, timeoutMs: SETTLE_MS });
  }
  onProgress?.(current.plan);
  return current.plan;
}
