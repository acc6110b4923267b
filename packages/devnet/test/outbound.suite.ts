import { createHash } from "node:crypto";
import { returnValue } from "@estuary/amm-client";
import { hexToBytes, recoverAddress, toHex, zeroAddress } from "viem";
import { beforeAll, describe, expect, it } from "vitest";
import { addressOn } from "../src/index.ts";
import { mpcAddress } from "../src/near/mpc.ts";
import { BRIDGE, borsh, eventually, NEAR, proofArgs, vaaProof, WORMHOLE_FEE } from "./bench.ts";

const WNEAR = "wrap.testnet";
const SENDER = "trader.test.near";
const PAYEE = `0x${"ab".repeat(20)}`;

function signatureBytes({ big_r, s, recovery_id }) {
  return `0x${big_r.affine_point.slice(2)}${s.scalar}${(recovery_id + 27).toString(16)}`;
}

function finTransferCall({ signature, message_payload: p }, changes = {}) {
  const payload = {
    destinationNonce: BigInt(p.destination_nonce),
    originChain: 1,
    originNonce: BigInt(p.transfer_id.origin_nonce),
    tokenAddress: p.token_address.split(":")[1],
    amount: BigInt(p.amount),
    recipient: p.recipient.split(":")[1],
    feeRecipient: p.fee_recipient ?? "",
    message: toHex(Uint8Array.from(p.message ?? [])),
  };
  return [signatureBytes(signature), { ...payload, ...changes }];
}

