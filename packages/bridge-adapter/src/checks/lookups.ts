// What the checks read that does not depend on the price. It is asked for as a quote starts, beside the quote's own
// requests, so that only the simulations are left for the end.
import { type ChainAddress, chainOf, EVM_CHAINS, type EvmChain, localAddressOf } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import type { Network } from "../network.ts";
import type { Addresses } from "../swap/parties.ts";
import { ahead } from "./attempt.ts";
import type { AddressKind, TokenInspection } from "./inspector.ts";
import { inspectNearAccount } from "./near-account.ts";

export interface Lookups {
  adapter: BridgeAdapter;
  /** Whether the user signs with this address, or named it as theirs. One key serves every EVM chain. */
  isOwn(address: ChainAddress): boolean;
  /** Undefined where a port has no inspector. */
  address(address: ChainAddress): Promise<AddressKind | undefined>;
  /** Undefined on NEAR, and where a port has no inspector. */
  token(token: ChainAddress): Promise<TokenInspection | undefined>;
}

function isEvm(address: ChainAddress): boolean {
  return EVM_CHAINS.includes(chainOf(address) as EvmChain);
}

/** The same address on the network's other EVM chains. */
export function twinsOf(network: Network, address: ChainAddress): ChainAddress[] {
  const others = EVM_CHAINS.filter((chain) => network.evm[chain] && chain !== chainOf(address));
  return isEvm(address) ? others.map((chain): ChainAddress => `${chain}:${localAddressOf(address)}`) : [];
}

function once<T>(read: (address: ChainAddress) => Promise<T>): (address: ChainAddress) => Promise<T> {
  const asked = new Map<ChainAddress, Promise<T>>();
  return (address) => {
    const answer = asked.get(address) ?? ahead(read(address));
    asked.set(address, answer);
    return answer;
  };
}

export function startLookups(adapter: BridgeAdapter, addresses: Addresses): Lookups {
  const { tokenIn, tokenOut, sender, recipient, refundTo, own } = addresses;
  const holderOf = (address: ChainAddress): string => (isEvm(address) ? `evm:${localAddressOf(address)}` : address);
  const holders = new Set([...own, ...(sender ? [sender] : [])].map(holderOf));

  const lookups: Lookups = {
    adapter,
    isOwn: (address) => holders.has(holderOf(address)),
    address: once(async (address) => {
      const chain = chainOf(address);
      if (chain === "near") return inspectNearAccount(adapter, localAddressOf(address), lookups.isOwn(address));
      return (await adapter.port(chain)).inspector?.inspectAddress(address);
    }),
    token: once(async (token) => {
      const chain = chainOf(token);
      return chain === "near" ? undefined : (await adapter.port(chain)).inspector?.inspectToken(token);
    }),
  };

  for (const token of [tokenIn, tokenOut]) void lookups.token(token);
  for (const payee of [recipient, refundTo]) {
    if (payee && payee !== sender)
      for (const each of [payee, ...twinsOf(adapter.network, payee)]) void lookups.address(each);
  }
  return lookups;
}
