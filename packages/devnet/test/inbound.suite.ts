import { logsOf } from "@estuary/amm-client";
import { TGAS } from "@estuary/amm-contracts";
import { describe, expect, it } from "vitest";
import { BRIDGE, finTransferArgs, NEAR, proofArgs, RECEIVER, REGISTRATION, vaaProof } from "./bench.ts";

export function inboundSuite(bench) {
  /** Sends from Base, and returns a function that finalises it with the receiver behaving as told. */
  async function transfer(details) {
    const { evm, vaaOf, call, relayerId, view } = bench();
    const vaa = await vaaOf(await evm.base.transfer(details));
    const nonce = await evm.base.client.readContract({
      address: evm.base.config.bridge,
      abi: evm.base.abi,
      functionName: "currentOriginNonce",
    });
    const transfer_id = { origin_chain: "Base", origin_nonce: Number(nonce) };
    const token = evm.base.nearId;
    const usual = [[token, RECEIVER, REGISTRATION], ...(details.fee ? [[token, relayerId, REGISTRATION]] : [])];

    return async ({ behaviour = {}, actions = usual, signer = relayerId } = {}) => {
      const read = () =>
        Promise.all([...[RECEIVER, BRIDGE, relayerId].map((id) => bench().balance(token, id)), bench().supply(token)]);
      await call(RECEIVER, RECEIVER, "behave", behaviour);
      const before = await read();
      const args = finTransferArgs("base", actions, vaaProof("InitTransfer", vaa));
      const result = await call(signer, BRIDGE, "fin_transfer", args, 3n * REGISTRATION);
      const [receiver, bridge, relayer, supply] = (await read()).map((after, i) => after - before[i]);
      const finalised = await view("is_transfer_finalised", { transfer_id });
      return { ...result, transfer_id, finalised, gains: { receiver, bridge, relayer, supply } };
    };
  }

  const NOTHING = { receiver: 0n, bridge: 0n, relayer: 0n, supply: 0n };

  describe("the outcome of an inbound transfer", () => {
    it("is final, with the fee paid, when the receiver uses everything; a replay is refused", async () => {
      const { evm, relayerId, devnet } = bench();
      const msg = 'any "text" ✓';
      const finalise = await transfer({ amount: 1_000n, fee: 10n, msg });
      const first = await finalise();
      expect(first).toMatchObject({ errors: "", finalised: true });
      expect(first.gains).toEqual({ receiver: 990n, bridge: 0n, relayer: 10n, supply: 1_000n });
      expect(first.events).toEqual({
        FinTransferEvent: {
          transfer_message: {
            origin_nonce: first.transfer_id.origin_nonce,
            token: evm.base.token,
            amount: "1000",
            recipient: `near:${RECEIVER}`,
            fee: { fee: "10", native_fee: "0" },
            sender: `base:${devnet.accounts.trader.evm.address.toLowerCase()}`,
            msg,
            destination_nonce: 0,
            origin_transfer_id: null,
          },
        },
      });
      const { hook } = JSON.parse(logsOf(first.outcome, RECEIVER)[0]);
      expect(hook).toMatchObject({ sender_id: BRIDGE, amount: "990", msg, token: evm.base.nearId, signer: relayerId });
      expect(BigInt(hook.gas) / TGAS).toBeGreaterThan(190n);
      expect(BigInt(hook.gas) / TGAS).toBeLessThan(220n);

      const replay = await finalise();
      expect(replay.errors).toContain("ERR_TRANSFER_ALREADY_FINALISED");
      expect(replay.gains).toEqual(NOTHING);
    });

    it("strands on the bridge the part that the receiver returns", async () => {
      const result = await (await transfer({ msg: "x" }))({ behaviour: { answer: "400" } });
      expect(result).toMatchObject({ finalised: true, names: ["FinTransferEvent"] });
      expect(result.gains).toEqual({ receiver: 600n, bridge: 400n, relayer: 0n, supply: 1_000n });
    });

    it("is undone, and can be tried again, when the receiver refuses, panics, runs out of gas or answers nonsense", async () => {
      const finalise = await transfer({ fee: 10n, msg: "x" });
      for (const behaviour of [{ answer: "990" }, { fail: "panic" }, { fail: "gas" }, { answer: 0 }]) {
        const result = await finalise({ behaviour });
        expect(result).toMatchObject({ finalised: false, names: ["FailedFinTransferEvent"], gains: NOTHING });
      }
      expect(await finalise()).toMatchObject({ finalised: true, gains: { receiver: 990n, relayer: 10n } });
    });

    it("counts as final, with nothing delivered, when the token call itself fails", async () => {
      // The token refuses a transfer from the bridge to itself.
      const finalise = await transfer({ to: `near:${BRIDGE}`, msg: "x" });
      const result = await finalise({ actions: [[bench().evm.base.nearId, BRIDGE]] });
      expect(result).toMatchObject({ finalised: true, names: ["FinTransferEvent"], gains: NOTHING });
    });

    it("needs each payee registered, in order, and then pays the native fee in the wrapped coin", async () => {
      const { evm, relayerId, balance } = bench();
      const finalise = await transfer({ fee: 10n, nativeFee: 7n, msg: "x".repeat(1_000) });
      const recipient = [evm.base.nearId, RECEIVER, REGISTRATION];
      const relayer = [evm.base.nearId, relayerId, REGISTRATION];
      const refusals = [
        [[relayer, recipient], "ERR_STORAGE_RECIPIENT_OMITTED"],
        [[recipient], "ERR_STORAGE_FEE_RECIPIENT_OMITTED"],
        [[recipient, relayer, ["base.omnidep.testnet", relayerId]], "ERR_STORAGE_NATIVE_FEE_RECIPIENT_OMITTED"],
        [[recipient, relayer, relayer, relayer], "ERR_INVALID_STORAGE_ACCOUNTS_LEN"],
      ];
      for (const [actions, error] of refusals) {
        expect(await finalise({ actions })).toMatchObject({ errors: expect.stringContaining(error), finalised: false });
      }
      const paid = await finalise({ actions: [recipient, relayer, ["base.omnidep.testnet", relayerId, REGISTRATION]] });
      expect(paid).toMatchObject({ errors: "", gains: { receiver: 990n, relayer: 10n } });
      expect(await balance("base.omnidep.testnet", relayerId)).toBe(7n);
    });

    it("is only a trusted relayer's to bring about, and not while the bridge is paused", async () => {
      const { call, devnet } = bench();
      const finalise = await transfer({});
      const byStranger = await finalise({ signer: "issuer.test.near" });
      expect(byStranger).toMatchObject({ errors: expect.stringContaining("ERR_RELAYER_NOT_ACTIVE"), finalised: false });

      const operator = devnet.accounts.operator.near.accountId;
      await call(operator, BRIDGE, "pa_pause_feature", { key: "ALL" });
      const paused = await finalise();
      await call(operator, BRIDGE, "pa_unpause_feature", { key: "ALL" });
      expect(paused.errors).toContain("Pausable: Method is paused");
      expect(await finalise()).toMatchObject({ finalised: true, gains: { receiver: 1_000n } });
    });
  });

  describe("a wrapped token", () => {
    it("has the real bridge's account id, and the original's metadata", async () => {
      const { evm, adapter } = bench();
      expect(evm.eth.nearId).toBe(`${evm.eth.address.slice(2)}.factory.sepolia.testnet`);
      expect(evm.base.nearId).toBe(`base-${evm.base.address}.omnidep.testnet`);
      const metadata = await adapter.rpc.view(evm.eth.nearId, "ft_metadata");
      expect(metadata).toMatchObject({ name: "Test Dollar", symbol: "TUSD", decimals: 6 });
    });

    it("is minted, burned and deployed by nobody but the bridge, and only once", async () => {
      const { evm, call, vaaOf } = bench();
      const stranger = "issuer.test.near";
      const args = { account_id: RECEIVER, amount: "1" };
      for (const [token, method] of [
        [evm.base.nearId, "mint"],
        [evm.base.nearId, "burn"],
        ["wrap.testnet", "mint"],
      ]) {
        expect((await call(stranger, token, method, args)).errors).toContain("ERR_MISSING_PERMISSION");
      }
      expect((await call(stranger, evm.base.nearId, "near_deposit", {}, NEAR)).errors).toContain("not wNEAR");
      const forged = { account_id: "x.omnidep.testnet", metadata: {} };
      expect((await call(stranger, "omnidep.testnet", "deploy_token", forged)).errors).toContain("permissions");

      const proof = vaaProof("LogMetadata", await vaaOf(await evm.base.bridge("logMetadata", [evm.base.address])));
      const again = await call(stranger, BRIDGE, "deploy_token", proofArgs("base", proof), NEAR);
      expect(again.errors).toContain("ERR_TOKEN_EXISTS");
    });
  });
}
