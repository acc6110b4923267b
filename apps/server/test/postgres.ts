import { randomBytes } from "node:crypto";
import pg from "pg";

const { TEST_DATABASE_URL, CI } = process.env;

/** Under CI the tests run regardless, and fail for the lack of a server. */
export const skipsPostgres = !TEST_DATABASE_URL && !CI;
/** For a suite's name. */
export const POSTGRES = skipsPostgres ? "Postgres (skipped: TEST_DATABASE_URL is not set)" : "Postgres";

async function run(statement: string): Promise<void> {
  if (!TEST_DATABASE_URL)
    throw new Error("Set TEST_DATABASE_URL to a Postgres server whose role may create databases.");
  const client = new pg.Client(TEST_DATABASE_URL);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** A new database on the test server. */
export async function createTestDatabase() {
  const name = `estuary_test_${randomBytes(6).toString("hex")}`;
  await run(`CREATE DATABASE ${name}`);
  const url = new URL(TEST_DATABASE_URL);
  url.pathname = name;
  return {
    url: url.href,
    /** Cuts every connection, as a restart of Postgres does. */
    disconnect: () => run(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '${name}'`),
    drop: () => run(`DROP DATABASE ${name} WITH (FORCE)`),
  };
}
