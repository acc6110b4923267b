import { type NearSigner, sendTransaction as sendOnNear, type UnsignedTransaction } from "@estuary/amm-client";
import type { Chain, ChainAddress } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "./adapter.ts";
import { parseAddress } from "./address.ts";
import type { ForeignSigners, ForeignTransaction } from "./chain-port.ts";
import { BridgeError } from "./errors.ts";
import { chainNameOf } from "./network.ts";

/** Wallets or keys. Only those of the chains that a call signs on are needed. */
export interface Signers extends ForeignSigners {
  near?: NearSigner;
}

/** An unsigned transaction on any chain, with what it does. */
export type Step = ((UnsignedTransaction & { chain: "near" }) | ForeignTransaction) & { description: string };

function missing({ network }: BridgeAdapter, chain: Chain): never {
  throw new BridgeError("NO_SIGNER", `This needs a wallet or key for ${chainNameOf(network, chain)}.`);
}

export function nearSignerOf(adapter: BridgeAdapter, signers: Signers): NearSigner {
  return signers.near ?? missing(adapter, "near");
}

/** @throws BridgeError `NO_SIGNER`. */
export function signerAddressOn(adapter: BridgeAdapter, signers: Signers, chain: Chain): ChainAddress {
  const address = chain === "near" ? signers.near?.accountId : signers[chain === "sol" ? "sol" : "evm"]?.address;
  return parseAddress(address ?? missing(adapter, chain), chain);
}

/**
 * Signs and sends one step, and resolves with its hash once it has succeeded. `onSent` gets the hash as early as the
 * signer knows it, so that it can be kept in case the wait is cut short.
 */
export async function sendStep(
  adapter: BridgeAdapter,
  step: Step,
  signers: Signers,
  onSent?: (hash: string) => void,
): Promise<string> {
  if (step.chain !== "near") return (await adapter.port(step.chain)).send(step, signers, onSent);
  let reported: string | undefined;
  const report = (hash: string): void => {
    if (hash !== reported) onSent?.(hash);
    reported = hash;
  };
  const { transaction } = await sendOnNear(nearSignerOf(adapter, signers), step, { onSigned: report });
  report(transaction.hash);
  return transaction.hash;
}

/** Sends in order and stops at the first failure. Resolves with the last hash, which is the one to track. */
export async function sendSteps(
  adapter: BridgeAdapter,
  steps: Step[],
  signers: Signers,
  onSent?: (step: Step, hash: string) => void,
): Promise<string> {
  let last = "";
  for (const step of steps) last = await sendStep(adapter, step, signers, (hash) => onSent?.(step, hash));
  return last;
}
