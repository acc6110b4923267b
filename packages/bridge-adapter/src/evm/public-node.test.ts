// The port against nodes that behave as the free public ones are reported to.
import { numberToHex, pad } from "viem";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Refusal } from "../../test/local-service.ts";
import { mainnet } from "../presets.ts";
import { chainWith, metadataLogs, SENDER, scanAll, TOKEN, transferLogs } from "./test/mock-chain.ts";

const ARCHIVE = { status: 403, code: -32602, message: "Archive requests require a personal token." };
const WINDOW = 128;
const hashOf = (block) => pad(numberToHex(block));

/** Serves logs, state and receipts for its newest blocks only. `transfers` are the blocks that have one. */
async function shortNode(transfers, { logs = {}, hides, ...settings } = {}) {
  const head = { latest: 10_000 };
  const served = (block) => {
    if (Number(block) <= head.latest - WINDOW) throw new Refusal(ARCHIVE);
  };
  const overrides = (full) => ({
    eth_getBlockByNumber: ([tag]) =>
      full.eth_getBlockByNumber([{ latest: head.latest, finalized: head.latest - 2 }[tag] ?? tag]),
    eth_getLogs: (args) => served(args[0].fromBlock) ?? (hides?.() ? [] : full.eth_getLogs(args)),
    eth_getTransactionReceipt: (args) => served(args[0]) ?? full.eth_getTransactionReceipt(args),
    eth_call: ([, block]) => served(block) ?? pad(numberToHex(transfers.filter((at) => at <= Number(block)).length)),
  });
  const byBlock = Object.fromEntries(transfers.map((block, index) => [block, transferLogs(index + 1)]));
  return { head, ...(await chainWith({ ...byBlock, ...logs }, { overrides, ...settings })) };
}

describe("a node with a 128-block window", () => {
  test("lets a scan 200 blocks behind advance, when the bridge's count shows that it missed nothing", async () => {
    const { port, head } = await shortNode([9_000, 10_150]);
    const start = await port.getLatestCursor();
    head.latest += 200;
    const { transfers, cursor } = await scanAll(port, start);
    expect(transfers).toMatchObject([{ originNonce: 2n }]);
    head.latest += 5_000;
    expect(await scanAll(port, cursor)).toEqual({ transfers: [], cursor: await port.getLatestCursor() });
  });

  test.each([
    ["a transfer is out of reach", (port) => port.getLatestCursor()],
    ["its cursor has no count", () => "9999"],
  ])("stops a scan if %s, names the setting, and says where to go on", async (_, getCursor) => {
    const { port, head } = await shortNode([10_010, 10_150]);
    const start = await getCursor(port);
    head.latest += 200;
    const error = await port.scanTransfers(start).catch((refusal) => refusal);
    expect(error.message).toMatch(/does not serve older logs: "Archive.*blocks 9999 to .*Set endpoints\.base/);
    expect((await scanAll(port, error.resumeAt)).transfers).toMatchObject([{ originNonce: 2n }]);
  });

  test("serves the scan at the lag of BNB Chain's preset", async () => {
    const { port, head } = await shortNode([10_005], { scanLagBlocks: mainnet.evm.bnb.scanLagBlocks });
    const start = await port.getLatestCursor();
    head.latest += 70;
    expect((await scanAll(port, start)).transfers).toMatchObject([{ originNonce: 1n }]);
  });

  test("cannot leave a transfer out of its logs unnoticed", async () => {
    let isBehind = true;
    const { port, head } = await shortNode([10_005], { hides: () => isBehind });
    const start = await port.getLatestCursor();
    head.latest += 20;
    await expect(port.scanTransfers(start)).rejects.toThrow(/left transfers out of its logs/);
    isBehind = false;
    expect((await scanAll(port, start)).transfers).toHaveLength(1);
  });

  test("is searched to the window's edge, and no further", async () => {
    const { port, head, node } = await shortNode([], { logs: { 9875: metadataLogs() } });
    expect(await port.findLogMetadata(`base:${TOKEN}`)).toMatchObject({ txHash: hashOf(9_875) });
    head.latest += 10;
    node.calls.length = 0;
    expect(await port.findLogMetadata(`base:${TOKEN}`)).toBeNull();
    expect(node.callsTo("eth_getLogs").length).toBeLessThan(30);
  });

  test("is not asked again for a final transfer, and the error for one never seen names the setting", async () => {
    const { port, head } = await shortNode([9_990, 9_991]);
    const seen = await port.getTransaction(hashOf(9_990));
    head.latest += 200;
    expect(await port.getTransaction(hashOf(9_990))).toEqual(seen);
    await expect(port.getTransaction(hashOf(9_991))).rejects.toThrow(/older receipts.*endpoints\.base/);
  });
});

test.each([
  ["refuses the receipt of one that is pending", () => Promise.reject(new Refusal(ARCHIVE)), null, "pending"],
  ["has pruned the receipt of an old one", () => null, "0x5", /no longer its receipt.*endpoints\.base/],
])("a transaction is told apart on a node that %s", async (_, eth_getTransactionReceipt, blockNumber, expected) => {
  const overrides = { eth_getTransactionReceipt, eth_getTransactionByHash: () => ({ blockNumber }) };
  const { port } = await chainWith({}, { overrides });
  expect(await port.getTransaction(hashOf(5)).then(({ status }) => status, String)).toMatch(expected);
});

describe.each([
  ["a 500", () => Promise.reject(new Refusal({ status: 500 }))],
  ["a 403", () => Promise.reject(new Refusal({ status: 403 }))],
  ["silence", () => new Promise(() => {})],
])("a node that answers a wide query with %s", (name, choke) => {
  function chokingNode(logsByBlock, settings) {
    if (name === "silence") {
      const timeout = AbortSignal.timeout.bind(AbortSignal);
      const shortened = vi.spyOn(AbortSignal, "timeout").mockImplementation(() => timeout(400));
      onTestFinished(() => shortened.mockRestore());
    }
    const overrides = (full) => ({
      eth_getLogs: (args) => (args[0].toBlock - args[0].fromBlock >= 300 ? choke() : full.eth_getLogs(args)),
    });
    return chainWith(logsByBlock, { overrides, ...settings });
  }

  test("is searched in pages, newest first", async () => {
    const { port, node } = await chokingNode({ 9000: metadataLogs() });
    expect(await port.findLogMetadata(`base:${TOKEN}`)).toMatchObject({ txHash: hashOf(9_000) });
    const starts = node.callsTo("eth_getLogs").map(([{ fromBlock }]) => Number(fromBlock));
    expect(starts[0]).toBe(8_601);
    expect(starts.filter((start) => start === 0)).toHaveLength(1);
  });

  test("is scanned in pages", async () => {
    const { port } = await chokingNode({ 7100: transferLogs(1), 9900: transferLogs(2) }, { firstBlock: 7_000 });
    expect((await scanAll(port)).transfers).toHaveLength(2);
  });
});

test("a rate limit is not taken for a range that is too wide", async () => {
  const eth_getLogs = () => Promise.reject(new Refusal({ status: 429, headers: { "retry-after": "60" } }));
  const { port, node } = await chainWith({}, { overrides: { eth_getLogs } });
  await expect(port.findLogMetadata(`base:${SENDER}`)).rejects.toThrow(/limiting requests/);
  expect(node.callsTo("eth_getLogs")).toHaveLength(1);
});
