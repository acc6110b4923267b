import { concat, encodePacked, type Hex, hexToBytes, keccak256, toHex } from "viem";
import { privateKeyToAddress, sign } from "viem/accounts";
import { secretFor } from "../accounts.ts";
import type { WormholeMessage } from "./message.ts";

/** Guardian set 0. More than two thirds must sign, which is three. */
export const GUARDIAN_KEYS = [0, 1, 2, 3].map((index) => toHex(secretFor(`guardian ${index}`)));
const QUORUM = GUARDIAN_KEYS.slice(0, 3).map((key, index): Guardian => ({ index, key }));

export interface Guardian {
  index: number;
  key: Hex;
}

/** As the prover wants them: lower-case hex without 0x. */
export function guardianAddresses(): string[] {
  return GUARDIAN_KEYS.map((key) => privateKeyToAddress(key).slice(2).toLowerCase());
}

/** The signed part of a version 1 VAA. */
export function vaaBody(message: WormholeMessage): Hex {
  const { timestamp, nonce, emitterChain, emitter, sequence, consistencyLevel, payload } = message;
  return encodePacked(
    ["uint32", "uint32", "uint16", "bytes32", "uint64", "uint8", "bytes"],
    [timestamp, nonce, emitterChain, toHex(emitter), sequence, consistencyLevel, toHex(payload)],
  );
}

export async function signVaa(body: Hex, guardians: Guardian[] = QUORUM): Promise<Uint8Array> {
  const hash = keccak256(keccak256(body));
  const signatures = guardians.map(async ({ index, key }) => {
    const { r, s, yParity = 0 } = await sign({ hash, privateKey: key });
    return encodePacked(["uint8", "bytes32", "bytes32", "uint8"], [index, r, s, yParity]);
  });
  const header = encodePacked(["uint8", "uint32", "uint8"], [1, 0, guardians.length]);
  return hexToBytes(concat([header, ...(await Promise.all(signatures)), body]));
}
