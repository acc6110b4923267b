import {
  type AdminCall,
  batchTransactions,
  buildAdminCall,
  buildFundSponsor,
  type Exchange,
  type UnsignedTransaction,
} from "@estuary/amm-client";
import type { Readiness, ReadinessProblem, Remedy } from "./types.ts";

/** Undefined for a remedy that needs a choice, or that undoes or forbids what the operator may have meant. */
function routineCall(remedy: Remedy): AdminCall | undefined {
  switch (remedy.kind) {
    case "list":
      return remedy.tokenId ? { method: "extend_whitelisted_tokens", args: { tokens: [remedy.tokenId] } } : undefined;
    case "refresh":
      return { method: "refresh_token", args: { token_id: remedy.tokenId } };
    case "prepay_claims":
      return { method: "prepay_claims", args: { token_id: remedy.tokenId } };
    case "fee_setter":
      return { method: "set_fee_setter", args: { account_id: remedy.accountId } };
    case "sponsor_fee":
      if (remedy.fee === null) return undefined;
      return { method: "set_sponsorship", args: { token_id: remedy.tokenId, fee: `${remedy.fee}` } };
    case "confirm_route": {
      const { tokenId, chain, fee, keepFee } = remedy;
      if (fee === null) return undefined;
      return { method: "confirm_route", args: { token_id: tokenId, chain, fee: `${fee}`, keep_fee: keepFee } };
    }
    default:
      return undefined;
  }
}

/** The problems whose remedies are complete as they stand. Resuming, pausing and locking are never among them. */
export function routineProblems({ checks }: Readiness): (ReadinessProblem & { remedy: Remedy })[] {
  const routine = new Map<string, ReadinessProblem & { remedy: Remedy }>();
  for (const { remedy, ...problem } of checks.flatMap(({ problems }) => problems)) {
    if (!remedy || !(remedy.kind === "fund_sponsor" || routineCall(remedy))) continue;
    // Two checks can ask for one route. The first has the fee that it should have.
    const key = remedy.kind === "confirm_route" ? `${remedy.tokenId} ${remedy.chain}` : problem.fix;
    if (!routine.has(key)) routine.set(key, { ...problem, remedy });
  }
  return [...routine.values()];
}

/** The transactions of remedies from `routineProblems`. Any other remedy is passed over. */
export async function buildRemedies(
  exchange: Exchange,
  { accountId, remedies }: { accountId: string; remedies: Remedy[] },
): Promise<UnsignedTransaction[]> {
  const plans = remedies.map((remedy) => {
    if (remedy.kind === "fund_sponsor") return buildFundSponsor(exchange, { accountId, amount: remedy.amount });
    const call = routineCall(remedy);
    return call ? buildAdminCall(exchange, { accountId, ...call }) : [];
  });
  const steps = (await Promise.all(plans)).flat();
  // Each route of a token asks for the bridge's registration on it, which is needed once, and before any of them.
  const isOnExchange = ({ receiverId }: UnsignedTransaction): boolean => receiverId === exchange.exchangeId;
  const registrations = new Map(steps.filter((step) => !isOnExchange(step)).map((step) => [step.description, step]));
  return batchTransactions([...registrations.values(), ...steps.filter(isOnExchange)]);
}
