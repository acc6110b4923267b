import type { NearSigner, UnsignedTransaction } from "@estuary/amm-client";
import type { Chain, ChainAddress } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "./adapter.ts";
import { parseAddress } from "./address.ts";
import type { ForeignSigners, ForeignTransaction } from "./chain-port.ts";
import { BridgeError } from "./errors.ts";
import { sendOnNear } from "./near/send.ts";
import { chainConfigOf, chainNameOf } from "./network.ts";
import { inTurn } from "./sending/overlap.ts";
import type { Submission, Whereabouts } from "./sending/submission.ts";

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
 * Signs and sends one step, and resolves with the hash of the transaction in which it succeeded. `onSent` gets a hash
 * as early as the signer knows one, so that it can be kept in case the wait is cut short, and again if the step lands
 * under another. On an EVM chain, `onSubmitted` gets what `locateSubmission` needs to go on looking later.
 */
export async function sendStep(
  adapter: BridgeAdapter,
  step: Step,
  signers: Signers,
  onSent?: (hash: string) => void,
  onSubmitted?: (submission: Submission) => void,
): Promise<string> {
  if (step.chain !== "near") return (await adapter.port(step.chain)).send(step, signers, onSent, onSubmitted);
  return (await sendOnNear(adapter, step, nearSignerOf(adapter, signers), onSent)).transaction.hash;
}

/** Looks once for what an EVM wallet was handed, under whatever hash it has now. */
export async function locateSubmission(
  adapter: BridgeAdapter,
  submission: Submission,
  signers: Signers = {},
): Promise<Whereabouts> {
  const { locate } = await adapter.port(submission.chain);
  if (!locate) throw new BridgeError("UNKNOWN_CHAIN", `Nothing can be looked for on ${submission.chain}.`);
  return locate(submission, signers.evm);
}

/**
 * The steps as these signers will be asked for them. A wallet that offers EIP-5792 confirms a transfer together with
 * its approval, so that is no step of its own.
 */
export async function batchSteps(adapter: BridgeAdapter, steps: Step[], { evm }: Signers): Promise<Step[]> {
  const last = steps.at(-1);
  if (steps.length < 2 || !last || last.chain === "near" || last.chain === "sol" || !evm?.sendCalls) return steps;
  const { approvalOf, transferOf } = await import("./evm/calls.ts");
  const config = chainConfigOf(adapter.network, last.chain);
  const transfer = transferOf(config, last);
  const isApproval = (step: Step): boolean => {
    const approval = step.chain === last.chain ? approvalOf(config, step) : null;
    // A larger one is meant to outlast the transfer.
    return approval !== null && approval.token === transfer?.token && approval.amount <= transfer.amount;
  };
  if (!steps.slice(0, -1).every(isApproval) || !(await evm.getCapabilities?.(last.chain))?.batches) return steps;
  return [{ ...last, description: `${last.description}, with the bridge's approval` }];
}

/** Sends in order and stops at the first failure. Resolves with the last hash, which is the one to track. */
export async function sendSteps(
  adapter: BridgeAdapter,
  steps: Step[],
  signers: Signers,
  onSent?: (step: Step, hash: string) => void,
): Promise<string> {
  const asked = await batchSteps(adapter, steps, signers);
  async function sendAll(): Promise<string> {
    let last = "";
    for (const step of asked) last = await sendStep(adapter, step, signers, (hash) => onSent?.(step, hash));
    return last;
  }
  const [first, second] = asked;
  if (!first || !second || first.chain === "near" || first.chain === "sol") return sendAll();
  // Another call's approval would overwrite this one's.
  const { rpcUrl } = chainConfigOf(adapter.network, first.chain);
  return inTurn(`steps ${rpcUrl} ${signers.evm?.address.toLowerCase()} ${first.to}`, sendAll);
}
