import fc from "fast-check";
import { getAddress } from "viem";
import { expect, test } from "vitest";
import { parseAddress, parseTokenAddress } from "./address.ts";
import { nativeCoinOf } from "./chain-kind.ts";
import { parseTransactionHash } from "./tracking/track.ts";

test("an EVM address is read in any valid letter case, and refused with a wrong checksum", () => {
  const digits = fc.stringMatching(/^[1-9][0-9a-f]{35}abcd$/);
  const property = fc.property(digits, (hex) => {
    const checksummed = getAddress(`0x${hex}`);
    for (const text of [checksummed, `0x${hex}`, `0x${hex.toUpperCase()}`, ` ETH:0X${hex.toUpperCase()}\n`]) {
      expect(parseAddress(text, "eth")).toBe(`eth:0x${hex}`);
    }
    const typo = checksummed.replace(/.$/, (last) => (last === "d" ? "D" : "d"));
    fc.pre(/[a-f]/.test(typo.slice(2)) && /[A-F]/.test(typo));
    expect(() => parseAddress(typo, "eth")).toThrow("fails its checksum");
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test.each([
  ["alice.near", undefined, "must start with its chain"],
  ["btc:abc", undefined, "must start with its chain"],
  ["near:alice.near", "sol", "is on near, but must be on sol"],
  ["Alice.near", "near", "lower-case letters"],
  [nativeCoinOf("base"), undefined, "not all zero"],
  [nativeCoinOf("sol"), undefined, "not all zero"],
  ["sol:abc", undefined, "32 bytes in base58"],
  ["a\u001b[2Jb", "near", '"a\\u{1b}[2Jb"'],
])("%j is refused", (text, chain, words) => {
  expect(() => parseAddress(text, chain)).toThrow(words);
});

test("a chain's own coin is a token", () => {
  for (const chain of ["near", "eth", "sol"]) expect(parseTokenAddress(nativeCoinOf(chain))).toBe(nativeCoinOf(chain));
});

const [EVM, NEAR, SOL] = [`0x${"ab".repeat(32)}`, "9".repeat(44), "3".repeat(88)];

test.each([
  [` ${EVM.toUpperCase()}\n`, "evm", EVM],
  [EVM.slice(2), "evm", EVM],
  [`base:${EVM}`, "evm", EVM],
  [`https://nearblocks.io/txns/${NEAR}/#execution`, "near", NEAR],
  [`https://explorer.solana.com/tx/${SOL}?cluster=devnet`, "sol", SOL],
])("the hash in %j is found", (text, family, hash) => {
  expect(parseTransactionHash(text)).toEqual({ family, hash });
});

test.each(["", "0x12", "alice.near", "9".repeat(60), "9".repeat(1_000_000)])(
  "text that is no hash is refused, case %#",
  (text) => {
    expect(() => parseTransactionHash(text)).toThrow(expect.objectContaining({ code: "BAD_HASH" }));
  },
);
