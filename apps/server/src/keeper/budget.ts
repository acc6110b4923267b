// What the keeper gives away: storage for payouts, NEAR added to their fees, and records for parked claims. Strangers choose
// how many there are and an outside service what they cost, so all are capped. Servers that share a database share it.
import { type Database, NOW, type Sql } from "../store/database.ts";

const NEAR = 10n ** 24n;
export const DEFAULT_BUDGET = 5n * NEAR;
export const DEFAULT_ACTION_BUDGET = 5n * NEAR;
/** Begins the keys of owners' actions, which have a budget of their own so that neither kind can starve the other. */
export const ACTION_KEY = "action ";
export const DEFAULT_MAX_TOP_UP = 2n * NEAR;
const WINDOW_SECONDS = 86_400;

export interface Budget {
  readonly limit: bigint;
  /** In the window, on everything or under the keys that begin with `keyPrefix`. */
  spent(keyPrefix?: string): Promise<bigint>;
  /**
   * Sets the amount aside and runs `pay`, which says whether the NEAR was taken, or how much. If it throws, the amount
   * stays counted, as it may have gone. A `key` that has been paid is not paid again.
   */
  spend(key: string, amount: bigint, pay: () => Promise<boolean | bigint>): Promise<"paid" | "failed" | "over_budget">;
}

export const inNear = (yocto: bigint): string => `${Number((Number(yocto) / 1e24).toFixed(6))} NEAR`;

async function sumSpent(sql: Sql, forActions: boolean, { exceptKey = "", keyPrefix = "" }): Promise<bigint> {
  const [row] = await sql.query<{ sum: string }>(
    `SELECT coalesce(sum(amount), 0) AS sum FROM estuary.keeper_spending WHERE time > ${NOW} - ${WINDOW_SECONDS}
     AND key <> $1 AND starts_with(key, $2) AND starts_with(key, $3) = $4`,
    [exceptKey, keyPrefix, ACTION_KEY, forActions],
  );
  return BigInt(row?.sum ?? 0);
}

export function createBudget(database: Database, limit: bigint, forActions = false): Budget {
  function reserve(key: string, amount: bigint): Promise<"reserved" | "paid" | "over_budget"> {
    return database.transaction(async (sql) => {
      await sql.query("LOCK TABLE estuary.keeper_spending IN EXCLUSIVE MODE");
      await sql.query(`DELETE FROM estuary.keeper_spending WHERE time <= ${NOW} - ${WINDOW_SECONDS}`);
      if ((await sql.query("SELECT FROM estuary.keeper_spending WHERE key = $1 AND paid", [key])).length > 0)
        return "paid";
      if ((await sumSpent(sql, forActions, { exceptKey: key })) + amount > limit) return "over_budget";
      await sql.query(
        `INSERT INTO estuary.keeper_spending (key, time, amount) VALUES ($1, ${NOW}, $2)
         ON CONFLICT (key) DO UPDATE SET time = excluded.time, amount = excluded.amount`,
        [key, String(amount)],
      );
      return "reserved";
    });
  }

  return {
    limit,
    spent: (keyPrefix) => sumSpent(database, forActions, { keyPrefix }),
    async spend(key, amount, pay) {
      const reservation = await reserve(key, amount);
      if (reservation !== "reserved") return reservation;
      const taken = await pay();
      const unsettled = "WHERE key = $1 AND NOT paid";
      if (taken === false) {
        await database.query(`DELETE FROM estuary.keeper_spending ${unsettled}`, [key]);
        return "failed";
      }
      const cost = String(taken === true ? amount : taken);
      await database.query(`UPDATE estuary.keeper_spending SET paid = true, amount = $2 ${unsettled}`, [key, cost]);
      return "paid";
    },
  };
}
