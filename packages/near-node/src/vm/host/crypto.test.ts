import { bls12_381 } from "@noble/curves/bls12-381.js";
import { bn254 } from "@noble/curves/bn254.js";
import { ed25519 } from "@noble/curves/ed25519.js";
import { p256 } from "@noble/curves/nist.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { numberToBytesBE, numberToBytesLE } from "@noble/curves/utils.js";
import { describe, expect, test } from "vitest";
import { runBody } from "../../../test/vm.ts";
import { n, returnNumber } from "../../../test/wat.ts";

const secret = new Uint8Array(32).fill(7);
const digest = new Uint8Array(32).fill(1);
const hex = (bytes?: Uint8Array) => bytes && Buffer.from(bytes).toString("hex");
const join = (...parts: Uint8Array[]) => Buffer.concat(parts);
const le = (...values: bigint[]) => join(...values.map((value) => numberToBytesLE(value, 32)));

/** Calls a host function on byte strings and then numbers. @param returns Whether it has a result. */
function host(name: string, inputs: Uint8Array[], numbers: number[], returns = true) {
  const result = runBody((d) => {
    const call = `(call $${name} ${inputs.map(d.bytes).join(" ")} ${n(...numbers)})`;
    return returns ? returnNumber(call) : call;
  });
  return { ...result, output: hex(result.call.registers.get(0n)) };
}

test.each([
  ["sha256", "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", { sha256_byte: 3 }],
  ["keccak256", "4e03657aea45a94fc7d47ba826c8d667c0d1e6e33a64a036ec44f58fa12d6c45", { keccak256_byte: 3 }],
  ["keccak512", "18587dc2ea106b9a1563e32b3312421ca164c7f1f07bc922a9c83d77cea3a1e5", { keccak512_byte: 3 }],
  ["ripemd160", "8eb208f7e05d987a9b044a8e98c6b087f15a0bfc", { ripemd160_block: 1 }],
])("%s of abc", (name, start, units) => {
  const { output = "", paid } = host(name, [Buffer.from("abc")], [0], false);
  expect(output.slice(0, 64)).toBe(start);
  expect(paid).toEqual({
    [`${name}_base`]: 1,
    ...units,
    read_memory_base: 1,
    read_memory_byte: 3,
    write_register_base: 1,
    write_register_byte: output.length / 2,
  });
});

test("ed25519_verify", () => {
  const [signature, key] = [ed25519.sign(digest, secret), ed25519.getPublicKey(secret)];
  const verify = (...inputs: Uint8Array[]) => host("ed25519_verify", inputs, []);
  expect(
    [verify(signature, digest, key), verify(signature, secret, key), verify(signature, digest, le(2n))].map(
      ({ number }) => number,
    ),
  ).toEqual([1n, 0n, 0n]);
  expect(verify(signature.with(63, 0xff), digest, key).paid.ed25519_verify_byte).toBeUndefined();
  expect(verify(signature, digest, key.subarray(1)).error).toContain("invalid public key length");
});

test("p256_verify takes a hash, and either form of a signature", () => {
  const signature = p256.sign(digest, secret, { prehash: false });
  const { r, s } = p256.Signature.fromBytes(signature);
  const mirrored = new p256.Signature(r, p256.Point.Fn.neg(s)).toBytes();
  const verify = (bytes: Uint8Array, hash: Uint8Array, key = p256.getPublicKey(secret)) =>
    host("p256_verify", [bytes, hash, key], []).number;
  expect([verify(signature, digest), verify(mirrored, digest), verify(signature, join(digest, secret))]).toEqual([
    1n,
    1n,
    1n,
  ]);
  expect([
    verify(signature, secret),
    verify(new Uint8Array(64), digest),
    verify(signature, digest, new Uint8Array(33)),
  ]).toEqual([0n, 0n, 0n]);
});

test("ecrecover", () => {
  const {
    r,
    s,
    recovery = 0,
  } = secp256k1.Signature.fromBytes(
    secp256k1.sign(digest, secret, { prehash: false, format: "recovered" }),
    "recovered",
  );
  const key = hex(secp256k1.getPublicKey(secret, false).subarray(1));
  const recover = (sValue: bigint, v: number, lowOnly: number) =>
    host("ecrecover", [digest, join(numberToBytesBE(r, 32), numberToBytesBE(sValue, 32))], [v, lowOnly, 0]);
  const high = secp256k1.Point.Fn.neg(s);
  expect(recover(s, recovery, 1)).toMatchObject({ number: 1n, output: key });
  expect(recover(high, recovery ^ 1, 0)).toMatchObject({ number: 1n, output: key });
  expect(recover(high, recovery ^ 1, 1)).toMatchObject({ number: 0n, output: undefined });
  expect(recover(0n, 0, 0).number).toBe(0n);
  expect(recover(s, 27, 0).error).toContain("V recovery byte 0 through 3 are valid but was provided 27");
});

