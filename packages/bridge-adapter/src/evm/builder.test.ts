import { MPCSignature } from "@omni-bridge/near";
import { decodeAbiParameters, parseAbiParameters } from "viem";
import { describe, expect, test } from "vitest";
import { mainnet } from "../presets.ts";
import { createEvmBuilder } from "./builder.ts";
import vectors from "./test/sdk-vectors.json";

const builderOn = (chain, messageFee) => createEvmBuilder({ chain, ...mainnet.evm[chain], messageFee });
const wire = ({ to, data, value }) => ({ to, data, value: String(value) });
const withAmounts = (params) => ({
  ...params,
  amount: BigInt(params.amount),
  fee: BigInt(params.fee),
  nativeFee: BigInt(params.nativeFee),
});
const eth = builderOn("eth");

describe("the bytes are those of omni-bridge-sdk", () => {
  test.each(vectors.transfers)("a transfer from $chain", ({ chain, params, expected }) => {
    const transaction = builderOn(chain).buildTransfer({ params: withAmounts(params) });
    expect(wire(transaction)).toEqual(expected);
    expect(transaction.chainId).toBe(mainnet.evm[chain].chainId);
  });

  test("approvals", () => {
    const { approval, maxApproval } = vectors;
    expect(wire(eth.buildApproval(approval.token, BigInt(approval.amount)))).toEqual(approval.expected);
    expect(wire(eth.buildMaxApproval(maxApproval.token))).toEqual(maxApproval.expected);
  });

  test("registration", () => {
    const { logMetadata, deployToken } = vectors;
    const signature = MPCSignature.fromRaw(deployToken.signature).toBytes(true);
    expect(wire(eth.buildLogMetadata(logMetadata.token))).toEqual(logMetadata.expected);
    expect(wire(eth.buildDeployToken(signature, deployToken.metadata))).toEqual(deployToken.expected);
  });
});

test("finalisation has the contract's form with a message, and the SDK's without one", () => {
  const [tokenAddress, recipient] = [vectors.approval.token, vectors.sender];
  const payload = {
    destinationNonce: 3n,
    originChain: 1,
    originNonce: 9n,
    tokenAddress,
    amount: 5n,
    recipient,
    feeRecipient: "r.near",
  };
  const signature = new Uint8Array(65).fill(7);
  expect(eth.buildFinalization(payload, signature).data.slice(0, 10)).toBe("0xea3418bb");
  const { data } = eth.buildFinalization({ ...payload, message: "0x" }, signature);
  expect(data.slice(0, 10)).toBe("0xb32a3db0");
  const layout = parseAbiParameters("bytes, (uint64, uint8, uint64, address, uint128, address, string, bytes)");
  expect(decodeAbiParameters(layout, `0x${data.slice(10)}`)).toEqual([
    `0x${"07".repeat(65)}`,
    [...Object.values(payload), "0x"],
  ]);
});

test("Wormhole's fee is added to bridge calls and to nothing else", () => {
  const base = builderOn("base", 11n);
  expect(base.buildTransfer({ params: withAmounts(vectors.transfers[1].params) }).value).toBe(30_000_000_000_011n);
  expect(base.buildLogMetadata(vectors.approval.token).value).toBe(11n);
  expect(base.buildApproval(vectors.approval.token, 1n).value).toBe(0n);
});

test("an address in upper case gives the same bytes", () => {
  const { token, expected } = vectors.logMetadata;
  expect(wire(eth.buildLogMetadata(`0x${token.slice(2).toUpperCase()}`))).toEqual(expected);
});

test.each([
  ["BAD_RECIPIENT", { recipient: "alice.near" }],
  ["BAD_RECIPIENT", { recipient: "near:Alice.near" }],
  ["BAD_RECIPIENT", { recipient: `base:0x${"0".repeat(40)}` }],
  ["BAD_RECIPIENT", { recipient: `eth:${vectors.sender}` }],
  ["BAD_ADDRESS", { token: `base:${vectors.approval.token}` }],
  ["BAD_AMOUNT", { amount: 0n }],
  ["BAD_AMOUNT", { amount: 2n ** 128n }],
  ["BAD_AMOUNT", { token: `eth:0x${"0".repeat(40)}`, fee: 1n }],
  ["FEE_NOT_BELOW_AMOUNT", { fee: 1_000_000n }],
  ["MESSAGE_TOO_LONG", { message: "é".repeat(1025) }],
])("%s is refused, case %#", (code, change) => {
  const params = { ...withAmounts(vectors.transfers[0].params), ...change };
  expect(() => eth.buildTransfer({ params })).toThrow(expect.objectContaining({ code }));
});
