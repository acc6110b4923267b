// One full devnet, kept in a folder: seeded, used, stopped, resumed in another process, killed, and resumed again.
import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { getAllPools, getHealth, getPools } from "@estuary/amm-client";
import { chainOf } from "@estuary/amm-contracts";
import {
  buildSwap,
  createBridgeAdapter,
  createRelayer,
  parseNetwork,
  quoteSwap,
  sendSteps,
} from "@estuary/bridge-adapter";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { addressOn, runDemo, signersOf, startDevnet } from "../src/index.ts";
import { eventually } from "./bench.ts";
import { descendantsOf, stillRunning } from "./processes.ts";

const CONSOLE = "http://127.0.0.1:5173";
const dataDir = mkdtempSync(join(tmpdir(), "estuary devnet "));
let devnet;

beforeAll(async () => {
  devnet = await startDevnet({ dataDir, seed: "history", finalityMs: 0 });
});
afterAll(async () => {
  await devnet?.stop();
  rmSync(dataDir, { recursive: true, force: true });
});

const exchange = () => createBridgeAdapter(devnet.network).exchange();

/** A plain transfer, relayed to its end. */
async function sendToNear({ origin, nearId }) {
  const adapter = createBridgeAdapter(devnet.network);
  const [from, { trader }] = [chainOf(origin), devnet.accounts];
  const parties = { sender: addressOn(from, trader), recipient: addressOn("near", trader) };
  const quote = await quoteSwap(adapter, {
    tokenIn: origin,
    tokenOut: `near:${nearId}`,
    amountIn: 10n ** 6n,
    ...parties,
  });
  const sourceTx = await sendSteps(adapter, await buildSwap(adapter, quote), await signersOf(devnet.network, trader));
  await createRelayer(adapter, await signersOf(devnet.network, devnet.accounts.relayer)).relay({
    chain: from,
    txHash: sourceTx,
  });
  return { from, sourceTx };
}

describe("a seeded devnet", () => {
  it("describes a valid network, with a solvent exchange and every kind of pool", async () => {
    expect(parseNetwork(devnet.network)).toEqual(devnet.network);
    expect(devnet.unregisteredTokens.map(chainOf)).toEqual(["eth", "base", "sol"]);
    const pools = await getAllPools(exchange());
    expect(pools.map(({ id, kind, tokens }) => ({ id, kind, tokens }))).toEqual(devnet.pools);
    expect(pools.map(({ kind }) => kind).join()).toBe(
      "simple,stable,simple,simple,stable,simple,simple,concentrated,concentrated",
    );
    const { solvency } = await getHealth(exchange());
    expect(solvency.map(({ solvent }) => solvent)).toEqual(Array(10).fill(true));
  });

  it("has been trading until now, and ends near the catalogue's prices", async () => {
    const { rpc } = exchange();
    expect(Math.abs((await rpc.block()).timestamp - Date.now() / 1000)).toBeLessThan(600);
    const [wnear, usdc] = (await getPools(exchange()))[0].reserves;
    const price = Number((usdc * 10n ** 24n) / wnear) / 1e6;
    expect(price).not.toBe(5);
    expect(price).toBeCloseTo(5, 1);
  });

  it("backs every wrapped EVM token with the original, locked in the bridge", async () => {
    for (const { origin, nearId } of Object.values(devnet.tokens)) {
      const config = devnet.network.evm[chainOf(origin)];
      if (!config) continue;
      const locked = await devnet.balanceOf(origin, `${chainOf(origin)}:${config.bridge}`);
      expect(await exchange().rpc.view(nearId, "ft_total_supply")).toBe(`${locked}`);
    }
  });
});

describe("the demo", () => {
  it("delivers what it quoted in four directions and refunds a missed price, beside another relayer", async () => {
    const adapter = createBridgeAdapter(devnet.network);
    const rival = createRelayer(adapter, await signersOf(devnet.network, devnet.accounts.relayer));
    const races = [];
    const demo = await runDemo(devnet, (step) => {
      const txHash = /order over the bridge: (\w+)/.exec(step)?.[1];
      if (txHash) races.push(rival.relay({ chain: ["eth", "sol", "base", "eth"][races.length], txHash }));
    });
    await Promise.all(races);

    expect(races).toHaveLength(4);
    expect(demo.swaps.map(({ from, to }) => `${from}>${to}`)).toEqual(["eth>near", "sol>near", "base>sol", "near>eth"]);
    for (const { quoted, delivered } of demo.swaps) {
      expect(BigInt(quoted)).toBeGreaterThan(0n);
      expect(delivered).toBe(quoted);
    }
    expect(demo.refund).toMatchObject({ amountIn: "1000000000", refunded: "1000000000" });
  });
});

