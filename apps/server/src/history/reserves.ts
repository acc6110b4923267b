import type { LiquidityChange, Page } from "../api/responses.ts";
import type { PoolBook } from "../listings/pool-book.ts";
import type { Sql } from "../store/database.ts";
import { mapPage } from "./paging.ts";

/** Adds the pool's reserves after each change. The books trail the index by a moment, so the newest may lack them. */
export async function withReserves(sql: Sql, page: Page<LiquidityChange>): Promise<Page<LiquidityChange>> {
  const rows = await sql.query<{ id: number; book: string }>(
    "SELECT id, book FROM estuary.pool_books WHERE id = ANY($1::text::bigint[])",
    [`{${page.items.map(({ id }) => id)}}`],
  );
  const books = new Map(rows.map(({ id, book }): [string, PoolBook] => [String(id), JSON.parse(book)]));
  return mapPage(page, (change) => ({ ...change, reserves: books.get(change.id)?.reserves }));
}
