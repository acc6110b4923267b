import { type ChainAddress, isAccountId } from "@estuary/amm-contracts";
import { foreignChainsOf, type Network, parseAddress, parseTransactionHash } from "@estuary/bridge-adapter";
import { tryParse } from "../text/parse.ts";

const EVM_ADDRESS = /^0x[0-9a-f]{40}$/i;

/** An EVM address with no prefix stands for that address on each of the network's EVM chains. */
export function accountsNamed(network: Network, text: string): ChainAddress[] {
  if (!EVM_ADDRESS.test(text)) return [parseAddress(text, text.includes(":") ? undefined : "near")];
  return foreignChainsOf(network).flatMap((chain) => (chain === "sol" ? [] : parseAddress(text, chain)));
}

/** The page for a pasted hash, explorer link or account. */
export function pathFor(network: Network, text: string): string {
  const isPrefixed = tryParse(text, parseAddress).value !== undefined;
  const hash = isPrefixed ? undefined : tryParse(text, parseTransactionHash).value?.hash;
  if (hash) return `/activity/${hash}`;
  if (!isPrefixed && !EVM_ADDRESS.test(text) && (text.startsWith("0x") || !isAccountId(text))) {
    throw new Error("That is neither a transaction's hash nor an account. Check that all of it was copied.");
  }
  accountsNamed(network, text);
  return `/activity?${new URLSearchParams({ account: text })}`;
}
