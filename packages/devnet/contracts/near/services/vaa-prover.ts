// Proves a Wormhole message: more than two thirds of the guardians signed it.
import { type ChainAddress, chainOf } from "@estuary/amm-contracts";
import { near } from "near-sdk-js";
import { chainOfKind, foreignAddress, parseAccountId, parseAddress, readAddress } from "../shared/address.ts";
import { parse, type Reader } from "../shared/borsh.ts";
import { fromHex, toBigInt, toHex } from "../shared/bytes.ts";
import { check } from "../shared/host.ts";
import { type ProvenEvent, proverResult, readProofKind, toFeeRecipient } from "../shared/proven.ts";

export interface VaaProverSettings {
  /** Guardian set 0: Ethereum-style addresses, in lower-case hex without 0x. */
  guardians: string[];
}

const HEADER_BYTES = 6;
/** The guardian's index, r, s and the recovery id. */
const SIGNATURE_BYTES = 66;
const BODY_EMITTER = 10;
const BODY_PAYLOAD = 51;

function signedBody(vaa: Uint8Array, guardians: string[]): Uint8Array {
  const count = vaa[HEADER_BYTES - 1] ?? 0;
  const body = vaa.subarray(HEADER_BYTES + count * SIGNATURE_BYTES);
  check(vaa[0] === 1 && body.length > BODY_PAYLOAD, "InvalidVAA");
  check(toBigInt(vaa.subarray(1, 5)) === 0n, "InvalidGuardianSetIndex");
  check(count * 3 > guardians.length * 2, "NoQuorum");

  const digest = near.keccak256(near.keccak256(body));
  let previous = -1;
  for (let i = 0; i < count; i++) {
    const signature = vaa.subarray(HEADER_BYTES + i * SIGNATURE_BYTES);
    const index = signature[0] ?? 0;
    // Rising indexes keep one guardian from being counted twice.
    check(index > previous, "WrongGuardianIndexOrder");
    previous = index;
    const key = near.ecrecover(digest, signature.slice(1, 65), signature[65] ?? 0, 0);
    check(key && toHex(near.keccak256(key).subarray(12)) === guardians[index], "GuardianSignatureError");
  }
  return body;
}

/** The token's chain is taken to be the emitter's, as the real prover takes it. */
function readPayload(r: Reader): ProvenEvent & { token: ChainAddress } {
  const kind = readProofKind(r);
  switch (kind) {
    case "InitTransfer":
      return {
        kind,
        sender: readAddress(r),
        token: readAddress(r),
        nonce: r.u64(),
        amount: r.u128(),
        fee: r.u128(),
        nativeFee: r.u128(),
        recipient: parseAddress(r.string()),
        msg: r.string(),
      };
    case "FinTransfer":
      return {
        kind,
        origin: chainOfKind(r.u8()),
        nonce: r.u64(),
        token: readAddress(r),
        amount: r.u128(),
        feeRecipient: toFeeRecipient(r.string()),
      };
    case "DeployToken":
      return {
        kind,
        tokenId: parseAccountId(r.string()),
        token: readAddress(r),
        decimals: r.u8(),
        originDecimals: r.u8(),
      };
    case "LogMetadata":
      return { kind, token: readAddress(r), name: r.string(), symbol: r.string(), decimals: r.u8() };
  }
}

export function verifyVaa({ guardians }: VaaProverSettings, args: Uint8Array): void {
  const { kind, vaa } = parse(args, (r) => ({ kind: readProofKind(r), vaa: fromHex(r.string()) }));
  const body = signedBody(vaa, guardians);
  const event = parse(body.subarray(BODY_PAYLOAD), readPayload);
  check(event.kind === kind, "Invalid proof kind");
  const emitter = foreignAddress(chainOf(event.token), body.subarray(BODY_EMITTER, BODY_EMITTER + 32));
  near.valueReturnRaw(proverResult(event, emitter));
}
