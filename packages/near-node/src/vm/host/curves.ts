// What the two pairing-friendly curves share.
import type { IField } from "@noble/curves/abstract/modular.js";
import type { WeierstrassPoint, WeierstrassPointCons } from "@noble/curves/abstract/weierstrass.js";

export function split(data: Uint8Array, size: number): Uint8Array[] {
  return Array.from({ length: data.length / size }, (_, index) => data.subarray(index * size, (index + 1) * size));
}

/** The right side of y² = x³ + b. */
export function ySquared<T>(Point: WeierstrassPointCons<T>, x: T): T {
  const field: IField<T> = Point.Fp;
  return field.add(field.mul(field.sqr(x), x), Point.CURVE().b);
}

/** Unlike the library's own check, this accepts points outside the prime-order subgroup. */
export function pointOnCurve<T>(Point: WeierstrassPointCons<T>, x: T, y: T): WeierstrassPoint<T> | undefined {
  return Point.Fp.eql(Point.Fp.sqr(y), ySquared(Point, x)) ? Point.fromAffine({ x, y }) : undefined;
}

/** A pair with a zero on either side contributes one to a product of pairings, and the library refuses such pairs. */
export function withoutZeros<Pair extends Record<"g1" | "g2", { is0(): boolean }>>(pairs: Pair[]): Pair[] {
  return pairs.filter(({ g1, g2 }) => !g1.is0() && !g2.is0());
}
