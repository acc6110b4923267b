import { numberToHex, pad } from "viem";
import { expect, test } from "vitest";
import { localised, Refusal, serve } from "../../test/local-service.ts";
import { createBridgeAdapter } from "../adapter.ts";
import { mainnet } from "../presets.ts";
import { deliver } from "./outbound.ts";

test("a delivery whose signature the node has pruned names the transaction and the remedy", async () => {
  const { url } = await serve({
    eth_chainId: () => numberToHex(mainnet.evm.base.chainId),
    eth_call: () => pad("0x0"),
    tx: () => Promise.reject(new Refusal({ code: -32000, cause: { name: "UNKNOWN_TRANSACTION" } })),
  });
  const adapter = createBridgeAdapter(localised(mainnet, url));
  const recipient = `base:0x${"ab".repeat(20)}`;
  const transfer = { originChain: "near", originNonce: "1", destinationNonce: "2", recipient };
  expect(await deliver({ adapter, signers: {} }, transfer, "OldHash")).toEqual({
    status: "waiting",
    reason: expect.stringMatching(/OldHash.*archival/),
  });
});