export function outboundSuite(bench) {
  const send = (request, { amount = NEAR, sender = SENDER, token = WNEAR } = {}) => {
    const msg = typeof request === "string" ? request : JSON.stringify({ fee: "0", native_token_fee: "0", ...request });
    return bench().call(sender, token, "ft_transfer_call", { receiver_id: BRIDGE, amount: `${amount}`, msg }, 1n);
  };
  const idOf = ({ events }) => ({
    origin_chain: "Near",
    origin_nonce: events.InitTransferEvent.transfer_message.origin_nonce,
  });
  const sign = (transfer_id, signer = bench().relayerId) =>
    bench().call(signer, BRIDGE, "sign_transfer", { transfer_id, fee_recipient: bench().relayerId }, 1n);
  const available = async (account_id) => BigInt((await bench().view("storage_balance_of", { account_id })).available);

  describe("an outbound transfer", () => {
    beforeAll(async () => {
      const { call, relayerId } = bench();
      const wrap = (id) => call(id, WNEAR, "near_deposit", {}, 100n * NEAR);
      await Promise.all([
        wrap(SENDER),
        wrap(relayerId),
        wrap("provider.test.near"),
        call(SENDER, BRIDGE, "storage_deposit", {}, NEAR),
      ]);
    });

    it("is signed, delivered once, and pays its fee and dust to the relayer named in the signature", async () => {
      const { evm, devnet, wnear, vaaOf, call, balance, relayerId, view } = bench();
      const storageBefore = await available(SENDER);
      const started = await send(
        { recipient: `base:${PAYEE}`, fee: "2000000", native_token_fee: "5" },
        { amount: NEAR + 123n },
      );
      expect(returnValue(started.outcome)).toBe(`${NEAR + 123n}`);
      const recordBytes = 199n;
      expect(storageBefore - (await available(SENDER))).toBe(recordBytes * 10n ** 19n + 5n);
      const transfer_id = idOf(started);
      expect((await sign(transfer_id, SENDER)).errors).toContain("ERR_RELAYER_NOT_ACTIVE");

      const signed = (await sign(transfer_id)).events.SignTransferEvent;
      const delivered = 10n ** 18n - 2n;
      expect(signed.message_payload).toMatchObject({ amount: `${delivered}`, token_address: wnear.base });
      const deliver = (changes, value) => evm.base.bridge("finTransfer", finTransferCall(signed, changes), value);
      await expect(deliver({ amount: delivered + 1n })).rejects.toThrow("InvalidSignature");
      await expect(deliver({ feeRecipient: SENDER })).rejects.toThrow("InvalidSignature");
      await expect(deliver({}, 0n)).rejects.toThrow("invalid fee");
      await expect(evm.eth.bridge("finTransfer", finTransferCall(signed))).rejects.toThrow("InvalidSignature");
      const receipt = await deliver();
      await expect(deliver()).rejects.toThrow("NonceAlreadyUsed");
      expect(await devnet.balanceOf(wnear.base, `base:${PAYEE}`)).toBe(delivered);

      const args = proofArgs("base", vaaProof("FinTransfer", await vaaOf(receipt)));
      const byAnother = await call("operator.test.near", BRIDGE, "claim_fee", args);
      expect(byAnother.errors).toContain("ERR_ONLY_FEE_RECIPIENT_CAN_CLAIM");
      const before = await balance(WNEAR, relayerId);
      expect((await call(relayerId, BRIDGE, "claim_fee", args)).names).toEqual(["ClaimFeeEvent"]);
      expect((await balance(WNEAR, relayerId)) - before).toBe(2_000_123n);
      expect((await call(relayerId, BRIDGE, "claim_fee", args)).errors).toContain("ERR_TRANSFER_NOT_EXIST");
      expect(await available(SENDER)).toBe(storageBefore - 5n);
      expect(await view("get_locked_tokens", { chain_kind: "Base", token_id: WNEAR })).toBe(`${delivered * 10n ** 6n}`);
    });

    it("comes back as plain NEAR when wNEAR returns with no message, and can pass through to another chain", async () => {
      const { evm, devnet, wnear, relayer } = bench();
      const trader = addressOn("eth", devnet.accounts.trader);
      const { outcome } = await send({ recipient: trader, fee: "1000000" }, { amount: 3n * NEAR + 1_000_000n });
      await relayer.relay({ chain: "near", txHash: outcome.transaction.hash });
      const back = async (recipient) => {
        const receipt = await evm.eth.bridge("initTransfer", [wnear.eth.slice(4), 10n ** 18n, 0n, 0n, recipient, ""]);
        await relayer.relay({ chain: "eth", txHash: receipt.transactionHash });
      };

      const before = await devnet.balanceOf("near:near", "near:receiver.test.near");
      await back("near:receiver.test.near");
      expect((await devnet.balanceOf("near:near", "near:receiver.test.near")) - before).toBe(NEAR);
      const elsewhere = `base:0x${"cd".repeat(20)}`;
      await back(elsewhere);
      expect(await devnet.balanceOf(wnear.base, elsewhere)).toBe(10n ** 18n);
      expect(await devnet.balanceOf(wnear.eth, trader)).toBe(10n ** 18n);
    });

    it("is refunded when its message is unreadable, its fee too high or its recipient on NEAR", async () => {
      const refusals = [
        ["{", "ERR_PARSE_MSG"],
        [{ recipient: "base:0x12" }, "ERR_PARSE_MSG"],
        [{ recipient: `base:${PAYEE}`, fee: 0 }, "ERR_PARSE_MSG"],
        [{ recipient: `base:${PAYEE}`, fee: `${NEAR}` }, "ERR_INVALID_FEE"],
        [{ recipient: `near:${SENDER}` }, "ERR_INVALID_RECIPIENT_CHAIN"],
      ];
      for (const [request, error] of refusals) {
        const { errors, outcome } = await send(request);
        expect([errors, returnValue(outcome)]).toEqual([expect.stringContaining(error), "0"]);
      }
    });

    it("is taken even if it can never be signed", async () => {
      const unbound = await send({ recipient: `arb:${PAYEE}` });
      expect((await sign(idOf(unbound))).errors).toContain("ERR_FAILED_TO_GET_TOKEN_ADDRESS");
      const dust = await send({ recipient: `base:${PAYEE}` }, { amount: 999_999n });
      expect((await sign(idOf(dust))).errors).toContain("ERR_INVALID_AMOUNT_TO_TRANSFER");
    });

    it("waits for its message account to be funded, and is returned if that never happens", async () => {
      const { call, view, balance, devnet } = bench();
      const sender = "provider.test.near";
      const registration = BigInt(await view("required_balance_for_account"));
      await call(sender, BRIDGE, "storage_deposit", {}, registration);
      const before = await balance(WNEAR, sender);
      const waitingFor = (amount) => {
        const near = (id) => borsh.join([1], borsh.vector(id));
        const zero = borsh.u128(0n);
        const fields = [
          near(WNEAR),
          borsh.u128(amount),
          [4],
          hexToBytes(PAYEE),
          zero,
          zero,
          near(sender),
          borsh.vector(""),
        ];
        return createHash("sha256")
          .update(borsh.join(...fields))
          .digest("hex");
      };
      const bridgeStorage = await available(BRIDGE);
      const untilWaiting = () => eventually(async () => expect(await available(BRIDGE)).toBeLessThan(bridgeStorage));

      const abandoned = send({ recipient: `base:${PAYEE}` }, { sender });
      await untilWaiting();
      expect((await send({ recipient: `base:${PAYEE}` }, { sender })).errors).toContain("ERR_KEY_EXISTS");
      await devnet.advanceTime(201);
      expect(returnValue((await abandoned).outcome)).toBe("0");
      expect(await balance(WNEAR, sender)).toBe(before);

      const funded = send({ recipient: `base:${PAYEE}` }, { sender, amount: 2n * NEAR });
      await untilWaiting();
      await call(SENDER, BRIDGE, "storage_deposit", { account_id: waitingFor(2n * NEAR) }, NEAR / 100n);
      expect((await funded).names).toEqual(["InitTransferEvent"]);
      expect(await balance(WNEAR, sender)).toBe(before - 2n * NEAR);
      expect(await available(BRIDGE)).toBe(bridgeStorage);
    });

    it("can have its token fee raised only by its sender, and its native fee by anyone", async () => {
      const { call, view } = bench();
      const transfer_id = idOf(await send({ recipient: `base:${PAYEE}`, fee: "10" }));
      const update = (signer, fee, native_fee, deposit) =>
        call(signer, BRIDGE, "update_transfer_fee", { transfer_id, fee: { Fee: { fee, native_fee } } }, deposit);
      expect((await update("issuer.test.near", "11", "0")).errors).toContain("ERR_SENDER_CAN_UPDATE_TOKEN_FEE_ONLY");
      expect((await update(SENDER, "9", "0")).errors).toContain("ERR_INVALID_FEE");
      expect((await update("issuer.test.near", "10", "5", 4n)).errors).toContain("ERR_INVALID_ATTACHED_DEPOSIT");
      await update("issuer.test.near", "10", "5", 5n);
      await update(SENDER, "11", "5");
      expect((await view("get_transfer_message", { transfer_id })).fee).toEqual({ fee: "11", native_fee: "5" });
    });
  });

  describe("the bridge's storage prices", () => {
    it.each([
      ["account", 1_410_000_000_000_000_000_000n],
      ["init_transfer", 4_690_000_000_000_000_000_000n],
      ["fin_transfer", 1_140_000_000_000_000_000_002n],
      ["bind_token", 5_370_000_000_000_000_000_000n],
      ["deploy_token", 7_710_000_000_000_000_000_000n],
    ])("are the real one's for %s", async (operation, price) => {
      expect(await bench().view(`required_balance_for_${operation}`, {})).toBe(`${price}`);
    });
  });

  describe("the MPC signer", () => {
    it("gives another caller a valid signature, but not by the bridge's key", async () => {
      const hash = `0x${"07".repeat(32)}`;
      const request = { payload: [...hexToBytes(hash)], path: "bridge-1", key_version: 0 };
      const signerOf = async (caller) => {
        const { outcome } = await bench().call(caller, "v1.signer-prod.testnet", "sign", { request }, 1n);
        return recoverAddress({ hash, signature: signatureBytes(returnValue(outcome)) });
      };
      expect(await signerOf(BRIDGE)).toBe(mpcAddress());
      expect(await signerOf(SENDER)).not.toBe(mpcAddress());
    });
  });

  describe("the EVM bridge", () => {
    it("refuses a wrong fee or value", async () => {
      const { eth, base } = bench().evm;
      const start = (chain, token, fee, value) =>
        chain.bridge("initTransfer", [token, 100n, fee, 3n, "near:x.near", ""], value);
      await expect(start(eth, eth.address, 100n, 3n)).rejects.toThrow("InvalidFee");
      await expect(start(eth, zeroAddress, 1n, 103n)).rejects.toThrow("InvalidFee");
      await expect(start(eth, eth.address, 0n, 4n)).rejects.toThrow("InvalidValue");
      await expect(start(eth, zeroAddress, 0n, 102n)).rejects.toThrow("underflow");
      await expect(start(base, zeroAddress, 0n, 103n)).rejects.toThrow("invalid fee");
      expect((await start(base, zeroAddress, 0n, 103n + WORMHOLE_FEE)).status).toBe("success");
    });

    it("deploys a token once, only as signed, with at most 18 decimals", async () => {
      const { evm, call, wnear, view } = bench();
      const { events } = await call(SENDER, BRIDGE, "log_metadata", { token_id: WNEAR }, 1n);
      const { signature, metadata_payload } = events.LogMetadataEvent;
      const deploy = (changes) =>
        evm.eth.bridge("deployToken", [signatureBytes(signature), { ...metadata_payload, ...changes }]);
      await expect(deploy({ token: "other.testnet" })).rejects.toThrow("InvalidSignature");
      await expect(deploy({})).rejects.toThrow("ERR_TOKEN_EXIST");
      await expect(evm.eth.bridge("logMetadata", [wnear.eth.slice(4)])).rejects.toThrow("ERR_TOKEN_EXIST");
      expect(await view("get_token_decimals", { address: wnear.eth })).toEqual({ decimals: 18, origin_decimals: 24 });
    });
  });
}
