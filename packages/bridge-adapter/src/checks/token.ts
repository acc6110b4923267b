// Tokens that break the bridge's one assumption: that what it was told it received is what it holds.
import { ExecutionError } from "@estuary/amm-client";
import { type ChainAddress, chainOf, localAddressOf } from "@estuary/amm-contracts";
import { formatAmount } from "@estuary/amm-math";
import type { BridgeAdapter } from "../adapter.ts";
import { parseTokenAddress } from "../address.ts";
import { isNativeCoin } from "../chain-kind.ts";
import { BridgeError } from "../errors.ts";
import { chainNameOf, type Network } from "../network.ts";
import type { SwapWarning } from "../swap/types.ts";
import type { BridgedToken } from "../tokens.ts";
import { attempt, incomplete } from "./attempt.ts";
import type { Movement, TokenInspection } from "./inspector.ts";

/** A token that counts in shares loses this many raw units of a transfer to rounding. */
const SHARE_ROUNDING = 2n;

function percentOf(part: bigint, whole: bigint): string {
  return (Number(part) / Number(whole)).toLocaleString("en", { style: "percent", maximumSignificantDigits: 3 });
}

/** The share that a transfer costs either side, as text. Undefined if there is none, or only rounding. */
export function taxOn({ amount, debited, credited }: Movement): string | undefined {
  const lost = (debited > amount ? debited : amount) - credited;
  const isRounding = lost <= SHARE_ROUNDING && lost * 10_000n < amount;
  return lost <= 0n || isRounding ? undefined : percentOf(lost, amount);
}

function nameOf(network: Network, token: ChainAddress): string {
  return `${localAddressOf(token)} on ${chainNameOf(network, chainOf(token))}`;
}

/** @throws BridgeError `UNSUPPORTED_TOKEN` if the bridge would issue more than it locks. */
export function judgeDeposit(
  network: Network,
  token: ChainAddress,
  { rebases }: TokenInspection,
  movement: Movement | null,
): SwapWarning[] {
  const tax = movement && taxOn(movement);
  if (tax) {
    throw new BridgeError(
      "UNSUPPORTED_TOKEN",
      `The token ${nameOf(network, token)} cannot be bridged: it takes ${tax} of a transfer, so the bridge would issue more than it can pay back.`,
    );
  }
  if (!rebases && (!movement || movement.credited === movement.amount)) return [];
  const message = `Balances of ${nameOf(network, token)} can change without a transfer. Its bridged copies do not follow: gains stay with the bridge, and after a fall the last holders cannot bring theirs home.`;
  return [{ code: "TOKEN_REBASES", message, address: token }];
}

/** Tries a deposit of a token that is about to be registered. A token on NEAR cannot be tried. */
export async function checkRegistrable(adapter: BridgeAdapter, token: ChainAddress): Promise<SwapWarning[]> {
  const { network } = adapter;
  const chain = chainOf(token);
  if (chain === "near") return [];
  const what = "whether the token takes a fee on transfer";
  return attempt(network, { what, chain }, async () => {
    const inspection = await (await adapter.port(chain)).inspector?.inspectToken(token);
    if (!inspection) return [];
    const movement = await inspection.tryDeposit();
    const untried = incomplete(network, what, chain, "no trial transfer went through. Each real one is tried first.");
    return [...judgeDeposit(network, token, inspection, movement), ...(movement ? [] : [untried])];
  });
}

/**
 * The bridge signs a payout without looking at what it holds, and has by then burnt the copies.
 * @throws BridgeError `CANNOT_DELIVER`.
 */
export function checkLocked(network: Network, token: ChainAddress, inspection: TokenInspection, amount: bigint): void {
  const { locked, decimals } = inspection;
  if (locked === null || locked >= amount) return;
  const [held, owed] = [locked, amount].map((each) => formatAmount(each, decimals ?? 0));
  throw new BridgeError(
    "CANNOT_DELIVER",
    `The bridge holds only ${held} of ${nameOf(network, token)}, so it could not pay ${owed}, and cannot give back what it was sent. Send less.`,
  );
}

/**
 * The exchange's routes are a record of the past. It asks this same question before each payout, and holds the
 * tokens if the bridge has dropped them since, as a migration does.
 * @throws BridgeError `TOKEN_NOT_REGISTERED`.
 */
export function checkCarried(
  { bridge, network }: BridgeAdapter,
  nearId: string,
  token: ChainAddress,
  what: "payment" | "refund",
): Promise<SwapWarning[]> {
  return attempt(network, { what: "the token", chain: "near" }, async () => {
    const chain = chainOf(token);
    if (chain === "near") return [];
    const address = await bridge.getTokenAddress(nearId, chain);
    if (address && parseTokenAddress(address) === parseTokenAddress(token)) return [];
    const remedy = what === "refund" ? " Give a refund address on NEAR." : "";
    throw new BridgeError(
      "TOKEN_NOT_REGISTERED",
      `The bridge no longer carries ${nearId} as ${nameOf(network, token)}, so a ${what} could not be made there.${remedy}`,
    );
  });
}

async function getSupply({ rpc }: BridgeAdapter, nearId: string): Promise<bigint> {
  const supply = await rpc.view(nearId, "ft_total_supply").catch((error: unknown) => {
    if (!(error instanceof ExecutionError)) throw error;
  });
  return typeof supply === "string" && /^\d{1,39}$/.test(supply) ? BigInt(supply) : 0n;
}

/** A tax or a fall that has already happened shows as more copies than the bridge could redeem. */
export async function checkBacking(
  adapter: BridgeAdapter,
  { address, chain, nearId, unit }: BridgedToken,
  { locked }: TokenInspection,
): Promise<SwapWarning[]> {
  if (locked === null || chain === "near" || isNativeCoin(address)) return [];
  const supply = (await getSupply(adapter, nearId)) / unit;
  if (locked >= supply) return [];
  // A deposit may have arrived since the balance was read. A token that others can mint has other backing.
  const [held, isCopy] = await Promise.all([
    adapter.port(chain).then((port) => port.inspector?.inspectToken(address)),
    adapter.bridge.isDeployedToken(nearId),
  ]);
  const lockedNow = held?.locked ?? supply;
  if (!isCopy || lockedNow >= supply) return [];
  const message = `The bridge holds ${percentOf(supply - lockedNow, supply)} less of ${nameOf(adapter.network, address)} than it has issued on NEAR. The last holders cannot bring theirs home.`;
  return [{ code: "TOKEN_UNDERBACKED", message, address }];
}
