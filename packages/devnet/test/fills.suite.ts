import { createHash } from "node:crypto";
import { logsOf } from "@estuary/amm-client";
import { beforeAll, describe, expect, it } from "vitest";
import { BRIDGE, borsh, finTransferArgs, NEAR, RECEIVER, REGISTRATION, vaaProof } from "./bench.ts";

const FILLER = "demo-relayer.test.near";
const BASE = 4;

export function fillsSuite(bench) {
  /** Sends from Base, and returns the means to fill the transfer and to prove it. */
  async function transfer({ amount = 1_000n, fee = 10n, nativeFee = 0n, to = `near:${RECEIVER}`, msg = "hook" } = {}) {
    const { evm, vaaOf, call, relayerId, view, balance, supply } = bench();
    const vaa = await vaaOf(await evm.base.transfer({ amount, fee, nativeFee, to, msg }));
    const { client, config, abi, nearId: token } = evm.base;
    const nonce = await client.readContract({ address: config.bridge, abi, functionName: "currentOriginNonce" });
    const request = {
      transfer_id: { origin_chain: "Base", kind: { Nonce: Number(nonce) } },
      recipient: to,
      fee: { fee: `${fee}`, native_fee: `${nativeFee}` },
      msg,
      amount: `${amount}`,
      storage_deposit_amount: null,
      relayer: FILLER,
    };
    const [chain, local] = to.split(":");
    const record = borsh.join(
      [BASE, 0],
      borsh.u128(nonce).subarray(0, 8),
      borsh.vector(token),
      ...[amount, fee, nativeFee].map(borsh.u128),
      chain === "near" ? borsh.join([1], borsh.vector(local)) : borsh.join([BASE], Buffer.from(local.slice(2), "hex")),
      borsh.vector(msg),
    );
    const fast_transfer_id = [...createHash("sha256").update(record).digest()];

    async function measure(behaviour, work) {
      await call(RECEIVER, RECEIVER, "behave", behaviour);
      const holders = [RECEIVER, FILLER, relayerId, BRIDGE];
      const read = () => Promise.all([...holders.map((id) => balance(token, id)), supply(token)]);
      const before = await read();
      const result = await work();
      const changes = (await read()).map((after, i) => after - before[i]);
      const named = ["receiver", "filler", "relayer", "bridge", "supply"].map((name, i) => [name, changes[i]]);
      return {
        ...result,
        gains: Object.fromEntries(named.filter(([, change]) => change !== 0n)),
        hooks: logsOf(result.outcome, RECEIVER).map((log) => JSON.parse(log).hook),
        record: await view("get_fast_transfer_status", { fast_transfer_id }),
        finalised: await view("is_transfer_finalised", {
          transfer_id: { origin_chain: "Base", origin_nonce: Number(nonce) },
        }),
      };
    }

    return {
      request,
      fill({ changes = {}, sent = amount - fee, behaviour = {}, signer = FILLER } = {}) {
        const args = {
          receiver_id: BRIDGE,
          amount: `${sent}`,
          msg: JSON.stringify({ FastFinTransfer: { ...request, ...changes } }),
        };
        return measure(behaviour, () => call(signer, token, "ft_transfer_call", args, 1n));
      },
      prove(payees, more = []) {
        const actions = [...payees.map((id) => [token, id, REGISTRATION]), ...more];
        const args = finTransferArgs("base", actions, vaaProof("InitTransfer", vaa));
        return measure({}, () => call(relayerId, BRIDGE, "fin_transfer", args, 10n * REGISTRATION));
      },
    };
  }

  const RECORD = { finalised: false, relayer: FILLER, storage_owner: FILLER };
  const storageOf = async (account_id) => BigInt((await bench().view("storage_balance_of", { account_id })).available);

  describe("a fast transfer", () => {
    beforeAll(async () => {
      const { call, evm } = bench();
      await call(FILLER, evm.base.nearId, "storage_deposit", { account_id: RECEIVER }, REGISTRATION);
      await (await transfer({ amount: 1_000_000n, fee: 0n, to: `near:${FILLER}`, msg: "" })).prove([FILLER]);
    });

    it("is delivered once, and its proof pays the filler the amount and both fees", async () => {
      const { evm, view, balance } = bench();
      const { request, fill, prove } = await transfer({ nativeFee: 7n, msg: 'any "text" ✓' });
      const storage = await storageOf(FILLER);
      const filled = await fill();
      expect(filled).toMatchObject({ errors: "", record: RECORD, finalised: false });
      expect(filled.gains).toEqual({ receiver: 990n, filler: -990n });
      expect(filled.hooks).toMatchObject([{ sender_id: BRIDGE, amount: "990", msg: request.msg }]);
      const { transfer_id, amount, fee, recipient, msg } = request;
      const fast_transfer = { transfer_id, token_id: evm.base.nearId, amount, fee, recipient, msg };
      expect(filled.events).toEqual({ FastTransferEvent: { fast_transfer, new_transfer_id: null } });
      expect(storage - (await storageOf(FILLER))).toBe(BigInt(83 + 2 * FILLER.length) * 10n ** 19n + 1n);
      expect(await view("required_balance_for_fast_transfer")).toBe(`${211n * 10n ** 19n + 1n}`);

      const again = await fill();
      expect(again.errors).toContain("ERR_FAST_TRANSFER_ALREADY_PERFORMED");
      expect(again.gains).toEqual({});

      const coin = await view("get_native_token_id", { chain: "Base" });
      const asUsual = await prove([RECEIVER, bench().relayerId], [[coin, bench().relayerId, REGISTRATION]]);
      expect(asUsual.errors).toContain("ERR_STORAGE_RECIPIENT_OMITTED");
      const proved = await prove([FILLER, FILLER], [[coin, FILLER, REGISTRATION]]);
      expect(proved).toMatchObject({ errors: "", hooks: [], record: null, finalised: true });
      expect(proved.gains).toEqual({ filler: 1_000n, supply: 1_000n });
      expect(await balance(coin, FILLER)).toBe(7n);
      expect(proved.events.FinTransferEvent.transfer_message).toMatchObject({ recipient, msg });
      expect(storage - (await storageOf(FILLER))).toBe(1n);

      const late = await fill();
      expect(late.errors).toContain("ERR_TRANSFER_ALREADY_FINALISED");
      expect(late.gains).toEqual({});
    });

    it("goes back to the filler if the sum is wrong, the recipient is unregistered or the hook uses nothing", async () => {
      const { fill } = await transfer();
      const cases = [
        [{ sent: 989n }, "ERR_INVALID_FAST_TRANSFER_AMOUNT", []],
        [{ changes: { recipient: "near:nobody.test.near" } }, "ERR_STORAGE_RECIPIENT_OMITTED", []],
        [{ behaviour: { fail: "panic" } }, "Refused", ["FastTransferEvent"]],
        [{ behaviour: { answer: "990" } }, "", ["FastTransferEvent"]],
      ];
      for (const [options, error, names] of cases) {
        const result = await fill(options);
        expect(result.errors).toContain(error);
        expect(result).toMatchObject({ names, record: null });
        expect(result.gains).toEqual({});
      }
      const inPart = await fill({ behaviour: { answer: "90" } });
      expect(inPart.record).toEqual(RECORD);
      expect(inPart.gains).toEqual({ receiver: 900n, filler: -990n, bridge: 90n });
    });

    it("registers the recipient out of the signer's balance, if asked to", async () => {
      const { fill } = await transfer({ to: "near:newcomer.test.near", msg: "" });
      const filled = await fill({ changes: { storage_deposit_amount: `${REGISTRATION}` } });
      expect(filled).toMatchObject({ errors: "", record: RECORD });
      expect(await bench().balance(bench().evm.base.nearId, "newcomer.test.near")).toBe(990n);
    });

    it("is never repaid if it differs from its source, which is then delivered as well", async () => {
      const { fill, prove } = await transfer();
      expect((await fill({ changes: { msg: "another" } })).gains).toEqual({ receiver: 990n, filler: -990n });
      const proved = await prove([RECEIVER, bench().relayerId]);
      expect(proved.gains).toEqual({ receiver: 990n, relayer: 10n, supply: 1_000n });
    });

    it("to a third chain leaves as a new transfer, and its proof sends nothing on", async () => {
      const { view, devnet } = bench();
      const to = `base:${devnet.accounts.trader.evm.address.toLowerCase()}`;
      const { request, fill, prove } = await transfer({ to, msg: "" });
      const filled = await fill();
      expect(filled.gains).toEqual({ filler: -990n, supply: -990n });
      const transfer_id = filled.events.FastTransferEvent.new_transfer_id;
      expect(await view("get_transfer_message", { transfer_id })).toMatchObject({
        amount: "1000",
        recipient: to,
        sender: `near:${BRIDGE}`,
        origin_transfer_id: request.transfer_id,
      });

      const proved = await prove([]);
      expect(proved).toMatchObject({ names: ["FinTransferEvent"], record: { ...RECORD, finalised: true } });
      expect(proved.gains).toEqual({ filler: 990n, supply: 990n });
      const source = { origin_chain: "Base", origin_nonce: request.transfer_id.kind.Nonce };
      await expect(view("get_transfer_message", { transfer_id: source })).rejects.toThrow("ERR_TRANSFER_NOT_EXIST");
    });

    // Release 0.4.5 lets anyone fill. The stand-in follows the later source.
    it.skipIf(process.env.OMNI_BRIDGE_WASM)("is refused from a signer that the bridge does not trust", async () => {
      const { call, evm, devnet } = bench();
      const signer = devnet.accounts.trader.near.accountId;
      await call(signer, BRIDGE, "storage_deposit", {}, NEAR);
      await call(signer, evm.base.nearId, "storage_deposit", {}, REGISTRATION);
      await call(FILLER, evm.base.nearId, "ft_transfer", { receiver_id: signer, amount: "990" }, 1n);
      const refused = await (await transfer()).fill({ signer });
      expect(refused.errors).toContain("Relayer is not active");
      expect(refused.record).toBeNull();
    });
  });
}
