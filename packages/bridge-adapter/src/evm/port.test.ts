import { TransactionPendingError } from "@estuary/amm-client";
import { numberToHex, pad } from "viem";
import { expect, test } from "vitest";
import { Refusal } from "../../test/local-service.ts";
import { mainnet } from "../presets.ts";
import { chainWith, config, metadataLogs, SENDER, scanAll, TOKEN, transferLogs } from "./test/mock-chain.ts";

test("a scan finds each final transfer once, within the node's range limit", async () => {
  const blocks = [7_000, 7_499, 7_500, ...Array.from({ length: 60 }, (_, i) => 9_000 + i), 10_000, 10_001];
  const { port } = await chainWith(Object.fromEntries(blocks.map((block, i) => [block, transferLogs(i)])), {
    firstBlock: 7_000,
  });
  const { transfers, cursor } = await scanAll(port);
  expect(transfers.map(({ txHash }) => Number(txHash))).toEqual(blocks.slice(0, -1));
  expect(cursor).toBe("10001");
  expect(await port.scanTransfers(cursor)).toEqual({ transfers: [], cursor, caughtUp: true });
  expect(await port.getLatestCursor()).toBe(cursor);
});

test("each transfer of a transaction gets its own Wormhole message, and a lookalike is ignored", async () => {
  const { port } = await chainWith({ 5: [...transferLogs(1), ...transferLogs(7, SENDER), ...transferLogs(2)] });
  const { status, events } = await port.getTransaction(pad("0x5"));
  expect(status).toBe("final");
  expect(events.map(({ originNonce, proof }) => [originNonce, proof.sequence])).toEqual([
    [1n, 501n],
    [2n, 502n],
  ]);
  expect(events[0]).toMatchObject({
    sender: `base:${SENDER}`,
    token: `base:${TOKEN}`,
    amount: 9n,
    fee: 1n,
    recipient: "near:a.near",
    message: "hi",
    proof: { chainId: 30, emitter: pad(config.bridge.toLowerCase()).slice(2) },
  });
});

test("a transaction is not final early, nor when its block has been replaced", async () => {
  const { port } = await chainWith({ 10001: transferLogs(1) });
  expect((await port.getTransaction(pad(numberToHex(10_001)))).status).toBe("included");
  expect(await port.getTransaction(pad("0x6"))).toBeNull();

  const replaced = { eth_getBlockByNumber: () => ({ number: "0x100", hash: pad("0xdead"), timestamp: "0x10" }) };
  const { port: stale } = await chainWith({ 5: transferLogs(1) }, { overrides: replaced });
  expect(await stale.getTransaction(pad("0x5"))).toEqual({ status: "pending", events: [] });
});

test("a scan fails rather than pass a transfer that it cannot read", async () => {
  const { port } = await chainWith({ 5: transferLogs(1) }, { overrides: { eth_getTransactionReceipt: () => null } });
  await expect(port.scanTransfers()).rejects.toMatchObject({ code: "SERVICE_UNAVAILABLE" });
  const { port: otherCore } = await chainWith({ 5: transferLogs(1).slice(1) });
  await expect(otherCore.scanTransfers()).rejects.toMatchObject({ code: "BAD_NETWORK" });
});

test("a search pages back when the node refuses the whole range, and gives up in bounded requests", async () => {
  const { port, node } = await chainWith({ 995000: metadataLogs() }, { finalized: 1_000_000 });
  expect(await port.findLogMetadata(`base:${TOKEN}`)).toMatchObject({ txHash: pad(numberToHex(995_000)) });
  node.calls.length = 0;
  expect(await port.findLogMetadata(`base:${SENDER}`)).toBeNull();
  expect(node.callsTo("eth_getLogs").length).toBeLessThan(30);
});

test("a URL that serves another chain is refused", async () => {
  const { port } = await chainWith({}, { overrides: { eth_chainId: () => "0x1" } });
  await expect(port.getLatestCursor()).rejects.toThrow("The RPC URL for Base serves chain 1, not 8453.");
});

