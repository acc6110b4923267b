import { isConcentratedPoolId } from "@estuary/amm-contracts";
import type { OpenCall, TransferStatus } from "@estuary/bridge-adapter";
import type { z } from "zod";
import { type Submitted, submittedSchema } from "./actions.ts";
import { type Bid, bidSchema } from "./bids.ts";
import { type Logos, logosSchema, type Prices, pricesSchema } from "./display.ts";
import { type FillerStatus, fillerSchema } from "./filler.ts";
import { type KeeperStatus, keeperSchema } from "./keeper.ts";
import { API_PREFIX, type CandleInterval } from "./limits.ts";
import { type ParkedClaimEntry, parkedClaimSchema } from "./parked.ts";
import { type QuoteAnswer, type QuoteQuery, quoteSchema } from "./quote.ts";
import * as api from "./responses.ts";

type Details = Partial<Pick<ApiError, "retryAfterSeconds" | "reason">>;

/** The server's refusal, or `UNREACHABLE` or `BAD_RESPONSE` when there was no usable answer. */
export class ApiError extends Error {
  override readonly name = "ApiError";
  readonly code: string;
  /** 0 if there was no answer. */
  readonly status: number;
  /** With status 429: how long the server asks to be left alone. */
  readonly retryAfterSeconds: number | undefined;
  /** Why a quote was refused, as the libraries' errors name it. */
  readonly reason: string | undefined;

  constructor(code: string, status: number, message: string, options?: ErrorOptions & Details) {
    super(message, options);
    this.code = code;
    this.status = status;
    this.retryAfterSeconds = options?.retryAfterSeconds;
    this.reason = options?.reason;
  }
}

export interface PageQuery {
  limit?: number;
  cursor?: string;
}

/** Accounts are `chain:address`. */
type HistoryQuery = PageQuery & { pool?: number; account?: string };

/** Lists come newest first, except pools (by id) and claims and stalled transfers (oldest first). */
export interface ApiClient {
  getConfig(): Promise<api.Config>;
  getHealth(): Promise<api.Health>;
  getPrices(): Promise<Prices>;
  getLogos(): Promise<Logos>;
  /** @throws ApiError `BAD_REQUEST` or `CANNOT_QUOTE`, with a `reason`. */
  getQuote(query: QuoteQuery): Promise<QuoteAnswer>;
  /** Concentrated pools are listed only with `kinds: "all"`. */
  getPools(query?: PageQuery & { kinds?: "shares" | "all" }): Promise<api.Page<api.PoolSummary>>;
  getPool(id: number): Promise<api.PoolSummary>;
  /** `base` and `quote` are the pool's first two tokens by default. Intervals without a swap have no candle. */
  getCandles(
    pool: number,
    query?: PageQuery & { base?: string; quote?: string; interval?: CandleInterval },
  ): Promise<api.Page<api.Candle>>;
  getSwaps(query?: HistoryQuery): Promise<api.Page<api.Swap>>;
  getLiquidity(query?: HistoryQuery): Promise<api.Page<api.LiquidityChange>>;
  getRanges(query?: HistoryQuery): Promise<api.Page<api.RangeChange>>;
  /** Where the account is the sender, the recipient or the refund address. */
  getTransfers(query: PageQuery & { account: string }): Promise<api.Page<api.TransferSummary>>;
  /** By the hash of its first transaction, on any chain. `index` picks one of several transfers in it. */
  getTransfer(hash: string, query?: { index?: number }): Promise<TransferStatus>;
  getOrders(query?: PageQuery & { owner?: string; state?: "resting" | "all" }): Promise<api.Page<api.RestingOrder>>;
  getClaims(query?: PageQuery & { owner?: string }): Promise<api.Page<api.Claim>>;
  /** With `largest`, which needs `owner`, only that many of theirs on each token. See also `findParkedClaims`. */
  getParkedClaims(
    query?: PageQuery & { owner?: string; token?: string; largest?: number },
  ): Promise<api.Page<ParkedClaimEntry>>;
  /** In launch auctions. */
  getBids(query?: PageQuery & { auction?: number; owner?: string }): Promise<api.Page<Bid>>;
  getStrays(query?: PageQuery): Promise<api.Page<api.Stray>>;
  getSponsor(): Promise<api.Sponsor>;
  /** @throws ApiError `NOT_FOUND` if the server runs no keeper. */
  getKeeper(): Promise<KeeperStatus>;
  /** Has the keeper submit a call for an owner on another chain. See `isServersRefusal` for when to try elsewhere. */
  submitAction(call: OpenCall): Promise<Submitted>;
  getFiller(): Promise<FillerStatus>;
  getBacklog(): Promise<api.Backlog>;
  getStalled(query?: PageQuery): Promise<api.Page<api.StalledTransfer>>;
  /** Transfers to or from the exchange that the relayer's limits turned away. */
  getDeclined(query?: PageQuery): Promise<api.Page<api.StalledTransfer>>;
}

