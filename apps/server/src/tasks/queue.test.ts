import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { createTestDatabase, POSTGRES, skipsPostgres } from "../../test/postgres.ts";
import { eventually } from "../../test/waiting.ts";
import { findStall } from "../history/backlog.ts";
import { createPolicy } from "../relayer/policy.ts";
import { openDatabase } from "../store/open.ts";
import { retryDelayMs } from "./backoff.ts";
import { openTaskQueue } from "./queue.ts";

const HOUR_MS = 3_600_000;

function queueTests(isEmbedded) {
  let postgres, database, queue;
  beforeAll(async () => {
    postgres = isEmbedded ? undefined : await createTestDatabase();
    database = await openDatabase({ databaseUrl: postgres?.url });
    queue = await openTaskQueue(database, 1);
    await queue.create(["once", "lease", "later", "relay-from-eth"]);
  });
  afterAll(async () => {
    await queue?.close();
    await database?.close();
    await postgres?.drop();
  });

  const first = { stage: "first", data: { n: 1 }, patienceSeconds: 60 };
  const add = (name, key) => database.transaction((sql) => queue.add(sql, name, key, first));
  async function takeOne(name) {
    let tasks;
    await eventually(async () => {
      await queue.expireLeases();
      tasks = await queue.take(name, 10);
      return tasks;
    }).toHaveLength(1);
    return tasks[0];
  }

  it("adds a task once, with its transaction, and gives it to one taker", async () => {
    const undone = database.transaction(async (sql) => {
      await queue.add(sql, "once", "undone", first);
      throw new Error("undo");
    });
    await expect(undone).rejects.toThrow("undo");
    await Promise.all(["a", "a", "b", "b"].map((key) => add("once", key)));
    const taken = (await Promise.all([1, 2, 3].map(() => queue.take("once", 10)))).flat();
    expect(taken.map(({ key }) => key).sort()).toEqual(["a", "b"]);
    await Promise.all(taken.map(queue.finish));
  });

  it("allows that a late transfer which nobody has tried may only be waiting its turn", async () => {
    await database.transaction((sql) => queue.add(sql, "relay-from-eth", "eth:1", { ...first, patienceSeconds: -1 }));
    expect(await findStall(database, "eth:1")).toContain("it is behind, or none is running");
  });

  it("hands on a task whose lease has ended, and ignores the late report of its first taker", async () => {
    await add("lease", "a");
    const [slow, second] = [await takeOne("lease"), await takeOne("lease")];
    await queue.advance(second, { ...first, stage: "second", data: { n: 2 } });
    await queue.advance(slow, { ...first, stage: "stale" });
    await queue.finish(slow);

    const next = await takeOne("lease");
    expect(next).toMatchObject({ stage: "second", data: { n: 2 } });
    await queue.finish(next);
    expect(await database.query("SELECT id FROM estuary_jobs.job WHERE name = 'lease'")).toEqual([]);
  });

  it("keeps a postponed task back without holding up others, until it is released", async () => {
    await add("later", "stuck");
    await queue.postpone(await takeOne("later"), { status: "stalled", reason: "why" }, HOUR_MS);
    await add("later", "next");
    const next = await takeOne("later");
    expect(next.key).toBe("next");
    await queue.finish(next);
    await queue.releaseAll("later", ["stalled"]);
    expect(await takeOne("later")).toMatchObject({ key: "stuck", status: "stalled", attempts: 1 });
  });

  it("lets the relayer admit no more unpaid transfers than its allowance, however many ask at once", async () => {
    const tokens = {
      "usd.near": { listed: true, sponsor_fee: "30" },
      "junk.near": { listed: false, sponsor_fee: "0" },
    };
    const adapter = {
      bridge: { getNearTokenId: async (token) => token.slice(4), getDecimals: async () => ({ unit: 10n }) },
      exchange: () => ({ rpc: { view: async (_, __, { token_id }) => tokens[token_id] } }),
    };
    const policy = createPolicy({ adapter, database }, { freePerHour: 3, minFees: { "usd.near": 50n } });
    const admit = (token, amount, fee = 0n) => policy.admitInbound({ token: `eth:${token}`, amount, fee });

    expect((await admit("junk.near", 10n ** 30n, 10n ** 20n)).reason).toMatch(/junk.near is not listed/);
    expect((await admit("usd.near", 2n)).reason).toMatch(/20 units of usd.near are below its minimum, 30/);
    const answers = await Promise.all([
      policy.admitOutbound({ fee: 0n }),
      ...Array.from({ length: 9 }, () => admit("usd.near", 9n, 4n)),
    ]);
    // The hour may turn while this runs.
    const hours = await database.query("SELECT used FROM estuary.free_relays");
    expect(Math.max(...hours.map(({ used }) => used))).toBe(3);
    expect(answers.filter((refusal) => refusal === null)).toHaveLength(hours.reduce((sum, { used }) => sum + used, 0));
    expect([await admit("usd.near", 6n, 5n), await policy.admitOutbound({ fee: 1n })]).toEqual([null, null]);
  });
}

describe("the embedded database", () => queueTests(true));
describe.skipIf(skipsPostgres)(POSTGRES, () => queueTests(false));

it.each([
  ["waiting", 0, 0, 50],
  ["waiting", 500, 20_000, 5_000],
  ["waiting", 500, 100 * HOUR_MS, 60_000],
  ["stalled", 0, 0, 1_000],
  ["stalled", 5, 0, 32_000],
  ["stalled", 5_000, 0, HOUR_MS],
  ["declined", 5_000, 0, 24 * HOUR_MS],
])("retries a %s task, after %i attempts and %i ms, in %i ms", (status, attempts, waitedMs, delayMs) => {
  expect(retryDelayMs(status, { attempts, waitedMs, pollIntervalMs: 50 })).toBe(delayMs);
});
