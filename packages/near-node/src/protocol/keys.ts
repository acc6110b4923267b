import { createPublicKey, verify } from "node:crypto";
import { ed25519 } from "@noble/curves/ed25519.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { sha3_256 } from "@noble/hashes/sha3.js";
import { ml_dsa65 } from "@noble/post-quantum/ml-dsa.js";
import { base58 } from "@scure/base";
import { asBuffer, ZERO_HASH } from "./bytes.ts";

/** Indexed by the tag that Borsh writes before a key or a signature. */
export const CURVES = [
  { name: "ed25519", keyBytes: 32, signatureBytes: 64 },
  { name: "secp256k1", keyBytes: 64, signatureBytes: 65 },
  { name: "ml-dsa-65", keyBytes: 1952, signatureBytes: 3309 },
] as const;

const BASE58_DIGITS = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";

export const EMPTY_PUBLIC_KEY = `ed25519:${ZERO_HASH}`;

/** A key as Borsh has it: the curve's tag, then the bytes. */
export function toTagged(text: string): Uint8Array {
  const [name, data = ""] = text.split(":");
  return Uint8Array.of(
    CURVES.findIndex((curve) => curve.name === name),
    ...base58.decode(data),
  );
}

/** @returns Undefined unless the bytes are a tag and a key of that curve's length. */
export function publicKeyFromTagged(bytes: Uint8Array): string | undefined {
  const curve = CURVES[bytes[0] ?? -1];
  return curve?.keyBytes === bytes.length - 1 ? `${curve.name}:${base58.encode(bytes.subarray(1))}` : undefined;
}

/** @returns The key in its usual form (no prefix means ed25519), or undefined if the text is not a key. */
export function parsePublicKey(text: string): string | undefined {
  const match = /^(?:([a-z\d-]+):)?([1-9A-HJ-NP-Za-km-z]{32,2700})$/.exec(text);
  return match ? publicKeyFromTagged(toTagged(`${match[1] ?? "ed25519"}:${match[2]}`)) : undefined;
}

export const isPostQuantum = (publicKey: string): boolean => publicKey.startsWith("ml-dsa-65:");

/** What a key is stored and listed as: itself, or for a post-quantum key, which is large, its hash. */
export function keyId(publicKey: string): string {
  if (!isPostQuantum(publicKey)) return publicKey;
  const hash = sha3_256(Buffer.concat([Buffer.from("near:ml-dsa-65-pubkey-hash:v1"), toTagged(publicKey).subarray(1)]));
  return `ml-dsa-65-hash:${base58.encode(hash)}`;
}

/** The size of a key's id, with its tag. */
export const storedKeyBytes = (publicKey: string): number => (publicKey.startsWith("secp256k1:") ? 65 : 33);

/** Written out because a post-quantum signature is longer than the base58 library allows. */
export function signatureText(tagged: Uint8Array): string {
  const bytes = asBuffer(tagged).subarray(1);
  let digits = "";
  for (let rest = BigInt(`0x${bytes.toString("hex")}`); rest > 0n; rest /= 58n)
    digits = BASE58_DIGITS[Number(rest % 58n)] + digits;
  const zeros = bytes.findIndex((byte) => byte !== 0);
  return `${CURVES[tagged[0] ?? 0]?.name}:${"1".repeat(zeros < 0 ? bytes.length : zeros)}${digits}`;
}

/** OpenSSL checks the same equation as nearcore's library, and is many times faster than JavaScript. */
export function verifyEd25519(signature: Uint8Array, message: Uint8Array, publicKey: Uint8Array): boolean {
  const key = { kty: "OKP", crv: "Ed25519", x: asBuffer(publicKey).toString("base64url") };
  return verify(null, message, createPublicKey({ key, format: "jwk" }), signature);
}

/** @returns The signer's 64-byte key, or undefined if the signature (r, s) fits none. */
export function recoverSecp256k1(signature: Uint8Array, recovery: number, hash: Uint8Array): Uint8Array | undefined {
  try {
    const parsed = secp256k1.Signature.fromBytes(signature, "compact").addRecoveryBit(recovery);
    return parsed.recoverPublicKey(hash).toBytes(false).subarray(1);
  } catch {
    return undefined;
  }
}

export function verifySignature(taggedSignature: Uint8Array, hash: Uint8Array, publicKey: string): boolean {
  const taggedKey = toTagged(publicKey);
  if (taggedSignature[0] !== taggedKey[0]) return false;
  const [bytes, key] = [taggedSignature.subarray(1), taggedKey.subarray(1)];
  if (taggedKey[0] === 0) return verifyEd25519(bytes, hash, key);
  if (isPostQuantum(publicKey)) return ml_dsa65.verify(bytes, hash, key);
  if ((bytes[64] ?? 0) > 3) return false;
  return secp256k1.verify(bytes.subarray(0, 64), hash, Uint8Array.of(4, ...key), { prehash: false });
}

/** Not by `generateKeyPairSync`: Node 20 deadlocks if it collects garbage while it exports such a key. */
export function generateKeyPair(): { publicKey: string; secretKey: string } {
  const { secretKey: seed, publicKey } = ed25519.keygen();
  return {
    publicKey: `ed25519:${base58.encode(publicKey)}`,
    secretKey: `ed25519:${base58.encode(Buffer.concat([seed, publicKey]))}`,
  };
}
