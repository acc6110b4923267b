// Hashes and signatures. Unlike other host functions, these pay no `base`.
import { p256 } from "@noble/curves/nist.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { bytesToNumberBE } from "@noble/curves/utils.js";
import { ripemd160 } from "@noble/hashes/legacy.js";
import { keccak_256, keccak_512 } from "@noble/hashes/sha3.js";
import { sha256 } from "../../protocol/bytes.ts";
import { recoverSecp256k1, verifyEd25519 } from "../../protocol/keys.ts";
import { hostError } from "../errors.ts";
import { type HostFunction, type HostFunctions, procedure, query } from "./define.ts";

const hasher = (name: "sha256" | "keccak256" | "keccak512", digest: (data: Uint8Array) => Uint8Array): HostFunction =>
  procedure((call, length, pointer, register) => {
    call.gas.pay(`${name}_base`);
    const data = call.read(length, pointer);
    call.gas.pay(`${name}_byte`, data.length);
    call.writeRegister(register, digest(data));
  });

interface Scheme {
  name: "ed25519" | "p256";
  error: "Ed25519VerifyInvalidInput" | "P256VerifyInvalidInput";
  keyBytes: number;
  /** A signature that fails this is refused before the message is paid for. */
  isWellFormed(signature: Uint8Array): boolean;
  verify(signature: Uint8Array, message: Uint8Array, key: Uint8Array): boolean;
}

const verifier = (scheme: Scheme): HostFunction =>
  query((call, signatureLength, signaturePointer, messageLength, messagePointer, keyLength, keyPointer) => {
    call.gas.pay(`${scheme.name}_verify_base`);
    const signature = call.read(signatureLength, signaturePointer);
    if (signature.length !== 64) throw hostError(scheme.error, { msg: "invalid signature length" });
    if (!scheme.isWellFormed(signature)) return false;
    const message = call.read(messageLength, messagePointer);
    call.gas.pay(`${scheme.name}_verify_byte`, message.length);
    const key = call.read(keyLength, keyPointer);
    if (key.length !== scheme.keyBytes) throw hostError(scheme.error, { msg: "invalid public key length" });
    return scheme.verify(signature, message, key);
  });

const scalars = (signature: Uint8Array): [r: bigint, s: bigint] => [
  bytesToNumberBE(signature.subarray(0, 32)),
  bytesToNumberBE(signature.subarray(32)),
];

function refuseRecovery(msg: string): never {
  throw hostError("ECRecoverError", { msg });
}

export const crypto: HostFunctions = {
  sha256: hasher("sha256", sha256),
  keccak256: hasher("keccak256", keccak_256),
  keccak512: hasher("keccak512", keccak_512),
  ripemd160: procedure((call, length, pointer, register) => {
    call.gas.pay("ripemd160_base");
    const data = call.read(length, pointer);
    call.gas.pay("ripemd160_block", Math.floor((data.length + 8) / 64) + 1);
    call.writeRegister(register, ripemd160(data));
  }),

  ed25519_verify: verifier({
    name: "ed25519",
    error: "Ed25519VerifyInvalidInput",
    keyBytes: 32,
    isWellFormed: (signature) => (signature[63] ?? 0) < 0x20,
    verify: verifyEd25519,
  }),
  p256_verify: verifier({
    name: "p256",
    error: "P256VerifyInvalidInput",
    keyBytes: 33,
    isWellFormed: (signature) => scalars(signature).every((scalar) => p256.Point.Fn.isValidNot0(scalar)),
    verify: (signature, hash, key) =>
      hash.length >= 16 && p256.verify(signature, hash.subarray(0, 32), key, { prehash: false, lowS: false }),
  }),
  ecrecover: query((call, hashLength, hashPointer, signatureLength, signaturePointer, v, lowSOnly, register) => {
    call.gas.pay("ecrecover_base");
    const signature = call.read(signatureLength, signaturePointer);
    if (signature.length !== 64)
      refuseRecovery(`The length of the signature: ${signature.length}, exceeds the limit of 64 bytes`);
    if (v > 3n) refuseRecovery(`V recovery byte 0 through 3 are valid but was provided ${v}`);
    const hash = call.read(hashLength, hashPointer);
    if (hash.length !== 32) refuseRecovery(`The length of the hash: ${hash.length}, exceeds the limit of 32 bytes`);
    if (lowSOnly > 1n) refuseRecovery(`Malleability flag needs to be 0 or 1, but is instead ${lowSOnly}`);
    if (lowSOnly && scalars(signature)[1] > secp256k1.Point.Fn.ORDER / 2n) return false;
    const key = recoverSecp256k1(signature, Number(v), hash);
    if (key) call.writeRegister(register, key);
    return key !== undefined;
  }),
};
