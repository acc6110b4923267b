import { bytesToHex, fromRlp, keccak256, toRlp } from "viem";
import { describe, expect, test } from "vitest";
import { localised, nearHandlers, serve } from "../test/local-service.ts";
import { createBridgeAdapter } from "./adapter.ts";
import vectors from "./evm/test/sdk-vectors.json";
import { mainnet } from "./presets.ts";
import { getProof } from "./proofs.ts";

describe("a receipt proof", () => {
  const { txHash, block, receipts, expected } = vectors.receiptProof;
  const event = { kind: "InitTransfer", chain: "eth", txHash, proof: { ...mainnet.evm.eth.proof, logIndex: 1 } };

  async function prove({ lastBlock = 1n, knownHash = block.hash, ...overrides } = {}) {
    const lightClient = {
      last_block_number: (_, accountId) =>
        accountId === "client-eth2.bridge.near" && Buffer.from(BigUint64Array.of(lastBlock).buffer),
      block_hash_safe: (height) =>
        Buffer.from(height.readBigUInt64LE() === 1n && knownHash ? `01${knownHash.slice(2)}` : "00", "hex"),
    };
    const { url } = await serve({
      ...nearHandlers({}, lightClient),
      eth_chainId: () => "0x1",
      eth_getTransactionReceipt: () => receipts.at(-1),
      eth_getBlockByNumber: () => block,
      eth_getBlockReceipts: () => receipts,
      ...overrides,
    });
    return getProof(createBridgeAdapter(localised(mainnet, url)), event);
  }

  test("has the bytes that omni-bridge-sdk gives", async () => {
    const wire = (value) =>
      Array.isArray(value) ? value.map(wire) : typeof value === "bigint" ? String(value) : bytesToHex(value);
    const { receipt } = await prove();
    expect(Object.fromEntries(Object.entries(receipt).map(([key, value]) => [key, wire(value)]))).toEqual(expected);
  });

  test("has the two fields that the Amsterdam fork adds to a header", async () => {
    const blockAccessListHash = `0x00${"ba".repeat(31)}`;
    const header = toRlp([...fromRlp(expected.header_data), blockAccessListHash, "0x0abc"]);
    const hash = keccak256(header);
    const { receipt } = await prove({
      knownHash: hash,
      eth_getBlockByNumber: () => ({ ...block, hash, blockAccessListHash, slotNumber: "0xabc" }),
      eth_getTransactionReceipt: () => ({ ...receipts.at(-1), blockHash: hash }),
    });
    expect(bytesToHex(receipt.header_data)).toBe(header);
  });

  test("waits until the light client has that very block", async () => {
    expect(await prove({ lastBlock: 0n })).toBeNull();
    expect(await prove({ knownHash: null })).toBeNull();
    expect(await prove({ knownHash: block.parentHash })).toBeNull();
  });

  test("is refused if the node's receipts or header do not fit the block", async () => {
    await expect(prove({ eth_getBlockReceipts: () => receipts.slice(1) })).rejects.toThrow("do not match its header");
    await expect(prove({ eth_getBlockByNumber: () => ({ ...block, requestsHash: undefined }) })).rejects.toThrow(
      "does not hash",
    );
  });
});

describe("a Wormhole proof", () => {
  const emitter = "ab".repeat(32);
  const event = {
    kind: "LogMetadata",
    chain: "base",
    proof: { kind: "wormhole", chainId: 30, emitter, sequence: 258n },
  };
  // Version, guardian set, two signatures; then time, nonce, chain, emitter, sequence, consistency and payload.
  const vaaOf = (sequence) =>
    `010000000402${"5a".repeat(132)}6500000000000000001e${emitter}${sequence.padStart(16, "0")}01beef`;

  async function prove(vaa) {
    const reply = () => ({
      data: { sequence: 258, vaa: Buffer.from(vaa, "hex").toString("base64") },
      pagination: { next: "" },
    });
    const { url } = await serve(vaa ? { [`/api/v1/vaas/30/${emitter}/258`]: reply } : {});
    return getProof(createBridgeAdapter(localised(mainnet, url)), event);
  }

  test("is the guardians' message in hex, once they have signed", async () => {
    expect(await prove(null)).toBeNull();
    expect(await prove(vaaOf("102"))).toEqual({ chain: "base", event: "LogMetadata", vaa: vaaOf("102") });
  });

  test("is refused if it is another message", async () => {
    await expect(prove(vaaOf("103"))).rejects.toMatchObject({ code: "BAD_RESPONSE" });
  });
});
