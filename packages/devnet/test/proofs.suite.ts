import { createBridgeAdapter, registerToken } from "@estuary/bridge-adapter";
import { bytesToHex, encodeFunctionData, keccak256, toBytes, toHex } from "viem";
import { describe, expect, it } from "vitest";
import { evmArtifact } from "../src/assets.ts";
import { signersOf } from "../src/index.ts";
import { GUARDIAN_KEYS, signVaa } from "../src/wormhole/vaa.ts";
import { BRIDGE, eventually, finTransferArgs, RECEIVER, REGISTRATION, vaaProof } from "./bench.ts";

const flipped = (bytes, at) => Uint8Array.from(bytes, (byte, i) => (i === at ? byte ^ 1 : byte));

export function proofsSuite(bench) {
  describe("a Wormhole proof", () => {
    it("is refused unless a quorum of distinct guardians signed this very message from the bridge", async () => {
      const { evm, vaaOf, call, relayerId } = bench();
      const vaa = await vaaOf(await evm.base.transfer());
      const body = vaa.subarray(6 + 3 * 66);
      const sign = (indexes, bytes = body, keys = GUARDIAN_KEYS) =>
        signVaa(
          bytesToHex(bytes),
          indexes.map((index) => ({ index, key: keys[index] })),
        );
      const finalise = (bytes, kind = "InitTransfer") => {
        const args = finTransferArgs("base", [[evm.base.nearId, RECEIVER, REGISTRATION]], vaaProof(kind, bytes));
        return call(relayerId, BRIDGE, "fin_transfer", args, REGISTRATION);
      };

      const forgeries = [
        [finalise(flipped(vaa, vaa.length - 70)), "GuardianSignatureError"],
        [finalise(await sign([0, 1])), "NoQuorum"],
        [finalise(await sign([0, 1, 1])), "WrongGuardianIndexOrder"],
        [
          finalise(await sign([0, 1, 2], body, [...GUARDIAN_KEYS.slice(0, 2), keccak256("0x")])),
          "GuardianSignatureError",
        ],
        [finalise(flipped(vaa, 4)), "InvalidGuardianSetIndex"],
        [finalise(vaa.subarray(0, 100)), "InvalidVAA"],
        [finalise(vaa, "LogMetadata"), "Invalid proof kind"],
      ];
      for (const [attempt, cause] of forgeries) {
        const { errors, names } = await attempt;
        expect(errors).toContain(cause);
        expect(errors).toContain("ERR_INVALID_PROOF_MESSAGE");
        expect(names).toEqual([]);
      }
      const lastEmitterByte = 41;
      const byAnother = await finalise(await sign([0, 1, 2], flipped(body, lastEmitterByte)));
      expect(byAnother.errors).toContain("ERR_UNKNOWN_FACTORY");

      expect((await finalise(await sign([0, 2, 3]))).names).toEqual(["FinTransferEvent"]);
    });
  });

  describe("a receipt proof", () => {
    const finalise = ({ args, deposit }) => bench().call(bench().relayerId, BRIDGE, "fin_transfer", args, deposit);

    it("is refused when its log, receipt, trie node or header is changed", async () => {
      const { evm, finTransferOf } = bench();
      const amount = 0x0123_4567_89abn;
      const receipt = await evm.eth.transfer({ amount });
      const genuine = await finTransferOf(receipt.transactionHash);
      const bytes = Buffer.from(genuine.args);
      const { parentHash } = await evm.eth.client.getBlock({ blockNumber: receipt.blockNumber });

      // The amount is in the token's log and the bridge's, so once in the log and twice in both receipt and leaf.
      const needle = toBytes(amount);
      const places = [...bytes.keys()].filter((at) => bytes.subarray(at, at + needle.length).equals(needle));
      expect(places).toHaveLength(5);
      const everywhere = places.reduce(flipped, bytes);
      for (const args of [...places.map((at) => flipped(bytes, at)), everywhere]) {
        expect((await finalise({ ...genuine, args })).errors).toMatch(
          /ERR_INVALID_PROOF\b.*ERR_INVALID_PROOF_MESSAGE/s,
        );
      }
      const header = flipped(bytes, bytes.indexOf(parentHash.slice(2), 0, "hex"));
      expect((await finalise({ ...genuine, args: header })).errors).toContain("ERR_INVALID_BLOCK_HASH");

      expect((await finalise(genuine)).events.FinTransferEvent.transfer_message.amount).toBe(`${amount}`);
    });

    it("passes from anywhere in a block whose trie has branches and two-byte keys", async () => {
      const { evm, finTransferOf } = bench();
      const { client, config, address, abi } = evm.eth;
      const rpc = (method, ...params) => client.request({ method, params });
      const [from] = await rpc("eth_accounts");
      const data = encodeFunctionData({
        abi,
        functionName: "initTransfer",
        args: [address, 5n, 0n, 0n, `near:${RECEIVER}`, ""],
      });
      const trader = client.account.address;
      await rpc("anvil_impersonateAccount", trader);
      await rpc("evm_setAutomine", false);

      // Blocks are filled in order of price.
      const wanted = [0, 17, 128, 130];
      const hashes = [];
      for (let index = 0; index <= 130; index++) {
        const gasPrice = toHex(10n ** 11n - BigInt(index));
        const transfer = { from: trader, to: config.bridge, data, gas: toHex(200_000) };
        const filler = { from, to: from, gas: toHex(21_000) };
        hashes.push(await rpc("eth_sendTransaction", { ...(wanted.includes(index) ? transfer : filler), gasPrice }));
      }
      await rpc("evm_mine");
      await rpc("evm_setAutomine", true);

      for (const index of wanted) {
        expect((await client.getTransactionReceipt({ hash: hashes[index] })).transactionIndex).toBe(index);
        expect((await finalise(await finTransferOf(hashes[index]))).names).toEqual(["FinTransferEvent"]);
      }
    });

    it("is refused for the same event from another contract", async () => {
      const { evm, devnet } = bench();
      const { client, abi, config } = evm.eth;
      const { bytecode } = evmArtifact("Bridge");
      const zero = `0x${"0".repeat(40)}`;
      const hash = await client.deployContract({ chain: null, abi, bytecode, args: [client.account.address, 0, zero] });
      const { contractAddress: address } = await eventually(() => client.getTransactionReceipt({ hash }));

      const eth = { ...config, bridge: address };
      const misled = createBridgeAdapter({ ...devnet.network, evm: { eth } });
      const token = await devnet.createToken("eth", { name: "Other", symbol: "OTHER", decimals: 6 });
      const signers = await signersOf(devnet.network, devnet.accounts.provider);
      await expect(registerToken(misled, { token, signers })).rejects.toThrow("ERR_UNKNOWN_FACTORY");
    });
  });

  describe("the light client", () => {
    it("takes blocks from nobody else, and never changes a final one", async () => {
      const { call, evm, finTransferOf } = bench();
      const id = "client-eth2.sepolia.testnet";
      const receipt = await evm.eth.transfer();
      await finTransferOf(receipt.transactionHash);
      const args = { last: 0, blocks: [[Number(receipt.blockNumber), "00".repeat(32)]] };
      expect((await call("issuer.test.near", id, "add_blocks", args)).errors).toContain("private");
      expect((await call(id, id, "add_blocks", args)).errors).toContain("cannot change");
    });
  });
}
