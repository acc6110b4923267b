// Whether an owner has a key. The exchange cannot ask a contract on another chain whether it agrees.
import type { Market } from "@estuary/amm-client";
import { type ChainAddress, chainOf, type EvmChain, localAddressOf, utcText } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import { attempt } from "../checks/attempt.ts";
import type { AddressKind } from "../checks/inspector.ts";
import { type Lookups, twinsOf } from "../checks/lookups.ts";
import { chainNameOf } from "../network.ts";
import type { SwapWarning } from "../swap/types.ts";

const isCode = (kind: AddressKind | undefined): boolean => kind === "wallet" || kind === "contract" || kind === "token";

async function inspectOnEvm(adapter: BridgeAdapter, address: ChainAddress): Promise<AddressKind | undefined> {
  return (await adapter.port(chainOf(address) as EvmChain)).inspector?.inspectAddress(address);
}

/**
 * Why the owner could not sign an action, as words that follow its address. Null if nothing shows that: an account
 * that EIP-7702 gives code still has its key, and a NEAR account needs no signature.
 */
export async function whyCannotSign(
  adapter: BridgeAdapter,
  owner: ChainAddress,
  kindOf: Lookups["address"] = (address) => inspectOnEvm(adapter, address),
): Promise<string | null> {
  if (chainOf(owner) === "near") return null;
  if (chainOf(owner) === "sol") {
    const { hasKey } = await import("../solana/addresses.ts");
    return hasKey(owner) ? null : "is a program's address, which has no key";
  }
  const contractOn = (address: ChainAddress): string =>
    `is a contract on ${chainNameOf(adapter.network, chainOf(address))}, and has no key of its own`;
  const kind = await kindOf(owner);
  if (kind !== "unused" && kind !== "funded") return isCode(kind) ? contractOn(owner) : null;
  // A wallet that is not deployed here yet may be on another chain.
  const twins = twinsOf(adapter.network, owner);
  const kinds = await Promise.all(twins.map((twin) => kindOf(twin).catch(() => undefined)));
  const deployed = twins[kinds.findIndex(isCode)];
  return deployed ? contractOn(deployed) : null;
}

/** For an order that may rest until `deadline`. */
export function checkCanCancel(
  lookups: Lookups,
  { config }: Market,
  owner: ChainAddress,
  deadline: number,
): Promise<SwapWarning[]> {
  const { adapter } = lookups;
  const isUnread = config.state_version < 2 && chainOf(owner) !== "near";
  return attempt(adapter.network, { what: "whether the owner can sign", chain: chainOf(owner) }, async () => {
    const reason = isUnread
      ? "is on another chain, and this exchange reads no signatures yet"
      : await whyCannotSign(adapter, owner, lookups.address);
    if (!reason) return [];
    const message = `The order's owner ${localAddressOf(owner)} ${reason}, so it cannot sign to cancel. What is not filled waits until the deadline, ${utcText(deadline)}, and then anyone can send it home. Choose a deadline that you can wait for.`;
    return [{ code: "OWNER_CANNOT_SIGN", message, address: owner }];
  });
}
