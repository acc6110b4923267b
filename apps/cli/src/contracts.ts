// What the commands that put code on an account share.
import { MAX_CODE_BYTES } from "@estuary/amm-client";
import { EXCHANGE_WASM_PATH } from "@estuary/amm-contracts/wasm";
import type { Session } from "./session.ts";
import { readBytes } from "./settings/files.ts";
import { ifKeyed } from "./settings/keyring.ts";
import { nearSigner } from "./signers.ts";
import type { Irreversible } from "./terminal/confirm.ts";
import { CliError } from "./terminal/errors.ts";

export interface NewAccountInput {
  newAccount: string;
  publicKey?: string;
  keyless?: boolean;
  published?: boolean;
}

export interface NewAccount {
  /** The signer. */
  accountId: string;
  contractId: string;
  publicKey: string | undefined;
  irreversible: Irreversible | undefined;
}

export function readCode(file = EXCHANGE_WASM_PATH): Uint8Array {
  return readBytes(file, MAX_CODE_BYTES);
}

export async function readNewAccount(session: Session, input: NewAccountInput): Promise<NewAccount> {
  const accountId = session.keys.accountId();
  const contractId = input.newAccount.includes(".") ? input.newAccount : `${input.newAccount}.${accountId}`;
  if (input.keyless) {
    const irreversible = { warning: `Nobody will ever be able to sign as ${contractId}.`, phrase: contractId };
    return { accountId, contractId, publicKey: undefined, irreversible };
  }
  const publicKey = input.publicKey ?? (await ifKeyed(() => nearSigner(session, accountId)))?.publicKey;
  if (publicKey) return { accountId, contractId, publicKey, irreversible: undefined };
  throw new CliError(
    "NO_KEY",
    `There is no key for ${accountId}. Give --near-key, or with --export or --dry-run, --public-key or --keyless.`,
  );
}
