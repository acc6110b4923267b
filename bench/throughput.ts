// One server against a burst of orders, with NEAR's blocks at their public pace: first with its default nonces in
// flight, then with one, which is how release 51ce081 sent.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startServer } from "@estuary/server";
import { createApiClient } from "@estuary/server/api";
import { encodeOrder } from "../packages/amm-contracts/src/interface/index.ts";
import { createBridgeAdapter } from "../packages/bridge-adapter/src/index.ts";
import { createEvmClient, createEvmSender } from "../packages/devnet/src/evm/client.ts";
import { addressOn, type Devnet, type SeededToken, startDevnet } from "../packages/devnet/src/index.ts";
import { setBlockTime } from "../packages/near-node/src/index.ts";
import { printTable, target } from "./report.ts";

const TRANSFERS = 500;
const BLOCK_MS = 600;
const AMOUNT = 10_000_000n;
/** One nonce needs five minutes for the burst. Unless BENCH_WHOLE is set, it gets this many and the rest is projected. */
const SAMPLE = process.env.BENCH_WHOLE ? TRANSFERS : 50;
const SILENCE_MS = 120_000;

function pairOf({ tokens: { baseUsdc, ethUsdc } }: Devnet): [sold: SeededToken, bought: SeededToken] {
  assert(baseUsdc && ethUsdc);
  return [baseUsdc, ethUsdc];
}

async function sendBurst(devnet: Devnet, name: string, count: number): Promise<void> {
  const { network, pools, accounts } = devnet;
  const [sold, bought] = pairOf(devnet);
  const config = network.evm.base;
  const pool = pools.find((each) => each.tokens.includes(sold.nearId));
  assert(config && pool);
  const port = await createBridgeAdapter(network).port("base");
  const { send } = createEvmSender(createEvmClient(config.rpcUrl), config.chainId, accounts.trader.evm.privateKey);
  const sender = addressOn("base", accounts.trader);
  const order = {
    refundTo: sender,
    recipient: addressOn("near", accounts.trader),
    route: [{ poolId: pool.id, outIndex: pool.tokens.indexOf(bought.nearId) }],
    minDelivered: AMOUNT / 2n,
    deadline: Math.floor(Date.now() / 1000) + 86_400,
  };
  const params = {
    token: sold.origin,
    fee: 0n,
    nativeFee: 0n,
    sender,
    recipient: `near:${network.near.exchange}` as const,
  };
  const approvals = (await port.prepareTransfer({ ...params, amount: AMOUNT * BigInt(count) })).slice(0, -1);
  for (const approval of approvals) if ("to" in approval) await send(approval);
  for (let index = 0; index < count; index++) {
    const message = encodeOrder({ ...order, id: `${name}${index}` });
    const transfer = (await port.prepareTransfer({ ...params, amount: AMOUNT, message })).at(-1);
    if (transfer && "to" in transfer) await send(transfer);
  }
}

/** Resolves with the seconds from the server's start to the end of each transfer, having checked that each was swapped. */
async function clear(devnet: Devnet, dataDir: string, count: number, inFlight?: number): Promise<number[]> {
  const { network, accounts } = devnet;
  const [, bought] = pairOf(devnet);
  const balance = (): Promise<bigint> => devnet.balanceOf(`near:${bought.nearId}`, addressOn("near", accounts.trader));
  const before = await balance();
  const ends: number[] = [];
  const write = (line: string): void => {
    const { msg, queue } = JSON.parse(line);
    if (msg === "finished" && queue === "relay-from-base") ends.push(performance.now());
  };
  await setBlockTime(network.near.rpcUrl, BLOCK_MS);
  const relayer = { ...accounts.relayer, inFlight, freePerHour: 10 * TRANSFERS };
  const server = await startServer({ network, port: 0, dataDir, relayer, log: { level: "info", write } });
  const began = performance.now();
  try {
    while (ends.length < count) {
      assert(
        performance.now() - (ends.at(-1) ?? began) < SILENCE_MS,
        `The server stopped after ${ends.length} transfers.`,
      );
      await sleep(100);
    }
  } finally {
    await server.stop();
    await setBlockTime(network.near.rpcUrl, 0);
  }
  // The pool's fee and slope take far less than one transfer in a thousand.
  const swapped = Number((await balance()) - before) / Number(AMOUNT);
  assert.equal(Math.round(swapped), count, `${count} transfers ended, and ${swapped} were paid.`);
  return ends.map((end) => (end - began) / 1000);
}

/** Indexes the seeded history, so that neither timing includes it. */
async function catchUp({ network }: Devnet, dataDir: string): Promise<void> {
  const server = await startServer({ network, port: 0, dataDir, log: { level: "silent" } });
  const { height } = await createBridgeAdapter(network).rpc.block();
  while (((await createApiClient(server.url).getHealth()).indexedHeight ?? 0) < height) await sleep(200);
  await server.stop();
}

export async function reportThroughput(): Promise<void> {
  const dataDir = mkdtempSync(join(tmpdir(), "estuary-bench-"));
  const devnet = await startDevnet({ chains: ["eth", "base"] });
  try {
    await catchUp(devnet, dataDir);
    await sendBurst(devnet, "many", TRANSFERS);
    const seconds = (await clear(devnet, dataDir, TRANSFERS)).at(-1) ?? 0;
    await sendBurst(devnet, "one", SAMPLE);
    const ends = await clear(devnet, dataDir, SAMPLE, 1);

    const [first = 0, last = 0] = [ends[0], ends.at(-1)];
    const released = first + ((last - first) * (TRANSFERS - 1)) / (SAMPLE - 1);
    const how = SAMPLE < TRANSFERS ? `, projected from ${SAMPLE} in ${last.toFixed(0)} s` : "";
    const speedup = released / seconds;
    printTable(
      ["Burst", "32 nonces in flight", "One, as released", "Faster", "Target"],
      [
        [
          `${TRANSFERS} orders from Base, ${BLOCK_MS} ms blocks`,
          `${seconds.toFixed(0)} s`,
          `${released.toFixed(0)} s${how}`,
          `${speedup.toFixed(1)}×`,
          target("≥ 5×", speedup >= 5),
        ],
      ],
    );
    console.error(`Load average: ${loadavg()[0]?.toFixed(1)}`);
  } finally {
    await devnet.stop();
    rmSync(dataDir, { recursive: true, force: true });
  }
}
