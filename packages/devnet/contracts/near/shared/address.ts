// Omni Bridge's chains and addresses. Unlike the exchange it accepts zero addresses, which name the native coins.
import { type Chain, type ChainAddress, chainOf, isAccountId, localAddressOf } from "@estuary/amm-contracts";
import { base58ToUint256 } from "@estuary/amm-contracts/internal/interface/base58";
import { type Reader, string, u8 } from "./borsh.ts";
import { concat, fromHex, fromUint256, toBigInt, toHex } from "./bytes.ts";
import { check, panic } from "./host.ts";

/** By `ChainKind` byte. The gaps are chains that the stand-in leaves out. */
const CHAINS: (Chain | null)[] = ["eth", "near", "sol", "arb", "base", "bnb", null, null, "pol"];
const BASE58 = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
const EVM_ADDRESS = /^(?:0x)?([0-9a-fA-F]{40})$/;

export function chainOfKind(kind: number): Chain {
  return CHAINS[kind] ?? panic(`${kind} invalid chain kind`);
}

export function chainBytes(chain: Chain): Uint8Array {
  return u8(CHAINS.indexOf(chain));
}

/** As the bridge's JSON spells it: "Eth". */
export function chainName(chain: Chain): string {
  return chain.charAt(0).toUpperCase() + chain.slice(1);
}

export function parseChain(name: unknown): Chain {
  return CHAINS.find((chain) => chain && (name === chain || name === chainName(chain))) ?? panic("Unknown chain kind");
}

function toBase58(bytes: Uint8Array): string {
  let text = "";
  for (let rest = toBigInt(bytes); rest > 0n; rest /= 58n) text = BASE58[Number(rest % 58n)] + text;
  for (let i = 0; bytes[i] === 0; i++) text = `1${text}`;
  return text;
}

/** The canonical form, or null. Text without a prefix is an Ethereum address. */
export function toAddress(text: unknown): ChainAddress | null {
  if (typeof text !== "string") return null;
  const prefixed = (text.includes(":") ? text : `eth:${text}`) as ChainAddress;
  const [chain, local] = [chainOf(prefixed), localAddressOf(prefixed)];
  if (chain === "near") return isAccountId(local) ? prefixed : null;
  if (chain === "sol") return base58ToUint256(local) === null ? null : prefixed;
  const digits = CHAINS.includes(chain) ? EVM_ADDRESS.exec(local)?.[1] : undefined;
  return digits ? `${chain}:0x${digits.toLowerCase()}` : null;
}

export function parseAddress(text: unknown): ChainAddress {
  return toAddress(text) ?? panic("Invalid address: expected chain:address");
}

export function parseAccountId(text: string): string {
  check(isAccountId(text), "ERR_PARSE_ACCOUNT_ID");
  return text;
}

/** An EVM address may come padded to 32 bytes. */
export function foreignAddress(chain: Chain, bytes: Uint8Array): ChainAddress {
  return chain === "sol" ? `sol:${toBase58(bytes)}` : `${chain}:0x${toHex(bytes.subarray(-20))}`;
}

export function nativeCoinOf(chain: Chain): ChainAddress {
  return foreignAddress(chain, new Uint8Array(32));
}

export function foreignBytes(address: ChainAddress): Uint8Array {
  const local = localAddressOf(address);
  return chainOf(address) === "sol" ? fromUint256(base58ToUint256(local) ?? 0n) : fromHex(local.slice(2));
}

export function addressBytes(address: ChainAddress): Uint8Array {
  const chain = chainOf(address);
  return concat(chainBytes(chain), chain === "near" ? string(localAddressOf(address)) : foreignBytes(address));
}

export function readAddress(reader: Reader): ChainAddress {
  const chain = chainOfKind(reader.u8());
  if (chain === "near") return `near:${parseAccountId(reader.string())}`;
  return foreignAddress(chain, reader.bytes(chain === "sol" ? 32 : 20));
}
