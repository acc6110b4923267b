import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { PGlite, types } from "@electric-sql/pglite";
// Unpacking an empty cluster takes a third of the time and half the memory of running initdb.
import { dataDir as emptyCluster } from "@electric-sql/pglite-prepopulatedfs";
import { messageOf, ServerError } from "../errors.ts";
import type { Database } from "./database.ts";
import { lockFolder } from "./folder-lock.ts";

async function openCluster(folder: string): Promise<PGlite> {
  const dataDir = join(folder, "postgres");
  const unfinished = join(folder, "postgres.unfinished");
  if (existsSync(dataDir) && !existsSync(unfinished)) return PGlite.create({ dataDir });

  writeFileSync(unfinished, "");
  rmSync(dataDir, { recursive: true, force: true });
  const pglite = await PGlite.create({ dataDir, loadDataDir: await emptyCluster() });
  rmSync(unfinished);
  return pglite;
}

/** Postgres's numbers for arrays of boolean, name, integer, text, bigint, float8, numeric and uuid. */
const ARRAY_TYPES = [1000, 1003, 1007, 1009, 1016, 1022, 1231, 2951];

/**
 * PGlite copies its table of parsers for every query, and has one for an array of each table's rows, its catalogue's
 * included. That was a twelfth of a busy relayer's work. An array of any other type now comes as text.
 */
function dropUnusedParsers({ parsers }: PGlite): void {
  for (const type of Object.keys(parsers)) {
    if (!(type in types.parsers || ARRAY_TYPES.includes(Number(type)))) delete parsers[type];
  }
}

function wrap(pglite: PGlite, unlock?: () => void): Database {
  dropUnusedParsers(pglite);
  return {
    embedded: true,
    query: async <Row>(text: string, params?: unknown[]) => (await pglite.query<Row>(text, params)).rows,
    transaction: (work) =>
      pglite.transaction((connection) =>
        work({
          query: async <Row>(text: string, params?: unknown[]) => (await connection.query<Row>(text, params)).rows,
          script: async (text) => void (await connection.exec(text)),
        }),
      ),
    exclusively: (work) => work(),
    async close() {
      // Closing does not wait for statements that are queued.
      await pglite.query("SELECT 1").catch(() => undefined);
      await pglite.close().finally(unlock);
    },
  };
}

/** Without a folder, it lives in memory. */
export async function openEmbedded(dataDir?: string): Promise<Database> {
  if (dataDir === undefined) return wrap(await PGlite.create({ loadDataDir: await emptyCluster() }));
  const folder = resolve(dataDir);
  let unlock: (() => void) | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    unlock = lockFolder(folder);
    return wrap(await openCluster(folder), unlock);
  } catch (error) {
    unlock?.();
    if (error instanceof ServerError) throw error;
    const advice = unlock ? " If it is damaged, move the folder away: it is rebuilt from the chains." : "";
    throw new ServerError(
      "DATABASE_UNAVAILABLE",
      `Cannot open the database in ${folder}: ${messageOf(error)}.${advice}`,
    );
  }
}
