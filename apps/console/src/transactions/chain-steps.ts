import type { Chain } from "@estuary/amm-contracts";
import { type BridgeAdapter, sendOnNear, sendStep, type Step as UnsignedStep } from "@estuary/bridge-adapter";
import { rememberSubmission } from "../activity/submissions.ts";
import { currentSigners } from "../wallets/connections.ts";
import { nearStep } from "./near-steps.ts";
import type { Step } from "./runner.ts";

export async function isSponsored(chain: Chain): Promise<boolean | undefined> {
  if (chain === "near" || chain === "sol") return false;
  return (await currentSigners().evm?.getCapabilities?.(chain))?.sponsored;
}

export function chainStep(adapter: BridgeAdapter, step: UnsignedStep): Step {
  if (step.chain === "near") {
    return nearStep(adapter.rpc, step, (signer, onSent) => sendOnNear(adapter, step, signer, onSent));
  }
  return {
    label: step.description,
    chain: step.chain,
    send: (onSent) => sendStep(adapter, step, currentSigners(), onSent, rememberSubmission),
  };
}
