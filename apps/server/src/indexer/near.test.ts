import { afterAll, beforeAll, expect, it } from "vitest";
import { story } from "../../../../tests/story.ts";
import { EXCHANGE, eventLog, START_TIME, startFakeChain } from "../../test/fake-chain.ts";
import { A, B, poolLog, serveChain, swapLog } from "../../test/fake-exchange.ts";
import { eventually, readAll } from "../../test/waiting.ts";

const U128_MAX = 2n ** 128n - 1n;
const API_KEY = "secret-api-key";
let chain, server, api;

beforeAll(async () => {
  chain = await startFakeChain();
  chain.apiKey = API_KEY;
  chain.add([{ logs: [0, 1, 2, 3, 4, 5].map((id) => poolLog(id)) }]);
  server = await serveChain(chain, { endpoints: { blocks: `${chain.network.near.blocksUrl}/?apiKey=${API_KEY}` } });
  api = server.api;
});
afterAll(async () => {
  await server?.stop();
  await chain?.stop();
});

const amountsIn = async (pool) => (await api.getSwaps({ pool })).items.map((swap) => swap.amountIn);

const step = story();

step("makes candles both ways round, and prices nothing by dust", async () => {
  chain.add([{ logs: [swapLog(0, 1_000, 2_000), swapLog(0, 1, 900)] }]);
  await server.indexed();
  chain.add([
    {
      logs: [
        swapLog(0, 8_000, 1_000, { token_in: B, token_out: A }),
        swapLog(0, 1_000, 1_000),
        swapLog(0, 1_000, 4_000),
      ],
    },
  ]);
  chain.add([{ logs: [swapLog(0, 1_000, 5_000)] }], { seconds: 60 });
  chain.add([{ logs: [swapLog(0, 1, 1)] }], { seconds: 60 });
  await server.indexed();

  expect((await api.getCandles(0, { interval: "1m" })).items).toEqual([
    { time: START_TIME + 60, open: 5, high: 5, low: 5, close: 5, baseVolume: "1000", quoteVolume: "5000", swaps: 1 },
    { time: START_TIME, open: 2, high: 8, low: 1, close: 4, baseVolume: "4001", quoteVolume: "15900", swaps: 5 },
  ]);
  expect((await api.getCandles(0, { interval: "1d", base: B })).items).toEqual([
    {
      time: START_TIME,
      open: 0.5,
      high: 1,
      low: 0.125,
      close: 0.2,
      baseVolume: "20901",
      quoteVolume: "5002",
      swaps: 7,
    },
  ]);
});

step("counts a day's volume by the chain's clock, across a long run of skipped heights", async () => {
  expect(await api.getPool(0)).toMatchObject({ swaps24h: 7, volume24h: ["4002", "8000"], fees24h: ["12", "24"] });
  chain.add([{ logs: [swapLog(0, 10_000, 9_000)] }], { seconds: 86_400, heights: 86_400 });
  await server.indexed();
  expect(await api.getPool(0)).toMatchObject({ swaps24h: 1, volume24h: ["10000", "0"], fees24h: ["30", "0"] });
});

it("records only what the exchange logged in receipts that succeeded", async () => {
  chain.add([
    { logs: [swapLog(1, 1, 1)], failed: true },
    { logs: [swapLog(1, 2, 1)], executor: "impostor.near" },
    { logs: [swapLog(1, 3, 1).replace("estuary", "nep141"), "Swapped", swapLog(1, 4, 1)] },
  ]);
  await server.indexed();
  expect(await amountsIn(1)).toEqual(["4"]);
});

