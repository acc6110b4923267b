// No message here quotes a file's content.
import { decodeJson, decodeText, FileError } from "@estuary/amm-client/manifest";
import { isAccountId } from "@estuary/amm-contracts";
import { z } from "zod";
import { readBytes } from "./files.ts";

const secretKey = z
  .string()
  .trim()
  .regex(/^(ed25519|secp256k1):[1-9A-HJ-NP-Za-km-z]{40,140}$/, "expected ed25519: or secp256k1: and a key in base58");

/** near-cli writes `private_key`, and nearcore's tools `secret_key`. The newer near-cli leaves out the account. */
const credentialsSchema = z.object(
  {
    account_id: z.string().trim().refine(isAccountId, "expected a NEAR account id").optional(),
    private_key: secretKey.optional(),
    secret_key: secretKey.optional(),
  },
  "expected near-cli credentials: an object with account_id and private_key",
);

const KEYPAIR = "expected a Solana keypair: a list of 64 numbers from 0 to 255";
const keypairSchema = z.array(z.int(KEYPAIR).min(0, KEYPAIR).max(255, KEYPAIR), KEYPAIR).length(64, KEYPAIR);

/** The order of secp256k1. */
const CURVE_ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;

export interface NearCredentials {
  accountId?: string;
  secretKey: string;
}

export function readNearKey(file: string): NearCredentials {
  const { account_id, private_key, secret_key } = decodeJson(readBytes(file), file, credentialsSchema);
  const key = private_key ?? secret_key;
  if (!key) throw new FileError(file, "private_key", "this field is missing.");
  return { accountId: account_id, secretKey: key };
}

export function readSolanaKey(file: string): Uint8Array {
  return Uint8Array.from(decodeJson(readBytes(file), file, keypairSchema));
}

export function readEvmKey(file: string): `0x${string}` {
  const digits = /^(?:0x)?([0-9a-f]{64})$/.exec(decodeText(readBytes(file), file).trim().toLowerCase())?.[1];
  if (digits && BigInt(`0x${digits}`) > 0n && BigInt(`0x${digits}`) < CURVE_ORDER) return `0x${digits}`;
  throw new FileError(file, undefined, "expected an EVM private key: 64 hex digits and nothing else.");
}
