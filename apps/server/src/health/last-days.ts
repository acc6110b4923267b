// Transfers to the exchange that must be proved on NEAR before the light client forgets them, whoever carries them.
import type { ForeignChain } from "@estuary/amm-contracts";
import { chainNameOf } from "@estuary/bridge-adapter";
import { getProofSeconds } from "@estuary/bridge-adapter/relay";
import type { Finding } from "../api/responses.ts";
import type { Context } from "../context.ts";
import type { Watch } from "./watch.ts";

/** Of a transfer's time, the part that is left when it is reported: four days of seven. */
const ALERT_SHARE = 4 / 7;
/** How long one whose last day has passed is still reported. */
const REPORT_SECONDS = 7 * 24 * 3_600;
/** Each may cost a request. Declined ones come last, so that dust cannot hide the others. */
const MAX_TRANSFERS = 100;

interface Waiting {
  id: string;
  txHash: string;
  time: number;
  declined: boolean;
}

const dateOf = (seconds: number): string =>
  `${new Date(seconds * 1000).toISOString().slice(0, 16).replace("T", " ")} UTC`;

export function watchLastDays({ adapter, database, metrics }: Context, chain: ForeignChain): Watch {
  const name = chainNameOf(adapter.network, chain);
  /** Finalised in a block that the index does not have. The bridge erases its mark on a refusal, so it is read twice. */
  const [marked, arrived] = [new Set<string>(), new Set<string>()];

  /** The oldest that left between two times, and have not reached NEAR. */
  function findWaiting(after: number, until: number): Promise<Waiting[]> {
    return database.query<Waiting>(
      `SELECT id, tx_hash AS "txHash", time,
         EXISTS (SELECT FROM estuary.tasks WHERE key = inbound.id AND status = 'declined') AS declined
       FROM estuary.inbound
       WHERE of_exchange AND NOT provisional AND time > $2 AND time <= $3 AND split_part(id, ':', 1) = $1 AND id <> ALL($4)
         AND NOT EXISTS (SELECT FROM estuary.finalisations WHERE finalisations.id = inbound.id)
       ORDER BY declined, time LIMIT ${MAX_TRANSFERS}`,
      [chain, after, until, [...arrived]],
    );
  }

  async function withoutArrived(transfers: Waiting[]): Promise<Waiting[]> {
    for (const { id } of transfers) {
      const originNonce = BigInt(id.slice(chain.length + 1));
      if (!(await adapter.bridge.isTransferFinalised({ originChain: chain, originNonce }))) marked.delete(id);
      else (marked.has(id) ? arrived : marked).add(id);
    }
    return transfers.filter(({ id }) => !marked.has(id));
  }

  return {
    name: `last days on ${chain}`,
    async read() {
      const [life, { timestamp: now }] = await Promise.all([getProofSeconds(adapter, chain), adapter.rpc.block()]);
      if (life === null) return {};
      const expired = await withoutArrived(await findWaiting(now - life - REPORT_SECONDS, now - life));
      const late = await withoutArrived(await findWaiting(now - life, Math.floor(now - life * (1 - ALERT_SHARE))));
      const [urgent, declined] = [late.filter((each) => !each.declined), late.filter((each) => each.declined)];
      metrics.expired.set({ chain }, expired.filter((each) => !each.declined).length);
      if (urgent[0]) metrics.lastDay.set({ chain }, urgent[0].time + life - now);
      else metrics.lastDay.remove({ chain });

      const report = (part: string, transfers: Waiting[], what: string, fix: string): Finding[] => {
        const [first] = transfers;
        if (!first) return [];
        const others = transfers.length > 1 ? ` There are ${transfers.length - 1} more.` : "";
        const message = `The transfer ${first.txHash} from ${name} ${what} ${dateOf(first.time + life)}.${others}`;
        return [{ part: `${part} on ${chain}`, message, fix }];
      };
      const mustArrive = "is lost unless it is proved on NEAR by";
      const seeWhy = "See why it waits with: estuary status <hash>";
      const askDao = "Once the light client has forgotten its block, only the bridge's DAO can help.";
      return {
        problems: report("last day", urgent, mustArrive, seeWhy),
        warnings: [
          ...report("declined transfer's last day", declined, `was declined, and ${mustArrive}`, seeWhy),
          ...report("last day passed", expired, "has not reached NEAR, and its last day was", askDao),
        ],
      };
    },
  };
}
