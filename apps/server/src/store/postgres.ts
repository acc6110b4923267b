import pg from "pg";
import { messageOf, ServerError } from "../errors.ts";
import type { Database, Transaction } from "./database.ts";

const CONNECT_TIMEOUT_MS = 10_000;
/** A server that freezes in a transaction must not keep the others from its rows. */
const BEGIN = "BEGIN; SET LOCAL idle_in_transaction_session_timeout = '60s'";
/** "estuary" in ASCII. */
const SETUP_LOCK = "28556534997742201";

export async function connectToPostgres(url: string): Promise<Database> {
  if (!/^postgres(ql)?:\/\//.test(url)) {
    throw new ServerError("BAD_OPTION", "The database URL must start with postgres:// or postgresql://.");
  }
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString: url,
    types,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    application_name: "estuary",
  });
  // A lost connection also fails the query that needs it, and the pool then opens another. Unheard, it ends the process.
  pool.on("error", () => {});
  pool.on("connect", (client) => client.on("error", () => {}));

  async function within<Result>(begin: string, work: (sql: Transaction) => Promise<Result>): Promise<Result> {
    const client = await pool.connect();
    try {
      await client.query(begin);
      const result = await work({
        query: async (text, params) => (await client.query(text, params)).rows,
        script: async (text) => void (await client.query(text)),
      });
      await client.query("COMMIT");
      client.release();
      return result;
    } catch (error) {
      // Closing the connection rolls back, whatever state it is in.
      client.release(true);
      throw error;
    }
  }

  try {
    await pool.query("SELECT 1");
  } catch (error) {
    await pool.end();
    throw new ServerError("DATABASE_UNAVAILABLE", `Cannot connect to Postgres: ${messageOf(error)}.`);
  }
  return {
    embedded: false,
    query: async (text, params) => (await pool.query(text, params)).rows,
    transaction: (work) => within(BEGIN, work),
    exclusively: (work) => within(`BEGIN; SELECT pg_advisory_xact_lock(${SETUP_LOCK})`, work),
    close: () => pool.end(),
  };
}
