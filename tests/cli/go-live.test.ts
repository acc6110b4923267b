// docs/operator.md's path to testnet, read from that page and run on the hosted devnet.
import { mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { getConfig, getToken } from "@estuary/amm-client";
import { formatAmount } from "@estuary/amm-math";
import { checkReadiness, createBridgeAdapter, getTokenAddresses, mainnet } from "@estuary/bridge-adapter";
import { startDevnet } from "@estuary/devnet";
import { startServer } from "@estuary/server";
import { createApiClient, reportOnServer } from "@estuary/server/api";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { freePort } from "../free-port.ts";
import { createTerminal, ROOT } from "./test/estuary.ts";

const NEAR = 10n ** 24n;
const EXCHANGE = "amm.alice.test.near";
const GOLD = "gold.alice.test.near";
const PAGE = readFileSync(join(ROOT, "docs/operator.md"), "utf8").split("## On testnet")[1];
const blocksOf = (language) =>
  [...PAGE.matchAll(new RegExp(`\`\`\`${language}\\n([^\`]+)`, "g"))].map(([, text]) =>
    text.replace(/\b(alice|alice-keeper)\.testnet/g, "$1.test.near").trim(),
  );
const [[EXPORT, ...SET_UP], [SERVE], [FIX, CHECK, ...SWAPS], ...UNTESTED] = blocksOf("sh").map((block) =>
  block.split(/\n\s*/),
);

const terminal = createTerminal();
/** Stands for the page's `export`. */
const NETWORK = "--network testnet";
const typed = (line) => terminal.json(line.replace(/^estuary /, ""), NETWORK);
const fixesOf = (checks) => Object.fromEntries(checks.filter(({ ok }) => !ok).map(({ name, fix }) => [name, fix]));
let devnet, alice, port;

function save(file, content) {
  mkdirSync(dirname(join(terminal.folder, file)), { recursive: true });
  terminal.write(file, typeof content === "string" ? content : JSON.stringify(content));
}

/** The failing checks' fixes, by name. */
async function failing() {
  const { code, stdout, stderr } = await terminal.run("admin check --json", NETWORK);
  const { ready, checks } = JSON.parse(stdout);
  expect([code, ready], stderr).toEqual(checks?.every(({ ok }) => ok) ? [0, true] : [3, false]);
  return fixesOf(checks);
}

beforeAll(async () => {
  devnet = await startDevnet({ hosted: true, chains: ["eth", "base"] });
  alice = await devnet.createAccount("alice");
  const { exchange: _, ...near } = devnet.network.near;
  for (const { accountId, secretKey } of [alice.near, (await devnet.createAccount("alice-keeper")).near]) {
    save(`.near-credentials/${near.networkId}/${accountId}.json`, { private_key: secretKey });
  }
  port = await freePort();
  const config = JSON.parse(blocksOf("json")[0].replace(":4401", `:${port}`));
  save(".estuary/testnet/config.json", { ...config, network: { ...devnet.network, name: "testnet", near } });
  save(".estuary/testnet/evm.txt", alice.evm.privateKey);
}, 300_000);

afterAll(async () => {
  await terminal.close();
  await devnet?.stop();
});

describe("on the hosted devnet", { timeout: 300_000 }, () => {
  it("its own exchange is ready; more is asked where money is real, and silence is no good answer", async () => {
    const { network, hosted } = devnet;
    const server = await startServer({ network, port: 0, keeper: hosted.keeper, log: { level: "silent" } });
    const report = await reportOnServer(createApiClient(server.url)).finally(server.stop);
    async function fixesWith(changes, reported = {}) {
      const readServer = async () => ({ ...report, ...reported });
      return fixesOf((await checkReadiness(createBridgeAdapter({ ...network, ...changes }), { readServer })).checks);
    }

    expect(await fixesWith({})).toEqual({});
    expect(await fixesWith({ name: "mainnet" }, { network: { ...network, sol: mainnet.sol } })).toEqual({
      guardians: `estuary admin guardians <accounts> --exchange ${network.near.exchange}`,
      keys: `estuary admin lock --exchange ${network.near.exchange}`,
      console: expect.stringContaining("--console-rpc sol=<url>"),
    });
    const keeper = { ...report.keeper, spent: report.keeper.budget };
    expect(await fixesWith({}, { keeper })).toEqual({ "bridge storage": expect.stringContaining("--keeper-budget") });
    const checks = [{ name: "gas money", ok: false, detail: "None.", fix: "Send some." }];
    expect(await fixesWith({}, { checks })).toEqual({ "gas money": "Send some." });
    const another = { ...network, near: { ...network.near, exchange: EXCHANGE } };
    expect(Object.keys(await fixesWith({}, { network: another }))).toEqual(["keeper", "bridge storage"]);
    const forAll = { network: another, relayer: true, relaysAll: true, checks };
    expect(Object.keys(await fixesWith({ bridgeApiUrl: undefined }, forAll))).toEqual(["keeper", "gas money"]);
    expect(Object.keys(await fixesWith({ bridgeApiUrl: undefined }))).toEqual(["relayer"]);
    const warnings = [{ part: "last day", message: "A proof expires tomorrow." }];
    const warned = { readServer: async () => ({ ...report, warnings }) };
    expect(await checkReadiness(createBridgeAdapter(network), warned)).toMatchObject({ ready: true, warnings });
    // The server has stopped, so nothing answers there.
    const evm = { ...network.evm, base: { ...network.evm.base, rpcUrl: server.url } };
    expect(await fixesWith({ bridgeApiUrl: server.url, evm })).toEqual({
      "route fees": expect.stringContaining("again"),
      nodes: expect.stringContaining("endpoints.base"),
    });
  });

  it("the manual's path goes from nothing to a swap each way, and the check says what is missing", async () => {
    expect(PAGE).toContain("No public network has been tried");
    expect([EXPORT, SWAPS.length, UNTESTED]).toEqual(["export ESTUARY_NETWORK=testnet", 2, []]);
    const adapter = createBridgeAdapter({ ...devnet.network, near: { ...devnet.network.near, exchange: EXCHANGE } });
    const funds = () => devnet.balanceOf("near:near", `near:${alice.near.accountId}`);
    const before = await funds();
    await typed(SET_UP[0]);
    expect(await failing()).toMatchObject({
      listings: `estuary admin list <tokens> --exchange ${EXCHANGE} ${NETWORK}`,
      sponsor: `estuary admin sponsor fund 5 --exchange ${EXCHANGE} ${NETWORK}`,
      keeper: `estuary serve --keeper --account <account> --exchange ${EXCHANGE} ${NETWORK}`,
    });
    for (const line of SET_UP.slice(1)) await typed(line);
    const server = await terminal.start(SERVE.replace(/^estuary /, ""), `--port ${port}`);

    const missing = await failing();
    expect(Object.keys(missing)).toEqual(["routes", "sponsor", "keeper"]);
    expect(missing.routes).toMatch(new RegExp(`route confirm ${GOLD} base --fee [\\d.]+ --keep-fee`));
    await typed(FIX);
    expect(await typed(CHECK)).toMatchObject({ ready: true });

    const onBase = (await getTokenAddresses(adapter, GOLD)).base;
    const out = await typed(SWAPS[0]);
    expect(await devnet.balanceOf(onBase, `base:${alice.evm.address}`)).toBe(BigInt(out.quote.amountOut));
    const back = await typed(SWAPS[1]);
    expect(back.status).toMatchObject({ state: "delivered", output: { amount: back.quote.amountOut } });
    expect(before - (await funds())).toBeLessThan(25n * NEAR);

    // With no keeper to follow it, the relayer's quote leaves the route's fee behind.
    server.child.kill();
    await server.exited;
    const feeOf = async () => BigInt((await getToken(adapter.exchange(), GOLD)).routes[0].fee);
    const fee = await feeOf();
    devnet.hosted.setFeeLevel(2);
    for (const line of (await failing())["route fees"].split("\n")) await typed(line);
    expect(await feeOf()).toBeGreaterThan(fee);

    const move = (amount) => `admin route fee GOLD base ${amount} --account alice-keeper.test.near`;
    expect(await terminal.refusal(move(500), NETWORK)).toContain("the fee setter can raise this fee to");
    const lower = (await feeOf()) - 1n;
    await typed(move(formatAmount(lower, 18)));
    await typed("admin route remove GOLD base");
    expect((await typed("admin route list")).routes.filter(({ open }) => !open)).toMatchObject([
      { token_id: GOLD, chain: "base", fee: String(lower), keep_fee: true, open: false },
    ]);

    // Neither the closed route nor the pause is undone.
    await typed("admin pause");
    expect(await typed("admin fix")).toEqual({ fixes: [], transactions: [] });
    expect((await getConfig(adapter.exchange())).paused).toBe(true);
  });
});
