// Settles auctions that have ended, and pays out their bids and then their issuers.
import {
  type Auction,
  findFailures,
  functionCall,
  getAuction,
  getAuctions,
  getBid,
  getBids,
  getToken,
  hasProceeds,
  type NearSigner,
  outcomeOfBid,
  type TransactionOutcome,
} from "@estuary/amm-client";
import { ATTACHED_GAS } from "@estuary/amm-contracts";
import { guardBridgeBalance, sendAndFundPayouts } from "@estuary/bridge-adapter";
import type { Context } from "../context.ts";
import type { Progress } from "../loops.ts";
import type { Step, StepResult, Workers } from "../tasks/workers.ts";
import type { Budget } from "./budget.ts";

const QUEUE = "keep-auctions";
const MIN_SWEEP_MS = 500;
const IDLE_SWEEP_MS = 2_000;
/** Auctions are read again this often, and sooner when the indexer sees one opened. */
const FULL_SWEEP_MS = 30_000;
/** What a token can burn of one payout's gas: 300 Tgas at the usual price. */
const GAS_AT_RISK = 30_000_000_000_000_000_000_000n;
const BUDGET_KEY = "auction ";

/** Without a bid's number, the auction's own next call. */
interface Job {
  auctionId: number;
  bidNumber?: number;
}

/** Rounding leaves the issuer a little more with the last bid, so they are paid once, after it. */
const owesIssuer = (auction: Auction): boolean => auction.openBids === 0 && hasProceeds(auction);

function createStep({ adapter, hints }: Context, signer: NearSigner, budget: Budget): Step<Job> {
  const exchange = adapter.exchange();

  async function send(method: string, args: object, tokenIds: string[]): Promise<TransactionOutcome> {
    for (const tokenId of tokenIds) await guardBridgeBalance(adapter, signer, { tokenId });
    const actions = [functionCall(method, args, ATTACHED_GAS.maximum)];
    const transaction = { signerId: signer.accountId, receiverId: exchange.exchangeId, actions };
    return sendAndFundPayouts(adapter, signer, transaction).finally(() => hints.emit("poll"));
  }

  /** Anyone can auction a token that burns all its gas, so calls of unlisted ones have half of the daily budget. */
  async function call(key: string, method: string, args: object, tokenIds: string[]): Promise<StepResult<Job>> {
    const tokens = await Promise.all(tokenIds.map((tokenId) => getToken(exchange, tokenId)));
    let refusal: string | undefined;
    async function attempt(): Promise<boolean> {
      const failures = findFailures(await send(method, args, tokenIds));
      // A payout that fails ends as a claim. Only the call's own refusal leaves work to do.
      refusal = failures.find(({ accountId }) => accountId === exchange.exchangeId)?.message;
      return refusal === undefined;
    }
    if (tokens.every((token) => token?.listed)) await attempt();
    else if (
      2n * ((await budget.spent(BUDGET_KEY)) + GAS_AT_RISK) > budget.limit ||
      (await budget.spend(key, GAS_AT_RISK, attempt)) === "over_budget"
    ) {
      return {
        status: "waiting",
        reason: "The keeper has spent today's budget for unlisted tokens. Anyone can pay this out.",
      };
    }
    return refusal === undefined ? { status: "done" } : { status: "stalled", reason: `${method} failed. ${refusal}` };
  }

  return async ({ key, data: { auctionId: auction_id, bidNumber: bid_number } }) => {
    const auction = await getAuction(exchange, auction_id);
    const { tokenId, quoteId, held } = auction;
    if (auction.state === "ended") return call(key, "settle_auction", { auction_id }, []);
    if (bid_number === undefined) {
      if (!owesIssuer(auction)) return { status: "done" };
      const tokenIds = [tokenId, quoteId].filter((_, i) => auction.proceeds[i] !== 0n);
      return call(`${key} ${held}`, "claim_proceeds", { auction_id }, tokenIds);
    }
    const bid = await getBid(exchange, auction_id, bid_number);
    if (!bid) return { status: "done" };
    const tokenIds = outcomeOfBid(auction, bid).tokens > 0n ? [tokenId, quoteId] : [quoteId];
    return call(key, "claim_bid", { auction_id, bid_number }, tokenIds);
  };
}

export async function startAuctions(
  context: Context,
  workers: Workers,
  signer: NearSigner,
  budget: Budget,
): Promise<void> {
  const { adapter, database, loops, hints } = context;
  const exchange = adapter.exchange();
  const wake = await workers.work(QUEUE, createStep(context, signer, budget));
  async function add(data: Job): Promise<void> {
    const key = `${BUDGET_KEY}${data.auctionId}${data.bidNumber === undefined ? "" : ` bid ${data.bidNumber}`}`;
    await database.transaction((sql) => workers.queue.add(sql, QUEUE, key, { stage: "pay", data, patienceSeconds: 0 }));
    wake();
  }

  /** Every auction before this one has nothing left to do. */
  let firstUnfinished = 0;
  let fullSweepAt = 0;
  /** NEAR's time at which the next auction ends. */
  let nextEnd = Number.POSITIVE_INFINITY;
  const queued = new Set<number>();

  async function queueBids(auction: Auction): Promise<void> {
    // As with claims, one that is worth less than the sponsor's fee is left to its owner.
    const least = BigInt((await getToken(exchange, auction.quoteId))?.sponsor_fee ?? 0);
    for (const { bid_number, amount } of await getBids(exchange, auction))
      if (BigInt(amount) >= least) await add({ auctionId: auction.id, bidNumber: bid_number });
    queued.add(auction.id);
  }

  // Auctions are read from the chain, so those from before the index began are served too.
  async function sweep(): Promise<Progress> {
    const isDue = async (): Promise<boolean> =>
      nextEnd < Number.POSITIVE_INFINITY && (await adapter.rpc.block()).timestamp >= nextEnd;
    if (performance.now() < fullSweepAt && !(await isDue())) return "idle";
    fullSweepAt = performance.now() + FULL_SWEEP_MS;
    const auctions = await getAuctions(exchange, firstUnfinished);
    for (const auction of auctions) {
      const { id, state, unlocksAt, held, shares } = auction;
      if (state === "ended" || owesIssuer(auction)) await add({ auctionId: id });
      else if (unlocksAt !== null && !queued.has(id)) await queueBids(auction);
      const isFinished = unlocksAt !== null && held[0] + held[1] + shares === 0n && !hasProceeds(auction);
      if (isFinished && id === firstUnfinished) queued.delete(firstUnfinished++);
    }
    const ends = auctions.flatMap(({ unlocksAt, endsAt }) => (unlocksAt === null ? endsAt : []));
    nextEnd = Math.min(...ends);
    return "idle";
  }

  const minMs = Math.max(MIN_SWEEP_MS, adapter.network.pollIntervalMs);
  const loop = loops.start("keeper of auctions", { minMs, maxMs: IDLE_SWEEP_MS }, sweep);
  hints.on("auctions", () => {
    fullSweepAt = 0;
    loop.wake();
  });
}
