import type { Page } from "../api/responses.ts";
import type { Sql } from "../store/database.ts";

/** A cursor is the sort key of the last item read, so a page costs the same however deep it lies. */
export interface Paging {
  limit: number;
  cursor?: number | undefined;
}

export interface Listing {
  /** `SELECT … FROM …` */
  from: string;
  /** A column with a unique whole number, and the name under which it is selected. */
  key: string;
  ascending?: boolean;
  /** Conditions, each with `?` for its value. Those whose value is undefined are left out; `true` has none. */
  where?: Record<string, string | number | true | undefined>;
}

/** `rows` were read with a limit one higher, to learn whether another page follows. */
export function toPage<Row>(rows: Row[], limit: number, cursorOf: (row: Row) => string): Page<Row> {
  const last = rows[limit - 1];
  return { items: rows.slice(0, limit), next: rows.length > limit && last ? cursorOf(last) : null };
}

export async function readPage<Row extends object>(
  sql: Sql,
  listing: Listing,
  { limit, cursor }: Paging,
): Promise<Page<Row>> {
  const { from, key, ascending, where } = listing;
  const params: unknown[] = [];
  const conditions = Object.entries({ ...where, [`${key} ${ascending ? ">" : "<"} ?`]: cursor })
    .filter(([, value]) => value !== undefined)
    .map(([condition, value]) => (value === true ? condition : condition.replace("?", () => `$${params.push(value)}`)));
  const order = `ORDER BY ${key} ${ascending ? "ASC" : "DESC"} LIMIT $${params.push(limit + 1)}`;
  const rows = await sql.query<Row>(`${from} WHERE ${["true", ...conditions].join(" AND ")} ${order}`, params);
  return toPage(rows, limit, (row) => String(Reflect.get(row, key)));
}

export function mapPage<From, To>({ items, next }: Page<From>, map: (item: From) => To): Page<To> {
  return { items: items.map(map), next };
}
