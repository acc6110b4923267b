// NEP-488. Field elements are big-endian, with flags in a point's top three bits. A bad element returns 1.
import type { Fp2 } from "@noble/curves/abstract/tower.js";
import type { WeierstrassPoint, WeierstrassPointCons } from "@noble/curves/abstract/weierstrass.js";
import { bls12_381 } from "@noble/curves/bls12-381.js";
import { bytesToNumberBE, bytesToNumberLE, numberToBytesBE } from "@noble/curves/utils.js";
import type { Call } from "../call.ts";
import { hostError } from "../errors.ts";
import { pointOnCurve, split, withoutZeros, ySquared } from "./curves.ts";
import { type HostFunction, type HostFunctions, query } from "./define.ts";

const [COMPRESSED, INFINITY, LARGER_Y] = [0x80, 0x40, 0x20];
const { Fp, Fr, Fp12 } = bls12_381.fields;

class BadElement {}

function bad(): never {
  throw new BadElement();
}

interface Group<T> {
  Point: WeierstrassPointCons<T>;
  /** Bytes of one coordinate. */
  size: number;
  /** A coordinate from and to its parts, most significant first. */
  join(parts: bigint[]): T;
  parts(coordinate: T): bigint[];
  /** The library's `mapToCurve`, which returns a point with its cofactor cleared, though its types say otherwise. */
  map(coordinate: T): WeierstrassPoint<T>;
}

const G1: Group<bigint> = {
  Point: bls12_381.G1.Point,
  size: 48,
  join: ([value = 0n]) => value,
  parts: (value) => [value],
  map: (value) => bls12_381.G1.mapToCurve(value as never) as unknown as WeierstrassPoint<bigint>,
};

const G2: Group<Fp2> = {
  Point: bls12_381.G2.Point,
  size: 96,
  join: ([c1 = 0n, c0 = 0n]) => ({ c0, c1 }),
  parts: ({ c0, c1 }) => [c1, c0],
  map: ({ c0, c1 }) => bls12_381.G2.mapToCurve([c0, c1] as never) as unknown as WeierstrassPoint<Fp2>,
};

function readCoordinate<T>(group: Group<T>, bytes: Uint8Array): T {
  const parts = split(bytes, 48).map((part) => bytesToNumberBE(part));
  return parts.every((part) => part < Fp.ORDER) ? group.join(parts) : bad();
}

const isInfinity = (bytes: Uint8Array, flags: number): boolean =>
  bytes.every((byte, index) => byte === (index ? 0 : flags));

/** (0, ±2) is on the first curve, but this protocol version refuses it. */
function checkedPoint<T>({ Point }: Group<T>, x: T, y: T): WeierstrassPoint<T> {
  return Point.Fp.is0(x) ? bad() : (pointOnCurve(Point, x, y) ?? bad());
}

function readPoint<T>(group: Group<T>, bytes: Uint8Array): WeierstrassPoint<T> {
  if (isInfinity(bytes, INFINITY)) return group.Point.ZERO;
  // Any flag makes x too large for the field.
  return checkedPoint(
    group,
    readCoordinate(group, bytes.subarray(0, group.size)),
    readCoordinate(group, bytes.subarray(group.size)),
  );
}

function readSubgroupPoint<T>(group: Group<T>, bytes: Uint8Array): WeierstrassPoint<T> {
  const point = readPoint(group, bytes);
  return point.is0() || point.isTorsionFree() ? point : bad();
}

function decompress<T>(group: Group<T>, bytes: Uint8Array): WeierstrassPoint<T> {
  if (isInfinity(bytes, COMPRESSED | INFINITY)) return group.Point.ZERO;
  const first = bytes[0] ?? 0;
  if ((first & (COMPRESSED | INFINITY)) !== COMPRESSED) bad();
  const x = readCoordinate(group, Uint8Array.of(first & 0x1f, ...bytes.subarray(1)));
  let y: T;
  try {
    y = group.Point.Fp.sqrt(ySquared(group.Point, x));
  } catch {
    bad();
  }
  const isLarger = (group.parts(y).find((part) => part !== 0n) ?? 0n) * 2n > Fp.ORDER;
  return checkedPoint(group, x, isLarger === Boolean(first & LARGER_Y) ? y : group.Point.Fp.neg(y));
}

