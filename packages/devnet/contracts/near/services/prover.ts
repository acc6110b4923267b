// Both kinds of prover answer to `verify_proof`; an account is set up as one or the other.
import { input } from "@estuary/amm-contracts/internal/runtime/input";
import { near } from "near-sdk-js";
import { parse } from "../shared/borsh.ts";
import { requireSelf, settings } from "../shared/host.ts";
import { type ReceiptProverSettings, verifyReceipt } from "./receipt-prover.ts";
import { type VaaProverSettings, verifyVaa } from "./vaa-prover.ts";

export { verify_proof_callback } from "./receipt-prover.ts";

const prover = settings<ReceiptProverSettings | VaaProverSettings>("prover");

export function init_prover(): void {
  requireSelf();
  prover.initialize(input.own());
}

export function verify_proof(): void {
  const args = parse(near.inputRaw(), (r) => r.vector());
  const config = prover.read();
  if ("guardians" in config) verifyVaa(config, args);
  else verifyReceipt(config, args);
}
