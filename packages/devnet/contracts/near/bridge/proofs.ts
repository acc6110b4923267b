import { type Chain, chainOf } from "@estuary/amm-contracts";
import type { PromiseIndex } from "@estuary/amm-contracts/internal/runtime/promises";
import { near } from "near-sdk-js";
import { chainOfKind, readAddress } from "../shared/address.ts";
import { parse, vector } from "../shared/borsh.ts";
import { call, check, panic, resultOf, tgas } from "../shared/host.ts";
import { type ProofKind, type ProvenEvent, readProvenEvent } from "../shared/proven.ts";
import { factories, provers } from "./state.ts";

export function verify(chain: Chain, proverArgs: Uint8Array): PromiseIndex {
  const prover = provers.get(chain) ?? panic("ERR_PROVER_FOR_CHAIN_KIND_NOT_REGISTERED");
  return call(prover, { method: "verify_proof", args: vector(proverArgs), gas: tgas(30) });
}

/** For the methods whose arguments are Borsh `{chain_kind, prover_args}`. */
export function verifyInput(): PromiseIndex {
  const { chain, proverArgs } = parse(near.inputRaw(), (r) => ({ chain: chainOfKind(r.u8()), proverArgs: r.vector() }));
  return verify(chain, proverArgs);
}

/** In a callback: the event that the prover vouched for, provided the bridge's own contract emitted it. */
export function provenEvent<Kind extends ProofKind>(kind: Kind): Extract<ProvenEvent, { kind: Kind }> {
  const result = resultOf(0) ?? panic("ERR_INVALID_PROOF_MESSAGE");
  const { event, emitter } = parse(result, (r) => ({ event: readProvenEvent(r), emitter: readAddress(r) }));
  check(event.kind === kind, "ERR_INVALID_PROOF_MESSAGE");
  check(factories.get(chainOf(emitter)) === emitter, "ERR_UNKNOWN_FACTORY");
  return event as Extract<ProvenEvent, { kind: Kind }>;
}
