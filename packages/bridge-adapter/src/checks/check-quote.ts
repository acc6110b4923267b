// The one check of a swap or a transfer against the chains. It refuses what is certain to be lost, and warns of what
// is doubtful. Its parts run side by side, on what `startLookups` has read meanwhile.
import type { Market } from "@estuary/amm-client";
import { type ChainAddress, chainOf } from "@estuary/amm-contracts";
import { BridgeError } from "../errors.ts";
import { chainNameOf } from "../network.ts";
import type { Parties } from "../swap/parties.ts";
import type { SwapWarning } from "../swap/types.ts";
import type { BridgedToken } from "../tokens.ts";
import { attempt } from "./attempt.ts";
import { compareWithBridge, compareWithExchange } from "./decimals.ts";
import type { TokenInspection } from "./inspector.ts";
import type { Lookups } from "./lookups.ts";
import { checkPayee } from "./payee.ts";
import { checkBacking, checkCarried, checkLocked, judgeDeposit } from "./token.ts";

/** Amounts are in the units of their token's own chain. */
export interface Priced {
  parties: Parties;
  amountIn: bigint;
  amountOut: bigint;
  minAmountOut: bigint;
  /** Absent if the input cannot come back. `token` is absent if the exchange has no route to that chain yet. */
  refund?: { token?: ChainAddress; amount: bigint };
  /** Absent for a plain transfer. */
  market?: Market;
}

/** A plain transfer has no price to get wrong, and may be the only way home, so it is only warned of. */
function judgeDecimals({ market }: Priced, address: ChainAddress, problem: string | undefined): SwapWarning[] {
  if (!problem) return [];
  if (market) throw new BridgeError("DECIMALS_CHANGED", problem);
  return [{ code: "DECIMALS_CHANGED", message: problem, address }];
}

function checkTokens(lookups: Lookups, priced: Priced): Promise<SwapWarning[]>[] {
  const { adapter } = lookups;
  const { network } = adapter;
  const { parties, amountIn, amountOut, refund, market } = priced;
  const { from, to, sender } = parties;
  const onItsChain = (
    token: ChainAddress,
    check: (inspection: TokenInspection) => Promise<SwapWarning[]> | SwapWarning[],
  ): Promise<SwapWarning[]> =>
    attempt(network, { what: "the token", chain: chainOf(token) }, async () => {
      const inspection = await lookups.token(token);
      return inspection ? check(inspection) : [];
    });
  const isPayable = (token: ChainAddress, amount: bigint): Promise<SwapWarning[]> =>
    onItsChain(token, (inspection) => {
      checkLocked(network, token, inspection, amount);
      return [];
    });
  const onExchange = ({ nearId }: BridgedToken): Promise<SwapWarning[]> =>
    attempt(network, { what: "the token", chain: "near" }, async () => {
      const { problems } = await compareWithExchange(adapter, nearId, market);
      return judgeDecimals(priced, `near:${nearId}`, problems[0]);
    });

  return [
    onItsChain(from.address, async (inspection) => {
      const movement = await inspection.tryDeposit(sender && { sender, amount: amountIn });
      return judgeDeposit(network, from.address, inspection, movement);
    }),
    isPayable(to.address, amountOut),
    checkCarried(adapter, to.nearId, to.address, "payment"),
    ...(refund?.token ? [checkCarried(adapter, from.nearId, refund.token, "refund")] : []),
    // A refund to the source chain is paid from the deposit itself.
    ...(refund?.token && refund.token !== from.address ? [isPayable(refund.token, refund.amount)] : []),
    ...[from, to].flatMap((token) => [
      onItsChain(token.address, (found) =>
        judgeDecimals(priced, token.address, compareWithBridge(adapter, token, found)),
      ),
      onItsChain(token.address, (found) => checkBacking(adapter, token, found)),
      // Front ends count a token on NEAR by the exchange's decimals, even in a plain transfer.
      ...(market || (token.chain === "near" && network.near.exchange) ? [onExchange(token)] : []),
    ]),
  ];
}

function checkPayees(lookups: Lookups, { parties, minAmountOut, refund }: Priced): Promise<SwapWarning[]>[] {
  const { to, sender, recipient, refundTo } = parties;
  const payments = [
    recipient && { role: "recipient" as const, payee: recipient, token: to.address, amount: minAmountOut },
    refundTo && refund && { role: "refund address" as const, payee: refundTo, ...refund },
  ];
  return payments.flatMap((each) => (each ? [checkPayee(lookups, { ...each, isSender: each.payee === sender })] : []));
}

async function checkPause({ adapter }: Lookups, { parties: { to } }: Priced): Promise<SwapWarning[]> {
  const { chain } = to;
  if (chain === "near") return [];
  return attempt(adapter.network, { what: "the bridge", chain }, async () => {
    if (!(await (await adapter.port(chain)).getPauses?.())?.delivering) return [];
    const message = `The bridge makes no payments on ${chainNameOf(adapter.network, chain)} now. Yours would wait until it is resumed, and cannot be taken back meanwhile.`;
    return [{ code: "BRIDGE_PAUSED", message }];
  });
}

/** A node that is down fails several checks for one reason, which is worth saying once. */
function withoutRepeats(warnings: SwapWarning[]): SwapWarning[] {
  const keyOf = ({ code, message }: SwapWarning): string =>
    code === "CHECK_INCOMPLETE" ? message.slice(message.indexOf(" on ")) : message;
  return warnings.filter((warning, index) => warnings.findIndex((each) => keyOf(each) === keyOf(warning)) === index);
}

/**
 * @throws BridgeError `BAD_RECIPIENT`, `UNSUPPORTED_TOKEN`, `TOKEN_NOT_REGISTERED`, `CANNOT_DELIVER`,
 * `DECIMALS_CHANGED`.
 */
export async function checkQuote(lookups: Lookups, priced: Priced): Promise<SwapWarning[]> {
  const warnings = await Promise.all([
    ...checkPayees(lookups, priced),
    ...checkTokens(lookups, priced),
    checkPause(lookups, priced),
  ]);
  return withoutRepeats(warnings.flat());
}