function writePoint<T>(group: Group<T>, point: WeierstrassPoint<T>): Uint8Array {
  if (point.is0()) return new Uint8Array(2 * group.size).fill(INFINITY, 0, 1);
  const { x, y } = point.toAffine();
  return Buffer.concat([...group.parts(x), ...group.parts(y)].map((part) => numberToBytesBE(part, 48)));
}

type Name =
  `${"p1" | "p2"}_${"sum" | "decompress"}` | `${"g1" | "g2"}_multiexp` | "map_fp_to_g1" | "map_fp2_to_g2" | "pairing";

/** Pays for the input and hands its elements to `use`. @returns The host function's status. */
function withElements(
  call: Call,
  name: Name,
  size: number,
  input: [bigint, bigint],
  use: (elements: Uint8Array[]) => number,
): number {
  call.gas.pay(`bls12381_${name}_base`);
  // Except in a pairing, the protocol charges by the length given, so an input in a register overflows.
  if (name !== "pairing") call.gas.pay(`bls12381_${name}_element`, input[0] / BigInt(size));
  const data = call.read(...input);
  if (name === "pairing") call.gas.pay("bls12381_pairing_element", Math.floor(data.length / size));
  if (data.length % size) {
    const label = name === "pairing" ? "pairing_check" : name.replace(/^g/, "p");
    throw hostError("BLS12381InvalidInput", {
      msg: `Incorrect input length for bls12381_${label}: ${data.length} is not divisible by ${size}`,
    });
  }
  try {
    return use(split(data, size));
  } catch (error) {
    if (error instanceof BadElement) return 1;
    throw error;
  }
}

function groupFunctions<T>(
  group: Group<T>,
  names: [sum: Name, multiexp: Name, map: Name, decompress: Name],
): HostFunctions {
  type Points = WeierstrassPoint<T>[];
  const define = (name: Name, size: number, compute: (elements: Uint8Array[]) => Points): [string, HostFunction] => [
    `bls12381_${name}`,
    query((call, length, pointer, register) =>
      withElements(call, name, size, [length, pointer], (elements) => {
        call.writeRegister(register, Buffer.concat(compute(elements).map((point) => writePoint(group, point))));
        return 0;
      }),
    ),
  ];
  const total = (points: Points): Points => [points.reduce((sum, point) => sum.add(point), group.Point.ZERO)];
  const pointSize = 2 * group.size;
  const signed = (element: Uint8Array): WeierstrassPoint<T> => {
    const point = readPoint(group, element.subarray(1));
    return [point, point.negate()][element[0] ?? 0] ?? bad();
  };
  const scaled = (element: Uint8Array): WeierstrassPoint<T> =>
    readSubgroupPoint(group, element.subarray(0, pointSize)).multiplyUnsafe(
      bytesToNumberLE(element.subarray(pointSize)) % Fr.ORDER,
    );

  return Object.fromEntries([
    define(names[0], 1 + pointSize, (elements) => total(elements.map(signed))),
    define(names[1], pointSize + 32, (elements) => total(elements.map(scaled))),
    define(names[2], group.size, (elements) => elements.map((element) => group.map(readCoordinate(group, element)))),
    define(names[3], group.size, (elements) => elements.map((element) => decompress(group, element))),
  ]);
}

export const bls12381: HostFunctions = {
  ...groupFunctions(G1, ["p1_sum", "g1_multiexp", "map_fp_to_g1", "p1_decompress"]),
  ...groupFunctions(G2, ["p2_sum", "g2_multiexp", "map_fp2_to_g2", "p2_decompress"]),
  /** Returns 0 if the product of the pairings is one, and 2 if not. */
  bls12381_pairing_check: query((call, length, pointer) =>
    withElements(call, "pairing", 288, [length, pointer], (elements) => {
      const pairs = elements.map((pair) => ({
        g1: readSubgroupPoint(G1, pair.subarray(0, 96)),
        g2: readSubgroupPoint(G2, pair.subarray(96)),
      }));
      return Fp12.eql(bls12_381.pairingBatch(withoutZeros(pairs)), Fp12.ONE) ? 0 : 2;
    }),
  ),
};
