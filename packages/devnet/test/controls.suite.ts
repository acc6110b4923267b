import { encodeFunctionData, erc20Abi } from "viem";
import { describe, expect, it } from "vitest";
import { addressOn } from "../src/index.ts";
import { eventually, RECEIVER } from "./bench.ts";

export function controlsSuite(bench) {
  const received = (chain) => bench().balance(bench().evm[chain].nearId, RECEIVER);
  const relay = (chain, txHash) => bench().relayer.relay({ chain, txHash });

  describe.each(["eth", "base"])("the controls for %s", (chain) => {
    it("withhold one proof while later ones pass, until it is released", async () => {
      const { devnet, evm, relayer, adapter } = bench();
      await relay(chain, (await evm[chain].transfer()).transactionHash);
      const before = await received(chain);
      const hold = devnet.withholdProof(chain);
      const txHash = (await evm[chain].transfer({ amount: 1n })).transactionHash;
      expect(await hold.sourceTx).toBe(txHash);
      await relay(chain, (await evm[chain].transfer({ amount: 10n })).transactionHash);

      const { events } = await (await adapter.port(chain)).getTransaction(txHash);
      const attempt = await relayer.finaliseOnNear({ chain, txHash, originNonce: `${events[0].originNonce}` });
      expect(attempt).toMatchObject({ status: "waiting", reason: expect.stringMatching(/light client|guardians/) });
      expect((await received(chain)) - before).toBe(10n);
      await hold.release();
      await relay(chain, txHash);
      expect((await received(chain)) - before).toBe(11n);
    });

    it("drop or move a transfer that is not final, and never one that is", async () => {
      const { devnet, evm, adapter } = bench();
      const { client, transfer } = evm[chain];
      const port = await adapter.port(chain);
      const final = await transfer();
      await relay(chain, final.transactionHash);
      const before = await received(chain);

      const resume = devnet.holdFinality(chain);
      const lost = await transfer({ amount: 100n });
      expect((await port.getTransaction(lost.transactionHash)).status).toBe("included");
      expect(await devnet.reorg(chain)).toEqual({ dropped: [lost.transactionHash] });
      expect(await port.getTransaction(lost.transactionHash)).toBeNull();

      const moved = await transfer({ amount: 7n });
      await devnet.reorg(chain, { replay: true });
      const again = await eventually(() => client.getTransactionReceipt({ hash: moved.transactionHash }));
      expect(again.blockHash).not.toBe(moved.blockHash);
      resume();
      await relay(chain, moved.transactionHash);
      expect((await received(chain)) - before).toBe(7n);
      expect((await client.getTransactionReceipt({ hash: final.transactionHash })).blockHash).toBe(final.blockHash);
    });
  });

  describe("the other controls", () => {
    it("advance every chain's clock", async () => {
      const { devnet, evm, adapter } = bench();
      const clocks = async () => [
        (await adapter.rpc.block()).timestamp,
        ...(await Promise.all(
          [evm.eth, evm.base].map(async ({ client }) => Number((await client.getBlock()).timestamp)),
        )),
      ];
      const before = await clocks();
      await devnet.advanceTime(86_400);
      for (const [i, time] of (await clocks()).entries()) expect(time - before[i]).toBeGreaterThanOrEqual(86_400);
    });

    it("create a token that returns no boolean", async () => {
      const { devnet, evm } = bench();
      const token = await devnet.createToken("eth", { name: "Quiet", symbol: "Q", decimals: 6, noBoolean: true });
      await devnet.mint(token, addressOn("eth", devnet.accounts.trader), 5n);
      const data = encodeFunctionData({ abi: erc20Abi, functionName: "transfer", args: [evm.eth.address, 5n] });
      const call = { from: evm.eth.client.account.address, to: token.slice(4), data };
      expect(await evm.eth.client.request({ method: "eth_call", params: [call, "latest"] })).toBe("0x");
    });

    it("refuse what this devnet cannot do, naming the cause", async () => {
      const { devnet, evm } = bench();
      expect(() => devnet.withholdProof("sol")).toThrow('cannot do that on "sol"');
      await expect(devnet.advanceTime(-1)).rejects.toThrow("above zero");
      await expect(devnet.createAccount("trader")).rejects.toThrow("already exists");
      await expect(devnet.createAccount("Not Valid")).rejects.toThrow("not a valid NEAR account id");
      await expect(devnet.mint(evm.eth.token, `near:${RECEIVER}`, 1n)).rejects.toThrow("different chains");
      for (const token of [bench().wnear.eth, `eth:0x${"99".repeat(20)}`]) {
        await expect(devnet.mint(token, evm.eth.token, 1n)).rejects.toThrow("not a token that this devnet created");
      }
      await expect(devnet.createToken("eth", { name: "A", symbol: "A", decimals: 256 })).rejects.toThrow("0 to 255");
      await expect(devnet.fund("near:nobody.test.near")).rejects.toThrow("does not exist");
    });
  });
}
