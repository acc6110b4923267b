// Deliveries against a node whose pool has Geth's rules: a transaction waits while its fee is below the base fee or an
// earlier nonce is missing, and is replaced only by one that raises both of its fees by a tenth.
import {
  encodeAbiParameters,
  encodeEventTopics,
  keccak256,
  numberToHex,
  pad,
  parseAbiParameters,
  parseGwei,
  parseTransaction,
} from "viem";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { localised, Refusal, serve } from "../../test/local-service.ts";
import { createBridgeAdapter } from "../adapter.ts";
import { BRIDGE_ABI } from "../evm/abi.ts";
import { evmKeySigner } from "../evm/key-signer.ts";
import { mainnet } from "../presets.ts";
import { createMemoryBidStore } from "./bids.ts";
import { createDispatch } from "./dispatch.ts";

const { bridge } = mainnet.evm.eth;
const KEY = `0x${"11".repeat(32)}`;
const gwei = (amount) => parseGwei(String(amount));
const FIN_TRANSFER = {
  address: bridge,
  topics: encodeEventTopics({ abi: BRIDGE_ABI, eventName: "FinTransfer", args: { originChain: 1, originNonce: 1n } }),
  data: encodeAbiParameters(parseAbiParameters("address, uint128, address, string"), [bridge, 1n, bridge, ""]),
};

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => vi.useRealTimers());
});
const pass = (seconds) => vi.setSystemTime(Date.now() + seconds * 1000);

async function startChain({ hidesPool = false } = {}) {
  const chain = { baseFee: gwei(10), balance: 10n ** 18n, pool: new Map(), mined: [], accepted: [], paid: new Set() };
  const refuse = (message, code = -32000) => Promise.reject(new Refusal({ code, message }));
  chain.mine = () => {
    while (chain.pool.get(chain.mined.length)?.maxFeePerGas >= chain.baseFee) {
      const next = chain.pool.get(chain.mined.length);
      chain.pool.delete(next.nonce);
      chain.mined.push({ ...next, reverted: chain.paid.has(next.data) });
      if (next.data) chain.paid.add(next.data);
    }
  };
  const { url } = await serve({
    eth_chainId: () => "0x1",
    eth_gasPrice: () => numberToHex(chain.baseFee),
    eth_maxPriorityFeePerGas: () => numberToHex(gwei(1)),
    eth_getBalance: () => numberToHex(chain.balance),
    eth_getBlockByNumber: () => ({
      number: "0x9",
      hash: pad("0x9"),
      timestamp: "0x1",
      baseFeePerGas: numberToHex(chain.baseFee),
    }),
    eth_estimateGas: ([{ data }]) => (chain.paid.has(data) ? refuse("execution reverted", 3) : numberToHex(100_000)),
    eth_getTransactionCount([, tag]) {
      let count = chain.mined.length;
      while (tag === "pending" && !hidesPool && chain.pool.has(count)) count++;
      return numberToHex(count);
    },
    eth_getTransactionByHash: ([hash]) =>
      [...chain.pool.values(), ...chain.mined].some((each) => each.hash === hash) ? {} : null,
    eth_getTransactionReceipt([hash]) {
      const found = chain.mined.find((each) => each.hash === hash);
      const place = { transactionHash: hash, blockNumber: "0x9", blockHash: pad("0x9") };
      return found
        ? { ...place, status: found.reverted ? "0x0" : "0x1", logs: found.data ? [FIN_TRANSFER] : [] }
        : null;
    },
    eth_sendRawTransaction([raw]) {
      const sent = { ...parseTransaction(raw), hash: keccak256(raw) };
      sent.nonce ??= 0;
      const old = chain.pool.get(sent.nonce);
      if (sent.nonce < chain.mined.length) return refuse("nonce too low");
      if (old?.hash === sent.hash) return refuse("already known");
      if (sent.gas * sent.maxFeePerGas > chain.balance) return refuse("insufficient funds for gas * price + value");
      const isCheap = (fee) => sent[fee] * 10n < old[fee] * 11n;
      if (old && ["maxFeePerGas", "maxPriorityFeePerGas"].some(isCheap))
        return refuse("replacement transaction underpriced");
      chain.pool.set(sent.nonce, sent);
      chain.accepted.push(sent);
      return chain.losesAnswers ? Promise.reject(new Refusal({ status: 502 })) : sent.hash;
    },
  });
  const network = { ...localised(mainnet, url), pollIntervalMs: 1 };
  const adapter = createBridgeAdapter(network);
  const port = await adapter.port("eth");
  const call = (number) => ({ chain: "eth", chainId: 1, to: bridge, data: pad(numberToHex(number)), value: 0n });
  const store = createMemoryBidStore();
  const evm = evmKeySigner(network, KEY);

  /** A new process, with the same store. */
  function start(options = {}, signer = evm) {
    const dispatch = createDispatch(adapter, { evm: signer }, { bids: store, ...options });
    return { ...dispatch, deliver: (number) => dispatch.send(port, `near:${number}`, async () => call(number)) };
  }
  return { chain, start, evm, call, network };
}

const minedOf = (chain) => chain.mined.map(({ data }) => (data ? Number(data) : "blank"));

