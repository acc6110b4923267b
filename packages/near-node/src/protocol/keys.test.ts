import { ed25519 } from "@noble/curves/ed25519.js";
import { expect, test } from "vitest";
import { generateKeyPair, toTagged, verifySignature } from "./keys.ts";

test("a new key's signature is accepted for its public key, and not for another", () => {
  const [{ publicKey, secretKey }, other] = [generateKeyPair(), generateKeyPair()];
  const hash = new Uint8Array(32).fill(7);
  const signature = Uint8Array.of(0, ...ed25519.sign(hash, toTagged(secretKey).subarray(1, 33)));
  expect(toTagged(secretKey).subarray(33)).toEqual(toTagged(publicKey).subarray(1));
  expect([publicKey, other.publicKey].map((key) => verifySignature(signature, hash, key))).toEqual([true, false]);
});
