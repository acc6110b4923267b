// `ProverResult`: what a prover tells the bridge about an event on another chain.
import { type Chain, type ChainAddress, isAccountId } from "@estuary/amm-contracts";
import { addressBytes, chainBytes, chainOfKind, readAddress } from "./address.ts";
import { option, type Reader, string, u8, u64, u128 } from "./borsh.ts";
import { concat } from "./bytes.ts";
import { panic } from "./host.ts";

/** By `ProofKind` byte. */
const KINDS = ["InitTransfer", "FinTransfer", "DeployToken", "LogMetadata"] as const;
export type ProofKind = (typeof KINDS)[number];

export type ProvenEvent =
  | {
      kind: "InitTransfer";
      nonce: number;
      token: ChainAddress;
      amount: string;
      recipient: ChainAddress;
      fee: string;
      nativeFee: string;
      sender: ChainAddress;
      msg: string;
    }
  | { kind: "FinTransfer"; origin: Chain; nonce: number; feeRecipient: string | null; amount: string }
  | { kind: "DeployToken"; tokenId: string; token: ChainAddress; decimals: number; originDecimals: number }
  | { kind: "LogMetadata"; token: ChainAddress; name: string; symbol: string; decimals: number };

export function readProofKind(reader: Reader): ProofKind {
  return KINDS[reader.u8()] ?? panic("Invalid proof kind");
}

/** Other chains carry the fee recipient as free text. */
export function toFeeRecipient(text: string): string | null {
  return isAccountId(text) ? text : null;
}

function fieldsOf(event: ProvenEvent): Uint8Array[] {
  switch (event.kind) {
    case "InitTransfer":
      return [
        u64(event.nonce),
        addressBytes(event.token),
        u128(event.amount),
        addressBytes(event.recipient),
        u128(event.fee),
        u128(event.nativeFee),
        addressBytes(event.sender),
        string(event.msg),
      ];
    case "FinTransfer":
      return [chainBytes(event.origin), u64(event.nonce), option(event.feeRecipient, string), u128(event.amount)];
    case "DeployToken":
      return [string(event.tokenId), addressBytes(event.token), u8(event.decimals), u8(event.originDecimals)];
    case "LogMetadata":
      return [addressBytes(event.token), string(event.name), string(event.symbol), u8(event.decimals)];
  }
}

export function proverResult(event: ProvenEvent, emitter: ChainAddress): Uint8Array {
  return concat(u8(KINDS.indexOf(event.kind)), ...fieldsOf(event), addressBytes(emitter));
}

/** The emitter's address follows it. */
export function readProvenEvent(r: Reader): ProvenEvent {
  const kind = readProofKind(r);
  switch (kind) {
    case "InitTransfer":
      return {
        kind,
        nonce: r.u64(),
        token: readAddress(r),
        amount: r.u128(),
        recipient: readAddress(r),
        fee: r.u128(),
        nativeFee: r.u128(),
        sender: readAddress(r),
        msg: r.string(),
      };
    case "FinTransfer": {
      const origin = chainOfKind(r.u8());
      return { kind, origin, nonce: r.u64(), feeRecipient: r.option(() => r.string()), amount: r.u128() };
    }
    case "DeployToken":
      return { kind, tokenId: r.string(), token: readAddress(r), decimals: r.u8(), originDecimals: r.u8() };
    case "LogMetadata":
      return { kind, token: readAddress(r), name: r.string(), symbol: r.string(), decimals: r.u8() };
  }
}