describe("alt_bn128", () => {
  const g1 = (k: bigint) =>
    le(...Object.values(bn254.G1.Point.BASE.multiplyUnsafe(bn254.fields.Fr.create(k)).toAffine()));
  const g2 = (k: bigint) => {
    const { x, y } = bn254.G2.Point.BASE.multiplyUnsafe(k).toAffine();
    return le(x.c0, x.c1, y.c0, y.c1);
  };
  const sum = (...parts: Uint8Array[]) => host("alt_bn128_g1_sum", [join(...parts)], [0], false);

  test("sums and multiplies", () => {
    expect(sum(Buffer.of(0), g1(5n), Buffer.of(1), g1(2n), Buffer.of(0), g1(0n)).output).toBe(hex(g1(3n)));
    expect(sum().output).toBe(hex(le(0n, 0n)));
    expect(host("alt_bn128_g1_multiexp", [join(g1(2n), le(3n), g1(1n), le(0n))], [0], false).output).toBe(hex(g1(6n)));
  });

  test("checks pairings", () => {
    const check = (...parts: Uint8Array[]) => host("alt_bn128_pairing_check", [join(...parts)], []).number;
    expect([check(g1(2n), g2(3n), g1(-6n), g2(1n)), check(g1(1n), g2(1n)), check(g1(0n), g2(1n)), check()]).toEqual([
      1n,
      0n,
      1n,
      1n,
    ]);
  });

  test("fails on bad input", () => {
    expect(sum(Buffer.of(0), le(1n, 1n)).error).toContain("invalid g1: [1, 0,");
    expect(sum(Buffer.of(10), g1(1n)).error).toContain("invalid bool: [A]");
    expect(sum(Buffer.of(0)).error).toContain("slice of size 1 cannot be precisely split into chunks of size 65");
  });
});

describe("bls12381", () => {
  describe.each([
    ["1", bls12_381.G1.Point],
    ["2", bls12_381.G2.Point],
  ])("group %s", (group, Point) => {
    const point = (k: bigint, compressed = false) => Point.BASE.multiplyUnsafe(Point.Fn.create(k)).toBytes(compressed);
    const call = (name: string, ...parts: Uint8Array[]) =>
      host(`bls12381_${name.replace("#", group)}`, [join(...parts)], [0]);

    test("sums, multiplies and decompresses", () => {
      expect(call("p#_sum", Buffer.of(0), point(5n), Buffer.of(1), point(2n), Buffer.of(0), point(0n))).toMatchObject({
        number: 0n,
        output: hex(point(3n)),
      });
      expect(call("p#_sum").output).toBe(hex(point(0n)));
      expect(call("g#_multiexp", point(2n), le(Point.Fn.ORDER + 3n), point(0n), le(1n)).output).toBe(hex(point(6n)));
      expect(call("p#_decompress", point(4n, true), point(-4n, true), point(0n, true)).output).toBe(
        hex(join(point(4n), point(-4n), point(0n))),
      );
    });

    test("returns 1 for a bad element, and fails on a bad length", () => {
      const bad = [
        call("p#_sum", Buffer.of(2), point(1n)),
        call("p#_sum", Buffer.of(0), point(1n).with(-1, 0)),
        call("p#_decompress", point(1n, true).with(0, 0)),
      ];
      expect(bad.map(({ number, output }) => [number, output])).toEqual(bad.map(() => [1n, undefined]));
      expect(call("p#_sum", Buffer.of(0)).error).toContain(
        `Incorrect input length for bls12381_p${group}_sum: 1 is not divisible`,
      );
    });
  });

  test("a point outside the subgroup can be added but not multiplied", () => {
    const { Fp } = bls12_381.fields;
    const outside = join(numberToBytesBE(4n, 48), numberToBytesBE(Fp.sqrt(68n), 48));
    expect(host("bls12381_p1_sum", [join(Buffer.of(0), outside)], [0]).output).toBe(hex(outside));
    expect(host("bls12381_g1_multiexp", [join(outside, le(1n))], [0]).number).toBe(1n);
  });

  test("maps field elements into the groups", () => {
    const [u, v] = [numberToBytesBE(5n, 48), numberToBytesBE(6n, 48)];
    expect(bls12_381.G1.Point.fromHex(host("bls12381_map_fp_to_g1", [u], [0]).output ?? "")).toSatisfy((p) =>
      p.equals(bls12_381.G1.mapToCurve(5n)),
    );
    expect(bls12_381.G2.Point.fromHex(host("bls12381_map_fp2_to_g2", [join(u, v)], [0]).output ?? "")).toSatisfy((p) =>
      p.equals(bls12_381.G2.mapToCurve([6n, 5n])),
    );
    expect(host("bls12381_map_fp_to_g1", [new Uint8Array(48).fill(0xff)], [0]).number).toBe(1n);
  });

  test("checks pairings", () => {
    const pair = (a: bigint, b: bigint) =>
      join(
        bls12_381.G1.Point.BASE.multiplyUnsafe(bls12_381.fields.Fr.create(a)).toBytes(false),
        bls12_381.G2.Point.BASE.multiplyUnsafe(b).toBytes(false),
      );
    const check = (...pairs: Uint8Array[]) => host("bls12381_pairing_check", [join(...pairs)], []).number;
    expect([
      check(pair(2n, 3n), pair(-6n, 1n)),
      check(pair(1n, 1n)),
      check(pair(0n, 1n)),
      check(new Uint8Array(288)),
    ]).toEqual([0n, 2n, 0n, 1n]);
  });
});
