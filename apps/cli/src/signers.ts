// Each chain's library is loaded only if the command signs there.
import type { NearSigner } from "@estuary/amm-client";
import type { Chain } from "@estuary/amm-contracts";
import type { Signers } from "@estuary/bridge-adapter";
import type { Session } from "./session.ts";

export type NearKeySigner = NearSigner & { publicKey: string };

/** @param keyOf The account whose key file to use. */
export async function nearSigner(session: Session, accountId: string, keyOf = accountId): Promise<NearKeySigner> {
  const secretKey = session.keys.near(keyOf);
  const { createKeySigner } = await import("@estuary/amm-client/near-kit");
  return createKeySigner({ rpc: session.adapter.rpc, accountId, secretKey });
}

export async function signersFor(session: Session, chains: Chain[], accountId?: string): Promise<Signers> {
  const { adapter, keys } = session;
  const signers: Signers = {};
  for (const chain of new Set(chains)) {
    if (chain === "near") {
      signers.near = await nearSigner(session, accountId ?? keys.accountId());
    } else if (chain === "sol") {
      const secretKey = keys.sol();
      signers.sol = (await import("@estuary/bridge-adapter/solana")).solanaKeySigner(secretKey);
    } else {
      const privateKey = keys.evm();
      signers.evm ??= (await import("@estuary/bridge-adapter/evm")).evmKeySigner(adapter.network, privateKey);
    }
  }
  return signers;
}

/** The user's address on a chain, without its prefix. On NEAR this takes no key. */
export async function ownAddress(session: Session, chain: Chain): Promise<string> {
  if (chain === "near") return session.keys.accountId();
  const { evm, sol } = await signersFor(session, [chain]);
  return (evm ?? sol)?.address as string;
}
