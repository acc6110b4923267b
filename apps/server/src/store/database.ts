/** `bigint` columns are read as numbers, and `numeric` ones as decimal strings. */
export interface Sql {
  query<Row>(text: string, params?: unknown[]): Promise<Row[]>;
}

export interface Transaction extends Sql {
  /** Several statements, without parameters. */
  script(text: string): Promise<void>;
}

/** A Postgres server or the embedded one. Everything above this runs the same SQL on both. */
export interface Database extends Sql {
  /** No other process can be using an embedded database. */
  readonly embedded: boolean;
  /** Inside `work`, use only `sql`: the embedded database has one connection. */
  transaction<Result>(work: (sql: Transaction) => Promise<Result>): Promise<Result>;
  /** Runs `work` while no other server runs its own. */
  exclusively<Result>(work: () => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

/** The database's clock in Unix seconds, which servers share even if their own clocks differ. */
export const NOW = "extract(epoch FROM now())::float8";

/** Rows as one parameter, for `json_to_recordset($1::text::json)`. Amounts become decimal strings. */
export function recordset(rows: object[]): string {
  return JSON.stringify(rows, (_, value: unknown) => (typeof value === "bigint" ? String(value) : value));
}

/** Other people's text in a form that Postgres accepts and can index: short, without NUL or half a surrogate pair. */
export function storable(text: string, maxLength: number): string {
  return text.slice(0, maxLength).replace(/[\0\p{Surrogate}]/gu, "\uFFFD");
}