const TIMEOUT_MS = 30_000;

/** @param serverUrl Without `/api/v1`. In a page that the server itself serves, leave it out. */
export function createApiClient(serverUrl = ""): ApiClient {
  const root = serverUrl.replace(/\/$/, "") + API_PREFIX;

  async function ask<Body>(path: string, schema: z.ZodType<Body>, init?: RequestInit): Promise<Body> {
    const response = await fetch(root + path, { ...init, signal: AbortSignal.timeout(TIMEOUT_MS) }).catch((cause) => {
      throw new ApiError("UNREACHABLE", 0, "The Estuary server cannot be reached.", { cause });
    });
    const { status } = response;
    const body: unknown = await response.json().catch(() => undefined);
    const refusal = api.errorSchema.safeParse(body).data?.error;
    const retryAfterSeconds = Number(response.headers.get("retry-after")) || undefined;
    if (refusal)
      throw new ApiError(refusal.code, status, refusal.message, { retryAfterSeconds, reason: refusal.reason });
    const { data, error } = schema.safeParse(body);
    if (!error) return data;
    const message = `The Estuary server gave an answer that cannot be read (HTTP ${status}).`;
    throw new ApiError("BAD_RESPONSE", status, message, { cause: error });
  }

  function get<Body>(path: string, schema: z.ZodType<Body>, query: object = {}): Promise<Body> {
    const given = Object.entries(query).filter(([, value]) => value !== undefined);
    return ask(given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path, schema);
  }

  return {
    getConfig: () => get("/config", api.configSchema),
    getHealth: () => get("/health", api.healthSchema),
    getPrices: () => get("/prices", pricesSchema),
    getLogos: () => get("/logos", logosSchema),
    getQuote: (query) => get("/quote", quoteSchema, query),
    getPools: (query) => get("/pools", api.pageOf(api.poolSchema), query),
    getPool: (id) => get(`/pools/${id}`, api.poolSchema, isConcentratedPoolId(id) ? { kinds: "all" } : {}),
    getCandles: (pool, query) => get(`/pools/${pool}/candles`, api.pageOf(api.candleSchema), query),
    getSwaps: (query) => get("/swaps", api.pageOf(api.swapSchema), query),
    getRanges: (query) => get("/ranges", api.pageOf(api.rangeChangeSchema), query),
    getLiquidity: (query) => get("/liquidity", api.pageOf(api.liquidityChangeSchema), query),
    getTransfers: (query) => get("/transfers", api.pageOf(api.transferSummarySchema), query),
    getTransfer: (hash, query) => get(`/transfers/${encodeURIComponent(hash)}`, api.transferStatusSchema, query),
    getOrders: (query) => get("/orders", api.pageOf(api.orderSchema), query),
    getClaims: (query) => get("/claims", api.pageOf(api.claimSchema), query),
    getParkedClaims: (query) => get("/claims/parked", api.pageOf(parkedClaimSchema), query),
    getBids: (query) => get("/bids", api.pageOf(bidSchema), query),
    getStrays: (query) => get("/strays", api.pageOf(api.straySchema), query),
    getSponsor: () => get("/sponsor", api.sponsorSchema),
    getKeeper: () => get("/keeper", keeperSchema),
    submitAction: ({ method, args }) =>
      ask("/actions", submittedSchema, { method: "POST", body: JSON.stringify({ method, args }) }),
    getFiller: () => get("/filler", fillerSchema),
    getBacklog: () => get("/relayer", api.backlogSchema),
    getStalled: (query) => get("/relayer/stalled", api.pageOf(api.stalledTransferSchema), query),
    getDeclined: (query) => get("/relayer/declined", api.pageOf(api.stalledTransferSchema), query),
  };
}
