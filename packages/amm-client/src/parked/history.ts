// The events behind parked claims, gathered with no server: from transactions, or from logs that somebody has kept.
import { EVENT_PREFIX, type ExchangeEvent, parseExchangeEvents } from "@estuary/amm-contracts";
import { base58 } from "@scure/base";
import { z } from "zod";
import { RequestError } from "../errors.ts";
import { printable } from "../near/errors.ts";
import { exchangeEvents } from "../near/outcome.ts";
import type { Exchange } from "../views/exchange.ts";

/** Public nodes limit their callers. */
const AT_ONCE = 4;

const digits = z.string().regex(/^\d{1,39}$/);
const parkedClaim = z.object({
  index: z.int().nonnegative(),
  owner: z.string(),
  token_id: z.string(),
  amount: digits,
  max_fee: digits,
  firm: z.boolean(),
});

const isOfParking = ({ event }: ExchangeEvent): boolean => event === "claim_parked" || event === "claim_restored";

/** A hash alone, or at the end of an explorer's URL. */
function hashIn(entry: string): string | undefined {
  const hash = /^(?:https?:\/\/[^\s?#]+\/)?([1-9A-HJ-NP-Za-km-z]{32,44})\/?(?:[?#]\S*)?$/.exec(entry)?.[1];
  return hash && base58.decode(hash).length === 32 ? hash : undefined;
}

function eventsIn(log: string): ExchangeEvent[] | undefined {
  try {
    const events = parseExchangeEvents([log]).filter(isOfParking);
    return events.every(({ data }) => parkedClaim.safeParse(data).success) ? events : undefined;
  } catch {
    return undefined;
  }
}

async function fetchEvents({ rpc, exchangeId }: Exchange, hash: string): Promise<ExchangeEvent[]> {
  const outcome = await rpc.transaction(hash, exchangeId);
  if (outcome) return exchangeEvents(outcome, exchangeId).filter(isOfParking);
  throw new RequestError(
    "BAD_ARGUMENT",
    `The NEAR node has no transaction ${hash}. An old one needs an archival node.`,
  );
}

/**
 * The `claim_parked` and `claim_restored` events in a list, for `proveParkedClaims`.
 * @param entries Hashes of NEAR transactions, or the exchange's `EVENT_JSON:` logs. Empty ones are passed over.
 * @throws RequestError `BAD_ARGUMENT` for an entry that is neither, or a transaction that the node does not have.
 */
export async function readParkedEvents(exchange: Exchange, entries: string[]): Promise<ExchangeEvent[]> {
  const hashes = new Set<string>();
  const found: ExchangeEvent[][] = [];
  for (const [position, text] of entries.entries()) {
    const entry = text.trim();
    const hash = hashIn(entry);
    const events = entry.startsWith(EVENT_PREFIX) ? eventsIn(entry) : undefined;
    if (hash) hashes.add(hash);
    else if (events) found.push(events);
    else if (entry !== "") {
      const shown = `Entry ${position + 1} of the list, "${printable(entry.slice(0, 60))}"`;
      throw new RequestError(
        "BAD_ARGUMENT",
        `${shown}, is neither a NEAR transaction's hash nor a whole ${EVENT_PREFIX} log.`,
      );
    }
  }
  const waiting = [...hashes];
  while (waiting.length > 0) {
    found.push(...(await Promise.all(waiting.splice(0, AT_ONCE).map((hash) => fetchEvents(exchange, hash)))));
  }
  return found.flat();
}
