// Reading the replayed books.
import type { Sql } from "../store/database.ts";
import type { PoolBook, PoolTerms } from "./pool-book.ts";

/** How far the books have been replayed: through the whole of this block. */
export interface BookCursor {
  height: number;
  time: number;
  /** When the index began, if pools held tokens before that. Zero if it has their whole history. */
  since: number;
  /** How often tokens and their routes have been withdrawn, added and renamed, and when that last happened. */
  removals: number;
  additions: number;
  renamings: number;
  listedAt: number;
}

export const SELECT_BOOK_CURSOR = `SELECT height, time, since, removals, additions, renamings, listed_at AS "listedAt"
  FROM estuary.book_cursor`;

export async function readBookCursor(sql: Sql): Promise<BookCursor> {
  return (await sql.query<BookCursor>(SELECT_BOOK_CURSOR))[0] as BookCursor;
}

export interface BookedPool extends PoolTerms {
  /** Undefined before the pool's first event. */
  book: PoolBook | undefined;
}

/** Each pool's last book from before a time, or its latest. All pools, or those of `ids`. */
export async function readBooks(sql: Sql, filter: { before?: number; ids?: number[] } = {}): Promise<BookedPool[]> {
  const rows = await sql.query<{ id: number; token_ids: string; fee_bps: number; book: string | null }>(
    `SELECT id, token_ids, fee_bps, (
       SELECT book FROM estuary.pool_books WHERE pool_id = pools.id AND time < $1 ORDER BY time DESC, id DESC LIMIT 1
     ) FROM estuary.pools ${filter.ids ? "WHERE id = ANY($2::text::bigint[])" : ""} ORDER BY id`,
    [filter.before ?? Number.MAX_SAFE_INTEGER, ...(filter.ids ? [`{${filter.ids}}`] : [])],
  );
  return rows.map(({ id, token_ids, fee_bps, book }) => ({
    id,
    tokenIds: JSON.parse(token_ids),
    feeBps: fee_bps,
    book: book === null ? undefined : JSON.parse(book),
  }));
}