test.each([false, true])(
  "three deliveries left far below the base fee are replaced at their nonces (hidden pool: %s)",
  async (hidesPool) => {
    const { chain, start } = await startChain({ hidesPool });
    const first = start();
    await Promise.all([1, 2, 3].map(first.deliver));
    chain.baseFee = 4n * chain.pool.get(0).maxFeePerGas;
    chain.mine();
    expect(await first.deliver(1)).toMatch(/is waiting for a block on Ethereum/);
    expect(chain.accepted).toHaveLength(3);

    pass(660);
    const restarted = start();
    expect(await restarted.getGasStatus("eth")).toEqual({ price: gwei(85), cap: gwei(200), stuck: 3 });
    await Promise.all([1, 2, 3].map(restarted.deliver));
    chain.mine();
    expect(await Promise.all([1, 2, 3].map(restarted.deliver))).toEqual([null, null, null]);
    expect(chain.accepted.map(({ nonce }) => nonce)).toEqual([0, 1, 2, 0, 1, 2]);
    expect(minedOf(chain).sort()).toEqual([1, 2, 3]);
    expect(await restarted.hashesOf("eth", `near:${minedOf(chain)[0]}`)).toEqual([
      chain.mined[0].hash,
      chain.accepted[0].hash,
    ]);
  },
);

test("no bid passes the cap, and deliveries go on when gas falls to it", async () => {
  const { chain, start } = await startChain();
  const relayer = start({ maxFeeGwei: { eth: 50 } });
  await relayer.deliver(1);
  chain.baseFee = gwei(84);
  pass(60);
  for (const number of [1, 2])
    expect(await relayer.deliver(number)).toMatch(/costs 85 gwei, above the relayer's cap of 50/);
  expect(chain.accepted).toHaveLength(1);

  // Twice this is just below the cap, from where no raise would be taken.
  chain.baseFee = gwei(23.5);
  pass(60);
  for (const number of [1, 2]) await relayer.deliver(number);
  chain.baseFee = gwei(49);
  chain.mine();
  expect(chain.mined.map(({ maxFeePerGas }) => maxFeePerGas)).toEqual([gwei(50), gwei(50)]);
});

test("a chain that makes no blocks does not run the tip up to the cap", async () => {
  const { chain, start } = await startChain();
  const relayer = start();
  for (let minute = 0; minute < 30; minute++, pass(60)) await relayer.deliver(1);
  expect(chain.pool.get(0).maxPriorityFeePerGas).toBeGreaterThan(gwei(1));
  expect(chain.pool.get(0).maxPriorityFeePerGas).toBeLessThan(gwei(5));
});

test("a stuck transaction that is not in the store is cleared, once it has held a delivery up for long", async () => {
  const { chain, start, evm, call } = await startChain();
  await evm.sendTransaction(call(9));
  chain.baseFee = gwei(84);
  const relayer = start();
  for (let minute = 0; minute < 3; minute++, pass(60)) await relayer.deliver(1);
  expect(Number(chain.pool.get(0).data)).toBe(9);
  for (let minute = 0; minute < 2; minute++, pass(60)) await relayer.review("eth");
  chain.mine();
  expect(minedOf(chain)).toEqual(["blank", 1]);
});

test("a delivery that somebody else has made gives its nonce to a blank, not to a revert", async () => {
  const { chain, start, call } = await startChain();
  const relayer = start();
  for (const number of [1, 2]) await relayer.deliver(number);
  chain.baseFee = gwei(84);
  chain.paid.add(call(1).data);
  pass(60);
  await relayer.review("eth");
  chain.mine();
  expect(minedOf(chain)).toEqual(["blank", 2]);
});

test("one that the node loses is sent again as it was, and one that reverts is reported", async () => {
  const { chain, start, call } = await startChain();
  const relayer = start();
  await relayer.deliver(1);
  chain.pool.clear();
  await relayer.deliver(1);
  expect(chain.accepted[1].hash).toBe(chain.accepted[0].hash);
  chain.paid.add(call(1).data);
  chain.mine();
  await expect(relayer.deliver(1)).rejects.toMatchObject({ code: "TRANSACTION_FAILED" });
});

test("servers that share a key and a store give each delivery one nonce, though answers are lost", async () => {
  const { chain, start } = await startChain({ hidesPool: true });
  chain.losesAnswers = true;
  await Promise.all([start(), start()].flatMap((server) => [1, 2, 3].map(server.deliver)));
  chain.mine();
  expect(minedOf(chain).sort()).toEqual([1, 2, 3]);
});

test("a server with another key leaves a delivery alone until its sender has gone quiet", async () => {
  const { start, network } = await startChain();
  await start().deliver(1);
  const other = start({}, evmKeySigner(network, `0x${"22".repeat(32)}`));
  await other.deliver(1);
  expect(await other.hashesOf("eth", "near:1")).toHaveLength(1);
  pass(600);
  await other.deliver(1);
  expect(await other.hashesOf("eth", "near:1")).toHaveLength(2);
});

test("a poor key bids what it can cover, and an empty one takes no nonce", async () => {
  const { chain, start } = await startChain();
  const relayer = start();
  chain.balance = 125_000n * gwei(5);
  await expect(relayer.deliver(1)).rejects.toMatchObject({ code: "INSUFFICIENT_GAS" });
  chain.balance = 125_000n * gwei(15);
  await relayer.deliver(2);
  expect(chain.accepted).toMatchObject([{ nonce: 0, maxFeePerGas: gwei(15) }]);
});

test("a wrapped signer is not bypassed, nor asked twice while its delivery waits", async () => {
  const { chain, start, evm } = await startChain();
  const sendTransaction = vi.fn(evm.sendTransaction);
  const relayer = start({}, { ...evm, sendTransaction });
  const first = relayer.deliver(1);
  await vi.waitFor(async () => expect(await relayer.hashesOf("eth", "near:1")).toHaveLength(1), { timeout: 30_000 });
  expect(await relayer.deliver(1)).toMatch(/is waiting for a block/);
  chain.mine();
  expect(await first).toBeNull();
  expect(sendTransaction).toHaveBeenCalledOnce();
});
