import type { Finding } from "../api/responses.ts";
import { IS_RELAY, IS_STALLED, STALL_REASON } from "../relayer/queues.ts";
import { NOW, type Sql } from "../store/database.ts";
import type { Findings } from "./watch.ts";

/** Some transfers can never go on. After this long they are a warning, so that they do not mask new trouble for ever. */
const PROBLEM_SECONDS = 7 * 24 * 3_600;

const PARTS = { recent: "stalled transfers", old: "long-stalled transfers", fee: "unclaimed fees" };

/** Over all servers. A fee that cannot be claimed holds up nobody's tokens. */
export async function findStalled(sql: Sql): Promise<Findings> {
  const groups = await sql.query<{ kind: keyof typeof PARTS; count: number; oldest: string }>(`
    SELECT CASE WHEN stage = 'claim_fee' THEN 'fee' WHEN created_at < ${NOW} - ${PROBLEM_SECONDS} THEN 'old' ELSE 'recent' END AS kind,
      count(*), (array_agg(key || ': ' || ${STALL_REASON} ORDER BY serial))[1] AS oldest
    FROM estuary.tasks WHERE ${IS_RELAY} AND ${IS_STALLED} AND status <> 'declined' GROUP BY 1 ORDER BY 1`);
  const findingsOf = (isProblem: boolean): Finding[] =>
    groups
      .filter(({ kind }) => (kind === "recent") === isProblem)
      .map(({ kind, count, oldest }) => ({
        part: PARTS[kind],
        message: `${count} cannot go on. The oldest is ${oldest}`,
        fix: "List them, each with its reason: estuary admin relayer",
      }));
  return { problems: findingsOf(true), warnings: findingsOf(false) };
}
