import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

import { Worker } from "near-workspaces";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { APP } from "../test/contracts.ts";
import { kitFor, rpc } from "../test/rpc.ts";
import { fastForward, patchAccount, type Sandbox, startSandbox } from "./index.ts";

const BINARY = fileURLToPath(new URL("../bin/near-sandbox", import.meta.url));
const SLOW = { timeout: 60_000 };
let home: string;
const running: Sandbox[] = [];

async function start(options?: Parameters<typeof startSandbox>[0]) {
  const sandbox = await startSandbox(options);
  running.push(sandbox);
  return sandbox;
}

const answers = (url: string) =>
  fetch(`${url}/health`).then(
    () => true,
    () => false,
  );

beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), "near node "));
  vi.stubEnv("NEAR_SANDBOX_BIN_PATH", "");
});
afterEach(async () => {
  await Promise.all(running.splice(0).map((sandbox) => sandbox.stop()));
  vi.unstubAllEnvs();
  rmSync(home, { recursive: true });
});

test("a chain survives a kill, with its state, outcomes and waiting receipts, and has one node at a time", async () => {
  const first = await start({ homeDir: home });
  const kit = ({ rpcUrl, rootSecretKey }: Sandbox) => kitFor(rpcUrl, "test.near", rootSecretKey);
  await patchAccount(first.rpcUrl, { accountId: "app.near", code: APP });
  const sent = await kit(first)
    .transaction("test.near")
    .functionCall("app.near", "wait_named")
    .send({ waitUntil: "INCLUDED_FINAL" });
  const hash = sent.transaction?.hash;
  process.kill(Number(readFileSync(join(home, "node.pid"), "utf8")), "SIGKILL");
  await first.stop();

  const second = await start({ homeDir: home });
  await kit(second).transaction("test.near").functionCall("app.near", "resume_named").send();
  const { receipts_outcome } = await rpc(second.rpcUrl, "tx", [hash, "test.near"]);
  expect(receipts_outcome.flatMap(({ outcome }) => outcome.logs)).toEqual(["resumed"]);
  await expect(startSandbox({ homeDir: home })).rejects.toThrow("is in use by process");
});

test("a chain that starts in the past is fast-forwarded to the present", async () => {
  const before = Date.now();
  const { rpcUrl } = await start({ secondsBehind: 5000 });
  const time = async () => (await rpc(rpcUrl, "block", { finality: "optimistic" })).header.timestamp / 1e6;
  expect((await time()) + 5_000_000).toSatisfy((now) => now >= before && now <= Date.now() + 1);
  await fastForward(rpcUrl, 5000);
  expect(await time()).toSatisfy((now) => now >= before && now <= Date.now() + 1);
});

describe.each([
  ["the embedded node", ""],
  ["NEAR_SANDBOX_BIN_PATH", BINARY],
])("%s", (_, binary) => {
  beforeEach(() => void vi.stubEnv("NEAR_SANDBOX_BIN_PATH", binary));

  test("names a busy port, and frees its own on stopping", async () => {
    const { rpcUrl, stop } = await start();
    const port = Number(new URL(rpcUrl).port);
    await expect(startSandbox({ port })).rejects.toThrow(`Port ${port} is in use`);
    await stop();
    expect(await answers(rpcUrl)).toBe(false);
  });

  test("ends with a parent that is killed, and removes its files", async () => {
    const script = `const { startSandbox } = await import(${JSON.stringify(new URL("sandbox.ts", import.meta.url))}); console.log((await startSandbox()).rpcUrl);`;
    const parent = spawn(process.execPath, ["--import", "tsx", "--input-type=module", "-e", script], {
      env: { ...process.env, TMPDIR: home },
    });
    const url = String(await once(parent.stdout, "data")).trim();
    const homes = () => readdirSync(home).filter((name) => name.startsWith("near-sandbox-"));
    expect([await answers(url), homes().length]).toEqual([true, 1]);
    parent.kill("SIGKILL");
    await expect.poll(async () => [await answers(url), homes()], SLOW).toEqual([false, []]);
  });
});

test("a NEAR_SANDBOX_BIN_PATH that does not run is named", async () => {
  vi.stubEnv("NEAR_SANDBOX_BIN_PATH", join(home, "missing"));
  await expect(startSandbox()).rejects.toThrow(/NEAR_SANDBOX_BIN_PATH .*missing.* ENOENT/);
});

test("near-workspaces starts the executable itself", async () => {
  vi.stubEnv("NEAR_SANDBOX_BIN_PATH", BINARY);
  vi.stubEnv("NEAR_SANDBOX_BINARY_PATH", dirname(BINARY));
  const worker = await Worker.init({ network: "sandbox", homeDir: join(home, "chain") });
  try {
    expect(await (await worker.rootAccount.createSubAccount("alice")).exists()).toBe(true);
    expect((await worker.provider.status()).rpc_addr).toMatch(/^127\.0\.0\.1:/);
  } finally {
    await worker.tearDown();
  }
  await expect.poll(() => existsSync(join(home, "chain", "node.pid")), SLOW).toBe(false);
});

test("the executable works through a link with no PATH, reads edited files, and overwrites nothing", async () => {
  symlinkSync(BINARY, join(home, "link"));
  const cli = (...args: string[]) =>
    spawnSync(join(home, "link"), ["--home", home, ...args], { env: { PATH: "" }, encoding: "utf8" });
  expect(cli("init", "--chain-id", "mine").status).toBe(0);
  expect(cli("init")).toMatchObject({ status: 1, stderr: expect.stringContaining("already has a genesis.json") });

  const path = join(home, "genesis.json");
  const genesis = readFileSync(path, "utf8");
  writeFileSync(path, genesis.replace('"epoch_length": 500', '"epoch_length": 0'));
  expect(cli("run")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("genesis.json cannot be used: epoch_length: "),
  });
  writeFileSync(path, Buffer.from(`\ufeff${genesis.replaceAll("\n", "\r\n")}`, "utf16le"));
  const { rpcUrl } = await start({ homeDir: home });
  expect((await rpc(rpcUrl, "status", [])).chain_id).toBe("mine");

  await patchAccount(rpcUrl, { accountId: "dumped.near", code: APP });
  expect(cli("view-state", "dump-state").status).toBe(0);
  const { records } = JSON.parse(readFileSync(join(home, "output.json"), "utf8"));
  expect(records).toContainEqual({
    Contract: { account_id: "dumped.near", code: Buffer.from(APP).toString("base64") },
  });
});
