// Authority for an owner on another chain. A bridged message proves no sender, so they sign, and anyone submits.

import { bytes, near } from "near-sdk-js";
import { type ChainAddress, chainOf, localAddressOf } from "../../interface/address.ts";
import { base58ToUint256 } from "../../interface/base58.ts";
import { actionText, type Signed, type SignedAction, solanaSignedForms } from "../../interface/signed-actions.ts";
import { fail } from "../../runtime/fail.ts";
import { fields, refuse, text, unixSeconds } from "../../runtime/readers.ts";
import { requireBeforeDeadline } from "./clock.ts";

/** Host functions that near-sdk-js does not offer. */
declare const env: {
  chain_id(): string;
  ed25519_verify(signature: Uint8Array, message: Uint8Array, key: Uint8Array): boolean;
};

const SIGNATURE = /^(?:0x)?[0-9a-fA-F]*$/;

export function networkId(): string {
  return env.chain_id();
}

export function readSigned(value: unknown, name: string): Signed {
  const given = fields(value, name);
  const signature = text(given.signature, `${name}.signature`);
  if (signature.length > 132 || !SIGNATURE.test(signature))
    refuse(signature, `${name}.signature`, "64 or 65 bytes of hex");
  return { valid_until: unixSeconds(given.valid_until, `${name}.valid_until`), signature };
}

function hexToLatin1(hex: string): string {
  let result = "";
  for (let i = 0; i < hex.length; i += 2) result += String.fromCharCode(Number(`0x${hex.slice(i, i + 2)}`));
  return result;
}

/** ERC-191. The host refuses a signature whose s is in the upper half, which anyone can make from a valid one. */
function isSignedOnEvm(address: string, message: string, hex: string): boolean {
  // Wallets give the recovery bit as 27 or 28, and some as 0 or 1.
  const v = hex.length === 130 ? [0, 1, 27, 28].indexOf(Number(`0x${hex.slice(128)}`)) : -1;
  if (v < 0) return false;
  const hash = near.keccak256(bytes(`\x19Ethereum Signed Message:\n${message.length}${message}`));
  const key = near.ecrecover(hash, bytes(hexToLatin1(hex.slice(0, 128))), v % 2, 1);
  if (!key) return false;
  const digest = near.keccak256(key).reduce((value, byte) => (value << 8n) | BigInt(byte), 0n);
  return digest % (1n << 160n) === BigInt(address);
}

function isSignedOnSolana(address: string, message: string, hex: string): boolean {
  if (hex.length !== 128) return false;
  // The leading 1 keeps the zeros.
  const key = hexToLatin1(((base58ToUint256(address) as bigint) + (1n << 256n)).toString(16).slice(1));
  const signature = bytes(hexToLatin1(hex));
  return solanaSignedForms(message, key).some((form) => env.ed25519_verify(signature, bytes(form), bytes(key)));
}

/** The action must name something that its first use ends or changes, or it could be used again. */
export function requireSignature(owner: ChainAddress, action: SignedAction, signed: Signed): void {
  const chain = chainOf(owner);
  if (chain === "near") fail("FORBIDDEN", `${owner} acts by its own transaction, not by a signature`);
  requireBeforeDeadline(signed.valid_until);
  const context = {
    exchangeId: near.currentAccountId(),
    networkId: networkId(),
    owner,
    validUntil: signed.valid_until,
  };
  const hex = signed.signature.slice(signed.signature.startsWith("0x") ? 2 : 0);
  const isSigned = chain === "sol" ? isSignedOnSolana : isSignedOnEvm;
  if (!isSigned(localAddressOf(owner), actionText(action, context), hex))
    fail("BAD_SIGNATURE", `${owner} did not sign this action`);
}
