// A task is a row that says how far some work has come; pg-boss says when it runs and on which server. The two
// change in one transaction, so every task has exactly one job, whenever a server is killed.
import { randomUUID } from "node:crypto";
import PgBoss from "pg-boss";
import { type Database, NOW, type Sql } from "../store/database.ts";
import type { TaskStatus } from "./backoff.ts";

/** Retries after a crash. Those after an ordinary failure are new jobs, since pg-boss cannot cap its backoff. */
const MAX_CRASH_RETRIES = 1_000_000;

export interface Stage<Data> {
  stage: string;
  /** Plain JSON. */
  data: Data;
  /** After this long in the stage, the task is reported as stalled. */
  patienceSeconds: number;
}

export interface Task<Data> {
  queue: string;
  key: string;
  jobId: string;
  stage: string;
  data: Data;
  status: TaskStatus;
  /** Earlier tries in this stage that ended with this status. */
  attempts: number;
  waitedMs: number;
}

export interface TaskQueue {
  create(queues: string[]): Promise<void>;
  /** Does nothing if the task exists. */
  add<Data>(sql: Sql, queue: string, key: string, first: Stage<Data>): Promise<void>;
  /** Takes tasks that are due. No other server gets them until their lease ends. */
  take<Data>(queue: string, count: number): Promise<Task<Data>[]>;
  // Each of these three does nothing if another run of the task has already reported.
  finish(task: Task<unknown>): Promise<void>;
  advance<Data>(task: Task<Data>, next: Stage<Data>): Promise<void>;
  postpone(task: Task<unknown>, why: { status: TaskStatus; reason: string }, delayMs: number): Promise<void>;
  /** Makes tasks due now, even if they are taken. */
  release(queue: string, jobIds: string[]): Promise<void>;
  releaseAll(queue: string, statuses: TaskStatus[]): Promise<void>;
  /** Frees the tasks of servers that died. */
  expireLeases(): Promise<void>;
  close(): Promise<void>;
}

const through = (sql: Sql): PgBoss.Db => ({
  executeSql: async (text, values) => ({ rows: await sql.query(text, values) }),
});

export async function openTaskQueue(database: Database, leaseSeconds: number): Promise<TaskQueue> {
  const db: PgBoss.Db = {
    async executeSql(text, values) {
      if (!/^\s*BEGIN;/.test(text)) return through(database).executeSql(text, values);
      await database.transaction((sql) => sql.script(text));
      return { rows: [] };
    },
  };
  const boss = new PgBoss({ db, schema: "estuary_jobs", supervise: false, schedule: false });
  await database.exclusively(() => boss.start());

  async function send(sql: Sql, queue: string, key: string, id: string, delayMs = 0): Promise<void> {
    const retries = { retryLimit: MAX_CRASH_RETRIES, retryDelay: 0, expireInSeconds: leaseSeconds };
    await boss.send(queue, { key }, { ...retries, id, startAfter: Math.round(delayMs) / 1000, db: through(sql) });
  }

  /** `changes` may use parameters from $4. */
  function requeue(
    { queue, key, jobId }: Task<unknown>,
    changes: string,
    params: unknown[],
    delayMs = 0,
  ): Promise<void> {
    return database.transaction(async (sql) => {
      const id = randomUUID();
      const update = `UPDATE estuary.tasks SET job_id = $3, ${changes} WHERE key = $1 AND job_id = $2 RETURNING key`;
      const moved = await sql.query(update, [key, jobId, id, ...params]);
      await boss.deleteJob(queue, jobId, { db: through(sql) });
      if (moved.length > 0) await send(sql, queue, key, id, delayMs);
    });
  }

  async function release(queue: string, jobIds: string[]): Promise<void> {
    if (jobIds.length > 0) await boss.fail(queue, jobIds);
  }

  return {
    create: (queues) =>
      database.exclusively(async () => {
        for (const queue of queues) await boss.createQueue(queue);
      }),

    async add(sql, queue, key, { stage, data, patienceSeconds }) {
      const id = randomUUID();
      const added = await sql.query(
        `INSERT INTO estuary.tasks (queue, key, job_id, stage, data, created_at, stage_at, overdue_at)
         VALUES ($1, $2, $3, $4, $5, ${NOW}, ${NOW}, ${NOW} + $6) ON CONFLICT DO NOTHING RETURNING key`,
        [queue, key, id, stage, JSON.stringify(data), patienceSeconds],
      );
      if (added.length > 0) await send(sql, queue, key, id);
    },

    async take<Data>(queue: string, count: number) {
      const jobs = await boss.fetch<{ key: string }>(queue, { batchSize: count });
      if (jobs.length === 0) return [];
      const rows = await database.query<Task<string>>(
        `SELECT queue, key, job_id AS "jobId", stage, data, status, attempts, (${NOW} - stage_at) * 1000 AS "waitedMs"
         FROM estuary.tasks WHERE key = ANY($1) AND job_id = ANY($2::uuid[]) ORDER BY serial`,
        [jobs.map((job) => job.data.key), jobs.map((job) => job.id)],
      );
      // A job outlives its task if it was released just as it was being deleted.
      const orphans = jobs.filter((job) => !rows.some((row) => row.jobId === job.id)).map((job) => job.id);
      if (orphans.length > 0) await boss.deleteJob(queue, orphans);
      return rows.map((row): Task<Data> => ({ ...row, data: JSON.parse(row.data) }));
    },

    finish: ({ queue, key, jobId }) =>
      database.transaction(async (sql) => {
        await sql.query("DELETE FROM estuary.tasks WHERE key = $1 AND job_id = $2", [key, jobId]);
        await boss.deleteJob(queue, jobId, { db: through(sql) });
      }),

    advance: (task, { stage, data, patienceSeconds }) =>
      requeue(
        task,
        `stage = $4, data = $5, status = 'waiting', reason = NULL, attempts = 0, stage_at = ${NOW}, overdue_at = ${NOW} + $6`,
        [stage, JSON.stringify(data), patienceSeconds],
      ),

    postpone: (task, { status, reason }, delayMs) =>
      requeue(
        task,
        "status = $4, reason = $5, attempts = CASE WHEN status = $4 THEN attempts + 1 ELSE 1 END",
        [status, reason],
        delayMs,
      ),

    release,
    async releaseAll(queue, statuses) {
      const select = "SELECT job_id FROM estuary.tasks WHERE queue = $1 AND status = ANY($2)";
      const rows = await database.query<{ job_id: string }>(select, [queue, statuses]);
      await release(
        queue,
        rows.map((row) => row.job_id),
      );
    },
    expireLeases: () => boss.expire(),
    close: () => boss.stop({ graceful: false }),
  };
}
