// Submits what owners on other chains have signed. Strangers ask and the server pays, so a call is sent only if the
// exchange says that it would run, one at a time for each order or position, within limits and a budget.
import { randomUUID } from "node:crypto";
import {
  ClientError,
  findFailures,
  type NearSigner,
  type TransactionOutcome,
  TransactionRejectedError,
  transactionCost,
} from "@estuary/amm-client";
import {
  guardBridgeBalance,
  isOutage,
  OPEN_METHODS,
  type OpenCall,
  openTransaction,
  previewOpenCall,
  sendAndFundPayouts,
} from "@estuary/bridge-adapter";
import { RateLimiterMemory } from "rate-limiter-flexible";
import { ACTIONS_PER_CLIENT, ACTIONS_PER_SUBJECT, type Submitted } from "../api/actions.ts";
import type { Context } from "../context.ts";
import { Refusal } from "../http/refusal.ts";
import { reasonOf } from "../log.ts";
import { ACTION_KEY, type Budget, inNear } from "./budget.ts";

const DAY_SECONDS = 86_400;
const ELSEWHERE = "Any NEAR account can submit it instead.";

/** @throws Refusal */
export type SubmitAction = (call: OpenCall, client: string) => Promise<Submitted>;

function gasBurnt({ transaction_outcome, receipts_outcome }: TransactionOutcome): bigint {
  return [transaction_outcome, ...receipts_outcome].reduce(
    (sum, { outcome }) => sum + BigInt(outcome.tokens_burnt),
    0n,
  );
}

function dailyLimit(points: number, what: string): (key: string) => Promise<void> {
  const limiter = new RateLimiterMemory({ points, duration: DAY_SECONDS });
  return async (key) => {
    await limiter.consume(key).catch(({ msBeforeNext }: { msBeforeNext: number }) => {
      const message = `This server submits ${points} actions a day ${what}. ${ELSEWHERE}`;
      throw new Refusal("RATE_LIMITED", message, { retryAfterSeconds: Math.ceil(msBeforeNext / 1_000) });
    });
  };
}

export function createActionSubmitter(context: Context, signer: NearSigner, budget: Budget): SubmitAction {
  const { adapter, hints, log, scrub } = context;
  const countClient = dailyLimit(ACTIONS_PER_CLIENT, "for one client");
  const countSubject = dailyLimit(ACTIONS_PER_SUBJECT, "on one position");
  const underWay = new Set<string>();

  async function preview(call: OpenCall): Promise<string[]> {
    return previewOpenCall(adapter, call).catch((error: unknown) => {
      if (isOutage(error) || !(error instanceof ClientError)) throw error;
      throw new Refusal("BAD_REQUEST", error.message);
    });
  }

  async function send(call: OpenCall, tokenIds: string[]): Promise<TransactionOutcome> {
    const transaction = openTransaction(adapter, signer.accountId, call);
    // The bridge gives a payout's storage back to the signer's balance there, where a stranger's token might reach it.
    const storage = (await adapter.bridge.getRequiredBalance("init_transfer")) * BigInt(tokenIds.length);
    let outcome: TransactionOutcome | undefined;
    const most = transactionCost([transaction]).gasReserve + storage;
    await budget.spend(ACTION_KEY + randomUUID(), most, async () => {
      for (const tokenId of tokenIds) await guardBridgeBalance(adapter, signer, { tokenId });
      outcome = await sendAndFundPayouts(adapter, signer, transaction);
      return gasBurnt(outcome) + storage;
    });
    if (outcome) return outcome;
    const spent = `This server has spent its ${inNear(budget.limit)} a day on others' actions.`;
    throw new Refusal("UNAVAILABLE", `${spent} ${ELSEWHERE}`);
  }

  async function submit(call: OpenCall, client: string): Promise<Submitted> {
    // Before the subject is held or counted, or anyone could keep its owner out with calls that cannot run.
    await preview(call);
    const subject = OPEN_METHODS[call.method].subjectOf(call.args);
    if (underWay.has(subject))
      throw new Refusal("BUSY", "An action on this is being submitted now.", { retryAfterSeconds: 5 });
    underWay.add(subject);
    try {
      // A copy of this call may have ended since the first look.
      const tokenIds = await preview(call);
      await countClient(client);
      await countSubject(`${call.method} ${subject}`);
      const outcome = await send(call, tokenIds);
      const txHash = outcome.transaction.hash;
      hints.emit("poll");
      log.info({ method: call.method, subject, txHash }, "submitted an action");
      // A payout that fails further on is held as a claim, and the action stands.
      const [failure] = findFailures({ ...outcome, receipts_outcome: outcome.receipts_outcome.slice(0, 1) });
      if (failure) throw new Refusal("BAD_REQUEST", `Transaction ${txHash} failed. ${failure.message}`);
      return { txHash };
    } finally {
      underWay.delete(subject);
    }
  }

  return (call, client) =>
    submit(call, client).catch((error: unknown) => {
      if (!(error instanceof ClientError)) throw error;
      log.warn({ method: call.method, reason: reasonOf(error, scrub) }, "could not submit an action");
      const fate = error instanceof TransactionRejectedError ? "was not sent" : "may not have been sent";
      throw new Refusal("UNAVAILABLE", `The server had trouble with NEAR, and the action ${fate}. ${ELSEWHERE}`);
    });
}
