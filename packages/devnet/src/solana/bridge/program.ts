import type { Execution } from "../runtime/execution.ts";
import type { Instruction } from "../runtime/transaction.ts";
import { Call, discriminator } from "./anchor.ts";
import { finalizeTransfer, finalizeTransferSol } from "./finalize-transfer.ts";
import { initTransfer, initTransferSol } from "./init-transfer.ts";
import { deployToken, logMetadata } from "./register-token.ts";

const HANDLERS = [
  { name: "init_transfer", logged: "InitTransfer", run: initTransfer },
  { name: "init_transfer_sol", logged: "InitTransferSol", run: initTransferSol },
  { name: "finalize_transfer", logged: "FinalizeTransfer", run: finalizeTransfer },
  { name: "finalize_transfer_sol", logged: "FinalizeTransferSol", run: finalizeTransferSol },
  { name: "log_metadata", logged: "LogMetadata", run: logMetadata },
  { name: "deploy_token", logged: "DeployToken", run: deployToken },
];

/** Omni Bridge's Solana program, without the instructions that only its admins may call. */
export function bridgeProgram(execution: Execution, instruction: Instruction): Promise<void> {
  const call = new Call(execution, instruction);
  const tag = instruction.data.subarray(0, 8);
  const handler =
    HANDLERS.find(({ name }) => discriminator(`global:${name}`).equals(tag)) ??
    call.fail("InstructionFallbackNotFound");
  execution.log(`Instruction: ${handler.logged}`);
  return handler.run(call);
}
