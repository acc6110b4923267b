import { type ChainAddress, MAX_SYMBOL_LENGTH } from "@estuary/amm-contracts";
import { formatAmount } from "@estuary/amm-math";
import { type ApiClient, MAX_PAGE_SIZE, type TransferSummary } from "@estuary/server/api";
import { toCsv } from "../text/csv.ts";
import { plainText } from "../text/untrusted.ts";
import type { TokenBook } from "../tokens/token.ts";

/** Where each account's list goes on. An account that has no more is left out. */
export type Cursors = { account: ChainAddress; cursor?: string }[];

export interface HistoryPage {
  items: TransferSummary[];
  next: Cursors;
  /** Anything older may yet have neighbours on another account's next page. */
  completeFrom: number;
}

export async function readHistory(api: ApiClient, cursors: Cursors, limit: number): Promise<HistoryPage> {
  const pages = await Promise.all(
    cursors.map(async (query) => ({ account: query.account, ...(await api.getTransfers({ ...query, limit })) })),
  );
  const unfinished = pages.filter(({ next }) => next !== null);
  return {
    items: pages.flatMap(({ items }) => items),
    next: unfinished.map(({ account, next }) => ({ account, cursor: next ?? undefined })),
    completeFrom: Math.max(0, ...unfinished.map(({ items }) => items.at(-1)?.time ?? 0)),
  };
}

/** Newest first. A transfer between two of the accounts is listed once. */
export function mergeHistory(pages: HistoryPage[]): TransferSummary[] {
  const completeFrom = pages.at(-1)?.completeFrom ?? 0;
  const byId = new Map(pages.flatMap(({ items }) => items).map((item) => [item.id, item]));
  return [...byId.values()].filter(({ time }) => time >= completeFrom).sort((a, b) => b.time - a.time);
}

export async function readWholeHistory(api: ApiClient, accounts: ChainAddress[]): Promise<TransferSummary[]> {
  const pages: HistoryPage[] = [];
  for (let cursors: Cursors = accounts.map((account) => ({ account })); cursors.length > 0; ) {
    const page = await readHistory(api, cursors, MAX_PAGE_SIZE);
    pages.push(page);
    cursors = page.next;
  }
  return mergeHistory(pages);
}

const CSV_HEADER =
  "time,kind,state,source_chain,source_tx,sender,recipient,amount_in,symbol_in,token_in,amount_out,symbol_out,token_out,reason";

export function historyCsv(transfers: TransferSummary[], book: TokenBook): string {
  function side(held: TransferSummary["output"]): string[] {
    if (!held) return ["", "", ""];
    const token = book.get(held.token);
    return [formatAmount(BigInt(held.amount), token.decimals), plainText(token.symbol, MAX_SYMBOL_LENGTH), held.token];
  }
  const rows = transfers.map((each) => [
    new Date(each.time * 1000).toISOString(),
    each.kind,
    each.state,
    each.sourceChain,
    each.sourceTx ?? "",
    each.sender,
    each.recipient ?? "",
    ...side(each.input),
    ...side(each.output),
    each.reason ?? "",
  ]);
  return toCsv([CSV_HEADER.split(","), ...rows]);
}
