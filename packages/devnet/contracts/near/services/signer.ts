// Answers `sign` as NEAR's MPC contract does, with a real secp256k1 signature, but holds the whole key itself.
import { input } from "@estuary/amm-contracts/internal/runtime/input";
import { refundExcess } from "@estuary/amm-contracts/internal/runtime/promises";
import { fields, integerIn, list, text } from "@estuary/amm-contracts/internal/runtime/readers";
import { secp256k1 } from "@noble/curves/secp256k1";
import { encode, near } from "near-sdk-js";
import { fromUint256, toHex } from "../shared/bytes.ts";
import { check, reply, requireSelf, settings } from "../shared/host.ts";

const signer = settings<{ seed: string }>("signer");

// Building the generator's table here puts it in the start-up snapshot; the default window would make it 500 KB.
secp256k1.Point.BASE.precompute(2, false);

export function init_signer(): void {
  requireSelf();
  signer.initialize(input.own());
}

export function sign(): void {
  const request = fields(input.fields().request, "request");
  const payload = Uint8Array.from(list(request.payload, "payload", 32, (byte, name) => integerIn(byte, name, 0, 255)));
  check(payload.length === 32, "The payload must be 32 bytes");
  check(near.attachedDeposit() > 0n, "Attached deposit is lower than required. Require a deposit of 1 yoctonear");

  // Each caller has its own keys, so nobody else can get the bridge's signature.
  const derivation = `${signer.read().seed},${near.predecessorAccountId()},${text(request.path, "path")}`;
  const { r, s, recovery } = secp256k1.sign(payload, near.sha256(encode(derivation)));

  const upperHex = (value: bigint): string => toHex(fromUint256(value)).toUpperCase();
  refundExcess(1n);
  reply({
    big_r: { affine_point: `0${2 + recovery}${upperHex(r)}` },
    s: { scalar: upperHex(s) },
    recovery_id: recovery,
  });
}
