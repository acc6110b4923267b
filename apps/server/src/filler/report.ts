// The filler's terms and books, for quotes, health and metrics.
import { setTimeout as sleep } from "node:timers/promises";
import { getTokenBalance, getTokenMetadata } from "@estuary/amm-client";
import { formatAmount } from "@estuary/amm-math";
import { Gauge } from "prom-client";
import type { FillLimits } from "../api/fill-policy.ts";
import type { FillerStatus } from "../api/filler.ts";
import type { Finding } from "../api/responses.ts";
import type { Context } from "../context.ts";
import { viewBridge } from "../health/bridge.ts";
import type { Watch } from "../health/watch.ts";
import { type Books, countAdvances, readBooks } from "./ledger.ts";

/** Every quote asks for the terms, so one reading serves for this long. */
const FRESH_MS = 500;
/** A quote that gets no terms sends its order the slow way, so a busy server answers from its last reading. */
const ANSWER_MS = 1_000;
const LAST_READING_MS = 120_000;

interface Holding {
  tokenId: string;
  limits: FillLimits;
  books: Books;
  inventory: bigint;
  room: bigint;
}

export interface Report {
  status(): Promise<FillerStatus>;
  /** As last read, which spares a look at each transfer that cannot fit. */
  roomOf(tokenId: string): Promise<bigint>;
  watch: Watch;
}

/** The most that one more fill may advance. */
export function roomFor({ maxTransfer, maxOutstanding }: FillLimits, books: Books, inventory: bigint): bigint {
  const bounds = [maxTransfer, maxOutstanding - books.outstanding - books.recentlyLost, inventory - books.sending];
  const least = bounds.reduce((a, b) => (a < b ? a : b));
  return least > 0n ? least : 0n;
}

export function createReport(
  context: Context,
  accountId: string,
  tokens: Map<string, FillLimits>,
  servedChains: () => FillerStatus["chains"],
): Report {
  const { adapter, database, metrics } = context;
  const gauge = (name: string, help: string, label = "token"): Gauge =>
    new Gauge({ name: `estuary_filler_${name}`, help, labelNames: [label], registers: [metrics.registry] });
  const gauges = {
    inventory: gauge("inventory", "What the filler holds, in whole tokens."),
    exposure: gauge("exposure", "What it has advanced and not been repaid, in whole tokens."),
    limit: gauge("limit", "The most that it may have outstanding, in whole tokens."),
    losses: gauge("losses", "Advances whose source was replaced, in whole tokens."),
    fees: gauge("fees", "What repaid fills have earned, in whole tokens."),
  };
  const counts = gauge("fills", "Its fills so far.", "state");
  const decimals = new Map<string, number>();

  async function readHolding([tokenId, limits]: [string, FillLimits]): Promise<Holding> {
    const books = await readBooks(database, accountId, tokenId);
    const inventory = await getTokenBalance(adapter.rpc, tokenId, accountId);
    return { tokenId, limits, books, inventory, room: roomFor(limits, books, inventory) };
  }

  async function readAll(): Promise<{ isTrusted: boolean; holdings: Holding[] }> {
    const [trusted, holdings] = await Promise.all([
      viewBridge(context, "is_trusted_relayer", { account_id: accountId }),
      Promise.all([...tokens].map(readHolding)),
    ]);
    // A bridge without that view lets anyone fill.
    const isTrusted = trusted !== false;
    return { isTrusted, holdings: isTrusted ? holdings : holdings.map((holding) => ({ ...holding, room: 0n })) };
  }

  let last: { value: Awaited<ReturnType<typeof readAll>>; at: number } | undefined;
  let kept: { reading: ReturnType<typeof readAll>; staleAt: number } | undefined;
  function read(): ReturnType<typeof readAll> {
    if (kept && performance.now() < kept.staleAt) return kept.reading;
    const next = { reading: readAll(), staleAt: Number.POSITIVE_INFINITY };
    const expire = (): void => {
      next.staleAt = performance.now() + FRESH_MS;
    };
    next.reading.then((value) => {
      last = { value, at: performance.now() };
      expire();
    }, expire);
    kept = next;
    return next.reading;
  }

  function readPromptly(): ReturnType<typeof readAll> {
    if (!last || performance.now() - last.at > LAST_READING_MS) return read();
    return Promise.race([read(), sleep(ANSWER_MS, last.value, { ref: false })]);
  }

  async function measure({ tokenId, limits, books, inventory }: Holding): Promise<Finding[]> {
    const places = decimals.get(tokenId) ?? (await getTokenMetadata(adapter.rpc, tokenId)).decimals;
    decimals.set(tokenId, places);
    const { outstanding: exposure, lost: losses, earned: fees, recentlyLost } = books;
    const amounts = { inventory, exposure, losses, fees, limit: limits.maxOutstanding };
    for (const [name, each] of Object.entries(gauges))
      each.set({ token: tokenId }, Number(amounts[name as keyof typeof gauges]) / 10 ** places);

    const warnings: Finding[] = [];
    if (recentlyLost > 0n) {
      const message = `Reorganisations cost the filler ${formatAmount(recentlyLost, places)} of ${tokenId} in the last day.`;
      warnings.push({ part: `filler's losses of ${tokenId}`, message, fix: "Raise filler.confirmations." });
    }
    if (inventory + exposure < limits.maxTransfer) {
      const message = `The filler has ${formatAmount(inventory + exposure, places)} of ${tokenId}, less than its largest fill.`;
      warnings.push({ part: `filler's inventory of ${tokenId}`, message, fix: `Send some to ${accountId}.` });
    }
    return warnings;
  }

  return {
    roomOf: async (tokenId) => (await read()).holdings.find((each) => each.tokenId === tokenId)?.room ?? 0n,

    async status() {
      const { isTrusted, holdings } = await readPromptly();
      return {
        accountId,
        chains: isTrusted ? servedChains() : [],
        tokens: holdings.map(({ tokenId, limits, books, inventory, room }) => ({
          tokenId,
          minFee: String(limits.minFee),
          feeBps: limits.feeBps ?? 0,
          maxAmount: String(room),
          maxTransfer: String(limits.maxTransfer),
          maxOutstanding: String(limits.maxOutstanding),
          inventory: String(inventory),
          outstanding: String(books.outstanding),
          lost: String(books.lost),
          earned: String(books.earned),
        })),
      };
    },

    watch: {
      name: "filler",
      async read() {
        const { isTrusted, holdings } = await read();
        const warnings = (await Promise.all(holdings.map(measure))).flat();
        const rows = await countAdvances(database, accountId);
        counts.reset();
        for (const { state, count } of rows) counts.set({ state }, count);
        if (!isTrusted) {
          const message = `The bridge does not trust ${accountId}, so it offers no fills.`;
          warnings.push({ part: "filler's account", message, fix: "Have it made a trusted relayer." });
        }
        return { warnings };
      },
    },
  };
}
