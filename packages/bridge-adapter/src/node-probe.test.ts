import { numberToHex, pad } from "viem";
import { expect, test } from "vitest";
import { localised, nearHandlers, Refusal, serve } from "../test/local-service.ts";
import { createBridgeAdapter } from "./adapter.ts";
import { probeNodes } from "./node-probe.ts";
import { mainnet } from "./presets.ts";

const HEAD = 20_000_000;
const ARCHIVE = { status: 403, code: -32602, message: "Archive requests require a personal token." };
const hoursAgo = (hours) => new Date(Date.UTC(2026, 0, 9) - hours * 3_600_000).toISOString();
const nearKeeping = (hours) => () => ({
  sync_info: {
    earliest_block_height: 150_000_000,
    earliest_block_time: hoursAgo(hours),
    latest_block_time: hoursAgo(0),
  },
});

const NODE = {
  ...nearHandlers({ get_config: () => ({ hashes_gc_threshold: 51_000 }) }),
  status: nearKeeping(36),
  eth_chainId: () => "0x1",
  eth_getBlockByNumber([tag]) {
    const number = tag === "finalized" ? HEAD : Number(tag);
    return {
      number: numberToHex(number),
      timestamp: numberToHex(12 * number),
      transactions: [pad(numberToHex(number))],
    };
  },
  eth_getLogs: ([{ address }]) => (address === "0xtoken" ? [{}] : []),
  eth_getTransactionReceipt: ([hash]) => ({ blockNumber: numberToHex(Number(hash)), logs: [{ address: "0xtoken" }] }),
  eth_getBlockReceipts: () => [{}],
  getFirstAvailableBlock: () => 300_000_000,
  getSlot: () => 300_300_000,
  getSignaturesForAddress: () => [],
};

async function probe(overrides, chains) {
  const node = await serve({ ...NODE, ...overrides });
  const network = localised({ ...mainnet, evm: { eth: mainnet.evm.eth } }, node.url);
  return { node, probes: await probeNodes(createBridgeAdapter(network), chains) };
}

test("nodes that keep enough pass, Ethereum's for as far back as the light client reaches", async () => {
  const { node, probes } = await probe({});
  expect(probes).toMatchObject(["near", "eth", "sol"].map((chain) => ({ chain, ok: true, problem: null, fix: null })));
  expect(node.callsTo("eth_getBlockReceipts")).toEqual([[numberToHex(HEAD - 51_000)]]);
});

const refuse = (reply) => () => Promise.reject(new Refusal(reply));

test.each([
  ["eth", { eth_getLogs: refuse(ARCHIVE) }, /does not serve older logs/],
  ["eth", { eth_getLogs: () => [] }, /has no logs of block/],
  ["eth", { eth_getTransactionReceipt: refuse(ARCHIVE) }, /does not serve older receipts/],
  ["eth", { eth_getTransactionReceipt: () => null }, /has no receipts of block/],
  ["eth", { eth_getBlockReceipts: refuse({ code: -32601, message: "method not found" }) }, /method not found/],
  ["eth", { eth_chainId: () => "0x5" }, /serves chain 5/],
  ["sol", { getFirstAvailableBlock: () => 300_290_000 }, /only its last 10000 slots/],
  ["sol", { getSignaturesForAddress: refuse({ code: -32011, message: "history is not available" }) }, /not available/],
  ["near", { status: nearKeeping(3) }, /only its last 3 hours/],
])("a node of %s fails with its cause and the setting: %#", async (chain, overrides, problem) => {
  const [found] = (await probe(overrides, [chain])).probes;
  expect(found).toMatchObject({ ok: false, problem: expect.stringMatching(problem) });
  expect(found.fix).toContain(`endpoints.${chain}`);
});
