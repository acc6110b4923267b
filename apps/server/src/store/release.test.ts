import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { startFakeChain } from "../../test/fake-chain.ts";
import { serveChain, swapLog } from "../../test/fake-exchange.ts";
import { createTestDatabase, POSTGRES, skipsPostgres } from "../../test/postgres.ts";
import { createBidStore } from "../relayer/bid-store.ts";
import { openTaskQueue } from "../tasks/queue.ts";
import { openEmbedded } from "./embedded.ts";
import { MIGRATIONS } from "./migrations.ts";
import { migrate, openDatabase } from "./open.ts";
import { connectToPostgres } from "./postgres.ts";

const released = JSON.parse(readFileSync(new URL("../../test/database-51ce081.json", import.meta.url), "utf8"));
const QUEUE = "relay-to-eth";

async function writeReleased(database) {
  expect(createHash("sha256").update(MIGRATIONS[0]).digest("hex")).toBe(released.schemaSha256);
  await migrate(database, MIGRATIONS.slice(0, 1));
  const queue = await openTaskQueue(database, 60);
  await queue.create([QUEUE]);
  await queue.close();
  for (const [table, rows] of Object.entries(released.tables)) {
    const records = `json_populate_recordset(NULL::${table}, $1::text::json)`;
    await database.query(`INSERT INTO ${table} OVERRIDING SYSTEM VALUE SELECT * FROM ${records}`, [`[${rows}]`]);
  }
  // The job is due by the clock of the machine that recorded it.
  await database.query("UPDATE estuary_jobs.job SET start_after = now() - interval '1 second'");
  await database.close();
}

async function checkUpgrade(store) {
  // Its blocks are empty here, so whatever is answered comes from the database.
  const chain = await startFakeChain();
  onTestFinished(chain.stop);
  for (const _ of [2, 3, 4]) chain.add();
  const server = await serveChain(chain, store);
  try {
    for (const [path, answer] of Object.entries(released.answers)) {
      expect(await (await fetch(`${server.url}/api/v1/${path}`)).json(), path).toMatchObject(answer);
    }
    chain.add([{ logs: [swapLog(0, 5, 5)] }]);
    await server.indexed();
    expect(await server.api.getPool(0)).toMatchObject({ swaps24h: 2, volume24h: [`${10n ** 30n + 5n}`, "0"] });
  } finally {
    await server.stop();
  }

  const database = await openDatabase(store);
  const queue = await openTaskQueue(database, 60);
  try {
    expect(await database.query("SELECT max(version) FROM estuary.migrations")).toEqual([{ max: 2 }]);
    expect(await queue.take(QUEUE, 2)).toMatchObject([
      { key: "near:4", stage: "deliver", data: { txHash: "signing" } },
    ]);
    expect(await createBidStore(database).find("eth", "near:4")).toEqual([]);
  } finally {
    await queue.close();
    await database.close();
  }
}

it("opens a database of release 51ce081, answers as it did, and goes on with its index and its delivery", async () => {
  const dataDir = mkdtempSync(join(tmpdir(), "estuary-release-"));
  onTestFinished(() => rmSync(dataDir, { recursive: true }));
  await writeReleased(await openEmbedded(dataDir));
  await checkUpgrade({ dataDir });
});

it.skipIf(skipsPostgres)(`does the same on ${POSTGRES}`, async () => {
  const { url, drop } = await createTestDatabase();
  onTestFinished(drop);
  await writeReleased(await connectToPostgres(url));
  await checkUpgrade({ databaseUrl: url });
});