test("a node's error is not mistaken for a missing token", async () => {
  const answering = (reply) => ({ overrides: { eth_call: () => Promise.reject(new Refusal(reply)) } });
  const limited = await chainWith({}, answering({ code: -32005, message: "rate limit exceeded" }));
  await expect(limited.port.getTokenDetails(`base:${TOKEN}`)).rejects.toMatchObject({ code: "SERVICE_UNAVAILABLE" });
  const reverting = await chainWith({}, answering({ code: 3, message: "execution reverted" }));
  await expect(reverting.port.getTokenDetails(`base:${TOKEN}`)).rejects.toMatchObject({ code: "NOT_A_TOKEN" });
});

test("a scan does not pass a transfer in a final block that the node serving logs has yet to get", async () => {
  const heads = { finalized: 1_000, logs: 990 };
  const overrides = {
    eth_getBlockByNumber: () => ({ number: numberToHex(heads.finalized) }),
    eth_getLogs: ([{ fromBlock, toBlock }]) =>
      Number(fromBlock) <= 995 && 995 <= Math.min(Number(toBlock), heads.logs)
        ? [{ blockNumber: numberToHex(995), transactionHash: pad(numberToHex(995)) }]
        : [],
  };
  const { port } = await chainWith(
    { 995: transferLogs(1) },
    { overrides, scanLagBlocks: mainnet.evm.pol.scanLagBlocks },
  );
  const early = await scanAll(port);
  Object.assign(heads, { finalized: 1_100, logs: 1_090 });
  expect((await scanAll(port, early.cursor)).transfers).toMatchObject([{ originNonce: 1n }]);
});

const FUNDED = {
  eth_getBalance: () => "0xffffffff",
  eth_gasPrice: () => "0x1",
  eth_estimateGas: () => "0x5208",
  // Base's fee for the data.
  eth_call: () => pad("0x1"),
};
const CALL = { chain: "base", chainId: config.chainId, to: TOKEN, data: "0x", value: 0n };

test("a send reports the hash of a transaction that may have gone out", async () => {
  const { port } = await chainWith({}, { overrides: FUNDED });
  const evm = { address: SENDER, sendTransaction: () => Promise.reject(new TransactionPendingError("0x5")) };
  const hashes = [];
  await expect(port.send(CALL, { evm }, (hash) => hashes.push(hash))).rejects.toMatchObject({ code: "PENDING" });
  expect(hashes).toEqual(["0x5"]);
});

test("a send waits for the block of a preconfirmed receipt, so that the next step sees its effect", async () => {
  let latest = 2;
  const overrides = { ...FUNDED, eth_getBlockByNumber: () => ({ number: numberToHex(++latest) }) };
  const { port } = await chainWith({ 5: [] }, { overrides });
  const evm = { address: SENDER, sendTransaction: async () => pad("0x5") };
  await port.send(CALL, { evm });
  expect(latest).toBe(5);
});

const [SHORT_FORM, FULL_FORM] = ["0xea3418bb", "0xb32a3db0"];

test.each([
  ["has only the form without a message", { [SHORT_FORM]: "runs" }, [], SHORT_FORM],
  ["has only that form, and refuses the signature", { [SHORT_FORM]: "0x8baa579f" }, [], SHORT_FORM],
  ["has been upgraded", { [FULL_FORM]: "runs" }, [], FULL_FORM],
  ["would drop a message", { [SHORT_FORM]: "runs" }, [1], FULL_FORM],
])("a delivery fits a bridge that %s", async (_, functions, message, selector) => {
  function eth_call([{ to, data }]) {
    if (to === config.proof.core) return pad("0x0");
    const answer = functions[data.slice(0, 10)];
    if (answer === "runs") return "0x";
    throw new Refusal({ code: 3, message: "execution reverted", data: answer ?? "0x" });
  }
  const { port } = await chainWith({}, { overrides: { eth_call } });
  const payload = {
    destinationNonce: 3n,
    transferId: { originChain: "near", originNonce: 9n },
    token: `base:${TOKEN}`,
    amount: 5n,
    recipient: `base:${SENDER}`,
    feeRecipient: null,
    message: Uint8Array.from(message),
  };
  const { data } = await port.prepareFinalization({ payload, signature: new Uint8Array(65) }, `base:${SENDER}`);
  expect(data.slice(0, 10)).toBe(selector);
});
