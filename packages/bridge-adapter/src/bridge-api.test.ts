import { BridgeAPI } from "@omni-bridge/core";
import { expect, test } from "vitest";
import { serve } from "../test/local-service.ts";
import { createHostedIndex, getHostedFee } from "./bridge-api.ts";

const id = { originChain: "base", originNonce: 7n };
const onNear = (hash) => ({ NearReceipt: { block_height: 1, block_timestamp_seconds: 1, transaction_hash: hash } });
const v4Stage = (hash) => ({
  transaction_hash: hash,
  chain: "Near",
  timestamp_seconds: 1,
  details: { type: "near", block_height: 1, receipt_id: "r" },
});

test("a fee is asked for and read as the SDK's client does it", async () => {
  const api = await serve({
    "/api/v3/transfer-fee": () => ({
      native_token_fee: 3.5e13,
      transferred_token_fee: "110000",
      usd_fee: 0.11,
      insufficient_utxo: false,
    }),
  });
  const transfer = {
    sender: "near:a.near",
    recipient: `base:0x${"1".repeat(40)}`,
    token: "near:wrap.near",
    amount: 10n ** 24n,
  };
  const ours = await getHostedFee(api.url, transfer);
  const theirs = await new BridgeAPI("mainnet", { baseUrl: api.url }).getFee(...Object.values(transfer));
  expect(ours).toEqual({ nativeFee: theirs.native_token_fee, tokenFee: BigInt(theirs.transferred_token_fee) });
  expect(api.calls[0]).toEqual(api.calls[1]);
});

test("a fee of the wrong shape is an error, not zero", async () => {
  const api = await serve({ "/api/v3/transfer-fee": () => ({ native_token_fee: null }) });
  await expect(getHostedFee(api.url, { amount: 1n })).rejects.toMatchObject({ code: "BAD_RESPONSE" });
});

test("a transfer's stages are read from v3 where v4 is not served", async () => {
  const transfer = {
    id: { origin_chain: "Base", kind: { Nonce: 7 } },
    initialized: null,
    fast_finalised_on_near: null,
    fast_finalised: null,
    claimed: null,
    utxo_transfer: null,
    updated_fee: [],
    finalised_on_near: onNear("arrival"),
    signed: onNear("signature"),
    finalised: { Solana: { slot: 1, signature: "delivery" } },
    transfer_message: {
      token: "t",
      amount: "1",
      sender: "s",
      recipient: "sol:x",
      fee: { fee: "0", native_fee: "0" },
      msg: "",
    },
  };
  const api = await serve({ "/api/v3/transfers/transfer": () => [transfer] });
  await new BridgeAPI("mainnet", { baseUrl: api.url }).getTransfer({ originChain: "Base", originNonce: 7 });
  const index = createHostedIndex(api.url);
  expect([await index.findFinalisation(id), await index.findSignature(id), await index.findDelivery(id)]).toEqual([
    "arrival",
    "signature",
    "delivery",
  ]);
  expect(api.calls.at(-1)).toEqual(api.calls[0]);
});

test("in v4, a fast relayer's advance is the arrival, and an unknown transfer has no stages", async () => {
  const transfer = {
    recipient: "near:estuary.near",
    status: "SomethingNew",
    signed: [],
    fast_finalised: v4Stage("advance"),
    finalised: v4Stage("proof"),
  };
  const api = await serve({
    "/api/v4/transfers/transfer": (query) => ({ transfers: query.origin_nonce === "7" ? [transfer] : [] }),
  });
  const index = createHostedIndex(api.url);
  expect(await index.findFinalisation(id)).toBe("advance");
  expect(await index.findSignature(id)).toBeNull();
  expect(await index.findFinalisation({ ...id, originNonce: 8n })).toBeNull();
});
