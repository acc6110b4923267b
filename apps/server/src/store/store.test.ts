import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, beforeEach, describe, expect, it } from "vitest";
import { startFakeChain } from "../../test/fake-chain.ts";
import { A, B, poolLog, serveChain, swapLog } from "../../test/fake-exchange.ts";
import { createTestDatabase, POSTGRES, skipsPostgres } from "../../test/postgres.ts";
import { eventually, readAll } from "../../test/waiting.ts";
import { lockFolder } from "./folder-lock.ts";
import { MIGRATIONS } from "./migrations.ts";
import { migrate, openDatabase, tidyEmbedded } from "./open.ts";

const folder = mkdtempSync(join(tmpdir(), "estuary store "));
afterAll(() => rmSync(folder, { recursive: true }));

let chain;
const cleanups = [];
beforeEach(async () => {
  chain = await startFakeChain();
  chain.add([{ logs: [poolLog(0)] }]);
  cleanups.push(chain.stop);
});
afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});

async function serve(options) {
  const server = await serveChain(chain, options);
  cleanups.push(server.stop);
  return server;
}
const addSwaps = (count) => Array.from({ length: count }, () => chain.add([{ logs: [swapLog(0, 1_000, 1_000)] }]));

describe("the embedded database", () => {
  it("goes on where it stopped, for one server at a time and one network", async () => {
    const dataDir = join(folder, "kept");
    // What a server leaves if it is killed while it creates the database.
    mkdirSync(join(dataDir, "postgres"), { recursive: true });
    writeFileSync(join(dataDir, "postgres", "PG_VERSION"), "");
    writeFileSync(join(dataDir, "postgres.unfinished"), "");

    addSwaps(3);
    const first = await serve({ dataDir });
    await first.indexed();
    await expect(serve({ dataDir })).rejects.toMatchObject({ code: "DATA_IN_USE" });
    await first.stop();

    const network = { ...chain.network, near: { ...chain.network.near, exchange: "other.near" } };
    await expect(serve({ dataDir, network })).rejects.toThrow(/its exchange is exchange.test.near, not other.near/);

    addSwaps(2);
    const second = await serve({ dataDir });
    await second.indexed();
    expect(await second.api.getPool(0)).toMatchObject({ swaps24h: 5, volume24h: ["5000", "0"] });
  });

  it("takes over the lock of a process that is gone, and not of one that runs", () => {
    for (const stale of [`${2 ** 30}`, `${process.pid}`, ""]) {
      writeFileSync(join(folder, "server.lock"), stale);
      lockFolder(folder)();
    }
    writeFileSync(join(folder, "server.lock"), `${process.ppid}`);
    expect(() => lockFolder(folder)).toThrow(`Process ${process.ppid} is using the database`);
  });

  it.runIf(process.platform === "linux")("takes over the lock of a killed process that nobody has reaped", async () => {
    // `sleep` takes the shell's place, and never waits for the shell's child.
    const parent = spawn("sh", ["-c", "sleep 0.2 & echo $!; exec sleep 60"]);
    cleanups.push(() => parent.kill());
    const pid = Number(await once(parent.stdout, "data"));
    await eventually(() => readFileSync(`/proc/${pid}/status`, "utf8")).toMatch(/State:\s*Z/);

    const lock = join(folder, "server.lock");
    writeFileSync(lock, `${pid}`);
    cleanups.push(lockFolder(folder));
    expect(readFileSync(lock, "utf8")).toBe(`${process.pid}`);
  });

  it("starts at the head of a long chain, and still lists the pools from before", async () => {
    chain = await startFakeChain(9_820_210);
    cleanups.push(chain.stop);
    chain.pools = [{ id: 0, pool_kind: "STABLE_SWAP", token_account_ids: [A, B], total_fee: 5 }];
    addSwaps(3);
    const { api, indexed } = await serve();
    await indexed();
    await eventually(() => api.getPools()).toMatchObject({ items: [{ kind: "stable", feeBps: 5, swaps24h: 1 }] });
  });
});

async function checkMigrations(database) {
  const added = [...MIGRATIONS, "CREATE TABLE estuary.added (x int)"];
  await expect(migrate(database, [...added, "SELECT 1 / 0"])).rejects.toThrow("division by zero");
  await Promise.all([migrate(database, added), migrate(database, added)]);
  expect(await database.query("SELECT count(*) FROM estuary.added")).toEqual([{ count: 0 }]);
  await expect(migrate(database)).rejects.toMatchObject({ code: "DATABASE_TOO_NEW" });
}

it("migrates the embedded database whole or not at all, refuses a newer one, and reclaims its dead rows", async () => {
  const database = await openDatabase({});
  cleanups.push(database.close);
  await checkMigrations(database);

  await database.query("INSERT INTO estuary.added SELECT generate_series(1, 10000)");
  await database.query("DELETE FROM estuary.added");
  await tidyEmbedded(database);
  expect(await database.query("SELECT pg_relation_size('estuary.added') AS bytes")).toEqual([{ bytes: 0 }]);
});

describe.skipIf(skipsPostgres)(POSTGRES, () => {
  let postgres;
  beforeEach(async () => {
    postgres = await createTestDatabase();
    cleanups.push(postgres.drop);
  });

  it("migrates whole or not at all, and refuses a newer schema", async () => {
    const database = await openDatabase({ databaseUrl: postgres.url });
    cleanups.push(database.close);
    await checkMigrations(database);
  });

  it("lets servers start together and count each swap once, through lost connections", async () => {
    addSwaps(100);
    const servers = await Promise.all([1, 2, 3].map(() => serve({ databaseUrl: postgres.url })));
    addSwaps(100);
    await postgres.disconnect();
    addSwaps(50);
    for (const { api, indexed } of servers) {
      await indexed();
      expect(await api.getPool(0)).toMatchObject({ swaps24h: 250 });
      expect(await readAll(api.getSwaps)).toHaveLength(250);
    }
  });

  it("reads blocks again when a failover has lost them", async () => {
    const before = chain.height;
    addSwaps(2);
    const { api, indexed } = await serve({ databaseUrl: postgres.url });
    await indexed();
    const database = await openDatabase({ databaseUrl: postgres.url });
    cleanups.push(database.close);
    await database.transaction((sql) =>
      sql.script(`
        UPDATE estuary.near_cursor SET height = ${before}, hash = NULL;
        DELETE FROM estuary.events WHERE name = 'swap';
        DELETE FROM estuary.volumes`),
    );
    addSwaps(1);
    await eventually(() => api.getPool(0)).toMatchObject({ swaps24h: 3 });
  });

  it("refuses the database of another chain with the same names", async () => {
    await (await serve({ databaseUrl: postgres.url })).stop();
    chain.name = "reset";
    await expect(serve({ databaseUrl: postgres.url })).rejects.toMatchObject({ code: "DATABASE_OF_OTHER_NETWORK" });
  });
});

it("names the cause, and not the password, when Postgres cannot be reached", async () => {
  const closed = await startFakeChain();
  await closed.stop();
  const databaseUrl = closed.network.near.rpcUrl.replace("http://", "postgres://estuary:hunter2hunter2@");
  const error = await serve({ databaseUrl }).catch((caught) => caught);
  expect(error).toMatchObject({ code: "DATABASE_UNAVAILABLE", message: expect.stringContaining("ECONNREFUSED") });
  expect(error.message).not.toContain("hunter2");
});
