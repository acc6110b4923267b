import { type Hex, hexToBytes, sha256, toBytes } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { secretFor } from "../accounts.ts";
import { NEAR_IDS } from "./ids.ts";

export const MPC_SEED = secretFor("mpc").toString("hex");

/** The key that the signer contract derives for the bridge and its path. */
const BRIDGE_SIGNING_KEY = sha256(toBytes(`${MPC_SEED},${NEAR_IDS.bridge},bridge-1`));

export function mpcAddress(): Hex {
  return privateKeyToAccount(BRIDGE_SIGNING_KEY).address;
}

/** 64 bytes: x, then y. */
export function mpcPublicKey(): Uint8Array {
  return hexToBytes(privateKeyToAccount(BRIDGE_SIGNING_KEY).publicKey).subarray(1);
}
