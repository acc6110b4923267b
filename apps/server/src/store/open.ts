import { messageOf, ServerError } from "../errors.ts";
import type { Database, Sql } from "./database.ts";
import { MIGRATIONS } from "./migrations.ts";

/** A vacuum reads a whole table while the server waits. Those that grow this large are history, with few dead rows. */
const MAX_VACUUM_BYTES = 32 * 2 ** 20;

export interface StoreOptions {
  databaseUrl?: string | undefined;
  dataDir?: string | undefined;
}

/** Brings the schema up to date in one transaction, so a migration that fails changes nothing. */
export function migrate(database: Database, migrations: readonly string[] = MIGRATIONS): Promise<void> {
  return database.exclusively(() =>
    database.transaction(async (sql) => {
      await sql.script(`
        CREATE SCHEMA IF NOT EXISTS estuary;
        CREATE TABLE IF NOT EXISTS estuary.migrations (version int PRIMARY KEY, applied_at timestamptz DEFAULT now())`);
      const [row] = await sql.query<{ version: number | null }>(
        "SELECT max(version) AS version FROM estuary.migrations",
      );
      const version = row?.version ?? 0;
      if (version > migrations.length) {
        const problem = `The database has schema version ${version}, and this server knows ${migrations.length}.`;
        throw new ServerError("DATABASE_TOO_NEW", `${problem} Upgrade the server, or give it another database.`);
      }
      for (const [index, migration] of migrations.entries()) {
        if (index < version) continue;
        await sql.script(migration);
        await sql.query("INSERT INTO estuary.migrations (version) VALUES ($1)", [index + 1]);
      }
    }),
  );
}

/** Records each fact the first time it is given, and refuses a different value afterwards. */
export async function checkIdentity(sql: Sql, facts: Record<string, string>): Promise<void> {
  for (const [name, value] of Object.entries(facts)) {
    await sql.query("INSERT INTO estuary.identity VALUES ($1, $2) ON CONFLICT DO NOTHING", [name, value]);
    const [stored] = await sql.query<{ value: string }>("SELECT value FROM estuary.identity WHERE name = $1", [name]);
    if (stored?.value === value) continue;
    const problem = `The database belongs to another network: its ${name} is ${stored?.value}, not ${value}.`;
    throw new ServerError("DATABASE_OF_OTHER_NETWORK", `${problem} Give this server a database of its own.`);
  }
}

export async function openDatabase({ databaseUrl, dataDir }: StoreOptions): Promise<Database> {
  const database = databaseUrl
    ? await (await import("./postgres.ts")).connectToPostgres(databaseUrl)
    : await (await import("./embedded.ts")).openEmbedded(dataDir);
  try {
    await migrate(database);
    return database;
  } catch (error) {
    await database.close();
    if (error instanceof ServerError) throw error;
    throw new ServerError("DATABASE_UNAVAILABLE", `Cannot set up the database: ${messageOf(error)}.`);
  }
}

/** The embedded database has no background process to reclaim dead rows, gather statistics or trim its log. */
export async function tidyEmbedded(database: Database): Promise<void> {
  // Nor does it count changes, so this goes by how much a table has grown since it was last tidied.
  const tables = await database.query<{ name: string; bytes: number }>(`
    SELECT oid::regclass::text AS name, pg_relation_size(oid) AS bytes FROM pg_class
    WHERE relkind = 'r' AND relnamespace::regnamespace::text LIKE 'estuary%'
      AND pg_relation_size(oid) / current_setting('block_size')::int > 8 + relpages * 1.25`);
  for (const { name, bytes } of tables) {
    await database.query(`${bytes > MAX_VACUUM_BYTES ? "ANALYZE" : "VACUUM (ANALYZE)"} ${name}`);
  }
  await database.query("CHECKPOINT");
}
