// Advances the tokens of orders that are not yet final, out of its own inventory, for the fee that they offer.
import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { getToken, getTokenBalance, type NearSigner, sendTransactions } from "@estuary/amm-client";
import { EVM_CHAINS, type EvmChain } from "@estuary/amm-contracts";
import { buildBridgeStorage, isNativeCoin } from "@estuary/bridge-adapter";
import type { UnfinalisedTransfer } from "@estuary/bridge-adapter/evm";
import { type Fill, fillFeeOf, fillOf, reachesStranger } from "@estuary/bridge-adapter/relay";
import { DEFAULT_CONFIRMATIONS, type FillLimits, type FillPolicy } from "../api/fill-policy.ts";
import type { FillerStatus } from "../api/filler.ts";
import { type Context, paceOf } from "../context.ts";
import type { Watch } from "../health/watch.ts";
import type { Progress } from "../loops.ts";
import { stepsFor } from "../relayer/in-flight.ts";
import type { Workers } from "../tasks/workers.ts";
import { knownKeys, reserve } from "./ledger.ts";
import { createReport, roomFor } from "./report.ts";
import { type AdvanceData, advanceStep, FILL } from "./steps.ts";

/** Only for the time that a quote gives. */
const BLOCK_SECONDS: Record<EvmChain, number> = { eth: 12, base: 2, arb: 0.25, bnb: 0.75, pol: 2 };
/** To notice a block, and for the fill's receipts to reach the exchange. */
const FILL_SECONDS = 3;
/** The balance on the bridge, in transfers' records: when it is topped up, and how far. */
const STORAGE = { transfers: 16, refillTo: 48 };
const IDLE_MS = 500;
/** A chain that has not been read for this long is not offered. */
const STALE_MS = 60_000;
/** A node that is down must not prevent a start. */
const FIRST_READING_MS = 3_000;

export interface Filler {
  status(): Promise<FillerStatus>;
  watch: Watch;
}

interface Candidate {
  source: UnfinalisedTransfer;
  fill: Fill;
  limits: FillLimits;
  /** What repayment brings besides the advance, in the token. */
  fee: bigint;
}

export async function startFiller(
  context: Context,
  workers: Workers,
  policy: FillPolicy,
  signer: NearSigner,
): Promise<Filler> {
  const { adapter, database, loops, hints } = context;
  const { network } = adapter;
  const exchangeId = adapter.exchange().exchangeId;
  const account = signer.accountId;
  const tokens = new Map(Object.entries(policy.tokens));
  const confirmationsOn = (chain: EvmChain): number => policy.confirmations?.[chain] ?? DEFAULT_CONFIRMATIONS[chain];

  let refilling: Promise<void> | undefined;
  async function refill(): Promise<void> {
    await sendTransactions(signer, await buildBridgeStorage(adapter, { accountId: account, ...STORAGE }));
  }
  function ensureStorage(): Promise<void> {
    refilling ??= refill().finally(() => {
      refilling = undefined;
    });
    return refilling;
  }

  // Only a server with this account's key can take its advances on.
  const queue = `fill-${createHash("sha256").update(account).digest("hex").slice(0, 8)}`;
  const wake = await workers.work(queue, advanceStep({ context, signer, ensureStorage }), stepsFor());

  async function weigh(source: UnfinalisedTransfer): Promise<Candidate[]> {
    const isOrder = source.recipient === `near:${exchangeId}` && source.message !== "";
    const fill =
      isOrder && source.confirmations >= confirmationsOn(source.chain as EvmChain) && (await fillOf(adapter, source));
    const limits = fill && tokens.get(fill.tokenId);
    if (!fill || !limits) return [];
    // A chain's own coin pays its fee as the native fee, which the bridge mints as that same token.
    const fee = fill.fee + (isNativeCoin(source.token) ? fill.nativeFee : 0n);
    const pays = fee >= fillFeeOf({ feeBps: 0, ...limits }, fill.amount);
    return pays && fill.amount - fill.fee <= limits.maxTransfer ? [{ source, fill, limits, fee }] : [];
  }

  async function take({ source, fill, limits, fee }: Candidate): Promise<boolean> {
    const { tokenId, message } = fill;
    const [inventory, listing, isRisky] = await Promise.all([
      getTokenBalance(adapter.rpc, tokenId, account),
      getToken(adapter.exchange(), tokenId),
      // A stranger's token could spend the balance that this account keeps on the bridge.
      reachesStranger(adapter, { tokenId, hook: { accountId: exchangeId, message } }),
    ]);
    if (!listing || isRisky) return false;
    const data: AdvanceData = {
      chain: source.chain as EvmChain,
      txHash: source.txHash,
      originNonce: String(source.originNonce),
      tokenId,
      amount: String(fill.amount - fill.fee),
    };
    return database.transaction(async (sql) => {
      const isTaken = await reserve(sql, { account, fill, fee }, (books) => roomFor(limits, books, inventory));
      if (isTaken) await workers.queue.add(sql, queue, fill.key, { stage: FILL, data, patienceSeconds: 60 });
      return isTaken;
    });
  }

  const chains = EVM_CHAINS.filter((chain) => network.evm[chain]);
  const readAt = new Map(chains.map((chain) => [chain, performance.now()]));
  const report = createReport(context, account, tokens, () =>
    [...readAt]
      .filter(([, at]) => performance.now() - at < STALE_MS)
      .map(([chain]) => {
        const confirmations = confirmationsOn(chain);
        return { chain, confirmations, seconds: Math.ceil((confirmations - 1) * BLOCK_SECONDS[chain]) + FILL_SECONDS };
      }),
  );

  const { readerOfUnfinalised } = await import("@estuary/bridge-adapter/evm");
  for (const chain of chains) {
    const read = readerOfUnfinalised(network, chain);
    async function scan(): Promise<Progress> {
      const candidates = (await Promise.all((await read()).map(weigh))).flat();
      readAt.set(chain, performance.now());
      if (candidates.length === 0) return "idle";
      const known = await knownKeys(
        database,
        candidates.map(({ fill }) => fill.key),
      );
      let progress: Progress = "idle";
      // One that finds no room is weighed again, until it is final.
      for (const candidate of candidates.filter(({ fill }) => !known.has(fill.key))) {
        const amount = candidate.fill.amount - candidate.fill.fee;
        if (amount > (await report.roomOf(candidate.fill.tokenId)) || !(await take(candidate))) continue;
        wake();
        progress = "worked";
      }
      return progress;
    }
    hints.on("poll", loops.start(`fills from ${chain}`, paceOf(context, IDLE_MS), scan).wake);
  }
  // Before the indexer starts to catch up, so that the first quotes have terms to fall back on.
  await Promise.race([report.status().catch(() => undefined), sleep(FIRST_READING_MS, undefined, { ref: false })]);
  return report;
}
