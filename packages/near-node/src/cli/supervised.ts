// The child process of `startSandbox`. It runs a node, ours or another, and ends when its parent does, however that happens.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { busyPort, LOOPBACK } from "../rpc/server.ts";
import type { Report, SupervisedOptions } from "../sandbox.ts";
import { initHome, isInitialised, readRootKey } from "./home.ts";
import { runNode } from "./node.ts";

const START_TIMEOUT_MS = 60_000;
const STOP_TIMEOUT_MS = 5000;

const { port, homeDir, secondsBehind, binary }: SupervisedOptions = JSON.parse(process.argv[2] ?? "{}");
const home = homeDir ?? mkdtempSync(join(tmpdir(), "near-sandbox-"));
let stop = (): void => process.exit();

async function freePort(wanted: number): Promise<number> {
  const probe = createServer().listen(wanted, LOOPBACK);
  await once(probe, "listening").catch(() => Promise.reject(busyPort(wanted)));
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

async function runBinary(path: string): Promise<string> {
  if (!isInitialised(home)) {
    const { error, status, stderr } = spawnSync(path, ["--home", home, "init", "--chain-id", "localnet"]);
    if (status !== 0)
      throw new Error(`NEAR_SANDBOX_BIN_PATH (${path}) failed to initialise: ${error?.message ?? stderr}`);
  }
  const [rpc, network] = [`${LOOPBACK}:${await freePort(port)}`, `${LOOPBACK}:${await freePort(0)}`];
  const node = spawn(path, ["--home", home, "run", "--rpc-addr", rpc, "--network-addr", network], {
    stdio: ["ignore", "ignore", "pipe"],
  });
  let log = "";
  node.stderr.on("data", (chunk) => {
    log = (log + chunk).slice(-2000);
  });
  node.on("error", (error) => giveUp(`NEAR_SANDBOX_BIN_PATH (${path}) failed to run: ${error.message}`));
  node.on("close", () => (node.killed ? process.exit() : giveUp(`NEAR_SANDBOX_BIN_PATH (${path}) stopped: ${log}`)));
  process.on("exit", () => node.kill("SIGKILL"));
  stop = () => {
    if (!node.kill("SIGINT")) process.exit();
    setTimeout(() => node.kill("SIGKILL"), STOP_TIMEOUT_MS);
  };

  for (const deadline = Date.now() + START_TIMEOUT_MS; Date.now() < deadline; await sleep(50)) {
    const response = await fetch(`http://${rpc}/status`).catch(() => undefined);
    if (response?.ok) return `http://${rpc}`;
  }
  throw new Error(`NEAR_SANDBOX_BIN_PATH (${path}) did not answer within ${START_TIMEOUT_MS / 1000} s: ${log}`);
}

function report(message: Report, then: () => void = () => {}): void {
  process.send?.(message, undefined, undefined, then);
}

function giveUp(error: string): void {
  report({ error }, () => process.exit(1));
}

for (const event of ["disconnect", "SIGINT", "SIGTERM", "SIGHUP"]) process.on(event, () => stop());
if (!homeDir) process.on("exit", () => rmSync(home, { recursive: true, force: true, maxRetries: 3 }));
if (!process.connected) stop();

try {
  if (!binary && !isInitialised(home)) initHome(home, { archive: Boolean(homeDir), secondsBehind });
  const rpcUrl = binary ? await runBinary(binary) : await runNode(home, `${LOOPBACK}:${port}`);
  report({ rpcUrl, ...readRootKey(home) });
} catch (error) {
  giveUp((error as Error).message);
}
