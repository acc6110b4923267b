// Numbers are 32 bytes, little-endian. The zero point is (0, 0). Bad input fails the call.
import type { Fp2 } from "@noble/curves/abstract/tower.js";
import type { WeierstrassPoint } from "@noble/curves/abstract/weierstrass.js";
import { bn254 } from "@noble/curves/bn254.js";
import { bytesToNumberLE, numberToBytesLE } from "@noble/curves/utils.js";
import type { Call } from "../call.ts";
import { hostError } from "../errors.ts";
import { pointOnCurve, split, withoutZeros } from "./curves.ts";
import { type HostFunction, type HostFunctions, procedure, query } from "./define.ts";

type G1 = WeierstrassPoint<bigint>;

function invalid(what: string, bytes: Uint8Array): never {
  const listed = [...bytes].map((byte) => byte.toString(16).toUpperCase());
  throw hostError("AltBn128InvalidInput", { msg: `invalid ${what}: [${listed.join(", ")}]` });
}

function readBelow(order: bigint, what: string, bytes: Uint8Array): bigint {
  const value = bytesToNumberLE(bytes);
  return value < order ? value : invalid(what, bytes);
}

const coordinates = (bytes: Uint8Array): bigint[] =>
  split(bytes, 32).map((part) => readBelow(bn254.fields.Fp.ORDER, "fq", part));

function readG1(bytes: Uint8Array): G1 {
  const [x = 0n, y = 0n] = coordinates(bytes);
  if (!x && !y) return bn254.G1.Point.ZERO;
  return pointOnCurve(bn254.G1.Point, x, y) ?? invalid("g1", bytes);
}

function readG2(bytes: Uint8Array): WeierstrassPoint<Fp2> {
  const [x0 = 0n, x1 = 0n, y0 = 0n, y1 = 0n] = coordinates(bytes);
  if (!x0 && !x1 && !y0 && !y1) return bn254.G2.Point.ZERO;
  const point = pointOnCurve(bn254.G2.Point, { c0: x0, c1: x1 }, { c0: y0, c1: y1 });
  return point?.isTorsionFree() ? point : invalid("g2", bytes);
}

function readElements(
  call: Call,
  name: "g1_multiexp" | "g1_sum" | "pairing_check",
  size: number,
  length: bigint,
  pointer: bigint,
): Uint8Array[] {
  call.gas.pay(`alt_bn128_${name}_base`);
  const data = call.read(length, pointer);
  if (data.length % size) {
    throw hostError("AltBn128InvalidInput", {
      msg: `slice of size ${data.length} cannot be precisely split into chunks of size ${size}`,
    });
  }
  call.gas.pay(`alt_bn128_${name}_element`, data.length / size);
  return split(data, size);
}

const summing = (name: "g1_multiexp" | "g1_sum", size: number, term: (element: Uint8Array) => G1): HostFunction =>
  procedure((call, length, pointer, register) => {
    const terms = readElements(call, name, size, length, pointer).map(term);
    const { x, y } = terms.reduce((total, point) => total.add(point), bn254.G1.Point.ZERO).toAffine();
    call.writeRegister(register, Buffer.concat([numberToBytesLE(x, 32), numberToBytesLE(y, 32)]));
  });

export const altBn128: HostFunctions = {
  alt_bn128_g1_multiexp: summing("g1_multiexp", 96, (element) =>
    readG1(element.subarray(0, 64)).multiplyUnsafe(readBelow(bn254.fields.Fr.ORDER, "fr", element.subarray(64))),
  ),
  alt_bn128_g1_sum: summing("g1_sum", 65, (element) => {
    const negative = readBelow(2n, "bool", element.subarray(0, 1));
    const point = readG1(element.subarray(1));
    return negative ? point.negate() : point;
  }),
  alt_bn128_pairing_check: query((call, length, pointer) => {
    const elements = readElements(call, "pairing_check", 192, length, pointer);
    const pairs = elements.map((element) => ({
      g1: readG1(element.subarray(0, 64)),
      g2: readG2(element.subarray(64)),
    }));
    const { Fp12 } = bn254.fields;
    return Fp12.eql(bn254.pairingBatch(withoutZeros(pairs)), Fp12.ONE);
  }),
};