it("stores hostile text and the largest amounts exactly, and gets past what it cannot read", async () => {
  const hostile = "\0\ud800'); DROP TABLE estuary.events; --\\u0000";
  const unreadable = [
    swapLog(2, 5, 5).slice(0, -5),
    swapLog(2, "1e400", 5),
    swapLog(2, "9".repeat(200_000), 5),
    swapLog(1e30, 5, 5),
    swapLog(2, 5, 5, { trader: hostile }),
    swapLog(2, 5, 5, { token_in: "x".repeat(10_000) }),
    eventLog("swap", null),
    eventLog("constructor", 1),
    eventLog(hostile, {}),
  ];
  const order = { order_id: "x", order_number: 1, owner: "near:bob.near", token_id: A, amount: "1", expires_at: 1 };
  chain.add([
    ...unreadable.map((log) => ({ logs: [log] })),
    { logs: [eventLog("token_metadata_changed", { token_id: A, symbol: hostile, decimals: 255 })] },
    {
      logs: [eventLog("strays_changed", { token_id: A, delta: `${U128_MAX}`, reason: "unreadable", message: hostile })],
    },
    { logs: [eventLog("order_rested", { ...order, message: hostile }), eventLog("from_a_later_version", { x: 1 })] },
    { logs: [swapLog(2, U128_MAX, 1_000), swapLog(2, U128_MAX, U128_MAX)] },
    { logs: ['{"FinTransferEvent":', '{"InitTransferEvent":{}}'], executor: chain.network.near.bridge },
  ]);
  await server.indexed();

  expect((await api.getPool(2)).volume24h).toEqual([`${2n * U128_MAX}`, "0"]);
  expect((await api.getCandles(2)).items).toMatchObject([{ open: 1_000 / Number(U128_MAX), close: 1 }]);
  expect((await api.getStrays()).items).toMatchObject([{ delta: `${U128_MAX}`, message: hostile }]);
  expect((await api.getOrders()).items[0].message).toMatch(/^\ufffd\ufffd'\); DROP/);
  const metrics = await (await fetch(`${server.url}/metrics`)).text();
  expect(metrics).toContain(`estuary_events_total{result="unreadable"} ${unreadable.length}\n`);
});

it("pages without repeats or holes while swaps arrive", async () => {
  const trader = "near:pager.near";
  const swaps = (from, count) =>
    Array.from({ length: count }, (_, index) => ({ logs: [swapLog(3, from + index, 1, { trader })] }));
  chain.add(swaps(1, 7));
  await server.indexed();
  const whileSwapping = (read) => async (page) => {
    const result = await read(page);
    chain.add(swaps(100, 1));
    await server.indexed();
    return result;
  };
  const listed = await readAll(
    whileSwapping((page) => api.getSwaps({ pool: 3, account: trader, ...page })),
    3,
  );
  expect(listed.map((swap) => swap.amountIn).join()).toBe("7,6,5,4,3,2,1");
  const transfers = await readAll(
    whileSwapping((page) => api.getTransfers({ account: trader, ...page })),
    4,
  );
  expect(transfers.map(({ input }) => input.amount).join()).toBe("100,100,100,7,6,5,4,3,2,1");
});

it("tells the sponsor's spending from the operator's deposits and withdrawals", async () => {
  const budget = (amount) => eventLog("sponsor_budget_changed", { budget: `${amount}` });
  chain.add([
    { logs: [budget(1_000)], predecessor: "operator.near" },
    { logs: [budget(990)], predecessor: EXCHANGE },
  ]);
  chain.add(
    [
      { logs: [budget(500)], predecessor: "operator.near" },
      { logs: [budget(493)], predecessor: EXCHANGE },
    ],
    { seconds: 7_200 },
  );
  await server.indexed();
  expect(await api.getSponsor()).toEqual({ budget: "493", spent7d: "17" });
});

it("waits at a block that its source has lost, says so, and goes on when it is back", async () => {
  const lost = chain.add([{ logs: [swapLog(4, 1, 1)] }]);
  chain.lost.add(lost);
  chain.add([{ logs: [swapLog(4, 2, 1)] }]);
  const problems = [{ part: "indexer", message: `The block source lacks block ${lost}.` }];
  await eventually(() => api.getHealth()).toMatchObject({ status: "degraded", indexedHeight: lost - 1, problems });

  chain.lost.clear();
  await server.indexed();
  expect(await amountsIn(4)).toEqual(["2", "1"]);
  await eventually(() => api.getHealth()).toMatchObject({ status: "ok" });
});

it("stops at a chain that is not the one it indexed, and never shows its source's key", async () => {
  chain.add([{ logs: [swapLog(5, 1, 1), swapLog(5, 2, 1)] }]);
  await server.indexed();
  chain.name = "other";
  chain.add([{ logs: [swapLog(5, 3, 1)] }]);
  await eventually(async () => (await api.getHealth()).problems[0]?.message ?? "").toMatch(/belongs to another chain/);
  expect(await amountsIn(5)).toEqual(["2", "1"]);
  expect(JSON.stringify([server.logs, await api.getConfig()])).not.toContain(API_KEY);
});
