// Every key on a devnet is derived from a name, so it is the same on each run, and no secret.
import { createHash, createPrivateKey, createPublicKey } from "node:crypto";
import type { Chain, ChainAddress } from "@estuary/amm-contracts";
import { base58 } from "@scure/base";
import { type Hex, toHex } from "viem";
import { privateKeyToAddress } from "viem/accounts";

/** One holder's keys on every chain. The EVM key serves all EVM chains. */
export interface TestAccount {
  near: { accountId: string; publicKey: string; secretKey: string };
  evm: { address: Hex; privateKey: Hex };
  /** `secretKey` is 64 bytes, as in a Solana keypair file. */
  sol: { address: string; secretKey: Uint8Array };
}

export const ROLES = ["trader", "issuer", "provider", "operator", "relayer"] as const;
export type Role = (typeof ROLES)[number];

/** Pays for the devnet's own work, so that it never competes for a role's nonces. */
export const TREASURY = "treasury";
/** Relays the demo's transfers. */
export const DEMO_RELAYER = "demo-relayer";
/** These two exist only beside the model of the hosted relayer. */
export const HOSTED_RELAYER = "hosted-relayer";
export const KEEPER = "keeper";

/** The DER that makes an Ed25519 seed a PKCS #8 key. */
const ED25519_PKCS8_PREFIX = Buffer.from("302e020100300506032b657004220420", "hex");

export function secretFor(name: string): Buffer {
  return createHash("sha256").update(`estuary devnet ${name}`).digest();
}

function ed25519Keys(seed: Buffer): { publicKey: Uint8Array; secretKey: Uint8Array } {
  const key = createPrivateKey({ key: Buffer.concat([ED25519_PKCS8_PREFIX, seed]), format: "der", type: "pkcs8" });
  const publicKey = createPublicKey(key).export({ format: "der", type: "spki" }).subarray(-32);
  return { publicKey, secretKey: Uint8Array.from([...seed, ...publicKey]) };
}

export function nearKeysOf(accountId: string): TestAccount["near"] {
  const { publicKey, secretKey } = ed25519Keys(secretFor(`near ${accountId}`));
  return {
    accountId,
    publicKey: `ed25519:${base58.encode(publicKey)}`,
    secretKey: `ed25519:${base58.encode(secretKey)}`,
  };
}

/** Deriving keys takes milliseconds, and seeding asks for the same few hundreds of times. */
const derived = new Map<string, TestAccount>();

export function accountNamed(name: string): TestAccount {
  const account = derived.get(name) ?? deriveAccount(name);
  derived.set(name, account);
  return account;
}

function deriveAccount(name: string): TestAccount {
  const privateKey = toHex(secretFor(`evm ${name}`));
  const sol = ed25519Keys(secretFor(`sol ${name}`));
  return {
    near: nearKeysOf(`${name}.test.near`),
    evm: { address: privateKeyToAddress(privateKey), privateKey },
    sol: { address: base58.encode(sol.publicKey), secretKey: sol.secretKey },
  };
}

export function roleAccounts(): Record<Role, TestAccount> {
  return Object.fromEntries(ROLES.map((role) => [role, accountNamed(role)])) as Record<Role, TestAccount>;
}

/** The account as `chain:address`. */
export function addressOn(chain: Chain, account: TestAccount): ChainAddress {
  if (chain === "near") return `near:${account.near.accountId}`;
  return chain === "sol" ? `sol:${account.sol.address}` : `${chain}:${account.evm.address.toLowerCase()}`;
}
