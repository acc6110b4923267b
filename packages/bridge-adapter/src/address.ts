import {
  type Chain,
  type ChainAddress,
  chainOf,
  isForeignChain,
  localAddressOf,
  parseChainAddress,
} from "@estuary/amm-contracts";
import { keccak_256 } from "@noble/hashes/sha3.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { nativeCoinOf } from "./chain-kind.ts";
import { BridgeError, type BridgeErrorCode, quoted } from "./errors.ts";

const EXPECTED = {
  near: "a NEAR account id has 2 to 64 lower-case letters and digits, with single - _ or . between them",
  sol: "a Solana address is 32 bytes in base58, not all zero",
  evm: "an EVM address is 0x and 40 hex digits, not all zero",
};

/** EIP-55: an address in one case has no checksum, and one in mixed case must match its own. */
function hasBadChecksum(address: string): boolean {
  const digits = address.slice(2);
  const lower = digits.toLowerCase();
  if (digits === lower || digits === digits.toUpperCase()) return false;
  const hash = bytesToHex(keccak_256(utf8ToBytes(lower)));
  return digits !== [...lower].map((digit, i) => (hash.charAt(i) >= "8" ? digit.toUpperCase() : digit)).join("");
}

function parse(text: string, chain: Chain | undefined, role: string, code: BridgeErrorCode): ChainAddress {
  const refuse = (problem: string): never => {
    throw new BridgeError(code, `The ${role} ${quoted(text)} ${problem}.`);
  };
  const trimmed = text.trim();
  const colon = trimmed.indexOf(":");
  const prefix = colon < 0 ? chain : trimmed.slice(0, colon).toLowerCase();
  if (prefix !== "near" && !(prefix && isForeignChain(prefix))) {
    return refuse("must start with its chain: near:, eth:, base:, arb:, bnb:, pol: or sol:");
  }
  if (chain && prefix !== chain) return refuse(`is on ${prefix}, but must be on ${chain}`);

  const family = prefix === "near" || prefix === "sol" ? prefix : "evm";
  const typed = trimmed.slice(colon + 1);
  const local = family === "evm" ? typed.replace(/^0X/, "0x") : typed;
  if (role === "token" && `${prefix}:${local}` === nativeCoinOf(prefix)) return nativeCoinOf(prefix);
  const address = parseChainAddress(`${prefix}:${local}`) ?? refuse(`is not valid: ${EXPECTED[family]}`);
  if (family === "evm" && hasBadChecksum(local)) refuse("fails its checksum, so it probably has a typing mistake");
  return address;
}

/**
 * The canonical form of an account as a person types it. With `chain`, the prefix may be left out.
 * @throws BridgeError `BAD_ADDRESS`.
 */
export function parseAddress(text: string, chain?: Chain): ChainAddress {
  return parse(text, chain, "address", "BAD_ADDRESS");
}

/** As `parseAddress`, and a chain's own coin is accepted too. */
export function parseTokenAddress(text: string, chain?: Chain): ChainAddress {
  return parse(text, chain, "token", "BAD_ADDRESS");
}

export function parseRecipient(text: string, chain?: Chain, role = "recipient"): ChainAddress {
  return parse(text, chain, role, "BAD_RECIPIENT");
}

/** The account of a token on NEAR, where NEAR itself stands for wNEAR. */
export function nearIdOf(token: ChainAddress, wnear: string): string {
  return token === nativeCoinOf("near") ? wnear : localAddressOf(token);
}

export function isOnNear(address: ChainAddress): boolean {
  return chainOf(address) === "near";
}