describe("the faucet", () => {
  let url;
  beforeAll(async () => {
    ({ url } = await devnet.serveFaucet({ origins: [`${CONSOLE}/`] }));
  });

  /** Not `fetch`, which will not set Host. */
  async function ask(method, path, { headers = { origin: CONSOLE }, body } = {}) {
    const [response] = await once(request(url + path, { method, headers }).end(body), "response");
    const text = Buffer.concat(await response.toArray()).toString();
    const allows = response.headers["access-control-allow-origin"];
    return { status: response.statusCode, allows, body: text && JSON.parse(text) };
  }
  const fund = (address) => ask("POST", "/fund", { body: JSON.stringify({ address }) });

  it("gives the console the test wallets, but not the relayer's", async () => {
    const { allows, body } = await ask("GET", "/wallets");
    expect(allows).toBe(CONSOLE);
    expect(body.wallets.map(({ name }) => name)).toEqual(["trader", "issuer", "provider", "operator"]);
    expect(body.wallets[0].evm).toEqual(devnet.accounts.trader.evm);
    expect(await ask("OPTIONS", "/fund")).toMatchObject({ status: 204, allows: CONSOLE });
  });

  it("tops up an address on each chain by what it says", async () => {
    const { sol } = await devnet.createAccount("newcomer");
    const evm = `0x${"Ab".repeat(20)}`;
    const counts = [];
    for (const address of [`near:${"ab".repeat(32)}`, ` eth:${evm} `, `base:${evm}`, `sol:${sol.address}`]) {
      const coinsBefore = address.startsWith("sol") ? await devnet.balanceOf(devnet.tokens.sol.origin, address) : 0n;
      const [coin, ...tokens] = (await fund(address)).body.funded;
      expect(await devnet.balanceOf(coin.token, address.trim())).toBe(coinsBefore + BigInt(coin.amount));
      for (const { token, amount } of tokens)
        expect(await devnet.balanceOf(token, address.trim())).toBe(BigInt(amount));
      counts.push(tokens.length);
    }
    expect(counts).toEqual([9, 3, 1, 1]);
  });

  it("refuses other origins, no origin, and another host name", async () => {
    const host = `rebound.invalid:${new URL(url).port}`;
    for (const headers of [{ origin: "http://127.0.0.1:5174" }, { origin: "null" }, {}, { origin: CONSOLE, host }]) {
      for (const [method, path] of [
        ["GET", "/wallets"],
        ["POST", "/fund"],
        ["OPTIONS", "/fund"],
      ]) {
        expect(await ask(method, path, { headers })).toMatchObject({ status: 403, allows: undefined });
      }
    }
  });

  it("says what is wrong with a request", async () => {
    const refusals = [
      [fund("0x1234"), "name its chain"],
      [fund(5), "Send JSON"],
      [fund(`arb:0x${"ab".repeat(20)}`), '"arb"'],
      [fund("near:nobody.test.near"), "does not exist"],
      [fund("x".repeat(2_000)), "limit is 1024 bytes"],
    ];
    for (const [reply, cause] of refusals) {
      expect(await reply).toMatchObject({ status: 400, body: { error: expect.stringContaining(cause) } });
    }
  });
});

describe("a devnet kept in a folder", () => {
  const PAYEE = `0x${"12".repeat(20)}`;
  const resume = async () => {
    devnet = await startDevnet({ dataDir, finalityMs: 0 });
  };

  it("cannot be opened twice, and leaves no process when stopped", async () => {
    await expect(startDevnet({ dataDir })).rejects.toMatchObject({ code: "DATA_IN_USE" });
    const children = descendantsOf(process.pid);
    expect(children.filter(({ command }) => command.includes("anvil"))).toHaveLength(2);
    await Promise.all([devnet.stop(), devnet.stop()]);
    expect(stillRunning(children)).toEqual([]);
    await expect(startDevnet({ dataDir, chains: ["eth"] })).rejects.toMatchObject({ code: "DATA_MISMATCH" });
    await resume();
  });

  it("leaves no process when its parent is killed, and resumes with every chain as it was", {
    timeout: 300_000,
  }, async () => {
    const before = { tokens: devnet.tokens, pools: await getPools(exchange()) };
    const { ethUsdt, solUsdc, baseUsdc } = before.tokens;
    const sent = await Promise.all([solUsdc, baseUsdc].map(sendToNear));
    await devnet.stop();

    const script = new URL("run-devnet.ts", import.meta.url);
    const parent = fork(script, [JSON.stringify({ dataDir })], {
      execArgv: ["--import", "tsx"],
      serialization: "advanced",
    });
    let children;
    try {
      await once(parent, "message");
      await expect(startDevnet({ dataDir })).rejects.toThrow(`in use by process ${parent.pid}`);
      // The second is bridged in, so the first is final by the time it is done.
      for (const call of [
        [ethUsdt.origin, `eth:${PAYEE}`, 5n],
        [`near:${ethUsdt.nearId}`, "near:trader.test.near", 10n ** 15n],
      ]) {
        parent.send(["mint", ...call]);
        await once(parent, "message");
      }
      children = descendantsOf(parent.pid);
    } finally {
      parent.kill("SIGKILL");
    }
    await once(parent, "exit");
    expect(children.length).toBeGreaterThanOrEqual(5);
    await eventually(() => expect(stillRunning(children)).toEqual([]));

    await resume();
    expect(devnet).toMatchObject({ resumed: true, tokens: before.tokens });
    expect(await getPools(exchange())).toEqual(before.pools);
    expect(await devnet.balanceOf(ethUsdt.origin, `eth:${PAYEE}`)).toBe(5n);
    expect(await devnet.balanceOf(`near:${ethUsdt.nearId}`, "near:trader.test.near")).toBeGreaterThan(10n ** 15n);

    const adapter = createBridgeAdapter(devnet.network);
    for (const { from, sourceTx } of sent) {
      const { status, events } = await (await adapter.port(from)).getTransaction(sourceTx);
      const { chainId, emitter, sequence } = events[0].proof;
      const url = `${devnet.network.wormholeApiUrl}/api/v1/vaas/${chainId}/${emitter}/${sequence}`;
      expect(status).toBe("final");
      await eventually(async () => expect((await fetch(url)).status).toBe(200));
    }

    const holder = addressOn("near", await devnet.createAccount("latecomer"));
    const mints = [ethUsdt, solUsdc, baseUsdc].map(async ({ addresses }) => {
      await devnet.mint(addresses.near, holder, 10n ** 16n);
      return devnet.balanceOf(addresses.near, holder);
    });
    expect(await Promise.all(mints)).toEqual(Array(3).fill(10n ** 16n));
  });
});
