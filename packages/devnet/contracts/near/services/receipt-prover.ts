// Proves an EVM log: it is in a receipt, the receipt is in a header, and the light client knows that header.
import type { Chain } from "@estuary/amm-contracts";
import { near } from "near-sdk-js";
import { option, parse, type Reader, u64, vector } from "../shared/borsh.ts";
import { concat, equal, toBigInt } from "../shared/bytes.ts";
import { call, callBack, check, requireSelf, resultOf, tgas } from "../shared/host.ts";
import { type ProofKind, readProofKind } from "../shared/proven.ts";
import { resultOfLog } from "./evm-events.ts";
import { rlpBytes, rlpList, rlpOfNumber } from "./rlp.ts";
import { provenValue } from "./trie.ts";

export interface ReceiptProverSettings {
  light_client: string;
  chain: Chain;
}

interface ReceiptProof {
  kind: ProofKind;
  /** Within the receipt. */
  logIndex: number;
  log: Uint8Array;
  receiptIndex: number;
  receipt: Uint8Array;
  header: Uint8Array;
  nodes: Uint8Array[];
}

const HEADER_RECEIPTS_ROOT = 5;
const HEADER_NUMBER = 8;
const RECEIPT_LOGS = 3;

function readProof(r: Reader): ReceiptProof {
  return {
    kind: readProofKind(r),
    logIndex: r.u64(),
    log: r.vector(),
    receiptIndex: r.u64(),
    receipt: r.vector(),
    header: r.vector(),
    nodes: r.list(() => r.vector()),
  };
}

export function verifyReceipt({ light_client, chain }: ReceiptProverSettings, args: Uint8Array): void {
  const proof = parse(args, readProof);
  const header = rlpList(proof.header);
  const root = rlpBytes(header[HEADER_RECEIPTS_ROOT]);
  check(equal(provenValue(root, rlpOfNumber(proof.receiptIndex), proof.nodes), proof.receipt), "ERR_INVALID_PROOF");

  // A typed receipt (EIP-2718) starts with its type.
  const untyped = (proof.receipt[0] ?? 0) < 0x80 ? proof.receipt.subarray(1) : proof.receipt;
  const log = rlpList(rlpList(untyped)[RECEIPT_LOGS])[proof.logIndex];
  check(log && equal(log, proof.log), "ERR_INVALID_PROOF");

  const height = u64(toBigInt(rlpBytes(header[HEADER_NUMBER])));
  const expectedAnswer = option(near.keccak256(proof.header), (hash) => hash);
  const pending = concat(vector(expectedAnswer), vector(resultOfLog(proof.kind, chain, log)));
  const answer = call(light_client, { method: "block_hash_safe", args: height, gas: tgas(3) });
  near.promiseReturn(callBack(answer, { method: "verify_proof_callback", args: pending, gas: tgas(3) }));
}

export function verify_proof_callback(): void {
  requireSelf();
  const { expectedAnswer, result } = parse(near.inputRaw(), (r) => ({
    expectedAnswer: r.vector(),
    result: r.vector(),
  }));
  const answer = resultOf(0);
  check(answer && equal(answer, expectedAnswer), "ERR_INVALID_BLOCK_HASH");
  near.valueReturnRaw(result);
}
